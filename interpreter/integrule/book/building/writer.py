"""Writing a rule database, file by file.

The tables `meta`, `files` and `rules` are the lasting format. `compiled`, `forms`, `heads` and
the full-text index follow from them, and any release may lay those out anew.
"""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Mapping

import sqlite_utils

from integrule.book import memory
from integrule.book.building.columns import COLUMNS, to_columns
from integrule.book.declarations import Json
from integrule.book.rule import PATTERN_KEYS
from integrule.book.store import FORMAT

_SEARCHED = (
    "id", "pattern", "derivation", "reference", "basis", "examples", "conditions", "result", "let",
    "gives_up", "variants",
)  # fmt: skip


class Writer:
    """Starts from the content of an earlier database, if there is one."""

    def __init__(self, earlier: bytes | None = None) -> None:
        connection = sqlite3.connect(":memory:")
        if earlier:
            memory.load(connection, earlier)
        self.db = sqlite_utils.Database(connection, execute_plugins=False)
        if not earlier:
            self._create_tables()

    def _create_tables(self) -> None:
        table = self.db.table
        table("meta").create({"key": str, "value": str}, pk="key")
        table("files").create(
            {
                "path": str, "position": int, "title": str, "header": str, "declarations": str,
                "digest": str, "context": str,
            },
            pk="path",
        )  # fmt: skip
        table("rules").create(
            {"id": str, "position": int, **dict.fromkeys(COLUMNS, str), "file": str, "line": int},
            pk="id",
            foreign_keys=[("file", "files", "path")],
        )
        table("compiled").create(
            {"rule": str, "source": str, "lines": str},
            pk="rule",
            foreign_keys=[("rule", "rules", "id")],
        )
        table("forms").create(
            {"rule": str, "variant": int, "pattern": str, "body": str, "shape": str},
            pk=("rule", "variant"),
            foreign_keys=[("rule", "rules", "id")],
        )
        table("heads").create(
            {
                "operator": str, "head": str, "rule": str, "variant": int, "needs": str,
                "allows": str, "fewest": int, "most": int, "traits": int, "slots": str,
                "refused": int,
            },
            foreign_keys=[("rule", "rules", "id")],
        )  # fmt: skip
        table("heads").create_index(["operator", "head"])
        table("rules").create_index(["file"])
        table("rules").enable_fts(_SEARCHED, tokenize="porter")

    def remove_file(self, path: str) -> None:
        for name in ("heads", "forms", "compiled"):
            sql = f"delete from {name} where rule in (select id from rules where file = ?)"
            self.db.execute(sql, [path])
        self.db.execute("delete from rules where file = ?", [path])
        self.db.execute("delete from files where path = ?", [path])

    def place_of(self, rule_id: str) -> tuple[str, int] | None:
        sql = "select file, line from rules where id = ?"
        return next(iter(self.db.execute(sql, [rule_id])), None)

    def add_file(
        self, path: str, header: Json, digest: str = "", context: str = "",
        declarations: Json | None = None,
    ) -> None:  # fmt: skip
        """`declarations` are those in force in the file. Only a snapshot needs them."""
        declared = declarations and json.dumps(declarations)
        row = [path, header.get("title"), json.dumps(header), declared, digest, context]
        self._insert("files", [row[0], 0, *row[1:]])

    def add_rule(self, path: str, number: int, record: Json) -> None:
        """`record` is a rule as the compiler gives it, and `number` orders it within its file."""
        rule_id, *cells = to_columns(record["source"])
        self._insert("rules", [rule_id, number, *cells, path, record["line"]])
        encoded = [_compact(record[key]) for key in ("source", "lines")]
        self._insert("compiled", [rule_id, *encoded])
        for variant, form in enumerate(record["forms"]):
            pattern = {key: form[key] for key in PATTERN_KEYS}
            body = {key: value for key, value in form.items() if key not in PATTERN_KEYS}
            heads, needs, allows, *others = shape = body.pop("shape")
            self._insert("forms", [rule_id, variant, *map(_compact, (pattern, body, shape))])
            limits = [" ".join(needs), None if allows is None else " ".join(allows), *others]
            for head in heads:
                self._insert("heads", [form["pattern"][0], head, rule_id, variant, *limits])

    def _insert(self, table: str, row: list[object]) -> None:
        self.db.conn.execute(f"insert into {table} values ({', '.join('?' * len(row))})", row)

    def finish(
        self, paths: Iterable[str], meta: Mapping[str, str], order: Iterable[str] | None = None
    ) -> bytes:
        """The content of the database. Its rules follow their files, unless `order` lists ids."""
        connection = self.db.conn
        connection.executemany("update files set position = ? where path = ?", enumerate(paths, 1))
        if order is None:
            sql = "select id from rules join files on path = file"
            order = [
                row[0]
                for row in connection.execute(f"{sql} order by files.position, rules.position")
            ]
        connection.executemany("update rules set position = ? where id = ?", enumerate(order, 1))
        connection.execute("insert into rules_fts (rules_fts) values ('rebuild')")
        rows = {**meta, "format": str(FORMAT)}.items()
        connection.executemany("insert or replace into meta values (?, ?)", rows)
        connection.commit()
        content = memory.content_of(connection)
        connection.close()
        return content


def _compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
