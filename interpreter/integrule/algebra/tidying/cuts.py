"""Logarithms whose argument is on the cut only up to rounding, moved off it.

`x^(1/3)/(3*x + 1)^(1/3)` is real for `x < -1/3`, as a quotient of two complex numbers. A logarithm
of a negative number that was computed so jumps by `2*pi*I` at the whim of the last digit. The
forms that replace it have the same derivative, so a poor sample cannot make an answer wrong.
"""

from __future__ import annotations

from typing import Any

from integrule.algebra.comparison import vanishes
from integrule.algebra.differentiation import log_derivative
from integrule.algebra.structure import algebraic
from integrule.numerics.balls import Evaluator, generic_point
from integrule.terms.arithmetic import add, div, mul, power
from integrule.terms.functions import call
from integrule.terms.term import ADD, HALF, MUL, ONE, POW, ROOT, TWO, Term, head_mask, remembered

_CUT_HEADS = ("log", "atanh", "acoth")
_CUT_MASK, _ROOT_BIT = head_mask(*_CUT_HEADS), head_mask(ROOT)
_SAMPLES = (-1000.3, -4.4, -0.87, -0.023, 0.023, 0.93, 4.13, 1000.3)


def off_the_cuts(total: Term) -> Term:
    """It differs from `total` by a piecewise constant."""
    if not (total.x_heads & _CUT_MASK and total.heads & _ROOT_BIT and _has_high_root(total)):
        return total
    return _moved(total, [generic_point(x) for x in _SAMPLES])


@remembered
def _has_high_root(term: Term) -> bool:
    """The square root of a real number is exactly real or exactly imaginary, and does no harm."""
    if not term.has_x or not term.heads & _ROOT_BIT:
        return False
    return (term.head == POW and term.args[1].q > 2) or any(map(_has_high_root, term.args))


def _moved(term: Term, points: list[Evaluator]) -> Term:
    if not term.x_heads & _CUT_MASK:
        return term
    if term.head == ADD:
        return add(*[_moved(part, points) for part in term.args])
    if term.head == MUL:
        inner = next(part for part in term.args if part.x_heads & _CUT_MASK)
        moved, scale = _moved(inner, points), div(term, inner)
        is_safe = moved is not inner and algebraic(scale) and vanishes(log_derivative(scale))
        return mul(scale, moved) if is_safe else term
    if term.head not in _CUT_HEADS or not _has_high_root(term):
        return term
    [z] = term.args
    if not any(_grazes_cut(term.head, point.value(z)) for point in points):
        return term
    square = power(z, TWO)
    if term.head == "log":
        return mul(HALF, call("log", square))
    return mul(HALF, call("atanh", div(mul(TWO, z), add(ONE, square))))


def _grazes_cut(head: str, z: Any) -> bool:
    if not z.is_finite() or z.imag.is_zero() or not z.imag.contains(0):
        return False
    return bool(z.real < 0 if head == "log" else abs(z) > 1 if head == "atanh" else abs(z) < 1)
