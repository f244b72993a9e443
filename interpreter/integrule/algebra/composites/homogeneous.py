"""Writing a homogeneous expression in terms of the quotient of two of its parts."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.composites.hidden_constants import as_constant
from integrule.algebra.differentiation import log_derivative
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import Term, X, number

_MAX_DEGREE = 4


@function_giving(2)
def split_homogeneous(u: Term, v: Term, n: Term) -> tuple[Term, Term]:
    """`f, t` with `u*v^n == at(f, t)*derivative(t)`, where `t^k` is a quotient of terms of `v`.

    `n` is an integer. For `v = x^2 + sin(x)^2`, `t` is `sin(x)/x` or its reciprocal.
    """
    form = linear_form(v)
    if not 2 <= len(form) <= 3 or n.q != 1:
        raise NotApplicable
    for last in form:
        quotients = {div(part, last): scale for part, scale in form.items()}
        for t in _roots(max(quotients, key=lambda quotient: quotient.size)):
            degrees = {power(t, number(k)): number(k) for k in range(_MAX_DEGREE + 1)}
            if not degrees.keys() >= quotients.keys() or is_linear(t):
                continue
            total = add(*[mul(scale, power(X, degrees[q])) for q, scale in quotients.items()])
            rest = div(mul(u, power(last, n)), log_derivative(t))
            for value, degree in degrees.items():
                with suppress(NotApplicable):
                    constant = as_constant(div(rest, value))
                    return mul(constant, div(power(X, degree), X), power(total, n)), t
    raise NotApplicable


def _roots(product: Term) -> list[Term]:
    """The product, and its roots that need no new fractional exponent, the deepest first."""
    pairs = list(map(base_and_exponent, factors_of(product)))
    return [
        mul(*[power(base, div(exponent, number(k))) for base, exponent in pairs])
        for k in range(_MAX_DEGREE, 0, -1)
        if all(exponent.q != 1 or exponent.p % k == 0 for _, exponent in pairs)
    ]
