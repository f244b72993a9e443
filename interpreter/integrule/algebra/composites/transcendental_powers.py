"""A power of a sum that mixes x with functions of x, and values at the zeros of such a sum."""

from __future__ import annotations

from math import floor

from integrule.algebra.ratio import Polynomial
from integrule.algebra.ring import Ring
from integrule.algebra.structure import algebraic
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.algebra.waves.arguments import only_in_arguments
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, power, terms_of
from integrule.terms.term import ADD, Term

_MAX_SIZE = 150


@function_giving(3)
def split_transcendental_power(u: Term) -> tuple[Term, Term, Term]:
    """`N, v, p` with `u == N*v^p`, where `v` is a logarithm, or a sum of x and functions of x.

    `p` is negative or not an integer, and the least exponent that `v` has in the terms of `u`.
    """
    powers: dict[Term, list[Term]] = {}
    for term in terms_of(u) if u.size <= _MAX_SIZE else ():
        for base, exponent in map(base_and_exponent, factors_of(term)):
            if _is_mixed(base) and not exponent.has_x and (exponent.q != 1 or exponent.p < -1):
                powers.setdefault(base, []).append(exponent)
    if len(powers) != 1:
        raise NotApplicable
    [(base, exponents)] = powers.items()
    least = min(exponents, key=lambda e: floor(first.value) if (first := terms_of(e)[0]).q else 0)
    return add(*[div(term, power(base, least)) for term in terms_of(u)]), base, least


def _is_mixed(term: Term) -> bool:
    if term.head == ADD:
        return not algebraic(term) and not only_in_arguments(term)
    return term.head == "log" and term.has_x


@function
def where_zero(u: Term, v: Term) -> Term:
    """`u` where `v` is 0: that equation is solved for a function of x in which it is linear."""
    ring = Ring(u, v)
    ratio, equation = ring.of(u), ring.of(v).top
    for index in reversed(ring.dependent):
        if equation.degrees()[index] == 1 and not algebraic(ring.symbols[index]):
            weight = equation.derivative(index)
            value = ring.ratio(weight * ring.generators[index] - equation, weight)
            top, bottom = (
                sum(
                    (ring.whole(c) * value**k for k, c in _by_degree(side, index)), ring.constant(0)
                )
                for side in (ratio.top, ratio.bottom)
            )
            if bottom:
                return ring.factored(top / bottom)
    raise NotApplicable


def _by_degree(polynomial: Polynomial, index: int) -> list[tuple[int, Polynomial]]:
    parts = []
    for degree in range(int(polynomial.degrees()[index]) + 1):
        parts.append((degree, polynomial.subs({index: 0})))
        polynomial = polynomial.derivative(index) / (degree + 1)
    return parts
