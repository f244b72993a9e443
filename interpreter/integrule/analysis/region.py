"""A sample of the parameters, and the inequalities that describe the region around it.

An analysis is carried out in symbols. Where it needs a sign that is not proved, it takes the one
at the sample and notes the inequality. So its result holds wherever the noted inequalities do, and
the terms that are noted as nonzero are so. The parity of an integer `n` is the sign of `(-1)^n`.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from integrule.algebra.comparison import signs
from integrule.algebra.simplification import factor
from integrule.algebra.table_formulas import is_integer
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
    power,
    sqrt,
    sub,
    terms_of,
)
from integrule.terms.signs import NEGATIVE, NONREAL, NOUGHT, POSITIVE
from integrule.terms.term import (
    ADD,
    CONSTANT,
    INFINITY,
    MINUS_ONE,
    ONE,
    POW,
    ZERO,
    Term,
    number,
    remembered,
    symbol,
)
from integrule.terms.traversal import replace, subterms, symbols_of

# Functions that stop being real, or change their formula, where the argument passes 0, or 1 or -1.
_CHANGES_AT_ZERO = ("log", "Abs", "sign", "Heaviside", "Ci", "Chi")
_CHANGES_AT_ONE = ("asin", "acos", "atanh", "acosh", "asec", "acsc", "acoth")
_OTHER_INTEGERS = (2, 4, 6)


class SpecialSample(Undecided):
    """The term is zero at the integers of the sample, but not at all others."""

    def __init__(self, term: Term) -> None:
        super().__init__("the sample of an integer parameter is a special case")
        self.term = term


@remembered
def has_parameters(term: Term) -> bool:
    return any(not name.has_x and "bound" not in name.facts for name in symbols_of(term))


@remembered
def proved_signs(term: Term) -> int:
    """The possible signs when every parameter is real."""
    real = {name: symbol(name.name, name.facts | {"real"}) for name in symbols_of(term)}
    return signs(replace(term, real))


def parity_of(name: Term) -> Term:
    return power(MINUS_ONE, name)


def _integers_of(term: Term) -> list[Term]:
    return [name for name in symbols_of(term) if "integer" in name.facts]


def _vanishing_factors(term: Term) -> dict[Term, None]:
    bases = [base for base, _ in map(base_and_exponent, factors_of(factor(term)))]
    bases = [base_and_exponent(part)[0] for base in bases for part in factors_of(factor(base))]
    return {base: None for base in bases if has_parameters(base) and proved_signs(base) & NOUGHT}


def _is_square_root(term: Term) -> bool:
    return term.head == POW and term.args[1].q == 2 and has_parameters(term)


class Region:
    """`edges` has the factors of the terms whose signs were taken, be they squares.

    `is_endless` tells that the region is one of infinitely many, such as a period.
    """

    def __init__(self, sample: Mapping[Term, Term], digits: int = DIGITS) -> None:
        self.sample = dict(sample)
        self.point = Point(self.sample, digits)
        self.positive: dict[Term, None] = {}
        self.nonzero: dict[Term, None] = {}
        self.edges: dict[Term, None] = {}
        self.inexact: list[Term] = []
        self.settled: dict[Term, Term] = {}
        self.is_endless = False
        self._has_integers = any("integer" in name.facts for name in sample)
        self._signs: dict[Term, int] = {}
        self._shifted: dict[tuple[Term, int], Point] = {}

    def value(self, term: Term) -> Any:
        return self.point.value(term)

    def has_value(self, term: Term) -> bool:
        try:
            self.value(term)
        except NoValue:
            return False
        return True

    def is_zero(self, term: Term) -> bool:
        """Whether a constant is zero throughout the region, and not by chance at the sample."""
        if term.q or self.value(term):
            return bool(term.q) and not term.p
        if not has_parameters(term):
            return True
        integers = _integers_of(term) if self._has_integers else []
        if not all(self._is_zero_beside(term, n, k) for n in integers for k in _OTHER_INTEGERS):
            return False
        for name in integers:
            if not self._is_zero_beside(term, name, 1):
                self._note_parity(name)
        for part in subterms(term):
            if part.head in ("Abs", "sign", "Heaviside") and self.is_real(part.args[0]):
                self.sign(part.args[0])
        return True

    def _is_zero_beside(self, term: Term, name: Term, step: int) -> bool:
        """Away from zero, because an identity may hold for integers of one sign only."""
        if (name, step) not in self._shifted:
            value = self.sample[name].p
            moved = {**self.sample, name: number(value + (step if value >= 0 else -step))}
            self._shifted[name, step] = Point(moved, self.point.digits)
        try:
            return not self._shifted[name, step].value(term)
        except NoValue:
            return True

    def is_real(self, term: Term) -> bool:
        return bool(term.q) or not self.value(term).imag

    def is_real_throughout(self, term: Term) -> bool:
        """Like `is_real`, and what that takes is noted."""
        self._note_domain(term)
        return self.is_real(term)

    def sign(self, term: Term) -> int:
        """The sign of a real constant. What it takes to have that sign is noted."""
        if term.q:
            return (term.p > 0) - (term.p < 0)
        if term not in self._signs:
            self._signs[term] = self._sign(term)
        return self._signs[term]

    def _sign(self, term: Term) -> int:
        if self._has_integers and (plain := self._with_parities(term)) is not term:
            return self.sign(plain)
        if self.is_zero(term):
            return 0
        if not self.value(term):
            raise SpecialSample(term)
        if not self.is_real(term):
            raise Undecided(f"{term} is not real")
        if has_parameters(term):
            self._note(term)
        return 1 if self.value(term) > 0 else -1

    def note_nonzero(self, term: Term) -> None:
        if not self.value(term):
            raise SpecialSample(term)
        self.nonzero.update(_vanishing_factors(term))

    def with_known_parities(self, term: Term) -> Term:
        """The term with 1 or -1 for `(-1)^n`, if the region has one parity only."""
        parities = [parity_of(name) for name in _integers_of(term)] if self._has_integers else []
        is_known = all(p in self.positive or negated(p) in self.positive for p in parities)
        return self._with_parities(term) if parities and is_known else term

    def _with_parities(self, term: Term) -> Term:
        signs = [p for p in subterms(term) if p.head == POW and p.args[0] is MINUS_ONE]
        signs = [part for part in signs if is_integer(part.args[1])]
        for name in (name for part in signs for name in _integers_of(part)):
            self._note_parity(name)
        return replace(term, {part: ONE if self.value(part) > 0 else MINUS_ONE for part in signs})

    def _note_parity(self, name: Term) -> None:
        if not name.facts & {"even", "odd"}:
            parity = parity_of(name)
            self.positive[negated(parity) if self.sample[name].p % 2 else parity] = None

    def _note_domain(self, term: Term) -> None:
        """The term stays real and smooth as long as these signs stay."""
        for part in subterms(term):
            if not part.args or not has_parameters(z := part.args[0]):
                continue
            if part.head in _CHANGES_AT_ZERO or (part.head == POW and not is_integer(part.args[1])):
                sides = [z]
            else:
                sides = [sub(ONE, z), add(ONE, z)] * (part.head in _CHANGES_AT_ONE)
            for side in filter(self.is_real, sides):
                self.sign(side)

    def compare(self, left: Term, right: Term) -> int:
        """The sign of `left - right`, either of which may be infinite."""
        if left is right:
            return 0
        if is_infinite(left) or is_infinite(right):
            return 1 if left is INFINITY or right is MINUS_INFINITY else -1
        return self.sign(sub(left, right))

    def _note(self, term: Term) -> None:
        self._note_domain(term)
        self.edges.update(_vanishing_factors(term))
        if proved_signs(term) & ~NOUGHT in (POSITIVE, NEGATIVE):
            return
        pairs = [base_and_exponent(part) for part in factors_of(factor(term))]
        for base, exponent in pairs if self._has_integers else ():
            if _integers_of(exponent) and self.is_real(base) and self.value(base) < 0:
                for name in _integers_of(exponent):
                    self._note_parity(name)
        pairs = [(base, exponent) for base, exponent in pairs if has_parameters(base)]
        pairs = pairs if all(self.is_real(base) for base, _ in pairs) else [(term, ONE)]
        for base, exponent in pairs:
            if exponent.q != 1:
                self.sign(base)  # it has factors of its own
            if exponent.q != 1 or exponent.p % 2 == 0:
                continue
            if self._note_without_root(base):
                self.edges.pop(base, None)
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
