"""A definite integral with parameters: a region in which it converges, as wide as can be shown."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace as copy
from typing import NamedTuple

from integrule.algebra.simplification import smallest
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.inequalities import is_implied, is_polynomial_inequality, without_implied
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region, has_parameters
from integrule.analysis.sampling import find_sample
from integrule.definite.analysis import Analysis, analysed
from integrule.definite.confirmation import is_confirmed
from integrule.definite.problem import NoAntiderivative, Problem
from integrule.engine.finding import DIVERGENT, UNCONFIRMED, Finding
from integrule.engine.provisos import assumed_nonzero, nonzero_factors
from integrule.engine.run import SOLVED, TIME_LIMIT
from integrule.errors import OutOfTime, Undecided
from integrule.numerics.values import DIGITS, NoValue, Point, is_known_function
from integrule.terms.arithmetic import div, mul, negated, power, sub
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.functions import call
from integrule.terms.term import LIST, POW, SYMBOL, ZERO, Term, X, head_mask, node, symbol
from integrule.terms.traversal import replace, subterms, symbols_of, transform

_MAX_REGIONS = 12
_MOST_RESERVED = 10.0
_MAX_LISTED_POINTS = 4
_MAX_EXTRA_DIGITS = 3000
_INCOMPLETE = head_mask("elliptic_f", "elliptic_e", "elliptic_pi", "appellf1")
_FAILURES = (Undecided, NoValue, NotApplicable, ZeroDivisionError)


class _Case(NamedTuple):
    region: Region
    analysis: Analysis


def definite_integral(problem: Problem, likely: Sequence[Term]) -> Finding:
    """The search begins where each of `likely` is positive.

    With symbols for its exponents, an elliptic integral may come out in gamma functions.
    """
    found = _attempt(copy(problem), likely)
    has_roots = any(
        p.head == POW and p.has_x and p.args[1].q > 1 for p in subterms(problem.integrand)
    )
    is_elliptic = found.is_solved and found.value.heads & _INCOMPLETE
    if has_roots and (is_elliptic or found.stopped == UNCONFIRMED):
        with time_limit(seconds_left() / 2):
            other = _attempt(copy(problem, outcomes={}, exponents={}), likely)
        if other.is_solved and (not found.is_solved or other.value.size < found.value.size):
            return other
    return found


def _attempt(problem: Problem, likely: Sequence[Term]) -> Finding:
    limits = node(LIST, (problem.variable, problem.lower, problem.upper))
    whole = node("Integral", (replace(problem.integrand, {X: problem.variable}), limits))
    parts = [p for t in (problem.integrand, *limits.args[1:]) for p in subterms(t) if p.args]
    bodies = {part.args[1] for part in parts if part.head == "RootSum"}
    unknown = [part for part in parts if not is_known_function(part.head) and part not in bodies]
    # A constant of which nothing is known is one more parameter.
    held = {part: symbol(f"constant {k}") for k, part in enumerate(unknown) if not part.has_x}
    names = {X: problem.variable, **{name: part for part, name in held.items()}}
    problem.integrand, problem.lower, problem.upper = (
        replace(term, held) for term in (problem.integrand, problem.lower, problem.upper)
    )
    found = Finding(whole, UNCONFIRMED)
    try:
        if any(part.has_x for part in unknown):
            problem.antiderivative(problem.integrand)
            raise Undecided("the integrand has a function that cannot be evaluated")
        found = _Search(problem).finding(likely)
        found.value = replace(found.value, names)
        found.positive = [replace(term, names) for term in found.positive]
        found.nonzero = [replace(term, names) for term in found.nonzero]
    except NoAntiderivative as error:
        found.stopped = error.outcome.stopped
        found.stuck = [replace(goal, names) for goal in error.outcome.stuck]
    except _FAILURES as error:
        found.reason = _reason(error)
    except OutOfTime:
        found.stopped = TIME_LIMIT
    names |= problem.exponents or {}
    found.runs = [(outcome, names) for outcome in problem.outcomes.values()]
    return found


def _reason(error: Exception) -> str:
    return str(error) if isinstance(error, Undecided) else "a part of it could not be evaluated"


class _Search:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        terms = node(LIST, (problem.integrand, problem.lower, problem.upper, *problem.needed))
        free = [name for name in symbols_of(terms) if has_parameters(name)]
        self.parameters = sorted(free, key=lambda name: name.key)
        self.digits = DIGITS + _longest_number(terms)

    def nonzero(self) -> list[Term]:
        pairs = self.problem.outcomes.items()
        needed = [term for integrand, each in pairs for term in assumed_nonzero(integrand, each)]
        return [term for term in needed if {*symbols_of(term)} <= {*self.parameters}]

    def region(self, positive: Sequence[Term], seed: int = 0) -> Region | None:
        sample = find_sample(self.parameters, positive, self.nonzero(), seed)
        return None if sample is None else Region(sample, self.digits)

    def finding(self, likely: Sequence[Term]) -> Finding:
        """Where one region fails, the next differs from it in one inequality."""
        problem, known = self.problem, {*self.parameters}
        likely = [term for term in likely if has_parameters(term) and {*symbols_of(term)} <= known]
        ends = (problem.lower, problem.upper)
        width = [] if any(map(is_infinite, ends)) else [sub(problem.upper, problem.lower)]
        starts: tuple[list[Term], ...] = ([*likely, *filter(has_parameters, width)], likely, [])
        pending = [next((start for start in starts if self.region(start)), [])]
        others: list[_Case] = []
        errors: list[Exception] = []
        seen: set[frozenset[Term]] = set()
        reserve = min(seconds_left() / 2, _MOST_RESERVED)  # for confirming a last resort
        while pending and len(others) + len(errors) < _MAX_REGIONS:
            if (others or errors) and seconds_left() < reserve:
                break
            region = self.region(pending.pop(0), len(others) + len(errors))
            if region is None:
                continue
            try:
                case = _Case(region, analysed(problem, region))
                if not case.analysis.diverges_at and _is_natural(case):
                    return self.confirmed(case)
                others.append(case)
            except _FAILURES as error:
                errors.append(error)
            noted = list(region.positive)
            if frozenset(noted) not in seen:
                seen.add(frozenset(noted))
                flipped = [[*likely, *noted[:k], negated(noted[k])] for k in range(len(noted))]
                pending += flipped[::-1]
        for case in others:
            if not case.analysis.diverges_at:
                return self.confirmed(case)
        if errors:
            raise errors[0]
        if pending or not others:
            raise Undecided("no values of the parameters were found for which it converges")
        return self.divergent(others[0])

    def divergent(self, case: _Case) -> Finding:
        reason = f"the integral diverges at {self.places(case.analysis.diverges_at)}"
        positive = self.widened(case, list(case.region.positive))[1]
        return Finding(case.analysis.value, DIVERGENT, reason=reason, positive=positive)

    def confirmed(self, case: _Case) -> Finding:
        region, analysis = case
        outcomes = self.problem.outcomes.values()
        digits = self.digits + max([_longest_number(each.value) for each in outcomes], default=0)
        value, positive = analysis.value, list(region.positive)
        divisors = filter(is_polynomial_inequality, nonzero_factors(ZERO, value, ()))
        nonzero = list(dict.fromkeys([*self.nonzero(), *divisors]))
        if not is_confirmed(analysis, Point(region.sample, digits)):
            raise Undecided("quadrature did not confirm the value that the antiderivative gives")
        if self.parameters and not self.holds_elsewhere(case, positive, nonzero, digits):
            positive += [p if region.value(p) > 0 else negated(p) for p in self.parameters]
            if not self.holds_elsewhere(case, positive, nonzero, digits):
                raise Undecided("quadrature did not confirm the value for all the samples")
            positive = without_implied(positive)
        else:
            value, positive = self.widened(case, positive)
            if value is not analysis.value:
                signed = [part.args[0] for part in subterms(value) if part.head in ("Abs", "sign")]
                nonzero = nonzero_factors(ZERO, ZERO, [*nonzero, *signed])
        nonzero = [
            term
            for term in nonzero
            if not any(is_implied(side, positive, strictly=True) for side in (term, negated(term)))
        ]
        jumps = f", which jumps at {self.places(analysis.jumps)}" if analysis.jumps else ""
        reason = f"solved from the antiderivative{jumps}, and confirmed by quadrature"
        return Finding(value, SOLVED, reason=reason, positive=positive, nonzero=nonzero)

    def holds_elsewhere(
        self, case: _Case, positive: list[Term], nonzero: list[Term], digits: int
    ) -> bool:
        has_integers = any("integer" in name.facts for name in self.parameters)
        for seed, share in enumerate((1.0, 0.4, 0.0, 0.2)[: 4 if has_integers else 2], 101):
            sample = find_sample(self.parameters, positive, nonzero, seed, share)
            point = Point({**case.region.sample, **(sample or {})}, digits)
            if sample is None or not is_confirmed(case.analysis, point):
                return False
        return True

    def widened(self, case: _Case, positive: list[Term]) -> tuple[Term, list[Term]]:
        """The value, and the inequalities without those beyond which it holds too."""
        value = case.analysis.value
        with suppress(OutOfTime), time_limit(seconds_left() / 2):
            before = None
            while positive is not before:
                before = positive
                for term in before[::-1]:
                    others = [other for other in positive if other is not term]
                    if (wider := self.beyond(value, term, others)) is not None:
                        value, positive = wider, others
        return value, without_implied(positive)

    def beyond(self, value: Term, term: Term, others: list[Term]) -> Term | None:
        """A form of the value that also holds where `term` is negative, perhaps with `Abs`."""
        there = [*others, negated(term)]
        region = self.region(there)
        if region is None:  # `is_implied` deals with polynomials, but not with roots or logarithms
            return None if is_polynomial_inequality(term) else value
        with suppress(NoAntiderivative, *_FAILURES):
            analysis = analysed(self.problem, region)
            if not all(is_implied(each, there) for each in region.positive):
                return None
            if analysis.diverges_at or value is analysis.value:
                return value if value is analysis.value else None
            even = transform(
                replace(value, {term: call("Abs", term)}), _without_bars, only_with_x=False
            )
            forms = [value, even, _odd(even, term)][: 3 if term.head == SYMBOL else 1]
            return next((f for f in forms if region.is_zero(sub(f, analysis.value))), None)
        return None

    def places(self, points: list[Term]) -> str:
        listed = ", ".join(str(point).strip() for point in points[:_MAX_LISTED_POINTS])
        more = " and more points" if len(points) > _MAX_LISTED_POINTS else ""
        return f"{self.problem.variable.name} = {listed}{more}"


def _without_bars(part: Term) -> Term:
    is_even = part.head == POW and part.args[1].q == 1 and part.args[1].p % 2 == 0
    return (
        power(part.args[0].args[0], part.args[1])
        if is_even and part.args[0].head == "Abs"
        else part
    )


def _odd(even: Term, name: Term) -> Term:
    """sign(name)*even."""
    size = call("Abs", name)
    return smallest(
        mul(call("sign", name), even), mul(name, div(even, size)), div(mul(size, even), name)
    )


def _is_natural(case: _Case) -> bool:
    """A region in which the integral is complex is a last resort."""
    return not case.region.positive or case.region.is_real(case.analysis.value)


def _longest_number(term: Term) -> int:
    """Long numbers may cancel, and so take as many more digits."""
    bits = max((max(abs(part.p), part.q).bit_length() for part in subterms(term)), default=0)
    return min(bits // 30 * 10, _MAX_EXTRA_DIGITS)
