"""`conds="piecewise"`: an answer with its provisos in it, and the cases that they leave out."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from integrule.analysis.charts import inequality
from integrule.analysis.inequalities import solved_for_one
from integrule.engine.finding import DIVERGENT, Finding
from integrule.engine.provisos import as_unequal
from integrule.errors import OutOfTime
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.conditions import TRUE, Branch, all_of, piecewise
from integrule.terms.term import LIST, Term, node
from integrule.terms.traversal import replace

_MAX_DEPTH = 3


def with_all_cases(goal: Term, solve: Callable[[Term], Finding], depth: int = 0) -> Finding:
    """Where no case is known, the value is the `Integral`."""
    found = solve(goal)
    if not (found.is_solved or found.stopped == DIVERGENT) or not (found.positive or found.nonzero):
        return found
    conditions = [inequality(term, is_strict=True) for term in found.positive]
    special: list[Branch] = []
    for term in found.nonzero:
        left, _, right = as_unequal(term)
        conditions.append(node("Ne", (left, right)))
        if depth < _MAX_DEPTH and (value := _where_zero(term, goal, solve, depth)) is not None:
            special.append((value, node("Eq", (left, right))))
    is_complete = not found.positive and len(special) == len(found.nonzero)
    rest = special.pop()[0] if is_complete else goal
    found.value = piecewise([(found.value, all_of(conditions)), *special, (rest, TRUE)])
    found.positive, found.nonzero = [], []
    return found


def _where_zero(
    term: Term, goal: Term, solve: Callable[[Term], Finding], depth: int
) -> Term | None:
    variables = [limit.args[0] if limit.head == LIST else limit for limit in goal.args[1:]]
    if (solution := solved_for_one(term)) is None or solution[0] in variables:
        return None
    with suppress(OutOfTime, ZeroDivisionError), time_limit(seconds_left() / 3):
        there = with_all_cases(replace(goal, dict([solution])), solve, depth + 1)
        if there.is_solved or there.stopped == DIVERGENT:
            return there.value
    return None
