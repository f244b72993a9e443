"""Comparing a value with quadrature of the integrand, at one sample of the parameters."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from flint import acb, arb

from integrule.algebra.numeric import Evaluator
from integrule.analysis.ends import End
from integrule.analysis.intervals import is_infinite
from integrule.definite.analysis import Analysis, Piece
from integrule.numerics.context import context
from integrule.numerics.quadrature import Quadrature
from integrule.numerics.values import NoValue, Point
from integrule.terms.arithmetic import sub
from integrule.terms.clock import check_deadline
from integrule.terms.term import Term, X

TOLERANCE = 1e-9
_DIGITS = 30
_MIDDLE = 0.4637
_SLOWEST_DECAY = 0.1
_NEGLIGIBLE, _FAR = 1e-13, 1e-3
_NEAR, _ENOUGH_BITS = 1e-100, 40
_CUT_OFF = 7.3
_FAR_EXPONENTS = (4, 16, 64)


def is_confirmed(analysis: Analysis, point: Point) -> bool:
    """A first attempt trusts the regular ends; a second looks closely at all of them."""
    for is_wary in (False, True):
        with suppress(NoValue), context().workdps(_DIGITS):
            quadrature = Quadrature()
            for piece in analysis.pieces:
                _add_piece(quadrature, piece, point, is_wary)
            for digits in (point.digits, 8 * point.digits):
                value = analysis.orientation * point.to(digits).value(analysis.value)
                if abs(value - quadrature.total) <= TOLERANCE * quadrature.size:
                    return True
    return False


def _add_piece(quadrature: Quadrature, piece: Piece, point: Point, is_wary: bool) -> None:
    """Each end has a half of the piece, which is measured from that end."""
    mp, finite = context(), [end for end in piece.ends if not is_infinite(end.point)]
    if len(finite) == 2:
        width = point.value(sub(finite[1].point, finite[0].point))
        reaches = [width * _MIDDLE, width - width * _MIDDLE]
    else:
        start = point.value(finite[0].point) + finite[0].side if finite else mp.mpf(_MIDDLE)
        reaches = [start if is_infinite(end.point) else mp.one for end in piece.ends]
    for end, reach, limit in zip(piece.ends, reaches, piece.limits, strict=True):
        half = _Half(end, reach, point)
        decay = 0 if end.decay is None else abs(point.value(end.decay).real)
        if decay >= _SLOWEST_DECAY:
            integrand = half.integrand(piece.integrand, max(1, 1 / decay))
            quadrature.add(integrand, is_wary or not end.is_regular)
        else:
            _add_with_cut_off(quadrature, half, piece, limit)


def _add_with_cut_off(quadrature: Quadrature, half: _Half, piece: Piece, limit: Term) -> None:
    """Quadrature cannot follow an endless oscillation, or a very slow decay, to the end.

    It goes part of the way. The antiderivative gives the rest, if its values approach its limit.
    """
    mp, whole = context(), half.integrand(piece.integrand, 1)
    start = 1 / mp.mpf(_CUT_OFF)
    quadrature.add(lambda s: whole(start + (1 - start) * s) * (1 - start), False)
    gap = sub(piece.antiderivative, limit)
    rest, gaps = half.end.side * half.value(gap, start), []
    with suppress(NoValue):
        for exponent in _FAR_EXPONENTS:
            gaps.append(abs(half.value(gap, mp.mpf(10) ** -exponent)))
    size = quadrature.size + abs(rest)
    is_falling = len(gaps) == len(_FAR_EXPONENTS) and gaps[2] < 0.6 * gaps[1] < 0.5 * gaps[0]
    if not (is_falling or (gaps and gaps[-1] < TOLERANCE * size)):
        raise NoValue
    quadrature.total += rest
    quadrature.size = size


class _Half:
    """From an end at t = 0 to the middle at t = 1. `reach` is its length, or where it starts."""

    def __init__(self, end: End, reach: Any, point: Point) -> None:
        self.end, self.reach, self.point = end, reach, point
        self.balls = {name: Evaluator({}).value(value) for name, value in point.symbols.items()}
        self.origin = 0.0 if is_infinite(end.point) else float(point.value(end.point))

    def quick_value(self, term: Term, t: float) -> float | None:
        """Most nodes need no more than FLINT's 53 bits, and the ball tells which do."""
        check_deadline()
        if not t > _NEAR:
            return None
        reach, side = float(self.reach), self.end.side
        step = reach - side * (1 / t - 1) if is_infinite(self.end.point) else side * reach * t
        x = arb(self.origin + step, (abs(self.origin) + abs(step)) * 2**-52)
        ball = Evaluator({**self.balls, X: acb(x)}).value(term)
        if not ball.imag.is_zero() or ball.rel_accuracy_bits() < _ENOUGH_BITS:
            return None
        value = float(ball.real)
        return value if 1e-300 < abs(value) < 1e300 else None

    def value(self, term: Term, t: Any) -> Any:
        """More digits are used near the end, where the term may cancel."""
        mp, end = context(), self.end
        lost_bits = 0 if end.is_regular else max(0, -mp.mag(t))
        point = self.point.to(self.point.digits - _DIGITS // 2 + 40 * ((lost_bits + 40) // 50))
        with mp.workprec(point.bits):
            if is_infinite(end.point):
                return point.value(term, self.reach - end.side * (1 / t - 1))
            return point.value(term, point.value(end.point) + end.side * self.reach * t)

    def integrand(self, term: Term, order: Any) -> Callable[[Any], Any]:
        """The integrand in s, where t = s^order makes a singularity mild."""
        is_far = is_infinite(self.end.point)

        def at(s: Any) -> Any:
            t = s**order
            try:
                value = self.quick_value(term, float(t)) or self.value(term, t)
                return value * order * t / s * (t**-2 if is_far else self.reach)
            except NoValue:
                if s < _NEGLIGIBLE or (is_far and t < _FAR):
                    return context().zero
                raise

        return at
