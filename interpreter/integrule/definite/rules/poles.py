"""The values of the parameters at which a formula has no value, although its integral converges.

There two poles cancel. Each becomes a boundary, which gets a branch or a proviso.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import floor

from integrule.algebra.simplification import simplify
from integrule.analysis.feasibility import implies
from integrule.analysis.inequalities import is_implied
from integrule.analysis.region import Region, has_parameters
from integrule.terms.arithmetic import add, div, mul, sub
from integrule.terms.functions import call
from integrule.terms.term import HALF, ONE, PI, POW, ZERO, Term, number
from integrule.terms.traversal import subterms

_MOST_LISTED = 3
_ZEROS_OF = {"sin": ZERO, "cos": HALF}  # in half turns, and likewise their poles
_POLES_OF = {"cot": ZERO, "csc": ZERO, "tan": HALF, "sec": HALF}


def note_poles(value: Term, region: Region) -> None:
    for term in _vanishing_at_poles(value, region):
        if region.value(term):
            region.note_nonzero(term)


def _vanishing_at_poles(value: Term, region: Region) -> Iterator[Term]:
    divisors = {p.args[0] for p in subterms(value) if p.head == POW and p.args[1].p < 0}
    for part in subterms(value):
        head = part.head
        offset = (_ZEROS_OF if part in divisors else _POLES_OF).get(head)
        if head not in ("gamma", "polygamma", "zeta") and offset is None:
            continue
        z = part.args[0 if head == "zeta" else -1]
        if not has_parameters(z) or not region.is_real(z):
            continue
        if offset is not None:
            yield from _integers_among(simplify(add(div(z, PI), offset)), region, None)
        elif head == "zeta":
            yield sub(z, ONE)
        elif part not in divisors:
            yield from _integers_among(z, region, 1)


def _integers_among(y: Term, region: Region, ceiling: int | None) -> Iterator[Term]:
    """Terms that vanish at each integer below the ceiling that y can reach within the region."""

    def is_positive(term: Term) -> bool:
        known = list(region.positive)
        return is_implied(term, known, strictly=True) or implies(known, term)

    start = floor(float(region.value(y))) if ceiling is None else 0
    lower = (start - k for k in range(_MOST_LISTED + 1))
    upper = (start + 1 + k for k in range(_MOST_LISTED + 1))
    low = next((k for k in lower if is_positive(sub(y, number(k)))), None)
    high = ceiling or next((k for k in upper if is_positive(sub(number(k), y))), None)
    if low is None or high is None:
        yield call("sin", mul(PI, y))
    else:
        yield from (simplify(sub(y, number(k))) for k in range(low + 1, high))
