"""The routes to a value in one region: the tables, the antiderivative, and the methods."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property

from integrule.algebra.simplification import simplify
from integrule.analysis.atlas import FAILURES
from integrule.analysis.ends import End
from integrule.analysis.inequalities import is_implied
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region, SpecialSample, has_parameters
from integrule.analysis.zeros import EndlessZeros
from integrule.book.library import Library
from integrule.book.tiers import DEFINITE
from integrule.definite.analysis import Analysis, Piece, analysed
from integrule.definite.final_form import final_form
from integrule.definite.problem import NoAntiderivative, Problem, RuleState
from integrule.definite.rules.named_values import SPECIAL as REDUCIBLE
from integrule.definite.rules.named_values import named
from integrule.definite.rules.plainness import SPECIAL, cost, is_plain
from integrule.definite.rules.setting import Setting
from integrule.engine.run import SOLVED, Outcome
from integrule.errors import OutOfTime, TooLargeError
from integrule.piecewise.steps import STEP_MASK
from integrule.piecewise.stretches import Cutter, Stretch
from integrule.terms.arithmetic import add, mul
from integrule.terms.clock import check_deadline, seconds_left, time_limit
from integrule.terms.functions import call
from integrule.terms.term import PI, POW, ROOT, ZERO, Term, X, head_mask, node, number
from integrule.terms.traversal import subterms, symbols_of, transform
from integrule.text.function_formulas import formula

_MOST_HINTED_REGIONS, _MOST_HINTS = 5, 2
_MOST_VAIN_SEARCHES = 4
_SHARE_FOR_ANTIDERIVATIVE = 0.7
_MOST_LISTED_POLES = 3


def value_in(problem: Problem, region: Region) -> Analysis:
    """Raises `Undecided`. An integral that might be a class's exercise goes as it is taught."""
    if problem.rules is None or problem.needed or problem.exponents is not None:
        return analysed(problem, region)
    route = _RuleRoute(problem, problem.rules, region)
    if _tables_come_first(problem, problem.rules.library) and (
        found := route.value(tables_only=True)
    ):
        return found
    try:
        with time_limit(_SHARE_FOR_ANTIDERIVATIVE * seconds_left()):
            first = analysed(problem, region)
    except SpecialSample:
        raise
    except (OutOfTime, *FAILURES) as error:
        check_deadline()
        if found := route.by_methods(_MOST_VAIN_SEARCHES):
            return found
        route.note_near_misses()
        if isinstance(error, NoAntiderivative):
            error.ends_survey = False
        raise
    if first.diverges_at:
        return first
    with suppress(OutOfTime, *FAILURES), time_limit(seconds_left() / 3):
        first.value = route.plainer(first.value)
        if not is_plain(first.value, problem.integrand) and _has_special_limits(problem):
            return route.by_methods(1, cost(first.value)) or first
    return first


def _has_special_limits(problem: Problem) -> bool:
    """Up to a limit that may be anything, no rule knows more than the antiderivative does."""
    own = {*symbols_of(problem.integrand)}
    return all({*symbols_of(end)} <= own for end in (problem.lower, problem.upper))


def _tables_come_first(problem: Problem, library: Library) -> bool:
    integrand = problem.integrand
    if library.stores != [library.shipped] or library.is_textbook:
        return library.stores != [library.shipped]
    is_unbounded = is_infinite(problem.lower) or is_infinite(problem.upper)
    is_exercise = not has_parameters(integrand) and not integrand.heads & head_mask(ROOT)
    if (is_unbounded and not is_exercise) or integrand.x_heads & SPECIAL:
        return True
    powers = [part.args for part in subterms(integrand, only_with_x=True) if part.head == POW]
    return any(base.args and base.has_x and not exponent.q for base, exponent in powers)


class _RuleRoute:
    def __init__(self, problem: Problem, state: RuleState, region: Region) -> None:
        self.problem, self.state, self.region = problem, state, region
        self.goal = node(DEFINITE, (problem.integrand, X, problem.lower, problem.upper))

    @cached_property
    def setting(self) -> Setting:
        library = self.state.library.fallback or self.state.library
        return Setting(library, self.goal, self.region, self.state.antiderivatives)

    def plainer(self, value: Term) -> Term:
        if not value.heads & REDUCIBLE:
            return value
        with self.setting.in_force():
            self.setting.signs.taken = []
            other = self.setting.final(value)
        if other is not value:
            self.setting.signs.note(self.setting.signs.taken)
        return other

    def by_methods(self, most_vain: int, to_beat: float | None = None) -> Analysis | None:
        """What has failed in so many other regions is not tried again."""
        if self.state.vain_searches >= most_vain:
            return self.value(to_beat, tables_only=True)
        found = None
        with suppress(OutOfTime), time_limit(seconds_left() * 0.6):
            found = self.value(to_beat)
        self.state.vain_searches += found is None and not self.setting.words.is_known_to_diverge
        return found

    def value(self, to_beat: float | None = None, *, tables_only: bool = False) -> Analysis | None:
        setting, region = self.setting, self.region
        signs = setting.signs
        if not all(is_infinite(end) or signs.peek(end) is not None for end in self.goal.args[2:]):
            return None
        with suppress(TooLargeError, RecursionError):
            solution = setting.solution(tables_only=tables_only)
            if solution is None or not signs.has_value(solution.value):
                return None
            with setting.in_force():
                signs.taken = setting.record_of([solution])
                value = named(solution.value, setting)
            scratch = signs.scratch()
            signs.note(signs.taken, scratch)
            value = final_form(value, scratch)
            if (plain := scratch.with_known_parities(value)) is not value:
                value = final_form(plain, scratch)
            if to_beat is not None and cost(value) >= to_beat:
                return None
            signs.adopt(scratch)
            signs.note(signs.taken)
            _note_poles(value, region)
            self.state.were_used = True
            orientation = region.compare(self.problem.upper, self.problem.lower)
            pieces = self._pieces(orientation) if orientation else []
            return Analysis(value, orientation, pieces, working=Outcome(value, SOLVED, [solution]))
        return None

    def _pieces(self, orientation: int) -> list[Piece]:
        """For quadrature, which finds endless corners by itself."""
        lower, upper = (self.problem.lower, self.problem.upper)[::orientation]
        integrand = transform(self.problem.integrand, _with_floor)
        stretches = [Stretch(integrand, lower, upper)]
        if integrand.heads & STEP_MASK:
            with suppress(EndlessZeros):
                scratch = self.setting.signs.scratch()
                cut = Cutter(scratch).stretches(integrand, lower, upper)
                if scratch.positive.keys() <= self.region.positive.keys():
                    stretches = cut
        return [
            Piece(each, ZERO, (End(a, 1, False), End(b, -1, False)), (ZERO, ZERO))
            for each, a, b in stretches
        ]

    def note_near_misses(self) -> None:
        """So that the survey goes on where a formula would have applied."""
        misses = [term for term in self.setting.near_misses if term not in self.state.hints]
        for term in misses[:_MOST_HINTS] if len(self.state.hints) < _MOST_HINTED_REGIONS else ():
            self.state.hints.append(term)
            self.region.sign(term)


def _with_floor(part: Term) -> Term:
    return formula("z - floor(z)", z=part.args[0]) if part.head == "frac" else part


def _note_poles(value: Term, region: Region) -> None:
    """Where an integral converges, a pole of its formula cancels, and the formula has no value."""
    divisors = {p.args[0] for p in subterms(value) if p.head == POW and p.args[1].p < 0}
    for part in subterms(value):
        if part.head != "gamma" or part in divisors or not has_parameters(z := part.args[0]):
            continue
        if not region.is_real(z):
            continue
        shifted = [simplify(add(z, number(k))) for k in range(_MOST_LISTED_POLES + 1)]
        bounded = (
            k for k, y in enumerate(shifted) if is_implied(y, region.positive, strictly=True)
        )
        count = next(bounded, None)
        for term in [call("sin", mul(PI, z))] if count is None else shifted[:count]:
            if region.value(term):
                region.note_nonzero(term)
