"""Bringing functions to two neighbouring orders, by the recurrences of the table."""

from __future__ import annotations

from math import floor

from integrule.algebra.simplification import expand
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.functions.table import function_of
from integrule.terms.arithmetic import add, div, mul, sub, terms_of
from integrule.terms.functions import call
from integrule.terms.term import MINUS_ONE, ONE, ZERO, Term, number, remembered
from integrule.terms.traversal import replace, transform
from integrule.text.function_formulas import instance

_MAX_STEPS = 40


def has_recurrence(term: Term) -> bool:
    known = function_of(term.head, len(term.args))
    return known is not None and bool(known.recurrence) and not term.args[0].has_x


@function
def in_basic_orders(u: Term) -> Term:
    """`u` with the orders `n + k` of each function written in `n` and `n + 1`, for whole `k`."""
    try:
        return transform(u, lambda part: _in_basic_orders(part) if has_recurrence(part) else part)
    except ZeroDivisionError:
        raise NotApplicable from None


@remembered
def _in_basic_orders(term: Term) -> Term:
    known = function_of(term.head, len(term.args))
    order, *others = term.args
    steps = sum(floor(part.value) for part in terms_of(order) if part.q)
    if known is None or steps in (0, 1) or abs(steps) > _MAX_STEPS:
        return term
    middle = add(order, number(-1 if steps > 0 else 1))
    below, centre, above = (
        call(term.head, add(middle, k), *others) for k in (MINUS_ONE, ZERO, ONE)
    )
    relation = instance(known, known.recurrence, [middle, *others])
    if steps > 0:
        return expand(replace(relation, {each: _in_basic_orders(each) for each in (below, centre)}))
    of_below = replace(relation, {below: ONE, centre: ZERO})
    of_centre = replace(relation, {below: ZERO, centre: ONE})
    rest = sub(_in_basic_orders(above), mul(of_centre, _in_basic_orders(centre)))
    return expand(div(rest, of_below))
