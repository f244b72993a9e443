"""Which notation a text is in. What the parser of typed text reads is never taken for LaTeX."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import NamedTuple

from integrule.errors import ExpressionError
from integrule.text.syntax import Tree, parse_integrand
from integrule.text.tokens import without_quoted

# The control characters are what Python makes of \alpha, \beta and \frac outside a raw string.
_ONLY_LATEX = re.compile(r"[\\$\a\b]|_\s*\{|\{\}_|\frac\{")


class Reading(NamedTuple):
    """`variable` is the text of the one that was given, or that a differential names."""

    tree: Tree
    variable: str | None
    is_latex: bool


def parse_text(text: str, variable: str | None) -> Reading:
    if not (_ONLY_LATEX.search(text) and _ONLY_LATEX.search(without_quoted(text))):
        try:
            return Reading(*parse_integrand(text, variable), is_latex=False)
        except ExpressionError:
            if "^{" in text and "*" not in text:  # such as ax^{2}
                with suppress(ExpressionError):
                    return _in_latex(text, variable)
            raise
    return _in_latex(text, variable)


def _in_latex(text: str, variable: str | None) -> Reading:
    from integrule.text.latex.formula import parse_latex  # most text does not need it

    return Reading(*parse_latex(text, variable), is_latex=True)
