"""A database from a user. Only its three format tables are read, and only if they are plain data.

A view, a virtual table or a generated column is a program, which need never end.
"""

from __future__ import annotations

import sqlite3
from itertools import count

from integrule.book.store import Store
from integrule.sources.files import MAX_FILE_BYTES

_FORMAT_TABLES = ("meta", "files", "rules")
_MOST_STEPS, _STEPS_A_POLL = 100_000_000, 100_000  # of SQLite's virtual machine


class ForeignStore(Store):
    def _vet(self) -> None:
        connection, polls = self._connection, count()
        connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MAX_FILE_BYTES)
        connection.set_progress_handler(
            lambda: next(polls) * _STEPS_A_POLL > _MOST_STEPS, _STEPS_A_POLL
        )
        self.query("pragma trusted_schema = off")
        for name in _FORMAT_TABLES:
            sql = "select type, rootpage > 0 from sqlite_master where name = ? collate nocase"
            found = [row for row in self.query(sql, name) if row[0] in ("table", "view")]
            if not found:
                raise self.damaged(f"it has no table `{name}`")
            is_table = found[0] == ("table", 1)
            sql = "select name from pragma_table_xinfo(?) where hidden"
            if not is_table or self.query(sql, name):
                raise self.damaged(f"`{name}` is computed, and not a plain table")
