"""Angles that are rational multiples of pi, as the roots of `x^n + 1` and `x^n - 1` have."""

from __future__ import annotations

from fractions import Fraction

from integrule.algebra.numbers import required_integer, required_number
from integrule.algebra.vocabulary import function
from integrule.terms.arithmetic import add, mul, neg, power, sqrt, sub
from integrule.terms.functions import call
from integrule.terms.term import HALF, ONE, PI, ZERO, Term, X, number

# 4*cos(pi*t)^2, where that is an integer.
_SQUARES = {Fraction(0): 4, Fraction(1, 6): 3, Fraction(1, 4): 2, Fraction(1, 3): 1}


@function
def cos_pi(u: Term) -> Term:
    """`cos(pi*u)` for a rational `u`: a square root if it is one, else with an angle below pi/4."""
    turn = abs((required_number(u).value + 1) % 2 - 1)
    if 2 * turn > 1:
        return neg(cos_pi(number(*(1 - turn).as_integer_ratio())))
    if 2 * turn == 1:
        return ZERO
    if turn in _SQUARES:
        return mul(HALF, sqrt(number(_SQUARES[turn])))
    angle = number(*turn.as_integer_ratio())
    return call("cos", mul(PI, angle)) if 4 * turn < 1 else call("sin", mul(PI, sub(HALF, angle)))


@function
def sin_pi(u: Term) -> Term:
    """`sin(pi*u)` for a rational `u`, in the manner of `cos_pi`."""
    return cos_pi(sub(HALF, u))


@function
def upper_roots(n: Term, sign: Term) -> Term:
    """The sum of `x^k` over the roots `exp(I*pi*k/n)` of `x^n + sign` above the real line."""
    first = 1 if sign is ONE else 2
    return add(ZERO, *[power(X, number(k)) for k in range(first, required_integer(n), 2)])
