"""Sums of constants over linear terms: the derivatives of logarithms and inverse tangents."""

from __future__ import annotations

from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials.linear_fractions import linear_fractions
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify
from integrule.algebra.structure import at
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, div, mul, neg, split_constant, terms_of
from integrule.terms.functions import call
from integrule.terms.linear_form import is_linear
from integrule.terms.term import ONE, ZERO, Term, remembered


@function
def sum_of_logarithms(r: Term) -> Term:
    """The sum of `k*log(l)` over the simple poles of `r`: `k` is the residue where `l` is 0."""
    return add(ZERO, *[mul(residue, call("log", line)) for residue, line in _poles(r)])


@function_giving(3)
def pole_pair(r: Term) -> tuple[Term, Term, Term]:
    """`k, p, q` with `r == k*log_derivative(p/q)`, where `p` is linear and `q` is linear or 1."""
    poles = _poles(r)
    if len(poles) == 1:
        return *poles[0], ONE
    if len(poles) != 2 or simplify(add(poles[0][0], poles[1][0])) is not ZERO:
        raise NotApplicable
    first, second = sorted(poles, key=lambda pole: has_minus_sign(pole[0]))
    return *first, second[1]


@function
def zero_of(u: Term) -> Term:
    """The x at which a linear `u` is 0."""
    slope = derivative(u)
    if slope.has_x or slope is ZERO:
        raise NotApplicable
    return simplify(neg(div(at(u, ZERO), slope)))


@remembered
def _poles(term: Term) -> list[tuple[Term, Term]]:
    """Each residue, with the linear term that vanishes at its pole."""
    found = []
    for fraction in terms_of(linear_fractions(term)):
        constant, rest = split_constant(fraction)
        if not is_linear(line := div(ONE, rest)):
            raise NotApplicable
        found.append((simplify(div(constant, derivative(line))), line))
    return found
