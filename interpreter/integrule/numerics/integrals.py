"""The integral of a term over an interval, by quadrature, at a point of its parameters.

Each end has a half of the interval, which is measured from that end. So a node may lie closer to
an end than a float can tell, and is then worked out in as many more bits.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from math import inf
from typing import Any, NamedTuple

from flint import acb, arb

from integrule.numerics.curves import Curve
from integrule.numerics.precision import precision
from integrule.numerics.quadrature import Quadrature
from integrule.numerics.values import NoValue, Point
from integrule.terms.arithmetic import sub
from integrule.terms.clock import check_deadline
from integrule.terms.functions import CIRCULAR
from integrule.terms.term import INFINITY, I, Term, head_mask
from integrule.terms.traversal import subterms

_MIDDLE = 0.4637
_BITS = (64, 160, 448, 1280, 3840)
_ACCURACY = 1e-13
_FARTHEST_FOR_SPECIAL = 60  # of log(x): beyond it a special function may take seconds
_BISECTIONS = 48
_PANELS_BEFORE_WINDOWS = 14
_WAVES = head_mask(
    *CIRCULAR, "sinc", "besselj", "bessely", "jn", "yn", "hankel1", "hankel2", "airyai", "airybi",
    "airyaiprime", "airybiprime", "Si", "Ci", "fresnels", "fresnelc", "floor", "ceiling", "hyper",
)  # fmt: skip


class Half(NamedTuple):
    """`side` is 1 at a lower end. `reach` is its length, or for an infinite one where it starts."""

    end: Term
    side: int
    reach: Any

    @property
    def is_infinite(self) -> bool:
        return INFINITY in (self.end, *self.end.args)

    def x(self, t: Any, origin: Any) -> Any:
        """From the end at t = 0 to the middle at t = 1."""
        if self.is_infinite:
            return self.reach - self.side * (1 / t - 1)
        return origin + self.side * self.reach * t


def halves(lower: Term, upper: Term, point: Point) -> tuple[Half, Half]:
    below, above = (INFINITY in (end, *end.args) for end in (lower, upper))
    with precision(point.bits):
        if below and above:
            reaches = [arb(_MIDDLE)] * 2
        elif below or above:
            finite = acb(point.value(upper if below else lower)).real
            reaches = [finite - 1, arb(1)] if below else [arb(1), finite + 1]
        else:
            width = acb(point.value(sub(upper, lower))).real
            reaches = [width * _MIDDLE, width - width * _MIDDLE]
    return Half(lower, 1, reaches[0].mid()), Half(upper, -1, reaches[1].mid())


def _plain(t: float) -> tuple[Any, Any]:
    return arb(t), 1


def _exponential(y: float) -> tuple[Any, Any]:
    t = arb(-y).exp().mid()
    return t, t


def _reciprocal(r: float) -> tuple[Any, Any]:
    t = (1 / (1 + arb(r))).mid()
    return t, t * t


class Integrand:
    """The term in units of `unit`. It is smooth where none of `switches` changes its sign."""

    def __init__(
        self, term: Term, point: Point, unit: Any = 1, switches: Sequence[Term] = ()
    ) -> None:
        self.curve, self.unit = Curve(term, point), unit
        self.switches = [Curve(each, point) for each in switches]
        self.may_oscillate = bool(term.x_heads & _WAVES) or I in subterms(term)

    def add_near_middle(self, quadrature: Quadrature, half: Half, start: float) -> None:
        quadrature.add(_Mapped(self, half, _plain), start, 1)

    def add_to(self, quadrature: Quadrature, half: Half, is_regular: bool) -> None:
        """With t = exp(-y), any power of t or of its logarithm falls exponentially."""
        if not half.is_infinite and (is_regular or not quadrature.is_wary):
            with suppress(NoValue):
                return quadrature.add(_Mapped(self, half, _plain), 0, 1, inf if is_regular else 1)
        is_hasty = self.may_oscillate and half.is_infinite and not quadrature.is_wary
        most = _PANELS_BEFORE_WINDOWS * (1 if is_hasty else 40 if quadrature.is_wary else 8)
        farthest = _FARTHEST_FOR_SPECIAL if half.is_infinite and self.curve.is_special else inf
        try:
            quadrature.add_decaying(_Mapped(self, half, _exponential), most, farthest)
        except NoValue:
            quadrature.add_lingering(_Mapped(self, half, _reciprocal))


class _Mapped:
    """The integrand of a half in another variable. `change` gives t, and its rate."""

    def __init__(
        self, integrand: Integrand, half: Half, change: Callable[[float], tuple[Any, Any]]
    ) -> None:
        self.integrand, self.half, self.change = integrand, half, change
        self.is_infinite = half.is_infinite
        self._origins: dict[int, Any] = {}

    def _x(self, t: Any, bits: int) -> Any:
        if bits not in self._origins:
            point = self.integrand.curve.point_for(bits)
            self._origins[bits] = 0 if self.is_infinite else acb(point.value(self.half.end)).real
        return acb(self.half.x(t, self._origins[bits]))

    def values(self, nodes: Sequence[float], negligible: float) -> list[complex]:
        check_deadline()
        curve, unit = self.integrand.curve, self.integrand.unit
        with precision(_BITS[0]):
            places = [self.change(node) for node in nodes]
            if self.is_infinite:
                weights = [rate / (t * t * unit) for t, rate in places]
            else:
                weights = [rate * self.half.reach / unit for _, rate in places]
        found: list[complex] = [0j] * len(nodes)
        pending = list(range(len(nodes)))
        for bits in _BITS:
            left = []
            with precision(bits):
                for k in pending:
                    x = self._x(places[k][0], bits)
                    ball = curve.ball(x) * weights[k]
                    if bits > _BITS[0]:
                        check_deadline()
                        if not ball.is_finite() and x.rel_accuracy_bits() > 0:
                            ball = self._by_midpoint(places[k][0], x, bits) * weights[k]
                    found[k] = value = complex(ball)
                    if not float(ball.rad()) <= max(_ACCURACY * abs(value), negligible, 1e-300):
                        left.append(k)
            if not (pending := left):
                return found
        raise NoValue

    def _by_midpoint(self, t: Any, x: Any, bits: int) -> Any:
        """It has no bound on its error, so x must be well apart from the end in these bits."""
        is_apart = self.is_infinite or not self._origins[bits] or t > arb((1, 100 - bits))
        return self.integrand.curve.midpoint(x) if is_apart else acb("nan")

    def corner(self, low: float, high: float) -> float | None:
        margin = (high - low) * 1e-6
        with precision(_BITS[0]):
            for switch in self.integrand.switches:
                a, b = low + margin, high - margin
                sign = self._sign(switch, a)
                if sign * self._sign(switch, b) < 0:
                    for _ in range(_BISECTIONS):
                        middle = (a + b) / 2
                        a, b = (middle, b) if self._sign(switch, middle) == sign else (a, middle)
                    return b
        return None

    def _sign(self, switch: Curve, node: float) -> int:
        value = switch.ball(self._x(self.change(node)[0], _BITS[0])).real
        return (value > 0) - (value < 0)  # type: ignore[no-any-return]
