"""A derivation on the terminal. The answer is the last line of standard output."""

from __future__ import annotations

import codecs
import json
import re
import sys
from io import TextIOWrapper
from textwrap import fill, indent, wrap
from typing import Any

import click

from integrule import Derivation, Remark, Step
from integrule.integration.derivation import constant_of
from integrule.integration.step import shown_sides
from integrule_tools.pretty_text import as_in_textbook, drawn, drawn_equation
from integrule_tools.rule_data import statement_lines

_MAX_INDENT = 8
_WIDTH = 100
_SPACE_IN_FORMULA = re.compile(r" (?=[-+=] |d\w\b(?! =))|(?<=[-+=∫]) ")
_SPELLINGS = {"∫": "Int", "θ": "theta", "π": "pi", "∞": "oo"}
_WHOLE: dict[str, Any] = {"break_long_words": False, "break_on_hyphens": False}

steps_option = click.option("--steps", is_flag=True, help="Show each rule, with its reference.")
format_option = click.option(
    "--format",
    "style",
    type=click.Choice(["text", "textbook", "pretty", "latex", "mathematica", "json"]),
    default="text",
    show_default=True,
    help="How to write the answer.",
)


def print_derivation(derivation: Derivation, style: str, steps: bool) -> None:
    """Provisos and the reason for stopping go to standard error, so that scripts get the answer."""
    _spell_out_what_cannot_be_encoded()
    data = derivation.to_dict(steps=steps and style == "json")
    if style == "json":
        click.echo(json.dumps(data, indent=2))
        return
    if steps and style == "latex":
        click.echo(derivation.to_latex())
    else:
        is_drawn = style == "pretty"
        if steps:
            _print_working(derivation, is_drawn)
        click.echo(_drawn_answer(derivation) if is_drawn else derivation.format(style))
    if data["provisos"]:
        click.echo("provided that " + ", ".join(data["provisos"]), err=True)
    if not derivation.solved:
        click.echo(f"not solved: {derivation.explanation}", err=True)
    elif derivation.explanation != "solved" and (
        steps or derivation.stopped == "divergent" or derivation.handed_over
    ):
        click.echo(derivation.explanation, err=True)


def _spell_out_what_cannot_be_encoded() -> None:
    """Output that is piped on Windows may be in a code page without the integral sign."""

    def spelled(error: Any) -> tuple[str, int]:
        signs = error.object[error.start : error.end]
        return "".join(_SPELLINGS.get(sign, "?") for sign in signs), error.end

    if isinstance(sys.stdout, TextIOWrapper):
        codecs.register_error("integrule-spelling", spelled)
        sys.stdout.reconfigure(errors="integrule-spelling")


def _drawn_answer(derivation: Derivation) -> str:
    answer = derivation.result
    if derivation.is_textbook:
        answer = as_in_textbook(answer, constant_of(derivation))
    return drawn(answer, derivation.format())


def _print_working(derivation: Derivation, is_drawn: bool) -> None:
    explained: set[str] = set()  # a method states its identity once
    number = 0
    for line in derivation.working:
        data = line.to_dict()
        data["before"], data["after"] = shown_sides(line)
        if derivation.is_textbook and line is derivation.working[-1] and derivation.solved:
            data["after"] = derivation.format("textbook")
        if is_drawn:
            texts = data["before"], data["after"]
            before, after = line.before, line.after
            if derivation.is_textbook:
                before, after = as_in_textbook(before), as_in_textbook(after)
            data["before"] = data["after"] = drawn_equation(before, after, texts)
        if isinstance(line, Remark):
            click.echo(f"{data['sentence']}:")
            _print_equation(" " * 3, data)
        else:
            number += 1
            is_brief = derivation.is_textbook and bool(line.rule.step)
            _print_step(number, line, data, line.rule.id not in explained, is_brief)
            explained.add(line.rule.id)
        click.echo()


def _print_step(
    number: int, step: Step, data: dict[str, Any], is_new: bool, is_brief: bool
) -> None:
    """A brief step is for a student, who needs no more than its sentence."""
    rule, label = step.rule, f"{'  ' * min(step.depth, _MAX_INDENT)}{number}. "
    margin, method = " " * len(label), data["derivation"]
    sentence = data["sentence"] or rule.id
    if is_brief:
        sentence = f"\n{margin}".join(_wrapped(sentence, _WIDTH - len(margin)))
    click.echo(label + click.style(sentence, bold=True))
    _print_equation(margin, data)
    notes = [f"rule {rule.id}" + (method and f": {method}")]
    notes += statement_lines(rule) if is_new else []
    notes.append(f"reference: {'; '.join(rule.reference)}")
    for note in [f"rule {rule.id}"] if is_brief else notes:
        text = fill(note, _WIDTH, initial_indent=margin, subsequent_indent=f"{margin}  ", **_WHOLE)
        click.secho(text, dim=True)


def _wrapped(prose: str, width: int) -> list[str]:
    """Lines that do not break within a formula."""
    lines = wrap(_SPACE_IN_FORMULA.sub("\0", prose), width, **_WHOLE)
    return [line.replace("\0", " ") for line in lines]


def _print_equation(margin: str, data: dict[str, Any]) -> None:
    click.echo(indent(data["before"], margin))
    if data["after"] != data["before"]:
        click.echo(f"{margin}  = {data['after']}")
