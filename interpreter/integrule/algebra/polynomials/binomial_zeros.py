"""The zeros of a binomial `a + b*x^n`: their size, and their angles, which are parts of pi."""

from __future__ import annotations

from fractions import Fraction

from integrule.algebra.comparison import equal
from integrule.algebra.numbers import required_integer, required_number
from integrule.algebra.roots import root
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, div, mul, neg, power, sqrt, sub
from integrule.terms.functions import call
from integrule.terms.term import HALF, MINUS_ONE, ONE, PI, POW, ZERO, Term, X, number
from integrule.terms.traversal import subterms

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


@function_giving(2)
def cube_roots(a: Term, b: Term, u: Term) -> tuple[Term, Term]:
    """`r, s` with `r^3/s^3 == a/b`. A cube root of `a/b` or `-a/b` in `u` is taken for `r`."""
    for part in subterms(u):
        if part.head == POW and part.args[1].q == 3 and not part.has_x:
            for sign in (ONE, neg(ONE)):
                if equal(part.args[0], div(mul(sign, a), b)):
                    return power(part.args[0], number(1, 3)), sign
    return root(a, number(3)), root(b, number(3))


@function
def binomial_fractions(a: Term, b: Term, n: Term) -> Term:
    """`1/(a + b*x^n)` as a sum of `n` fractions with linear denominators, by the roots of unity."""
    count = required_integer(n)
    if count < 1:
        raise NotApplicable
    scale = root(neg(div(b, a)), n)
    turns = [power(MINUS_ONE, number(2 * k, count)) for k in range(count)]
    return add(*[div(ONE, mul(a, n, sub(ONE, mul(turn, scale, X)))) for turn in turns])
