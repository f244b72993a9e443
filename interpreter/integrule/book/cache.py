"""The database for a rule file: from the cache while the YAML is unchanged, otherwise rebuilt.

A cached file is replaced in one step and only by a faultless build. It carries a checksum, and
one that is damaged or cannot be written costs a rebuild and nothing else.
"""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from zlib import crc32

from integrule.algebra import vocabulary
from integrule.algebra.vocabulary import Word
from integrule.book.declarations import Json
from integrule.book.store import SQLITE_SIGNATURE, Store
from integrule.book.tiers import PLAIN_WORDS
from integrule.errors import Fault, RuleError
from integrule.functions.table import SHIPPED
from integrule.sources.files import MAX_FILE_BYTES, digest, read_bytes, write_atomically
from integrule.sources.locations import BOOKS, FRONT_PAGE, PREBUILT, cache_folder

# Raise this when the same YAML would compile to other rows, so that caches are rebuilt.
_COMPILER_VERSION = 19
_MAX_DATABASE_BYTES = 50 * MAX_FILE_BYTES
_MAX_CACHED_FILES = 200
_CHECKSUM = slice(60, 64)  # SQLite's `user_version`, which it leaves to the application


def open_store(path: Path, inherited: Json, words: Mapping[str, Word]) -> tuple[Store, list[Fault]]:
    """The sound rules of a YAML file or a database, and the faults of the others."""
    if _is_database(path):
        return _open_snapshot(path, inherited, words)
    context = _context(inherited, words)
    cached = cache_folder() / f"{digest(os.fsencode(os.path.abspath(path)) + context.encode())}.db"
    earlier = None
    for candidate in (*_prebuilt(path), cached):
        store = _read_sealed(candidate, path)
        if store and store.meta.get("context") == context:
            if _is_current(store):
                return store, []
            earlier = store

    from integrule.book.building.builder import Builder  # it imports the slow libraries

    builder = Builder(path, words, earlier)
    content = sealed(builder.build(inherited, {"context": context}))
    if not builder.faults:
        _keep(cached, content)
    return Store(content, str(path), path.parent), builder.faults


def _prebuilt(path: Path) -> list[Path]:
    """Where a wheel has the compiled form of a shipped book."""
    if path == FRONT_PAGE:
        return [PREBUILT]
    return [path.with_suffix(".db")] if path.parent == BOOKS else []


def _context(inherited: Json, words: Mapping[str, Word]) -> str:
    known = (vocabulary.words(), words)  # a rule may borrow a word that its file does not see
    signatures = [sorted((name, *word[1:]) for name, word in each.items()) for each in known]
    hosted = sorted(name for name in words if words[name] is not known[0].get(name))
    plain = sorted(PLAIN_WORDS)  # they decide the kind of a rule
    functions = [(each.form, each.reserved) for each in SHIPPED]
    context = [_COMPILER_VERSION, inherited, signatures, hosted, plain, functions]
    return digest(json.dumps(context).encode())


def _open_snapshot(
    path: Path, inherited: Json, words: Mapping[str, Word]
) -> tuple[Store, list[Fault]]:
    """Its compiled tables are never used: nothing shows that they say what `rules` says."""
    content = read_bytes(path, _MAX_DATABASE_BYTES)
    cached = _compiled_snapshot(content, inherited, words)
    if earlier := _read_sealed(cached, path):
        return Store(earlier.content, str(path), path), []

    from integrule.book.building.foreign_store import ForeignStore
    from integrule.book.building.recompiler import recompiled  # it imports the slow libraries

    content, faults = recompiled(ForeignStore(content, str(path), path), inherited, words)
    if not faults:
        _keep(cached, sealed(content))
    return Store(content, str(path), path), faults


def keep_snapshot(content: bytes, inherited: Json, words: Mapping[str, Word]) -> None:
    """One that has just been written here is its own compiled form, which spares its first use."""
    _keep(_compiled_snapshot(content, inherited, words), content)


def _compiled_snapshot(content: bytes, inherited: Json, words: Mapping[str, Word]) -> Path:
    return cache_folder() / f"{digest(content + _context(inherited, words).encode())}.db"


def _keep(cached: Path, content: bytes) -> None:
    with suppress(OSError):
        write_atomically(cached, content)
        _prune(cached.parent)


def _is_database(path: Path) -> bool:
    with suppress(OSError, ValueError), path.open("rb") as file:
        return file.read(len(SQLITE_SIGNATURE)) == SQLITE_SIGNATURE
    return False


def sealed(content: bytes) -> bytes:
    return content[: _CHECKSUM.start] + _checksum(content) + content[_CHECKSUM.stop :]


def _checksum(content: bytes) -> bytes:
    rest = memoryview(content)[_CHECKSUM.stop :]  # a slice would copy megabytes
    return crc32(rest, crc32(content[: _CHECKSUM.start])).to_bytes(4, "big")


def _read_sealed(database: Path, source: Path) -> Store | None:
    with suppress(OSError, RuleError):
        content = database.read_bytes()
        if content[_CHECKSUM] == _checksum(content):
            return Store(content, str(source), source.parent)
    return None


def _is_current(store: Store) -> bool:
    try:
        rows = store.query("select path, digest from files")
        paths = [os.path.join(store.folder, name) for name, _ in rows]
        return all(
            digest(read_bytes(path)) == row[1] for path, row in zip(paths, rows, strict=True)
        )
    except RuleError:
        return False


def _prune(folder: Path) -> None:
    """Drop the oldest databases, and the drafts of builds that were killed."""
    ours = [*folder.glob("?" * 24 + ".db"), *folder.glob(f".{'?' * 24}.db.*.draft")]
    if len(ours) > _MAX_CACHED_FILES:
        for path in sorted(ours, key=lambda path: path.stat().st_mtime)[: len(ours) // 2]:
            path.unlink(missing_ok=True)
