"""Zeros that algebra does not give.

Ball arithmetic rules out most of the interval, and Newton's method searches the rest.
"""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from itertools import pairwise
from math import inf
from typing import Any

from flint import acb, arb

from integrule.algebra.differentiation import derivative
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.constants import recognised_fraction
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.region import Region
from integrule.errors import Undecided
from integrule.functions.table import function_of
from integrule.numerics.balls import Evaluator
from integrule.numerics.context import context
from integrule.numerics.precision import precision
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import mul
from integrule.terms.clock import check_deadline
from integrule.terms.term import ONE, PI, Term, X, number
from integrule.text.function_formulas import formula

_FARTHEST = 2.0**40
_RESOLUTION = 2.0**-9
_MAX_CELLS = 30_000
_NEWTON_STEPS = 25
_EXTRA_DIGITS = 40
_LARGEST_DENOMINATOR = 360
_RANGE_CELLS = 64


def _as_float(end: Term, region: Region) -> float:
    if is_infinite(end):
        return -_FARTHEST if end is MINUS_INFINITY else _FARTHEST
    return max(-1e300, min(1e300, float(region.value(end).real)))


def _cell(low: float, high: float) -> Any:
    return acb(arb((low + high) / 2, (high - low) / 2))


def _ball(term: Term, low: float, high: float) -> Any:
    return Evaluator({X: _cell(low, high)}).value(term)


@precision()
def _size(term: Term, x: float) -> float:
    return float(abs(_ball(term, x, x)).mid())


class _Bounds(Evaluator):
    """Some functions of a real argument are bounded even where it is not."""

    def function(self, head: str, args: list[Any]) -> Any:
        value = super().function(head, args)
        known = None if value.is_finite() else function_of(head, len(args))
        if known is None or not known.bound:
            return value
        return acb(arb(0, self.value(formula(known.bound)).abs_upper()))


def value_range(term: Term, lower: Term, upper: Term, region: Region) -> tuple[float, float]:
    """Bounds on a real term over the interval."""
    low, high = _as_float(lower, region), _as_float(upper, region)
    marks = [low + (high - low) * k / _RANGE_CELLS for k in range(_RANGE_CELLS + 1)]
    balls = [_Bounds({X: _cell(*cell)}).value(term).real for cell in pairwise(marks)]
    if not all(ball.is_finite() for ball in balls):
        return -inf, inf
    with precision():
        return float(min(b.lower() for b in balls)), float(max(b.upper() for b in balls))


def numeric_zeros(term: Term, lower: Term, upper: Term, region: Region) -> list[Term]:
    cells = _doubtful_cells(term, _as_float(lower, region), _as_float(upper, region))
    sizes = [_size(term, (a + b) / 2) for a, b in cells]
    roots: dict[str, Term] = {}
    for index, (a, b) in enumerate(cells):
        beside = [i for i in (index - 1, index + 1) if 0 <= i < len(cells) and {*cells[i]} & {a, b}]
        if any(not (sizes[index], index) < (sizes[i], i) for i in beside):
            continue
        with suppress(NoValue, ZeroDivisionError, NotApplicable):
            root = _newton(term, (a + b) / 2, region)
            if root is not None and (key := f"{float(root):.11e}") not in roots:
                roots[key] = _named(root, region)
    return list(roots.values())


def _doubtful_cells(term: Term, low: float, high: float) -> list[tuple[float, float]]:
    cells: list[tuple[float, float]] = []
    pending = [(low, high)]
    for _ in range(_MAX_CELLS):
        if not pending:
            return cells
        check_deadline()
        a, b = pending.pop()
        ball = _ball(term, a, b)
        if ball.is_finite() and not ball.contains(0):
            continue
        if b - a > _RESOLUTION * min(high - low, max(1.0, abs(a) / 2)):
            pending += [((a + b) / 2, b), (a, (a + b) / 2)]
        else:
            cells.append((a, b))
    raise Undecided(f"the zeros of {term} could not be found")


def _newton(term: Term, start: float, region: Region) -> Any:
    """The method is applied to term/derivative, so that it is fast at a multiple root too."""
    mp, digits = context(), region.point.digits + _EXTRA_DIGITS
    point, slope = region.point.to(4 * digits), derivative(term)
    with mp.workdps(4 * digits):
        x, tiny = mp.mpf(start), mp.mpf(10) ** -digits
        for _ in range(_NEWTON_STEPS):
            f, first, second = (point.value(t, x) for t in (term, slope, derivative(slope)))
            step = f * first / (first * first - f * second) if f else mp.zero
            x -= mp.re(step)
            if abs(x - start) > 1 + abs(start):
                break
            if abs(step) < tiny:
                return (x if abs(x) > tiny else mp.zero) if abs(f) < mp.sqrt(tiny) else None
    return None


def _named(root: Any, region: Region) -> Term:
    digits = region.point.digits
    for measure in (ONE, PI):
        with context().workdps(digits):
            multiple = recognised_fraction(
                root / region.value(measure), _LARGEST_DENOMINATOR, digits
            )
        if multiple is not None:
            return mul(multiple, measure)
    exact = (-1 if root < 0 else 1) * int(root.man) * Fraction(2) ** int(root.exp)
    return region.inexact_constant(number(*exact.as_integer_ratio()))
