"""What a step does, in a student's words."""

from __future__ import annotations

import re
from contextlib import suppress

from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import factor, merge_powers, simplify, smallest
from integrule.algebra.vocabulary import NotApplicable
from integrule.errors import OutOfTime, TooLargeError
from integrule.steps.lines import Sentence, StepLine, Substitution
from integrule.terms.clock import time_limit
from integrule.terms.term import ADD, ONE, Term, head_mask
from integrule.terms.traversal import replace

_SECONDS = 2.0
_LONGEST_DIFFERENTIAL = 40
_FAILURES = (NotApplicable, ZeroDivisionError, TooLargeError, OutOfTime)
_DIFFERENTIAL = re.compile(r"\bdx\b")


class _NoSolver:
    """A sentence may show what the rule worked out, but solves nothing more."""

    operator_mask = head_mask("Int")

    def value_of(self, term: Term) -> Term:
        raise NotApplicable


def sentence_of(line: StepLine, variable: str) -> Sentence:
    """It is empty if the rule has no `step` and makes no substitution."""
    with time_limit(_SECONDS):
        parts = _filled_in(line)
        for number, substitution in enumerate(line.substitutions):
            opening = "; " if number else ". Substitute " if parts else "Substitute "
            parts += [opening, *_described(substitution)]
    shown: list[str | Term] = []
    for part, following in zip(parts, [*parts[1:], ""], strict=False):
        if isinstance(part, str):
            text = part.lstrip() if shown[-1:] == [""] else part
            shown.append(_DIFFERENTIAL.sub(lambda _: f"d{variable}", text))
        elif not (isinstance(following, str) and _DIFFERENTIAL.match(following.lstrip())):
            shown.append(replace(part, line.names))
        elif part.head == ADD:
            shown += ["(", replace(part, line.names), ")"]
        else:
            shown.append("" if part is ONE else replace(part, line.names))
    return shown


def _filled_in(line: StepLine) -> list[str | Term]:
    form = line.solution.form
    parts = list(form.parsed.get("step", ()))
    scope = form.body.scope(line.solution.names, _NoSolver())
    try:
        parts[1::2] = [form.body.formula(tree)(scope) for tree in parts[1::2]]
    except _FAILURES:
        return []
    return parts


def _described(substitution: Substitution) -> list[str | Term]:
    new, value = substitution
    parts: list[str | Term] = [new, " = ", value]
    with suppress(*_FAILURES):
        rate = derivative(value)
        rate = smallest(simplify(rate), merge_powers(factor(rate)))
        if rate.size <= _LONGEST_DIFFERENTIAL:
            parts += [f", so d{new.name} = ", rate, " dx"]
    return parts
