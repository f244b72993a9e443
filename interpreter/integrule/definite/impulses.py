"""The definite integral of impulses. Quadrature cannot see them, so it rests on the rules alone."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace as copy
from itertools import product

from integrule.algebra.polynomials.linear import slope
from integrule.algebra.simplification import factor, simplify
from integrule.analysis.atlas import FAILURES, NOT_EVALUATED
from integrule.analysis.charts import everywhere
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region
from integrule.definite.problem import NoAntiderivative, Problem
from integrule.engine.finding import UNCONFIRMED, Finding
from integrule.engine.provisos import assumed_nonzero, nonzero_factors
from integrule.engine.run import SOLVED
from integrule.errors import Undecided
from integrule.piecewise.impulses import by_impulse, is_impulse
from integrule.piecewise.local_impulses import localised
from integrule.piecewise.samples import with_plain_numbers
from integrule.piecewise.steps import DELTA, SINGULARITY, is_real_by_convention
from integrule.piecewise.stretches import Cutter
from integrule.terms.arithmetic import add, div, mul, split_constant, sub
from integrule.terms.conditions import NO_VALUE, branches_of, piecewise
from integrule.terms.functions import call
from integrule.terms.term import INFINITY, LIST, MINUS_ONE, ONE, ZERO, Term, X, node, number
from integrule.terms.traversal import replace, subterms, symbols_of


def with_impulses(problem: Problem, of_rest: Callable[[Problem], Finding]) -> Finding:
    sifting = _Sifting(problem)
    try:
        factors = by_impulse(problem.integrand)
        rest = factors.pop(ONE, ZERO)
        value = simplify(add(*[sifting.value(*pair) for pair in factors.items()]))
        for impulse, term in product(factors, problem.apart):
            sifting.require_nonzero(impulse, term)
    except NoAntiderivative as error:
        found = Finding(ZERO, error.outcome.stopped, stuck=error.outcome.stuck)
    except FAILURES as error:
        reason = str(error) if isinstance(error, Undecided) else NOT_EVALUATED
        found = Finding(ZERO, UNCONFIRMED, reason=reason)
    else:
        found = Finding(ZERO, SOLVED, reason="solved by the sifting property of the impulse")
        if rest is not ZERO or problem.needed:
            found = of_rest(copy(problem, integrand=rest, outcomes={}))
        found.value = piecewise(
            (part if part is NO_VALUE or is_infinite(part) else add(part, value), when)
            for part, when in branches_of(found.value)
        )
        found.nonzero += nonzero_factors(problem.integrand, value, sifting.nonzero)
    solved = [outcome for outcome in problem.outcomes.values() if outcome.stopped == SOLVED]
    found.runs += [(outcome, {X: problem.variable}) for outcome in solved]
    found.stuck = [replace(goal, {X: problem.variable}) for goal in found.stuck]
    return found


class _Sifting:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.nonzero: list[Term] = []

    def require_nonzero(self, impulse: Term, term: Term) -> None:
        """The sifting of its reciprocal fails, or has provisos, if it may be zero there."""
        trial = _Sifting(copy(self.problem, outcomes={}))
        try:
            trial.value(impulse, div(ONE, term))
        except FAILURES:
            raise Undecided("the inner integral is not known at the place of the impulse") from None
        self.nonzero += trial.nonzero

    def value(self, impulse: Term, weight: Term) -> Term:
        ends = (self.problem.lower, self.problem.upper)
        subject = node(LIST, (impulse, *ends))
        if not is_real_by_convention(subject):
            raise Undecided("an impulse needs a real argument and real limits")
        scale = split_constant(factor(impulse.args[0]))[0]
        if not {*symbols_of(scale)}.isdisjoint(self.problem.outer):
            raise Undecided("the argument of an impulse has a factor in an outer variable alone")
        try:
            return self._between(mul(weight, impulse), *ends, None)
        except NoAntiderivative:
            if impulse.head != DELTA:
                raise

        def in_region(region: Region) -> Term:
            lower, upper = map(Cutter(region).constant, ends)
            start, stop = (lower, upper)[:: region.compare(upper, lower) or 1]
            parts = localised(impulse, start, stop, region)
            values = [self._between(mul(weight, part), lower, upper, region) for part in parts]
            return simplify(add(ZERO, *values))

        found = everywhere(subject, in_region)
        self.nonzero += [*found.nonzero, *found.edges]
        return found.value

    def _between(self, integrand: Term, lower: Term, upper: Term, region: Region | None) -> Term:
        antiderivative = self.problem.antiderivative(integrand)
        self.nonzero += assumed_nonzero(integrand, self.problem.outcomes[integrand])
        values = [_at_end(antiderivative, end, region) for end in (upper, lower)]
        return with_plain_numbers(sub(*values))


def _at_end(antiderivative: Term, end: Term, region: Region | None) -> Term:
    """The steps go first, because what they multiply may have no value there."""
    parts = subterms(antiderivative, only_with_x=True)
    steps = [part for part in parts if part.head in ("Heaviside", DELTA, SINGULARITY)]
    values = {}
    for step in steps:
        argument = step.args[0]
        if is_infinite(end) and is_impulse(step):
            values[step] = ZERO
        elif is_infinite(end):
            side = mul(ONE if end is INFINITY else MINUS_ONE, slope(argument))
            values[step] = with_plain_numbers(call("Heaviside", side))
        elif region and (sign := region.sign(replace(argument, {X: end}))):
            values[step] = ZERO if is_impulse(step) else number(sign + 1, 2)
        else:
            with suppress(Undecided):  # a factor that vanishes may yet remove it
                values[step] = with_plain_numbers(replace(step, {X: end}))
    value = replace(antiderivative, values)
    if is_infinite(end) and value.has_x:
        raise Undecided(f"the limit of the antiderivative at {end} could not be found")
    return replace(value, {X: end})
