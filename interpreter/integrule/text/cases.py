"""The cases of a typed `Piecewise`, in SymPy's spelling or Mathematica's.

Here alone does typed text have conditions. In the trees, an `And` of nothing is true, an `Or` of
nothing is false, and a `Piecewise` of nothing has no value.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NoReturn, Protocol

from integrule.terms.conditions import PIECEWISE, RELATION_SIGNS
from integrule.text.tokens import Token

_BY_SIGN = {sign: head for head, sign in RELATION_SIGNS.items()} | {"≤": "Le", "≥": "Ge", "≠": "Ne"}
_BY_NAME = {head: head for head in RELATION_SIGNS}
_BY_NAME |= {"Less": "Lt", "LessEqual": "Le", "Greater": "Gt", "GreaterEqual": "Ge"}
_BY_NAME |= {"Equal": "Eq", "Unequal": "Ne"}
_TRUTHS = {"True": "And", "False": "Or"}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_HOW = "write Piecewise((value, condition), ..., (value, True))"
_MAX_NESTING = 12


class Parser(Protocol):
    tokens: list[Token]
    next: Token
    index: int
    within_bars: bool

    def take(self) -> Token: ...

    def sum(self) -> Any: ...

    def fail(self, reason: str, token: Token | None = None) -> NoReturn: ...


class Cases:
    def __init__(self, parser: Parser) -> None:
        self.parser, self.depth = parser, 0

    def piecewise(self) -> list[Any]:
        """From the bracket after the name. Mathematica's is 0 where no case holds."""
        parser, outer = self.parser, self.parser.within_bars
        if parser.next.text == "(":
            cases = self.items(self.case)
        else:
            parser.take()
            cases = self.items(self.case)
            cases.append(["[]", self.value() if self.takes(",") else 0, ["And"]])
            self.expect("]")
        parser.within_bars = outer
        return [PIECEWISE, *cases]

    def takes(self, *signs: str) -> bool:
        return self.parser.next.text in signs and bool(self.parser.take())

    def expect(self, sign: str) -> None:
        if not self.takes(sign):
            self.parser.fail(f"expected `{sign}`: {_HOW}")

    def opened(self) -> str:
        """The bracket that will close the one which stands here."""
        if self.parser.next.text not in _CLOSERS:
            self.parser.fail(f"expected a bracket: {_HOW}")
        return _CLOSERS[self.parser.take().text]

    def items(self, read: Callable[[], Any]) -> list[Any]:
        closer, items = self.opened(), [read()]
        while self.takes(",") and self.parser.next.text != closer:
            items.append(read())
        self.expect(closer)
        return items

    def case(self) -> list[Any]:
        closer, value = self.opened(), self.value()
        self.expect(",")
        condition = self.condition()
        self.expect(closer)
        return ["[]", value, condition]

    def value(self) -> Any:
        self.parser.within_bars = False
        return [PIECEWISE] if self.takes("nan", "Indeterminate") else self.parser.sum()

    def condition(self) -> Any:
        self.depth += 1
        try:
            if self.depth > _MAX_NESTING:
                self.parser.fail(f"the condition is nested more than {_MAX_NESTING} deep")
            return self.joined("Or", "|", lambda: self.joined("And", "&", self.negation))
        finally:
            self.depth -= 1

    def joined(self, head: str, sign: str, read: Callable[[], Any]) -> Any:
        parts = [read()]
        while self.takes(sign, head.lower()):
            if sign == "&" or self.is_doubled():
                self.takes(sign)
            parts.append(read())
        return [head, *parts] if len(parts) > 1 else parts[0]

    def is_doubled(self) -> bool:
        parser = self.parser
        return parser.next.position == parser.tokens[parser.index - 1].position + 1

    def negation(self) -> Any:
        is_negated = False
        while self.takes("~", "!", "not"):
            is_negated = not is_negated
        return ["Not", self.simple()] if is_negated else self.simple()

    def simple(self) -> Any:
        parser, name = self.parser, self.parser.next.text
        if self.takes(*_TRUTHS):
            return [_TRUTHS[name]]
        is_call = parser.tokens[min(parser.index + 1, len(parser.tokens) - 1)].text in ("(", "[")
        if is_call and self.takes("And", "Or", "Not", *_BY_NAME):
            args = self.items(self.side if name in _BY_NAME else self.condition)
            if name not in ("And", "Or") and len(args) != (1 if name == "Not" else 2):
                parser.fail(f"`{name}` has the wrong number of arguments")
            return [_BY_NAME.get(name, name), *args]
        if name == "(" and self.holds_condition():
            parser.take()
            inner = self.condition()
            self.expect(")")
            return inner
        return self.comparison()

    def holds_condition(self) -> bool:
        """Whether the bracket that opens here has a condition, and not one side of a relation."""
        tokens, depth = self.parser.tokens, 0
        for index in range(self.parser.index, len(tokens)):
            depth += (tokens[index].text in _CLOSERS) - (tokens[index].text in _CLOSERS.values())
            if not depth:
                return tokens[index + 1].text in (",", ")", "]", "}", "&", "|", "and", "or")
        return False

    def side(self) -> Any:
        self.parser.within_bars = True  # so that a bar after it means "or"
        return self.parser.sum()

    def comparison(self) -> Any:
        left, links = self.side(), []
        while self.parser.next.text in _BY_SIGN:
            head, right = _BY_SIGN[self.parser.take().text], self.side()
            links.append([head, left, right])
            left = right
        if not links:
            self.parser.fail("a condition such as `x < 1` or `True` belongs here")
        return links[0] if len(links) == 1 else ["And", *links]
