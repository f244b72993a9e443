"""SymPy's LaTeX, also for numbers with more digits than Python agrees to print."""

from __future__ import annotations

from typing import Any

import sympy

from integrule.text.printing import integer_text

_LONG_BITS = 2000  # Python's limit may be set as low as 640 digits


def typeset(expression: Any) -> str:
    try:
        return str(sympy.latex(expression))
    except ValueError:
        names: dict[Any, str] = {}

    def stand_in(integer: int) -> Any:
        if integer.bit_length() < _LONG_BITS:
            return sympy.Integer(integer)
        name = sympy.Dummy("0")  # which sorts before the other factors
        names[name] = integer_text(abs(integer))
        return name if integer > 0 else -name

    numbers = {n: stand_in(n.p) / stand_in(n.q) for n in expression.atoms(sympy.Rational)}
    with sympy.evaluate(False):
        shown = expression.xreplace({old: new for old, new in numbers.items() if old != new})
    return str(sympy.latex(shown, symbol_names=names))
