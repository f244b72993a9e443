"""Telling a plain integrand from an object that must be taken apart first."""

from __future__ import annotations

from typing import Any

import sympy
from sympy.integrals.transforms import IntegralTransform

# SymPy can write these out, though it has not yet.
UNEVALUATED = (
    sympy.Derivative, sympy.Subs, sympy.Sum, sympy.Product, sympy.Trace, sympy.Determinant,
    sympy.UnevaluatedExpr,
)  # fmt: skip
CONTAINERS = (sympy.MatrixBase, sympy.NDimArray, sympy.MatrixExpr, sympy.Eq, sympy.Quaternion)
_NOT_PLAIN = (*UNEVALUATED, *CONTAINERS, sympy.Order)


def is_vector(value: Any) -> bool:
    """Of `sympy.vector`, which is slow to import."""
    return isinstance(value, sympy.Expr) and hasattr(type(value), "components")


def is_deferred(expr: Any) -> bool:
    """Whether `doit` would integrate or sum in it. The arithmetic of matrices calls `doit`."""
    return bool(expr.has(sympy.Integral, IntegralTransform, sympy.Sum))


def is_compound(value: Any) -> bool:
    """Whether it is no commuting scalar."""
    if isinstance(value, CONTAINERS) or is_vector(value):
        return True
    return isinstance(value, sympy.Expr) and value.is_commutative is False


def is_plain(value: Any) -> bool:
    """Whether the bridge may have it as it is, if only to refuse it."""
    if is_compound(value):
        return False
    seen, pending = set(), [value] if isinstance(value, sympy.Expr) else []
    for part in pending:
        if isinstance(part, _NOT_PLAIN):
            return False
        if part.args and id(part) not in seen:
            seen.add(id(part))
            pending += part.args
    return True
