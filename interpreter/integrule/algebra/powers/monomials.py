"""The powers of x in an expression, and the one power that they are all made of."""

from __future__ import annotations

import math
from collections.abc import Iterator

from integrule.algebra.comparison import as_number
from integrule.algebra.numbers import gcd
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify
from integrule.algebra.vocabulary import (
    NotApplicable,
    function,
    function_giving,
    remembered_if_applicable,
)
from integrule.terms.arithmetic import (
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    power,
    product_of,
)
from integrule.terms.term import ONE, POW, ZERO, Term, X, remembered


@function_giving(2)
def split_monomial(u: Term) -> tuple[Term, Term]:
    """`m, v` with `u == x^m*v`, where no factor of `v` is a power of x. `m` may be 0."""
    for part in factors_of(u):
        base, exponent = base_and_exponent(part)
        if base is X and not exponent.has_x:
            return exponent, product_of(tuple([f for f in factors_of(u) if f is not part]))
    return ZERO, u


@function
@remembered_if_applicable
def power_step(u: Term) -> Term | None:
    """The greatest `k` for which `u` is written in whole powers of `x^k`: 2 for `x^4/(1 + x^6)`.

    It is negative if every power of x inside a sum or a function is. It does not apply if there
    is no such `k`, as for `x^m + x^n`.
    """
    outer, rest = split_monomial(u)
    inner = _exponents(rest)
    if not inner:
        return None
    if all([e.q for e in (outer, *inner)]):
        step = gcd(outer, *inner)
        return step if any([e.p > 0 for e in inner]) else neg(step)
    unit = inner[0]
    counts = [as_number(div(exponent, unit)) for exponent in (outer, *inner)]
    exact = [count for count in counts if count is not None]
    if len(exact) < len(counts):
        return None
    step = simplify(mul(unit, gcd(*exact)))
    return step if has_minus_sign(step) == all(map(has_minus_sign, inner)) else neg(step)


def lacks_power_step(term: Term) -> bool:
    """Whether `x*term` has only whole powers of x, and is plainly no function of one of them."""
    outer = ZERO
    inner: list[Term] = []
    for part in factors_of(term):
        if part is X or (part.head == POW and part.args[0] is X):
            outer = ONE if part is X else part.args[1]
        elif part.has_x:
            inner += _exponents(part)
    whole = [exponent.p for exponent in (outer, *inner) if exponent.q == 1]
    if not inner or len(whole) <= len(inner):
        return False
    return math.gcd(outer.p + 1, *whole[1:]) == 1 and max(whole[1:]) > 0


@remembered
def _exponents(term: Term) -> tuple[Term, ...]:
    if term is X:
        return (ONE,)
    if term.head == POW and term.args[0] is X and not term.args[1].has_x:
        return (term.args[1],)
    return tuple(dict.fromkeys(e for arg in term.args if arg.has_x for e in _exponents(arg)))


@function
def common_exponent(u: Term) -> Term:
    """Like `power_step`, but a symbolic `k` is a positive multiple of the first inner exponent.

    So it may be `-n` where `x^n` and `x^(-n)` both occur.
    """
    outer = [e for b, e in map(base_and_exponent, factors_of(u)) if b is X and not e.has_x]
    inner = list(_exponents_of_x(div(u, mul(ONE, *[power(X, e) for e in outer]))))
    if not inner:
        raise NotApplicable
    if all(exponent.q for exponent in inner):
        unit = neg(ONE) if all(exponent.p < 0 for exponent in inner) else ONE
    else:
        unit = inner[0]
    return mul(unit, gcd(ZERO, *[div(exponent, unit) for exponent in inner + outer]))


def _exponents_of_x(term: Term) -> Iterator[Term]:
    base, exponent = base_and_exponent(term)
    if base is X and not exponent.has_x:
        yield exponent
    elif term.has_x:
        for arg in term.args:
            yield from _exponents_of_x(arg)
