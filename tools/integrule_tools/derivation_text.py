"""A derivation on the terminal. The answer is the last line of standard output."""

from __future__ import annotations

import json
from typing import Any

import click

from integrule import Derivation

_MAX_INDENT = 8

steps_option = click.option("--steps", is_flag=True, help="Show each rule, with its reference.")
format_option = click.option(
    "--format",
    "style",
    type=click.Choice(["text", "latex", "mathematica", "json"]),
    default="text",
    show_default=True,
    help="How to write the answer.",
)


def print_derivation(derivation: Derivation, style: str, steps: bool) -> None:
    """Provisos and the reason for stopping go to standard error, so that scripts get the answer."""
    data = derivation.to_dict(steps=steps)
    if style == "json":
        click.echo(json.dumps(data, indent=2))
        return
    if steps and style == "latex":
        click.echo(derivation.to_latex())
    else:
        for number, step in enumerate(data.get("steps", ()), 1):
            _print_step(number, step)
        click.echo(derivation.format(style))
    if data["provisos"]:
        click.echo("provided that " + ", ".join(data["provisos"]), err=True)
    if not derivation.solved:
        click.echo(f"not solved: {derivation.explanation}", err=True)
    elif derivation.explanation != "solved" and (steps or derivation.stopped == "divergent"):
        click.echo(derivation.explanation, err=True)


def _print_step(number: int, step: dict[str, Any]) -> None:
    indent = "  " * min(step["depth"], _MAX_INDENT)
    label = f"{indent}{number}. "
    method = f": {step['derivation']}" if step["derivation"] else ""
    margin = " " * len(label)
    click.echo(f"{label}{click.style(step['rule'], bold=True)}{method}")
    click.echo(f"{margin}{step['before']}")
    if step["after"] != step["before"]:
        click.echo(f"{margin}  = {step['after']}")
    click.secho(f"{margin}reference: {'; '.join(step['reference'])}\n", dim=True)
