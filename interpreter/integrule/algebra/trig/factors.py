"""Products of powers of functions of one sine or cosine, seen through their factors.

Such a product is, up to a piecewise constant, a product of powers of polynomials in `t`, where `t`
is a sine, a cosine or a reciprocal of one. Those polynomials are written in x.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from integrule.algebra.comparison import as_number
from integrule.algebra.polynomials.linear import at_most_linear
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring, irreducible_factors, rational_term
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify
from integrule.algebra.trig.angles import only_sine
from integrule.algebra.trig.forms import EXPONENTS, sibling, sine_and_cosine
from integrule.algebra.trig.parity import companion, parity, split_by_parity
from integrule.algebra.vocabulary import NotApplicable, function, remembered_if_applicable
from integrule.terms.arithmetic import add, div, mul, power, sub, terms_of
from integrule.terms.functions import TRIGONOMETRIC
from integrule.terms.term import (
    ADD,
    HALF,
    LIST,
    MUL,
    ONE,
    POW,
    TWO,
    ZERO,
    Term,
    X,
    node,
    number,
    remembered,
)

AT_ONE, AT_MINUS_ONE = sub(ONE, X), add(ONE, X)
_RECIPROCALS = {"sin": "csc", "cos": "sec"}


class Factored(NamedTuple):
    """A constant times powers of irreducible polynomials, each in one standard form."""

    constant: Term
    counts: Mapping[Term, int]

    def times(self, other: Factored, count: int = 1) -> Factored:
        counts = dict(self.counts)
        for factor, own in other.counts.items():
            counts[factor] = counts.get(factor, 0) + count * own
        constant = mul(self.constant, power(other.constant, number(count)))
        return Factored(constant, {factor: own for factor, own in counts.items() if own})

    def term(self) -> Term:
        return mul(self.constant, *[power(f, number(n)) for f, n in self.counts.items()])


@remembered
def factored(term: Term) -> Factored:
    """A rational function of x in factors."""
    if not term.has_x or term is X:
        return Factored(ONE, {X: 1}) if term is X else Factored(term, {})
    total = Factored(ONE, {})
    if term.head == MUL:
        for part in term.args:
            total = total.times(factored(part))
        return total
    if term.head == POW and term.args[1].q == 1:
        return total.times(factored(term.args[0]), term.args[1].p)
    ring = Ring.in_x(term)
    ratio = ring.of(term)
    if not ratio:
        raise NotApplicable
    for side, sign in ((ratio.top, 1), (ratio.bottom, -1)):
        content, factors = irreducible_factors(side)
        total = total.times(Factored(rational_term(content), {}), sign)
        for factor, count in factors:
            total = total.times(_standard(ring, ring.whole(factor)), sign * int(count))
    return total


def _standard(ring: Ring, polynomial: Ratio) -> Factored:
    if polynomial.degree == 0:
        return Factored(ring.as_written(polynomial.top), {})
    if polynomial.coefficient(0) and has_minus_sign(ring.factored(polynomial.coefficient(0))):
        return Factored(number(-1), {ring.collected(-polynomial): 1})
    return Factored(ONE, {ring.collected(polynomial): 1})


@remembered
def companion_square(t: Term) -> Factored:
    return factored(split_by_parity(power(companion(t), TWO), t)[0])


def written_in(term: Term, t: Term) -> tuple[Factored, bool]:
    """A rational function of t, and whether the term is that times the companion of t."""
    return _written_in(node(LIST, (term, t)))


@remembered
def _written_in(pair: Term) -> tuple[Factored, bool]:
    term, t = pair.args
    even, odd = split_by_parity(term, t)
    if (even is ZERO) == (odd is ZERO):
        raise NotApplicable
    return (factored(even), False) if odd is ZERO else (factored(odd), True)


def leaves(term: Term, exponent: Term = ONE) -> Iterable[tuple[Term, Term]]:
    """The sums and the functions in a product of powers, however nested, with their exponents."""
    if term.head == MUL:
        for part in term.args:
            yield from leaves(part, exponent)
    elif term.head == POW and not term.args[1].has_x:
        yield from leaves(term.args[0], mul(exponent, term.args[1]))
    elif term.head == ADD or term.head in TRIGONOMETRIC:
        if term.has_x:
            yield term, exponent
    elif term.has_x:
        raise NotApplicable


def exponents(term: Term, t: Term) -> Mapping[Term, Term]:
    """The nonzero exponent of each irreducible polynomial in t."""
    return _exponents(node(LIST, (term, t)))


@remembered
def _exponents(pair: Term) -> Mapping[Term, Term]:
    term, t = pair.args
    found: dict[Term, list[Term]] = {}
    for leaf, exponent in leaves(term):
        rational, odd = written_in(leaf, t)
        shares = [(rational, ONE), (companion_square(t), HALF)] if odd else [(rational, ONE)]
        for product, share in shares:
            for factor, count in product.counts.items():
                scale = mul(share, number(count))
                found.setdefault(factor, []).extend(mul(scale, e) for e in terms_of(exponent))
    totals = {factor: _total(parts) for factor, parts in found.items()}
    return {factor: total for factor, total in totals.items() if total is not ZERO}


def _total(parts: list[Term]) -> Term:
    total = add(*parts)
    return as_number(total) or simplify(total)


@function
@remembered_if_applicable
def main_sine(u: Term) -> Term | None:
    """The sine or the cosine `t` for which `u` is a product of powers of polynomials in `t`.

    Where both would do, it is the one that has a fractional power. It does not apply if a sum
    under a fractional power has factors of a higher degree, or is itself of a higher degree.
    """
    sine, cosine = sine_and_cosine(only_sine(u))
    parts = list(leaves(u))
    sums = [(leaf, exponent) for leaf, exponent in parts if leaf.head == ADD]
    units = [(EXPONENTS[leaf.head[:3]], e) for leaf, e in parts if leaf.head != ADD]
    sines, cosines = (
        _total([ZERO, *[mul(e, number(unit[side])) for unit, e in units]]) for side in (0, 1)
    )

    def merit(own: Term, side: int) -> tuple[int, ...]:
        symmetry = min(
            (abs(sign := parity(leaf)[side]) + (sign > 0) for leaf, _ in sums), default=2
        )
        return symmetry, own.q != 1, own.p % 2, abs(own.p)

    choices = [(merit(sines, 1), sine), (merit(cosines, 0), cosine)]
    (symmetry, *_), t = max(choices, key=lambda choice: choice[0])
    roots = [leaf for leaf, exponent in sums if exponent.q != 1]
    return t if symmetry and all(_is_simple_base(leaf, t) for leaf in roots) else None


def _is_simple_base(base: Term, t: Term) -> bool:
    others = written_in(base, t)[0].counts.keys() - {X}
    return others <= {AT_ONE, AT_MINUS_ONE} or (len(others) == 1 and at_most_linear(*others))


@function
def main_trig(u: Term) -> Term:
    """`main_sine(u)`, or its reciprocal if a power such as `(a + b*sec(z))^m` calls for that.

    The square root of `a + b*sec(z)` does only if `a^2 == b^2`, and a whole power only beside a
    power such as `sec(z)^n`.
    """
    t, parts = main_sine(u), list(leaves(u))
    reciprocal = sibling(_RECIPROCALS[t.head[:3]], t)
    wide = any(leaf is reciprocal and exponent.q not in (1, 2) for leaf, exponent in parts)
    for leaf, exponent in parts:
        if leaf.head == ADD and (wide or exponent.q != 1):
            counts = written_in(leaf, t)[0].counts
            degenerate = counts.keys() & {AT_ONE, AT_MINUS_ONE}
            if counts.get(X, 0) < 0 and (exponent.q != 2 or degenerate):
                return reciprocal
    return t


@function
def log_derivative_in(u: Term, t: Term) -> Term:
    """`(du/dt)/u` with x for `t`, where `u` is a product of powers of functions of `t`."""
    parts = [mul(e, _slope_over(factor)) for factor, e in exponents(u, t).items()]
    return add(ZERO, *parts)


@function
def powers_in(u: Term, t: Term) -> Term:
    """The product `f` of powers of polynomials for which `u/at(f, t)` is piecewise constant."""
    return mul(ONE, *[power(factor, exponent) for factor, exponent in exponents(u, t).items()])


@remembered
def _slope_over(factor: Term) -> Term:
    ring = Ring.in_x(factor)
    return div(ring.collected(ring.of(factor).derivative()), factor)
