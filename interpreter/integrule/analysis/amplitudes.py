"""Other forms of elliptic integrals whose amplitude is on a branch cut, at a pole or infinite.

The cuts of `asin(w)` as an amplitude are where w^2 > 1 and m*w^2 > 1, or n*w^2 > 1. There the last
digit of pi/2 decides which side a numerical library takes, so no value may be left in that form.
"""

from __future__ import annotations

from integrule.algebra.simplification import simplify
from integrule.analysis.region import Region
from integrule.analysis.special_values import special_value
from integrule.numerics.elliptic import INCOMPLETE_ARITIES
from integrule.terms.arithmetic import add, div, mul, sqrt, sub
from integrule.terms.functions import call
from integrule.terms.term import ONE, PI, Term, node, number
from integrule.terms.traversal import subterms, transform
from integrule.text.function_formulas import formula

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
_AT_IMAGINARY_INFINITY = {
    "elliptic_f": "I*elliptic_k(1 - m)",
    "elliptic_e": "I*(elliptic_k(1 - m) - elliptic_e(1 - m))",
    "elliptic_pi": "I*(elliptic_k(1 - m) - n*elliptic_pi(1 - n, 1 - m))/(1 - n)",
}
_BEYOND_ONE = {
    "elliptic_k": "(elliptic_k(1/m) - I*elliptic_k(1 - 1/m))/sqrt(m)",
    "elliptic_e": """sqrt(m)*(elliptic_e(1/m) - (1 - 1/m)*elliptic_k(1/m)
        + I*(elliptic_e(1 - 1/m) - elliptic_k(1 - 1/m)/m))""",
}
_POLE_APART = """elliptic_f(z, m) - elliptic_pi(m/n, z, m)
    + atanh(sqrt((n - 1)*(1 - m/n))*s/(c*sqrt(1 - m*s^2)))/sqrt((n - 1)*(1 - m/n))"""


def is_incomplete(term: Term) -> bool:
    return len(term.args) == INCOMPLETE_ARITIES.get(term.head)


def far_out(term: Term, sign: int, is_turned: bool, side: int = 1) -> Term:
    """As the amplitude tends to `sign*(is_turned*pi + side*I*oo)`. `O(...)` holds the rest."""
    n, angle, m = term.args[0], *term.args[-2:]
    sine, cosine = _sine_and_cosine(angle)
    parts = [mul(number(sign * side), formula(_AT_IMAGINARY_INFINITY[term.head], n=n, m=m))]
    if is_turned:
        parts.append(special_value(call(term.head, *term.args[:-2], mul(number(sign), PI), m)))
    if term.head == "elliptic_e":
        parts.append(formula("-c*sqrt(1 - m*s^2)/s", s=sine, c=cosine, m=m))
    return add(*parts, node("O", (div(ONE, sine),)))


def with_poles_apart(antiderivative: Term, region: Region) -> Term:
    """Equal up to a piecewise constant, with each real pole of the third kind in an `atanh`."""

    def changed(part: Term) -> Term:
        if part.head != "elliptic_pi" or not is_incomplete(part):
            return part
        n, angle, m = part.args
        if n.has_x or m.has_x or not all(_is_positive(sub(n, k), region) for k in (ONE, m)):
            return part
        sine, cosine = _sine_and_cosine(angle)
        return formula(_POLE_APART, n=n, z=angle, m=m, s=sine, c=cosine)

    return transform(antiderivative, changed)


def with_small_parameter(term: Term, region: Region) -> Term:
    """A complete integral of the first or second kind, in its real and imaginary parts."""
    [m] = term.args
    excess = region.value(sub(m, ONE))
    is_beyond = not excess.imag and excess > 0 and _is_positive(sub(m, ONE), region)
    return formula(_BEYOND_ONE[term.head], m=m) if is_beyond else special_value(term)


def _sine_and_cosine(angle: Term) -> list[Term]:
    return [simplify(special_value(call(head, angle))) for head in ("sin", "cos")]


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
    *others, angle, m = term.args
    if not (region.value(angle).real and region.value(angle).imag):
        return False
    sine = call("sin", angle)
    excesses = [region.value(sub(mul(factor, sine, sine), ONE)) for factor in (m, *others)]
    return any(not excess.imag and excess > 0 for excess in excesses)


def has_amplitude_on_cut(value: Term, region: Region) -> bool:
    return any(is_incomplete(part) and _is_on_cut(part, region) for part in subterms(value))


def _is_positive(term: Term, region: Region) -> bool:
    return region.is_real(term) and region.sign(term) > 0
