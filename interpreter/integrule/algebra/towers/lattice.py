"""Few exponentials of which many are products of whole powers.

`exp(2*x + 1)`, `exp(3*x)` and `exp(x + x^2)` need `exp(x)`, `exp(x^2)` and a constant. The
generators are chosen among the given powers, so that they read as in the question.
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
from integrule.terms.term import ADD, POW, ZERO, E, Term, head_bit, number, remembered
from integrule.terms.traversal import replace, subterms

_MAX_MULTIPLE = 40  # beyond it, a generator of its own is cheaper than the high degree
_ADD_BIT = head_bit(ADD)


class Product(NamedTuple):
    """`constant` times each generator to its count."""

    counts: dict[Term, int]
    constant: Term


def logarithm_of(exponential: Term) -> Term:
    base, exponent = base_and_exponent(exponential)
    return mul(exponent, _by_primes(base) if base.p > 0 else call("log", base))


def _by_primes(value: Term) -> Term:
    pairs = [*prime_powers(value.p), *[(p, -k) for p, k in prime_powers(value.q)]]
    return add(*[mul(number(k), call("log", number(p))) for p, k in pairs])


def with_prime_logarithms(term: Term) -> Term:
    """Beside `6^x`, whose slope is written with `log(2)` and `log(3)`, so is any `log(6)`."""
    parts = list(subterms(term))
    if not any(part.head == POW and part.args[0].q and part.has_x for part in parts):
        return term
    numbers = [part for part in parts if part.head == "log" and part.args[0].p > 0]
    return replace(term, {part: _by_primes(part.args[0]) for part in numbers})


def as_products(exponentials: Iterable[Term]) -> dict[Term, Product]:
    """Either all of them depend on x or none does."""
    ordered = sorted(exponentials, key=lambda term: (term.size, term.key))
    echelon, found = Echelon(), {}
    for term in ordered:
        weights = echelon.add(term, _coordinates(term)[0]) if len(ordered) > 1 else None
        is_small = weights and all(_height(w) <= _MAX_MULTIPLE for w in weights.values())
        found[term] = weights if weights and is_small else {term: Fraction(1)}
    steps = {
        term: lcm(*[w[term].denominator for w in found.values() if term in w]) for term in found
    }
    return {term: _product(term, weights, steps) for term, weights in found.items()}


def _height(value: Fraction) -> int:
    return max(abs(value.numerator), value.denominator)


def _product(term: Term, weights: Vector, steps: dict[Term, int]) -> Product:
    counts, rest = {}, ZERO
    for member, weight in weights.items():
        base, exponent = base_and_exponent(member)
        counts[power(base, div(exponent, number(steps[member])))] = int(weight * steps[member])
        if member is not term:
            rest = add(rest, mul(number(*weight.as_integer_ratio()), _coordinates(member)[1]))
    return Product(counts, power(E, ZERO if term in weights else sub(_coordinates(term)[1], rest)))


@remembered
def _coordinates(exponential: Term) -> tuple[Vector, Term]:
    """The rational multiples of unlike terms in its logarithm, and what is constant beside x."""
    exponent = logarithm_of(exponential)
    if any(part.heads & _ADD_BIT for part in terms_of(exponent)):
        ring = Ring(exponent)
        ratio = ring.of(exponent)
        whole, rest = map(ring.expanded, divmod(ratio.top, ratio.bottom))
        bottom = ring.expanded(ratio.bottom)
        exponent = add(whole, *[div(part, bottom) for part in terms_of(rest)])
    parts = [part for part in terms_of(exponent) if part.has_x or not exponential.has_x]
    vector = {
        without_coefficient(part).key: numeric_coefficient(part).value
        for part in parts
        if part is not ZERO
    }
    return vector, add(ZERO, *[part for part in terms_of(exponent) if part not in parts])
