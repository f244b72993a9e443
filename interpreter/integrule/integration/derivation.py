"""An answer together with the steps that led to it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from integrule.engine import run
from integrule.engine.finding import DIVERGENT, Finding
from integrule.engine.provisos import provisos
from integrule.engine.run import Outcome
from integrule.integration.latex import NOTEBOOK_STEPS, derivation_latex
from integrule.integration.question import Question
from integrule.integration.step import Remark, Step
from integrule.terms.term import Term
from integrule.terms.traversal import replace, symbols_of

_EXPLANATIONS = {
    run.SOLVED: "solved",
    run.NO_RULE: "the book has no rule that finishes this",
    run.NO_CLOSED_FORM: "no closed form is known",
    run.STEP_LIMIT: "the search reached its limit of steps",
    run.TIME_LIMIT: "the search reached its time limit",
    run.SIZE_LIMIT: "an expression would be too large",
}


class Derivation:
    """What came of one question.

    `stopped` is one of solved, no-rule, no-closed-form, step-limit, time-limit and size-limit,
    and for a definite integral also divergent or unconfirmed. A divergent one counts as `solved`.
    """

    def __init__(self, question: Question, goal: Term, outcome: Outcome) -> None:
        self._question, self._goal, self._outcome = question, goal, outcome
        self.stopped: str = outcome.stopped
        self.solved: bool = outcome.stopped in (run.SOLVED, DIVERGENT)

    @cached_property
    def _runs(self) -> list[tuple[Outcome, Mapping[Term, Term]]]:
        return self._outcome.runs if isinstance(self._outcome, Finding) else [(self._outcome, {})]

    @property
    def is_textbook(self) -> bool:
        """Whether its book writes as a textbook does."""
        return any(outcome.is_textbook for outcome, _ in self._runs)

    @property
    def _constant(self) -> str:
        """A letter for the constant of integration. It is empty if the answer takes none."""
        if not self.solved or self.is_definite or self._goal.head not in ("Int", "Integral"):
            return ""
        taken = {name.name for name in symbols_of(self._question.for_caller(self._goal))}
        return next((letter for letter in "CKD" if letter not in taken), "constant")

    @property
    def handed_over(self) -> list[str]:
        """The integrals that the chosen book could not do, and left to the default book."""
        goals = [replace(goal, names) for run, names in self._runs for goal in run.handed_over]
        return [self._question.to_text(goal) for goal in dict.fromkeys(goals)]

    @cached_property
    def result(self) -> Any:
        """The answer as a SymPy expression. What is unsolved is a `sympy.Integral` in it."""
        return self._question.to_sympy(self._outcome.value)

    @cached_property
    def working(self) -> list[Step | Remark]:
        """The steps in reading order, with the remarks that lead from them to the answer."""
        from integrule.steps.lines import StepLine  # integrating does not need these
        from integrule.steps.working import working

        question, steps = self._question, 0
        style = "textbook" if self.is_textbook else "text"
        found: list[Step | Remark] = []
        for line in working(self._goal, self._outcome, question.variable):
            if isinstance(line, StepLine):
                found.append(Step(line, question, style))
                steps += 1
            else:
                found.append(Remark(line, steps, question, style))
        return found

    @cached_property
    def steps(self) -> list[Step]:
        return [line for line in self.working if isinstance(line, Step)]

    @cached_property
    def provisos(self) -> list[Any]:
        """SymPy relations that the parameters must satisfy, such as `Ne(n, -1)` or `a > 0`."""
        import sympy

        convert = self._question.to_exact_sympy
        return [
            sympy.Rel(convert(a), convert(b), op, evaluate=False) for a, op, b in self._provisos
        ]

    @cached_property
    def _provisos(self) -> list[tuple[Term, str, Term]]:
        return provisos(self._goal, self._outcome)

    @property
    def is_definite(self) -> bool:
        """Whether a definite integral took part."""
        return isinstance(self._outcome, Finding) and self._outcome.is_definite

    @property
    def restriction(self) -> str:
        """A definite integral's provisos as text, if they have an inequality or an integer."""
        found = self._outcome
        if not isinstance(found, Finding) or not found.is_definite:
            return ""
        names = [name for term in found.nonzero for name in symbols_of(term)]
        is_narrow = found.positive or any("integer" in name.facts for name in names)
        return ", ".join(self._proviso_texts()) if is_narrow else ""

    def _proviso_texts(self) -> list[str]:
        exact = self._question.to_exact_text
        return [f"{exact(a)} {op} {exact(b)}" for a, op, b in self._provisos]

    @property
    def explanation(self) -> str:
        """Why the run stopped, in words."""
        reason = self._outcome.reason if isinstance(self._outcome, Finding) else ""
        hint = "" if self.solved else self._question.hint(self._goal)
        if self.solved and (goals := self.handed_over):
            hint = f"; the default book did {' and '.join(goals)}, which this book cannot"
        return (reason or _EXPLANATIONS[self.stopped]) + hint

    def format(self, style: str = "text") -> str:
        """The answer as `text`, which `sympy.sympify` reads back, `latex` or `mathematica`.

        `textbook` is for a reader, with `ln|x|` and `+ C`. So is `latex` in the classroom book.
        """
        plus = self._constant and f" + {self._constant}" if style in ("latex", "textbook") else ""
        if style == "textbook":
            return self._question.to_text(self._outcome.value, style) + plus
        if style == "latex":
            from integrule.bridge.typesetting import typeset

            text = typeset(self.result, self._question.own_heads, textbook=self.is_textbook)
            return text + plus * self.is_textbook
        if style not in ("text", "mathematica"):
            raise ValueError(
                f"the style must be text, textbook, latex or mathematica, not {style!r}"
            )
        return self._result_text(style)

    def _result_text(self, style: str) -> str:
        return self._question.to_text(self._outcome.value, style)

    def _input(self) -> Any:
        return self._question.to_sympy(self._goal)

    def _input_text(self) -> str:
        return self._question.to_text(self._goal)

    def _stuck_texts(self) -> list[str]:
        return list(map(self._question.to_text, self._outcome.stuck))

    def to_dict(self, *, steps: bool = True) -> dict[str, Any]:
        """Plain data for JSON, with expressions as text."""
        data = {
            "input": self._input_text(),
            "result": self.format(),
            "solved": self.solved,
            "stopped": self.stopped,
            "explanation": self.explanation,
            "provisos": self._proviso_texts(),
            "stuck": self._stuck_texts(),
        }
        if not steps:
            return data
        remarks = [line.to_dict() for line in self.working if isinstance(line, Remark)]
        return {**data, "steps": [step.to_dict() for step in self.steps], "remarks": remarks}

    def to_json(self) -> str:
        """What `to_dict` gives, as JSON text."""
        return json.dumps(self.to_dict(), indent=2)

    def to_latex(self) -> str:
        """The steps and the answer as an `aligned` block, to be set in display mathematics."""
        return derivation_latex(self, self._input(), self._question.own_heads)

    def _repr_latex_(self) -> str:
        shown = derivation_latex(self, self._input(), self._question.own_heads, NOTEBOOK_STEPS)
        return f"$$\n{shown}\n$$"

    def __repr__(self) -> str:
        restriction = self.restriction and f", provided that {self.restriction}"
        return f"<Derivation {self.stopped}: {self.format()}{restriction}>"


def constant_of(derivation: Derivation) -> str:
    """The letter that a reader sees added to the answer, if any."""
    return derivation._constant
