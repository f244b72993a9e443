"""Whether each example of a rule reaches that rule in the whole book, and is finished."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from integrule.book.library import Library
from integrule.book.rule import Form, Rule
from integrule.engine.search import OutOfSteps, Search, Solution
from integrule.errors import ExpressionError, OutOfTime, TooLargeError
from integrule.terms.clock import time_limit
from integrule.terms.term import Term, X, node, symbol
from integrule.text.function_formulas import renamed
from integrule.text.reading import RULE_NAMES, build_typed
from integrule.text.syntax import parse_typed
from integrule_tools.check.findings import ERROR, WARNING, Finding
from integrule_tools.check.sampling import Sampler, Values

_SECONDS_AN_EXAMPLE = 30
_STEPS_AN_EXAMPLE = 3000


class ExampleRun(NamedTuple):
    """`seeds` are the goals to which the rule applied."""

    finding: Finding | None
    seeds: list[tuple[Form, Term]]


def example_goal(library: Library, rule: Rule, text: str) -> Term:
    """An example is the subject of the rule's operator, or a whole term with an operator."""
    term = build_typed(renamed(parse_typed(text), library.own.spellings), RULE_NAMES)
    if term.head in library.operators:
        return term
    operator = library.form(rule.id, 0).pattern.term.head
    others = library.operators[operator]["arguments"][1:]
    return node(operator, (term, *[X if name == "x" else symbol(name) for name in others]))


def example_starts(library: Library, sampler: Sampler) -> list[Values]:
    """Where a random walk may start for a rule that none of its examples reaches."""
    form, starts = sampler.form, []
    for text in form.rule.examples:
        with suppress(ExpressionError, TooLargeError):
            for found in form.pattern.match(example_goal(library, form.rule, text)):
                starts.append(sampler.values_of(form.body.scope(found, sampler.search)))
    return starts


def run_example(library: Library, rule: Rule, text: str) -> ExampleRun:
    try:
        goal = example_goal(library, rule, text)
    except (ExpressionError, TooLargeError) as error:
        reason = getattr(error, "reason", error)
        hint = "in a list within [ ], YAML splits at every comma: put each item on a `- ` line"
        message = f"the example `{text}` cannot be read: {reason}"
        return ExampleRun(Finding(ERROR, message, hint if "never closed" in message else ""), [])
    search, solved, endless = Search(library, goal, _STEPS_AN_EXAMPLE), False, False
    parts: list[Solution] = []
    try:
        with time_limit(_SECONDS_AN_EXAMPLE):
            solved = search.carry_out(goal, parts) is not None
    except (OutOfSteps, OutOfTime):
        endless = True
    seeds = [(form, term) for form, term in search.applied if form.rule.id == rule.id][:3]
    if not seeds:
        finding: Finding | None = _not_reached(library, rule, text, goal, search)
    elif rule.gives_up or (solved and _uses(parts, rule.id)):
        finding = None
    elif endless or search.cycles:
        path = " -> ".join(dict.fromkeys(form.rule.id for form, _ in search.applied[:12]))
        finding = Finding(ERROR, f"the example `{text}` loops", f"it goes through {path}")
    else:
        hint = f"no rule takes {search.stuck[0]}" if search.stuck else ""
        finding = Finding(WARNING, f"the rule leads the example `{text}` to a dead end", hint)
    return ExampleRun(finding, seeds)


def _uses(solutions: list[Solution], rule_id: str) -> bool:
    pending, seen = list(solutions), set()
    for solution in pending:
        if solution.form.rule.id == rule_id:
            return True
        if solution.goal not in seen:
            seen.add(solution.goal)
            pending += solution.parts
    return False


def _not_reached(library: Library, rule: Rule, text: str, goal: Term, search: Search) -> Finding:
    matching = [form for form in library.forms(rule.id) if form.pattern.match(goal)]
    if not matching:
        hint = "it does not match the pattern; a name that may be absent must be `optional`"
    elif not (found := [f for form in matching if (f := search.replacement(form, goal))]):
        hint = "it matches the pattern, but a condition fails; `integrule covers` shows which"
    elif all(replacement is goal for replacement, _ in found) and not rule.gives_up:
        return Finding(ERROR, f"the example `{text}` loops", "the rule gives it back unchanged")
    else:
        first = search.applied[0][0].rule.id if search.applied else "another rule"
        hint = f"{first} comes earlier and takes it"
    return Finding(ERROR, f"the example `{text}` does not reach this rule", hint)
