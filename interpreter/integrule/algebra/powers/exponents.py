"""Questions about the exponents in a product of powers."""

from __future__ import annotations

from integrule.algebra.polynomials.division import degree
from integrule.algebra.structure import is_rational_function
from integrule.algebra.vocabulary import condition, function
from integrule.terms.arithmetic import base_and_exponent, factors_of
from integrule.terms.linear_form import linear_form
from integrule.terms.term import POW, ZERO, Term, X, number
from integrule.terms.traversal import subterms


@function
def power_in(u: Term, v: Term) -> Term:
    """The exponent with which `v` is a factor of `u`, as it is written; 0 if it is none."""
    return dict(map(base_and_exponent, factors_of(u))).get(v, ZERO)


@function
def highest_exponent(u: Term) -> Term:
    """The greatest integer exponent of a factor of `u` that depends on x, or else 0."""
    exponents = [base_and_exponent(part)[1] for part in factors_of(u) if part.has_x]
    return number(max([0, *[exponent.p for exponent in exponents if exponent.q == 1]]))


@condition
def rational_exponents(u: Term) -> bool:
    """Each factor of `u` has a rational number for its exponent."""
    return all(base_and_exponent(part)[1].q for part in factors_of(u))


@function
def radicand_count(u: Term) -> Term:
    """How many rational functions of x stand under fractional powers in `u`."""
    powers = [part.args for part in subterms(u, only_with_x=True) if part.head == POW]
    return number(len({b for b, e in powers if e.q > 1 and is_rational_function(b)}))


@condition
def few_branch_points(u: Term) -> bool:
    """The sums under fractional powers in `u` have one degree, or are a linear one and a quadratic.

    In the second case, x must not stand in a denominator or under a root.
    """
    powers = dict(map(base_and_exponent, factors_of(u)))
    roots = [base for base, k in powers.items() if k.q != 1 and len(linear_form(base)) > 1]
    degrees, of_x = {degree(base).p for base in roots}, powers.get(X, ZERO)
    return len(degrees) < 2 or (degrees == {1, 2} and of_x.q == 1 and of_x.p >= 0)
