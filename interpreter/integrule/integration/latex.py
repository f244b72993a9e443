"""A derivation as LaTeX. It needs only `amsmath`, so MathJax and KaTeX render it too."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from integrule.integration.step import Remark, Step

if TYPE_CHECKING:
    from integrule.integration.derivation import Derivation

NOTEBOOK_STEPS = 30

# Within \text, LaTeX and MathJax disagree on escapes, so these are set as mathematics.
_SYMBOLS = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\backslash ", "^": r"\hat{\ }", "~": r"\sim ", "<": "<", ">": ">", "|": "|", "*": "*",
}  # fmt: skip
_SPECIAL = re.compile(f"([{re.escape(''.join(_SYMBOLS))}])")


def _upright(words: str) -> str:
    """Mathematics that shows the words as they are, whatever they contain."""
    pieces = filter(None, _SPECIAL.split(words))
    return "".join(_SYMBOLS.get(piece) or rf"\text{{{piece}}}" for piece in pieces)


def derivation_latex(
    derivation: Derivation,
    question: Any,
    own_heads: Mapping[str, str],
    most_steps: int | None = None,
) -> str:
    """An `aligned` block: a line for each step, then the question with its answer."""
    steps = derivation.steps
    latex = partial(_latex, own_heads=own_heads, textbook=derivation.is_textbook)
    lines = []
    left_out = set() if most_steps is None else set(steps[most_steps:])
    for line in derivation.working:
        if line not in left_out:
            lines.append(_line(line, latex))
        elif line is steps[-1]:
            lines.append(r"&\vdots && " + _upright(f"{len(left_out)} more steps"))
    if not derivation.solved:
        note = _upright(f"not solved: {derivation.explanation}")
    elif derivation.stopped != "solved":
        note = _upright(derivation.explanation)
    elif derivation.provisos:
        note = _upright("provided that ") + r",\ ".join(map(latex, derivation.provisos))
    else:
        note = ""
    lines.append(f"{latex(question)} &= {derivation.format('latex')}" + (note and f" && {note}"))
    return "\\begin{aligned}\n" + " \\\\\n".join(lines) + "\n\\end{aligned}"


def _line(line: Step | Remark, latex: Callable[[Any], str]) -> str:
    words = [_upright(part) if isinstance(part, str) else latex(part) for part in line.parts]
    if isinstance(line, Remark):
        after = "" if line.kind == "handed-over" else f"= {latex(line.after)}"
        return f"{latex(line.before)} &{after} && {''.join(words)}"
    note = "".join(words) + _upright(f" ({line.rule.id})" if any(words) else line.rule.id)
    after = "" if line.rule.gives_up else f"= {latex(line.after)}"
    return f"{latex(line.before)} &{after} && {note}"


def _latex(expression: Any, own_heads: Mapping[str, str], textbook: bool) -> str:
    import sympy
    from sympy.core.function import AppliedUndef

    from integrule.bridge.typesetting import typeset

    def is_substitution(part: Any) -> bool:
        return isinstance(part, AppliedUndef) and part.name == "Subst" and len(part.args) == 3

    shown = expression.replace(
        is_substitution, lambda part: part.args[0] if textbook else sympy.Subs(*part.args)
    )
    return typeset(shown, own_heads, textbook=textbook)
