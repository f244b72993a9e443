"""`integrule rewrite`"""

from __future__ import annotations

import sys

import click

from integrule import IntegruleError
from integrule.integration.rewriting import rewritten
from integrule_tools.derivation_text import format_option, print_derivation, steps_option
from integrule_tools.options import (
    UNSOLVED,
    ExpressionCommand,
    expression_argument,
    load_library,
    rules_option,
    timeout_option,
)


@click.command("rewrite", cls=ExpressionCommand)
@expression_argument("expression")
@steps_option
@format_option
@timeout_option
@rules_option
def command(
    expression: str, steps: bool, style: str, timeout: float, rules: tuple[str, ...]
) -> None:
    """Carry out the operators of any book in EXPRESSION.

    For example: rewrite 'Laplace(t*sin(t), t, s)' --rules examples/laplace.yaml
    """
    library = load_library(rules)
    derivation = rewritten(library, expression, timeout)
    if derivation.solved and not derivation.steps:
        forms = [f"{name}({', '.join(op['arguments'])})" for name, op in library.operators.items()]
        raise IntegruleError(
            f"the expression has none of the book's operators: {', '.join(forms)}."
            " Give the file that declares yours with --rules."
        )
    print_derivation(derivation, style, steps)
    sys.exit(0 if derivation.solved else UNSOLVED)
