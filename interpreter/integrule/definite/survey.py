"""The regions of the parameters in which an integral has a confirmed value, or diverges."""

from __future__ import annotations

from contextlib import suppress

from integrule.analysis.atlas import FAILURES, MAX_VISITS, Atlas, Cell, Space
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region, SpecialSample, has_parameters, parity_of
from integrule.definite.analysis import Analysis
from integrule.definite.confirmation import is_confirmed
from integrule.definite.problem import NoAntiderivative, Problem
from integrule.definite.routes import value_in
from integrule.engine.provisos import assumed_nonzero, nonzero_factors
from integrule.errors import OutOfTime, Undecided
from integrule.numerics.values import DIGITS, Point
from integrule.piecewise.steps import STEP_MASK
from integrule.terms.arithmetic import negated, sub
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.term import LIST, ZERO, Term, node
from integrule.terms.traversal import subterms, symbols_of

Case = Cell[Analysis]

_MAX_VISITS_TO_FIND = 12
_MOST_RESERVED = 10.0
_MAX_EXTRA_DIGITS = 3000
_NEGATIVE_SHARES = (1.0, 0.4, 0.0, 0.2)
_NOT_FOUND = "no values of the parameters were found for which it converges"


def is_finite(case: Case) -> bool:
    return not case.found.diverges_at


def space_of(problem: Problem) -> Space:
    terms = node(LIST, (problem.terms, *problem.given))
    parameters = sorted(filter(has_parameters, symbols_of(terms)), key=lambda name: name.key)
    digits = DIGITS + _longest_number(problem.terms)
    return Space(parameters, problem.given, problem.fixed, digits)


class Survey:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.space = problem, space_of(problem)
        self.space.avoided = self.assumed_nonzero
        ends = (problem.lower, problem.upper)
        width = [] if any(map(is_infinite, ends)) else [sub(problem.upper, problem.lower)]
        likely = [t for t in (*problem.likely, *width) if has_parameters(t) and self._can_sample(t)]
        self.atlas = Atlas(self.space, lambda region: value_in(problem, region), likely)
        self._others: dict[Case, list[Region]] = {}
        self._assumed: dict[Term, list[Term]] = {}

    def _can_sample(self, term: Term) -> bool:
        return not term.heads & STEP_MASK and {*symbols_of(term)} <= {*self.space.parameters}

    def assumed_nonzero(self) -> list[Term]:
        """What the antiderivatives so far need."""
        for integrand, outcome in self.problem.outcomes.items():
            if integrand not in self._assumed:
                self._assumed[integrand] = assumed_nonzero(integrand, outcome)
        needed = dict.fromkeys(term for terms in self._assumed.values() for term in terms)
        return [term for term in needed if {*symbols_of(term)} <= {*self.space.parameters}]

    def first(self) -> Case:
        """A confirmed case: with a real value if there is one, and divergent only if all are."""
        atlas = self.atlas
        reserve = min(seconds_left() / 2, _MOST_RESERVED)  # for confirming a last resort
        while atlas.pending and atlas.visits < _MAX_VISITS_TO_FIND:
            if atlas.visits and seconds_left() < reserve:
                break
            case = atlas.explore()
            if case and is_finite(case) and _is_natural(case):
                return self._confirmed(case)
            last = atlas.errors[-1] if atlas.errors else None
            if isinstance(last, NoAntiderivative) and last.ends_survey:
                break
        for case in filter(is_finite, atlas.cells):
            return self._confirmed(case)
        if atlas.errors:
            raise atlas.errors[-1 if isinstance(atlas.errors[-1], NoAntiderivative) else 0]
        self.explore_rest()
        if atlas.unknown or not atlas.cells:
            raise Undecided(_NOT_FOUND)
        return self._confirmed(next(filter(is_finite, atlas.cells), atlas.cells[0]))

    def explore_rest(self) -> None:
        with suppress(OutOfTime), time_limit(seconds_left() / 3):
            while self.atlas.pending and self.atlas.visits < MAX_VISITS:
                self.atlas.explore()

    def _confirmed(self, case: Case) -> Case:
        """If other samples disagree, a sign was missed, and the case keeps those of its sample."""
        if is_finite(case) and not self.holds_at(case, case.region):
            source = "the rules give" if case.found.working else "the antiderivative gives"
            raise Undecided(f"quadrature did not confirm the value that {source}")
        if not self.holds_elsewhere(case):
            names = self.space.parameters
            signs = [*names, *[parity_of(name) for name in names if "integer" in name.facts]]
            self.atlas.narrow(case, [s if case.region.value(s) > 0 else negated(s) for s in signs])
            del self._others[case]
            if not self.holds_elsewhere(case):
                claim = "the value" if is_finite(case) else "the divergence"
                raise Undecided(f"{claim} was not confirmed for all the samples")
        return case

    def other_samples(self, case: Case) -> list[Region]:
        """Two more in the cell. With integers there are four, so that both parities occur."""
        if case not in self._others:
            value = case.found.value if is_finite(case) else ZERO
            nonzero = [*case.region.nonzero, *case.region.edges, *nonzero_factors(ZERO, value, ())]
            count = 4 if self.space.has_integers else 2 if self.space.parameters else 0
            shares = enumerate(_NEGATIVE_SHARES[:count], 101)
            regions = [self.space.region(case.positive, nonzero, *share) for share in shares]
            self._others[case] = [region for region in regions if region is not None]
        return self._others[case]

    def holds_elsewhere(self, case: Case, most: int | None = None) -> bool:
        others = self.other_samples(case)[:most]
        return all(self.holds_at(case, region) for region in others)

    def holds_at(self, case: Case, region: Region) -> bool:
        """A value is tested by quadrature, and a divergence by a new analysis."""
        if is_finite(case):
            values = [outcome.value for outcome in self.problem.outcomes.values()]
            digits = self.space.digits + max(map(_longest_number, values), default=0)
            return is_confirmed(case.found, Point({**case.region.sample, **region.sample}, digits))
        try:
            return value_in(self.problem, region).value is case.found.value
        except FAILURES as error:
            return isinstance(error, SpecialSample)


def _is_natural(case: Case) -> bool:
    """A region in which the integral is complex is a last resort."""
    return not case.positive or case.region.is_real(case.found.value)


def _longest_number(term: Term) -> int:
    """Long numbers may cancel, and so take as many more digits."""
    bits = max((max(abs(part.p), part.q).bit_length() for part in subterms(term)), default=0)
    return min(bits // 30 * 10, _MAX_EXTRA_DIGITS)
