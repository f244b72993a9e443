"""Products of powers of functions of one sine or cosine, seen through their factors.

Such a product is, up to a piecewise constant, a product of powers of polynomials in `t`, where `t`
is a sine, a cosine or a reciprocal of one. Those polynomials are written in x.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from integrule.algebra.change_of_variable import split_by_parity
from integrule.algebra.comparison import as_number
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring, irreducible_factors, rational_term
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify, smallest
from integrule.algebra.structure import at
from integrule.algebra.trig_forms import EXPONENTS, sine_and_cosine
from integrule.algebra.trig_variables import only_sine, parity, rate_of
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    power,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.functions import TRIGONOMETRIC, call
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
_SQUARE = power(X, TWO)
_BRACKET_SLACK = 20
_OF_SINE = ("sin", "csc")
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


def is_linear(factor: Term) -> bool:
    return all(split_constant(part)[1] in (ONE, X) for part in terms_of(factor))


def companion(t: Term) -> Term:
    """The `w` of `split_by_parity`."""
    return sine_and_cosine(t)[t.head[:3] in ("sin", "csc", "tan")]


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
def main_sine(u: Term) -> Term:
    """The sine or the cosine `t` for which `u` is a product of powers of polynomials in `t`.

    Where both would do, it is the one that has a fractional power. It does not apply if a sum
    under a fractional power has factors of a higher degree, or is itself of a higher degree.
    """
    found = _main_sine(u)
    if found is None:
        raise NotApplicable
    return found


@remembered
def _main_sine(term: Term) -> Term | None:
    sine, cosine = sine_and_cosine(only_sine(term))
    parts = list(leaves(term))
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
    return others <= {AT_ONE, AT_MINUS_ONE} or (len(others) == 1 and is_linear(*others))


@function
def main_trig(u: Term) -> Term:
    """`main_sine(u)`, or its reciprocal if a power such as `(a + b*sec(z))^m` calls for that.

    The square root of `a + b*sec(z)` does only if `a^2 == b^2`.
    """
    t = main_sine(u)
    for leaf, exponent in leaves(u):
        if leaf.head == ADD and exponent.q != 1:
            counts = written_in(leaf, t)[0].counts
            if counts.get(X, 0) < 0 and (exponent.q != 2 or counts.keys() & {AT_ONE, AT_MINUS_ONE}):
                return call(_RECIPROCALS[t.head[:3]] + t.head[3:], *t.args)
    return t


@function
def trig_derivative(t: Term) -> Term:
    """The derivative of a trigonometric or hyperbolic function with respect to its argument."""
    if t.head not in TRIGONOMETRIC:
        raise NotApplicable
    return rate_of(t)


@function
def log_derivative_in(u: Term, t: Term) -> Term:
    """`(du/dt)/u` with x for `t`, where `u` is a product of powers of functions of `t`."""
    parts = [mul(e, _slope_over(factor)) for factor, e in exponents(u, t).items()]
    return add(ZERO, *parts)


@remembered
def _slope_over(factor: Term) -> Term:
    ring = Ring.in_x(factor)
    return div(ring.collected(ring.of(factor).derivative()), factor)


def whole_and_fractional(term: Term) -> tuple[Term, Term]:
    parts = factors_of(term)
    roots = [p for p in parts if p.has_x and base_and_exponent(p)[1].q != 1]
    return mul(ONE, *[p for p in parts if p not in roots]), mul(ONE, *roots)


@function_giving(2)
def split_trig_rational(u: Term, t: Term) -> tuple[Term, Term]:
    """A rational function `r` of x, and the `h` without such factors, with `u == at(r, t)*h`."""
    whole, roots = whole_and_fractional(u)
    rational, odd = written_in(whole, t)
    return rational.term(), mul(roots, companion(t)) if odd else roots


@function
def times_powers(r: Term, h: Term, t: Term) -> Term:
    """`at(r, t)*h`, term by term, each power in `h` taking in the copies of its base."""
    parts = [split_constant(part) for part in terms_of(r)]
    # A sum loses the brackets of a term like 2*(1 + x), which may be a copy of a base.
    low = [(c, part) for c, part in parts if part in (ONE, X, _SQUARE)]
    total = add(ZERO, *[mul(c, part) for c, part in low])
    if len(low) > 1 and total.size < h.size + _BRACKET_SLACK:
        if factored(total).counts.keys() <= exponents(h, t).keys():
            parts = [(ONE, total), *[pair for pair in parts if pair not in low]]
    return add(*[mul(c, _merged(node(LIST, (part, h, t)))) for c, part in parts])


@function
def merge_trig_powers(u: Term) -> Term:
    """A product of powers of functions of one sine, each power taking in the copies of its base."""
    return _merged(node(LIST, (ONE, u, main_sine(u)))) if u.has_x else u


@remembered
def _merged(parts: Term) -> Term:
    r, h, t = parts.args
    whole, roots = whole_and_fractional(h)
    rational, odd = written_in(whole, t)
    rational = rational.times(factored(r))
    square = companion_square(t)
    ends = [rational.counts.get(factor, 0) for factor in square.counts if factor is not X]
    choices = [
        _absorbed(rational.times(square, -count), odd + 2 * count, roots, t)
        for count in dict.fromkeys((0, *ends))
    ]
    return smallest(*choices)


def _absorbed(rational: Factored, companions: int, roots: Term, t: Term) -> Term:
    powers = []
    # Sums come first, because a copy of one may leave a power of t.
    for part in sorted(factors_of(roots), key=lambda p: base_and_exponent(p)[0].head != ADD):
        base, exponent = base_and_exponent(part)
        unit, count, turn = split_constant(base)[1], 0, 0
        if unit.head in TRIGONOMETRIC:
            copy, turn = written_in(base, t)[0], EXPONENTS[unit.head[:3]][t.head[:3] in _OF_SINE]
            if turn < 0:
                copy = copy.times(companion_square(t))
            count = companions * turn if turn else rational.counts.get(X, 0) * copy.counts[X]
        elif unit.head == ADD and not written_in(base, t)[1]:
            copy = written_in(base, t)[0]
            own = [int(rational.counts.get(f, 0) / n) for f, n in copy.counts.items() if f is not X]
            count = min(own, key=abs, default=0)
        if count:
            rational, companions = rational.times(copy, -count), companions - count * turn
        powers.append(power(base, add(exponent, number(count))))
    return mul(at(rational.term(), t), power(companion(t), number(companions)), *powers)


@function
def in_powers_of_base(u: Term) -> Term:
    """`u` with its polynomial factor spread over powers of the first sum that is under a root.

    One factor `main_trig(u)` stays if that is a secant or a cosecant. It does not apply if there is
    nothing to spread.
    """
    t = main_trig(u)
    rational, roots = split_trig_rational(u, t)
    kept = X if t.head[:3] in _RECIPROCALS.values() else ONE
    sums = [leaf for leaf, exponent in leaves(roots) if leaf.head == ADD]
    bases = [f for leaf in sums for f in written_in(leaf, t)[0].counts if f is not X]
    if not bases:
        raise NotApplicable
    ring = Ring.in_x(rational, bases[0])
    rest, base = ring.of(div(rational, kept)), ring.of(bases[0])
    if not rest.is_polynomial or rest.degree < 1 or base.degree != 1:
        raise NotApplicable
    parts: list[Term] = []
    while rest:
        part = _merged(node(LIST, (mul(kept, power(bases[0], number(len(parts)))), roots, t)))
        parts.append(mul(ring.factored(rest % base), part))
        rest //= base
    return add(*parts)
