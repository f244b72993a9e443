"""Comparing a value with quadrature of the integrand, at one sample of the parameters."""

from __future__ import annotations

from contextlib import suppress
from math import inf
from typing import Any

from flint import acb, arb

from integrule.analysis.breakpoints import critical_terms
from integrule.analysis.ends import End
from integrule.analysis.intervals import is_infinite
from integrule.definite.analysis import Analysis, Piece
from integrule.numerics.integrals import Half, Integrand, halves
from integrule.numerics.point_functions import as_mpmath
from integrule.numerics.precision import precision
from integrule.numerics.quadrature import Quadrature
from integrule.numerics.values import NoValue, Point
from integrule.terms.arithmetic import div, neg, sub
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ONE, Term, X
from integrule.terms.traversal import subterms

TOLERANCE, EXTRAPOLATED_TOLERANCE = 1e-9, 1e-6
_FLOAT_RANGE = 1e100
_SEED = 1e-3
_SLOWEST_DECAY = 0.1
_CUT_OFF = 7.3
_FAR_EXPONENTS = (4, 16, 64)


def is_confirmed(analysis: Analysis, point: Point) -> bool:
    """A first attempt trusts the regular ends; a second looks closely at all of them."""
    for is_wary in (False, True):
        with suppress(NoValue):
            unit = _unit(point.value(analysis.value))
            quadrature = Quadrature(is_wary)
            if is_wary:  # so that the far flank of a peak need not be resolved to its own digits
                quadrature.size = _SEED * abs(_in_units(point.value(analysis.value), unit))
            for piece in analysis.pieces:
                for part in _cut_at_centres(piece, point) if is_wary else [piece]:
                    _add_piece(quadrature, part, point, unit)
            tolerance = EXTRAPOLATED_TOLERANCE if quadrature.is_extrapolated else TOLERANCE
            for digits in (point.digits, 8 * point.digits):
                finer = point if digits == point.digits else point.to(digits)
                value = analysis.orientation * _in_units(finer.value(analysis.value), unit)
                if abs(value - quadrature.total) <= tolerance * quadrature.size:
                    return True
    return False


def _cut_at_centres(piece: Piece, point: Point) -> list[Piece]:
    """A narrow peak lies where some `a + b*x` is zero, and is seen only from an end."""
    low, high = (
        -end.side * inf if is_infinite(end.point) else point.value(end.point).real
        for end in piece.ends
    )
    centres = {}
    for part in subterms(piece.integrand, only_with_x=True):
        if is_linear(part) and ONE in (form := linear_form(part)) and point.value(form[X]):
            centre = neg(div(form[ONE], form[X]))
            if not (place := point.value(centre)).imag and low < place.real < high:
                centres[place.real] = centre
    inner = [End(centres[place], side, False) for place in sorted(centres) for side in (-1, 1)]
    ends = [piece.ends[0], *inner, piece.ends[1]]
    return [piece._replace(ends=pair) for pair in zip(ends[::2], ends[1::2], strict=True)]


def _unit(value: Any) -> Any:
    """Quadrature adds floats, and a value may lie beyond them."""
    is_moderate = not value or 1 / _FLOAT_RANGE < abs(value) < _FLOAT_RANGE
    with precision():
        return 1 if is_moderate else acb(abs(value)).real.mid()


def _in_units(value: Any, unit: Any) -> complex:
    with precision():
        return complex(acb(value) / unit)


def _add_piece(quadrature: Quadrature, piece: Piece, point: Point, unit: Any) -> None:
    integrand = Integrand(piece.integrand, point, unit, critical_terms(piece.integrand))
    both = halves(piece.ends[0].point, piece.ends[1].point, point)
    for half, end, limit in zip(both, piece.ends, piece.limits, strict=True):
        decay = end.decay and (end.decay.value if end.decay.q else point.value(end.decay).real)
        if abs(decay or 0) >= _SLOWEST_DECAY:
            integrand.add_to(quadrature, half, end.is_regular and not quadrature.is_wary)
        else:
            integrand.add_near_middle(quadrature, half, 1 / _CUT_OFF)
            _add_rest(quadrature, half, sub(piece.antiderivative, limit), point, unit)


def _add_rest(quadrature: Quadrature, half: Half, gap: Term, point: Point, unit: Any) -> None:
    """An endless oscillation or a very slow decay is followed only part of the way to the end.

    The antiderivative gives the rest, if its `gap` to its limit is seen to close.
    """

    def gap_at(exponent: int, base: float = 10) -> complex:
        finer = point.to(point.digits + 40 * ((exponent + 4) // 15))
        with precision(finer.bits):
            origin = 0 if half.is_infinite else acb(finer.value(half.end))
            x = acb(half.x(arb(1 / base) ** exponent, origin))
            return _in_units(finer.value(gap, as_mpmath(x)), unit)

    rest, gaps = half.side * gap_at(1, _CUT_OFF), []
    with suppress(NoValue):
        for exponent in _FAR_EXPONENTS:
            gaps.append(abs(gap_at(exponent)))
    size = quadrature.size + abs(rest)
    is_falling = len(gaps) == len(_FAR_EXPONENTS) and gaps[2] < 0.6 * gaps[1] < 0.5 * gaps[0]
    if not (is_falling or (gaps and gaps[-1] < TOLERANCE * size)):
        raise NoValue
    quadrature.total += rest
    quadrature.size = size
