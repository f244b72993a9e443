"""SQLite databases in memory, from bytes and to bytes.

Python has `serialize` and `deserialize` only if its SQLite was built with them. Without them the
bytes pass through a temporary file.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

_CAN_SERIALIZE = hasattr(sqlite3.Connection, "deserialize")


def load(connection: sqlite3.Connection, content: bytes) -> None:
    content = _without_log(content)
    if _CAN_SERIALIZE:
        connection.deserialize(content)
        return
    with _temporary_file() as path:
        path.write_bytes(content)
        with closing(sqlite3.connect(path)) as file:
            file.backup(connection)


def content_of(connection: sqlite3.Connection) -> bytes:
    if _CAN_SERIALIZE:
        return bytes(connection.serialize())
    with _temporary_file() as path:
        with closing(sqlite3.connect(path)) as file:
            connection.backup(file)
        return path.read_bytes()


@contextmanager
def _temporary_file() -> Iterator[Path]:
    from tempfile import TemporaryDirectory  # it is slow to import, and seldom needed

    with TemporaryDirectory() as folder:
        yield Path(folder) / "book.db"


def _without_log(content: bytes) -> bytes:
    """Some SQLite clients leave a file marked for a write-ahead log, which memory cannot have."""
    return content[:18] + b"\1\1" + content[20:] if content[18:20] == b"\2\2" else content
