"""A hypergeometric series at 1, where Arb has no value and mpmath takes seconds."""

from __future__ import annotations

from math import comb, prod
from typing import Any

from flint import acb, ctx

from integrule.numerics.balls import UNKNOWN
from integrule.numerics.precision import precision

_LARGEST_PARAMETER = 100


def sum_at_one(tops: list[Any], bottoms: list[Any]) -> Any:
    """By Richardson's extrapolation: n terms fall short by n^-excess times a series in 1/n."""
    largest = max(float(each.abs_upper()) for each in (*tops, *bottoms))
    bits, order = ctx.prec, ctx.prec // 3 + 10
    with precision(4 * bits + 200):
        excess = sum(bottoms) - sum(tops)
        if not excess.real > 0 or largest > _LARGEST_PARAMETER:
            return UNKNOWN
        first = 4 * order + int(20 * largest)
        term, total, above, below = acb(1), acb(0), acb(0), acb(0)
        for n in range(first + order + 1):
            if n >= first:
                weight = (-1) ** n * comb(order, n - first) * acb(n) ** (excess + order - 1)
                above, below = above + weight * total, below + weight
            total += term
            term *= prod(a + n for a in tops) / prod(b + n for b in bottoms) / (n + 1)
        return (above / below).mid()
