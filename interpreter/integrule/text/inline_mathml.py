"""Prose with formulas in it, such as the basis of a rule, with the formulas typeset.

Nothing marks them, so they are told from the words by their look. What cannot be read stays text.
"""

from __future__ import annotations

import re
from itertools import groupby
from typing import Any

from markupsafe import Markup

from integrule.errors import ExpressionError
from integrule.text.mathml import typeset_tree
from integrule.text.syntax import parse_formula
from integrule.text.wording import PRIME

_WORD = re.compile(r"\(?(?!(?:d[tuvwxyz]|pi)\b)[^\W\d_]{2,}(?:['-][^\W\d_]+)*\)?[.,;:]?")
_SENTENCE_PART = re.compile(r"(.*?)([.,;:]*)", re.DOTALL)
_DERIVATIVE = re.compile(r"d/d([a-z]) (.*?)( = .*)?")


def with_mathematics(text: str) -> Markup:
    words = text.split()
    is_prose = [bool(_WORD.fullmatch(word)) for word in words]
    for k, word in enumerate(words[:-1]):  # the article, unless a formula goes on with it
        if word in ("a", "A") and is_prose[k + 1] and (not k or is_prose[k - 1] or _ends(words, k)):
            is_prose[k] = words[k + 1] not in ("and", "or", "is")
    shown: list[str] = []
    for are_words, group in groupby(zip(words, is_prose, strict=True), lambda pair: pair[1]):
        run = [word for word, _ in group]
        shown += run if are_words else map(_typeset, _clauses(run))
    return Markup(" ").join(shown)


def _ends(words: list[str], place: int) -> bool:
    return words[place - 1][-1] in ".,;:"


def _clauses(words: list[str]) -> list[str]:
    clauses = [""]
    for word in words:
        clauses[-1] += f" {word}"
        if word[-1] in ".,;:" and clauses[-1].count("(") == clauses[-1].count(")"):
            clauses.append("")
    return [clause.strip() for clause in clauses if clause]


def _typeset(clause: str) -> Markup:
    found = _SENTENCE_PART.fullmatch(clause)
    text, stop = found.groups() if found else (clause, "")
    if quoted := re.fullmatch("`([^`]*)`", text):
        return Markup("<code>{}</code>{}").format(quoted[1], stop)
    if derivative := _DERIVATIVE.fullmatch(text):
        text = f"Derivative({derivative[2]}, {derivative[1]}){derivative[3] or ''}"
    try:
        tree: Any = parse_formula(text.replace(" = ", " == ").replace("'", PRIME))
    except ExpressionError:
        return Markup.escape(clause)
    if not re.search(r"[^\W\d]", text) or re.fullmatch(r"[a-z]\d+", text):  # a number or a label
        return Markup.escape(clause)
    return typeset_tree(tree, inline=True) + stop
