"""Rational simplification: expanding, cancelling and factoring."""

from __future__ import annotations

from itertools import combinations

from integrule.algebra.ratio import Field, Ratio, raised
from integrule.algebra.ring import Ring, rational_term
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.errors import TooLargeError
from integrule.numerics.balls import generic_value
from integrule.numerics.precision import precision
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power, terms_of
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.quadratics import as_quadratic
from integrule.terms.term import ADD, MUL, ONE, POW, ZERO, I, Term, X, head_bit, number, remembered
from integrule.terms.traversal import subterms

_ADD_BIT = head_bit(ADD)
_MAX_DISTRIBUTED_TERMS = 20_000


def smallest(first: Term, *others: Term) -> Term:
    """The first of the smallest."""
    for other in others:
        if other.size < first.size:
            first = other
    return first


@function
@remembered
def factor(u: Term) -> Term:
    """`u` over one denominator, cancelled and factored over the rationals."""
    if not u.heads & _ADD_BIT:
        return u
    if u.head != ADD and _has_unrelated_factors(u):
        parts = [power(factor(b), e) for b, e in map(base_and_exponent, factors_of(u))]
        product = mul(*parts)
        if not _has_opposite_sums(product):
            return product
    ring = Ring(u)
    ratio = ring.of(u)
    if ring.relations and len(ring.dependent) == 1 and ring.symbols[0] is X:
        ratio = _without_hidden_factors(ring, ratio, u)
    return ring.factored(ratio)


def _without_hidden_factors(ring: Ring, ratio: Ratio, term: Term) -> Ratio:
    """With `I` or a root in the coefficients, FLINT misses common factors: try the written ones."""
    top, bottom = ratio.numerator, ratio.denominator
    for part in subterms(term, only_with_x=True) if bottom.degree > 0 else ():
        if part.head == POW and part.args[1].p < 0 and part.args[1].q == 1:
            known = ring.of(part.args[0]).numerator
            while 0 < known.degree <= top.degree and not (top % known or bottom % known):
                top, bottom = top // known, bottom // known
    return ratio if top.degree == ratio.degree else top / bottom


@remembered
def _has_unrelated_factors(term: Term) -> bool:
    """Whether it is a rational function of names alone, whose factors can be taken one by one."""
    if term.head == POW:
        return term.args[1].q == 1 and _has_unrelated_factors(term.args[0])
    if term.head in (ADD, MUL):
        return all(map(_has_unrelated_factors, term.args))
    return not term.args and term is not I


@precision()
def _has_opposite_sums(product: Term) -> bool:
    """Whether two of its sums might be equal or opposite, although they are written differently."""
    bases = [base_and_exponent(part)[0] for part in factors_of(product)]
    values = [abs(generic_value(base)) for base in bases if base.head == ADD]
    return any(a.overlaps(b) for a, b in combinations(values, 2))


@function
def simplify(u: Term) -> Term:
    """`factor(u)` if that is no larger than `u`, else `u`."""
    if not u.heads & _ADD_BIT:
        return u
    try:
        return smallest(factor(u), u)
    except TooLargeError:
        return u


def simplify_coefficients(term: Term) -> Term:
    """One term for each part that depends on x, with its coefficient simplified."""
    return from_linear_form({part: simplify(c) for part, c in linear_form(term).items()})


@function
def collect(u: Term) -> Term:
    """`u` over one denominator, its numerator expanded and collected by what depends on x."""
    ring = Ring(u)
    ratio = ring.of(u)
    if not any(ratio.bottom.degrees()[index] for index in ring.dependent):
        return ring.collected(ratio)
    return div(ring.collected(ratio.numerator), ring.factored(ratio.denominator))


def multiplied_out(term: Term) -> Term:
    """The term multiplied out, each part over the common denominator."""
    ring = Ring(term)
    ratio = ring.of(term)
    bottom = ring.factored_polynomial(ratio.bottom)
    return add(ZERO, *[div(part, bottom) for part in terms_of(ring.expanded(ratio.top))])


@function
def numerator(u: Term) -> Term:
    """The numerator of `factor(u)`."""
    return mul(factor(u), denominator(u))


@function
def denominator(u: Term) -> Term:
    """The denominator of `factor(u)`; for a rational number, its denominator."""
    parts = [ONE]
    for part in factors_of(factor(u)):
        base, exponent = base_and_exponent(part)
        if part.q:
            parts.append(number(part.q))
        elif exponent.p < 0:
            parts.append(power(base, number(-exponent.p, exponent.q)))
    return mul(*parts)


@function
def expand(u: Term) -> Term:
    """Multiply out the products and positive integer powers of sums that depend on x."""
    if not u.x_heads & _ADD_BIT:
        return u
    if u.head == ADD:
        return add(*map(expand, u.args))
    if u.head == MUL:
        product = ONE
        for part in u.args:
            product = distribute(expand(part), product) if part.has_x else _times(product, part)
        return product
    if u.head == POW and u.args[0].head == ADD and u.args[1].q == 1 and u.args[1].p > 1:
        return _expanded_power(expand(u.args[0]), u.args[1].p)
    return u


def _times(total: Term, part: Term) -> Term:
    return add(*[mul(term, part) for term in terms_of(total)]) if total.has_x else mul(total, part)


def _expanded_power(base: Term, exponent: int) -> Term:
    """FLINT expands a sum of placeholders, so that the terms themselves are not rewritten."""
    parts = terms_of(base)
    total = raised(sum(Field(len(parts)).generators), exponent)
    if len(total) > _MAX_DISTRIBUTED_TERMS:
        raise TooLargeError("a power is too large to expand")
    products = []
    for exponents, count in total.terms():
        powers = [power(p, number(int(k))) for p, k in zip(parts, exponents, strict=True)]
        products.append(mul(rational_term(count), *powers))
    return add(*products)


@function
def distribute(u: Term, v: Term) -> Term:
    """`u*v`, with each term of `u` multiplied by each term of `v`."""
    left, right = (terms_of(side) if side.has_x else (side,) for side in (u, v))
    if len(left) * len(right) > _MAX_DISTRIBUTED_TERMS:
        raise TooLargeError("a product is too large to expand")
    return add(ZERO, *[mul(first, second) for first in left for second in right])


@function
def merge_powers(u: Term) -> Term:
    """In each term of `u`, take into each fractional power the copies of its base beside it.

    `sqrt(2 - 2*x^2)/((x - 1)*(x + 1))` becomes `-2/sqrt(2 - 2*x^2)`.
    """
    return add(*map(_merged_powers, terms_of(u)))


@remembered
def _merged_powers(term: Term) -> Term:
    roots, whole, others = [], [], []
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        if not base.has_x:
            others.append(part)
        elif exponent.q == 1:
            whole.append(part)
        else:
            roots.append(base)
            others.append(part)
    if not roots or not whole or _cannot_divide(roots, whole):
        return term
    rest = mul(*whole)
    ring = Ring(rest, *roots)
    ratio, taken = ring.of(rest), []
    for base in roots:
        ratio, count = _without_copies(ring, ratio, ring.of(base))
        if count:
            taken.append(power(base, number(count)))
    return mul(ring.factored(ratio), *taken, *others) if taken else term


def _cannot_divide(roots: list[Term], whole: list[Term]) -> bool:
    """Whether only sums are under the roots and none beside them, or both are plainly coprime."""
    bases = [base_and_exponent(part)[0] for part in whole]
    sums = [base for base in bases if base.head == ADD]
    if not sums:
        return all(base is X or base.head == ADD for base in roots)
    known = [as_quadratic(base) for base in (*roots, *sums)]
    return len({each.primitive for each in known if each and each.is_irreducible}) == len(known)


def _without_copies(ring: Ring, ratio: Ratio, base: Ratio) -> tuple[Ratio, int]:
    def weight(value: Ratio) -> int:
        degrees = (value.top.degrees(), value.bottom.degrees())
        return sum(int(side[index]) for side in degrees for index in ring.dependent)

    count, step = 0, weight(base)
    for sign in (1, -1):
        while step and ratio and weight(smaller := ratio / base**sign) <= weight(ratio) - step:
            ratio, count = smaller, count + sign
    return ratio, count


@function
def changed(new: Term, old: Term) -> Term:
    """`new`. It does not apply if that is the very same expression as `old`."""
    if new is old:
        raise NotApplicable
    return new
