"""A YAML file as dicts, lists and text, with the place of each part. Every scalar stays text."""

from __future__ import annotations

import re
from typing import Any, NoReturn

import yaml

from integrule.errors import Fault, RuleError

MAX_DEPTH = 20
MAX_NODES = 250_000
MAX_ALIASED_NODES = 100_000
_CHARACTERS_A_NODE = 10  # in an alias, which would otherwise repeat a long formula for nothing

Path = tuple[str | int, ...]


class Source:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.lines = text.split("\n")
        self.places: dict[Path, tuple[int, int, int]] = {}  # first line, column, last line
        self._events = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = self._weight = self._aliased = 0
        try:
            self.data = self._document()
        except yaml.MarkedYAMLError as error:
            self._fail_as_yaml(error)
        except yaml.reader.ReaderError as error:
            line = text.encode()[: error.position].count(b"\n")
            self._fail(line, 0, "the file has a control character that YAML does not allow")

    def line_of(self, path: Path) -> int:
        return self._place(path)[0] + 1

    def _place(self, path: Path) -> tuple[int, int, int]:
        while path and path not in self.places:
            path = path[:-1]
        return self.places.get(path, (0, 0, 0))

    def fault(self, path: Path, message: str, hint: str = "", *, rule: str = "",
              word: str = "", offset: int | None = None) -> Fault:  # fmt: skip
        """A fault at a part of the file, and within it at a `word` or at an `offset`."""
        line, column, last = self._place(path)
        if word:
            for number in range(line, min(last + 1, len(self.lines))):
                start = column if number == line else 0
                pattern = re.compile(rf"(?<!\w){re.escape(word)}(?!\w)")
                if found := pattern.search(self.lines[number], start):
                    line, column = number, found.start()
                    break
        elif offset is not None:
            line, column = self._advance(line, column, last, offset)
        return self._fault(line, column, message, hint, rule)

    def _advance(self, line: int, column: int, last: int, offset: int) -> tuple[int, int]:
        """The place of an offset into a scalar, whose lines YAML has joined with one character."""
        first = self.lines[line][column : column + 1]
        if first in (">", "|"):
            column, offset = len(self.lines[line]), offset + 1
        elif first in ("'", '"'):
            column += 1
        while line < min(last, len(self.lines) - 1) and column + offset > len(self.lines[line]):
            offset -= len(self.lines[line]) - column + 1
            line += 1
            column = len(self.lines[line]) - len(self.lines[line].lstrip())
        return line, column + offset

    def _fault(self, line: int, column: int, message: str, hint: str, rule: str = "") -> Fault:
        excerpt = self.lines[line] if line < len(self.lines) else ""
        return Fault(self.name, line + 1, message, rule, hint, column + 1, excerpt)

    def _fail(self, line: int, column: int, message: str, hint: str = "") -> NoReturn:
        raise RuleError([self._fault(line, column, message, hint)]) from None

    def _fail_at(self, event: Any, message: str, hint: str = "") -> NoReturn:
        self._fail(event.start_mark.line, event.start_mark.column, message, hint)

    def _fail_as_yaml(self, error: yaml.MarkedYAMLError) -> NoReturn:
        mark = error.problem_mark or error.context_mark
        line, column = (mark.line, mark.column) if mark else (0, 0)
        if re.match(r" *\t", self.lines[min(line, len(self.lines) - 1)]):
            self._fail(line, column, "this line is indented with a tab", "indent with spaces")
        hint = "check the indentation; put text that has `: ` or ` #` in it within quotes"
        self._fail(line, column, f"this is not valid YAML: {error.problem}", hint)

    def _document(self) -> Any:
        next(self._events)
        if isinstance(next(self._events), yaml.StreamEndEvent):
            self._fail(0, 0, "the file is empty", "start it with `format: 1`")
        data = self._value(next(self._events), ())
        next(self._events)
        if not isinstance(after := next(self._events), yaml.StreamEndEvent):
            self._fail_at(after, "a second YAML document starts here", "remove the `---`")
        return data

    def _value(self, event: Any, path: Path) -> Any:
        before = self._weight
        self._count += 1
        self._weight += 1
        self.places[path] = (event.start_mark.line, event.start_mark.column, event.end_mark.line)
        if len(path) > MAX_DEPTH:
            self._fail_at(event, f"the file is nested more than {MAX_DEPTH} deep")
        if self._count > MAX_NODES:
            hint = "split it, and list the files under `chapters`"
            self._fail_at(event, f"the file has more than {MAX_NODES:,} parts", hint)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value
            self._weight += len(value) // _CHARACTERS_A_NODE
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                value.append(self._value(item, (*path, len(value))))
        else:
            value = self._mapping(path)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._weight - before)
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            hint = "put a formula that starts with `*` within quotes"
            self._fail_at(event, f"the alias `*{event.anchor}` has no anchor before it", hint)
        value, count = self._anchors[event.anchor]
        self._weight += count
        self._aliased += count
        if self._aliased > MAX_ALIASED_NODES:
            self._fail_at(event, f"aliases expand to more than {MAX_ALIASED_NODES:,} parts")
        return value

    def _mapping(self, path: Path) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self._events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                self._fail_at(key, "a key must be plain text")
            if key.value in mapping:
                first = self.line_of((*path, key.value, ":"))
                self._fail_at(key, f"the key `{key.value}` is repeated", f"it is on line {first}")
            self._count += 1
            mark: Any = key.start_mark
            self.places[(*path, key.value, ":")] = (mark.line, mark.column, mark.line)
            mapping[key.value] = self._value(next(self._events), (*path, key.value))
        return mapping
