"""`Piecewise` and its conditions, under SymPy's names: `Piecewise((x, Lt(x, 1)), (1, True))`."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from integrule.terms.arithmetic import neg
from integrule.terms.term import CONSTANT, INFINITY, LIST, Term, head_mask, node, symbol

PIECEWISE = "Piecewise"
TRUE, FALSE = symbol("True", head=CONSTANT), symbol("False", head=CONSTANT)
NO_VALUE = symbol("nan", head=CONSTANT)
# The signs of `left - right` for which each relation holds.
RELATIONS = {"Lt": (-1,), "Le": (-1, 0), "Gt": (1,), "Ge": (0, 1), "Eq": (0,), "Ne": (-1, 1)}
RELATION_SIGNS = {"Lt": "<", "Le": "<=", "Gt": ">", "Ge": ">=", "Eq": "==", "Ne": "!="}
CONNECTIVES = ("And", "Or", "Not")
PIECEWISE_BIT = head_mask(PIECEWISE)

Branch = tuple[Term, Term]  # a value, and the condition under which it is taken


def is_condition(term: Term) -> bool:
    if term.head in CONNECTIVES:
        return (term.head != "Not" or len(term.args) == 1) and all(map(is_condition, term.args))
    return term in (TRUE, FALSE) or (term.head in RELATIONS and len(term.args) == 2)


def is_piecewise(term: Term) -> bool:
    return term.head == PIECEWISE and all(
        pair.head == LIST and len(pair.args) == 2 and is_condition(pair.args[1])
        for pair in term.args
    )


def relation(head: str, left: Term, right: Term) -> Term:
    """One with an infinite side is decided, because every other value is finite."""
    infinities = {INFINITY: 1, neg(INFINITY): -1}
    excess = infinities.get(left, 0) - infinities.get(right, 0)
    return truth(excess // abs(excess) in RELATIONS[head]) if excess else node(head, (left, right))


def branches_of(term: Term) -> list[Branch]:
    if term.head != PIECEWISE:
        return [(term, TRUE)]
    return [(pair.args[0], pair.args[1]) for pair in term.args]


def piecewise(branches: Iterable[Branch]) -> Term:
    """The first branch whose condition holds gives the value. Where none does, there is none."""
    kept: list[Branch] = []
    for value, condition in branches:
        for part, when in branches_of(value) if condition is TRUE else [(value, condition)]:
            is_repeated = kept and kept[-1][0] is part
            if when is not FALSE:
                kept.append((part, any_of([kept.pop()[1], when]) if is_repeated else when))
        if condition is TRUE:
            break
    if not kept or kept[0][1] is TRUE:
        return kept[0][0] if kept else NO_VALUE
    return node(PIECEWISE, tuple(node(LIST, branch) for branch in kept))


def all_of(conditions: Iterable[Term]) -> Term:
    return _joined("And", conditions, TRUE, FALSE)


def any_of(conditions: Iterable[Term]) -> Term:
    return _joined("Or", conditions, FALSE, TRUE)


def _joined(head: str, conditions: Iterable[Term], neutral: Term, decisive: Term) -> Term:
    spliced = (part for each in conditions for part in (each.args if each.head == head else [each]))
    parts = tuple(part for part in dict.fromkeys(spliced) if part is not neutral)
    if decisive in parts:
        return decisive
    return node(head, parts) if len(parts) > 1 else parts[0] if parts else neutral


def with_relations(condition: Term, change: Callable[[Term], Term]) -> Term:
    """Each relation is changed, perhaps to `TRUE` or `FALSE`, until the outcome is certain."""
    if condition.head in RELATIONS:
        return change(condition)
    if condition.head == "Not":
        inner = with_relations(condition.args[0], change)
        return FALSE if inner is TRUE else TRUE if inner is FALSE else node("Not", (inner,))
    if not condition.args:
        return condition
    join, decisive = (all_of, FALSE) if condition.head == "And" else (any_of, TRUE)
    parts = []
    for part in condition.args:
        parts.append(with_relations(part, change))
        if parts[-1] is decisive:
            break
    return join(parts)


def truth(holds: bool) -> Term:
    return TRUE if holds else FALSE
