"""An example of a rule, as the live book works it."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from integrule import IntegruleError, Rule
from integrule.book.library import Library
from integrule.engine.run import SOLVED, run
from integrule.steps.tree import StepTree
from integrule.terms.traversal import symbols_of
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
            steps = list(
                StepTree({}, {name.name for name in symbols_of(goal)}).lines(outcome.solutions)
            )
            ids = [step.solution.form.rule.id for step in steps]
            own = steps[ids.index(rule.id)] if rule.id in ids else None
            if own is not None:
                answer = str(outcome.value) if outcome.stopped == SOLVED else ""
                after = "" if rule.gives_up or len(steps) == 1 else str(own.after)
                used = list(dict.fromkeys(ids))
                return WorkedExample(
                    str(goal), _short(answer), str(own.before), _short(after), used
                )
    return None


def _short(formula: str) -> str:
    return formula if len(formula) <= _LONGEST_FORMULA else ""
