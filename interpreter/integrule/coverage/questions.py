"""What the conditions of a rule ask of the parameters of a form, in the asker's own letters."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from integrule.book.formulas import Scope
from integrule.book.rule import Form
from integrule.coverage.grid import without_constant_factor
from integrule.coverage.truth import NO_VALUE
from integrule.engine.search import Search
from integrule.terms.term import Term
from integrule.text.syntax import COMPARISONS

_KINDS_OF_NUMBER = ("integer", "half_integer", "even", "odd", "rational", "fraction")


class Asked(NamedTuple):
    """A comparison of two `sides`, or a word about one. It is `wanted` unless under a `not`."""

    head: str
    sides: list[Term]
    wanted: bool


def asked_by(form: Form, goal: Term, search: Search) -> Iterator[Asked]:
    for bindings in form.pattern.match(without_constant_factor(goal)):
        scope = form.body.scope(bindings, search)
        for tree in form.parsed["conditions"]:
            yield from _asked(tree, scope, True)


def _asked(tree: Any, scope: Scope, wanted: bool) -> Iterator[Asked]:
    head, *args = tree
    if head in ("and", "or", "not"):
        for arg in args:
            yield from _asked(arg, scope, wanted != (head == "not"))
    elif head in COMPARISONS or head in _KINDS_OF_NUMBER:
        with suppress(*NO_VALUE):
            sides = [scope.body.formula(arg)(scope) for arg in args]
            for each in [sides] if head in COMPARISONS else [[side] for side in sides]:
                yield Asked(head, each, wanted)
