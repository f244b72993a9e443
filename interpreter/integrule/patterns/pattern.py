"""Compile a pattern, and match it against a term.

Sums and products match in any order, so a pattern may fit in several ways. `match` gives each set
of bindings, in the same order on every run. Conditions are not tested here: the caller takes the
next set when one fails.

>>> from integrule.text.reading import read
>>> [sorted(found.items()) for found in Pattern(read("(a + b*x)^m")).match(read("sqrt(1 + 2*x)"))]
[[('a', 1), ('b', 2), ('m', 1/2)]]
"""

from __future__ import annotations

from functools import cache

from integrule.patterns import nodes
from integrule.patterns.bindings import Bindings, settle
from integrule.patterns.compositions import Composition, compositions_in, first_stage
from integrule.patterns.nodes import NO_MATCH, Matches, Node
from integrule.patterns.spellings import RECIPROCALS, other_heads
from integrule.patterns.variables import DEPENDENT_KINDS, Variables
from integrule.terms.arithmetic import add, factors_of, mul
from integrule.terms.term import ADD, MUL, ONE, POW, SYMBOL, ZERO, Term, X
from integrule.terms.traversal import subterms

_VARIABLE = nodes.Literal(X)


class Pattern:
    def __init__(self, term: Term, variables: Variables = Variables()) -> None:  # noqa: B008
        self.term, self.variables = term, variables
        self._compositions = [
            Composition(part, Pattern(part.args[0], variables).match)
            for part in compositions_in(term, variables)
        ]
        if self._compositions:
            term, variables = first_stage(term, variables)
        # Most patterns are `Operator(subject, x)`, and then only the subject needs a search.
        is_operator = term.head.isidentifier() and not variables.is_function(term.head)
        self._operator = term.head if is_operator and term.args[1:] == (X,) else None
        subject = term.args[0] if self._operator else term
        self._root = _node(subject, variables)
        self._defaults = _defaults(subject) if variables.vanishing else {}
        self._is_simple = not (self._defaults or self._compositions or self._root.has_equations)

    def match(self, term: Term) -> Matches:
        """The sets of bindings. They are shared, so callers must not change them."""
        if self._operator:
            if term.head != self._operator or len(term.args) != 2 or term.args[1] is not X:
                return NO_MATCH
            term = term.args[0]
        found = self._root.match(term)
        if self._is_simple or not found:
            return found
        try:
            if self._root.has_equations:
                found = [done for each in found for done in settle(each)]
            for composition in self._compositions:
                found = [done for each in found for done in composition.complete(each)]
            return [{**self._defaults, **each} for each in found]
        except ZeroDivisionError:
            return NO_MATCH


def _defaults(pattern: Term) -> Bindings:
    """Values for the names inside a part that vanished: 0 for a term of a sum, otherwise 1."""
    parts = list(subterms(pattern))
    summands = {arg for part in parts if part.head == ADD for arg in part.args}
    names = [part for part in parts if part.head == SYMBOL and part is not X]
    return {name.name: ZERO if name in summands else ONE for name in names}


def _node(pattern: Term, variables: Variables) -> Node:
    return _VARIABLE if pattern is X else _shared_node(pattern, variables.within(pattern))


@cache
def _shared_node(pattern: Term, variables: Variables) -> Node:
    if kind := variables.dependent_kind(pattern):
        return nodes.Wildcard(
            pattern.name, DEPENDENT_KINDS[kind], pattern.name in variables.optional
        )
    if variables.is_constant(pattern) and (pattern.head in (ADD, MUL, POW) or not pattern.args):
        return _constant_slot(pattern, variables)
    if pattern.head == POW:
        base, exponent = pattern.args
        if variables.is_constant(exponent):
            slot = _constant_slot(exponent, variables, ONE)
            raised = nodes.Power(_node(base, variables), slot, _absent(exponent, variables))
            return _in_either_spelling(raised, base)
        return nodes.Power(_node(base, variables), _node(exponent, variables), NO_MATCH)
    if pattern.head in (ADD, MUL):
        return _collection(pattern, variables)
    args = [_node(arg, variables) for arg in pattern.args]
    applied = nodes.Call(pattern.head, args, variables.is_function(pattern.head))
    return _in_either_spelling(applied, pattern) if pattern.head in RECIPROCALS else applied


def _in_either_spelling(plain: nodes.Compound, base: Term) -> Node:
    heads = other_heads(base)
    return nodes.Respelling(plain, heads) if heads else plain


def _constant_slot(pattern: Term, variables: Variables, unit: Term | None = None) -> Node:
    """`unit` is what the slot holds when nothing is written in it."""
    names = [] if pattern.q else variables.names_in(pattern)
    if not names:
        return nodes.Literal(pattern)
    may_be_empty = variables.optional.issuperset(names)
    if pattern.head == SYMBOL:
        may_be_empty |= unit is ZERO and pattern.name in variables.vanishing
        return nodes.Constant(pattern.name, None if may_be_empty else unit)
    return nodes.Constant(pattern, None if may_be_empty or unit is ONE else unit)


def _absent(slot: Term, variables: Variables) -> Matches:
    if slot.head == SYMBOL and slot.name in variables.vanishing:
        return ({slot.name: ZERO},)
    return NO_MATCH


def _collection(pattern: Term, variables: Variables) -> Node:
    constants = [arg for arg in pattern.args if variables.is_constant(arg)]
    others = [arg for arg in pattern.args if arg not in constants]
    wildcards = [
        wildcard
        for kind in DEPENDENT_KINDS
        for arg in others
        if variables.dependent_kind(arg) == kind
        and isinstance(wildcard := _node(arg, variables), nodes.Wildcard)
    ]
    parts = [arg for arg in others if not variables.dependent_kind(arg)]
    if pattern.head == MUL:
        slot = _constant_slot(mul(*constants), variables, ONE) if constants else None
        return nodes.Product(slot, [_node(part, variables) for part in parts], wildcards)
    slot = _constant_slot(add(*constants), variables, ZERO) if constants else None
    return nodes.Sum(slot, [_monomial(part, variables) for part in parts], wildcards)


def _monomial(pattern: Term, variables: Variables) -> nodes.Monomial:
    coefficient = mul(*filter(variables.is_constant, factors_of(pattern)))
    part = mul(*[factor for factor in factors_of(pattern) if not variables.is_constant(factor)])
    slot = _constant_slot(coefficient, variables, ONE)
    return nodes.Monomial(slot, _node(part, variables), _absent(coefficient, variables))
