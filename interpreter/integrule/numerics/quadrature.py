"""Adaptive quadrature of a function of floats: over a range, or on to infinity.

Every panel has one Gauss-Legendre rule. The last Legendre coefficients tell its error.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import erfc, inf
from operator import mul
from typing import NamedTuple, Protocol

from flint import arb

from integrule.numerics.precision import precision
from integrule.numerics.values import NoValue

_NODES = 24
_TOLERANCE = 1e-12
_MAX_PANELS = 4000
_NARROWEST = 1e-15
_SPLIT = 0.4637  # never the middle, where a pole could cancel itself
_EDGES = (0, 1.5, 4, 10, 24, 60, 150, 400, 1000, 2400, 6000, 15000)
_STEEPNESS = 5.5  # of a window, which is then 1 and 0 at its ends to 14 digits
_WINDOW_GROWTH, _FARTHEST = 1.35, 1e13
_EXTRAPOLATED_TERMS, _EXTRAPOLATED_TOLERANCE = 9, 1e-8


class Sampled(Protocol):
    def values(self, nodes: Sequence[float], negligible: float) -> list[complex]:
        """Each is good to 13 digits, or to `negligible`. Raises `NoValue`."""

    def corner(self, low: float, high: float) -> float | None:
        """A point between these at which the function may not be smooth, if one is seen."""


class _Rule(NamedTuple):
    nodes: list[float]
    weights: list[float]
    last_coefficients: list[list[float]]


class _Panel(NamedTuple):
    nodes: list[float]
    parts: list[complex]  # the values times the weights
    high: float


@cache
def _rule() -> _Rule:
    with precision(80):
        pairs = [arb.legendre_p_root(_NODES, k, weight=True) for k in reversed(range(_NODES))]
        degrees = (_NODES - 1, _NODES - 2)
        last = [[float((2 * n + 1) * z.legendre_p(n)) for z, _ in pairs] for n in degrees]
        return _Rule([float((z + 1) / 2) for z, _ in pairs], [float(w / 2) for _, w in pairs], last)


class Quadrature:
    """`total` is the sum of the integrals added so far, and `size` that of their parts' sizes.

    A wary one trusts no estimate of an error, and looks farther. `is_extrapolated` tells that the
    total is good to 7 digits only, and `is_fading` that each oscillation was seen to die away.
    Each method raises `NoValue` where it fails, and then adds nothing.
    """

    def __init__(self, is_wary: bool = False) -> None:
        self.total, self.size = 0j, 0.0
        self.is_wary, self.is_extrapolated, self.is_fading = is_wary, False, True
        self._panels_left = _MAX_PANELS

    def add(self, f: Sampled, low: float, high: float, most_panels: float = inf) -> None:
        self._keep(list(self._panels(f, low, high, self.size, [most_panels])))

    def add_decaying(self, f: Sampled, most_panels: float, farthest: float = inf) -> None:
        """From 0 to infinity, of a function that is negligible beyond `farthest`, or sooner."""
        panels: list[_Panel] = []
        size, budget = self.size, [most_panels]
        for low, high in pairwise(_EDGES):
            more = list(self._panels(f, low, high, size, budget))
            panels += more
            size += sum(abs(part) for panel in more for part in panel.parts)
            last = more[-1]
            height = max(
                abs(p) / w for p, w in zip(last.parts[-4:], _rule().weights[-4:], strict=True)
            )
            spread = (high - low) / (last.high - last.nodes[0])
            is_far = high >= (60 if self.is_wary or not size else 4)
            if is_far and height * spread <= 10 * _TOLERANCE * size:
                return self._keep(panels)
            if (
                farthest < inf
                and high >= 10
                and height * spread > size * _TOLERANCE ** (high / farthest) * 10
            ):
                break
        raise NoValue

    def add_lingering(self, f: Sampled) -> None:
        """From 0 to infinity, of a function that oscillates or falls like a power.

        Under a smooth window an oscillation leaves no trace of where it is cut off. What does not
        oscillate leaves powers of the window's width, and those are extrapolated away.
        """
        nodes: list[float] = []
        parts: list[complex] = []
        sums: list[complex] = []
        limits: list[complex] = []
        reached, step, width, size = 0.0, 0.5, 2.0, 0.0
        while width < _FARTHEST:
            while reached < 2 * width:
                high = reached + min(step, width / 2)
                panels = list(self._panels(f, reached, high, self.size + size, [inf]))
                step = (high - reached) * (1.15 if len(panels) == 1 else 0.7)
                step = max(step, reached / 4) if step > reached / 8 and len(panels) == 1 else step
                reached = high
                for panel in panels:
                    nodes += panel.nodes
                    parts += panel.parts
                    size = max(size, sum(map(abs, panel.parts)) if reached < 4 else 0)
            window = [erfc(_STEEPNESS * (r / width - 1)) / 2 for r in nodes]
            sums.append(sum(map(mul, parts, window)))
            limits.append(_extrapolated(sums[-_EXTRAPOLATED_TERMS:]))
            size = max(size, abs(sums[-1]))
            if (limit := _settled(sums, limits, self.size + size)) is not None and size:
                self.total += limit
                self.size += size
                self.is_extrapolated = True
                self.is_fading &= _is_fading(nodes, parts, limit, size)
                return
            width *= _WINDOW_GROWTH
        if size:
            raise NoValue

    def _keep(self, panels: list[_Panel]) -> None:
        for panel in panels:
            self.total += sum(panel.parts)
            self.size += sum(map(abs, panel.parts))

    def _panels(
        self, f: Sampled, low: float, high: float, size: float, budget: list[float]
    ) -> Iterator[_Panel]:
        """Those that are good enough, from left to right."""
        rule, pending = _rule(), [(low, high)]
        while pending:
            a, b = pending.pop()
            self._panels_left -= 1
            budget[0] -= 1
            if self._panels_left < 0 or budget[0] < 0:
                raise NoValue
            width = b - a
            nodes = [a + width * node for node in rule.nodes]
            values = f.values(nodes, _TOLERANCE * size / width / 10)
            parts = [
                value * weight * width for value, weight in zip(values, rule.weights, strict=True)
            ]
            own = sum(map(abs, parts))
            if not own < inf:
                raise NoValue
            error = sum(abs(sum(map(mul, parts, row))) for row in rule.last_coefficients)
            if error < own and not self.is_wary:  # the rule is exact to twice the degree
                error *= (error / own) ** 0.7
            is_narrow = width <= _NARROWEST * max(abs(b), 1e-10)
            if error <= _TOLERANCE * (size + own) * (1e4 if is_narrow else 1):
                size += own
                yield _Panel(nodes, parts, b)
            elif is_narrow:
                raise NoValue
            else:
                split = f.corner(a, b) or a + width * _SPLIT
                pending += [(split, b), (a, split)]


def _extrapolated(sums: list[complex]) -> complex:
    """By Wynn's epsilon algorithm."""
    best = sums[-1]
    before, column = [0j] * len(sums), sums
    for order in range(1, len(sums)):
        gaps = [b - a for a, b in pairwise(column)]
        if not all(gaps):
            break
        before, column = column, [p + 1 / gap for p, gap in zip(before[1:], gaps, strict=False)]
        best = best if order % 2 else column[-1]
    return best


def _settled(sums: list[complex], limits: list[complex], size: float) -> complex | None:
    if len(sums) < 5:
        return None
    if max(abs(each - sums[-1]) for each in sums[-3:]) <= _EXTRAPOLATED_TOLERANCE * size / 10:
        return sums[-1]
    # The algorithm would also give a value to sums that grow.
    is_slowing = abs(sums[-1] - sums[-2]) < 0.9995 * abs(sums[-2] - sums[-3])
    is_steady = (
        max(abs(each - limits[-1]) for each in limits[-3:]) <= _EXTRAPOLATED_TOLERANCE * size
    )
    return limits[-1] if is_slowing and is_steady else None


def _is_fading(nodes: list[float], parts: list[complex], limit: complex, size: float) -> bool:
    """Whether the integral without a window swings less about the limit as it goes on."""
    total, before, end = 0j, 0.0, nodes[-1]
    early = late = 0.0
    for node, part in zip(nodes, parts, strict=True):
        swing = abs(total + part / 2 - limit) * (node - before)
        early += swing * 4 if end / 8 < node <= end / 4 else 0
        late += swing if node > end / 2 else 0
        total, before = total + part, node
    return late <= 0.9 * early or late <= _EXTRAPOLATED_TOLERANCE * size * end
