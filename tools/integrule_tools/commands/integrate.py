"""`integrule integrate`"""

from __future__ import annotations

import sys

import click

from integrule import Derivation
from integrule.book.library import Library
from integrule.integration.decimals import decimal_remark
from integrule.integration.solving import derived
from integrule_tools.derivation_text import format_option, print_derivation, steps_option
from integrule_tools.options import (
    UNSOLVED,
    ExpressionCommand,
    expression_argument,
    load_library,
    rules_option,
    timeout_option,
    variable_option,
)

_DECIMAL_SECONDS = 3.0


@click.command("integrate", cls=ExpressionCommand)
@expression_argument("expression")
@variable_option
@click.option("--from", "lower", metavar="A", help="The lower limit, such as 0, -pi or -oo.")
@click.option("--to", "upper", metavar="B", help="The upper limit.")
@click.option(
    "--assume",
    "assumptions",
    multiple=True,
    metavar="FACT",
    help="Such as 'a > 0', 'a > b', 'n integer' or 'x real'. Repeatable.",
)
@steps_option
@format_option
@timeout_option
@rules_option
def command(
    expression: str,
    variable: str | None,
    lower: str | None,
    upper: str | None,
    assumptions: tuple[str, ...],
    steps: bool,
    style: str,
    timeout: float,
    rules: tuple[str, ...],
) -> None:
    """Integrate EXPRESSION, or for `-` standard input.

    It may be written as on paper, in LaTeX, or in SymPy or Mathematica spelling.
    """
    if (lower is None) != (upper is None):
        raise click.UsageError("a definite integral needs both --from and --to")
    over = variable if lower is None else (variable, lower, upper)
    library = load_library(rules)
    derivation = derived(library, expression, (over,), timeout, assumptions=assumptions)
    print_derivation(derivation, style, steps)
    if style != "json" and (remark := decimal_remark(derivation, min(timeout, _DECIMAL_SECONDS))):
        click.echo(remark, err=True)
    _print_slips(library, derivation)
    sys.exit(0 if derivation.solved else UNSOLVED)


def _print_slips(library: Library, derivation: Derivation) -> None:
    """Of the user's rules that gave the answer, or of all of them if there is none."""
    own = [s for s in library.stores if s is not library.shipped and not s.is_snapshot]
    if not own:
        return
    from integrule_tools.check.slips import slips

    used = {step.rule.id for step in derivation.steps}
    for rule_id in [rule_id for store in own for rule_id in store.places()]:
        if rule_id in library.places and (rule_id in used or not derivation.solved):
            for field, finding in slips(library, rule := library.rule(rule_id)):
                click.echo(finding.placed(rule, field), err=True)
