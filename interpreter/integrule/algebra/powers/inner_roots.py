"""Roots that stand inside sums: moving them out, and finding what to substitute for them."""

from __future__ import annotations

from integrule.algebra.comparison import equal
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, merge_powers
from integrule.algebra.structure import is_polynomial, is_rational_function
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, mul, power
from integrule.terms.functions import with_args
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    ONE,
    POW,
    TWO,
    ZERO,
    Term,
    X,
    number,
    remembered,
)
from integrule.terms.traversal import subterms

_MAX_CONJUGATED_ROOTS = 3


@condition
def root_in_sum(u: Term) -> bool:
    """A sum in `u` is not a rational function of x."""
    return _has_root_in_sum(u)


@remembered
def _has_root_in_sum(term: Term) -> bool:
    if not term.has_x or is_rational_function(term):
        return False
    return term.head == ADD or any(map(_has_root_in_sum, term.args))


@function
def expand_roots(u: Term) -> Term:
    """`u` as a sum of rational functions times products of powers, with no root inside a sum.

    Square roots leave a denominator when it is multiplied by its conjugates.
    """
    ring = Ring(u)
    indices = [index for index in ring.dependent if ring.symbols[index] is not X]
    if any(_has_root_in_sum(ring.symbols[index]) for index in indices):
        raise NotApplicable
    ratio = ring.of(u)
    shared = ratio.bottom.term_content()
    top, bottom = ratio.numerator, ring.whole(ratio.bottom / shared)
    for index in indices:
        if bottom.top.degrees()[index]:
            if len(indices) > _MAX_CONJUGATED_ROOTS:
                raise NotApplicable
            conjugate = _conjugate(ring, bottom, index)
            top, bottom = top * conjugate, bottom * conjugate
    if not bottom or any(bottom.top.degrees()[index] for index in indices):
        raise NotApplicable
    outside = power(ring.expanded(shared), MINUS_ONE)
    groups = ring.grouped(top.top, indices)
    parts = [mul(m, outside, ring.factored(ring.whole(c) / bottom)) for m, c in groups]
    return merge_powers(add(ZERO, *parts))


def _conjugate(ring: Ring, value: Ratio, index: int) -> Ratio:
    if base_and_exponent(ring.symbols[index])[1] is not HALF:
        raise NotApplicable
    generators = list(ring.generators)
    generators[index] = -generators[index]
    return ring.whole(value.top.compose(*generators))


def _square_radicands(term: Term) -> list[Term]:
    parts = subterms(term, only_with_x=True)
    radicands = [part.args[0] for part in parts if part.head == POW and part.args[1].q == 2]
    return [r for r in dict.fromkeys(radicands) if is_polynomial(r) and degree(r) is TWO]


@function
def quadratic_radicand(u: Term) -> Term:
    """The one quadratic whose square root occurs in `u`."""
    radicands = _square_radicands(u)
    if len(radicands) != 1:
        raise NotApplicable
    return radicands[0]


@function_giving(3)
def euler_sum(u: Term, v: Term) -> tuple[Term, Term, Term]:
    """`d, e, f` of a sum `d + e*x + f*sqrt(v)` in `u`, for which `e^2*x^2 - f^2*v` is linear."""
    root = power(v, HALF)
    for part in subterms(u, only_with_x=True):
        if part.head != ADD or (form := linear_form(part)).keys() - {ONE} != {X, root}:
            continue
        if equal(power(form[X], TWO), mul(power(form[root], TWO), coefficient(v, TWO))):
            return form.get(ONE, ZERO), form[X], form[root]
    raise NotApplicable


@function
def parametrise(u: Term, v: Term, f: Term, g: Term) -> Term:
    """`u` with `f` in the place of `sqrt(v)` and `g` for any other x, and its sums factored."""

    def visit(part: Term) -> Term:
        if not part.has_x or part is X:
            return g if part is X else part
        if part.head == POW and part.args[0] is v and part.args[1].q == 2:
            return power(f, mul(TWO, part.args[1]))
        new = with_args(part, [visit(arg) for arg in part.args])
        return factor(new) if part.head == ADD and is_rational_function(new) else new

    return visit(u)


@function
def inner_linear(u: Term) -> Term:
    """The `a + b*x`, with `a` not 0, of whose powers a sum among the bases of `u` is made."""
    for base, _ in map(base_and_exponent, factors_of(u)):
        if base.head == ADD and base.has_x:
            inner = {base_and_exponent(p)[0] for p in linear_form(base) if p is not ONE}
            if len(inner) == 1 and (line := inner.pop()).head == ADD and is_linear(line):
                return line
    raise NotApplicable


@function
def radicand_count(u: Term) -> Term:
    """How many rational functions of x stand under fractional powers in `u`."""
    powers = [part.args for part in subterms(u, only_with_x=True) if part.head == POW]
    return number(len({b for b, e in powers if e.q > 1 and is_rational_function(b)}))
