"""The answer of `covers` on the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import groupby
from pathlib import Path

import click

from integrule import Coverage, Match
from integrule.book.locations import DATA
from integrule.coverage.records import APPLIES, DEPENDS, FAILS, FALSE, TRUE

_COLOURS = {APPLIES: "green", TRUE: "green", DEPENDS: "yellow", FAILS: "red", FALSE: "red"}
_MARGIN = " " * 11
_LONGEST_RESULT = 160
_MOST_FAILURES_IN_FULL = 4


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
        if misses and misses[0].rule.gives_up and misses[0].status == APPLIES:
            yield f"  {misses[0].rule.id} gives up: {misses[0].rule.gives_up}"
        elif misses and all(miss in coverage.matches for miss in misses):
            yield f"  nearest misses: {', '.join(miss.rule.id for miss in misses)}"
        elif misses:
            yield "  nearest misses:"
            for miss in misses:
                yield from _match_lines(miss)


def _stage_lines(matches: list[Match], everything: bool) -> Iterator[str]:
    """Shipped rules after the one taken are only named, and many failures get a line each."""
    is_settled, reserve = False, []
    is_crowded = sum(match.status == FAILS for match in matches) > _MOST_FAILURES_IN_FULL
    for match in matches:
        may_shorten = not everything and Path(match.rule.file).is_relative_to(DATA / "rules")
        if may_shorten and is_settled and match.status == APPLIES:
            reserve.append(match.rule.id)
        elif may_shorten and is_crowded and match.status == FAILS:
            reason = next(
                (f"needs {text}" for text, v in match.conditions if v == FALSE), match.note
            )
            yield f"  {_coloured(FAILS)}{match.rule.id}: {reason}"
        else:
            yield from _match_lines(match)
        is_settled |= match.taken
    if reserve:
        yield f"  in reserve: {', '.join(reserve)}"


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
