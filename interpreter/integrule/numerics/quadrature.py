"""Adaptive quadrature on (0, 1], built on mpmath's rules."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from integrule.numerics.context import context
from integrule.numerics.values import NoValue

_DIGITS = 15
_TOLERANCE = 1e-12
_MAX_PANELS = 3000
_MAX_DEPTH = 60
# Panels are never split in the middle, where a pole could cancel itself.
_SPLIT, _SPLIT_AT_SINGULARITY = 0.4637, 0.2113
_PROBES = (0.071, 0.317, 0.619, 0.883)


class Quadrature:
    """`total` is the sum of the integrals added so far, and `size` that of their parts' sizes."""

    def __init__(self) -> None:
        self.mp = context()
        self.total = self.size = self.mp.zero
        self._panels = 0

    def add(self, function: Callable[[Any], Any], is_singular: bool) -> None:
        """Add the integral over (0, 1]. It may be singular at 0. Raises `NoValue`."""
        mp = self.mp
        with mp.workdps(_DIGITS):
            scale = mp.fsum(abs(function(mp.mpf(s))) for s in _PROBES) / len(_PROBES) or mp.one
            pending = [(mp.zero, mp.one, 0)]
            while pending:
                low, high, depth = pending.pop()
                self._panels += 1
                if depth > _MAX_DEPTH or self._panels > _MAX_PANELS:
                    raise NoValue
                at_singularity = is_singular and not low
                value, error = self._panel(function, low, high, scale, at_singularity)
                if abs(value) > 100 * scale:
                    scale = abs(value)
                    pending.append((low, high, depth + 1))
                elif error <= _TOLERANCE * max(scale, self.size):
                    self.total += value
                    self.size += max(abs(value), scale * (high - low) / 100)
                else:
                    split = low + (high - low) * (
                        _SPLIT_AT_SINGULARITY if at_singularity else _SPLIT
                    )
                    pending += [(low, split, depth + 1), (split, high, depth + 1)]

    def _panel(
        self, function: Callable[[Any], Any], low: Any, high: Any, scale: Any, is_singular: bool
    ) -> tuple[Any, Any]:
        """mpmath's tolerance is absolute, and it keeps the nodes of every interval that it sees."""
        width = high - low
        value, error = self.mp.quad(
            lambda s: function(low + width * s) * width / scale,
            [0, 1],
            method="tanh-sinh" if is_singular else "gauss-legendre",
            maxdegree=4,
            error=True,
        )
        return value * scale, error * scale
