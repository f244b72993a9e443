"""Conditions that the index can decide from the heads of a term, before any rule is loaded."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from integrule.patterns.shape import Shape
from integrule.terms.reading import subtrees
from integrule.terms.syntax import Tree
from integrule.terms.term import ADD, EXPONENTIAL, MUL, POW, ROOT

ALTERNATIVE = "|"
_ONLY_ARITHMETIC = ("algebraic", "rational_function", "polynomial")


def narrowed(shape: Shape, subject: Tree, names: list[str], conditions: list[Tree]) -> Shape:
    """A need may now list alternatives, as in `sin|cos`. `names` are those of the subject."""
    for condition in _conjuncts(conditions):
        if (heads := _heads_asked_for(condition, names)) is not None:
            shape = shape._replace(needs=[*shape.needs, ALTERNATIVE.join(sorted(heads))])
        elif condition[1:] == [subject] and condition[0] in _ONLY_ARITHMETIC:
            shape = shape._replace(allows=[])
        elif condition == ["is_sum", subject]:
            shape = shape._replace(heads=[ADD])
        elif _asks_for_a_root(condition, subject):
            shape = shape._replace(needs=sorted({*shape.needs, ROOT}))
    return shape


def _asks_for_a_root(condition: list[Any], subject: Tree) -> bool:
    """Whether the condition says of an exponent of x that it is not an integer."""
    if condition[0] == "not" and condition[1][0] in ("integer", "rational"):
        names = condition[1][1:] if len(condition[1]) == 2 else []
    else:
        names = condition[1:] if condition[0] in ("fraction", "half_integer") else []
    factors = subject[1:] if isinstance(subject, list) and subject[0] == MUL else [subject]
    powers = [part for part in factors if isinstance(part, list) and part[0] == POW]
    return any(isinstance(e, str) and e in names and "x" in subtrees(base) for _, base, e in powers)


def _conjuncts(conditions: list[Any]) -> Iterator[list[Any]]:
    for condition in conditions:
        yield from _conjuncts(condition[1:]) if condition[0] == "and" else [condition]


def _heads_asked_for(condition: list[Any], names: list[str]) -> set[str] | None:
    head, *args = condition
    if head == "or":
        parts = [_heads_asked_for(arg, names) for arg in args]
        return None if None in parts else {name for part in parts for name in part or ()}
    if head != "has" or args[0] not in names:
        return None
    if not all(isinstance(arg, str) and arg not in names for arg in args[1:]):
        return None
    return {EXPONENTIAL if name == "exp" else name for name in args[1:]} or None
