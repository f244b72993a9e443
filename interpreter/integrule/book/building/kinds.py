"""Whether a rule is a formula, which a reader can follow as it stands, or a method."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from integrule.book.declarations import Json
from integrule.book.tiers import FORMULA, METHOD, PLAIN_WORDS
from integrule.terms.term import ADD, CONSTANTS, MUL, POW
from integrule.text.reading import subtrees
from integrule.text.syntax import Tree


def kind_of(forms: Iterable[Json], words: Collection[str], operators: Collection[str]) -> str:
    """A formula shows its form in its pattern, uses only plain words, and solves nothing aside."""
    for form in forms:
        lets = [tree for _, tree in form["let"]]
        heads = _heads([*form["conditions"], *lets, form["result"]])
        if _is_only_wildcards(form) or "sum_over_terms" in heads:
            return METHOD
        if any(head in words for head in heads - PLAIN_WORDS):
            return METHOD
        if any(head in operators for head in _heads(lets)):
            return METHOD
    return FORMULA


def _heads(trees: Iterable[Tree]) -> set[str]:
    return {part[0] for tree in trees for part in subtrees(tree) if isinstance(part, list)}


def _is_only_wildcards(form: Json) -> bool:
    subject = form["pattern"][1]
    names = {part for part in subtrees(subject) if isinstance(part, str) and part not in CONSTANTS}
    functions = _heads([subject]) - {ADD, MUL, POW, *form["kinds"]}
    return bool(names) and "x" not in names and not functions
