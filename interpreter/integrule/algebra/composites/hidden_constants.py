"""Expressions in which x cancels out."""

from __future__ import annotations

from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor
from integrule.algebra.structure import is_rational_function
from integrule.algebra.trig.forms import trig_simplify
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.numerics.balls import generic_point
from integrule.terms.term import Term, remembered

_POINTS = (0.4171, 1.2837)


@function
def as_constant(u: Term) -> Term:
    """`u` without x. It applies only if algebra cancels x out."""
    found = _constant(u) if u.has_x else u
    if found is None:
        raise NotApplicable
    return found


@remembered
def _constant(term: Term) -> Term | None:
    first, second = (generic_point(point).value(term) for point in _POINTS)
    if not first.overlaps(second):
        return None
    if not is_rational_function(term):
        simpler = factor(trig_simplify(term))
        return None if simpler.has_x else simpler
    # FLINT does not cancel x - I against x^2 + 1, so the two sides are compared.
    ring = Ring.in_x(term)
    ratio = ring.of(term)
    top, bottom = ratio.numerator, ratio.denominator
    value = top.coefficient(bottom.degree) / bottom.coefficient(bottom.degree)
    return None if top - value * bottom else ring.factored(value)
