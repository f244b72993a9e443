"""The powers of x in an expression, and the one power that they are all made of."""

from __future__ import annotations

from math import gcd, lcm

from integrule.algebra.comparison import as_number
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import base_and_exponent, div, factors_of, mul, neg, power
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ADD, ONE, POW, ZERO, Term, X, number, remembered


@function_giving(2)
def split_monomial(u: Term) -> tuple[Term, Term]:
    """`m, v` with `u == x^m*v`, where no factor of `v` is a power of x. `m` may be 0."""
    for part in factors_of(u):
        base, exponent = base_and_exponent(part)
        if base is X and not exponent.has_x:
            return exponent, div(u, part)
    return ZERO, u


@function
def power_step(u: Term) -> Term:
    """The greatest `k` for which `u` is written in whole powers of `x^k`: 2 for `x^4/(1 + x^6)`.

    It is negative if every power of x inside a sum or a function is. It does not apply if there
    is no such `k`, as for `x^m + x^n`.
    """
    step = _power_step(u)
    if step is None:
        raise NotApplicable
    return step


@remembered
def _power_step(term: Term) -> Term | None:
    outer, rest = split_monomial(term)
    inner = _exponents(rest)
    if not inner or (ONE in inner and all(e.q == 1 for e in (outer, *inner))):
        return ONE if inner else None
    unit = inner[0]
    counts = [as_number(div(exponent, unit)) for exponent in (outer, *inner)]
    exact = [count for count in counts if count is not None]
    if len(exact) < len(counts):
        return None
    step = simplify(mul(unit, number(gcd(*[c.p for c in exact]), lcm(*[c.q for c in exact]))))
    return step if has_minus_sign(step) == all(map(has_minus_sign, inner)) else neg(step)


@remembered
def _exponents(term: Term) -> tuple[Term, ...]:
    if term is X:
        return (ONE,)
    if term.head == POW and term.args[0] is X and not term.args[1].has_x:
        return (term.args[1],)
    return tuple(dict.fromkeys(e for arg in term.args if arg.has_x for e in _exponents(arg)))


@function
def highest_exponent(u: Term) -> Term:
    """The greatest integer exponent of a factor of `u` that depends on x, or else 0."""
    exponents = [base_and_exponent(part)[1] for part in factors_of(u) if part.has_x]
    return number(max([0, *[exponent.p for exponent in exponents if exponent.q == 1]]))


@function
def simplify_bases(u: Term) -> Term:
    """`u` with the base of each factor simplified on its own, as after a substitution."""
    powers = map(base_and_exponent, factors_of(u))
    return mul(*[power(_simplest(base), exponent) for base, exponent in powers])


def _simplest(base: Term) -> Term:
    if base.head != ADD or not base.has_x:
        return base
    return from_linear_form({part: simplify(c) for part, c in linear_form(base).items()})
