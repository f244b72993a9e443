"""The rules for a form, and for what the normalising rules make of it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.coverage.grid import Point
from integrule.coverage.records import Match
from integrule.coverage.survey import Survey
from integrule.coverage.truth import NO_VALUE
from integrule.engine.run import NO_RULE, Outcome
from integrule.engine.search import Search, Solution
from integrule.errors import OutOfTime
from integrule.terms.clock import time_limit
from integrule.terms.functions import with_args
from integrule.terms.term import MUL, Term

_MOST_STAGES = 4
_MOST_DEAD_ENDS = 2


def surveyed(
    library: Library,
    goal: Term,
    outcome: Outcome,
    show: Callable[[Term], str],
    seconds: float,
    everything: bool,
    grid: Sequence[Point],
    search: Search | None = None,
) -> tuple[tuple[Match, ...], dict[str, tuple[Match, ...]], bool]:
    """The matches, the nearest misses at each dead end, and whether the time was enough."""
    matches: list[Match] = []
    stuck: dict[str, tuple[Match, ...]] = {}
    complete, in_time = False, True
    with suppress(OutOfTime), time_limit(seconds):
        solutions = {solution.goal: solution for _, solution in outcome.steps()}
        stage: Term | None = goal
        via: tuple[str, ...] = ()
        while stage is not None and len(via) < _MOST_STAGES:
            survey, solution = Survey(library, stage, show, search), solutions.get(stage)
            taken = solution.form if solution else None
            found = survey.matches(taken, everything, () if via else grid)
            matches += [replace(match, via=via) for match in found]
            in_time &= survey.in_time
            followed = taken or next(iter(survey.applied), None)
            stage = _normalised(survey, followed, solution) if followed else None
            via += (followed.rule.id,) if followed else ()
        for end in _dead_ends(goal, outcome):
            stuck[show(end)] = tuple(Survey(library, end, show, search).nearest_misses())
        complete = in_time
    return tuple(matches), stuck, complete


def _normalised(survey: Survey, form: Form, solution: Solution | None) -> Term | None:
    """The one goal that the rule leaves, if it only rewrites, substitutes or takes out a factor."""
    if form not in survey.applied or form.rule.gives_up:
        return None
    term, mask = survey.applied[form].replacement, survey.search.operator_mask
    if solution and not term.heads & mask:  # the goal was solved within a `let` or a function
        inner = [part.goal for part in solution.parts if part.goal.head == survey.goal.head]
        return inner[0] if len(inner) == 1 else None
    while term.head in (MUL, "Subst"):
        inner = [arg for arg in term.args if arg.heads & mask]
        if len(inner) != 1:
            return None
        term = inner[0]
    if term.head not in survey.library.operators:
        return None
    with suppress(*NO_VALUE):
        subject, *others = term.args
        return (
            with_args(term, [survey.search.value_of(subject), *others])
            if subject.heads & mask
            else term
        )
    return None


def _dead_ends(goal: Term, outcome: Outcome) -> list[Term]:
    given_up = [solution.goal for solution in outcome.solutions if solution.form.rule.gives_up]
    ends = sorted(dict.fromkeys([*given_up, *outcome.stuck]), key=lambda end: end is not goal)
    # A search may also end in cycles alone, with a rule for every goal.
    return ends[:_MOST_DEAD_ENDS] or ([goal] if outcome.stopped == NO_RULE else [])
