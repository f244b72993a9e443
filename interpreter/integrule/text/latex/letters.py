"""What the letters of a formula stand for: names with subscripts, variables, `e` and `i`."""

from __future__ import annotations

import re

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


class Letters:
    """`variables` are those of the differentials, or else the one given, or a guess.

    `values` are the names that occur somewhere without a bracket after them.
    """

    def __init__(self, text: str, tokens: list[Token], bound: list[str], given: str | None) -> None:
        self.given = given
        self.values: set[str] = set()
        self.indices: set[str] = set()
        plain: list[Token] = []
        exponentials: list[Token] = []
        is_eccentricity = False
        for index, token in enumerate(tokens):
            if token.kind != "letter":
                continue
            name, stop = name_at(tokens, index)
            is_raised = tokens[stop].text == "^"
            following = after(tokens, stop + 1) if is_raised else stop
            following += tokens[following].text == "{"
            if tokens[following].text not in ("(", "["):
                self.values.add(name)
            if "_" in [each.text for each in tokens[max(index - 2, 0) : index]]:
                self.indices.add(name)
            if name == "e":
                exponent = tokens[stop + 1 : after(tokens, stop + 1)] if is_raised else []
                is_plain = all(each.kind in ("number", "open", "close") for each in exponent)
                (plain if is_plain else exponentials).append(token)
                is_eccentricity |= is_plain and tokens[following].text in ("sin", "cos")
        known = [name for name in self.values if given and _bare(name) == _bare(given)]
        guessed = {"x"} if "x" in self.values else self.values - {"e", "i"}
        self.variables = {*bound} or {*known} or guessed
        is_among_others = bool(plain) and bool({"d", "f"} & self.values - self.variables)
        if is_among_others and exponentials and "e" not in self.variables:
            reason = r"this `e` may be a parameter or Euler's number: write \mathrm{e} for Euler's"
            raise ExpressionError(reason, text, exponentials[0].position)
        self.constants = {
            "e": not is_among_others and (bool(exponentials) or not is_eccentricity),
            "i": "i" not in self.indices and (bool(exponentials) or not {"g", "h"} <= self.values),
        }

    def is_constant(self, name: str) -> bool:
        return self.constants.get(name, False) and name not in self.variables

    def spelt(self, name: str) -> str:
        """The caller's variable keeps the caller's spelling."""
        return self.given if self.given and _bare(name) == _bare(self.given) else name
