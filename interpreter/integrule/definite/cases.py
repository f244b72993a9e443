"""A definite integral as it was asked, brought to the forms that the analysis takes."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace as copy

from integrule.algebra.composites.undefined_functions import undefined_calls
from integrule.algebra.structure import split_factors
from integrule.analysis.atlas import FAILURES, NOT_EVALUATED
from integrule.analysis.intervals import is_infinite
from integrule.definite.across_steps import across_steps
from integrule.definite.boundaries import Answer, whole_answer
from integrule.definite.ends import with_real_limits
from integrule.definite.impulses import with_impulses
from integrule.definite.problem import NoAntiderivative, Problem
from integrule.definite.stand_ins import StandIns, is_foreign
from integrule.definite.undefined import by_fundamental_theorem
from integrule.definite.units import from_its_end, in_natural_units
from integrule.definite.working import runs_behind
from integrule.engine.finding import DIVERGENT, UNCONFIRMED, Finding
from integrule.engine.run import SOLVED, TIME_LIMIT
from integrule.errors import OutOfTime, Undecided
from integrule.piecewise.impulses import has_impulse
from integrule.piecewise.samples import unknown_parts
from integrule.piecewise.steps import CHOICE_MASK, SINGULARITY
from integrule.terms.arithmetic import add, mul, sub
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.conditions import NO_VALUE, branches_of, piecewise
from integrule.terms.term import LIST, ONE, POW, ZERO, I, Term, X, head_mask, node
from integrule.terms.traversal import replace, subterms

_MAX_LISTED_POINTS = 4
_INCOMPLETE = head_mask("elliptic_f", "elliptic_e", "elliptic_pi", "appellf1")


def definite_integral(problem: Problem) -> Finding:
    limits = node(LIST, (problem.variable, problem.lower, problem.upper))
    straight = with_real_limits(problem)
    if has_impulse(straight.integrand):
        found = with_impulses(straight, _without_foreign_factor)
    else:
        found = _without_foreign_factor(straight)
    if found.stopped not in (SOLVED, DIVERGENT):
        found.value = node("Integral", (replace(problem.integrand, {X: problem.variable}), limits))
    found.is_definite = True
    return found


def _without_foreign_factor(problem: Problem) -> Finding:
    """A constant factor that is complex or unknown matters only if the integral diverges."""
    scale, rest = split_factors(problem.integrand, lambda part: not part.has_x and is_foreign(part))
    if scale is not ONE:
        found = _in_widest_form(copy(problem, integrand=rest))
        branches = branches_of(found.value)
        if not any(value is NO_VALUE or is_infinite(value) for value, _ in branches):
            found.value = piecewise((mul(scale, value), when) for value, when in branches)
            return found
    return _in_widest_form(problem)


def _in_widest_form(problem: Problem) -> Finding:
    """Singularity functions stay what they are. Other steps stay if their regions are too many."""
    if problem.integrand.x_heads & head_mask(SINGULARITY):
        return across_steps(problem) or _in_either_form(problem)
    found = _in_either_form(problem)
    if found.stopped == UNCONFIRMED and (scaled := in_natural_units(problem)):
        other = _in_either_form(scaled)
        found = other if other.is_solved else found
    if (found.stopped == UNCONFIRMED or found.positive) and (moved := from_its_end(problem)):
        other = _in_either_form(moved)
        is_wider = found.stopped == UNCONFIRMED or len(other.positive) < len(found.positive)
        found = other if other.is_solved and is_wider else found
    if found.stopped == UNCONFIRMED or (found.is_solved and found.positive):
        with suppress(OutOfTime), time_limit(seconds_left() * 0.8):
            return across_steps(problem) or found
    return found


def _in_either_form(problem: Problem) -> Finding:
    """With symbols for its exponents, an elliptic integral may come out in gamma functions."""
    found = _attempt(problem)
    if found.stopped == UNCONFIRMED and problem.rules and problem.rules.were_used:
        other = _attempt(copy(problem, rules=None))  # its breakpoints may help quadrature
        found = other if other.is_solved else found
    has_roots = any(
        p.head == POW and p.has_x and p.args[1].q > 1 for p in subterms(problem.integrand)
    )
    is_elliptic = found.is_solved and found.value.heads & _INCOMPLETE
    if has_roots and (is_elliptic or found.stopped == UNCONFIRMED):
        with time_limit(seconds_left() / 2):
            other = _attempt(copy(problem, exponents={}))
        if other.is_solved and (not found.is_solved or other.value.size < found.value.size):
            return other
    return found


def _attempt(asked: Problem, holds_choices: bool = True) -> Finding:
    found, stand_ins, answer = Finding(ZERO, UNCONFIRMED), None, None
    try:
        if undefined_calls(asked.integrand):
            return by_fundamental_theorem(asked)
        stand_ins = StandIns(asked, holds_choices)
        problem = stand_ins.problem = _along_real_line(stand_ins.problem)
        if unknown_parts(problem.integrand):
            problem.antiderivative(problem.integrand)
            raise Undecided("the integrand has a function that cannot be evaluated")
        answer = whole_answer(problem)
        conditions = [*answer.positive, *answer.nonzero, *[when for _, when in answer.branches]]
        if not stand_ins.unsure.isdisjoint(subterms(node(LIST, tuple(conditions)))):
            if holds_choices and asked.terms.heads & CHOICE_MASK:
                return _attempt(asked, holds_choices=False)
            raise Undecided("the value depends on the sign of a number that cannot be evaluated")
        stopped, value = SOLVED if answer.is_finite else DIVERGENT, stand_ins.restored(answer.value)
        found = Finding(value, stopped, positive=answer.positive, nonzero=answer.nonzero)
        found.reason = _explanation(answer, problem.variable, stand_ins.names)
    except NoAntiderivative as error:
        found.stopped, found.stuck = error.outcome.stopped, error.outcome.stuck
    except Undecided as error:
        found.reason = str(error)
    except FAILURES:
        found.reason = NOT_EVALUATED
    except OutOfTime:
        found.stopped = TIME_LIMIT
    if stand_ins is not None:
        exponents = asked.exponents or {}
        runs = runs_behind(stand_ins.problem, answer if found.is_solved else None)
        found.runs = [(outcome, exponents) for outcome in runs]
        found.rename({X: asked.variable, **stand_ins.names})
    return found


def _along_real_line(problem: Problem) -> Problem:
    """Between complex limits the path is straight."""
    lower, upper = problem.lower, problem.upper
    if is_infinite(lower) or is_infinite(upper) or I not in (*subterms(lower), *subterms(upper)):
        return problem
    if problem.needed:
        raise Undecided("the limits must be real")
    integrand = replace(problem.integrand, {X: add(lower, mul(sub(upper, lower), X))})
    return copy(problem, integrand=mul(sub(upper, lower), integrand), lower=ZERO, upper=ONE)


def _explanation(answer: Answer, variable: Term, names: dict[Term, Term]) -> str:
    def places(points: list[Term]) -> str:
        shown = [str(replace(point, names)).strip() for point in points[:_MAX_LISTED_POINTS]]
        more = " and more points" if len(points) > _MAX_LISTED_POINTS else ""
        return f"{variable.name} = {', '.join(shown)}{more}"

    analysis = answer.first.found
    source = (
        "by the rules for definite integrals" if analysis.working else "from the antiderivative"
    )
    if len(answer.branches) > 1:
        return f"solved {source} in each region of the parameters, and confirmed"
    if analysis.void:
        start, stop = (places([point]) for point in analysis.void)
        return f"the integrand has no finite value from {start} to {stop}"
    if analysis.diverges_at:
        return f"the integral diverges at {places(analysis.diverges_at)}"
    jumps = f", which jumps at {places(analysis.jumps)}" if analysis.jumps else ""
    return f"solved {source}{jumps}, and confirmed by quadrature"
