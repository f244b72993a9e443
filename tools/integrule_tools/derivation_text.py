"""A derivation on the terminal. The answer is the last line of standard output."""

from __future__ import annotations

import json
from textwrap import fill
from typing import Any

import click

from integrule import Derivation, Remark, Step
from integrule_tools.rule_data import statement_lines

_MAX_INDENT = 8
_WIDTH = 100
_WHOLE: dict[str, Any] = {"break_long_words": False, "break_on_hyphens": False}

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
    data = derivation.to_dict(steps=steps and style == "json")
    if style == "json":
        click.echo(json.dumps(data, indent=2))
        return
    if steps and style == "latex":
        click.echo(derivation.to_latex())
    else:
        if steps:
            _print_working(derivation)
        click.echo(derivation.format(style))
    if data["provisos"]:
        click.echo("provided that " + ", ".join(data["provisos"]), err=True)
    if not derivation.solved:
        click.echo(f"not solved: {derivation.explanation}", err=True)
    elif derivation.explanation != "solved" and (steps or derivation.stopped == "divergent"):
        click.echo(derivation.explanation, err=True)


def _print_working(derivation: Derivation) -> None:
    explained: set[str] = set()  # a method states its identity once
    number = 0
    for line in derivation.working:
        data = line.to_dict()
        if isinstance(line, Remark):
            click.echo(f"{data['sentence']}:")
            _print_equation(" " * 3, data)
        else:
            number += 1
            _print_step(number, line, data, line.rule.id not in explained)
            explained.add(line.rule.id)
        click.echo()


def _print_step(number: int, step: Step, data: dict[str, Any], is_new: bool) -> None:
    rule, label = step.rule, f"{'  ' * min(step.depth, _MAX_INDENT)}{number}. "
    margin, method = " " * len(label), data["derivation"]
    click.echo(label + click.style(data["sentence"] or rule.id, bold=True))
    _print_equation(margin, data)
    notes = [f"rule {rule.id}" + (method and f": {method}")]
    notes += statement_lines(rule) if is_new else []
    notes.append(f"reference: {'; '.join(rule.reference)}")
    for note in notes:
        text = fill(note, _WIDTH, initial_indent=margin, subsequent_indent=f"{margin}  ", **_WHOLE)
        click.secho(text, dim=True)


def _print_equation(margin: str, data: dict[str, Any]) -> None:
    click.echo(f"{margin}{data['before']}")
    if data["after"] != data["before"]:
        click.echo(f"{margin}  = {data['after']}")
