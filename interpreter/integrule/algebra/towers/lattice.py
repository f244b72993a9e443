"""Few exponents of which many are sums of whole multiples.

`2*x + 1`, `3*x` and `x + x^2` need `x`, `x + x^2` and a constant. The members of the basis are
chosen among the given exponents, so that they read as in the question.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from integrule.algebra.ring import Ring
from integrule.algebra.towers.echelon import Echelon, Vector
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    mul,
    numeric_coefficient,
    power,
    sub,
    terms_of,
    without_coefficient,
)
from integrule.terms.functions import call
from integrule.terms.radicals import prime_powers
from integrule.terms.term import ADD, ZERO, E, Term, head_bit, number, remembered

_MAX_MULTIPLE = 40  # beyond it, a member of its own is cheaper than the high degree
_ADD_BIT = head_bit(ADD)


class Combination(NamedTuple):
    """The sum or the product of `constant` and of each member taken so many times."""

    counts: dict[Term, int]
    constant: Term


def prime_logarithms(value: Term) -> Term:
    """The logarithm of a positive number."""
    pairs = [*prime_powers(value.p), *[(p, -k) for p, k in prime_powers(value.q)]]
    return add(*[mul(number(k), call("log", number(p))) for p, k in pairs])


def logarithm_of(exponential: Term) -> Term:
    base, exponent = base_and_exponent(exponential)
    return mul(exponent, prime_logarithms(base) if base.p > 0 else call("log", base))


def as_sums(angles: Iterable[Term]) -> dict[Term, Combination]:
    found, steps = _related({angle: angle for angle in angles})
    parts = {member: div(member, number(step)) for member, step in steps.items()}
    return {
        angle: Combination({parts[member]: k for member, k in counts.items()}, constant)
        for angle, (counts, constant) in found.items()
    }


def as_products(exponentials: Iterable[Term]) -> dict[Term, Combination]:
    """Either all of them depend on x or none does."""
    found, steps = _related({term: logarithm_of(term) for term in exponentials})
    roots = {}
    for member, step in steps.items():
        base, exponent = base_and_exponent(member)
        roots[member] = power(base, div(exponent, number(step)))
    return {
        term: Combination({roots[member]: k for member, k in counts.items()}, power(E, constant))
        for term, (counts, constant) in found.items()
    }


def _related(exponents: dict[Term, Term]) -> tuple[dict[Term, Combination], dict[Term, int]]:
    """Each exponent, by its name, in those of the members; each of these divided by its step."""
    echelon, weights = Echelon(), {}
    for name in sorted(exponents, key=lambda term: (term.size, term.key)):
        own = echelon.add(name, _coordinates(exponents[name])[0]) if len(exponents) > 1 else None
        is_small = own and all(_height(weight) <= _MAX_MULTIPLE for weight in own.values())
        weights[name] = own if own and is_small else {name: Fraction(1)}
    members = [name for name, own in weights.items() if name in own]
    steps = {m: lcm(*[own[m].denominator for own in weights.values() if m in own]) for m in members}
    found = {name: Combination({name: step}, ZERO) for name, step in steps.items()}
    for name in weights.keys() - steps.keys():
        pairs = weights[name].items()
        taken = [
            mul(number(*w.as_integer_ratio()), _coordinates(exponents[m])[1]) for m, w in pairs
        ]
        constant = sub(_coordinates(exponents[name])[1], add(*taken))
        found[name] = Combination({m: int(w * steps[m]) for m, w in pairs}, constant)
    return {name: found[name] for name in weights}, steps


def _height(value: Fraction) -> int:
    return max(abs(value.numerator), value.denominator)


@remembered
def _coordinates(exponent: Term) -> tuple[Vector, Term]:
    """The rational multiples of unlike terms in it, and what is constant beside x."""
    total = add(*map(_multiplied_out, terms_of(exponent)))
    parts = [part for part in terms_of(total) if part.has_x or not exponent.has_x]
    vector = {
        without_coefficient(part).key: numeric_coefficient(part).value
        for part in parts
        if part is not ZERO
    }
    return vector, add(ZERO, *[part for part in terms_of(total) if part not in parts])


def _multiplied_out(term: Term) -> Term:
    """A polynomial, and the terms of a remainder over the denominator."""
    if not term.heads & _ADD_BIT:
        return term
    ring = Ring(term)
    ratio = ring.of(term)
    whole, rest = map(ring.expanded, divmod(ratio.top, ratio.bottom))
    bottom = ring.expanded(ratio.bottom)
    return add(whole, *[div(part, bottom) for part in terms_of(rest)])
