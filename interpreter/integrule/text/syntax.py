"""Text to syntax trees. Nothing is evaluated here, and no text is ever run as code.

A tree is an integer, a name, or a list that starts with a head; so it is also JSON. The heads
that are not function names are `+ * ^ []`, `.` for a decimal, `$` for `Symbol('name')`,
`and or not`, and the comparisons.
`parse_formula` reads the strict notation of rules; `parse_typed` reads what people type.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, NoReturn, TypeAlias

from integrule.errors import ExpressionError
from integrule.terms.conditions import PIECEWISE
from integrule.terms.functions import ARITIES, TRIGONOMETRIC
from integrule.text.cases import Cases
from integrule.text.decimals import exact_value
from integrule.text.spelling import (
    COMPOUND_CONSTANTS,
    FRACTIONS,
    SUPERSCRIPTS,
    is_function,
    standard_call,
    standard_name,
)
from integrule.text.tokens import Token, tokenize, typed_tokens

Tree: TypeAlias = int | str | list[Any]

MAX_NESTING = 100
MAX_DIGITS = 4000
DECIMAL, QUOTED = ".", "$"
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
CONNECTIVES = ("and", "or", "not")

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_NAMES = ("name", "value", "symbol", "function")
_DECIMAL_COMMA = "write a decimal with a point, as in 0.5"
_HINTS = {
    "\\": "LaTeX is not read here",
    "°": "angles are in radians: write pi/180 for a degree",
    "=": "give an expression, not an equation",
    "'": "derivatives are not read",
}


def parse_formula(text: str) -> Tree:
    """A formula or a condition of a rule."""
    parser = _Parser(text, tokenize(text), typed=False)
    return parser.whole(parser.disjunction)


def parse_typed(text: str) -> Tree:
    """An expression in SymPy or Mathematica spelling, or as on paper: `2x sin x`."""
    return parse_integrand(text, None)[0]


def parse_integrand(text: str, variable: str | None) -> tuple[Tree, str | None]:
    """Like `parse_typed`, with the name of the variable if it was given or the text has a `dx`."""
    tokens, variable = typed_tokens(text, variable)
    parser = _Parser(text, tokens, typed=True)
    return parser.whole(parser.sum), variable


class _Parser:
    def __init__(self, text: str, tokens: list[Token], typed: bool) -> None:
        self.text, self.typed, self.nesting, self.index = text, typed, 0, 0
        self.tokens = [*tokens, Token("end", "", len(text.rstrip()))]
        self.next = self.tokens[0]
        self.within_bars = False
        self.lists_allowed = not typed

    def fail(self, reason: str, token: Token | None = None) -> NoReturn:
        raise ExpressionError(reason, self.text, (token or self.next).position)

    def take(self) -> Token:
        token = self.next
        self.index = min(self.index + 1, len(self.tokens) - 1)
        self.next = self.tokens[self.index]
        return token

    def whole(self, read: Callable[[], Tree]) -> Tree:
        try:
            tree = read()
        except RecursionError:
            self.fail("the expression is nested too deeply")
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
        if re.fullmatch(r"[0-9],[0-9]", self.text[token.position - 1 : token.position + 2]):
            self.fail(_DECIMAL_COMMA)
        hint = f": {_HINTS[token.text]}" if token.text in _HINTS else ""
        self.fail(f"unexpected `{token.text}`{hint}")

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
        if self.next.kind != "sign":
            is_word = self.within_bars and self.next.text in CONNECTIVES
            return self.next.kind in ("number", "fraction", *_NAMES) and not is_word
        return self.next.text in ("(", "√") or (self.next.text == "|" and not self.within_bars)

    def product(self) -> Tree:
        factors, divided = [self.signed()], False
        while True:
            if self.next.text in ("*", "/"):
                divided = self.take().text == "/"
                factors.append(["^", self.signed(), -1] if divided else self.signed())
            elif self.typed and self.starts_operand():
                if divided:
                    self.fail("it is unclear whether this factor divides: add `*` or brackets")
                if self.next.kind in ("number", "fraction"):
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
        if self.typed and self.next.text == "!":
            self.take()
            base = ["factorial", base]
        exponent = self.exponent()
        if base in ("e", "E") and exponent is not None and self.is_glued_to_number():
            self.fail("it is unclear whether this belongs to the exponent: add brackets or `*`")
        self.nesting -= 1
        return base if exponent is None else ["^", base, exponent]

    def is_glued_to_number(self) -> bool:
        last = self.tokens[self.index - 1]
        touches = last.position + len(last.text) == self.next.position
        return self.typed and last.kind == "number" and touches and self.next.kind in _NAMES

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
        if token.kind == "symbol":
            return [QUOTED, self.take().text]
        if token.kind in _NAMES and token.text not in CONNECTIVES:
            return self.named()
        if token.kind == "fraction":
            top, bottom = FRACTIONS[self.take().text]
            return ["*", top, ["^", bottom, -1]]
        if token.text == "|" and self.typed:
            return self.absolute_value()
        if token.text == "√":
            self.take()
            return ["sqrt", self.power()]
        if token.text not in _CLOSERS:
            self.fail_unexpected()
        items, has_comma = self.bracketed()
        if len(items) == 1 and not has_comma and (token.text == "(" or not self.lists_allowed):
            return items[0]
        if not self.lists_allowed:
            hint = f"; {_DECIMAL_COMMA}" if has_comma else ""
            self.fail(f"expected one expression in these brackets, not a list{hint}", token)
        return ["[]", *items]

    def absolute_value(self) -> Tree:
        opener, outer, self.within_bars = self.take(), self.within_bars, True
        inner = self.sum()
        if self.next.text != "|":
            self.fail("this `|` is never closed: write abs(...) if bars are nested", opener)
        self.take()
        self.within_bars = outer
        return ["Abs", inner]

    def number(self) -> Tree:
        text = self.next.text
        scale = text.lower().partition("e")[2] or "0"
        if len(text) > MAX_DIGITS or abs(int(scale)) > MAX_DIGITS:
            self.fail(f"the number has more than {MAX_DIGITS:,} digits")
        self.take()
        if text.isdigit():
            return int(text)
        value = exact_value(text)
        return [DECIMAL, value.numerator, value.denominator]

    def bracketed(self) -> tuple[list[Tree], bool]:
        opener, items, has_comma = self.take(), [], False
        outer, self.within_bars = self.within_bars, False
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
        self.within_bars = outer
        return items, has_comma

    def named(self) -> Tree:
        token = self.take()
        name = standard_name(token.text) if self.typed else token.text
        opens = self.next.text == "(" or (self.typed and self.next.text == "[")
        if opens and self.typed and token.kind == "name" and name == PIECEWISE:
            return Cases(self).piecewise()
        if opens and token.kind != "value":
            outer, self.lists_allowed = self.lists_allowed, not self.typed or _takes_lists(name)
            args = self.bracketed()[0]
            self.lists_allowed = outer
            return self.applied(token, args)
        if self.typed and is_function(name) and name not in ("gamma", "zeta"):
            return self.applied_without_brackets(token, name)
        if self.typed and name == "nan":
            self.fail(
                f"`{token.text}` is no number: write Symbol('{token.text}') for a name", token
            )
        if self.typed and name in COMPOUND_CONSTANTS:
            return COMPOUND_CONSTANTS[name]
        return name if name in ("pi", "oo") else token.text

    def applied(self, token: Token, args: list[Tree]) -> Tree:
        name, is_square = token.text, self.tokens[self.index - 1].text == "]"
        if self.typed:
            name, args = standard_call(name, args, is_square)
        if name in ARITIES and len(args) not in ARITIES[name]:
            counts = " or ".join(map(str, ARITIES[name]))
            has_comma = re.search(r"[0-9],[0-9]", self.text[token.position : self.next.position])
            hint = f"; {_DECIMAL_COMMA}" if has_comma and len(args) > max(ARITIES[name]) else ""
            self.fail(f"`{token.text}` takes {counts} argument(s), not {len(args)}{hint}", token)
        if not args:
            self.fail(f"`{token.text}` has no argument", token)
        return [name, *args]

    def applied_without_brackets(self, token: Token, name: str) -> Tree:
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
            first, factors = self.next, [self.power()]
            is_glued = first.position == token.position + len(token.text) and first.kind == "number"
            is_unclear = is_glued and self.text[self.next.position - 1] == " "  # `sqrt2 x`
            while self.next.kind in ("value", "symbol"):
                factors.append(self.power())
            is_constant = all(isinstance(part, int) or part == "pi" for part in factors)
            if (is_unclear and len(factors) > 1) or (is_constant and self.next.text == "("):
                self.fail(f"it is unclear where the argument of `{name}` ends: add brackets", token)
            args = [["*", *factors]]
        tree = self.applied(token, args)
        return tree if exponent is None else ["^", tree, exponent]


def _takes_lists(name: str) -> bool:
    return name == "hyper" or name not in ARITIES


def _negated(tree: Tree) -> Tree:
    return -tree if isinstance(tree, int) else ["*", -1, tree]
