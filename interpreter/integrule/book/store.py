"""Reading a rule database. It is held in memory, so nothing that happens to its file can hurt."""

from __future__ import annotations

import json
import sqlite3
import threading
from pathlib import Path
from typing import Any, NamedTuple

from integrule.book.declarations import Json
from integrule.book.rule import Rule
from integrule.errors import Fault, RuleError
from integrule.patterns.shape import ANY_HEAD

FORMAT = 1
SQLITE_SIGNATURE = b"SQLite format 3\0"


class IndexEntry(NamedTuple):
    """A variant of a rule as the index knows it. `needs` and `allows` are heads, with spaces."""

    position: int
    number: int
    variant: int
    rule: str
    needs: str
    allows: str | None
    fewest: int
    most: int


class Store:
    """One database: a file with its chapters. `folder` is where their paths start."""

    def __init__(self, content: bytes, name: str, folder: Path) -> None:
        self.content, self.name, self.folder = content, name, folder
        self._lock = threading.Lock()
        self._connection = sqlite3.connect(":memory:", check_same_thread=False)
        try:
            self._connection.deserialize(content)
        except sqlite3.Error as error:
            raise self._damaged(error) from None
        self.meta: dict[str, str] = dict(self.query("select key, value from meta"))
        if self.meta.get("format") != str(FORMAT):
            message = f"this integrule cannot read database format {self.meta.get('format')}"
            raise RuleError([Fault(name, 0, message, hint="upgrade integrule")])
        rows = self.query("select path, header from files order by position")
        self.headers: dict[str, Json] = {path: json.loads(header) for path, header in rows}

    def __del__(self) -> None:
        self._connection.close()

    def _damaged(self, error: Exception) -> RuleError:
        message = f"this is not a rule database, or it is damaged: {error}"
        return RuleError([Fault(self.name, 0, message, hint="make it with `integrule build`")])

    def query(self, sql: str, *parameters: object) -> list[Any]:
        try:
            with self._lock:
                return self._connection.execute(sql, parameters).fetchall()
        except sqlite3.DatabaseError as error:
            raise self._damaged(error) from None

    def entries(self, operator: str, head: str) -> list[IndexEntry]:
        rows = self.query(
            "select position, number, variant, rule, needs, allows, fewest, most"
            " from heads join files on path = file where operator = ? and head in (?, ?)",
            operator, head, ANY_HEAD,
        )  # fmt: skip
        return list(map(IndexEntry._make, rows))

    def places(self) -> dict[str, tuple[int, int]]:
        """The position of each rule's file, and its number there, in book order."""
        rows = self.query(
            "select id, position, number from rules join files on path = file order by 2, 3"
        )
        return {rule: (position, number) for rule, position, number in rows}

    def rule(self, rule_id: str) -> Rule:
        sql = "select source, file, line, lines from rules where id = ?"
        [(source, file, line, lines)] = self.query(sql, rule_id)
        return Rule.from_source(
            json.loads(source), str(self.folder / file), line, json.loads(lines)
        )

    def parsed_forms(self, rule_id: str) -> list[Json]:
        [(parsed,)] = self.query("select parsed from rules where id = ?", rule_id)
        return list(json.loads(parsed))
