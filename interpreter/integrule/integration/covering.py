"""From the arguments of `covers` to the list of rules."""

from __future__ import annotations

from typing import Any

from integrule.book.library import Library
from integrule.coverage.records import Coverage
from integrule.coverage.stages import surveyed
from integrule.engine.run import DEFAULT_TIMEOUT, run
from integrule.integration.derivation import Derivation
from integrule.integration.question import Question
from integrule.integration.rewriting import read_goal
from integrule.terms.term import Term
from integrule.text.printing import to_text


def covers(library: Library, form: Any, x: Any, timeout: float, everything: bool) -> Coverage:
    question = Question()
    goal = read_goal(library, question, form, x)
    outcome = run(library, goal, min(timeout / 2, DEFAULT_TIMEOUT))
    derivation = Derivation(question, goal, outcome)

    def show(term: Term) -> str:
        return to_text(question.for_caller(term))

    matches, stuck, complete = surveyed(library, goal, outcome, show, timeout / 2, everything)
    return Coverage(
        show(goal), derivation.solved, derivation.stopped, derivation.explanation, complete,
        matches, stuck,
    )  # fmt: skip
