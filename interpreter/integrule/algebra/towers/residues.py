"""Algebra at a pole: residues that are the roots of a quadratic, and sums that are constant."""

from __future__ import annotations

from collections.abc import Iterable
from math import lcm

from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.towers.echelon import Echelon, Vector
from integrule.algebra.towers.tower import Tower, common_multiple
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.term import ONE, Term

_MAX_TERMS = 400


def conjugate_poles(tower: Tower, value: Ratio, pole: Polynomial) -> tuple[Ratio, Ratio]:
    """`w` and a constant `k`, so that the pole splits into zeros of `w - sqrt(k)` and its twin."""
    degrees = pole.degrees()
    variables = tower.variables(pole)
    others, rest = divmod(value.bottom, pole)
    if any(degrees[i] % 2 for i in variables) or not rest.is_zero() or (others % pole).is_zero():
        raise NotApplicable
    place = min(variables, key=degrees.__getitem__)
    residue = tower.ratio(value.top, others) / tower.derivative(tower.whole(pole))
    residue = _in_lowest_degrees(tower, residue, pole, place)
    trace, norm = _quadratic(tower, residue, pole, place)
    return residue - trace / 2, trace * trace / 4 - norm


def _in_lowest_degrees(tower: Tower, value: Ratio, pole: Polynomial, place: int) -> Ratio:
    """An equal fraction modulo the pole, of half its degree, by half of Euclid's algorithm."""

    def divided(older: Ratio, newer: Ratio) -> tuple[Ratio, Ratio]:
        if len(older.top) + len(newer.top) > _MAX_TERMS:
            raise NotApplicable
        rest = tower.remainder(older.top, newer.top, place) / older.denominator
        return (older - rest) / newer, rest

    def euclid(start: Ratio, degree: int) -> tuple[Ratio, Ratio]:
        """A remainder of at most this degree, and the multiple of `start` that it is."""
        older, newer = tower.whole(pole), divided(start, tower.whole(pole))[1]
        before, factor = tower.constant(0), tower.constant(1)
        while newer.top.degrees()[place] > degree:
            quotient, rest = divided(older, newer)
            older, newer, before, factor = newer, rest, factor, before - quotient * factor
        if not newer:
            raise NotApplicable
        return newer, factor

    unit, inverse = euclid(value.denominator, 0)
    top, bottom = euclid(value.numerator * inverse / unit, int(pole.degrees()[place]) // 2)
    return top / bottom


def _quadratic(tower: Tower, value: Ratio, pole: Polynomial, place: int) -> tuple[Ratio, Ratio]:
    """Constants with `value^2 - trace*value + norm == 0` modulo the pole."""
    top, bottom = value.top, value.bottom
    parts = map(tower.whole, (top * bottom, -bottom * bottom, top * top))
    first, second, square = _vectors(tower, parts, pole, place)
    echelon = Echelon()
    is_irrational = echelon.add(0, first) is None and echelon.add(1, second) is None
    if not is_irrational or (weights := echelon.weights(square)) is None:
        raise NotApplicable
    return weights.get(0, tower.constant(0)), weights.get(1, tower.constant(0))


def constant_combination(
    tower: Tower, values: dict[Term, Ratio], pole: Polynomial
) -> dict[Term, int]:
    """Whole multiples of the values whose sum is constant at the pole; none if there are none."""
    place = min(tower.variables(pole), key=pole.degrees().__getitem__)
    finite = {ONE: tower.constant(1)} | {t: v for t, v in values.items() if v.bottom % pole != 0}
    echelon = Echelon()
    for name, vector in zip(finite, _vectors(tower, finite.values(), pole, place), strict=True):
        if (weights := echelon.add(name, vector)) is not None:
            numbers = {term: weight.number for term, weight in weights.items() if term is not ONE}
            if all(k is not None and k.height_bits() < 4 for k in numbers.values()):
                scale = lcm(*[int(k.q) for k in numbers.values()])
                return {name: scale} | {term: int(-k * scale) for term, k in numbers.items()}
    return {}


def _vectors(tower: Tower, values: Iterable[Ratio], pole: Polynomial, place: int) -> list[Vector]:
    """Their coefficients, which are linearly related as the values are modulo the pole."""
    values = list(values)
    common = tower.whole(common_multiple(value.bottom for value in values))
    rests = [tower.remainder((value * common).top, pole, place) for value in values]
    common = tower.whole(common_multiple(rest.bottom for rest in rests))
    return [tower.by_monomials((rest * common).top, len(tower.dependent)) for rest in rests]
