"""The zero of a cubic in a short real form, and functions of a root of a quadratic equation."""

from __future__ import annotations

from integrule.algebra.comparison import less
from integrule.algebra.polynomials.division import as_polynomial
from integrule.algebra.polynomials.radical_factors import angle_with_cosine
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.roots import looks_positive, root
from integrule.algebra.simplification import simplify
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, div, mul, neg, power
from integrule.terms.functions import call
from integrule.terms.term import MINUS_ONE, ONE, TWO, ZERO, Term, number

_THREE = number(3)


@function
def greatest_zero(u: Term) -> Term:
    """A zero of a cubic, by trisecting an angle. For real numbers it is the greatest real one."""
    ring, ratio = as_polynomial(u)
    if ratio.degree != 3:
        raise NotApplicable
    d, c, b = (ratio.coefficient(k) / ratio.coefficient(3) for k in range(3))
    # About the centre, the cubic is t^3 + 3*p*t - 2*q.
    centre = -b / 3
    p, q = map(ring.factored, (c / 3 - centre**2, -(((centre + b) * centre + c) * centre + d) / 2))
    if p is ZERO:
        return add(ring.factored(centre), root(mul(TWO, q), _THREE))
    radius = root(p if looks_positive(p) else neg(p), TWO)
    z = simplify(div(q, power(radius, _THREE)))
    if looks_positive(p):
        third = call("sinh", div(call("asinh", z), _THREE))
    elif less(ONE, z) or less(z, MINUS_ONE):
        sign = ONE if less(ONE, z) else MINUS_ONE
        third = mul(sign, call("cosh", div(call("acosh", mul(sign, z)), _THREE)))
    else:
        third = call("cos", div(angle_with_cosine(z), _THREE))
    return add(ring.factored(centre), mul(TWO, radius, third))


@function_giving(2)
def at_quadratic_root(u: Term, m: Term, n: Term, v: Term) -> tuple[Term, Term]:
    """`f, g` such that `u` at `m + n*sqrt(v)` is `f + g*sqrt(v)`. All are rational functions."""
    ring = Ring.in_x(u, m, n, v)
    ratio, even, odd, square = map(ring.of, (u, m, n, v))

    def value_of(polynomial: Ratio) -> tuple[Ratio, Ratio]:
        f = g = ring.constant(0)
        for k in range(polynomial.degree, -1, -1):
            f, g = f * even + g * odd * square + polynomial.coefficient(k), f * odd + g * even
        return f, g

    (a, b), (c, d) = value_of(ratio.numerator), value_of(ratio.denominator)
    norm = c * c - d * d * square
    return ring.factored((a * c - b * d * square) / norm), ring.factored((b * c - a * d) / norm)
