"""Which of a sum and its negative a reader would write: `b^2 - 4*a*c`, `a - b`, `1 - m`."""

from __future__ import annotations

from integrule.terms.arithmetic import (
    base_and_exponent,
    factors_of,
    numeric_coefficient,
    terms_of,
    without_coefficient,
)
from integrule.terms.term import Term, remembered


def _order(term: Term) -> list[tuple[object, ...]]:
    pairs = map(base_and_exponent, factors_of(without_coefficient(term)))
    return sorted((base.key, -exponent.p, exponent.key) for base, exponent in pairs)


@remembered
def leading_term(total: Term) -> Term:
    """The term that a reader would put first. Its choice ignores the coefficients."""
    terms = terms_of(total)
    if len(terms) == 2 and not terms[0].q:
        squares = [t for t in terms if base_and_exponent(without_coefficient(t))[1].p == 2]
        if len(squares) == 1:
            return squares[0]
    return min(terms, key=_order)


def has_leading_minus(total: Term) -> bool:
    return numeric_coefficient(leading_term(total)).p < 0
