"""The same integral in a better unit of x, or from a better origin."""

from __future__ import annotations

from collections.abc import Iterator
from math import log10

from integrule.analysis.intervals import is_infinite
from integrule.definite.problem import Problem, RuleState
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    mul,
    numeric_coefficient,
    power,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ADD, MUL, ONE, POW, ZERO, Term, X, number
from integrule.terms.traversal import replace, subterms, symbols_of

_FEWEST_DECADES = 3


def in_natural_units(problem: Problem) -> Problem | None:
    """The same integral with x in the unit of its arguments, if that is far from 1.

    Quadrature looks at lengths near 1, and an integrand in SI units may live at 1e-23 or 1e17.
    """
    decades = max(_decades(problem.integrand), key=abs, default=0)
    if abs(decades) < _FEWEST_DECADES:
        return None
    unit = power(number(10), number(decades))
    return _mapped(problem, ZERO, unit)


def from_its_end(problem: Problem) -> Problem | None:
    """The same integral with x counted from a limit, if that rids the integrand of a parameter."""
    for end in (problem.lower, problem.upper):
        if not is_infinite(end) and {*symbols_of(end)} & {*symbols_of(problem.integrand)}:
            moved = _mapped(problem, end, ONE)
            if {*symbols_of(end)}.isdisjoint(symbols_of(moved.integrand)):
                return moved
    return None


def _mapped(problem: Problem, origin: Term, unit: Term) -> Problem:
    old = {X: add(origin, mul(unit, X))}
    new = problem.changed(lambda term: replace(term, old))
    new.integrand = mul(unit, new.integrand)
    new.lower, new.upper = (
        end if is_infinite(end) else div(sub(end, origin), unit)
        for end in (problem.lower, problem.upper)
    )
    new.apart = [replace(term, old) for term in problem.apart]
    new.rules = problem.rules and RuleState(problem.rules.library)
    return new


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
