"""Squares and cubes that differ from a polynomial only at the poles of a given fraction."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from integrule.algebra.numbers import required_integer
from integrule.algebra.polynomials.equations import constant_combination
from integrule.algebra.polynomials.radical_factors import linear_factors
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import base_and_exponent, div, power
from integrule.terms.term import MUL, SYMBOL, Term, number, symbol
from integrule.terms.traversal import replace, subterms


@function_giving(4)
def osculating_power(u: Term, v: Term, n: Term) -> tuple[Term, Term, Term, Term]:
    """A polynomial `S` and constants `k, a, b` with `u == a*(S'*v - S*v'/n)/(v - k*S^n) + b`.

    `u` is a rational function and `v` a polynomial. Only `S` of degree 2 or less is sought.
    """
    forth, back = _root_as_name(u)
    found = _osculating_power(replace(u, forth), replace(v, forth), required_integer(n))
    side, k, a, b = (replace(part, back) for part in found)
    return side, k, a, b


def _root_as_name(term: Term) -> tuple[dict[Term, Term], dict[Term, Term]]:
    """A ring does not know the cube of `(b/a)^(1/3)`. It does if b is written by that root."""
    for part in subterms(term):
        base, exponent = base_and_exponent(part)
        if base.head == MUL and not base.has_x and exponent.p == 1 and exponent.q > 1:
            for name in base.args:
                if name.head == SYMBOL and name not in subterms(rest := div(base, name)):
                    new = symbol("(root)")
                    return {part: new, name: div(power(new, number(exponent.q)), rest)}, {new: part}
    return {}, {}


def _osculating_power(u: Term, v: Term, n: int) -> tuple[Term, Term, Term, Term]:
    lines = linear_factors(v)
    ring = Ring.in_x(u, v, *lines)
    target, radicand = ring.of(u), ring.of(v)
    poles = target.denominator
    if not 0 < poles.degree <= 4 or target.degree > poles.degree + 1:
        raise NotApplicable
    for side in _candidates(ring, radicand, poles, [ring.of(line) for line in lines], n):
        with suppress(NotApplicable, ZeroDivisionError):
            k = radicand * (side**n).inverse_modulo(poles) % poles
            if k.degree == 0:
                top = side.derivative() * radicand - side * radicand.derivative() / n
                bottom = radicand - k * side**n
                a, b = constant_combination(target.numerator * bottom, top * poles, bottom * poles)
                return ring.factored(side), ring.factored(k), ring.factored(a), ring.factored(b)
    raise NotApplicable


def _candidates(
    ring: Ring, radicand: Ratio, poles: Ratio, lines: list[Ratio], n: int
) -> Iterator[Ratio]:
    """Factors of the radicand, alone and times Taylor polynomials of its root at a single pole."""
    one = ring.constant(1)
    yield from (ring.x, *lines)
    if n == poles.degree == 2 and poles.coefficient(0):
        k = radicand * (ring.x**2).inverse_modulo(poles) % poles
        if k.degree == 0:
            gap = (radicand - k * ring.x**2) // poles
            yield (
                ring.x + poles * (gap * (k * ring.x * 2).inverse_modulo(poles) % poles)
            ).numerator
    if poles.degree != 1 or not radicand % poles:
        return
    step = poles / poles.coefficient(1)
    rate, bend = (
        p % poles / (radicand % poles)
        for p in (radicand.derivative(), radicand.derivative().derivative())
    )
    tangent = one + step * rate / n
    yield tangent.numerator
    if n != 2:
        return
    yield (tangent + step * step * (bend / 4 - rate * rate / 8)).numerator
    for line in lines:
        yield (line * (tangent - step * line.derivative() / (line % poles))).numerator
