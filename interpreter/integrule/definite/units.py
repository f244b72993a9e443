"""Quadrature looks at lengths near 1, and an integrand in SI units may live at 1e-23 or 1e17."""

from __future__ import annotations

from collections.abc import Iterator
from math import log10

from integrule.analysis.intervals import is_infinite
from integrule.definite.problem import Problem, RuleState
from integrule.terms.arithmetic import (
    base_and_exponent,
    div,
    mul,
    numeric_coefficient,
    power,
    split_constant,
    terms_of,
)
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ADD, MUL, POW, Term, X, number
from integrule.terms.traversal import replace, subterms

_FEWEST_DECADES = 3


def in_natural_units(problem: Problem) -> Problem | None:
    """The same integral with x in the unit of its arguments, if that is far from 1."""
    decades = max(_decades(problem.integrand), key=abs, default=0)
    if abs(decades) < _FEWEST_DECADES:
        return None
    unit = power(number(10), number(decades))
    scaled = problem.changed(lambda term: replace(term, {X: mul(unit, X)}))
    scaled.integrand = mul(unit, scaled.integrand)
    scaled.lower, scaled.upper = (
        end if is_infinite(end) else div(end, unit) for end in (problem.lower, problem.upper)
    )
    scaled.apart = [replace(term, {X: mul(unit, X)}) for term in problem.apart]
    scaled.rules = problem.rules and RuleState(problem.rules.library)
    return scaled


def _decades(integrand: Term) -> Iterator[int]:
    """For each `c*(a + b*x)^n` in an argument or an exponent, the length in which it grows to 1."""
    for part in subterms(integrand, only_with_x=True):
        arguments = () if part.head in (ADD, MUL) else part.args[part.head == POW :]
        for term in [term for argument in arguments for term in terms_of(argument) if term.has_x]:
            base, n = base_and_exponent(split_constant(term)[1])
            if n.q and is_linear(base):
                yield -round(_size(term) / n.value + _size(linear_form(base)[X]))


def _size(term: Term) -> float:
    coefficient = numeric_coefficient(term)
    return log10(abs(coefficient.p)) - log10(coefficient.q)
