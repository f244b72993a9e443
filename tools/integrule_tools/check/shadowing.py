"""Whether earlier rules take everything that a rule applies to."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from random import Random

from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.coverage.truth import NO_VALUE
from integrule.engine.search import Search, Solution
from integrule.errors import OutOfTime
from integrule.terms.clock import time_limit
from integrule.terms.term import Term
from integrule_tools.check.examples import example_starts
from integrule_tools.check.findings import WARNING, Finding
from integrule_tools.check.sampling import Sampler

_SECONDS, _STEPS = 30, 3000
_MOST_NAMED = 3


def check_shadowing(library: Library, rule_id: str, samples: int, seed: int) -> Finding | None:
    """An earlier rule must finish the goal to count: at a dead end, this one would get its turn."""
    takers: Counter[str] = Counter()
    with suppress(OutOfTime), time_limit(_SECONDS):
        for form in library.forms(rule_id):
            sampler = Sampler(form, Search(library, form.pattern.term), Random(f"{rule_id} {seed}"))
            sampler.walk(example_starts(library, sampler), samples)
            for goal in sampler.accepted:
                taker = _taker(library, goal)
                if taker is None or library.places[taker.rule.id] >= library.places[rule_id]:
                    return None
                takers[taker.rule.id] += 1
        return _finding(library, takers) if takers else None
    return None


def _taker(library: Library, goal: Term) -> Form | None:
    parts: list[Solution] = []
    with suppress(*NO_VALUE):
        if Search(library, goal, _STEPS).carry_out(goal, parts) is not None and parts:
            return parts[-1].form
    return None


def _finding(library: Library, takers: Counter[str]) -> Finding:
    rules = [library.rule(rule_id) for rule_id, _ in takers.most_common(_MOST_NAMED)]
    named = ", ".join(f"{rule.id} ({rule.file}:{rule.line})" for rule in rules)
    hint = f"earlier rules take all {takers.total()} instances tested; move it up, or remove it"
    return Finding(WARNING, f"the rule is shadowed by {named}", hint)
