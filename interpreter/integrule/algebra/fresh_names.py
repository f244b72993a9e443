"""Names that an expression does not use yet."""

from __future__ import annotations

from integrule.algebra.vocabulary import function
from integrule.terms.term import SYMBOL, Term, symbol
from integrule.terms.traversal import subterms, symbols_of


@function
def new_constant(u: Term) -> Term:
    """A name that does not occur in `u`, to stand for something piecewise constant."""
    taken = {part.name for part in subterms(u) if part.head == SYMBOL}
    return symbol(next(name for k in range(len(taken) + 1) if (name := f"K{k}") not in taken))


@function
def root_name(u: Term) -> Term:
    """A name that `u` does not use, for the variable of a `RootSum`."""
    name, taken = "_r", {part.name for part in symbols_of(u)}
    while name in taken:
        name += "_"
    return symbol(name, frozenset({"bound"}))
