"""A sample of the parameters, and the inequalities that describe the region around it.

An analysis is carried out in symbols. Where it needs a sign that is not proved, it takes the one
at the sample and notes the inequality. So its result holds wherever the noted inequalities do.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from integrule.algebra.comparison import signs, vanishes
from integrule.algebra.simplification import factor
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.errors import Undecided
from integrule.numerics.values import DIGITS, NoValue, Point
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    negated,
    sqrt,
    sub,
    terms_of,
)
from integrule.terms.signs import NEGATIVE, NONREAL, POSITIVE
from integrule.terms.term import ADD, CONSTANT, INFINITY, POW, ZERO, Term, remembered, symbol
from integrule.terms.traversal import replace, subterms, symbols_of


@remembered
def has_parameters(term: Term) -> bool:
    return any(not name.has_x and "bound" not in name.facts for name in symbols_of(term))


@remembered
def proved_signs(term: Term) -> int:
    """The possible signs when every parameter is real."""
    real = {name: symbol(name.name, name.facts | {"real"}) for name in symbols_of(term)}
    return signs(replace(term, real))


def _is_square_root(term: Term) -> bool:
    return term.head == POW and term.args[1].q == 2 and has_parameters(term)


class Region:
    def __init__(self, sample: Mapping[Term, Term], digits: int = DIGITS) -> None:
        self.sample = dict(sample)
        self.point = Point(self.sample, digits)
        self.positive: dict[Term, None] = {}
        self.inexact: list[Term] = []
        self.settled: dict[Term, Term] = {}
        self._has_integers = any("integer" in name.facts for name in sample)

    def value(self, term: Term) -> Any:
        return self.point.value(term)

    def has_value(self, term: Term) -> bool:
        try:
            self.value(term)
        except NoValue:
            return False
        return True

    def is_zero(self, term: Term) -> bool:
        if term.q or self.value(term):
            return bool(term.q) and not term.p
        if self._has_integers and vanishes(term) is False:
            raise Undecided("the sample of an integer parameter is a special case")
        return True

    def is_real(self, term: Term) -> bool:
        return bool(term.q) or not self.value(term).imag

    def sign(self, term: Term) -> int:
        """The sign of a real constant. What it takes to have that sign is noted."""
        if term.q:
            return (term.p > 0) - (term.p < 0)
        if self.is_zero(term):
            return 0
        if not self.is_real(term):
            raise Undecided(f"{term} is not real")
        if has_parameters(term):
            self._note(term)
        return 1 if self.value(term) > 0 else -1

    def compare(self, left: Term, right: Term) -> int:
        """The sign of `left - right`, either of which may be infinite."""
        if left is right:
            return 0
        if is_infinite(left) or is_infinite(right):
            return 1 if left is INFINITY or right is MINUS_INFINITY else -1
        return self.sign(sub(left, right))

    def _note(self, term: Term) -> None:
        pairs = [base_and_exponent(part) for part in factors_of(factor(term))]
        pairs = [(base, exponent) for base, exponent in pairs if has_parameters(base)]
        bases = [base for base, exponent in pairs if exponent.q != 1 or exponent.p % 2]
        for base in bases if all(self.is_real(base) for base, _ in pairs) else [term]:
            if self._note_without_root(base):
                continue
            possible = proved_signs(base)
            if possible & NONREAL or (possible & POSITIVE and possible & NEGATIVE):
                self.positive[base if self.value(base) > 0 else negated(base)] = None

    def _note_without_root(self, term: Term) -> bool:
        """`p + q*sqrt(r)` has the sign of its larger part, and the squares tell which that is."""
        roots = {f for part in terms_of(term) for f in factors_of(part) if _is_square_root(f)}
        if term.head != ADD or len({root.args[0] for root in roots}) != 1:
            return False
        rooted = add(*[part for part in term.args if roots & {*factors_of(part)}])
        rest = sub(term, rooted)
        if rest is ZERO or not self.is_real(rooted) or any(map(_is_square_root, subterms(rest))):
            return False
        radicand = roots.pop().args[0]
        cofactor = factor(add(*[div(part, sqrt(radicand)) for part in terms_of(rooted)]))
        if any(map(_is_square_root, subterms(cofactor))) or not self.is_real(radicand):
            return False
        self.sign(radicand)
        excess = self.sign(sub(mul(cofactor, cofactor, radicand), mul(rest, rest)))
        self.sign(cofactor if excess > 0 else rest)
        return True

    def inexact_constant(self, value: Term) -> Term:
        """A name for a number that has no closed form here. It must not reach an answer."""
        name = symbol(f"{float(value.value):.12g}" + " " * len(self.inexact), head=CONSTANT)
        self.sample[name] = value
        self.inexact.append(name)
        return name
