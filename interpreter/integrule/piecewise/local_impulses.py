"""Impulses with any argument, as impulses with linear ones at the zeros of that argument."""

from __future__ import annotations

from math import factorial

from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import simplify
from integrule.analysis.breakpoints import critical_terms
from integrule.analysis.constants import settled
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region, has_parameters
from integrule.analysis.zeros import Zeros
from integrule.errors import Undecided
from integrule.piecewise.steps import DELTA
from integrule.piecewise.stretches import Cutter, in_order
from integrule.terms.arithmetic import add, div, mul, power, sub
from integrule.terms.functions import call
from integrule.terms.term import ZERO, Term, X, number
from integrule.terms.traversal import replace


def localised(impulse: Term, lower: Term, upper: Term, region: Region) -> list[Term]:
    """Their sum is the impulse from `lower` to `upper`, ends included."""
    argument, *order = impulse.args
    found: dict[Term, Term] = {}
    for formula, start, stop in Cutter(region).stretches(argument, lower, upper):
        if not formula.has_x and (has_parameters(formula) or region.is_zero(formula)):
            raise Undecided(f"{argument} may be zero along a whole interval")
        points = in_order(Zeros(region, start, stop).inside(formula), start, stop, region)
        for point in points:
            if is_infinite(point) or not _is_zero_at(formula, point, region):
                continue
            is_corner = point in (start, stop) and point not in (lower, upper)
            if is_corner or point in region.inexact:
                raise Undecided(f"an impulse lies at a corner of {argument}, or has no closed form")
            found[point] = _near(formula, order, point, region)
    return list(found.values())


def _is_zero_at(term: Term, point: Term, region: Region) -> bool:
    """A pole is no zero."""
    try:
        value = replace(term, {X: point})
        return region.has_value(value) and region.is_zero(value)
    except ZeroDivisionError:
        return False


def _near(argument: Term, order: list[Term], zero: Term, region: Region) -> Term:
    """The argument is `(x - zero)*h`, and an impulse of order n feels h only to that degree."""
    count = order[0].p if order else 0
    if order and (order[0].q != 1 or count < 0):
        raise Undecided("the order of an impulse must be a natural number")
    if any(_is_zero_at(term, zero, region) for term in critical_terms(argument)):
        raise Undecided(f"the zero of {argument} at {zero} is not regular")
    slopes, step = [], sub(X, zero)
    for _ in range(count + 1):
        argument = derivative(argument)
        slopes.append(simplify(settled(replace(argument, {X: zero}), region)))
    if not (side := region.sign(slopes[0])):
        raise Undecided(f"an impulse at the double zero {zero} has no meaning")
    parts = [
        mul(s, number(1, factorial(k + 1)), power(step, number(k))) for k, s in enumerate(slopes)
    ]
    scale = mul(number(side), power(add(ZERO, *parts), number(count + 1)))
    return div(call(DELTA, step, *order), scale)
