"""From the arguments of `covers` to the list of rules."""

from __future__ import annotations

from time import monotonic
from typing import Any

from integrule.book.library import Library
from integrule.coverage.cases import CaseTable
from integrule.coverage.records import Coverage
from integrule.coverage.stages import surveyed
from integrule.engine.run import DEFAULT_TIMEOUT, run
from integrule.integration.derivation import Derivation
from integrule.integration.question import Question
from integrule.integration.rewriting import read_goal
from integrule.terms.clock import time_limit
from integrule.terms.term import Term
from integrule.text.printing import to_text


def covers(library: Library, form: Any, x: Any, timeout: float, everything: bool) -> Coverage:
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
