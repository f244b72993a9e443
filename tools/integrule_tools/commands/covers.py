"""`integrule covers`"""

from __future__ import annotations

import json
import sys

import click

from integrule.coverage import COVERS_TIMEOUT
from integrule.coverage.records import DEPENDS
from integrule_tools.coverage_text import coverage_lines
from integrule_tools.options import (
    UNSOLVED,
    ExpressionCommand,
    expression_argument,
    json_option,
    load_book,
    rules_option,
    variable_option,
)


@click.command("covers", cls=ExpressionCommand)
@expression_argument("form")
@variable_option
@click.option("--details", is_flag=True, help="Give every case, and each rule with its conditions.")
@click.option("--all", "everything", is_flag=True, help="List each rule that matches, in full.")
@json_option
@click.option(
    "--timeout",
    type=click.FloatRange(min=0, min_open=True),
    default=COVERS_TIMEOUT,
    show_default=True,
    metavar="SECONDS",
    help="The time limit for the whole query.",
)
@rules_option
def command(
    form: str,
    variable: str | None,
    details: bool,
    everything: bool,
    as_json: bool,
    timeout: float,
    rules: tuple[str, ...],
) -> None:
    """Show which rule takes FORM in which case.

    FORM is an integrand, concrete or general, such as 'tan(x)^p*(a+b*sin(x))^m'.
    """
    book = load_book(rules)
    coverage = book.covers(form, variable, everything=everything, timeout=timeout)
    if as_json:
        click.echo(json.dumps(coverage.to_dict(), indent=2))
    else:
        click.echo("\n".join(coverage_lines(coverage, details or everything, everything)))
    is_covered = coverage.solved or any(match.status == DEPENDS for match in coverage)
    sys.exit(0 if is_covered else UNSOLVED)
