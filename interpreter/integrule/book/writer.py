"""Writing a rule database, file by file."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Mapping

import sqlite_utils

from integrule.book.declarations import Json
from integrule.book.rule import Rule
from integrule.book.store import FORMAT

_TEXT_FIELDS = (
    "pattern", "optional", "conditions", "let", "result", "derivation", "basis", "reference",
    "examples",
)  # fmt: skip
_SEARCHED = (
    "id",
    "pattern",
    "conditions",
    "result",
    "derivation",
    "basis",
    "reference",
    "examples",
)


class Writer:
    """Starts from the content of an earlier database, if there is one."""

    def __init__(self, earlier: bytes | None = None) -> None:
        connection = sqlite3.connect(":memory:")
        if earlier:
            connection.deserialize(earlier)
        self.db = sqlite_utils.Database(connection, execute_plugins=False)
        if not earlier:
            self._create_tables()

    def _create_tables(self) -> None:
        table = self.db.table
        table("meta").create({"key": str, "value": str}, pk="key")
        table("files").create(
            {
                "path": str,
                "position": int,
                "title": str,
                "header": str,
                "digest": str,
                "context": str,
            },
            pk="path",
        )
        table("rules").create(
            {
                "id": str, **dict.fromkeys(_TEXT_FIELDS, str), "file": str, "line": int,
                "number": int, "source": str, "lines": str, "parsed": str,
            },
            pk="id", foreign_keys=[("file", "files", "path")],
        )  # fmt: skip
        table("heads").create(
            {
                "operator": str, "head": str, "rule": str, "variant": int, "file": str,
                "number": int, "needs": str, "allows": str, "fewest": int, "most": int,
            },
            foreign_keys=[("rule", "rules", "id")],
        )  # fmt: skip
        table("heads").create_index(["operator", "head"])
        table("rules").create_index(["file", "number"])
        table("rules").enable_fts(_SEARCHED, create_triggers=True, tokenize="porter")

    def remove_file(self, path: str) -> None:
        for name, column in (("heads", "file"), ("rules", "file"), ("files", "path")):
            self.db.execute(f"delete from {name} where {column} = ?", [path])

    def place_of(self, rule_id: str) -> tuple[str, int] | None:
        sql = "select file, line from rules where id = ?"
        return next(iter(self.db.execute(sql, [rule_id])), None)

    def add_file(self, path: str, header: Json, digest: str = "", context: str = "") -> None:
        row = [path, header.get("title", ""), json.dumps(header), digest, context]
        self.db.execute("insert into files values (?, 0, ?, ?, ?, ?)", row)

    def add_rule(self, path: str, number: int, record: Json) -> None:
        """`record` is a rule as the compiler gives it."""
        rule = Rule.from_source(record["source"], path, record["line"], {})
        texts = [
            rule.pattern, ", ".join(rule.optional), "\n".join(rule.conditions),
            "\n".join(f"{name} = {body}" for name, body in rule.let), rule.result,
            rule.derivation or rule.gives_up, rule.basis, "\n".join(rule.reference),
            "\n".join(rule.examples),
        ]  # fmt: skip
        encoded = [_compact(record[key]) for key in ("source", "lines", "forms")]
        row = [rule.id, *texts, path, rule.line, number, *encoded]
        self.db.execute(f"insert into rules values ({', '.join('?' * len(row))})", row)
        for variant, form in enumerate(record["forms"]):
            heads, needs, allows, fewest, most = form["shape"]
            limits = [" ".join(needs), None if allows is None else " ".join(allows), fewest, most]
            self.db.conn.executemany(
                "insert into heads values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                [[form["pattern"][0], h, rule.id, variant, path, number, *limits] for h in heads],
            )

    def finish(self, paths: Iterable[str], meta: Mapping[str, str]) -> bytes:
        """The content of the database, with its files in this order."""
        connection = self.db.conn
        connection.executemany("update files set position = ? where path = ?", enumerate(paths))
        rows = {**meta, "format": str(FORMAT)}.items()
        connection.executemany("insert or replace into meta values (?, ?)", rows)
        connection.commit()
        content = bytes(connection.serialize())
        connection.close()
        return content


def _compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
