"""Writing out the derivatives, short sums and determinants in an integrand.

SymPy's `doit` is never called deeply, because that would call its integrator.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import sympy

from integrule.bridge.derivatives import orders_of
from integrule.objects.kinds import is_deferred
from integrule.objects.noncommuting import scalars_and_words
from integrule.objects.parts import Inseparable, Ranges
from integrule.terms.clock import check_deadline

_MOST_TERMS = 200
_LARGEST_DIFFERENTIATED = 2000  # operations; SymPy cannot be stopped within one derivative
_LARGEST_INVERTED = 4


def written_out(expr: Any, ranges: Ranges) -> Any:
    """What is free of the variables stays as it was given."""

    @cache
    def visit(part: Any) -> Any:
        check_deadline()
        if not part.args or isinstance(part, sympy.Order) or not ranges.vary(part):
            return part
        args = tuple(visit(arg) if isinstance(arg, sympy.Basic) else arg for arg in part.args)
        part = part if args == part.args else part.func(*args)
        try:
            return _carried_out(part, ranges)
        except Inseparable:
            return part

    return visit(expr)


def _carried_out(part: Any, ranges: Ranges) -> Any:
    if isinstance(part, sympy.Derivative) and orders_of(part) is None:
        return _differentiated(part)
    if isinstance(part, sympy.Subs):
        inner = written_out(part.expr, Ranges((name,) for name in part.variables))
        if not isinstance(inner, sympy.Derivative):
            return inner.subs(list(zip(part.variables, part.point, strict=True)), simultaneous=True)
    if isinstance(part, sympy.Sum | sympy.Product):
        return _term_by_term(part)
    if isinstance(part, sympy.UnevaluatedExpr):
        return part.args[0]
    if isinstance(part, sympy.Trace | sympy.Determinant | sympy.MatrixExpr) and is_deferred(part):
        return part
    if isinstance(part, sympy.Trace) and not isinstance(part.arg, sympy.MatrixBase):
        return sympy.Add(*[s * sympy.Trace(m) for s, m in scalars_and_words(part.arg, ranges)])
    if isinstance(part, sympy.Trace | sympy.Determinant | sympy.MatrixExpr):
        return _of_explicit_matrices(part)
    return part


def _differentiated(derivative: Any) -> Any:
    expr = derivative.expr
    for variable, count in derivative.variable_count:
        if not count.is_Integer:
            raise Inseparable
        for _ in range(count):
            check_deadline()
            if sympy.count_ops(expr) > _LARGEST_DIFFERENTIATED:
                raise Inseparable
            expr = expr.diff(variable)
    return expr


def _term_by_term(total: Any) -> Any:
    *inner, (index, lower, upper) = total.limits
    count = upper - lower + 1
    if not (count.is_Integer and 0 <= count <= _MOST_TERMS ** (1 / len(total.limits))):
        raise Inseparable
    term = total.func(total.function, *inner) if inner else total.function
    terms = [term.subs(index, lower + k) for k in range(count)]
    if inner:
        terms = [_term_by_term(each) if isinstance(each, total.func) else each for each in terms]
    return (sympy.Add if isinstance(total, sympy.Sum) else sympy.Mul)(*terms)


def _of_explicit_matrices(part: Any) -> Any:
    matrices = [arg for arg in part.args if getattr(arg, "is_Matrix", False)]
    if not matrices or not all(isinstance(each, sympy.MatrixBase) for each in matrices):
        return part
    is_costly = isinstance(part, sympy.Determinant | sympy.MatPow)
    if is_costly and (matrices[0].rows > _LARGEST_INVERTED or _is_high_power(part)):
        return part
    return part.doit(deep=False)


def _is_high_power(part: Any) -> bool:
    return isinstance(part, sympy.MatPow) and not (part.exp.is_Integer and abs(part.exp) < 10)
