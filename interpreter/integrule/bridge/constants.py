"""What SymPy knows of a constant that terms cannot evaluate, as far as that is quick to ask."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.matrices.expressions.matexpr import MatrixElement

from integrule.terms.term import Term, number

_DIGITS = 130
_LARGEST_ARGUMENT, _LARGEST_DEGREE = 100, 12
_FACTS = ("real", "positive", "negative", "nonnegative", "nonpositive", "integer", "imaginary")
_NAMED = (AppliedUndef, sympy.Indexed, MatrixElement, sympy.Derivative, sympy.Subs)
_REAL = (sympy.KroneckerDelta, sympy.LeviCivita, sympy.DiracDelta)


def facts_of(expr: Any) -> frozenset[str]:
    """A name such as `g(1)`, `c[k]` or a unit is real by the convention for a plain symbol."""
    if isinstance(expr, _REAL):
        return frozenset({"real"})
    if not (isinstance(expr, _NAMED) or (expr.is_Atom and not expr.is_number)):
        return frozenset({"complex"})
    if facts := frozenset(fact for fact in _FACTS if getattr(expr, f"is_{fact}")):
        return facts
    is_complex = expr.is_complex or expr.has(sympy.I)
    is_complex = is_complex or any(s.is_complex and not s.is_real for s in expr.free_symbols)
    return frozenset({"complex"} if is_complex else ())


def parts_of(expr: Any) -> tuple[Term, Term] | None:
    """The real and the imaginary part of a number, as long fractions."""
    with suppress(ArithmeticError, ValueError, TypeError, NotImplementedError):
        if isinstance(expr, sympy.CRootOf) and expr.poly.degree() <= _LARGEST_DEGREE:
            value = expr.eval_approx(_DIGITS)
        elif expr.is_NumberSymbol or (expr.is_Function and all(map(_is_small, expr.args))):
            value = expr.evalf(_DIGITS)
        else:
            return None
        real, imaginary = (sympy.Rational(part) for part in value.as_real_imag())
        return number(real.p, real.q), number(imaginary.p, imaginary.q)
    return None


def _is_small(arg: Any) -> bool:
    if isinstance(arg, sympy.Tuple):
        return all(map(_is_small, arg))
    is_plain = arg.is_Rational or arg.is_Float or arg.is_NumberSymbol
    return bool(is_plain and abs(float(arg)) <= _LARGEST_ARGUMENT)
