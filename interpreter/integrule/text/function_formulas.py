"""The formulas of the table of functions, as terms."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache

from integrule.functions.entry import Function
from integrule.terms.term import Term, X
from integrule.text.reading import build
from integrule.text.syntax import Tree, parse_formula

_parsed = lru_cache(maxsize=4096)(parse_formula)


def formula(text: str, **names: Term) -> Term:
    return build(_parsed(text), names)


def renamed(tree: Tree, heads: Mapping[str, str]) -> Tree:
    if not isinstance(tree, list):
        return tree
    return [heads.get(tree[0], tree[0]), *[renamed(arg, heads) for arg in tree[1:]]]


def tree_of(function: Function, text: str) -> Tree:
    return renamed(_parsed(text), function.own_heads) if function.own_heads else _parsed(text)


def names_of(function: Function, args: Sequence[Term]) -> dict[str, Term]:
    return {"x": X, **dict(zip(function.parameters, args, strict=True))}


def instance(function: Function, text: str, args: Sequence[Term]) -> Term:
    """A formula of the function's entry, at these arguments."""
    return build(tree_of(function, text), names_of(function, args))
