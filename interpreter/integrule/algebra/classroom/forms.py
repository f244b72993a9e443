"""The forms in which a student writes the next integrand."""

from __future__ import annotations

from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.roots import root
from integrule.algebra.simplification import collect, expand, factor, merge_powers, smallest
from integrule.algebra.structure import algebraic, is_polynomial, is_rational_function
from integrule.algebra.tidying.symmetries import with_plain_argument
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    power,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.functions import with_args
from integrule.terms.term import ADD, HALF, POW, TWO, ZERO, Term, X, number
from integrule.terms.traversal import subterms, transform

_FEW_TERMS = 7


@function
def short_form(u: Term) -> Term:
    """`u` as it is, factored, or over one denominator, whichever is shortest."""
    forms = [u, factor(u), collect(u)]
    if is_rational_function(u) and any(map(_is_compound_fraction, factors_of(u))):
        del forms[0]
    return smallest(*map(merge_powers, forms))


def _is_compound_fraction(factor: Term) -> bool:
    return not is_polynomial(base_and_exponent(factor)[0])


@condition
def few_powers(u: Term) -> bool:
    """`u` is a product that multiplies out to a short sum of powers of x."""
    if u.head == ADD or not algebraic(u) or has_sum_below(u):
        return False
    if any(exponent.p >= _FEW_TERMS for base, exponent in _powers(u) if base.head == ADD):
        return False
    terms = terms_of(expand(u))
    bases = {base_and_exponent(split_constant(term)[1])[0] for term in terms if term.has_x}
    return len(terms) > 1 and bases == {X}


def _powers(term: Term) -> list[tuple[Term, Term]]:
    return [base_and_exponent(part) for part in factors_of(term) if part.has_x]


@condition
def has_sum_below(u: Term) -> bool:
    """A sum that depends on x is a factor of the denominator of `u`."""
    return any(base.head == ADD and exponent.p < 0 for base, exponent in _powers(u))


@function
def with_plain_angles(u: Term) -> Term:
    """`u` with the signs taken out of its angles: `-sin(2*x)` for `sin(-2*x)`."""
    return transform(u, with_plain_argument)


@function
def quadratic_base(u: Term) -> Term:
    """The one quadratic in `u` that is under a square root, or else squared in the denominator."""
    powers = [part.args for part in subterms(u, only_with_x=True) if part.head == POW]
    bases = {base for base, exponent in powers if exponent.q == 2}
    if not bases and is_rational_function(u):
        bases = {base for base, exponent in powers if exponent.p < -1}
    if len(bases) != 1 or not is_polynomial(base := bases.pop()) or degree(base) is not TWO:
        raise NotApplicable
    return base


@function
def with_root(u: Term, v: Term, r: Term, g: Term) -> Term:
    """`u` with `r` in the place of `sqrt(v)`, `r^2` in that of `v`, and `g` for any other x."""

    def visit(part: Term) -> Term:
        base, exponent = base_and_exponent(part)
        if base is v and exponent.q in (1, 2):
            return power(r, mul(TWO, exponent))
        if part is X:
            return g
        return with_args(part, [visit(arg) for arg in part.args]) if part.has_x else part

    return visit(u)


@function_giving(3)
def real_factors(u: Term) -> tuple[Term, Term, Term]:
    """A constant and two real polynomials whose product is `a + b*x^3` or `a + b*x^2 + c*x^4`.

    The coefficients must be rational numbers.
    """
    order = degree(u).p
    if order not in (3, 4):
        raise NotApplicable
    *lower, leading = (coefficient(u, number(k)) for k in range(order + 1))
    a, odd, b, *cubic = (div(each, leading) for each in lower)
    if not (a.q and b.q) or a is ZERO or {odd, *(cubic or [b])} != {ZERO}:
        raise NotApplicable
    square = power(X, TWO)
    if order == 3:
        r = root(a, number(3))
        return leading, add(X, r), add(square, neg(mul(r, X)), mul(r, r))
    half = mul(HALF, b)
    if (gap := sub(mul(half, half), a)).p > 0:
        r = root(gap, TWO)
        return leading, add(square, half, r), add(square, half, neg(r))
    r = root(a, TWO)
    middle = mul(root(sub(mul(TWO, r), b), TWO), X)
    return leading, add(square, middle, r), add(square, neg(middle), r)
