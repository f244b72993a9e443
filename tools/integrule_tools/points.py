"""Points at which to test an identity: x in every quadrant, and parameters of both signs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import count
from math import pi
from random import Random

from integrule.terms.term import Term, X
from integrule.terms.traversal import symbols_of
from integrule_tools.verification import Point

# Small values lie inside most radii; the others visit each quadrant on both sides of zero.
_RANGES = [(0.05, 0.6), (pi / 2, pi), (-pi / 2, -0.05), (pi, 3 * pi / 2), (0.6, pi / 2)]
_RANGES += [(-pi, -pi / 2), (3 * pi / 2, 2 * pi), (-2 * pi, -pi)]


def parameters_of(terms: Iterable[Term]) -> list[Term]:
    return list(dict.fromkeys(s for term in terms for s in symbols_of(term) if s is not X))


def real_points(parameters: list[Term], random: Random) -> Iterator[Point]:
    for index in count(random.randrange(len(_RANGES))):
        signs = (1,) if index % 3 == 0 else (1, -1)
        point = {name: _value(name, random.choice(signs), random) for name in parameters}
        yield {**point, X: random.uniform(*_RANGES[index % len(_RANGES)])}


def _value(name: Term, sign: int, random: Random) -> float:
    if name.facts & {"positive", "nonnegative"}:
        sign = 1
    elif name.facts & {"negative", "nonpositive"}:
        sign = -1
    return sign * (random.randint(1, 4) if "integer" in name.facts else random.uniform(0.3, 2.2))


def off_the_real_line(point: Point, random: Random) -> Point:
    return {**point, X: point[X] / 2 + 1j * random.choice((1, -1)) * random.uniform(0.2, 2)}


def describe(point: Point) -> str:
    return ", ".join(f"{name} = {value:.6g}" for name, value in point.items())
