"""Compile a pattern, and match it against a term.

Sums and products match in any order, so a pattern may fit in several ways. `match` gives each set
of bindings, in the same order on every run. Conditions are not tested here: the caller takes the
next set when one fails.

>>> from integrule.text.reading import read
>>> [sorted(found.items()) for found in Pattern(read("(a + b*x)^m")).match(read("sqrt(1 + 2*x)"))]
[[('a', 1), ('b', 2), ('m', 1/2)]]
"""

from __future__ import annotations

from typing import Any

from integrule.patterns.bindings import settle
from integrule.patterns.compositions import Composition, compositions_in, first_stage
from integrule.patterns.nodes import NO_MATCH, Matches, Node
from integrule.patterns.plans import Plan, node_of, plan_of
from integrule.patterns.variables import Variables
from integrule.terms.term import ADD, ONE, SYMBOL, ZERO, Term, X
from integrule.terms.traversal import subterms


class Pattern:
    def __init__(self, term: Term, variables: Variables = Variables()) -> None:  # noqa: B008
        self.term, self.variables = term, variables
        self._compositions = [
            Composition(part, Pattern(part.args[0], variables).match)
            for part in compositions_in(term, variables)
        ]
        self._follow(*_planned(*first_stage(term, variables)))

    def _follow(self, operator: str, subject: Plan, zeros: str, ones: str) -> None:
        self._operator = operator
        self._root: Node = node_of(subject)
        self._defaults = dict.fromkeys(zeros.split(), ZERO) | dict.fromkeys(ones.split(), ONE)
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


def stored_plan(term: Term, variables: Variables) -> list[Any] | None:
    """All that matching needs, so that a rule's first use is quick. `f(...)` needs the term."""
    return None if compositions_in(term, variables) else [*_planned(term, variables)]


def _planned(term: Term, variables: Variables) -> tuple[str, Plan, str, str]:
    """The last two have the names that are 0 and 1 if they stand inside a part that vanished."""
    # Most patterns are `Operator(subject, x)`, and then only the subject needs a search.
    is_named = term.head.isidentifier() and not variables.is_function(term.head)
    operator = term.head if is_named and term.args[1:] == (X,) else ""
    parts = list(subterms(term)) if variables.vanishing else []
    summands = {arg for part in parts if part.head == ADD for arg in part.args}
    names = [part for part in parts if part.head == SYMBOL and part is not X]
    zeros = " ".join(name.name for name in names if name in summands)
    ones = " ".join(name.name for name in names if name not in summands)
    return operator, plan_of(term.args[0] if operator else term, variables), zeros, ones
