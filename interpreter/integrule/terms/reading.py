"""Syntax trees to terms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from integrule.errors import ExpressionError
from integrule.terms.functions import call
from integrule.terms.syntax import DECIMAL, Tree, parse_typed
from integrule.terms.term import CONSTANTS, Term, X, number, symbol

RULE_NAMES: Mapping[str, Term] = {"x": X}


def build(tree: Tree, names: Mapping[str, Term] = RULE_NAMES) -> Term:
    """The canonical term of a tree. A name that is not in `names` is a plain symbol."""
    if isinstance(tree, int):
        return number(tree)
    if isinstance(tree, str):
        return names.get(tree) or CONSTANTS.get(tree) or symbol(tree)
    if tree[0] == DECIMAL:
        return number(tree[1], tree[2])
    return call(tree[0], *[build(arg, names) for arg in tree[1:]])


def read(text: str, names: Mapping[str, Term] = RULE_NAMES) -> Term:
    """The term for typed text. By default `x` is the variable of the rules."""
    return build_typed(parse_typed(text), names)


def build_typed(tree: Tree, names: Mapping[str, Term]) -> Term:
    try:
        return build(tree, names)
    except ZeroDivisionError as error:
        raise ExpressionError(f"the expression is undefined: {error}") from None


def subtrees(tree: Tree) -> Iterator[Tree]:
    pending = [tree]
    for part in pending:
        yield part
        if isinstance(part, list):
            pending += part[1:]


def has_decimal(tree: Tree) -> bool:
    return any(isinstance(part, list) and part[0] == DECIMAL for part in subtrees(tree))
