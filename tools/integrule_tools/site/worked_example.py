"""An example of a rule, as the live book works it."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from integrule import IntegruleError, Rule
from integrule.book.library import Library
from integrule.engine.run import SOLVED, run
from integrule_tools.check.examples import example_goal

_SECONDS = 5
_LONGEST_FORMULA = 900


class WorkedExample(NamedTuple):
    """The rule turns `before` into `after`. A formula too long to be read is left empty."""

    question: str
    answer: str
    before: str
    after: str
    rules: list[str]


def worked_example(library: Library, rule: Rule) -> WorkedExample | None:
    """The first example whose derivation uses the rule."""
    for text in rule.examples:
        with suppress(IntegruleError):
            goal = example_goal(library, rule, text)
            outcome = run(library, goal, _SECONDS)
            steps = [step for _, step in outcome.steps()]
            own = next((step for step in steps if step.form.rule.id == rule.id), None)
            if own is not None:
                answer = str(outcome.value) if outcome.stopped == SOLVED else ""
                after = "" if rule.gives_up or len(steps) == 1 else str(own.replacement)
                used = list(dict.fromkeys(step.form.rule.id for step in steps))
                return WorkedExample(str(goal), _short(answer), str(own.goal), _short(after), used)
    return None


def _short(formula: str) -> str:
    return formula if len(formula) <= _LONGEST_FORMULA else ""
