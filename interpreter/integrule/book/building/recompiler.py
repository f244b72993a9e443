"""Compile a snapshot afresh from its readable columns.

That is how one from another release is read, and how an edit made in SQL takes effect.
"""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Mapping
from dataclasses import replace

import yaml

from integrule.algebra.vocabulary import Word
from integrule.book.building.columns import WRITTEN, from_columns
from integrule.book.building.compiler import compile_file
from integrule.book.building.writer import Writer
from integrule.book.declarations import NOTHING_DECLARED, Json
from integrule.book.store import SNAPSHOT, Store
from integrule.errors import Fault
from integrule.sources.yaml_source import Source

_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
# What JSON of the wrong shape raises, and an id that is there twice.
_MISSHAPEN = (ValueError, TypeError, AttributeError, LookupError, RecursionError, sqlite3.Error)


def recompiled(
    store: Store, inherited: Json, words: Mapping[str, Word]
) -> tuple[bytes, list[Fault]]:
    """The content of the new database, and the faults of the rules that it leaves out."""
    try:
        return _recompiled(store, inherited, words)
    except _MISSHAPEN as error:
        raise store.damaged(error) from None


def _check_header(header: Json) -> None:
    """The parts that are read after loading, when a fault in them would be a crash."""
    lists = [header.get("disable", []), header.get("chapters", [])]
    lists += [operator["arguments"] for operator in header.get("operators", {}).values()]
    if not all(isinstance(each, list) and all(isinstance(i, str) for i in each) for each in lists):
        raise ValueError("a `header` in the table `files` has no list of names where one belongs")


def _recompiled(
    store: Store, inherited: Json, words: Mapping[str, Word]
) -> tuple[bytes, list[Fault]]:
    writer, faults = Writer(), []
    order = store.query("select id, file from rules order by position is null, position, rowid")
    # A field that the notation gained later has no column in an older file.
    present = {name for (name,) in store.query("select name from pragma_table_info('rules')")}
    columns = [name for name in WRITTEN if name in present]
    # Each rule says what it borrows, whatever today's rule of that id does.
    private = {**inherited.get("private", NOTHING_DECLARED), "by_rule": {}}
    selected = ", ".join(f"[{name}]" for name in columns)
    for rule_id, path in order:
        if path not in store.headers:
            faults.append(Fault(store.name, 0, "its `file` is not in the table `files`", rule_id))
    for path, declarations in store.query("select path, declarations from files"):
        declared = json.loads(declarations or "{}")
        _check_header(store.headers[path])
        writer.add_file(path, store.headers[path], declarations=declared)
        rows = store.query(f"select line, {selected} from rules where file = ?", path)
        rules = [from_columns(dict(zip(columns, row[1:], strict=True))) for row in rows]
        text = yaml.dump({"format": 1, "rules": rules}, Dumper=_DUMPER, sort_keys=False)
        operators = {**inherited["operators"], **store.operators}
        in_force = {**inherited, **declared, "operators": operators, "private": private}
        compiled = compile_file(Source(store.name, text), in_force, words)
        faults += [replace(fault, line=0, column=0, excerpt="") for fault in compiled.faults]
        lines = {row[1]: row[0] or 0 for row in rows}
        for record in compiled.rules:
            writer.add_rule(path, 0, {**record, "line": lines[record["source"]["id"]], "lines": {}})
    return writer.finish(
        store.headers, {"kind": SNAPSHOT}, [rule_id for rule_id, _ in order]
    ), faults
