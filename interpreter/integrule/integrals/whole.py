"""The value of an `Integral` that takes more than one run of the rules."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Protocol

from integrule.algebra.comparison import less
from integrule.book.library import Library
from integrule.engine.finding import DIVERGENT, UNCONFIRMED, Finding
from integrule.engine.run import SIZE_LIMIT, SOLVED, TIME_LIMIT, Outcome, run
from integrule.errors import ExpressionError, OutOfTime, TooLargeError
from integrule.integrals.complex_symbols import PARTS_MASK, complex_twins
from integrule.integrals.limits import INTEGRAL_BIT, checked_limit, require_finite
from integrule.piecewise.antiderivatives import Antiderivatives
from integrule.piecewise.impulses import IMPULSE_MASK, is_impulse
from integrule.piecewise.steps import STEP_MASK
from integrule.terms.arithmetic import neg
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.functions import with_args
from integrule.terms.term import INFINITY, LIST, Term, X, node
from integrule.terms.traversal import replace, subterms, symbols_of, transform

if TYPE_CHECKING:
    from integrule.definite.problem import Constant

NEEDS_MORE_THAN_RULES = INTEGRAL_BIT | STEP_MASK | IMPULSE_MASK | PARTS_MASK


class Asker(Protocol):
    """What only the caller's side knows."""

    is_typed: bool

    def to_exact_sympy(self, term: Term) -> Any: ...


def finding_for(
    library: Library,
    asker: Asker,
    goal: Term,
    timeout: float,
    *,
    by_cases: bool = False,
    given: Sequence[Term] = (),
) -> Finding:
    """With `by_cases` the value is a `Piecewise` that holds its own provisos.

    Each of `given` is assumed to be positive.
    """
    try:
        with time_limit(timeout):
            twins = complex_twins(goal)
            solve: Callable[[Term], Finding] = _Solver(library, asker, given).value
            if by_cases:
                from integrule.integrals.all_cases import with_all_cases  # it imports mpmath

                solve = partial(with_all_cases, solve=solve)
            finding = solve(replace(goal, twins))
            finding.rename({twin: name for name, twin in twins.items()})
    except OutOfTime:
        finding = Finding(goal, TIME_LIMIT)
    except (RecursionError, TooLargeError):
        finding = Finding(goal, SIZE_LIMIT)
    except ZeroDivisionError as error:  # an inner integral is zero, and divides
        raise ExpressionError(f"the expression is undefined: {error}") from None
    return finding


class _Solver:
    def __init__(self, library: Library, asker: Asker, given: Sequence[Term]) -> None:
        self.library, self.asker, self.given = library, asker, given

    def solve(self, integrand: Term, variable: Term = X) -> Outcome:
        return run(
            self.library, node("Int", (integrand, X)), 0.9 * seconds_left(), variable=variable
        )

    def value(self, goal: Term) -> Finding:
        """Of an `Integral`, or of an expression with some in it."""
        if goal.head == "Integral":
            return self.integral(goal)
        found = Finding(goal, SOLVED)
        found.value = self.without_integrals(goal, {*symbols_of(goal)}, found)
        return found

    def integral(self, goal: Term) -> Finding:
        """The value of `Integral(integrand, limits...)`, where the integrand may hold others."""
        limits = [checked_limit(limit) for limit in goal.args[1:]]
        if not limits:
            raise ExpressionError("an `Integral` needs a variable: Integral(f, x)")
        found = Finding(goal, SOLVED)
        found.value = self.without_integrals(goal.args[0], {limit[0] for limit in limits}, found)
        require_finite(found.value)
        for index, limit in enumerate(limits):
            if not found.is_solved:
                found.value = node("Integral", (found.value, *goal.args[1 + index :]))
                break
            earlier = found
            if len(limit) == 1:
                found = self.indefinite(found.value, limit[0])
            elif len(limit) == 2:
                found = self.at_end(found.value, *limit)
            else:
                found = self.definite(earlier, limit, limits[index + 1 :])
            found.absorb(earlier)
            if not found.is_solved and len(limits) > 1 and any(len(each) > 1 for each in limits):
                return _unfinished(goal, found, limits[index + 1 :])
        return found

    def without_integrals(self, term: Term, variables: set[Term], found: Finding) -> Term:
        if not term.heads & INTEGRAL_BIT:
            return term
        if term.head != "Integral":
            return with_args(
                term, [self.without_integrals(arg, variables, found) for arg in term.args]
            )
        inner = self.integral(term)
        found.absorb(inner)
        if inner.is_solved:
            return inner.value
        if inner.stopped != DIVERGENT and variables.isdisjoint(symbols_of(term)):
            return term  # a constant like any other
        found.stopped = UNCONFIRMED if inner.stopped == DIVERGENT else inner.stopped
        found.reason = f"an integral within the integrand has no value. {inner.reason}".strip(". ")
        return term

    def indefinite(self, term: Term, variable: Term) -> Finding:
        def solve(integrand: Term) -> Outcome:
            return self.solve(integrand, variable)

        integrand = replace(term, {variable: X})
        found = Antiderivatives(variable, self.asker.is_typed, solve).finding(integrand)
        found.value = transform(found.value, _as_integral, only_with_x=False)
        found.rename({X: variable})
        return found

    def at_end(self, term: Term, variable: Term, end: Term) -> Finding:
        """The antiderivative, with `end` for its variable."""
        from integrule.definite.ends import value_at_end  # it imports mpmath

        found = self.indefinite(term, variable)
        value = value_at_end(replace(found.value, {variable: X}), end) if found.is_solved else None
        if value is None and found.is_solved:
            found.stopped, found.reason = UNCONFIRMED, f"the antiderivative has no value at {end}"
        found.value = value or node("Integral", (term, node(LIST, (variable, end))))
        return found

    def definite(
        self, inner: Finding, limit: tuple[Term, ...], outer: Sequence[tuple[Term, ...]]
    ) -> Finding:
        """What an inner integral needs of this variable is taken from its provisos, and proved."""
        from integrule.definite.cases import definite_integral  # it imports mpmath
        from integrule.definite.outer_ranges import bounds_of
        from integrule.definite.problem import Problem, RuleState

        variable, lower, upper = limit
        needed = [term for term in inner.positive if variable in symbols_of(term)]
        inner.positive = [term for term in inner.positive if term not in needed]
        apart = [term for term in inner.nonzero if variable in symbols_of(term)]
        inner.nonzero = [term for term in inner.nonzero if term not in apart]
        integrand, *needed = (replace(term, {variable: X}) for term in (inner.value, *needed))
        problem = Problem(integrand, variable, lower, upper, self.solve, self.described, needed)
        problem.rules = RuleState(self.library)
        problem.apart = [replace(term, {variable: X}) for term in apart]
        # An impulse in an outer variable picks out a single value of it, where this must hold too.
        impulses = [part for part in subterms(integrand) if is_impulse(part) and not part.has_x]
        picked = {name for part in impulses for name in symbols_of(part)}
        outer = [each for each in outer if each[0] not in picked]
        certain, problem.likely = bounds_of(outer)
        problem.given = [*inner.positive, *certain, *self.given]
        problem.outer = {each[0] for each in outer if len(each) > 1}
        return definite_integral(problem)

    def described(self, constant: Term) -> Constant:
        from integrule.bridge.constants import facts_of, parts_of
        from integrule.definite.problem import Constant

        expr = self.asker.to_exact_sympy(constant)
        return Constant(facts_of(expr), expr.is_number, parts_of(expr) if expr.is_number else None)


def _as_integral(part: Term) -> Term:
    return node("Integral", part.args) if part.head == "Int" else part


def _unfinished(goal: Term, found: Finding, outer: Sequence[tuple[Term, ...]]) -> Finding:
    """An iterated integral stays whole if an inner one has no value, unless it always diverges."""
    ascending = all(len(limit) == 3 and _is_ascending(limit[1], limit[2]) for limit in outer)
    variables = {limit[0] for limit in outer}
    is_uniform = all(variables.isdisjoint(symbols_of(term)) for term in found.positive)
    if found.stopped == DIVERGENT and ascending and is_uniform:
        found.nonzero = [term for term in found.nonzero if variables.isdisjoint(symbols_of(term))]
        return found
    stopped = UNCONFIRMED if found.stopped == DIVERGENT else found.stopped
    return Finding(goal, stopped, stuck=found.stuck, reason=found.reason, runs=found.runs)


def _is_ascending(lower: Term, upper: Term) -> bool:
    return lower is not upper and (
        lower is neg(INFINITY) or upper is INFINITY or less(lower, upper)
    )
