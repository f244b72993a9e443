"""A YAML file as dicts, lists and text, with the place of each part. Every scalar stays text."""

from __future__ import annotations

import re
from itertools import accumulate
from typing import Any, NoReturn

import yaml

from integrule.errors import Fault, RuleError

MAX_DEPTH = 20
MAX_NODES = 250_000
MAX_ALIASED_NODES = 100_000
_CHARACTERS_A_NODE = 10  # in an alias, which would otherwise repeat a long formula for nothing
_ODD_BREAKS = "\x85\u2028\u2029"  # YAML starts a line after each; most editors do not
_STANDARD_TAGS = {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map")
}
_PROSE_KEYS = {"title", "description", "basis", "derivation", "reference", "gives_up"}
_COMPARISON_AT_END = re.compile(r"[<>=](?!.*\b(and|or)\b)")
_COMPARISON_AS_ITEM = re.compile(r"\s*- ((?!\b(and|or)\b).)*[<>=]")

Path = tuple[str | int, ...]


class Source:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        pieces = re.split(f"([\n{_ODD_BREAKS}])", text)
        self.lines, self._breaks = pieces[::2], pieces[1::2]  # as YAML counts them
        shown = "\n" if "\n" in text else _ODD_BREAKS
        self._numbers = list(accumulate((each in shown for each in self._breaks), initial=1))
        self.places: dict[Path, tuple[int, int, int]] = {}  # first line, column, last line
        self._events = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = self._weight = self._aliased = 0
        self._refuse_lines_within_comments()
        try:
            self.data = self._document()
        except yaml.MarkedYAMLError as error:
            self._fail_as_yaml(error)
        except yaml.reader.ReaderError as error:
            before = text.encode()[: error.position].decode(errors="ignore")
            line = len(re.findall(f"[\n{_ODD_BREAKS}]", before))
            self._fail(line, 0, "the file has a control character that YAML does not allow")

    def line_of(self, path: Path) -> int:
        return self._number(self._place(path)[0])

    def _number(self, line: int) -> int:
        """The number that an editor shows for a line of YAML's."""
        return self._numbers[min(line, len(self._numbers) - 1)]

    def _odd_break_before(self, line: int) -> str:
        if not 0 < line < len(self.lines) or self._number(line) != self._number(line - 1):
            return ""
        return f"the invisible character U+{ord(self._breaks[line - 1]):04X}"

    def _refuse_lines_within_comments(self) -> None:
        for line in range(1, len(self.lines)) if self._numbers[-1] < len(self.lines) else ():
            odd, is_live = self._odd_break_before(line), re.match(r"\s*[^\s#]", self.lines[line])
            if odd and is_live and re.search(r"(^|\s)#", self.lines[line - 1]):
                self._fail(line, 0, f"{odd} ends a comment here", "make it a space or a new line")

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
        return Fault(self.name, self._number(line), message, rule, hint, column + 1, excerpt)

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
        start = error.context_mark.line if error.context_mark else line
        if odd := self._odd_break_before(line) or self._odd_break_before(start):
            line = line if self._odd_break_before(line) else start
            column, hint = 0, f"{odd} starts a new line for YAML: make it a space"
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
        self._refuse_tag(event, path)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            self._refuse_joined_conditions(event, path)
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

    def _refuse_tag(self, event: Any, path: Path) -> None:
        """YAML drops the `!` of `! n == 2`, which leaves the opposite condition."""
        if event.tag and event.tag not in _STANDARD_TAGS and _PROSE_KEYS.isdisjoint(path[-2:]):
            hint = "write `not` to negate a condition, and put other text within quotes"
            self._fail_at(event, "YAML takes this `!` for a tag, and would drop it", hint)

    def _refuse_joined_conditions(self, event: Any, path: Path) -> None:
        """With its dash indented too far, `- m > 0` goes on from `n > 0` as a subtraction."""
        if path[-2:-1] != ("conditions",) or event.style:
            return
        for line in range(event.start_mark.line + 1, event.end_mark.line + 1):
            is_item = _COMPARISON_AS_ITEM.match(self.lines[line].partition(" #")[0])
            if is_item and _COMPARISON_AT_END.search(self.lines[line - 1]):
                hint = "line its `-` up with the one above, or join the lines if it is a minus"
                column = self.lines[line].index("-")
                self._fail(line, column, "YAML joins this condition to the one above", hint)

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
            self._refuse_tag(key, ())
            if key.value in mapping:
                first = self.line_of((*path, key.value, ":"))
                self._fail_at(key, f"the key `{key.value}` is repeated", f"it is on line {first}")
            self._count += 1
            mark: Any = key.start_mark
            self.places[(*path, key.value, ":")] = (mark.line, mark.column, mark.line)
            mapping[key.value] = self._value(next(self._events), (*path, key.value))
        return mapping
