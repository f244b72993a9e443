"""Splitting in radicals a polynomial that has no factors over the rationals."""

from __future__ import annotations

from math import gcd

from integrule.algebra.comparison import less
from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials.division import (
    as_polynomial,
    coefficient,
    coprime_basis,
)
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring, irreducible_factors
from integrule.algebra.roots import looks_negative, looks_positive, root
from integrule.algebra.simplification import simplify, smallest
from integrule.algebra.structure import at
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import add, div, mul, neg, power, sqrt, sub
from integrule.terms.functions import call
from integrule.terms.term import (
    MINUS_ONE,
    ONE,
    PI,
    TWO,
    ZERO,
    I,
    Term,
    X,
    number,
    remembered,
)
from integrule.terms.traversal import subterms

# For 4*cos(pi/n)^2, the n.
_HALF_TURN_DIVISORS = {ZERO: 2, ONE: 3, TWO: 4, number(3): 6}


@function
def centre(u: Term) -> Term:
    """The mean of the roots of a polynomial."""
    ring, ratio = as_polynomial(u)
    if ratio.degree < 1:
        raise NotApplicable
    leading, second = (ratio.coefficient(ratio.degree - k) for k in (0, 1))
    return ring.factored(-second / (leading * ratio.degree))


@function
def spacing(u: Term) -> Term:
    """The greatest `n` for which a polynomial is one in `x^n`."""
    return number(_spacing(as_polynomial(u)[1]))


def _spacing(polynomial: Ratio) -> int:
    return gcd(*[int(exponents[0]) for exponents in polynomial.top.monoms()])


@function_giving(4)
def difference_of_squares(u: Term) -> tuple[Term, Term, Term, Term]:
    """A constant `s`, polynomials `A, B` and a constant `k`, with `s*u == A^2 - k*B^2`.

    It applies to a quadratic in `x^n`, and to a quartic in it whose resolvent has a rational root.
    Where there is a choice, `k` looks positive.
    """
    ring, ratio = as_polynomial(u)
    half = ratio.degree // 2
    if ratio.degree % 2 == 0 and half and _spacing(ratio) % half == 0:
        return _of_trinomial(half, *[ring.factored(ratio.coefficient(k * half)) for k in range(3)])
    step = ratio.degree // 4
    if ratio.degree % 4 or not step or _spacing(ratio) % step:
        raise NotApplicable
    choices = _of_quartic(ring, [ratio.coefficient(k * step) for k in range(5)])
    square, side, k = max(choices, key=lambda choice: looks_positive(choice[2]))
    scale, variable = ring.factored(ratio.coefficient(4 * step) ** -1), power(X, number(step))
    return scale, at(square, variable), at(side, variable), k


@condition
def complex_roots(u: Term) -> bool:
    """A discriminant is proved negative, or its simplest square root holds `I`."""
    return less(u, ZERO) or I in subterms(root(u, TWO))


def _of_trinomial(n: int, a: Term, b: Term, c: Term) -> tuple[Term, Term, Term, Term]:
    top = power(X, number(n))
    discriminant = simplify(sub(mul(b, b), mul(number(4), a, c)))
    if n % 2 or not (complex_roots(discriminant) or (b is ZERO and looks_negative(discriminant))):
        return mul(number(4), c), add(b, mul(TWO, c, top)), ONE, discriminant
    q = root(div(a, c), TWO)
    return div(ONE, c), add(q, top), power(X, number(n // 2)), simplify(sub(mul(TWO, q), div(b, c)))


def _of_quartic(ring: Ring, coefficients: list[Ratio]) -> list[tuple[Term, Term, Term]]:
    """Ferrari's method: `(x^2 + b*x/2 + y)^2` differs from the quartic by a square, for three y."""
    x, (e, d, c, b) = ring.x, (value / coefficients[4] for value in coefficients[:4])
    resolvent = (b * x - d) ** 2 - (b * b / 4 + x * 2 - c) * (x * x - e) * 4
    choices, irrational = [], None
    for factor, _ in irreducible_factors(resolvent.top)[1]:
        line = ring.whole(factor)
        if line.degree == 1:
            square = x * x + b * x / 2 - line.coefficient(0) / line.coefficient(1)
            gap = square * square - ((((x + b) * x + c) * x + d) * x + e)
            if gap.degree in (0, 2):
                side = gap.derivative() if gap.degree else ring.constant(1)
                side /= side.coefficient(side.degree)
                k = ring.factored(gap.coefficient(gap.degree))
                choices.append((ring.collected(square), ring.collected(side), k))
        elif line.degree == 2:
            irrational = line
    if irrational and not any(looks_positive(choice[2]) for choice in choices):
        choices += _over_quadratic_root(ring, irrational, b, c, d)
    if not choices:
        raise NotApplicable
    return choices


@function
def even_variable(u: Term) -> Term:
    """A quotient `t` of linear terms, in which a quartic is even apart from a denominator."""
    ring, ratio = as_polynomial(u)
    if ratio.degree != 4:
        raise NotApplicable
    found = []
    for square, side, _ in _of_quartic(ring, [ratio.coefficient(k) for k in range(5)]):
        # The roots of this quadratic go to 0 and infinity.
        jacobian = sub(mul(derivative(square), side), mul(square, derivative(side)))
        a, b, c = (coefficient(jacobian, number(k)) for k in range(3))
        spread = simplify(sub(mul(b, b), mul(number(4), a, c)))
        if c is not ZERO and spread is not ZERO and looks_positive(spread):
            ends = [add(b, mul(sign, root(spread, TWO))) for sign in (ONE, MINUS_ONE)]
            found.append(div(*[add(X, simplify(div(end, mul(TWO, c)))) for end in ends]))
    if not found:
        raise NotApplicable
    return smallest(*found)


def _over_quadratic_root(
    ring: Ring, resolvent: Ratio, *coefficients: Ratio
) -> list[tuple[Term, Term, Term]]:
    b, c, d = map(ring.factored, coefficients)
    mean = -resolvent.coefficient(1) / (resolvent.coefficient(2) * 2)
    spread = ring.factored(mean * mean - resolvent.coefficient(0) / resolvent.coefficient(2))
    y = add(ring.factored(mean), root(spread, TWO))
    k = simplify(add(div(mul(b, b), number(4)), mul(TWO, y), neg(c)))
    side = add(X, simplify(div(sub(mul(b, y), d), mul(TWO, k))))
    return [(add(mul(X, X), div(mul(b, X), TWO), y), side, k)] if looks_positive(spread) else []


@function
def linear_factor(u: Term) -> Term:
    """A linear factor of a polynomial: a rational one, or that of a binomial of degree 3."""
    if not linear_factors(u):
        raise NotApplicable
    return linear_factors(u)[0]


@remembered
def linear_factors(polynomial: Term) -> list[Term]:
    ring, ratio = as_polynomial(polynomial)
    found = [ring.as_written(p.top) for p in coprime_basis(ring, ratio) if p.degree == 1]
    if found or ratio.degree != 3 or _spacing(ratio) != 3:
        return found
    a, b = (root(ring.factored(ratio.coefficient(k)), number(3)) for k in (0, 3))
    return [add(a, mul(b, X))]


@function
def quadratic_factor(u: Term) -> Term:
    """An irreducible quadratic factor of a polynomial whose discriminant looks positive."""
    ring, ratio = as_polynomial(u)
    for factor in coprime_basis(ring, ratio):
        a, b, c = (factor.coefficient(k) for k in range(3))
        if factor.degree == 2 and looks_positive(ring.factored(b * b - a * c * 4)):
            return ring.as_written(factor.top)
    raise NotApplicable


@function
def angle_with_cosine(u: Term) -> Term:
    """`acos(u)`, as a fraction of `pi` for the angles of a set square."""
    parts = _HALF_TURN_DIVISORS.get(simplify(mul(number(4), u, u)))
    if parts is None:
        return call("acos", u)
    return mul(PI, number(parts - 1 if less(u, ZERO) else 1, parts))


@function
def cubic_zero(u: Term) -> Term:
    """A zero of a cubic, by the formula of Cardano or of Viete. It is real for real numbers.

    The cubic must lack the term in `x^2`, and its coefficients must be free of radicals.
    """
    ring, ratio = as_polynomial(u)
    if ratio.degree != 3 or ratio.coefficient(2) or ring.relations:
        raise NotApplicable
    third, half = (ratio.coefficient(k) / (ratio.coefficient(3) * n) for k, n in ((1, 3), (0, -2)))
    p, q, gap = map(ring.factored, (third, half, half * half + third**3))
    if less(gap, ZERO):
        radius = sqrt(neg(p))
        angle = angle_with_cosine(div(q, power(radius, number(3))))
        return mul(TWO, radius, call("cos", div(angle, number(3))))
    side = root(add(q, mul(ONE if looks_positive(q) else MINUS_ONE, root(gap, TWO))), number(3))
    return sub(side, div(p, side))
