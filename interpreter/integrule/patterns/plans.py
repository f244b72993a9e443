"""The plan of a matcher: a pattern with each part's role worked out, as data that a database holds.

A plan is a list whose first item is its kind. Parts with equal plans share one node, in all rules.
"""

from __future__ import annotations

from typing import Any, TypeAlias

from integrule.patterns import nodes
from integrule.patterns.nodes import NO_MATCH, Matches, Node
from integrule.patterns.spellings import RECIPROCALS, other_heads
from integrule.patterns.variables import DEPENDENT_KINDS, Variables
from integrule.terms.arithmetic import add, factors_of, mul
from integrule.terms.term import ADD, CONSTANT, MUL, ONE, POW, SYMBOL, ZERO, Term, X, number
from integrule.text.reading import build
from integrule.text.syntax import DECIMAL, QUOTED, Tree

Plan: TypeAlias = list[Any]

_LITERAL, _NAME, _EXPRESSION, _WILDCARD, _CALL, _RESPELLING = "=", "$", "$$", "?", "()", "~"
_nodes: dict[str, Node] = {}


def plan_of(pattern: Term, variables: Variables) -> Plan:
    if pattern is X:
        return [_LITERAL, "x"]
    if kind := variables.dependent_kind(pattern):
        return [_WILDCARD, pattern.name, kind, pattern.name in variables.optional]
    if variables.is_constant(pattern) and (pattern.head in (ADD, MUL, POW) or not pattern.args):
        return _constant_slot(pattern, variables)
    if pattern.head == POW:
        base, exponent = pattern.args
        if not variables.is_constant(exponent):
            return [POW, plan_of(base, variables), plan_of(exponent, variables), ""]
        slot = _constant_slot(exponent, variables, ONE)
        raised = [POW, plan_of(base, variables), slot, _vanishing(exponent, variables)]
        return _in_either_spelling(raised, base)
    if pattern.head in (ADD, MUL):
        return _collection(pattern, variables)
    args = [plan_of(arg, variables) for arg in pattern.args]
    applied = [_CALL, pattern.head, args, variables.is_function(pattern.head)]
    return _in_either_spelling(applied, pattern) if pattern.head in RECIPROCALS else applied


def _in_either_spelling(plain: Plan, base: Term) -> Plan:
    heads = other_heads(base)
    return [_RESPELLING, plain, " ".join(sorted(heads))] if heads else plain


def _constant_slot(pattern: Term, variables: Variables, unit: Term | None = None) -> Plan:
    """`unit` is what the slot holds when nothing is written in it."""
    names = variables.names_in(pattern)
    if not names:
        return [_LITERAL, _tree(pattern)]
    may_be_empty = variables.optional.issuperset(names)
    if pattern.head == SYMBOL:
        may_be_empty |= unit is ZERO and pattern.name in variables.vanishing
        return [_NAME, pattern.name, None if may_be_empty or unit is None else unit.p]
    return [_EXPRESSION, _tree(pattern), 0 if unit is ZERO and not may_be_empty else None]


def _tree(term: Term) -> Tree:
    if term.q:
        return term.p if term.q == 1 else [DECIMAL, term.p, term.q]
    if term.head not in (SYMBOL, CONSTANT):
        return [term.head, *map(_tree, term.args)]
    return [QUOTED, term.name] if term.head == SYMBOL else term.name


def _vanishing(slot: Term, variables: Variables) -> str:
    return slot.name if slot.head == SYMBOL and slot.name in variables.vanishing else ""


def _collection(pattern: Term, variables: Variables) -> Plan:
    constants = [arg for arg in pattern.args if variables.is_constant(arg)]
    others = [arg for arg in pattern.args if arg not in constants]
    wildcards = [
        plan_of(arg, variables)
        for kind in DEPENDENT_KINDS
        for arg in others
        if variables.dependent_kind(arg) == kind
    ]
    parts = [arg for arg in others if not variables.dependent_kind(arg)]
    if pattern.head == MUL:
        slot = _constant_slot(mul(*constants), variables, ONE) if constants else None
        return [MUL, slot, [plan_of(part, variables) for part in parts], wildcards]
    slot = _constant_slot(add(*constants), variables, ZERO) if constants else None
    return [ADD, slot, [_monomial(part, variables) for part in parts], wildcards]


def _monomial(pattern: Term, variables: Variables) -> list[Any]:
    coefficient = mul(*filter(variables.is_constant, factors_of(pattern)))
    part = mul(*variables.dependent(factors_of(pattern)))
    slot = _constant_slot(coefficient, variables, ONE)
    return [slot, plan_of(part, variables), _vanishing(coefficient, variables)]


def node_of(plan: Plan) -> Any:
    key = repr(plan)
    return _nodes.get(key) or _nodes.setdefault(key, _new_node(*plan))


def _new_node(kind: str, first: Any, second: Any = None, third: Any = None) -> Node:
    if kind == POW:
        return nodes.Power(node_of(first), node_of(second), _absent(third))
    if kind == MUL:
        slot, wildcards = first and node_of(first), [*map(node_of, third)]
        return nodes.Product(slot, [*map(node_of, second)], wildcards)
    if kind == ADD:
        parts = [nodes.Monomial(node_of(c), node_of(p), _absent(name)) for c, p, name in second]
        return nodes.Sum(first and node_of(first), parts, [*map(node_of, third)])
    if kind == _CALL:
        return nodes.Call(first, [*map(node_of, second)], third)
    if kind == _RESPELLING:
        return nodes.Respelling(node_of(first), frozenset(second.split()))
    if kind == _WILDCARD:
        return nodes.Wildcard(first, DEPENDENT_KINDS[second], third)
    if kind == _LITERAL:
        return nodes.Literal(build(first))
    excluded = None if second is None else number(second)
    return nodes.Constant(first if kind == _NAME else build(first), excluded)


def _absent(name: str) -> Matches:
    return ({name: ZERO},) if name else NO_MATCH
