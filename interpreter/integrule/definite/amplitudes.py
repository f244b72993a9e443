"""Elliptic integrals whose amplitude lies on a branch cut, written with a real amplitude.

The cuts of `asin(w)` as an amplitude are where w^2 > 1 and m*w^2 > 1, or n*w^2 > 1. There the last
digit of pi/2 decides which side a numerical library takes, so no value may be left in that form.
"""

from __future__ import annotations

from integrule.definite.region import Region
from integrule.definite.special_values import formula
from integrule.numerics.elliptic import INCOMPLETE_ARITIES
from integrule.terms.arithmetic import div, mul, sqrt, sub
from integrule.terms.functions import call
from integrule.terms.term import ONE, Term, number
from integrule.terms.traversal import subterms

# With w = 1/(sqrt(m)*s), and the path to w = oo below the real axis.
_FIRST = "elliptic_f(asin(s), m) - I*elliptic_k(1 - m)"
_SECOND = """elliptic_e(asin(s), m) + sqrt(1 - s^2)*sqrt(1 - m*s^2)/s
    - I*(elliptic_k(1 - m) - elliptic_e(1 - m))"""
_THIRD = "elliptic_f(asin(s), m) - elliptic_pi(m/n, asin(s), m) + "
_THIRD_AT_INFINITY = {
    1: "I*(n*elliptic_pi(1 - n, 1 - m) - elliptic_k(1 - m))/(1 - n)",
    -1: """pi*sqrt(n/((1 - n)*(n - m)))/2
        - I*(elliptic_k(1 - m) + n*elliptic_pi((1 - m)/(1 - n), 1 - m)/(1 - n))""",
}


def is_incomplete(term: Term) -> bool:
    return len(term.args) == INCOMPLETE_ARITIES.get(term.head)


def with_reciprocal_sine(term: Term, sign: int, region: Region) -> Term | None:
    """For the amplitude `asin(w)`, where w has this sign and is beyond every singular point."""
    n, angle, m = term.args[0], *term.args[-2:]
    if not _is_positive(m, region):
        return None
    text = _FIRST if term.head == "elliptic_f" else _SECOND
    if term.head == "elliptic_pi":
        if not region.is_real(n) or region.is_zero(mul(n, sub(ONE, n))):
            return None
        text = _THIRD + _THIRD_AT_INFINITY[region.sign(n)]
    s = div(number(sign), mul(sqrt(m), angle.args[0]))
    return mul(number(sign), formula(text, s=s, m=m, n=n))


def off_the_cut(term: Term, region: Region) -> Term:
    """An equal constant with a real amplitude, or the term."""
    angle, m = term.args[-2:]
    if angle.head != "asin":
        return term
    [w] = angle.args
    poles = [n for n in term.args[:-2] if region.value(n).real > 0]
    excesses = [sub(mul(factor, w, w), ONE) for factor in (ONE, m, *poles)]
    values = list(map(region.value, excesses))
    if any(value.imag or value < 0 for value in values) or not values[0]:
        return term
    for excess in excesses:
        region.sign(excess)  # the region notes it
    return with_reciprocal_sine(term, region.sign(w), region) or term


def _is_on_cut(term: Term, region: Region) -> bool:
    sine = call("sin", term.args[-2])
    factors = [ONE, term.args[-1], *term.args[:-2]]
    values = [region.value(sub(mul(factor, sine, sine), ONE)) for factor in factors]
    is_beyond = [not value.imag and value > 0 for value in values]
    return is_beyond[0] and any(is_beyond[1:])


def has_amplitude_on_cut(value: Term, region: Region) -> bool:
    return any(is_incomplete(part) and _is_on_cut(part, region) for part in subterms(value))


def _is_positive(term: Term, region: Region) -> bool:
    return region.is_real(term) and region.sign(term) > 0
