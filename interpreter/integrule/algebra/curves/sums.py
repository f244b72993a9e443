"""Sums that hold the root of a cubic or of a higher polynomial."""

from __future__ import annotations

from integrule.algebra.curves.differential import differential_of, high_root
from integrule.algebra.curves.symmetry import is_elementary
from integrule.algebra.differentiation import log_derivative
from integrule.algebra.polynomials.first_order import solve_first_order
from integrule.algebra.powers.inner_roots import root_in_sum
from integrule.algebra.simplification import factor
from integrule.algebra.structure import algebraic, split_rational
from integrule.algebra.vocabulary import condition, function
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, terms_of
from integrule.terms.term import ADD, ZERO, Term, remembered

_MAX_JOINED_SIZE = 150


@function
def joined_if_elementary(u: Term) -> Term:
    """A sum of fractions times a root, as one fraction if that yields to a substitution."""
    if u.head != ADD or u.size > _MAX_JOINED_SIZE or not all(map(high_root, u.args)):
        return u
    form = differential_of(whole := factor(u))
    return whole if form and not form.is_plain and is_elementary(whole) else u


@condition
@remembered
def reduced_high_roots(u: Term) -> bool:
    """`u` is a sum of fractions times one `high_root`, and reduction takes nothing out of it."""
    if u.head != ADD or not all(map(high_root, terms_of(u))):
        return False
    fractions, roots = zip(*map(split_rational, u.args), strict=True)
    if len(set(roots)) > 1:
        return False
    return solve_first_order(add(*fractions), log_derivative(roots[0]))[0] is ZERO


@condition
def root_in_divisor(u: Term) -> bool:
    """`u` has a divisor that marks a derivative, whose parts would be elliptic or worse.

    That is the square of a sum with a `high_root`, or, in one term of several, a nested root.
    """
    for base, exponent in (base_and_exponent(f) for term in terms_of(u) for f in factors_of(term)):
        if base.head == ADD and exponent.p < 0:
            if exponent.q > 1 and u.head == ADD and algebraic(u) and root_in_sum(base):
                return True
            if exponent.p < -1 and any(map(high_root, base.args)):
                return True
    return False
