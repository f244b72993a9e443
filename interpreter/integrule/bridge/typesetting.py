"""SymPy's LaTeX, also for the functions that it lacks and for numbers too long for Python."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from integrule.functions.entry import Notation
from integrule.functions.table import function_of
from integrule.text.printing import integer_text

_LONG_BITS = 2000  # Python's limit may be set as low as 640 digits


class _Printer(LatexPrinter):  # type: ignore[misc]
    def __init__(self, own_heads: Mapping[str, str], **settings: Any) -> None:
        super().__init__(settings)
        self.own_heads = own_heads

    def _print_Function(self, expr: Any, exp: str | None = None) -> str:
        name = expr.func.__name__
        function = function_of(self.own_heads.get(name, name), len(expr.args))
        notation = function.notation if function else None
        if function is None or notation is None or hasattr(sympy, function.head):
            return str(super()._print_Function(expr, exp))
        given = dict(zip(function.parameters, map(self._print, expr.args), strict=True))
        text = _in_notation(notation, given)
        return text if exp is None else rf"\left({text}\right)^{{{exp}}}"


class _TextbookPrinter(_Printer):
    def __init__(self, own_heads: Mapping[str, str], **settings: Any) -> None:
        super().__init__(own_heads, ln_notation=True, inv_trig_style="full", **settings)

    def _print_log(self, expr: Any, exp: str | None = None) -> str:
        if not isinstance(expr.args[0], sympy.Abs):
            return str(super()._print_log(expr, exp))
        text = rf"\ln{self._print(expr.args[0])}"
        return text if exp is None else rf"\left({text}\right)^{{{exp}}}"


def _in_notation(notation: Notation, given: dict[str, str]) -> str:
    below, above, after = (
        ", ".join(given.get(slot, slot) for slot in slots)
        for slots in (notation.below, notation.above, notation.after)
    )
    symbol = notation.symbol.replace("\N{PRIME}", "'")
    text = symbol if len(symbol) == 1 else rf"\operatorname{{{symbol}}}"
    text += f"_{{{below}}}" * bool(below)
    text += (f"^{{({above})}}" if notation.is_bracketed_above else f"^{{{above}}}") * bool(above)
    return text + rf"\left({after}\right)" * bool(after)


def typeset(expression: Any, own_heads: Mapping[str, str], *, textbook: bool = False) -> str:
    printer = _TextbookPrinter if textbook else _Printer
    try:
        return str(printer(own_heads).doprint(expression))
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
    return str(printer(own_heads, symbol_names=names).doprint(shown))
