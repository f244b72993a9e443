"""What a step does, in a student's words."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress

from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import factor, merge_powers, simplify, smallest
from integrule.algebra.vocabulary import NotApplicable
from integrule.book.formulas import Body
from integrule.book.statements import letters_defined, new_variables
from integrule.errors import OutOfTime, TooLargeError
from integrule.steps.lines import Sentence, StepLine, Substitution
from integrule.terms.clock import time_limit
from integrule.terms.term import ADD, MINUS_ONE, ONE, Term, X, head_mask, symbol
from integrule.terms.traversal import replace, symbols_of

_SECONDS = 2.0
_LONGEST_DIFFERENTIAL = 40
_FAILURES = (NotApplicable, ZeroDivisionError, TooLargeError, OutOfTime)
_UNITS: dict[Term, str | Term] = {ONE: "", MINUS_ONE: "-"}
_DIFFERENTIAL = re.compile(r"\bdx\b")


class _NoSolver:
    """A sentence may show what the rule worked out, but solves nothing more."""

    operator_mask = head_mask("Int")

    def value_of(self, term: Term) -> Term:
        raise NotApplicable


def sentence_of(line: StepLine, variable: str) -> Sentence:
    """It is empty if the rule has no `step` and makes no substitution."""
    with time_limit(_SECONDS):
        parts = _filled_in(line, variable)
        named = {name for part in parts if isinstance(part, Term) for name in symbols_of(part)}
        unnamed = [each for each in line.substitutions if each.variable not in named]
        for number, substitution in enumerate(unnamed):
            opening = "; " if number else ". Substitute " if parts else "Substitute "
            parts += [opening, *_described(substitution)]
    shown: list[str | Term] = []
    for part, following in zip(parts, [*parts[1:], ""], strict=False):
        if isinstance(part, str):
            text = part.lstrip() if shown[-1:] in ([""], ["-"]) else part
            shown.append(_DIFFERENTIAL.sub(lambda _: f"d{variable}", text))
        elif not (isinstance(following, str) and _is_differential(following)):
            shown.append(replace(part, line.names))
        elif part.head == ADD:
            shown += ["(", replace(part, line.names), ")"]
        else:
            shown.append(_UNITS.get(part, replace(part, line.names)))
    return shown


def _is_differential(prose: str) -> bool:
    """It is `dx`, or the `d` before a new variable."""
    return prose == " d" or bool(_DIFFERENTIAL.match(prose.lstrip()))


def _filled_in(line: StepLine, variable: str) -> list[str | Term]:
    form = line.solution.form
    parts = list(form.parsed.get("step", ()))
    # An integral over u keeps that letter, and the step's own u becomes U.
    in_use = {variable, *[name.name for name in symbols_of(line.before)]}
    own = {c: c.upper() if c in in_use else c for c in letters_defined(form.rule.step)}
    parts[::2] = [_with_letters(prose, own) for prose in parts[::2]]
    letters = {name: symbol(shown, X.facts) for name, shown in own.items()}
    written = new_variables([form.parsed["result"], *[tree for _, tree in form.parsed["let"]]])
    letters |= {
        name: new.variable
        for name, new in zip(dict.fromkeys(written), line.substitutions, strict=False)
    }
    body = Body(form.parsed, form.body.words)
    letters = {name: symbol(name, X.facts) for name in written} | letters
    letters = {name: new for name, new in letters.items() if name not in body.names}
    body.names.update(letters)
    scope = body.scope({**line.solution.names, **letters}, _NoSolver())
    try:
        parts[1::2] = [body.formula(tree)(scope) for tree in parts[1::2]]
    except _FAILURES:
        return []
    return parts


def _with_letters(prose: str, letters: Mapping[str, str]) -> str:
    return re.sub(r"\b(d?)([a-z])(?= = )", lambda m: m[1] + letters.get(m[2], m[2]), prose)


def _described(substitution: Substitution) -> list[str | Term]:
    new, value = substitution
    parts: list[str | Term] = [new, " = ", value]
    with suppress(*_FAILURES):
        rate = derivative(value)
        rate = smallest(simplify(rate), merge_powers(factor(rate)))
        if rate.size <= _LONGEST_DIFFERENTIAL:
            parts += [f", so d{new.name} = ", rate, " dx"]
    return parts
