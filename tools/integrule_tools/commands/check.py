"""`integrule check`"""

from __future__ import annotations

import json
import sys
from dataclasses import asdict
from difflib import get_close_matches
from pathlib import Path

import click

from integrule.book.library import Library
from integrule_tools.check.findings import ERROR, UNCHECKED, WARNING
from integrule_tools.check.report import DEFAULT_SAMPLES, check
from integrule_tools.completion import rule_ids
from integrule_tools.options import UNSOLVED, chosen_book, jobs_option, rule_paths, rules_option


@click.command("check")
@click.argument("files", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--only",
    multiple=True,
    metavar="GLOB",
    shell_complete=rule_ids,
    help="Only such rules and functions. Repeatable.",
)
@click.option(
    "--samples",
    type=click.IntRange(min=1),
    default=DEFAULT_SAMPLES,
    show_default=True,
    help="How many random instances of each rule to test.",
)
@click.option("--seed", default=0, show_default=True, help="Another seed tests other instances.")
@click.option("--json", "as_json", is_flag=True, help="Write the report as JSON.")
@jobs_option
@rules_option
def command(
    files: tuple[Path, ...],
    only: tuple[str, ...],
    samples: int,
    seed: int,
    as_json: bool,
    jobs: int,
    rules: tuple[str, ...],
) -> None:
    """Check rule FILES, or the whole book.

    It tests their schema, their examples, their mathematics and the functions that they declare.
    """
    report = check(
        files,
        rule_paths(rules),
        book=chosen_book(),
        only=only,
        samples=samples,
        seed=seed,
        jobs=jobs,
    )
    if only and not (report.passed or report.functions_passed or report.faults):
        known = Library(rule_paths([*map(str, files), *rules]), book=chosen_book()).places
        for glob in only:
            close = "".join(f"; did you mean {name}?" for name in get_close_matches(glob, known, 1))
            click.echo(f"nothing matches --only {glob}{close}", err=True)
    if as_json:
        faults = [asdict(fault) for fault in report.faults]
        counts = {"passed": report.passed, "functions_passed": report.functions_passed}
        click.echo(json.dumps({**counts, "faults": faults}, indent=2))
    else:
        for fault in report.faults:
            click.echo(str(fault))
        if report.functions_passed:
            click.echo(f"functions passed: {report.functions_passed}")
        errors, unchecked, warnings = map(report.count, (ERROR, UNCHECKED, WARNING))
        click.echo(
            f"rules passed: {report.passed}, errors: {errors}, unchecked: {unchecked},"
            f" warnings: {warnings}"
        )
    sys.exit(0 if report.is_clean else UNSOLVED)
