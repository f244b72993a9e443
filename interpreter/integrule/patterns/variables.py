"""What the names in a pattern may stand for, and so which of its parts may be absent."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from itertools import chain
from typing import NamedTuple

from integrule.algebra.structure import is_polynomial, is_rational_function
from integrule.terms.arithmetic import factors_of
from integrule.terms.term import ADD, MUL, POW, SYMBOL, Term, X, remembered

CONSTANT, FUNCTION, EXPRESSION_IN = "constant", "function", "expression_in"
# The kinds that may depend on x, the narrowest first: the order in which they choose their parts.
DEPENDENT_KINDS: dict[str, Callable[[Term], bool]] = {
    "polynomial": is_polynomial,
    "rational": is_rational_function,
    "anything": lambda _: True,
}


class Variables(NamedTuple):
    """`kinds` pairs names with kinds; any other name is a constant.

    An `optional` name may be absent. A `vanishing` one may be 0, its term or factor absent.
    """

    kinds: frozenset[tuple[str, str]] = frozenset()
    optional: frozenset[str] = frozenset()
    vanishing: frozenset[str] = frozenset()

    def dependent_kind(self, term: Term) -> str | None:
        return _dependent(self.kinds).get(term.name) if term.head == SYMBOL else None

    def is_function(self, head: str) -> bool:
        return (head, FUNCTION) in self.kinds

    def is_constant(self, pattern: Term) -> bool:
        if pattern.has_x or not self.kinds:
            return not pattern.has_x
        return _dependent(self.kinds).keys().isdisjoint(_names(pattern)[0])

    def names_in(self, pattern: Term) -> list[str]:
        symbols, heads = _names(pattern)
        if not (heads and self.kinds):
            return [*symbols]
        outer = [head for head in heads if (head, EXPRESSION_IN) in self.kinds]
        return [*symbols, *filter(self.is_function, heads), *outer]

    def dependent(self, parts: tuple[Term, ...]) -> list[Term]:
        return [part for part in parts if not self.is_constant(part)]

    def may_be_absent(self, part: Term, within: str) -> bool:
        if part.head == SYMBOL:
            return part is not X and part.name in self.optional
        slots = factors_of(part) if within == ADD else part.args[1:] if part.head == POW else ()
        return any(slot.head == SYMBOL and slot.name in self.vanishing for slot in slots)

    def required(self, pattern: Term) -> list[Term]:
        return [p for p in self.dependent(pattern.args) if not self.may_be_absent(p, pattern.head)]

    def may_be_first_power(self, pattern: Term) -> bool:
        exponent = pattern.args[1]
        if exponent.head == SYMBOL:
            return exponent is not X and exponent.name in self.optional
        return not exponent.q and (self.is_constant(exponent) or not exponent.has_x)

    def surely_has_x(self, pattern: Term) -> bool:
        if self.may_be_absent(pattern, MUL):
            return False
        parts = self.required(pattern) if pattern.head in (ADD, MUL) else pattern.args
        return pattern is X or any(map(self.surely_has_x, parts))


@cache
def _dependent(kinds: frozenset[tuple[str, str]]) -> dict[str, str]:
    return {name: kind for name, kind in kinds if kind in DEPENDENT_KINDS}


@remembered
def _names(pattern: Term) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Those of its symbols other than x, and its heads."""
    if not pattern.args:
        return (pattern.name,) if pattern.head == SYMBOL and pattern is not X else (), ()
    symbols, heads = zip(*map(_names, pattern.args), strict=True)
    return (*dict.fromkeys(chain(*symbols)),), (*dict.fromkeys(chain([pattern.head], *heads)),)
