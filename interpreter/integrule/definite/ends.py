"""Limits that are infinite in a complex direction, and an antiderivative at a single limit."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace as copy

from integrule.algebra.simplification import simplify
from integrule.analysis.atlas import FAILURES
from integrule.analysis.ends import Divergence, limit
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.region import Region, has_parameters, proved_signs
from integrule.analysis.series import NoSeries
from integrule.definite.problem import Problem
from integrule.errors import ExpressionError
from integrule.piecewise.samples import with_plain_numbers
from integrule.terms.arithmetic import add, div, mul, sub
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.signs import NEGATIVE, NONREAL, POSITIVE
from integrule.terms.term import INFINITY, ONE, ZERO, Term, X
from integrule.terms.traversal import replace, subterms


def _is_far(end: Term) -> bool:
    """Whether it is infinite, but neither oo nor -oo."""
    return INFINITY in subterms(end) and not is_infinite(end)


def with_real_limits(problem: Problem) -> Problem:
    """The path to a limit such as `I*oo` or `1 + I*oo` is a straight line."""
    if not (_is_far(problem.lower) or _is_far(problem.upper)):
        return problem
    path, slope, lower, upper = _line(problem.lower, problem.upper)
    integrand, *needed = (replace(t, {X: path}) for t in (problem.integrand, *problem.needed))
    return copy(problem, integrand=mul(slope, integrand), lower=lower, upper=upper, needed=needed)


def _line(lower: Term, upper: Term) -> tuple[Term, Term, Term, Term]:
    """The path `c + d*x` between the ends, its slope `d`, and the real limits of its `x`."""
    (start, backwards), (stop, forwards) = map(_point_and_direction, (lower, upper))
    direction = forwards if forwards is not ZERO else backwards
    signs = [proved_signs(simplify(div(each, direction))) for each in (backwards, forwards)]
    is_straight = not proved_signs(simplify(div(sub(stop, start), direction))) & NONREAL
    if not is_straight or (ZERO not in (backwards, forwards) and signs != [NEGATIVE, POSITIVE]):
        raise ExpressionError(f"no straight line leads from {lower} to {upper}")
    if forwards is ZERO:
        return add(stop, mul(direction, X)), direction, INFINITY, ZERO
    first = ZERO if backwards is ZERO else MINUS_INFINITY
    return add(start, mul(direction, X)), direction, first, INFINITY


def _point_and_direction(end: Term) -> tuple[Term, Term]:
    line = replace(end, {INFINITY: X})
    if not line.has_x:
        return end, ZERO
    if not is_linear(line) or has_parameters(direction := linear_form(line)[X]):
        raise ExpressionError(f"an infinite limit must have a direction, such as oo or I*oo: {end}")
    return linear_form(line).get(ONE, ZERO), direction


def value_at_end(antiderivative: Term, end: Term) -> Term | None:
    """Its value, or else its limit: from above, or at `oo` from below."""
    if INFINITY not in subterms(end):
        with suppress(*FAILURES, ZeroDivisionError):
            return with_plain_numbers(replace(antiderivative, {X: end}))
    if _is_far(end) or has_parameters(antiderivative) or has_parameters(end):
        return None
    side = -1 if end is INFINITY else 1
    with suppress(*FAILURES, NoSeries):
        try:
            return limit(antiderivative, end, side, Region({}))
        except Divergence as divergence:
            return {1: INFINITY, -1: MINUS_INFINITY}.get(-side * divergence.direction)
    return None
