"""SymPy's `Piecewise` and its conditions, to terms and back."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy
from sympy.core.relational import Relational
from sympy.logic.boolalg import BooleanFunction

from integrule.terms.conditions import (
    CONNECTIVES,
    FALSE,
    NO_VALUE,
    PIECEWISE,
    RELATION_SIGNS,
    RELATIONS,
    TRUE,
    all_of,
    any_of,
    relation,
    truth,
)
from integrule.terms.term import LIST, Term, node

HEADS = frozenset({PIECEWISE, *RELATIONS, *CONNECTIVES})
TRUTHS = {TRUE: sympy.true, FALSE: sympy.false}
_RELATION_HEADS = {sign: head for head, sign in RELATION_SIGNS.items()}


class NoRelation(Exception):
    """The condition is of another kind, such as a Boolean symbol."""


def piecewise_term(expr: Any, convert: Callable[[Any], Term]) -> Term:
    def value(each: Any) -> Term:
        return NO_VALUE if each in (sympy.nan, sympy.zoo) else convert(each)

    pairs = [node(LIST, (value(each), _condition(when, convert))) for each, when in expr.args]
    return node(PIECEWISE, tuple(pairs))


def _condition(expr: Any, convert: Callable[[Any], Term]) -> Term:
    if expr in (sympy.true, sympy.false):
        return truth(bool(expr))
    if isinstance(expr, Relational) and all(isinstance(side, sympy.Expr) for side in expr.args):
        return relation(_RELATION_HEADS[expr.rel_op], *map(convert, expr.args))
    if isinstance(expr, sympy.And | sympy.Or | sympy.Not):
        parts = [_condition(arg, convert) for arg in expr.args]
        if isinstance(expr, sympy.Not):
            return node("Not", tuple(parts))
        return all_of(parts) if isinstance(expr, sympy.And) else any_of(parts)
    if isinstance(expr, sympy.Contains) and _is_of_intervals(expr.args[1]):
        return _condition(expr.args[1].as_relational(expr.args[0]), convert)
    if isinstance(expr, BooleanFunction) and (plain := expr.to_nnf(simplify=False)) != expr:
        return _condition(plain, convert)
    raise NoRelation


def _is_of_intervals(values: Any) -> bool:
    parts = values.args if isinstance(values, sympy.Union) else [values]
    return all(isinstance(part, sympy.Interval) for part in parts)


def built(head: str, args: list[Any]) -> Any:
    """Nothing is decided here: SymPy can take long over a relation."""
    if head in CONNECTIVES:
        return getattr(sympy, head)(*args)
    return getattr(sympy, head)(*args, evaluate=False)
