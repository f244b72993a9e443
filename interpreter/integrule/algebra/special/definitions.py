"""Writing functions out by their entries in the table."""

from __future__ import annotations

from collections.abc import Callable

from integrule.algebra.table_formulas import polynomial_written_out
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.functions.table import function_of
from integrule.terms.term import Term
from integrule.terms.traversal import transform
from integrule.text.function_formulas import instance


@function
def with_polynomials_written_out(u: Term) -> Term:
    """`u` with each named polynomial whose degree is a number as a sum. It must have one."""
    return _changed(u, polynomial_written_out)


@function
def by_definitions(u: Term) -> Term:
    """`u` with the formula put for each function that has one and no reserved name."""

    def defined(part: Term) -> Term | None:
        known = function_of(part.head, len(part.args))
        if known is None or known.reserved or not known.formula:
            return None
        return instance(known, known.formula, part.args)

    return _changed(u, defined)


def _changed(term: Term, change: Callable[[Term], Term | None]) -> Term:
    changed = transform(term, lambda part: change(part) or part)
    if changed is term:
        raise NotApplicable
    return changed
