"""A rule file and its chapters to a database. Only the files that changed are compiled again."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path

from integrule.algebra.vocabulary import Word
from integrule.book.building.compiler import CompiledFile, compile_file
from integrule.book.building.writer import Writer
from integrule.book.declarations import Json, is_shipped, with_declarations
from integrule.book.store import Store
from integrule.errors import Fault, RuleError
from integrule.sources.files import decode, digest, read_bytes
from integrule.sources.yaml_source import Source


class Builder:
    """After `build`, `faults` lists what is wrong; the database holds the rules that are sound."""

    def __init__(self, root: Path, words: Mapping[str, Word], earlier: Store | None) -> None:
        self.root, self.words, self.earlier = root, words, earlier
        rows = earlier.query("select path, digest, context from files") if earlier else []
        self.known = {path: (content, context) for path, content, context in rows}
        self.order: list[str] = []
        self.fresh: dict[str, tuple[CompiledFile, str, str]] = {}
        self.faults: list[Fault] = []

    def build(self, inherited: Json, meta: Mapping[str, str]) -> bytes:
        self._visit(self.root.name, inherited)
        writer = Writer(self.earlier.content if self.earlier else None)
        for name in self.known:
            if name in self.fresh or name not in self.order:
                writer.remove_file(name)
        for name, (compiled, content, context) in self.fresh.items():
            writer.add_file(name, compiled.header, content, context)
            for number, record in enumerate(compiled.rules):
                self._add_rule(writer, name, number, record)
        return writer.finish(self.order, meta)

    def _add_rule(self, writer: Writer, name: str, number: int, record: Json) -> None:
        rule_id = record["source"]["id"]
        if other := writer.place_of(rule_id):
            hint = f"it is also at {self.root.parent / other[0]}:{other[1]}"
            path = str(self.root.parent / name)
            self.faults.append(Fault(path, record["line"], "this id is used twice", rule_id, hint))
        else:
            writer.add_rule(name, number, record)

    def _visit(self, name: str, inherited: Json) -> None:
        if name in self.order:
            self.faults.append(Fault(str(self.root), 0, f"the chapter `{name}` is listed twice"))
            return
        self.order.append(name)
        try:
            header = self._header(name, inherited)
        except RuleError as error:
            self.faults += error.faults
            self.fresh[name] = (CompiledFile(), "", "")
            return
        declared = with_declarations(inherited, header)
        if name == self.root.name and is_shipped(declared):
            declared = {"front": declared, **declared}
        for chapter in header.get("chapters", []):
            path = os.path.normpath(os.path.join(os.path.dirname(name), chapter))
            self._visit(path.replace(os.sep, "/"), declared)

    def _header(self, name: str, inherited: Json) -> Json:
        path = self.root.parent / name
        content = read_bytes(path)
        state = (digest(content), digest(json.dumps(inherited).encode()))
        if self.earlier and self.known.get(name) == state:
            return self.earlier.headers[name]
        compiled = compile_file(Source(str(path), decode(content)), inherited, self.words)
        self.fresh[name] = (compiled, *state)
        self.faults += compiled.faults
        return compiled.header
