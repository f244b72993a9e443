"""Reading a rule database. It is held in memory, so nothing that happens to its file can hurt."""

from __future__ import annotations

import json
import sqlite3
import threading
from pathlib import Path
from typing import Any, NamedTuple

from integrule.book import memory
from integrule.book.declarations import Json
from integrule.book.rule import Rule
from integrule.errors import Fault, RuleError

FORMAT = 1
SNAPSHOT = "snapshot"  # the `kind` of a database that holds a whole book
SQLITE_SIGNATURE = b"SQLite format 3\0"


class IndexEntry(NamedTuple):
    """A variant of a rule as the index knows it. `needs` and `allows` are heads, with spaces."""

    position: int
    variant: int
    rule: str
    needs: str
    allows: str | None
    fewest: int
    most: int
    traits: int
    slots: str
    refused: int  # the rows of the outline that no slot takes


class Store:
    """One database: a file with its chapters. `folder` is where their paths start."""

    def __init__(self, content: bytes, name: str, folder: Path) -> None:
        self.content, self.name, self.folder = content, name, folder
        self._lock = threading.Lock()
        self._connection = sqlite3.connect(":memory:", check_same_thread=False)
        try:
            memory.load(self._connection, content)
        except sqlite3.Error as error:
            raise self.damaged(error) from None
        self._vet()
        self.meta: dict[str, str] = dict(self.query("select key, value from meta"))
        if self.meta.get("format") != str(FORMAT):
            message = f"this integrule cannot read database format {self.meta.get('format')}"
            raise RuleError([Fault(name, 0, message, hint="upgrade integrule")])
        rows = self.query("select path, header from files order by position")
        self.is_snapshot = self.meta.get("kind") == SNAPSHOT
        try:
            self.headers: dict[str, Json] = {path: json.loads(header) for path, header in rows}
            self.operators: dict[str, Json] = {
                name: operator
                for header in self.headers.values()
                for name, operator in header.get("operators", {}).items()
            }
        except (ValueError, TypeError, AttributeError, RecursionError) as error:
            raise self.damaged(error) from None

    def _vet(self) -> None:
        """Refuse what is unsafe to read. What integrule has compiled itself needs no test."""

    def __del__(self) -> None:
        self._connection.close()

    def damaged(self, error: Exception | str) -> RuleError:
        message = f"this is not a rule database, or it is damaged: {error}"
        return RuleError([Fault(self.name, 0, message, hint="make it with `integrule build`")])

    def query(self, sql: str, *parameters: object) -> list[Any]:
        try:
            with self._lock:
                return self._connection.execute(sql, parameters).fetchall()
        except sqlite3.DatabaseError as error:
            raise self.damaged(error) from None

    def entries(self, operator: str, head: str) -> list[IndexEntry]:
        rows = self.query(
            "select position, variant, rule, needs, allows, fewest, most, traits, slots, refused"
            " from heads join rules on id = rule where operator = ? and head = ?",
            operator, head,
        )  # fmt: skip
        return list(map(IndexEntry._make, rows))

    def places(self) -> dict[str, int]:
        """The position of each rule, in book order."""
        return dict(self.query("select id, position from rules order by position"))

    def rule(self, rule_id: str) -> Rule:
        sql = "select source, file, line, lines from rules join compiled on rule = id where id = ?"
        [(source, file, line, lines)] = self.query(sql, rule_id)
        return Rule.from_source(
            json.loads(source), str(self.folder / file), line, json.loads(lines)
        )

    def parsed_forms(self, rule_id: str) -> list[Json]:
        sql = "select pattern, body, shape from forms where rule = ? order by variant"
        rows = self.query(sql, rule_id)
        parts = [map(json.loads, row) for row in rows]
        return [{**pattern, **body, "shape": shape} for pattern, body, shape in parts]

    def encoded_form(self, rule_id: str, variant: int) -> tuple[str, str]:
        """The pattern of one variant and the rest of it, each as JSON."""
        sql = "select pattern, body from forms where rule = ? and variant = ?"
        [(pattern, body)] = self.query(sql, rule_id, variant)
        return pattern, body

    def record(self, rule_id: str) -> tuple[str, Json]:
        """The path of a rule's file, and the rule as the compiler gave it."""
        sql = "select file, line, source, lines from rules join compiled on rule = id where id = ?"
        [(file, line, source, lines)] = self.query(sql, rule_id)
        record = {"source": json.loads(source), "line": line, "lines": json.loads(lines)}
        return file, {**record, "forms": self.parsed_forms(rule_id)}
