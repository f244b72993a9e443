"""Writing a homogeneous expression in terms of the quotient of two of its parts."""

from __future__ import annotations

from contextlib import suppress
from math import lcm

from flint import fmpz

from integrule.algebra.composites.hidden_constants import as_constant
from integrule.algebra.composites.inner_functions import invert, with_new_variable
from integrule.algebra.differentiation import log_derivative
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.structure import at, contains
from integrule.algebra.trig.inverse_functions import new_constant
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ONE, POW, ZERO, Term, X, number
from integrule.terms.traversal import subterms, transform

_MAX_DEGREE = 4
_MAX_FACTORED_BASE = 10**6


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


@function
def with_prime_bases(u: Term) -> Term:
    """`u` with `6^x`, `9^x` and the like written as powers of primes."""
    return transform(u, _in_primes)


def _in_primes(term: Term) -> Term:
    base, exponent = base_and_exponent(term)
    if not (base.q == 1 and 1 < base.p < _MAX_FACTORED_BASE):
        return term
    primes = fmpz(base.p).factor()
    return mul(*[power(number(int(p)), mul(number(int(k)), exponent)) for p, k in primes])


@function_giving(3)
def rationalise_two_roots(u: Term) -> tuple[Term, Term, Term]:
    """Like `rationalise_root`, where `t` is a quotient of roots of the two linear terms in `u`.

    It applies only if no root is left over.
    """
    roots = [p for p in subterms(u, only_with_x=True) if p.head == POW and p.args[1].q > 1]
    bases = list(dict.fromkeys(root.args[0] for root in roots))
    if len(bases) != 2 or not all(map(is_linear, bases)):
        raise NotApplicable
    (top, bottom), order = bases, number(lcm(*[root.args[1].q for root in roots]))
    old_variable = at(invert(div(top, bottom)), power(X, order))
    lower = new_constant(u)  # stands for the root of the bottom
    known = {
        root: power(mul(lower, X) if root.args[0] is top else lower, mul(root.args[1], order))
        for root in roots
    }
    outer = factor(with_new_variable(u, known, old_variable))
    count = dict(map(base_and_exponent, factors_of(outer))).get(lower, ZERO)
    outer = div(outer, power(lower, count))
    if contains(outer, lower) or count.p % order.p:
        raise NotApplicable
    outer = mul(outer, power(simplify(at(bottom, old_variable)), div(count, order)))
    step = div(ONE, order)
    return outer, div(power(top, step), power(bottom, step)), old_variable
