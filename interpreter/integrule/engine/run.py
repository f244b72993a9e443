"""One run within a budget: what came of a term, by which steps, and why it stopped."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from time import monotonic

from integrule.algebra.classroom.textbook_form import textbook_form
from integrule.algebra.hidden_zeros import divides_by_zero
from integrule.algebra.tidying.cuts import off_the_cuts
from integrule.algebra.tidying.plain_constants import with_plain_constants
from integrule.algebra.tidying.real_forms import with_real_logarithms
from integrule.algebra.tidying.tidy import tidy
from integrule.book.library import Library
from integrule.engine.evaluation import Evaluation
from integrule.engine.real_rules import holds_on_real_line
from integrule.engine.safety_net import solvers_of
from integrule.engine.search import MAX_STEPS, OutOfSteps, Search, Solution, solution_by
from integrule.errors import OutOfTime, TooLargeError
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.term import Term, X

DEFAULT_TIMEOUT = 8.0
MAX_ANSWER_SIZE = 300_000
_MAX_SALVAGE_DEPTH = 20
_SHARE_BEFORE_FALLBACK = 0.4
_LONGEST_TO_BETTER = 60

SOLVED = "solved"
NO_RULE = "no-rule"
NO_CLOSED_FORM = "no-closed-form"
STEP_LIMIT = "step-limit"
TIME_LIMIT = "time-limit"
SIZE_LIMIT = "size-limit"


@dataclass
class Outcome:
    """`value` still holds the operators that could not be carried out; `stuck` shows why."""

    value: Term
    stopped: str
    solutions: list[Solution] = field(default_factory=list)
    stuck: list[Term] = field(default_factory=list)
    evaluation: Evaluation | None = None  # of the definite integral that it served
    is_textbook: bool = False  # whether it is to be shown as a textbook would
    handed_over: Sequence[Term] = ()  # the goals that went to the default book

    def steps(self) -> Iterator[tuple[int, Solution]]:
        """Each application of a rule once, with its depth, outer ones first."""
        seen, pending = set(), [(0, solution) for solution in reversed(self.solutions)]
        while pending:
            depth, solution = pending.pop()
            if solution.goal not in seen:
                seen.add(solution.goal)
                yield depth, solution
                pending += [(depth + 1, part) for part in reversed(solution.parts)]


def run(
    library: Library,
    term: Term,
    timeout: float = DEFAULT_TIMEOUT,
    max_steps: int = MAX_STEPS,
    *,
    variable: Term = X,
) -> Outcome:
    """Carry out every operator in the term, or as many as can be. `X` stands for `variable`."""
    if library.fallback is None:
        outcome = _run_in(library, term, timeout, max_steps, variable)
    else:
        outcome = _run_with_fallback(library, library.fallback, term, timeout, max_steps, variable)
    outcome.is_textbook = library.is_textbook
    return outcome


def _run_with_fallback(
    library: Library, fallback: Library, term: Term, timeout: float, max_steps: int, variable: Term
) -> Outcome:
    """The fallback gets the terms of a sum that the book leaves, or else the whole.

    It never gets what a technique has led to: a dead end there calls for another technique.
    """
    deadline = monotonic() + timeout

    def run_in(book: Library, goal: Term, share: float, given: Sequence[Solution] = ()) -> Outcome:
        return _run_in(book, goal, share * (deadline - monotonic()), max_steps, variable, given)

    first = run_in(library, term, _SHARE_BEFORE_FALLBACK)
    if first.stopped == SOLVED:
        return first
    left = Search(library, term).innermost_goals(first.value)
    given: list[Solution] = []
    for goal in left if first.value is not term else ():
        part = run_in(fallback, goal, _SHARE_BEFORE_FALLBACK)
        if part.stopped != SOLVED or [each.goal for each in part.solutions] != [goal]:
            break
        given.append(part.solutions[0]._replace(value=part.value))
    outcome = (
        run_in(library, term, _SHARE_BEFORE_FALLBACK, given) if len(given) == len(left) else first
    )
    if outcome.stopped != SOLVED:
        outcome = run_in(fallback, term, 1)
        if first.solutions and Search(library, term).innermost_goals(outcome.value) == left:
            first.stopped = outcome.stopped  # the fallback got no further
            return first
        left = [solution.goal for solution in outcome.solutions]
    outcome.handed_over = left
    return outcome


def _run_in(
    library: Library,
    term: Term,
    timeout: float,
    max_steps: int,
    variable: Term,
    given: Sequence[Solution] = (),
) -> Outcome:
    outcome = Outcome(term, TIME_LIMIT)
    with suppress(OutOfTime), time_limit(timeout):
        search = Search(library, term, max_steps)
        search.answers = {solution.goal: solution for solution in given}
        search.may_assume_reals = not variable.facts & {"complex", "imaginary"}
        try:
            _search_and_tidy(search, term, outcome)
            if divides_by_zero(outcome.value):
                outcome = Outcome(term, TIME_LIMIT)  # in case the second search is cut short
                outcome = _wary_run(search, term)
            elif _may_be_bettered(search, outcome) and _has_disguised_constants(term):
                second = _wary_run(search, term)
                is_better = outcome.stopped != SOLVED or second.value.size < outcome.value.size
                outcome = second if second.stopped == SOLVED and is_better else outcome
        except (RecursionError, TooLargeError):
            outcome = Outcome(term, SIZE_LIMIT)
        except ZeroDivisionError:  # the value of an inner operator is zero, and divides
            outcome = Outcome(term, NO_RULE)
    return (
        Outcome(term, SIZE_LIMIT) if outcome.value.size > MAX_ANSWER_SIZE + term.size else outcome
    )


def _may_be_bettered(search: Search, outcome: Outcome) -> bool:
    """A tower solves what no rule could for a disguised constant, but leaves it in the answer."""
    if outcome.stopped != SOLVED:
        return outcome.stopped == NO_RULE
    is_short = outcome.value.size <= _LONGEST_TO_BETTER
    return is_short and any("solve_in_tower" in solvers_of(form) for form, _ in search.applied)


def _has_disguised_constants(term: Term) -> bool:
    try:
        return with_plain_constants(term) is not term
    except ZeroDivisionError:
        return False


def _wary_run(first: Search, term: Term) -> Outcome:
    """A search that tests every divisor, which is too slow to be the first."""
    try:
        plain = with_plain_constants(term)
    except ZeroDivisionError:
        return Outcome(term, NO_RULE)
    search, outcome = Search(first.library, plain, first.max_steps), Outcome(term, TIME_LIMIT)
    search.is_wary, search.may_assume_reals = True, first.may_assume_reals
    _search_and_tidy(search, plain, outcome)
    return Outcome(term, NO_RULE) if divides_by_zero(outcome.value) else outcome


def _search_and_tidy(search: Search, term: Term, outcome: Outcome) -> None:
    # Some time is kept back, so that a sum with one hopeless term still gets the others done.
    value, stopped = _attempt(search, term, outcome.solutions, 0.7 * seconds_left())
    if value is None:
        outcome.stopped, outcome.stuck, outcome.solutions = stopped, search.stuck[:], []
        given_up = search.given_up[:]
        value = _salvage(search, term, outcome.solutions, 0)
        if stopped == NO_RULE and search.is_hopeless(value):
            outcome.stopped = NO_CLOSED_FORM
            outcome.solutions += given_up
    if search.has_assumed_reals and not _holds_for_reals(search.library, outcome.solutions):
        outcome.stopped, outcome.stuck, outcome.solutions = TIME_LIMIT, [], []
        general = Search(search.library, term, search.max_steps)
        general.is_wary, general.may_assume_reals = search.is_wary, False
        return _search_and_tidy(general, term, outcome)
    outcome.value = value
    if not search.innermost_goals(value):
        outcome.stopped, outcome.stuck = SOLVED, []
    primitive = "derivative" in search.library.operators.get(term.head, ())
    with suppress(TooLargeError, ZeroDivisionError):
        keep = search.keep | set(search.innermost_goals(value))
        if primitive and search.library.is_textbook:
            outcome.value = textbook_form(value, keep)
            return
        outcome.value = tidy(value, keep, drop_constant=primitive)
        if primitive:
            outcome.value = off_the_cuts(with_real_logarithms(outcome.value, term.args[0]))


def _holds_for_reals(library: Library, solutions: list[Solution]) -> bool:
    def is_integral(goal: Term) -> bool:
        operator = library.operators[goal.head]
        return bool(operator.get("derivative") == operator["arguments"][0])

    integrals = [each for each in solutions if is_integral(each.goal)]
    return all(holds_on_real_line(each.value, each.goal.args[0]) for each in integrals)


def _attempt(
    search: Search, term: Term, parts: list[Solution], seconds: float
) -> tuple[Term | None, str]:
    search.steps = search.dead_ends = 0
    try:
        with time_limit(seconds):
            value = search.carry_out(term, parts)
    except OutOfSteps:
        return None, STEP_LIMIT
    except OutOfTime:
        return None, TIME_LIMIT
    return value, SIZE_LIMIT if search.too_large else NO_RULE


def _salvage(search: Search, term: Term, parts: list[Solution], depth: int) -> Term:
    """Do what can be done: only a rule marked `partial` may leave goals in the answer."""
    goals = search.innermost_goals(term)
    values = {}
    for goal in goals:
        value = None
        if goal is not term or depth:
            value = _attempt(search, goal, parts, seconds_left() / min(len(goals) + 1, 4))[0]
        values[goal] = value or _apply_partial_rule(search, goal, parts, depth)
    return search.filled(term, values.get)


def _apply_partial_rule(search: Search, goal: Term, parts: list[Solution], depth: int) -> Term:
    for form in search.library.candidates(goal) if depth < _MAX_SALVAGE_DEPTH else ():
        with suppress(OutOfSteps):
            if form.rule.partial and (found := search.tested_replacement(form, goal)):
                inner: list[Solution] = []
                value = _salvage(search, found[0], inner, depth + 1)
                if not inner:
                    break  # nothing was gained, and the question reads better whole
                parts.append(solution_by(form, goal, found, inner, value))
                return value
    return goal
