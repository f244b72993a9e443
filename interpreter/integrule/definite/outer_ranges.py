"""What the limits of the outer integrals tell an inner one about their variables."""

from __future__ import annotations

from collections.abc import Sequence

from integrule.analysis.feasibility import implies
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.region import proved_signs
from integrule.definite.stand_ins import is_foreign
from integrule.terms.arithmetic import sub
from integrule.terms.signs import NONREAL
from integrule.terms.term import INFINITY, Term
from integrule.terms.traversal import symbols_of


def bounds_of(outer: Sequence[tuple[Term, ...]]) -> tuple[list[Term], list[Term]]:
    """The terms that are positive for certain, and those that are so if the limits ascend."""
    certain: list[Term] = []
    likely: list[Term] = []
    for variable, *ends in reversed(outer):
        # Further out, the same name is another variable.
        certain = [term for term in certain if variable not in symbols_of(term)]
        if len(ends) < 2 or any(is_foreign(end) or variable in symbols_of(end) for end in ends):
            continue
        lower, upper = ends
        if lower is INFINITY or upper is MINUS_INFINITY:
            continue
        bounds = [sub(b, a) for a, b in ((lower, variable), (variable, upper))]
        bounds = [bound for bound, end in zip(bounds, ends, strict=True) if not is_infinite(end)]
        is_real = not any(proved_signs(bound) & NONREAL for bound in bounds)
        ascends = is_real and (len(bounds) < 2 or implies(certain, sub(upper, lower)))
        (certain if ascends else likely).extend(bounds)
    return certain, likely
