"""What a rule says to a reader: its `form`, `identity`, `where` and `step`. None of it is run."""

from __future__ import annotations

import re
from collections.abc import Iterable

from integrule.errors import ExpressionError
from integrule.text.reading import subtrees
from integrule.text.syntax import Tree, parse_formula
from integrule.text.wording import PRIME

MATHEMATICS = re.compile(r"\$([^$]*)\$")
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def letters_defined(prose: str) -> list[str]:
    """The letters to which a step's own words give a meaning, as in "u = ..." and "dv = ..."."""
    return [letter for letter in re.findall(r"\bd?([a-z]) = ", prose) if letter != "x"]


def new_variables(trees: Iterable[Tree]) -> list[str]:
    """What the formulas call the variables of their substitutions."""
    parts = [part for tree in trees for part in subtrees(tree) if isinstance(part, list)]
    names = [part[2] for part in parts if part[0] == "Subst" and len(part) == 4]
    return [name for name in names if isinstance(name, str) and name != "x"]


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
