"""The routes to a value in one region: the tables, the antiderivative, and the methods."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from time import thread_time

from integrule.analysis.atlas import FAILURES
from integrule.analysis.ends import End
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
from integrule.definite.rules.poles import note_poles
from integrule.definite.rules.setting import MOST_METHODS, Setting
from integrule.engine.run import SOLVED, Outcome
from integrule.errors import OutOfTime, TooLargeError
from integrule.piecewise.steps import STEP_MASK
from integrule.piecewise.stretches import Cutter, Stretch
from integrule.terms.clock import check_deadline, seconds_left, time_limit
from integrule.terms.term import PI, POW, ROOT, ZERO, Term, X, head_mask, node
from integrule.terms.traversal import subterms, symbols_of, transform
from integrule.text.function_formulas import formula

_MOST_HINTED_REGIONS, _MOST_HINTS = 5, 2
_MOST_VAIN_SEARCHES = 4
# So that a refusal is quick. It is processor time, which a loaded machine does not shorten.
_SHARE_FOR_METHODS, _LEAST_FOR_METHODS = 0.06, 0.4
_SHARE_FOR_ANTIDERIVATIVE = 0.7


def value_in(problem: Problem, region: Region) -> Analysis:
    """Raises `Undecided`. An integral that might be a class's exercise goes as it is taught."""
    if problem.rules is None or problem.needed:
        return analysed(problem, region)
    route = _RuleRoute(problem, problem.rules, region)
    if problem.exponents is not None:  # a second attempt, so the rules have had their turn
        second = analysed(problem, region)
        with suppress(OutOfTime, *FAILURES), time_limit(seconds_left() / 3):
            second.value = route.plainer(second.value)
        return second
    most_methods = _methods_before_antiderivative(problem, problem.rules.library)
    if most_methods is not None and (found := route.value(most_methods=most_methods)):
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


def _methods_before_antiderivative(problem: Problem, library: Library) -> int | None:
    """With 0 the tables come first, and with None the antiderivative does."""
    integrand, ends = problem.integrand, (problem.lower, problem.upper)
    least = 0 if library.stores != [library.shipped] else None  # a user's rules always come first
    if library.is_textbook:
        return least
    is_unbounded = any(map(is_infinite, ends))
    powers = [part.args for part in subterms(integrand, only_with_x=True) if part.head == POW]
    bases = [base for base, exponent in powers if base.has_x and not exponent.q]
    if integrand.x_heads & SPECIAL or bases:
        return 1 if is_unbounded else 0 if bases != [X] else least
    if has_parameters(integrand) and (is_unbounded or PI in subterms(problem.upper)):
        return 0
    return 0 if is_unbounded and integrand.heads & head_mask(ROOT) else least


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
            self.state.were_used = True
        return other

    def by_methods(self, most_vain: int, to_beat: float | None = None) -> Analysis | None:
        """What has failed in so many other regions is not tried again."""
        if self.state.vain_searches >= most_vain:
            return self.value(to_beat, most_methods=0)
        found, start = None, thread_time()
        allowed = max(_SHARE_FOR_METHODS * seconds_left(), _LEAST_FOR_METHODS)
        self.setting.last_moment = start + allowed - self.state.vain_seconds
        with suppress(OutOfTime), time_limit(seconds_left() * 0.6):
            found = self.value(to_beat)
        if found is None and not self.setting.words.is_known_to_diverge:
            self.state.vain_searches += 1
            self.state.vain_seconds += (thread_time() - start) / 2
        return found

    def value(
        self, to_beat: float | None = None, *, most_methods: int = MOST_METHODS
    ) -> Analysis | None:
        setting, region = self.setting, self.region
        signs = setting.signs
        if not all(is_infinite(end) or signs.peek(end) is not None for end in self.goal.args[2:]):
            return None
        with suppress(TooLargeError, RecursionError):
            solution = setting.solution(most_methods)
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
            note_poles(value, region)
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
