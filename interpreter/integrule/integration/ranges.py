"""The ways in which a variable and its limits may be given."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from integrule.errors import ExpressionError
from integrule.integrals.limits import ADVICE
from integrule.integration.question import Question


def read_ranges(ranges: Sequence[Any]) -> tuple[list[tuple[Any, ...]], int]:
    """Each as a variable with no limit, the upper one or both; and the sign of the integral.

    As in SymPy, `(x, a)` and `(x, None, a)` give the antiderivative at `a`, and `(x, a, None)` its
    negative.
    """
    groups, sign = [], 1
    for each in ranges:
        group = _flat(each)
        if not 0 < len(group) <= 3:
            raise ExpressionError(ADVICE)
        if len(group) == 3 and group[1] is not None and group[2] is None:
            sign = -sign
        groups.append((group[0], *[end for end in group[1:] if end is not None]))
    return groups, sign


def declare_variables(question: Question, variables: list[Any], integrand: Any) -> None:
    """Let objects such as `A[i]` and `f(t)` serve as variables."""
    if variables == [None] and type(integrand).__name__ == "Integral":
        variables = integrand.variables
    if any(getattr(each, "args", None) for each in variables):
        from integrule.bridge.variables import require_independent

        require_independent(variables, integrand)
        question.bridge.declare_variables(variables)


def _flat(given: Any) -> list[Any]:
    if type(given).__name__ == "Idx":
        return [given, given.lower, given.upper]
    if not _is_sequence(given):
        is_condition = getattr(given, "is_Relational", False) or type(given).__name__ == "And"
        return _of_condition(given) if is_condition else [given]
    if len(given) == 2 and _is_sequence(given[1]):
        return [given[0], *given[1]]
    if len(given) == 2 and hasattr(given[1], "is_Interval"):
        return [given[0], *_ends(given[1])]
    return list(given)


def _is_sequence(value: Any) -> bool:
    return isinstance(value, tuple | list) or type(value).__name__ == "Tuple"


def _ends(values: Any) -> tuple[Any, Any]:
    if not values.is_Interval:
        raise ExpressionError(f"the range must be one interval, not {values}")
    return values.start, values.end


def _of_condition(condition: Any) -> list[Any]:
    names = list(condition.free_symbols)
    if len(names) != 1:
        raise ExpressionError(f"the range {condition} must have one symbol; {ADVICE}")
    try:
        return [names[0], *_ends(condition.as_set())]
    except NotImplementedError:
        raise ExpressionError(f"the range {condition} is no interval; {ADVICE}") from None
