"""F(b) - F(a) for a continuous F with steps in it, which serves all regions with one formula.

That is safe where the integrand has no singular point at all, whatever its steps.
"""

from __future__ import annotations

from dataclasses import replace as copy
from functools import partial

from integrule.algebra.simplification import simplify
from integrule.analysis.atlas import FAILURES
from integrule.analysis.breakpoints import critical_terms
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import has_parameters
from integrule.definite.problem import Problem
from integrule.definite.survey import Survey, is_finite, space_of
from integrule.engine.finding import Finding
from integrule.engine.provisos import nonzero_factors
from integrule.piecewise.antiderivatives import Antiderivatives
from integrule.piecewise.samples import unknown_parts, value_at, with_plain_numbers
from integrule.piecewise.steps import SINGULARITY, STEP_MASK, is_real_by_convention, is_step
from integrule.terms.arithmetic import sub
from integrule.terms.conditions import NO_VALUE, PIECEWISE, TRUE, branches_of
from integrule.terms.term import INFINITY, LIST, ZERO, Term, X, node, symbol
from integrule.terms.traversal import replace, subterms, symbols_of, transform

_NEGATIVE_SHARES = (0.0, 1.0, 0.4)


def across_steps(problem: Problem) -> Finding | None:
    """None if this route does not apply, or its value is not confirmed."""
    terms = problem.terms
    if problem.needed or not (terms.x_heads & STEP_MASK and has_parameters(terms)):
        return None
    if any(map(is_infinite, terms.args)) or not _is_entire(problem.integrand):
        return None
    if unknown_parts(terms) or not is_real_by_convention(terms):
        return None
    route = Antiderivatives(symbol("x", frozenset({"real"})), True, problem.solve)
    try:
        found = route.finding(problem.integrand)
        if not (found.is_solved and route.is_continuous and _is_entire(found.value)):
            return None
        if any("integer" in name.facts for term in found.nonzero for name in symbols_of(term)):
            return None  # the regions have its special values
        ends = [replace(found.value, {X: end}) for end in (problem.upper, problem.lower)]
        value = simplify(with_plain_numbers(sub(*ends)))
        if not _is_confirmed(value, problem):
            return None
    except FAILURES:
        return None
    found.rename({X: problem.variable})
    found.value = value
    found.reason = "solved from a continuous antiderivative, and confirmed by quadrature"
    return found


def _is_entire(term: Term) -> bool:
    def opened(part: Term) -> Term:
        if not is_step(part) or part.head == "atan2":
            return part
        is_partial = part.head == PIECEWISE and branches_of(part)[-1][1] is not TRUE
        is_rough = part.head == SINGULARITY and (part.args[2].q != 1 or part.args[2].p < 0)
        return NO_VALUE if is_partial or is_rough else node(LIST, part.args)

    plain = transform(term, opened)
    return {NO_VALUE, INFINITY}.isdisjoint(subterms(plain)) and not critical_terms(plain)


def _is_confirmed(value: Term, problem: Problem) -> bool:
    """Against the route through the pieces, with numbers of both signs for the parameters."""
    space = space_of(problem)
    for seed, share in enumerate(_NEGATIVE_SHARES):
        if (region := space.region((), nonzero_factors(ZERO, value, ()), seed, share)) is None:
            return False
        numeric = problem.changed(partial(replace, replacements=region.sample))
        case = Survey(copy(numeric, given=())).first()
        found = value_at(value, region.point)
        if not is_finite(case) or region.value(sub(found, case.found.value)):
            return False
    return True
