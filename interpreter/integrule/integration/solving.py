"""From the arguments of `derive` to a derivation."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Real
from time import monotonic
from typing import Any

from integrule.book.library import Library
from integrule.engine.run import run
from integrule.errors import ExpressionError, OutOfTime
from integrule.integrals.limits import require_finite
from integrule.integrals.whole import NEEDS_MORE_THAN_RULES, finding_for
from integrule.integration.derivation import Derivation
from integrule.integration.question import Question
from integrule.integration.ranges import declare_variables, read_ranges
from integrule.terms.arithmetic import neg
from integrule.terms.clock import time_limit
from integrule.terms.term import LIST, Term, X, node
from integrule.terms.traversal import swap_variable

_LEAST_READING_TIME = 2.0


def checked_timeout(timeout: Any) -> float:
    if isinstance(timeout, bool) or not isinstance(timeout, float | Real) or not float(timeout) > 0:
        raise ExpressionError(f"the timeout must be a positive number of seconds, not {timeout!r}")
    return float(timeout)


def derived(
    library: Library,
    integrand: Any,
    ranges: Sequence[Any],
    timeout: Any,
    conds: Any = None,
    assumptions: Sequence[str] = (),
) -> Derivation:
    """Each of `ranges` is a variable or `(variable, lower, upper)`, the innermost first.

    `assumptions` are for a question that is all text.
    """
    if conds not in (None, "piecewise", "separate", "none"):
        raise ExpressionError(f"conds must be piecewise, separate or none, not {conds!r}")
    timeout, start = checked_timeout(timeout), monotonic()
    question, assumed = Question(library.own.spellings), None
    try:
        with time_limit(max(timeout, _LEAST_READING_TIME)):
            goal = _read(question, integrand, ranges)
            if assumptions:
                from integrule.integration.assumptions import Assumptions  # it imports mpmath

                assumed = Assumptions(assumptions, question, goal)
    except OutOfTime:
        raise ExpressionError("the expression is too large to read within the time limit") from None
    timeout -= monotonic() - start
    if assumed:
        found = finding_for(library, question, assumed.goal, timeout, given=assumed.given)
        return Derivation(question, assumed.goal, assumed.settled(found))
    is_plain = goal.head == "Integral" and goal.args[1:] == (question.variable,)
    if is_plain and not goal.args[0].heads & NEEDS_MORE_THAN_RULES and conds != "piecewise":
        goal = node("Int", (swap_variable(goal.args[0], question.variable), X))
        return Derivation(question, goal, run(library, goal, timeout, variable=question.variable))
    finding = finding_for(library, question, goal, timeout, by_cases=conds == "piecewise")
    return Derivation(question, goal, finding)


def derived_if_elementary(
    library: Library, integrand: Any, ranges: Sequence[Any], timeout: Any
) -> Derivation | None:
    """What `derived` would give, sooner, if this is the usual question in SymPy's objects."""
    if len(ranges) != 1 or library.own.spellings:
        return None
    from integrule.bridge.elementary import elementary_term  # it imports SymPy

    question = Question({})
    term = elementary_term(integrand, ranges[0], question.bridge.to_term)
    if term is None:
        return None
    question.variable, goal = question.bridge.to_term(ranges[0]), node("Int", (term, X))
    return Derivation(question, goal, run(library, goal, checked_timeout(timeout)))


def _read(question: Question, integrand: Any, ranges: Sequence[Any]) -> Term:
    """An `Integral`, or from LaTeX any expression with integrals in it."""
    groups, sign = read_ranges(ranges)
    declare_variables(question, [group[0] for group in groups], integrand)
    variable, *rest = [value for group in groups for value in group]
    term, *read = question.read_with_ends(integrand, variable, rest)
    require_finite(term)
    values = iter([question.variable, *read])
    parts = [tuple(next(values) for _ in group) for group in groups]
    limits = [node(LIST, limit) if len(limit) > 1 else limit[0] for limit in parts]
    goal = node("Integral", (term if sign > 0 else neg(term), *limits))
    if question.is_latex:
        from integrule.integration.stated import stated_goal

        return stated_goal(integrand, goal, is_variable_given=variable is not None)
    return term if term.head == "Integral" and ranges == (None,) else goal
