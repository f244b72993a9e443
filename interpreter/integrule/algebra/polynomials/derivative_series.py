"""The finite sum of the scaled derivatives of a polynomial."""

from __future__ import annotations

from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials.linear import at_most_linear
from integrule.algebra.simplification import collect, simplify
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import add, base_and_exponent, mul, split_constant, terms_of
from integrule.terms.term import ONE, ZERO, Term

_MAX_DEGREE = 20_000


@function
def derivative_series(P: Term, k: Term, h: Term = ZERO) -> Term:
    """The polynomial `Q` with `Q == P + k*Q' + h*Q''`.

    Without `h` it is `P + k*P' + k^2*P'' + ...`. A power of `a + b*x` is not multiplied out.
    """
    if not is_polynomial(P):
        raise NotApplicable
    parts, weights = [ZERO], [ONE, k]
    for term in terms_of(P if all(map(_is_linear_power, terms_of(P))) else collect(P)):
        if base_and_exponent(split_constant(term)[1])[1].p > _MAX_DEGREE:
            raise TooLargeError("a polynomial has too high a degree")
        order = 0
        while term is not ZERO:
            if order == len(weights):
                weight = add(mul(k, weights[-1]), mul(h, weights[-2]))
                weights.append(weight if ZERO in (k, h) else simplify(weight))
            parts.append(mul(weights[order], term))
            term, order = derivative(term), order + 1
    return add(*parts)


def _is_linear_power(term: Term) -> bool:
    return at_most_linear(base_and_exponent(split_constant(term)[1])[0])
