"""Conditions and functions about numbers, exponents above all."""

from __future__ import annotations

import math

from integrule.algebra.comparison import as_number, less
from integrule.algebra.vocabulary import NotApplicable, condition, function
from integrule.terms.arithmetic import sub, terms_of
from integrule.terms.signs import is_real
from integrule.terms.term import ZERO, Term, number


def required_number(term: Term) -> Term:
    exact = as_number(term)
    if exact is None:
        raise NotApplicable
    return exact


def required_integer(term: Term) -> int:
    exact = required_number(term)
    if exact.q != 1:
        raise NotApplicable
    return exact.p


def _all_have_denominator(terms: tuple[Term, ...], denominator: int) -> bool:
    for term in terms:
        exact = as_number(term)
        if exact is None or exact.q != denominator:
            return False
    return True


@condition
def integer(u: Term, *more: Term) -> bool:
    """Each is an explicit integer. A symbol never is, whatever is assumed of it."""
    return u.q == 1 if u.q and not more else _all_have_denominator((u, *more), 1)


@condition
def half_integer(u: Term, *more: Term) -> bool:
    """Each is half of an odd integer."""
    return _all_have_denominator((u, *more), 2)


@condition
def rational(u: Term, *more: Term) -> bool:
    """Each is an explicit rational number."""
    return all(map(as_number, (u, *more)))


@condition
def fraction(u: Term, *more: Term) -> bool:
    """Each is a rational number and not an integer."""
    return all((exact := as_number(term)) and exact.q > 1 for term in (u, *more))


@condition
def even(u: Term, *more: Term) -> bool:
    """Each is an even integer."""
    return all(integer(term) and not required_integer(term) % 2 for term in (u, *more))


@condition
def odd(u: Term, *more: Term) -> bool:
    """Each is an odd integer."""
    return all(integer(term) and required_integer(term) % 2 for term in (u, *more))


@condition
def real(u: Term) -> bool:
    """`u` is proved real. `x` never is, because a substitution may have made it complex."""
    return is_real(u)


@function
def integer_part(u: Term) -> Term:
    """The rational term of `u`, rounded towards zero: 1 for `3/2` and for `m + 3/2`, 0 for `m`."""
    first = terms_of(as_number(u) or u)[0]
    return number(math.trunc(first.value)) if first.q else ZERO


@function
def fractional_part(u: Term) -> Term:
    """`u - integer_part(u)`."""
    return sub(as_number(u) or u, integer_part(u))


@function
def gcd(u: Term, v: Term, *more: Term) -> Term:
    """The greatest rational number of which each of these numbers is a multiple."""
    exact = [required_number(term) for term in (u, v, *more)]
    return number(math.gcd(*[n.p for n in exact]), math.lcm(*[n.q for n in exact]))


@function
def mod(u: Term, v: Term) -> Term:
    """The remainder of two rational numbers, with the sign of `v`."""
    return number(*(required_number(u).value % required_number(v).value).as_integer_ratio())


@function
def maximum(u: Term, v: Term) -> Term:
    """`v` if it is proved greater than `u`, else `u`."""
    return v if less(u, v) else u
