"""The plot of an integral: the integrand with its antiderivative, or with its area."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import cycle
from math import ceil, floor, inf, log10
from statistics import median
from typing import Any, NamedTuple

from integrule import ExpressionError
from integrule.errors import OutOfTime
from integrule.numerics.values import Point
from integrule.terms.arithmetic import neg
from integrule.terms.clock import time_limit
from integrule.terms.term import INFINITY, LIST, Term, X
from integrule.terms.traversal import replace, symbols_of
from integrule.text.reading import read
from integrule_tools.serve import curves
from integrule_tools.serve.query import Query

_SECONDS_FOR_DECIMALS = 2.0
_DIGITS = 20
_WIDTH, _HEIGHT = 380, 250
_REACH = 5.0  # of the plot to each side, where nothing else sets its ends
_CENTRAL, _MOST_GROWTH = 70, 30  # the samples that set the scale, and how far it may be exceeded
_VALUES = ("1/2", "3", "2", "3/2", "5/2", "4")
_EXPONENTS = {"m": "3", "n": "2"}
_MOST_PARAMETERS = 12


class _NoPlot(Exception):
    """The text says why."""


class Axis(NamedTuple):
    """`start` is at 0 in the picture, and `end` at `length`."""

    start: float
    end: float
    length: int

    def place(self, value: float) -> float:
        share = (value - self.start) / (self.end - self.start)
        return round(self.length * min(max(share, -20), 21), 1)

    def ticks(self) -> list[tuple[float, str]]:
        low, high = sorted(self[:2])
        unit = 10.0 ** floor(log10((high - low) / 7))
        step = next(unit * k for k in (1, 2, 5, 10) if (high - low) / (unit * k) <= 7)
        values = [k * step for k in range(ceil(low / step), floor(high / step) + 1)]
        return [(self.place(each), _label(each)) for each in values]


def _label(value: float) -> str:
    return re.sub(r"e\+?(-?)0?", r"e\1", f"{value:g}").replace("-", "\N{MINUS SIGN}")


@dataclass
class Figure:
    """`paths` has SVG's data for the integrand, and the antiderivative or the area."""

    values: dict[str, str] = field(default_factory=dict)
    variable: str = "x"
    across: Axis | None = None
    up: Axis | None = None
    paths: dict[str, str] = field(default_factory=dict)
    is_real_part: bool = False
    dips: bool = False  # whether some of the area is below the axis
    is_late: bool = False
    trouble: str = ""


def approximation(result: str) -> str:
    """The decimals of a real constant that is no whole number or decimal already."""
    with suppress(ExpressionError, OutOfTime), time_limit(_SECONDS_FOR_DECIMALS):
        term = read(result, {})
        if term.q != 1 and "." not in result and not symbols_of(term):
            value = curves.real_value(term, Point({}))
            return f"{value:.10g}" if value else ""
    return ""


def figure(derivation: Mapping[str, Any], query: Query, seconds: float) -> Figure:
    """It is drawn from the texts of the derivation, so it shows what the reader is told."""
    found = Figure()
    try:
        with time_limit(seconds):
            _draw(found, derivation, query)
    except _NoPlot as error:
        found.trouble = str(error)
    except ExpressionError:
        found.trouble = "This cannot be plotted."
    except OutOfTime:
        found.trouble, found.is_late = "This takes too long to plot.", True
    return found


def _draw(found: Figure, derivation: Mapping[str, Any], query: Query) -> None:
    integrand, over, *outer = read(derivation["input"], {}).args
    variable, *limits = over.args if over.head == LIST else [over]
    names = {name for term in (integrand, *limits) for name in symbols_of(term)} - {variable}
    if outer or len(names) > _MOST_PARAMETERS:
        raise _NoPlot("This has too many variables to plot.")
    found.variable, typed = str(variable), dict(query.values)
    for name, value in zip(sorted(map(str, names)), cycle(_VALUES), strict=False):
        found.values[name] = typed.get(name) or _EXPONENTS.get(name, value)
    point = Point({name: _constant(found.values[str(name)]) for name in names}, _DIGITS)
    height = cache(partial(curves.real_value, replace(integrand, {variable: X}), point))
    ends = sorted(_end(limit, point) for limit in limits)
    left, right = _window(height, ends, query)
    sampled = curves.samples(height, left, right)
    if all(y is None for _, y in sampled):
        raise _NoPlot("The integrand has no real values to plot in this range.")
    graphs: dict[str, tuple[curves.Graph, list[curves.Sample]]] = {"integrand": (height, sampled)}
    low, high = curves.span(height, sampled)
    if derivation["solved"] and not limits:
        answer = replace(read(derivation["result"], {}), {variable: X})
        total = cache(partial(_real_part, found, answer, point, height))
        bottom, top = curves.span(total, curves.samples(total, left, right))
        # It may rise too slowly to show a pole of its own, so it is broken where the integrand is.
        places = curves.refined(height, sampled, low, high)
        graphs["antiderivative"] = total, [(x, y if y is None else total(x)) for x, y in places]
        low, high = min(low, bottom), max(high, top)
    margin = (high - low) * 0.07 or 1
    low, high = low - margin, high + margin
    across, up = found.across, found.up = Axis(left, right, _WIDTH), Axis(high, low, _HEIGHT)
    for name, (graph, each) in graphs.items():
        found.paths[name] = _path(curves.runs(graph, each, low, high), across, up)
    if ends and (start := max(ends[0], left)) < (end := min(ends[1], right)):
        runs = curves.runs(height, curves.samples(height, start, end), low, high)
        found.dips = any(y < 0 for run in runs for _, y in run)
        found.paths["area"] = _path(([(r[0][0], 0), *r, (r[-1][0], 0)] for r in runs), across, up)


def _constant(text: str) -> Term:
    with suppress(ExpressionError):
        if curves.real_value(term := read(text, {}), Point({})) is not None:
            return term
    raise _NoPlot(f"The plot needs a real number, such as 2 or -pi/2, in place of `{text}`.")


def _end(limit: Term, point: Point) -> float:
    value = {INFINITY: inf, neg(INFINITY): -inf}.get(limit) or curves.real_value(limit, point)
    if value is None:
        raise _NoPlot("A limit is not a real number, so there is no area to show.")
    return value


def _around(lower: float, upper: float) -> tuple[float, float]:
    if abs(lower) == abs(upper) == inf:
        return -_REACH, _REACH
    nearer = min(lower, upper, key=abs)
    if inf in (abs(lower), abs(upper)):
        reach = 2 * max(_REACH, abs(nearer))
        lower, upper = max(lower, nearer - reach), min(upper, nearer + reach)
    margin = (upper - lower) * 0.15 or 1
    return lower - margin, upper + margin


def _of_interest(height: curves.Graph) -> tuple[float, float]:
    """Where the integrand is real, and has not grown so far that it would flatten the rest."""
    for reach in (_REACH, 10 * _REACH):
        real = [(x, abs(y)) for x, y in curves.samples(height, -reach, reach) if y is not None]
        if real:
            usual = median(y for _, y in sorted(real, key=lambda each: abs(each[0]))[:_CENTRAL])
            kept = [x for x, y in real if y <= _MOST_GROWTH * max(usual, 1)]
            left, right = _around(real[0][0], real[-1][0])
            return (
                max(left, -reach) if kept[0] == real[0][0] else kept[0],
                min(right, reach) if kept[-1] == real[-1][0] else kept[-1],
            )
    return -_REACH, _REACH


def _window(height: curves.Graph, limits: list[float], query: Query) -> tuple[float, float]:
    left, right = _around(*limits) if limits else _of_interest(height)
    left = _end(_constant(query.left), Point({})) if query.left else left
    right = _end(_constant(query.right), Point({})) if query.right else right
    if not right - left > 1e-9 * max(abs(left), abs(right), 1e-90):
        raise _NoPlot("The plot must start to the left of where it ends.")
    return left, right


def _real_part(
    found: Figure, answer: Term, point: Point, height: curves.Graph, x: float
) -> float | None:
    """Where the integrand is real, an imaginary part of its antiderivative is constant."""
    value = None if height(x) is None else curves.complex_value(answer, point, x)
    if value is None:
        return None
    found.is_real_part |= curves.has_imaginary_part(value)
    return value.real


def _path(runs: Iterable[curves.Run], across: Axis, up: Axis) -> str:
    lines = (" ".join(f"{across.place(x)},{up.place(y)}" for x, y in run) for run in runs)
    return "".join(f"M{line}" for line in lines)
