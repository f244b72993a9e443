"""The graph of a term, as runs of points. It is broken at poles, at jumps and where it ends."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import groupby, pairwise
from math import isfinite

from integrule.errors import TooLargeError, Undecided
from integrule.numerics.values import NoValue, Point
from integrule.piecewise.samples import value_at
from integrule.piecewise.steps import CHOICE_MASK
from integrule.terms.term import Term, X, number
from integrule.terms.traversal import replace

Graph = Callable[[float], float | None]
Sample = tuple[float, float | None]
Run = list[tuple[float, float]]

_SAMPLES = 240
_HALVINGS = 14
_NEGLIGIBLE = 1e-10
_STEEP = 0.02  # of the height, between two samples
_MOST_INSPECTED = 40


def complex_value(term: Term, point: Point, x: float = 0.0) -> complex | None:
    with suppress(NoValue, Undecided, TooLargeError, ArithmeticError):
        if term.heads & CHOICE_MASK:
            term = value_at(replace(term, {X: number(*Fraction(x).as_integer_ratio())}), point)
        value = complex(point.value(term, x))
        return value if isfinite(abs(value)) and abs(value) < 1e300 else None
    return None


def real_value(term: Term, point: Point, x: float = 0.0) -> float | None:
    value = complex_value(term, point, x)
    return None if value is None or has_imaginary_part(value) else value.real


def has_imaginary_part(value: complex) -> bool:
    return abs(value.imag) > _NEGLIGIBLE * abs(value.real)


def samples(graph: Graph, left: float, right: float) -> list[Sample]:
    """None lies on a round number, where a formula such as sin(x)/x would leave a hole."""
    inset = (right - left) * 1e-7
    step = (right - left - 3 * inset) / _SAMPLES
    return [(x, graph(x)) for x in (left + inset + k * step for k in range(_SAMPLES + 1))]


def span(graph: Graph, found: Sequence[Sample]) -> tuple[float, float]:
    """The heights to show: the axis and the whole graph, but for the far parts of its poles."""
    ordered = sorted((y, x) for x, y in found if y is not None) or [(0.0, found[0][0])]
    step, tail = found[1][0] - found[0][0], len(ordered) // 25
    low, high = min(ordered[tail][0], 0), max(ordered[-1 - tail][0], 0)
    room = (high - low) / 2
    (bottom, x_bottom), (top, x_top) = ordered[0], ordered[-1]
    return (
        low - room if bottom < 0 and _is_pole(graph, x_bottom, step) else min(bottom, 0),
        high + room if top > 0 and _is_pole(graph, x_top, step) else max(top, 0),
    )


def _is_pole(graph: Graph, x: float, step: float) -> bool:
    """Climb in ever shorter steps. At a summit the last of them gain nothing."""
    sizes = []
    for _ in range(2 * _HALVINGS):
        step /= 2
        size, x = max((abs(graph(near) or 0), near) for near in (x - step, x, x + step))
        sizes.append(size)
    return sizes[-1] > 1.05 * sizes[_HALVINGS]


def runs(graph: Graph, found: Sequence[Sample], low: float, high: float) -> list[Run]:
    groups = groupby(refined(graph, found, low, high), lambda sample: sample[1] is None)
    return [[(x, y) for x, y in run if y is not None] for is_gap, run in groups if not is_gap]


def refined(graph: Graph, found: Sequence[Sample], low: float, high: float) -> list[Sample]:
    """With a gap at each jump. `low` and `high` bound what is shown, and so what jump matters."""

    def rise(pair: tuple[Sample, Sample]) -> float:
        ends = [min(max(y, low), high) for _, y in pair if y is not None]
        return abs(ends[0] - ends[1]) / (high - low or 1) if len(ends) == 2 else len(ends)

    pairs = list(pairwise(found))
    steep = sorted((pair for pair in pairs if rise(pair) > _STEEP), key=rise, reverse=True)
    inspected = set(steep[:_MOST_INSPECTED])
    points = list(found[:1])
    for pair in pairs:
        points += [*(_between(graph, *pair) if pair in inspected else ()), pair[1]]
    return points


def _between(graph: Graph, start: Sample, end: Sample) -> Iterator[Sample]:
    """Close in on the steeper half. What is left of a smooth rise is then next to nothing."""

    def gap(first: Sample, second: Sample) -> float:
        if first[1] is None or second[1] is None:
            return 0.0 if first[1] is second[1] else float("inf")
        return abs(first[1] - second[1])

    whole, met = gap(start, end), []
    for _ in range(_HALVINGS):
        x = (start[0] + end[0]) / 2
        met.append(middle := (x, graph(x)))
        start, end = (start, middle) if gap(start, middle) > gap(middle, end) else (middle, end)
    if gap(start, end) > whole / 2:
        met.append(((start[0] + end[0]) / 2, None))
    yield from sorted(met, key=lambda sample: sample[0])
