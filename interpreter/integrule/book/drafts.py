"""Rule files that exist only as text. Compiling one reads no file, and leaves none in the cache."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from integrule.algebra.vocabulary import Word
from integrule.book.building.compiler import compile_file
from integrule.book.building.writer import Writer
from integrule.book.declarations import Json
from integrule.book.store import Store
from integrule.errors import Fault, RuleError
from integrule.sources.files import decode
from integrule.sources.yaml_source import Source


def draft_store(name: str, text: str, inherited: Json, words: Mapping[str, Word]) -> Store:
    """`name` is only what faults and rules call their file. Any fault raises `RuleError`."""
    source = Source(name, decode(text.encode(errors="replace")))
    compiled = compile_file(source, inherited, words)
    faults = compiled.faults
    if compiled.header.get("chapters"):
        hint = "put their rules here, or name the file with --rules"
        faults.append(source.fault(("chapters", ":"), "an edit cannot have `chapters`", hint))
    writer = Writer()
    writer.add_file(name, compiled.header)
    for number, record in enumerate(compiled.rules):
        if writer.place_of(rule_id := record["source"]["id"]):
            faults.append(Fault(name, record["line"], "this id is used twice", rule_id))
        else:
            writer.add_rule(name, number, record)
    content = writer.finish([name], {})
    if faults:
        raise RuleError(faults)
    return Store(content, name, Path())
