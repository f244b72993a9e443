"""`integrule integrate`"""

from __future__ import annotations

import sys

import click

from integrule_tools.derivation_text import format_option, print_derivation, steps_option
from integrule_tools.options import (
    UNSOLVED,
    ExpressionCommand,
    load_book,
    rules_option,
    timeout_option,
    variable_option,
)


@click.command("integrate", cls=ExpressionCommand)
@click.argument("expression")
@variable_option
@click.option("--from", "lower", metavar="A", help="The lower limit, such as 0, -pi or -oo.")
@click.option("--to", "upper", metavar="B", help="The upper limit.")
@steps_option
@format_option
@timeout_option
@rules_option
def command(
    expression: str,
    variable: str | None,
    lower: str | None,
    upper: str | None,
    steps: bool,
    style: str,
    timeout: float,
    rules: tuple[str, ...],
) -> None:
    """Integrate EXPRESSION.

    It may be written as on paper, or in SymPy or Mathematica spelling.
    """
    if (lower is None) != (upper is None):
        raise click.UsageError("a definite integral needs both --from and --to")
    over = variable if lower is None else (variable, lower, upper)
    derivation = load_book(rules).derive(expression.strip(), over, timeout=timeout)
    print_derivation(derivation, style, steps)
    sys.exit(0 if derivation.solved else UNSOLVED)
