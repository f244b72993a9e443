"""An expression that is given as `-`."""

from __future__ import annotations

import click

from integrule import ExpressionError, IntegruleError
from integrule.text.notations import parse_text
from integrule.text.tokens import MAX_LENGTH
from integrule_tools.batch.input_file import decoded

_MOST_BYTES = 4 * MAX_LENGTH + 8  # past this the parser refuses it in any encoding


def expression_from_input() -> str:
    """It may take several lines, unless each is an expression by itself."""
    with click.open_file("-", "rb") as stream:
        content = stream.read(_MOST_BYTES)
    text = decoded(content, "standard input")[0].lstrip("\ufeff").replace("\r\n", "\n").strip()
    if not text:
        raise IntegruleError("standard input holds no expression")
    lines = [line for line in text.splitlines() if line.strip()]
    if len(lines) > 1 and all(map(_is_expression, lines)):
        raise IntegruleError(
            f"standard input holds {len(lines)} expressions: give them to `integrule batch -`,"
            " or join the lines if they are one"
        )
    return text


def _is_expression(line: str) -> bool:
    try:
        parse_text(line, None)
    except ExpressionError:
        return False
    return True
