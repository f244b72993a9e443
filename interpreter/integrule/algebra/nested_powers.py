"""Products of roots and symbolic powers, rewritten up to a piecewise constant factor."""

from __future__ import annotations

from integrule.algebra.simplification import factor
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import base_and_exponent, factors_of, mul, power
from integrule.terms.term import ADD, MUL, POW, Term


@function
def spread_power(v: Term, p: Term) -> Term:
    """`v^p` with the exponent handed to each factor of `v` and constants dropped.

    The quotient of the two is piecewise constant. It applies to a product, to a power, and to a
    sum with a repeated factor or a denominator.
    """
    if v.head == ADD:
        v = factor(v)
        if all(base_and_exponent(part)[0] is part for part in factors_of(v) if part.has_x):
            raise NotApplicable
    if v.head not in (MUL, POW):
        raise NotApplicable
    pairs = [base_and_exponent(part) for part in factors_of(v) if part.has_x]
    return mul(*[power(base, mul(exponent, p)) for base, exponent in pairs])
