"""A definite integral as a decimal number: its value, or else quadrature's estimate."""

from __future__ import annotations

from contextlib import suppress
from math import floor, log10

from integrule.engine.finding import DIVERGENT
from integrule.errors import OutOfTime, TooLargeError
from integrule.integration.derivation import Derivation
from integrule.terms.clock import time_limit
from integrule.terms.term import LIST, Term, X
from integrule.terms.traversal import replace, symbols_of

_DIGITS, _MOST_ESTIMATED_DIGITS = 15, 10


def decimal_remark(derivation: Derivation, seconds: float) -> str:
    """It is empty if there is no number to give, or if the answer is an integer."""
    goal, value = derivation._goal, derivation._outcome.value
    if not derivation.is_definite or derivation.stopped == DIVERGENT or value.q == 1:
        return ""
    from integrule.analysis.atlas import FAILURES  # a definite integral has imported these
    from integrule.numerics.context import context
    from integrule.numerics.values import Point

    with suppress(OutOfTime, TooLargeError, *FAILURES), time_limit(seconds):
        if not derivation.solved:
            return _estimated(goal)
        number, write = Point({}).value(value), context().nstr
        return "about " + _written(write(number.real, _DIGITS), write(number.imag, _DIGITS))
    return ""


def _estimated(goal: Term) -> str:
    from integrule.analysis.region import Region
    from integrule.definite.estimate import estimate

    if goal.head != "Integral" or len(goal.args) != 2 or goal.args[1].head != LIST:
        return ""
    variable, lower, upper = goal.args[1].args
    if any(name is not variable for name in symbols_of(goal)):
        return ""
    found = estimate(replace(goal.args[0], {variable: X}), lower, upper, Region({}))
    if found is None:
        return ""

    def rounded(part: float) -> str:
        digits = floor(log10(abs(part) / found.error)) if abs(part) > found.error > 0 else 0
        return f"{part:.{min(digits + 1, _MOST_ESTIMATED_DIGITS)}g}" if digits else "0"

    shown = _written(rounded(found.value.real), rounded(found.value.imag))
    return f"numerical estimate by quadrature, not an exact value: {shown}"


def _written(real: str, imaginary: str) -> str:
    if imaginary in ("0", "0.0"):
        return real
    return f"{real} {'-' if imaginary[0] == '-' else '+'} {imaginary.lstrip('-')}*I"
