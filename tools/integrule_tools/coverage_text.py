"""The answer of `covers` on the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path

import click

from integrule import Coverage, Match
from integrule.coverage.grid import REACH
from integrule.coverage.records import APPLIES, DEPENDS, FAILS, FALSE, TRUE, Case, main_cases
from integrule.sources.locations import DATA

_COLOURS = {APPLIES: "green", TRUE: "green", DEPENDS: "yellow", FAILS: "red", FALSE: "red"}
_MARGIN = " " * 11
_LONGEST_RESULT = 160
_MOST_FAILURES_IN_FULL = 4
_WIDEST_CELL = 36


def coverage_lines(coverage: Coverage, details: bool, everything: bool) -> Iterator[str]:
    """A form with one case gets its details at once, because they are few."""
    yield click.style(coverage.form.replace("**", "^"), bold=True)
    yield from _table_lines(coverage.cases, details)
    has_cases = any(case.example or case.given for case in coverage.cases)
    if details or not has_cases:
        yield ""
        yield from _detail_lines(coverage, everything)
    if not coverage.complete:
        yield "\nthe time limit cut this list short"
    if has_cases:
        yield f"\n{summary(coverage.cases)}"
    if has_cases and not details:
        yield "--details gives every case, and each rule with its conditions."


def _table_lines(cases: Sequence[Case], in_full: bool) -> Iterator[str]:
    for given, group in groupby(cases, lambda case: case.given):
        every = list(group)
        rows = every if in_full else main_cases(every)
        if given:
            yield f"\n where {given}"
        first = min(max(len(case.when) for case in rows), _WIDEST_CELL)
        second = min(max(len(case.outcome) for case in rows), _WIDEST_CELL)
        for earlier, case in zip([None, *rows], rows, strict=False):
            if earlier and (earlier.rule, earlier.stopped) == (case.rule, case.stopped):
                yield f"    or {case.when}"
                continue
            rule_id = click.style(case.rule.id, dim=True) if case.rule else ""
            yield f"  {case.when:{first}}   {case.outcome:{second}}   {rule_id}".rstrip()
        if left_out := len(every) - len(rows):
            yield f"  (and {left_out} smaller case{'s' * (left_out > 1)})"


def summary(cases: Sequence[Case]) -> str:
    share = sum(case.share for case in cases if case.rule and not case.given)
    solved = "All" if share > 0.9999 else f"{min(share, 0.99):.0%} of"
    return (
        f"The first line that fits counts. {solved} the exponents tried are solved:"
        f" from -{REACH} to {REACH} but not 0, and symbols."
    )


def _detail_lines(coverage: Coverage, everything: bool) -> Iterator[str]:
    if not coverage.matches:
        yield "  no rule matches"
    for (via, form), matches in groupby(coverage, lambda match: (match.via, match.form)):
        if via:
            yield f"\n{via[-1]} leads to {click.style(form, bold=True)}"
        yield from _stage_lines(list(matches), everything)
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
                yield from _match_lines(miss, everything)


def _stage_lines(matches: list[Match], everything: bool) -> Iterator[str]:
    """Shipped rules after the one taken are only named, and many failures get a line each."""
    is_settled, reserve = False, []
    is_crowded = sum(match.status == FAILS for match in matches) > _MOST_FAILURES_IN_FULL
    for match in matches:
        may_shorten = not everything and Path(match.rule.file).is_relative_to(DATA / "rules")
        if may_shorten and is_settled and match.status == APPLIES:
            reserve.append(match.rule.id)
        elif may_shorten and is_crowded and match.status == FAILS:
            needs = [f"needs {text}" for text, value in match.conditions if value == FALSE]
            reason = f"takes {match.rule.form}" if match.rule.form else [*needs, match.note][0]
            yield f"  {_coloured(FAILS)}{match.rule.id}: {reason}"
        else:
            yield from _match_lines(match, everything)
        is_settled |= match.taken
    if reserve:
        yield f"  in reserve: {', '.join(reserve)}"


def _match_lines(match: Match, everything: bool) -> Iterator[str]:
    mark = "*" if match.taken else " "
    method = f": {match.rule.derivation}" if match.rule.derivation else ""
    yield f"{mark} {_coloured(match.status)}{click.style(match.rule.id, bold=True)}{method}"
    bound = {name: value for name, value in match.bindings.items() if name != value}
    bound = dict(list(match.variant.items())[:1]) | bound  # its first entry names a variant
    if match.rule.identity and not everything:
        statement = (match.rule.form, match.rule.identity, match.rule.where.replace("$", ""))
        yield from (_MARGIN + text for text in statement if text)
    else:
        yield f"{_MARGIN}{match.rule.pattern}" + (f"  with {_listed(bound)}" if bound else "")
        yield from (f"{_MARGIN}{_coloured(value)}{text}" for text, value in match.conditions)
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
