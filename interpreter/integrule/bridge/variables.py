"""Objects other than symbols that SymPy takes as variables, such as `A[i]` and `f(t)`."""

from __future__ import annotations

from typing import Any

import sympy
from sympy.matrices.expressions.matexpr import MatrixElement

from integrule.errors import ExpressionError

_ENTRIES = (sympy.Indexed, MatrixElement)


def is_compound_variable(value: Any) -> bool:
    if not isinstance(value, sympy.Expr) or isinstance(value, sympy.Symbol):
        return False
    return bool(value._diff_wrt and value.is_commutative)


def require_independent(variables: list[Any], integrand: Any) -> None:
    """`f(t)` cannot be a variable where `t` is one too."""
    inner = integrand.atoms(sympy.Integral) if isinstance(integrand, sympy.Basic) else ()
    names = {str(name) for name in (*variables, *[v for each in inner for v in each.variables])}
    for variable in filter(is_compound_variable, variables):
        if shared := sorted(
            names & {str(name) for name in variable.atoms(sympy.Symbol)} - {str(variable)}
        ):
            raise ExpressionError(f"{variable} and {shared[0]} cannot both be variables")


def may_depend_on(expr: Any, variable: Any) -> bool:
    """`A[j]` is another variable than `A[i]`, but a sum or a determinant may reach either."""
    if isinstance(variable, sympy.Symbol):
        return variable in expr.free_symbols
    if isinstance(variable, _ENTRIES) and not isinstance(expr, _ENTRIES):
        return bool(expr.has(variable.args[0]))
    return bool(expr.has(variable))
