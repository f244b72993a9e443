"""Fractions with fewer terms, by the laws of roots and cosines that a tower keeps apart."""

from __future__ import annotations

from collections.abc import Iterator

from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.ring import irreducible_factors
from integrule.algebra.towers.kernels import sine_of
from integrule.algebra.towers.tower import Tower

_MAX_TERMS = 400


def without_roots_below(tower: Tower, value: Ratio) -> Ratio:
    """With no root as a factor of the denominator, as the slopes have none."""
    for place in tower.algebraic:
        part, shared = tower.parts[place], value.bottom.term_content()
        if part.kind == "root" and (count := int(shared.degrees()[place])):
            rest = tower.generators[place] ** (-count % part.degree)
            root_power = tower.generators[place] ** count
            bottom = value.bottom / root_power * tower.lawful(root_power * rest)
            value = tower.ratio(value.top * rest, bottom)
    return value


def fewest_terms(tower: Tower, value: Ratio) -> Ratio:
    while tower.algebraic and _weight(value) < _MAX_TERMS:
        best = min(_equal_forms(tower, value), key=_weight, default=value)
        if _weight(best) >= _weight(value):
            break
        value = best
    return value


def _weight(value: Ratio) -> int:
    sides = [side for side in (value.top, value.bottom) if not side.is_constant()]
    return sum(len(factor) + 1 for side in sides for factor, _ in irreducible_factors(side)[1])


def _equal_forms(tower: Tower, value: Ratio) -> Iterator[Ratio]:
    top, bottom = value.top, value.bottom
    for place in tower.algebraic:
        part, own = tower.parts[place], tower.generators[place]
        if part.kind == "cos":
            sine = tower.generator(sine_of(part.term)).top
            square = own**2 - 1 if part.term.head == "cosh" else 1 - own**2
            yield tower.ratio(_with_square(top, sine, square), bottom)
        if top.degrees()[place] > 0:
            yield tower.ratio(tower.lawful(top * own), bottom * own)
    for factor, _ in irreducible_factors(bottom)[1] if not bottom.is_constant() else ():
        multiplier, norm = _norm(tower, factor)
        if not multiplier.is_one() and not norm.is_zero():
            yield tower.ratio(tower.lawful(top * multiplier), bottom / factor * norm)


def _with_square(polynomial: Polynomial, generator: Polynomial, square: Polynomial) -> Polynomial:
    high, low = divmod(polynomial, generator**2)
    return low if high.is_zero() else low + square * _with_square(high, generator, square)


def _norm(tower: Tower, polynomial: Polynomial) -> tuple[Polynomial, Polynomial]:
    """A multiplier, and the product, which has no square roots and no cosines."""
    multiplier, norm = tower.one, tower.lawful(polynomial)
    for place in tower.algebraic:
        if tower.parts[place].degree == 2 and norm.degrees()[place] > 0 and len(norm) < _MAX_TERMS:
            conjugate = norm - 2 * tower.generators[place] * norm.derivative(place)
            multiplier, norm = tower.lawful(multiplier * conjugate), tower.lawful(norm * conjugate)
    return multiplier, norm
