"""Choosing among the linear factors of a product of powers."""

from __future__ import annotations

from integrule.algebra.comparison import as_number, signs
from integrule.algebra.composites.change_of_variable import slope
from integrule.algebra.roots import looks_negative
from integrule.algebra.simplification import simplify
from integrule.algebra.vocabulary import function
from integrule.terms.arithmetic import base_and_exponent, div, factors_of, mul, neg
from integrule.terms.signs import NEGATIVE, POSITIVE
from integrule.terms.term import ZERO, Term, X, remembered
from integrule.terms.traversal import replace


@function
def best_origin(u: Term) -> Term:
    """Of the linear bases in `u` whose exponent is not an integer, the best to expand about.

    Where it vanishes the others are positive, if that can be had, so that a series in it is real.
    """
    return _best_origin(u)


@remembered
def _best_origin(term: Term) -> Term:
    powers = [base_and_exponent(part) for part in factors_of(term) if part.has_x]
    bases = [b for b, exponent in powers if not (exact := as_number(exponent)) or exact.q != 1]

    def merit(base: Term) -> tuple[int, bool, bool]:
        zero = neg(div(replace(base, {X: ZERO}), slope(base)))
        values = {other: simplify(replace(other, {X: zero})) for other in bases if other != base}
        proved = [signs(value) for value in values.values()]
        bounded = any(looks_negative(mul(v, slope(o), slope(base))) for o, v in values.items())
        return proved.count(POSITIVE) - proved.count(NEGATIVE), zero is ZERO, bounded

    return max(bases, key=merit, default=ZERO)
