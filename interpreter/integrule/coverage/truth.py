"""A condition with three values: true, false, or depending on a parameter of the form."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from integrule.algebra.comparison import signs, vanishes
from integrule.algebra.vocabulary import NotApplicable
from integrule.book.formulas import Scope
from integrule.book.rule import Form
from integrule.coverage.instances import parameters_in, trials
from integrule.coverage.records import DEPENDS, FALSE, TRUE
from integrule.engine.search import OutOfSteps, Search
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import sub
from integrule.terms.signs import ANY, NEGATIVE, NOUGHT, POSITIVE
from integrule.terms.term import Term
from integrule.terms.traversal import replace
from integrule.text.reading import subtrees

NO_VALUE = (NotApplicable, ZeroDivisionError, TooLargeError, OutOfSteps)

_SMALL = 20
_OPPOSITE = {TRUE: FALSE, FALSE: TRUE, DEPENDS: DEPENDS}
# The signs of `left - right` for which each comparison holds.
_SIGNS = {
    "==": NOUGHT, "!=": ANY & ~NOUGHT, "<": NEGATIVE, "<=": NEGATIVE | NOUGHT, ">": POSITIVE,
    ">=": POSITIVE | NOUGHT,
}  # fmt: skip


class Judge:
    """For one way in which a pattern matches."""

    def __init__(self, form: Form, bindings: Mapping[str, Term], search: Search) -> None:
        self.form, self.bindings, self.search = form, bindings, search
        self.scope = form.body.scope(bindings, search)

    def truth(self, tree: Any) -> str:
        try:
            return self._truth(tree)
        except NO_VALUE:  # a part without a value fails the whole condition, even under a `not`
            return DEPENDS if self._holds(tree, self.scope) or self._can_hold(tree) else FALSE

    def _truth(self, tree: Any) -> str:
        head, *args = tree
        if head == "not":
            return _OPPOSITE[self._truth(args[0])]
        if head not in ("and", "or"):
            return self._simple(tree)
        decisive, values = FALSE if head == "and" else TRUE, []
        for arg in args:
            values.append(self._truth(arg))
            if values[-1] == decisive:
                return decisive
        return DEPENDS if DEPENDS in values else _OPPOSITE[decisive]

    def _simple(self, tree: Any) -> str:
        if tree[0] in _SIGNS:
            with suppress(*NO_VALUE):
                left, right = (self.form.body.formula(side)(self.scope) for side in tree[1:])
                difference = sub(left, right)
                if parameters_in([difference]) and not difference.has_x:
                    return _by_signs(difference, _SIGNS[tree[0]])
        self.search.steps = self.search.dead_ends = 0
        if self.form.body.test(tree)(self.scope):
            return TRUE
        return DEPENDS if self._can_hold(tree) else FALSE

    def _can_hold(self, tree: Any) -> bool:
        """Whether it holds for some values of the parameters."""
        names = {part for part in subtrees(tree) if isinstance(part, str)}
        uses_all = bool(names.intersection(self.form.body.local_names))
        used = {
            name: value
            for name, value in self.bindings.items()
            if (uses_all or name in names) and name not in self.form.body.functions
        }
        for values in trials(parameters_in(used.values())):
            with suppress(*NO_VALUE):
                changed = {name: replace(value, values) for name, value in used.items()}
                if self._holds(
                    tree, self.form.body.scope({**self.bindings, **changed}, self.search)
                ):
                    return True
        return False

    def local_values(self) -> dict[str, Term]:
        """The local names that the written conditions use, as far as they have been computed."""
        words = set(re.findall(r"\w+", " ".join(self.form.rule.conditions)))
        names = [
            name for name in self.form.body.local_names if name in words and name in self.scope
        ]
        return {name: self.scope[name] for name in names if self.scope[name].size <= _SMALL}

    def _holds(self, tree: Any, scope: Scope) -> bool:
        self.search.steps = self.search.dead_ends = 0
        with suppress(*NO_VALUE):
            return self.form.body.test(tree)(scope)
        return False

    def obstacle(self) -> str:
        """Why a rule whose conditions are not against it still gives no result."""
        parsed, body = self.form.parsed, self.form.body
        formulas = [tree for _, tree in parsed["let"]] + [parsed["result"]]
        for part in [part for tree in formulas for part in reversed(list(subtrees(tree)))]:
            if isinstance(part, list) and part[0] in body.words and body.words[part[0]].results:
                try:
                    body.formula(part)(self.scope)
                except KeyError:  # the name of a `sum_over_terms`
                    continue
                except NO_VALUE:
                    return f"`{part[0]}` does not apply"
        return "it makes no progress"


def _by_signs(difference: Term, wanted: int) -> str:
    possible = NOUGHT if vanishes(difference) else signs(difference)
    return FALSE if not possible & wanted else DEPENDS if possible & ~wanted else TRUE
