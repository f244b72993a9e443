"""How a rational function behaves at its poles and at infinity."""

from __future__ import annotations

from integrule.algebra.ring import Ring
from integrule.algebra.structure import is_rational_function
from integrule.algebra.vocabulary import NotApplicable, condition, function
from integrule.terms.term import Term, number, remembered


@remembered
def _growth_and_simplicity(term: Term) -> tuple[int, bool]:
    if not is_rational_function(term):
        raise NotApplicable
    if not term.has_x:
        return 0, True
    ratio = Ring.in_x(term).of(term)
    repeated = ratio.bottom.gcd(ratio.bottom.derivative(0))
    return ratio.degree - ratio.denominator.degree, repeated.degrees()[0] == 0


@function
def net_degree(u: Term) -> Term:
    """The degree of the numerator of a rational function less that of its denominator."""
    return number(_growth_and_simplicity(u)[0])


@condition
def simple_poles(u: Term) -> bool:
    """The denominator of the rational function `u` has no repeated factor."""
    return _growth_and_simplicity(u)[1]
