"""What the letters of a formula stand for: names with subscripts, variables, `e` and `i`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from integrule.errors import ExpressionError
from integrule.text.latex.tokens import Token, after, greek_name

ACCENTS = ("bar", "hat", "tilde")


def subscripted(base: str, tokens: list[Token], index: int) -> str:
    """The name with the subscript that starts at the index, spelt as SymPy would typeset it."""
    parts = tokens[index : after(tokens, index)]
    below = "".join(
        part.text.lower() if part.text in ("Max", "Min") else part.text
        for part in parts
        if part.text not in ("{", "}")
    )
    return f"{base}_{below}" if below.isalnum() else f"{base}_{{{below}}}"


def name_at(tokens: list[Token], index: int) -> tuple[str, int]:
    """The name that starts with this letter, with subscript and primes, and the index after it."""
    name, index = tokens[index].text, index + 1
    if tokens[index].text == "_":
        name, index = subscripted(name, tokens, index + 1), after(tokens, index + 1)
    while True:
        texts = [token.text for token in tokens[index : index + 4]]
        prime = next(
            (p for p in (["'"], ["^", "'"], ["^", "{", "'", "}"]) if p == texts[: len(p)]), []
        )
        if not prime:
            return name, index
        name, index = name + "'", index + len(prime)


def _bare(name: str) -> str:
    """The same for each way to spell a name: `x1` and `x_{1}`, `θ` and `theta`."""
    return "".join(greek_name(c) or c for c in re.sub(r"[\\{}_]", "", name)).replace(
        "lamda", "lambda"
    )


class _Use(NamedTuple):
    """`exponent` has its tokens, and `following` is the one after the name and any exponent."""

    name: str
    position: int
    exponent: list[Token]
    following: Token
    before: list[str]  # the last two tokens


def _uses(tokens: list[Token]) -> Iterator[_Use]:
    for index, token in enumerate(tokens):
        if token.kind == "letter":
            name, stop = name_at(tokens, index)
            end = after(tokens, stop + 1) if tokens[stop].text == "^" else stop
            following = tokens[end + (tokens[end].text == "{")]
            before = [each.text for each in tokens[max(index - 2, 0) : index]]
            yield _Use(name, token.position, tokens[stop + 1 : end], following, before)


class Letters:
    """`variables` are those of the differentials, or else the one given, or a guess.

    `values` are the names that occur somewhere without a bracket after them.
    """

    def __init__(self, text: str, tokens: list[Token], bound: list[str], given: str | None) -> None:
        self.text, self.given, self.uses = text, given, list(_uses(tokens))
        self.values = {use.name for use in self.uses if use.following.text not in ("(", "[")}
        known = {name for name in self.values if given and _bare(name) == _bare(given)}
        guessed = {"x"} if "x" in self.values else self.values - {"e", "i"}
        self.variables = {*bound} or known or guessed
        self.parameters = self.values - self.variables - {"e", "i"}
        self.exponentials = [
            use
            for use in self.uses
            if use.name == "e"
            and any(each.kind not in ("number", "open", "close") for each in use.exponent)
        ]
        self.constants = {"e": self._is_eulers(), "i": self._is_imaginary_unit()}

    def _is_eulers(self) -> bool:
        exponentials = {use.position for use in self.exponentials}
        plain = [use for use in self.uses if use.name == "e" and use.position not in exponentials]
        if "e" in self.variables or not plain:
            return True
        is_in_a_row = bool({"d", "f"} & self.parameters)
        if is_in_a_row and exponentials:
            reason = r"this `e` may be a parameter or Euler's number: write \mathrm{e} for Euler's"
            raise ExpressionError(reason, self.text, min(exponentials))
        scaled = {use.following.text for use in plain}
        is_coefficient = len(self.parameters) > 1 and bool(scaled & self.variables)
        is_eccentricity = bool(scaled & {"sin", "cos"})
        return bool(exponentials) or not (is_in_a_row or is_coefficient or is_eccentricity)

    def _is_imaginary_unit(self) -> bool:
        uses = [use for use in self.uses if use.name == "i"]
        if not uses or "i" in self.variables or any("_" in use.before for use in uses):
            return False
        is_in_a_row = {"g", "h"} <= self.parameters or any(u.before[-1:] == ["d"] for u in uses)
        if is_in_a_row and not self.exponentials:
            reason = r"this `i` is ambiguous: write \mathrm{i} for the unit, or another letter"
            raise ExpressionError(reason, self.text, uses[0].position)
        return True

    def is_constant(self, name: str) -> bool:
        return self.constants.get(name, False) and name not in self.variables

    def spelt(self, name: str) -> str:
        """The caller's variable keeps the caller's spelling."""
        return self.given if self.given and _bare(name) == _bare(self.given) else name
