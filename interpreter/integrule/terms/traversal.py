"""Walking and rebuilding terms. A part that occurs twice is visited once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

from integrule.terms.functions import with_args
from integrule.terms.term import SYMBOL, Term, X


def subterms(term: Term, *, only_with_x: bool = False) -> Iterator[Term]:
    """Each distinct part, outer ones first, in the same order on every run."""
    seen, pending = {term}, [term]
    for part in pending:
        if only_with_x and not part.has_x:
            continue
        yield part
        for arg in part.args:
            if arg not in seen:
                seen.add(arg)
                pending.append(arg)


def symbols_of(term: Term) -> list[Term]:
    return [part for part in subterms(term) if part.head == SYMBOL]


def replace(term: Term, replacements: Mapping[Term, Term]) -> Term:
    """Replace whole parts, all at once."""
    return _replaced(term, dict(replacements), all(old.has_x for old in replacements))


# A closure that calls itself would leave each of these dicts to the garbage collector.
def _replaced(part: Term, done: dict[Term, Term], only_with_x: bool) -> Term:
    new = done.get(part)
    if new is None:
        if not part.args or (only_with_x and not part.has_x):
            return part
        args = [_replaced(arg, done, only_with_x) for arg in part.args]
        new = done[part] = with_args(part, args)
    return new


def swap_variable(term: Term, variable: Term) -> Term:
    """Exchange a symbol with `X`. Doing it again undoes it."""
    return term if variable is X else replace(term, {variable: X, X: variable})


def transform(term: Term, change: Callable[[Term], Term], *, only_with_x: bool = True) -> Term:
    """Apply `change` to each compound part, inner ones first."""
    done: dict[Term, Term] = {}

    def visit(part: Term) -> Term:
        if not part.args or (only_with_x and not part.has_x):
            return part
        new = done.get(part)
        if new is None:
            new = done[part] = change(with_args(part, [visit(arg) for arg in part.args]))
        return new

    return visit(term)
