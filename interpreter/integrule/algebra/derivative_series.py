"""The finite sum of the scaled derivatives of a polynomial."""

from __future__ import annotations

from integrule.algebra.differentiation import derivative
from integrule.algebra.numbers import required_integer
from integrule.algebra.simplification import collect
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import add, base_and_exponent, mul, split_constant, terms_of
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ONE, ZERO, Term, X

_MAX_DEGREE = 20_000


@function
def derivative_series(P: Term, k: Term, step: Term = ONE) -> Term:
    """`P + k*P' + k^2*P'' + ...` for a polynomial. With `step` 2, `P + k*P'' + k^2*P'''' + ...`.

    A power of `a + b*x` is not multiplied out.
    """
    order = required_integer(step)
    if order < 1 or not is_polynomial(P):
        raise NotApplicable
    parts = [ZERO]
    for term in terms_of(P if all(map(_is_linear_power, terms_of(P))) else collect(P)):
        if base_and_exponent(split_constant(term)[1])[1].p > _MAX_DEGREE:
            raise TooLargeError("a polynomial has too high a degree")
        while term is not ZERO:
            parts.append(term)
            for _ in range(order):
                term = derivative(term)
            term = mul(k, term)
    return add(*parts)


def _is_linear_power(term: Term) -> bool:
    return linear_form(base_and_exponent(split_constant(term)[1])[0]).keys() <= {ONE, X}
