"""What the variables, the limits and the integrand of an `Integral` must be."""

from __future__ import annotations

from integrule.errors import ExpressionError
from integrule.terms.conditions import PIECEWISE_BIT
from integrule.terms.term import INFINITY, LIST, SYMBOL, Term, head_bit
from integrule.terms.traversal import subterms
from integrule.text.printing import to_text

ADVICE = "give a variable, or (variable, lower limit, upper limit)"
INTEGRAL_BIT = head_bit("Integral")


def checked_variable(term: Term) -> Term:
    if term.head != SYMBOL:
        shown = "a list" if term.head == LIST else to_text(term)[:60]
        raise ExpressionError(f"the variable must be a symbol, not {shown}")
    return term


def checked_limit(limit: Term) -> tuple[Term, ...]:
    parts = limit.args if limit.head == LIST else (limit,)
    if not 0 < len(parts) <= 3 or any(part.head == LIST for part in parts):
        raise ExpressionError(ADVICE)
    checked_variable(parts[0])
    return parts


def require_finite(integrand: Term) -> None:
    """A branch of a `Piecewise` may be infinite, because the interval may keep out of it."""
    if not integrand.heads & (INTEGRAL_BIT | PIECEWISE_BIT) and INFINITY in subterms(integrand):
        raise ExpressionError("the integrand is infinite: oo can only be a limit")
