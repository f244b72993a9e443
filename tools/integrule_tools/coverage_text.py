"""The answer of `covers` on the terminal."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import groupby

import click

from integrule import Coverage, Match
from integrule.coverage.records import APPLIES, DEPENDS, FAILS, FALSE, TRUE

_COLOURS = {APPLIES: "green", TRUE: "green", DEPENDS: "yellow", FAILS: "red", FALSE: "red"}
_MARGIN = " " * 11
_LONGEST_RESULT = 160


def coverage_lines(coverage: Coverage, everything: bool) -> Iterator[str]:
    yield click.style(coverage.form, bold=True)
    if not coverage.matches:
        yield "  no rule matches"
    for (via, form), matches in groupby(coverage, lambda match: (match.via, match.form)):
        if via:
            yield f"\n{via[-1]} leads to {click.style(form, bold=True)}"
        yield from _stage_lines(list(matches), everything)
    if not coverage.complete:
        yield "\nthe time limit cut this list short"
    if coverage.solved:
        yield "\nsolved, by the rules marked *"
        return
    yield f"\nnot solved as it stands: {coverage.explanation}"
    for form, misses in coverage.stuck.items():
        yield f"stopped on {click.style(form, bold=True)}"
        if misses and all(miss in coverage.matches for miss in misses):
            yield f"  nearest misses: {', '.join(miss.rule.id for miss in misses)}"
        elif misses:
            yield "  nearest misses:"
            for miss in misses:
                yield from _match_lines(miss)


def _stage_lines(matches: list[Match], everything: bool) -> Iterator[str]:
    """General rules that come after the one taken are only named."""
    is_settled, fallbacks = False, []
    for match in matches:
        is_general = not re.search(r"\bx\b.*\bx\b", match.rule.pattern)
        if is_settled and is_general and match.status == APPLIES and not everything:
            fallbacks.append(match.rule.id)
        else:
            yield from _match_lines(match)
        is_settled |= match.taken
    if fallbacks:
        yield f"  general rules in reserve: {', '.join(fallbacks)}"


def _match_lines(match: Match) -> Iterator[str]:
    mark = "*" if match.taken else " "
    method = f": {match.rule.derivation}" if match.rule.derivation else ""
    yield f"{mark} {_coloured(match.status)}{click.style(match.rule.id, bold=True)}{method}"
    bound = {name: value for name, value in match.bindings.items() if name != value}
    bound = dict(list(match.variant.items())[:1]) | bound  # its first entry names a variant
    yield f"{_MARGIN}{match.rule.pattern}" + (f"  with {_listed(bound)}" if bound else "")
    for text, value in match.conditions:
        yield f"{_MARGIN}{_coloured(value)}{text}"
    if match.example:
        yield f"{_MARGIN}comes first at {_listed(match.example)}, for example"
    if match.taken and 0 < len(match.result) <= _LONGEST_RESULT:
        yield f"{_MARGIN}= {match.result}"
    if match.note:
        yield _MARGIN + match.note


def _coloured(word: str) -> str:
    return click.style(f"{word:9}", fg=_COLOURS.get(word))


def _listed(values: Mapping[str, str]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in values.items())
