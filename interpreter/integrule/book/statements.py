"""What a rule says to a reader: its `form`, `identity`, `where` and `step`. None of it is run."""

from __future__ import annotations

import re

from integrule.errors import ExpressionError
from integrule.text.syntax import Tree, parse_formula
from integrule.text.wording import PRIME

MATHEMATICS = re.compile(r"\$([^$]*)\$")
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def parse_statement(text: str) -> Tree:
    """A formula in which any name may stand, and `f'` is the derivative of `f`."""
    return parse_formula(text.replace("'", PRIME))


def pieces(text: str, marks: re.Pattern[str]) -> list[str]:
    """Prose and marked formulas in turn, starting and ending with prose."""
    found = marks.split(text)
    stray = "$" if marks is MATHEMATICS else "{}"
    if any(sign in prose for prose in found[::2] for sign in stray):
        raise ExpressionError(f"a formula must stand between {stray[0]} and {stray[-1]}")
    return found
