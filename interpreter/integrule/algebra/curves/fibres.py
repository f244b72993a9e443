"""The search, modulo a prime, for a rational function T(x) through which a differential factors.

If `u*dx == f(T)*dT`, the places fall into fibres of T. Where `f*dT` has the order b, a place that
T takes e times has the order `e*(b + 1) - 1`. So within a fibre the multiplicities are in
proportion to the orders plus one, or, at simple poles, to the residues. That leaves few candidates
for a fibre, and a quotient G of two true ones is a function of T. So is `(u/G')^n`, and by Lüroth's
theorem these two have a greatest common inner function, whose fibres are those that they share.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, islice
from math import gcd, lcm, prod
from typing import Any, NamedTuple, TypeAlias

from integrule.algebra.curves.differential import UNIT, Differential, Image, multiplicity
from integrule.terms.clock import check_deadline

# The index of each place, with its multiplicity.
Fibre: TypeAlias = dict[int, int]

_POINTS = (1_234_567_891, 9_876_543_211)  # as good as random
_MAX_QUOTIENT_DEGREE = 48
_MAX_CANDIDATES = 600
_SMALL_RATIOS = sorted({Fraction(p, q) for p in range(1, 9) for q in range(1, 9)})


class Pencil(NamedTuple):
    """Two fibres of T, and two products of places whose quotient is a function of T."""

    first: Image
    second: Image
    above: Fibre
    below: Fibre

    @property
    def degree(self) -> int:
        return int(self.first.degree())

    def fibre_through(self, point: int) -> Image:
        return self.first * self.second(point) - self.second * self.first(point)


def rationalising_pencils(form: Differential) -> Iterator[Pencil]:
    """The functions T that leave two branch points, each once."""
    seen = set()
    quotients = [*islice(_quotients(form), _MAX_CANDIDATES)]
    for degree, above, below in sorted(quotients, key=lambda quotient: quotient[0]):
        check_deadline()
        top, bottom = (
            prod([form.places[k].image ** count for k, count in side.items()], start=UNIT)
            for side in (above, below)
        )
        # Both fibres may be ramified throughout, which their proportions do not show.
        for times in range(1, min(4, _MAX_QUOTIENT_DEGREE // degree) + 1):
            first = _shared_fibre(form, top**times, bottom**times, _POINTS[0])
            if first.degree() > 1 and (key := int(first(_POINTS[1]))) not in seen:
                seen.add(key)
                second = _shared_fibre(form, top**times, bottom**times, _POINTS[1])
                sides = [{k: count * times for k, count in side.items()} for side in (above, below)]
                pencil = Pencil(first, second, *sides)
                if _branch_points(form, pencil) == 2:
                    yield pencil
            if times == 1 and first.degree() < degree:
                break


def _quotients(form: Differential) -> Iterator[tuple[int, Fibre, Fibre]]:
    """Pairs of candidate fibres, raised to one degree, which comes first.

    Every point of a fibre of poles is a place, so poles are tried before branch points.
    """
    places = form.places
    poles = sorted(
        (k for k, p in enumerate(places) if p.order <= -1), key=lambda k: places[k].order
    )
    kin = {k: kin_of(form, k) for k in poles}
    poles.sort(key=lambda k: len(kin[k]))
    rest = {k: place.order + 1 for k, place in enumerate(places) if place.order > -1}
    for above in _fibres(kin[poles[0]], poles[0]):
        other = next((k for k in poles if k not in above), None)
        if other is None:
            anchors = list(rest)
            choices = [
                ({j: weight for j, weight in rest.items() if j not in anchors[:at]}, k)
                for at, k in enumerate(anchors)
            ]
        else:
            choices = [({k: weight for k, weight in kin[other].items() if k not in above}, other)]
        for below in (fibre for choice in choices for fibre in _fibres(*choice)):
            m, n = (sum(places[k].degree * e for k, e in side.items()) for side in (above, below))
            if (degree := lcm(m, n)) <= _MAX_QUOTIENT_DEGREE:
                top = {k: e * degree // m for k, e in above.items()}
                yield degree, top, {k: e * degree // n for k, e in below.items()}


def _fibres(weights: dict[int, Fraction], member: int) -> Iterator[Fibre]:
    """Each set of places that has this member, with whole multiplicities in these proportions."""
    scale = lcm(*[weight.denominator for weight in weights.values()])
    whole = {
        k: abs(weight.numerator) * scale // weight.denominator for k, weight in weights.items()
    }
    others = [k for k in weights if k != member]
    for count in range(len(others) + 1):
        for chosen in combinations(others, count):
            common = gcd(whole[member], *[whole[k] for k in chosen])
            yield {k: whole[k] // common for k in (member, *chosen)}


def kin_of(form: Differential, pole: int) -> dict[int, Fraction]:
    """The poles that may share a fibre with this one, and their proportions."""
    places = form.places
    if places[pole].order < -1:
        return {k: place.order + 1 for k, place in enumerate(places) if place.order < -1}
    found = {pole: Fraction(1)}
    for k, place in enumerate(places):
        if place.order == -1 and k != pole and (ratio := residue_ratio(form, k, pole)):
            found[k] = ratio
    return found


def residue_ratio(form: Differential, first: int, second: int) -> Fraction | None:
    """The ratio of the residues at two simple poles, up to roots of unity, if it is simple."""
    m, n = form.places[first].degree, form.places[second].degree
    left, right = _residue_norm(form, first) ** n, _residue_norm(form, second) ** m
    one, count = UNIT[0], form.index * m * n
    for ratio in _SMALL_RATIOS:
        if left * (one * ratio.denominator) ** count == right * (one * ratio.numerator) ** count:
            return ratio
    return None


def _residue_norm(form: Differential, pole: int) -> Any:
    """The product of the nth powers of the residues at the points of a place."""
    place, (top, bottom) = form.places[pole], form.power_image
    if place.is_infinite:
        return top.leading_coefficient() / bottom.leading_coefficient() * (-1) ** form.index
    bottom = bottom // place.image**form.index * place.image.derivative() ** form.index
    monic = place.image / place.image.leading_coefficient()
    return UNIT[0] * monic.resultant(top) / monic.resultant(bottom)


def _shared_fibre(form: Differential, top: Image, bottom: Image, point: int) -> Image:
    """The points where both `top/bottom` and `(u/(top/bottom)')^n` are as at this point."""
    fibre = top * bottom(point) - bottom * top(point)
    above, below = form.power_image
    above, below = above * bottom**form.index, below * fibre.derivative() ** form.index
    return fibre.gcd(above * below(point) - below * above(point))


def _branch_points(form: Differential, pencil: Pencil) -> Fraction:
    """How many `f*dT` has."""
    critical = pencil.first.derivative() * pencil.second - pencil.first * pencil.second.derivative()
    at_infinity, total = 2 * pencil.degree - 2 - critical.degree(), 0
    for place in form.places:
        count, critical = (
            (at_infinity, critical) if place.is_infinite else multiplicity(place.image, critical)
        )
        if (place.order + 1) % (count + 1):
            total += place.degree * (count + 1)
    # Any other critical point hides a branch point, as t = 0 does that of dt = dT/(2*sqrt(T)).
    total += 2 * critical.degree() - critical.gcd(critical.derivative()).degree()
    return Fraction(int(total), pencil.degree)
