"""The lines of a run as a textbook has them.

A substitution ends with its answer in the old variable, and the last line is the whole answer.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress

from integrule.algebra.classroom.textbook_form import textbook_form
from integrule.engine.run import Outcome
from integrule.errors import TooLargeError
from integrule.steps.lines import RETURNED, TIDIED, Line, RemarkLine, StepLine
from integrule.terms.term import Term, X, node
from integrule.terms.traversal import replace, subterms


def with_results(
    steps: Sequence[StepLine], goal: Term, outcome: Outcome, names: Mapping[Term, Term]
) -> list[Line]:
    lines = list(_with_returns(steps, frozenset(subterms(goal, only_with_x=True))))
    question, answer = replace(goal, names), replace(outcome.value, names)
    if not lines or (lines[-1].before is question and lines[-1].after is answer):
        return lines
    if isinstance(last := lines[-1], RemarkLine) and last.before is question:
        return [*lines[:-1], last._replace(after=answer)]
    words = "Tidy" if len(steps) == 1 else "Put the steps together"
    return [*lines, RemarkLine(TIDIED, [words], question, answer)]


def _with_returns(steps: Sequence[StepLine], keep: Collection[Term]) -> Iterator[Line]:
    waiting: list[StepLine] = []
    for step in [*steps, None]:
        while waiting and (step is None or step.depth <= waiting[-1].depth):
            yield _returned(waiting.pop(), keep)
        if step is not None:
            yield step
            waiting += [step] if step.substitutions else []


def _returned(step: StepLine, keep: Collection[Term]) -> RemarkLine:
    value = step.solution.value
    if "is_real" in step.solution.form.parsed:
        with suppress(TooLargeError, ZeroDivisionError):
            value = textbook_form(value, keep, is_final=False)
    new, old = step.substitutions[0].variable, replace(step.substitutions[0].value, step.names)
    words: list[str | Term] = ["Go back to ", step.names[X], ", with ", new, " = ", old]
    if old.head == "atan2":
        words[3:] = [node("sin", (new,)), " = ", old.args[0], " and "]
        words += [node("cos", (new,)), " = ", old.args[1]]
    return RemarkLine(RETURNED, words, step.before, replace(value, step.names))
