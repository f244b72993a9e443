"""`integrule map`"""

from __future__ import annotations

import json
import re
import sys
from fractions import Fraction
from pathlib import Path

import click

from integrule.book.declarations import Json
from integrule.coverage.grid import REACH
from integrule_tools.map.drawing import drawn
from integrule_tools.map.plane import GAP, Plane, Point
from integrule_tools.options import (
    ExpressionCommand,
    expression_argument,
    json_option,
    load_library,
    rules_option,
    timeout_option,
    variable_option,
)

_MOST_TICKS = 101


def _step(context: click.Context, option: click.Parameter, text: str) -> Fraction:
    if not re.fullmatch(r"\d{1,3}(/[1-9]\d{0,2}|\.\d{1,3})?", text) or not Fraction(text):
        raise click.BadParameter("it must be a positive number such as 1, 1/2 or 1/3")
    return Fraction(text)


@click.command("map", cls=ExpressionCommand)
@expression_argument("form")
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write.  [default: standard output]",
)
@variable_option
@click.option(
    "--axes", metavar="M,N", help="The parameters across and up.  [default: the exponents]"
)
@click.option(
    "--range",
    "reach",
    type=click.IntRange(min=1),
    default=REACH,
    show_default=True,
    metavar="N",
    help="Each axis runs from -N to N.",
)
@click.option(
    "--step", default="1/2", show_default=True, callback=_step, help="The grid's spacing."
)
@json_option
@timeout_option
@rules_option
def command(
    form: str,
    output: Path | None,
    variable: str | None,
    axes: str | None,
    reach: int,
    step: Fraction,
    as_json: bool,
    timeout: float,
    rules: tuple[str, ...],
) -> None:
    """Draw which rule takes which exponents of FORM.

    FORM has two symbols as exponents, as in 'sin(x)^m*(1+sin(x))^n'. The picture is SVG.
    """
    if 2 * reach / step >= _MOST_TICKS:
        raise click.UsageError(f"--range and --step give more than {_MOST_TICKS} points an axis")
    if output and not as_json and output.suffix.lower() not in (".svg", ""):
        raise click.UsageError(f"the map is SVG, so it cannot be written as {output.suffix}")
    chosen = (axes or "").replace(",", " ").split()
    plane = Plane(load_library(rules), form, variable, chosen, reach, step)
    with click.progressbar(
        plane.points(timeout),
        len(plane.ticks) ** 2,
        file=sys.stderr,
        hidden=not sys.stderr.isatty(),
    ) as each:
        points = list(each)
    if as_json:
        data = {"form": plane.form, "axes": plane.names, "points": list(map(_data, points))}
    text = json.dumps(data, indent=2) + "\n" if as_json else drawn(plane, points)
    if output is None:
        click.echo(text.encode(), nl=False)
        return
    output.write_text(text, encoding="utf-8")
    click.echo(f"{output}: {len(points)} points, {sum(p.kind == GAP for p in points)} unsolved")


def _data(point: Point) -> Json:
    return {
        "at": list(map(str, point.place)),
        "integrand": point.integrand,
        "kind": point.kind,
        "stopped": point.stopped,
        "rule": point.rule and point.rule.id,
        "targets": [list(map(str, target)) for target in point.targets],
    }
