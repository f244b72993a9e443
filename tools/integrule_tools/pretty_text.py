"""Mathematics in two dimensions, for a terminal."""

from __future__ import annotations

import sys
from typing import Any

_MARGIN = 6  # for the number of a step
_LONGEST_TEXT = 20_000  # the drawing takes quadratic time, and nobody could read it


def drawn(expression: Any, text: str) -> str:
    """`text` is the same on one line, for what is too large to draw."""
    from shutil import get_terminal_size

    import sympy

    if len(text) > _LONGEST_TEXT:
        return text
    is_unicode = (getattr(sys.stdout, "encoding", None) or "").lower().startswith("utf")
    width = get_terminal_size().columns - _MARGIN if sys.stdout.isatty() else None
    try:
        picture = sympy.pretty(
            expression, use_unicode=is_unicode, wrap_line=bool(width), num_columns=width
        )
    except (ValueError, RecursionError):  # Python prints no integer of over 4,300 digits
        return text
    return "\n".join(line.rstrip() for line in picture.splitlines())


def as_in_textbook(expression: Any, constant: str = "") -> Any:
    """For drawing only: with `ln`, a substitution as its new integral, and `constant` last."""
    import sympy

    shown = expression.replace(sympy.Function("Subst"), lambda inner, *_: inner)
    shown = shown.replace(sympy.log, sympy.Function("ln"))
    return sympy.Add(shown, sympy.UnevaluatedExpr(sympy.Symbol(constant))) if constant else shown


def drawn_equation(before: Any, after: Any, texts: tuple[str, str]) -> str:
    import sympy

    if texts[0] == texts[1]:
        return drawn(before, texts[0])
    return drawn(sympy.Eq(before, after, evaluate=False), " = ".join(texts))
