"""A plain symbol is real in a definite integral here, and complex in SymPy."""

from __future__ import annotations

from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.core.relational import Relational

_ENTIRE = (sympy.exp, sympy.sin, sympy.cos, sympy.sinh, sympy.cosh, sympy.erf, sympy.erfc)
_OF_REALS = (
    Relational, sympy.Heaviside, sympy.DiracDelta, sympy.SingularityFunction, sympy.Max, sympy.Min,
)  # fmt: skip
_EQUALITIES = ("==", "!=")
_ROUGH = (sympy.Abs, sympy.sign, sympy.floor, sympy.re, sympy.im, sympy.arg, sympy.conjugate)


def plain_parameters(integral: Any) -> list[Any]:
    """Those that SymPy may take for complex. What is compared, or is a limit, is real there too."""
    if all(len(limit) < 3 for limit in _limits(integral)):
        return []
    real = [*integral.function.atoms(*_OF_REALS), *_limits(integral)]
    taken = set().union(*[part.free_symbols for part in real])
    names = [name for name in integral.free_symbols - taken if isinstance(name, sympy.Symbol)]
    return sorted((n for n in names if n.is_complex is None), key=sympy.default_sort_key)


def _limits(integral: Any) -> list[Any]:
    return [limit for each in integral.atoms(sympy.Integral) for limit in each.limits]


def only_for_reals(value: Any, names: list[Any]) -> tuple[Any, Any]:
    """The value with inequalities that any number may be put into, and that the names are real."""
    parts = {name: sympy.re(name) for name in names}
    inequalities = [each for each in value.atoms(Relational) if each.rel_op not in _EQUALITIES]
    safe = value.xreplace({each: each.xreplace(parts) for each in inequalities})
    return safe, sympy.And(*[sympy.Eq(sympy.im(name), 0) for name in names])


def holds_for_complex(value: Any, integral: Any, name: Any) -> bool:
    """Whether both sides are so smooth in the symbol that real values settle the matter."""
    is_bounded = not any(end.is_infinite for limit in _limits(integral) for end in limit[1:])
    variables = [limit[0] for limit in _limits(integral)]
    if _is_linear_in_constants(integral.function, name, variables):
        return not _has_inequality(value, name)
    is_entire = is_bounded and _is_entire(integral.function, name, variables)
    return is_entire and not _has_inequality(value, name) and _is_single_valued(value, name)


def _is_linear_in_constants(expr: Any, name: Any, variables: list[Any]) -> bool:
    """Whether the symbol is only in coefficients, which are analytic in it."""
    if not expr.has(name):
        return True
    if not expr.has(*variables):
        return not any(part.has(name) for part in expr.atoms(*_ROUGH))
    if expr.is_Piecewise:
        return all(_is_linear_in_constants(value, name, variables) for value, _ in expr.args)
    if expr.is_Pow and expr.exp.is_Integer and expr.exp > 0:
        return _is_linear_in_constants(expr.base, name, variables)
    is_arithmetic = expr.is_Add or expr.is_Mul
    return is_arithmetic and all(_is_linear_in_constants(a, name, variables) for a in expr.args)


def _is_entire(expr: Any, name: Any, variables: list[Any]) -> bool:
    """Apart from the poles of coefficients, which the integrand has too."""
    if not expr.has(name) or (not expr.has(*variables) and expr.is_rational_function(name)):
        return True
    if expr.is_Piecewise:
        return all(_is_entire(value, name, variables) for value, _ in expr.args)
    if expr.is_Pow:
        is_natural = expr.exp.is_Integer and expr.exp > 0
        is_smooth = is_natural or (expr.base.is_number and expr.base.is_positive)
    else:
        is_smooth = expr.is_Add or expr.is_Mul or isinstance(expr, _ENTIRE)
    return bool(is_smooth) and all(_is_entire(arg, name, variables) for arg in expr.args)


def _has_inequality(value: Any, name: Any) -> bool:
    relations = [each for each in value.atoms(Relational) if each.has(name)]
    return any(each.rel_op not in _EQUALITIES for each in relations)


def _is_single_valued(value: Any, name: Any) -> bool:
    calls = [each for each in value.atoms(sympy.Function) if each.has(name)]
    roots = [each for each in value.atoms(sympy.Pow) if each.base.has(name)]
    smooth = (*_ENTIRE, sympy.erfi, sympy.Si, sympy.Shi, sympy.Piecewise, AppliedUndef)
    return all(isinstance(c, smooth) for c in calls) and all(r.exp.is_Integer for r in roots)
