"""From the arguments of `covers` to the list of rules."""

from __future__ import annotations

from contextlib import suppress
from time import monotonic
from typing import Any

from integrule.book.library import Library
from integrule.book.tiers import DEFINITE
from integrule.coverage.cases import CaseTable
from integrule.coverage.records import Coverage
from integrule.coverage.stages import surveyed
from integrule.engine.run import DEFAULT_TIMEOUT, NO_RULE, SOLVED, Outcome, run
from integrule.errors import OutOfTime
from integrule.integrals.whole import finding_for
from integrule.integration.derivation import Derivation
from integrule.integration.question import Question
from integrule.integration.rewriting import read_definite, read_goal
from integrule.terms.clock import time_limit
from integrule.terms.term import Term, X, node
from integrule.terms.traversal import swap_variable, symbols_of
from integrule.text.printing import to_text


def covers(library: Library, form: Any, x: Any, timeout: float, everything: bool) -> Coverage:
    if integral := read_definite(question := Question(library.own.spellings), form):
        return _covers_definite(library, question, integral, timeout, everything)
    question, start = Question(library.own.spellings), monotonic()
    goal = read_goal(library, question, form, x)
    outcome = run(library, goal, min(timeout / 4, DEFAULT_TIMEOUT))
    derivation = Derivation(question, goal, outcome)

    def show(term: Term) -> str:
        return to_text(question.for_caller(term))

    with time_limit(timeout / 2):
        table = CaseTable(library, goal, show)
    left = timeout - (monotonic() - start)
    matches, stuck, complete = surveyed(library, goal, outcome, show, left, everything, table.found)
    return Coverage(
        show(goal), derivation.solved, derivation.stopped, derivation.explanation,
        complete and table.in_time, matches, stuck, tuple(table.cases),
    )  # fmt: skip


def _covers_definite(
    library: Library, question: Question, integral: Term, timeout: float, everything: bool
) -> Coverage:
    """The rules are judged at a sample of the parameters within the provisos of the value."""
    from integrule.analysis.region import Region, has_parameters  # these import mpmath
    from integrule.analysis.sampling import find_sample
    from integrule.definite.rules.setting import Setting

    def show(term: Term) -> str:
        return to_text(question.for_caller(term))

    start = monotonic()
    found = finding_for(library, question, integral, min(timeout / 2, DEFAULT_TIMEOUT))
    derivation = Derivation(question, integral, found)
    goal = swap_variable(
        node(DEFINITE, (integral.args[0], *integral.args[1].args)), question.variable
    )
    names = sorted(filter(has_parameters, symbols_of(goal)), key=lambda name: name.key)
    bounds = [term for term in found.positive if {*symbols_of(term)} <= {*names}]
    book = library.fallback or library
    region = Region(find_sample(names, bounds, (), 0) or {})
    solution = None
    with suppress(OutOfTime), time_limit(timeout / 4):
        solution = Setting(book, goal, region).solution()
    stage = goal
    if solution is None and derivation.solved:  # the antiderivative does it
        stage = node("Int", (goal.args[0], X))
        outcome = run(library, stage, timeout / 4)
    else:
        outcome = Outcome(goal, SOLVED, [solution]) if solution else Outcome(goal, NO_RULE)
    left = timeout - (monotonic() - start)
    with Setting(book, goal, region).in_force() as setting:
        matches, stuck, complete = surveyed(
            book, stage, outcome, show, left, everything, (), setting
        )
    return Coverage(
        show(goal), derivation.solved, derivation.stopped, derivation.explanation, complete,
        matches, stuck, (),
    )  # fmt: skip
