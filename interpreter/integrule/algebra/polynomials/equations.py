"""Solving for the constants or the polynomials that make an identity of polynomials hold."""

from __future__ import annotations

from integrule.algebra.polynomials.division import as_polynomials
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.term import Term


@function_giving(2)
def combination(u: Term, v: Term, w: Term) -> tuple[Term, Term]:
    """Constants `a, b` with `u == a*v + b*w`, for rational functions. There may be none."""
    ring = Ring.in_x(u, v, w)
    first, second = constant_combination(ring.of(u), ring.of(v), ring.of(w))
    return ring.factored(first), ring.factored(second)


def constant_combination(target: Ratio, first: Ratio, second: Ratio) -> tuple[Ratio, Ratio]:
    if not (target.is_polynomial and first.is_polynomial and second.is_polynomial):
        # Cancelling is no way to clear a denominator: a relation can hide the common factor.
        under = [value.denominator for value in (target, first, second)]
        target, first, second = (
            value.numerator * under[index - 1] * under[index - 2]
            for index, value in enumerate((target, first, second))
        )
    if not first:
        raise NotApplicable
    leading = first.coefficient(first.degree)
    a, overlap = (p.coefficient(first.degree) / leading for p in (target, second))
    target, second = target - a * first, second - overlap * first
    b = second
    if second:
        b = target.coefficient(second.degree) / second.coefficient(second.degree)
    if target - b * second:
        raise NotApplicable
    return a - b * overlap, b


@function_giving(2)
def bezout(u: Term, v: Term, w: Term) -> tuple[Term, Term]:
    """Polynomials `p, q` with `u == p*v + q*w` and `q` of lower degree than `v`."""
    ring, (target, first, second) = as_polynomials(u, v, w)
    q = target * second.inverse_modulo(first) % first
    return ring.collected((target - q * second) // first), ring.collected(q)


@function
def polynomial_solution(r: Term, B: Term, A: Term) -> Term:
    """A polynomial `q` with `r == A*q' + B*q`, for polynomials. There may be none."""
    ring, (rest, rate, lead) = as_polynomials(r, B, A)
    gain, solution = max(lead.degree - 1, rate.degree), ring.constant(0)
    while rest:
        monomial = ring.x ** max(rest.degree - gain, 0)
        image = lead * monomial.derivative() + rate * monomial
        if image.degree != rest.degree:
            raise NotApplicable
        scale = rest.coefficient(rest.degree) / image.coefficient(rest.degree)
        solution, rest = solution + scale * monomial, rest - scale * image
    return ring.factored(solution)
