"""Conditions as a sentence: mathematics joined by words, so that a long one can wrap."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from markupsafe import Markup

from integrule.text.mathml import as_chain, typeset_tree


def listed(conditions: Iterable[Any]) -> Markup:
    """What must all hold."""
    parts = [part for condition in conditions for part in _operands("and", condition)]
    stops = [";"] * (len(parts) - 1) + [""]
    return Markup(" ").join(_said(part, stop) for part, stop in zip(parts, stops, strict=False))


def _operands(word: str, tree: Any) -> list[Any]:
    if tree[0] != word or as_chain(tree):
        return [tree]
    return [part for arg in tree[1:] for part in _operands(word, arg)]


def _is_compound(tree: Any) -> bool:
    return tree[0] in ("and", "or") and not as_chain(tree)


def _said(tree: Any, after: str, before: str = "") -> Markup:
    """The punctuation is kept on the line of the mathematics beside it."""
    if tree[0] == "not" and _is_compound(tree[1]):
        return f"{before}not " + _said(tree[1], ")" + after, "(")
    if not _is_compound(tree):
        shown = typeset_tree(tree, inline=True)
        whole = Markup("{}{}{}" if "<wbr>" in shown else '<span class="whole">{}{}{}</span>')
        return whole.format(before, shown, after)
    parts, said = _operands(tree[0], tree), []
    for place, part in enumerate(parts, 1):
        opener, closer = ("(", ")") if _is_compound(part) else ("", "")
        said.append(_said(part, closer + after * (place == len(parts)), before + opener))
        before = ""
    return Markup(f" {tree[0]} ").join(said)
