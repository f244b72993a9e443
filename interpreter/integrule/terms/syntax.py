"""Text to syntax trees. Nothing is evaluated here, and no text is ever run as code.

A tree is an integer, a name, or a list that starts with a head; so it is also JSON. The heads
that are not function names are `+ * ^ []`, `.` for a decimal, `and or not`, and the comparisons.
`parse_formula` reads the strict notation of rules; `parse_typed` reads what people type.
"""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Any, NamedTuple, NoReturn, TypeAlias

from integrule.errors import ExpressionError
from integrule.terms.functions import ARITIES, TRIGONOMETRIC
from integrule.terms.spelling import SIGNS, SUPERSCRIPTS, standard_call, standard_name

Tree: TypeAlias = int | str | list[Any]

MAX_LENGTH = 200_000
MAX_NESTING = 100
MAX_DIGITS = 4000
DECIMAL = "."
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
CONNECTIVES = ("and", "or", "not")

_RAISED = "".join(SUPERSCRIPTS)
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<raised>[{_RAISED}]+)|(?P<name>π|[^\W\dπ{_RAISED}][^\Wπ{_RAISED}]*)"
    r"|(?P<sign>\*\*|[=!<>]=|\S)"
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class _Token(NamedTuple):
    kind: str
    text: str
    position: int


def parse_formula(text: str) -> Tree:
    """A formula or a condition of a rule."""
    parser = _Parser(text, typed=False)
    return parser.whole(parser.disjunction())


def parse_typed(text: str) -> Tree:
    """An expression in SymPy or Mathematica spelling, or as on paper: `2x sin x`."""
    parser = _Parser(text, typed=True)
    return parser.whole(parser.sum())


class _Parser:
    def __init__(self, text: str, typed: bool) -> None:
        if len(text) > MAX_LENGTH:
            raise ExpressionError(f"the expression is longer than {MAX_LENGTH:,} characters")
        self.text, self.typed, self.nesting, self.index = text, typed, 0, 0
        self.tokens = [
            _Token(found.lastgroup or "", SIGNS.get(found[0], found[0]), found.start())
            for found in _TOKEN.finditer(text)
        ]
        self.tokens.append(_Token("end", "", len(text.rstrip())))
        self.next = self.tokens[0]

    def fail(self, reason: str, token: _Token | None = None) -> NoReturn:
        raise ExpressionError(reason, self.text, (token or self.next).position)

    def take(self) -> _Token:
        token = self.next
        self.index = min(self.index + 1, len(self.tokens) - 1)
        self.next = self.tokens[self.index]
        return token

    def whole(self, tree: Tree) -> Tree:
        if self.next.kind != "end":
            self.fail_unexpected()
        return tree

    def fail_unexpected(self) -> NoReturn:
        token = self.next
        if token.kind == "end":
            self.fail("the expression ends too early" if self.index else "the expression is empty")
        if token.text == "=" and not self.typed:
            self.fail("write `==` to compare")
        if self.index and self.starts_operand():
            self.fail(f"an operator such as `*` is missing before `{token.text}`")
        self.fail(f"unexpected `{token.text}`")

    def joined(self, word: str, operand: Any) -> Tree:
        parts = [operand()]
        while self.next.text == word:
            self.take()
            parts.append(operand())
        return [word, *parts] if len(parts) > 1 else parts[0]

    def disjunction(self) -> Tree:
        return self.joined("or", lambda: self.joined("and", self.negation))

    def negation(self) -> Tree:
        count = 0
        while self.next.text == "not":
            self.take()
            count += 1
        tree = self.comparison()
        return ["not", tree] if count % 2 else tree

    def comparison(self) -> Tree:
        left, links = self.sum(), []
        while self.next.text in COMPARISONS:
            relation, right = self.take().text, self.sum()
            links.append([relation, left, right])
            left = right
        return left if not links else links[0] if len(links) == 1 else ["and", *links]

    def sum(self) -> Tree:
        terms = [self.product()]
        while self.next.text in ("+", "-"):
            terms.append(self.product() if self.take().text == "+" else _negated(self.product()))
        return ["+", *terms] if len(terms) > 1 else terms[0]

    def starts_operand(self) -> bool:
        return self.next.kind in ("number", "name") or self.next.text in ("(", "√")

    def product(self) -> Tree:
        factors, divided = [self.signed()], False
        while True:
            if self.next.text in ("*", "/"):
                divided = self.take().text == "/"
                factors.append(["^", self.signed(), -1] if divided else self.signed())
            elif self.typed and self.starts_operand():
                if divided:
                    self.fail("it is unclear whether this factor divides: add `*` or brackets")
                if self.next.kind == "number":
                    self.fail_unexpected()
                factors.append(self.power())
            else:
                return ["*", *factors] if len(factors) > 1 else factors[0]

    def signed(self) -> Tree:
        negative = False
        while self.next.text in ("+", "-"):
            negative ^= self.take().text == "-"
        return _negated(self.power()) if negative else self.power()

    def power(self) -> Tree:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            self.fail(f"the expression is nested more than {MAX_NESTING} deep")
        base = self.operand()
        exponent = self.exponent()
        self.nesting -= 1
        return base if exponent is None else ["^", base, exponent]

    def exponent(self) -> Tree | None:
        if self.next.kind == "raised":
            digits = "".join(SUPERSCRIPTS[character] for character in self.next.text)
            if not re.fullmatch(r"-?[0-9]{1,100}", digits):
                self.fail("this raised exponent is not an integer")
            self.take()
            return int(digits)
        if self.next.text != "^":
            return None
        self.take()
        return self.signed()

    def operand(self) -> Tree:
        token = self.next
        if token.kind == "number":
            return self.number()
        if token.kind == "name" and token.text not in CONNECTIVES:
            return self.named()
        if token.text == "√":
            self.take()
            return ["sqrt", self.power()]
        if token.text not in _CLOSERS:
            self.fail_unexpected()
        items, has_comma = self.bracketed()
        if token.text == "(" and len(items) == 1 and not has_comma:
            return items[0]
        return ["[]", *items]

    def number(self) -> Tree:
        text = self.next.text
        scale = text.lower().partition("e")[2] or "0"
        if len(text) > MAX_DIGITS or abs(int(scale)) > MAX_DIGITS:
            self.fail(f"the number has more than {MAX_DIGITS:,} digits")
        self.take()
        if text.isdigit():
            return int(text)
        value = Fraction(text)
        return [DECIMAL, value.numerator, value.denominator]

    def bracketed(self) -> tuple[list[Tree], bool]:
        opener, items, has_comma = self.take(), [], False
        while self.next.text != _CLOSERS[opener.text]:
            if self.next.kind == "end":
                self.fail(f"this `{opener.text}` is never closed", opener)
            items.append(self.sum() if self.typed else self.disjunction())
            if self.next.text == ",":
                self.take()
                has_comma = True
            elif self.next.text != _CLOSERS[opener.text] and self.next.kind != "end":
                self.fail_unexpected()
        self.take()
        return items, has_comma

    def named(self) -> Tree:
        token = self.take()
        name = standard_name(token.text) if self.typed else token.text
        if self.next.text == "(" or (self.typed and self.next.text == "["):
            return self.applied(token, self.bracketed()[0])
        if self.typed and name in ARITIES and name not in ("gamma", "zeta"):
            return self.applied_without_brackets(token, name)
        return name if name in ("pi", "oo") else token.text

    def applied(self, token: _Token, args: list[Tree]) -> Tree:
        name, args = standard_call(token.text, args) if self.typed else (token.text, args)
        if name in ARITIES and len(args) not in ARITIES[name]:
            counts = " or ".join(map(str, ARITIES[name]))
            self.fail(f"`{token.text}` takes {counts} argument(s), not {len(args)}", token)
        if not args:
            self.fail(f"`{token.text}` has no argument", token)
        return [name, *args]

    def applied_without_brackets(self, token: _Token, name: str) -> Tree:
        """`sin 2x` and `sin^2 x`: the argument runs up to the next function or operator."""
        exponent: Tree | None = None
        if self.next.text == "^" and self.tokens[self.index + 1].kind == "number":
            self.take()
            exponent = self.number()
        elif self.next.kind == "raised":
            exponent = self.exponent()
        if self.next.text == "^" or (isinstance(exponent, int) and exponent < 0):
            inverse = f"`a{name}(x)` or " if name in TRIGONOMETRIC else ""
            self.fail(f"this power of `{name}` is ambiguous: write {inverse}`{name}(x)^n`", token)
        if not self.starts_operand():
            self.fail(f"`{token.text}` is a function and needs an argument", token)
        if self.next.text == "(":
            args = self.bracketed()[0]
        else:
            factors = [self.power()]
            while self.next.kind == "name" and standard_name(self.next.text) not in ARITIES:
                factors.append(self.power())
            args = [["*", *factors]]
        tree = self.applied(token, args)
        return tree if exponent is None else ["^", tree, exponent]


def _negated(tree: Tree) -> Tree:
    return -tree if isinstance(tree, int) else ["*", -1, tree]
