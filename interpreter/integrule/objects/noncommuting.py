"""Matrix expressions and products of operators, as sums of scalars times constant words."""

from __future__ import annotations

from functools import reduce
from typing import Any

import sympy

from integrule.objects.parts import Inseparable, Ranges
from integrule.terms.clock import check_deadline

_Terms = list[tuple[Any, Any]]
_MOST_WORDS = 500


def scalars_and_words(expr: Any, ranges: Ranges) -> _Terms:
    """Pairs of a scalar and of a word without the variables. The products add up to `expr`."""
    if expr.is_commutative and not expr.is_Matrix:
        return [(expr, sympy.S.One)]
    if isinstance(expr, sympy.Add):
        return _collected([pair for arg in expr.args for pair in scalars_and_words(arg, ranges)])
    if not ranges.vary(expr):
        return [(sympy.S.One, expr)]
    if isinstance(expr, sympy.Mul):
        return reduce(_product, [scalars_and_words(arg, ranges) for arg in expr.args])
    if isinstance(expr, sympy.Pow | sympy.MatPow) and expr.exp.is_Integer:
        base = scalars_and_words(expr.base, ranges)
        if len(base) == 1:
            return [(base[0][0] ** expr.exp, base[0][1] ** expr.exp)]
        if 0 < expr.exp < _MOST_WORDS:
            return reduce(_product, [base] * int(expr.exp))
    if isinstance(expr, sympy.Transpose):
        return [(scalar, word.T) for scalar, word in scalars_and_words(expr.arg, ranges)]
    raise Inseparable


def _product(left: _Terms, right: _Terms) -> _Terms:
    check_deadline()
    if len(left) * len(right) > _MOST_WORDS:
        raise Inseparable
    return _collected([(a * b, first * second) for a, first in left for b, second in right])


def _collected(pairs: _Terms) -> _Terms:
    scalars: dict[Any, list[Any]] = {}
    for scalar, word in pairs:
        scalars.setdefault(word, []).append(scalar)
    return [(sympy.Add(*parts), word) for word, parts in scalars.items()]
