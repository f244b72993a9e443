"""A whole book as one database that stands alone: what `integrule build` writes."""

from __future__ import annotations

import json
import posixpath
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

import integrule
from integrule.book.cache import keep_snapshot, sealed
from integrule.book.declarations import Json, released_part, with_declarations
from integrule.book.library import Library
from integrule.book.store import SNAPSHOT, Store


class BookFile(NamedTuple):
    """`path` is its name in its store; `name` is unique in the book and shows no user's folders."""

    store: Store
    path: str
    name: str
    depth: int
    header: Json
    declarations: Json


def files_of(library: Library) -> list[BookFile]:
    """Every file of the book, in order, each before its chapters."""
    front = library.front
    files: list[BookFile] = []
    for store in library.stores:
        inherited = front if store is library.shipped else released_part(front)
        taken = {file.name for file in files}
        if store is not library.shipped and not store.is_snapshot:
            taken |= library.shipped.headers.keys()
        prefixes = ("" if number == 1 else f"{number}/" for number in count(1))
        prefix = next(p for p in prefixes if not any(p + path in taken for path in store.headers))
        for path, depth, declared in _walk(store, inherited):
            files.append(BookFile(store, path, prefix + path, depth, store.headers[path], declared))
    return files


def _walk(store: Store, front: Json) -> Iterator[tuple[str, int, Json]]:
    recorded = dict(store.query("select path, declarations from files"))
    parents: dict[str, tuple[int, Json]] = {}
    for path, header in store.headers.items():
        depth, inherited = parents.get(path, (0, front))
        declared = with_declarations(inherited, header)
        if recorded[path]:
            declared = {**declared, **json.loads(recorded[path])}
        for chapter in header.get("chapters", []):
            child = posixpath.join(posixpath.dirname(path), chapter.replace("\\", "/"))
            parents[posixpath.normpath(child)] = (depth + 1, declared)
        yield path, depth, declared


def snapshot(library: Library) -> bytes:
    """The rules in force, in their order, each with the declarations that it was written under."""
    from integrule.book.building.writer import Writer  # it imports the slow libraries

    writer, files = Writer(), files_of(library)
    for file in files:
        declared = {key: value for key, value in file.declarations.items() if key != "operators"}
        writer.add_file(file.name, file.header, declarations=declared)
    names = {(file.store, file.path): file.name for file in files}
    for rule_id in library.places:
        store = library.store_of(rule_id)
        path, record = store.record(rule_id)
        writer.add_rule(names[store, path], 0, record)
    meta = {
        "kind": SNAPSHOT,
        "written_by": f"integrule {integrule.__version__}",
    }
    content = sealed(writer.finish(names.values(), meta, library.places))
    inherited = {**library.declared_for_users(), "operators": library.default.operators}
    keep_snapshot(content, inherited, library.words)
    return content
