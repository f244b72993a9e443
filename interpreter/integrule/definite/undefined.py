"""F(b) - F(a) for an integrand with undefined functions, which quadrature cannot confirm.

They are taken to be real and smooth, and to keep the integrand continuous. So the antiderivative
may only be singular where the integrand is, and what is explicit in it must be shown continuous.
"""

from __future__ import annotations

from integrule.algebra.composites.undefined_functions import undefined_calls, with_parts_replaced
from integrule.algebra.simplification import factor, simplify
from integrule.analysis.breakpoints import critical_terms, own_critical_terms
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region, has_parameters, proved_signs
from integrule.analysis.zeros import Zeros
from integrule.definite.problem import Problem
from integrule.engine.evaluation import EndValue, Evaluation, Stretch
from integrule.engine.finding import Finding
from integrule.engine.provisos import assumed_nonzero
from integrule.engine.run import SOLVED
from integrule.errors import Undecided
from integrule.piecewise.samples import with_plain_numbers
from integrule.piecewise.steps import NOT_REAL, SINGULARITY, STEP_MASK
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power, sub
from integrule.terms.linear_form import is_linear
from integrule.terms.signs import NEGATIVE, POSITIVE
from integrule.terms.term import (
    LIST,
    ONE,
    POW,
    SYMBOL,
    TWO,
    ZERO,
    I,
    Term,
    X,
    head_mask,
    node,
    symbol,
)
from integrule.terms.traversal import replace, subterms

_REASON = "solved from the antiderivative, for functions that keep the integrand continuous"
_CONTINUOUS_STEPS = ("Heaviside", SINGULARITY)  # the book's antiderivatives of them do not jump


def by_fundamental_theorem(problem: Problem) -> Finding:
    """Raises `Undecided` or `NoAntiderivative`."""
    integrand, lower, upper = problem.integrand, problem.lower, problem.upper
    if lower is upper and not is_infinite(lower):
        return Finding(ZERO, SOLVED, reason="the interval is empty")
    antiderivative = problem.antiderivative(integrand)
    if is_infinite(lower) or is_infinite(upper):
        raise Undecided("nothing is known of an undefined function at infinity")
    if problem.needed or integrand.x_heads & STEP_MASK & ~head_mask(*_CONTINUOUS_STEPS):
        raise Undecided("the integrand has an undefined function beside steps")
    allowed = {base for term in critical_terms(integrand) for base in _bases(term)}
    positive = []
    for term in _breaks(antiderivative):
        if not _is_real(node(LIST, (term, lower, upper))):
            raise Undecided("the antiderivative may cross a branch cut")
        for base in _bases(term):
            if not (undefined_calls(base) and any(not factor(div(base, a)).has_x for a in allowed)):
                positive += _keeping_sign(base, problem)
    ends = [
        EndValue(end, with_plain_numbers(replace(antiderivative, {X: end})), False)
        for end in (lower, upper)
    ]
    value = simplify(sub(ends[1].value, ends[0].value))
    outcome, stretch = problem.outcomes[integrand], Stretch(integrand, antiderivative, *ends)
    outcome.evaluation = Evaluation(integrand, lower, upper, 1, [stretch], value, [])
    found = Finding(value, SOLVED, reason=_REASON, positive=positive)
    found.nonzero = assumed_nonzero(integrand, outcome)
    found.runs = [(outcome, {X: problem.variable})]
    return found


def _breaks(antiderivative: Term) -> list[Term]:
    """The critical terms, but for those of roots: a positive power is continuous at its zero."""
    found: list[Term] = []
    for part in subterms(antiderivative, only_with_x=True):
        if not part.args or part.head in _CONTINUOUS_STEPS:
            continue
        if part.head in ("atan", "asinh") and _is_real(part):
            found.append(add(ONE, power(part.args[0], TWO)))
        elif not (part.head == POW and part.args[1].p > 0 and _is_real(part)):
            found += own_critical_terms(part)
    return list(dict.fromkeys(found))


def _is_real(term: Term) -> bool:
    parts = subterms(term)
    return not any(part is I or (part.head == SYMBOL and part.facts & NOT_REAL) for part in parts)


def _bases(term: Term) -> list[Term]:
    return [base for base, _ in map(base_and_exponent, factors_of(factor(term))) if base.has_x]


def _keeping_sign(term: Term, problem: Problem) -> list[Term]:
    """What must be positive for the term to have no zero on the closed interval."""
    ends = (problem.lower, problem.upper)
    names = {call: symbol(f"call {k}") for k, call in enumerate(undefined_calls(term))}
    facts = {"positive"} if all(proved_signs(end) == POSITIVE for end in ends) else set()
    anywhere = with_parts_replaced(term, {**names, X: symbol("x ", frozenset(facts))})
    if proved_signs(anywhere) in (POSITIVE, NEGATIVE):
        return []
    product = ZERO if names else simplify(mul(*[replace(term, {X: end}) for end in ends]))
    if proved_signs(product) & POSITIVE:
        if is_linear(term):
            return [] if proved_signs(product) == POSITIVE else [product]
        if not has_parameters(node(LIST, (term, *ends))):
            region = Region({})
            start, stop = ends[:: region.compare(*ends[::-1])]
            if region.sign(product) > 0 and not Zeros(region, start, stop).inside(term):
                return []
    shown = replace(term, {X: problem.variable})
    raise Undecided(f"the antiderivative may jump where {shown} is zero")
