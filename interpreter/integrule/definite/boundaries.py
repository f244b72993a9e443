"""One answer for all the regions, and for the boundaries between them.

Where a term in the parameters is zero, nothing that was found beside it need hold. So the integral
is done again there. If the answer is not right already, it gets a branch or a proviso.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from integrule.analysis.atlas import FAILURES
from integrule.analysis.breakpoints import critical_terms
from integrule.analysis.charts import Group, charted, divides_by
from integrule.analysis.feasibility import is_never_zero
from integrule.analysis.inequalities import is_implied, is_polynomial_inequality, solved_for_one
from integrule.analysis.intervals import is_infinite
from integrule.analysis.real_parts import real_and_imaginary
from integrule.analysis.region import has_parameters
from integrule.definite.extent import widest_extent
from integrule.definite.problem import Problem
from integrule.definite.survey import Case, Survey, is_finite
from integrule.engine.provisos import as_unequal, nonzero_factors
from integrule.errors import OutOfTime
from integrule.numerics.values import NoValue, Point
from integrule.piecewise.samples import value_at
from integrule.piecewise.steps import STEP_MASK
from integrule.terms.arithmetic import negated, sub
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.conditions import NO_VALUE, PIECEWISE_BIT, Branch, all_of, piecewise
from integrule.terms.term import LIST, ZERO, I, Term, node
from integrule.terms.traversal import replace, subterms, symbols_of

_MAX_DEPTH = 3


@dataclass
class Answer:
    """Each of `witnesses` is a sample, with a formula that is known to be right at it."""

    first: Case
    branches: list[Branch]
    positive: list[Term]
    nonzero: list[Term] = field(default_factory=list)
    witnesses: list[tuple[Mapping[Term, Term], Term]] = field(default_factory=list)

    @property
    def value(self) -> Term:
        return piecewise(self.branches)

    @property
    def is_finite(self) -> bool:
        """Somewhere, at least."""
        return any(not _is_divergent(value) for value, _ in self.branches)


def whole_answer(problem: Problem, depth: int = 0) -> Answer:
    """Raises `Undecided`."""
    return _Assembly(Survey(problem), depth).completed()


def _is_divergent(value: Term) -> bool:
    return value is NO_VALUE or is_infinite(value)


def _zero_factors(terms: Iterable[Term]) -> list[Term]:
    return nonzero_factors(ZERO, ZERO, terms)


def _divisors(term: Term) -> list[Term]:
    return nonzero_factors(ZERO, term, ())


def _is_whole(term: Term) -> bool:
    return all("integer" in name.facts for name in symbols_of(term))


def _has_part_among(term: Term, others: list[Term]) -> bool:
    parts = real_and_imaginary(term) if I in subterms(term) else None
    return not {*_zero_factors(parts or ())}.isdisjoint(others)


class _Assembly:
    def __init__(self, survey: Survey, depth: int) -> None:
        self.survey, self.depth = survey, depth
        self.problem, self.space = survey.problem, survey.space
        first = survey.first()
        self.provisos, self.groups = widest_extent(survey, first)
        self.cases = [case for group in self.groups for case in group.cells]
        branches = charted(self.groups, self.space, self.provisos, self.is_strict)
        self.answer = Answer(first, branches, self.provisos)
        self.answer.witnesses = [(c.region.sample, c.found.value) for c in self.cases]

    def is_strict(self, term: Term, group: Group) -> bool:
        if any(negated(term) in case.positive for case in self.cases if not is_finite(case)):
            return True
        return not _zero_factors([term]) or divides_by(term, group)

    @cached_property
    def assumed(self) -> list[Term]:
        uses_antiderivative = any(is_finite(case) and not case.found.working for case in self.cases)
        return self.survey.assumed_nonzero() if uses_antiderivative else []

    def completed(self) -> Answer:
        divisors = [term for group in self.groups for term in _divisors(group.value)]
        required = [term for case in self.cases for term in case.region.nonzero]
        required += [*self.assumed, *filter(is_polynomial_inequality, divisors)]
        edges = [term for case in self.cases for term in (*case.positive, *case.region.edges)]
        edges = _zero_factors([*edges, *self.survey.atlas.gaps])
        edges = [edge for edge in edges if edge in divisors or self.is_suspect(edge)]
        terms = list(filter(self.may_be_zero, _zero_factors([*required, *edges])))
        for index, term in enumerate(terms):
            is_covered = False
            share = seconds_left() / min(len(terms) - index + 1, 4)
            with suppress(OutOfTime, *FAILURES), time_limit(share):
                is_covered = self.covers(term)
            if not is_covered and term not in self.answer.nonzero:
                self.answer.nonzero.append(term)
        nonzero = self.answer.nonzero
        self.answer.nonzero = [term for term in nonzero if not _has_part_among(term, nonzero)]
        return self.answer

    def is_suspect(self, edge: Term) -> bool:
        """An edge that cannot be solved for is trusted if no two finite formulas meet at it."""
        if not self.answer.is_finite or _is_whole(edge) or solved_for_one(edge):
            return True
        above, below = (
            {group for group in self.groups for case in group.cells if side in case.positive}
            for side in (edge, negated(edge))
        )
        return bool(above and below and above != below)

    def may_be_zero(self, term: Term) -> bool:
        """An outer integral does not feel single values of its variable."""
        if not term.heads & STEP_MASK and not {*symbols_of(term)}.isdisjoint(self.problem.outer):
            return False
        if I in subterms(term) and (parts := real_and_imaginary(term)):
            return all(self.may_be_zero(part) for part in parts if part is not ZERO)
        sides = [term, negated(term)]
        if is_never_zero(term) or self.space.is_empty(self.provisos, sides):
            return False
        known = [*self.space.given, *self.provisos]
        return term not in _zero_factors(known) and not any(
            is_implied(side, known, strictly=True) for side in sides
        )

    def covers(self, term: Term) -> bool:
        """Whether the answer holds where the term is zero, after any branch that this adds."""
        if not _is_whole(term):
            sides = [term, negated(term)]
            near = [c for c in self.cases if not self.space.is_empty((), [*c.positive, *sides])]
            if term not in self.assumed and all(self.is_steady(case, term) for case in near):
                return True
            groups = [group for group in self.groups if not {*group.cells}.isdisjoint(near)]
            if len(groups) == 1 and term in _divisors(groups[0].value):
                return False  # as for sin(a)/a, where a proviso reads better than a branch
        return self.depth < _MAX_DEPTH and self.covers_by_integrating(term)

    def is_steady(self, case: Case, term: Term) -> bool:
        """Whether the value is plainly continuous up to the zeros of the term."""
        if not is_finite(case) or case.found.working:
            return False
        pieces = case.found.pieces
        for piece in pieces:
            is_unbounded = any(is_infinite(end.point) for end in piece.ends)
            shares = not {*symbols_of(piece.integrand)}.isdisjoint(symbols_of(term))
            if critical_terms(piece.integrand) or (is_unbounded and shares):
                return False
        [value] = [group.value for group in self.groups if case in group.cells]
        parts = [each for p in pieces for each in (p.integrand, *[end.point for end in p.ends])]
        whole = node(LIST, (value, *parts))
        signed = [part.args[0] for part in subterms(whole) if part.head in ("sign", "Heaviside")]
        return term not in (*_divisors(whole), *_zero_factors([*case.found.switches, *signed]))

    def covers_by_integrating(self, term: Term) -> bool:
        if (solution := solved_for_one(term)) is None:
            return False
        name, value = solution
        sign = [name] * ("positive" in name.facts) + [negated(name)] * ("negative" in name.facts)
        given = [
            replace(each, {name: value}) for each in (*self.space.given, *self.provisos, *sign)
        ]
        try:
            problem = self.problem.changed(lambda each: replace(each, {name: value}))
        except ZeroDivisionError:  # the question has no meaning there
            return not self.problem.terms.heads & PIECEWISE_BIT
        problem.given = list(filter(has_parameters, given))
        there = whole_answer(problem, self.depth + 1)
        if there.positive:
            return False
        answer = self.answer
        spare = answer.first.region.sample  # for parameters that the substitution removed
        witnesses = [({**spare, **sample, name: value}, f) for sample, f in there.witnesses]
        if not all(self.agrees(*witness) for witness in witnesses):
            if not self.deserves_branch(term, there):
                return False
            left, _, right = as_unequal(term)
            equation = node("Eq", (left, right))
            answer.branches[:0] = [(v, all_of([equation, when])) for v, when in there.branches]
            answer.nonzero += [each for each in there.nonzero if each not in answer.nonzero]
            self.problem.outcomes.update(problem.outcomes)
        answer.witnesses += witnesses
        return True

    def deserves_branch(self, term: Term, there: Answer) -> bool:
        """Divergence is left to the provisos, unless the answer has such branches anyway."""
        if not self.answer.is_finite:
            return there.is_finite and _is_whole(term)
        return there.is_finite or not all(map(is_finite, self.cases))

    def agrees(self, sample: Mapping[Term, Term], wanted: Term) -> bool:
        point = Point(sample, self.space.digits)
        try:
            found = value_at(self.answer.value, point)
            if _is_divergent(found) or _is_divergent(wanted):
                return found is wanted or (found is NO_VALUE and _is_divergent(wanted))
            return not point.value(sub(found, wanted))
        except (NoValue, ZeroDivisionError):
            return False
