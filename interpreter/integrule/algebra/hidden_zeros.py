"""Constants that are zero by a relation that polynomial algebra does not see.

To a ring, `log(6) - log(2) - log(3)` is as good a divisor as any other.
"""

from __future__ import annotations

from integrule.numerics.balls import Evaluator, generic_point, generic_value
from integrule.numerics.precision import precision
from integrule.terms.arithmetic import sub
from integrule.terms.term import POW, ZERO, Term, number, remembered

_BITS_TO_CONFIRM = 600


@remembered
def divides_by_zero(term: Term) -> bool:
    """Whether a constant divisor in the term cannot be told from zero."""
    if term.head == POW and term.args[1].p < 0 and _looks_zero(term.args[0]):
        return True
    if term.head == POW and term.args[0] is ZERO and Evaluator({}).value(term.args[1]).real < 0:
        return True
    if term.head in ("hyper", "appellf1") and any(map(_looks_like_pole, _lower_parameters(term))):
        return True
    return any(divides_by_zero(arg) for arg in term.args if arg.args)


def _lower_parameters(series: Term) -> tuple[Term, ...]:
    """Each of these, plus 0, 1, 2 and so on, divides the terms of a hypergeometric series."""
    return series.args[1].args if series.head == "hyper" else series.args[3:4]


def _looks_like_pole(parameter: Term) -> bool:
    value = generic_value(parameter)
    nearest = value.real.unique_fmpz() if value.is_finite() else None
    if nearest is None or nearest > 0:
        return False
    rest = sub(parameter, number(int(nearest)))
    return rest is ZERO or _looks_zero(rest)


def _looks_zero(term: Term) -> bool:
    if term.has_x or not term.args or not generic_value(term).contains(0):
        return False
    with precision(_BITS_TO_CONFIRM):
        value = generic_point(0).value(term)
        return bool(value.is_finite() and value.contains(0))
