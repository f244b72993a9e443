"""A plain symbol counts as real, unless the question takes its real part or the like."""

from __future__ import annotations

from integrule.terms.term import LIST, Term, head_mask, symbol
from integrule.terms.traversal import subterms, symbols_of

_HEADS = ("re", "im", "conjugate", "arg")
PARTS_MASK = head_mask(*_HEADS)


def complex_twins(goal: Term) -> dict[Term, Term]:
    """For each such symbol in an `Integral`, one that is declared complex."""
    if not goal.heads & PARTS_MASK:
        return {}
    parts = list(subterms(goal))
    limits = [limit for part in parts if part.head == "Integral" for limit in part.args[1:]]
    along_real_line = {limit.args[0] for limit in limits if limit.head == LIST and limit.args}
    names = [name for part in parts if part.head in _HEADS for name in symbols_of(part)]
    plain = [name for name in names if not name.facts and name not in along_real_line]
    return {name: symbol(name.name, frozenset({"complex"})) for name in plain}
