"""Roots that stand inside sums, and moving them out."""

from __future__ import annotations

from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import merge_powers
from integrule.algebra.structure import is_rational_function
from integrule.algebra.vocabulary import NotApplicable, condition, function
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, mul, power
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ADD, HALF, MINUS_ONE, ONE, ZERO, Term, X, remembered

_MAX_CONJUGATED_ROOTS = 3


@condition
@remembered
def root_in_sum(u: Term) -> bool:
    """A sum in `u` is not a rational function of x."""
    if not u.has_x or is_rational_function(u):
        return False
    return u.head == ADD or any(map(root_in_sum, u.args))


@function
def expand_roots(u: Term) -> Term:
    """`u` as a sum of rational functions times products of powers, with no root inside a sum.

    Square roots leave a denominator when it is multiplied by its conjugates.
    """
    ring = Ring(u)
    indices = [index for index in ring.dependent if ring.symbols[index] is not X]
    if any(root_in_sum(ring.symbols[index]) for index in indices):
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


@function
def inner_linear(u: Term) -> Term:
    """The `a + b*x`, with `a` not 0, of whose powers a sum among the bases of `u` is made."""
    for base, _ in map(base_and_exponent, factors_of(u)):
        if base.head == ADD and base.has_x:
            inner = {base_and_exponent(p)[0] for p in linear_form(base) if p is not ONE}
            if len(inner) == 1 and (line := inner.pop()).head == ADD and is_linear(line):
                return line
    raise NotApplicable
