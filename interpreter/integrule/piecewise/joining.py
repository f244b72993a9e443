"""An antiderivative from those of the pieces, with constants that join them without a jump."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from itertools import pairwise

from integrule.algebra.simplification import simplify
from integrule.algebra.steps.breaks import finite_at
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.charts import Everywhere, everywhere
from integrule.analysis.ends import Divergence, limit
from integrule.analysis.intervals import MINUS_INFINITY
from integrule.analysis.region import Region
from integrule.analysis.series import NoSeries
from integrule.errors import Undecided
from integrule.piecewise.periods import in_floors_of_period, period_of, repeated
from integrule.piecewise.samples import with_plain_numbers
from integrule.piecewise.steps import edges_of
from integrule.piecewise.stretches import Cutter, Stretch
from integrule.terms.arithmetic import add, neg, sub
from integrule.terms.conditions import NO_VALUE, TRUE, branches_of, piecewise
from integrule.terms.term import INFINITY, ZERO, Term, X, node
from integrule.terms.traversal import subterms

Primitive = Callable[[Term], Term]


def line_of(variable: Term) -> tuple[Term, Term]:
    """The real line, or the half of it that the variable is assumed to be in."""
    lower = ZERO if variable.facts & {"positive", "nonnegative"} else MINUS_INFINITY
    return lower, ZERO if variable.facts & {"negative", "nonpositive"} else INFINITY


def joined_antiderivative(integrand: Term, variable: Term, primitive: Primitive) -> Everywhere:
    period, own_period = period_of(edges_of(integrand)), period_of([integrand])

    def in_region(region: Region) -> Term:
        cutter = Cutter(region, keeps_floors=not (period and own_period))
        if period is None:
            if period_of([edge for edge in edges_of(integrand) if period_of([edge])]):
                cutter.postpones = lambda edge: period_of([edge])  # to the pieces
            value = _joined(cutter.stretches(integrand, *line_of(variable)), primitive, region)
        elif own_period is None:
            value = primitive(in_floors_of_period(integrand, _size(period, region), cutter))
        else:
            value = _repeating(integrand, _size(own_period, region), cutter, primitive)
        if not {*subterms(value)}.isdisjoint(region.inexact):
            raise Undecided("a breakpoint has no closed form")
        for switch in filter(region.value, cutter.switches):
            region.note_nonzero(switch)
        return value

    return everywhere(integrand, in_region)


def _size(term: Term, region: Region) -> Term:
    return term if region.sign(term) > 0 else neg(term)


def _repeating(integrand: Term, period: Term, cutter: Cutter, primitive: Primitive) -> Term:
    region = cutter.region
    value = _joined(cutter.stretches(integrand, ZERO, period), primitive, region)
    formulas = [formula for formula, _ in branches_of(value)]
    first, last = _beside(formulas[0], ZERO, 1, region), _beside(formulas[-1], period, -1, region)
    gain = simplify(with_plain_numbers(sub(last, first))) if first and last else ZERO
    return repeated(value, gain, period)


def _joined(stretches: list[Stretch], primitive: Primitive, region: Region) -> Term:
    starts = [stretches[0], *[b for a, b in pairwise(stretches) if a.formula is not b.formula]]
    values: list[Term] = []
    conditions: list[Term] = []
    for formula, point, _ in starts:
        is_void = not {NO_VALUE, INFINITY}.isdisjoint(subterms(formula))
        value = NO_VALUE if is_void else primitive(formula)
        if values:
            before, after = _beside(values[-1], point, -1, region), _beside(value, point, 1, region)
            if before and after:
                value = add(value, simplify(with_plain_numbers(sub(before, after))))
            is_before = not _at(value, point) and (_at(values[-1], point) or not before)
            conditions.append(node("Le" if is_before else "Lt", (X, point)))
            if before and not is_before and not _at(value, point):  # neither formula has a value
                values.append(simplify(with_plain_numbers(before)))
                conditions.append(node("Eq", (X, point)))
        values.append(value)
    return piecewise(zip(values, [*conditions, TRUE], strict=True))


def _at(value: Term, point: Term) -> Term | None:
    with suppress(NotApplicable):
        return None if value is NO_VALUE else finite_at(value, point)
    return None


def _beside(value: Term, point: Term, side: int, region: Region) -> Term | None:
    """The limit, or None if it is not finite."""
    if value is NO_VALUE:
        return None
    try:
        return _at(value, point) or limit(value, point, side, region)
    except Divergence:
        return None
    except NoSeries:
        raise Undecided(f"the limit of an antiderivative at {point} could not be found") from None
