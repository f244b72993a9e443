"""Writing the SymPy objects that terms only carry, such as `Piecewise`, `Sum` and `sinc`."""

from __future__ import annotations

import ast
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NoReturn

import sympy
from sympy.core.function import AppliedUndef
from sympy.printing.mathematica import known_functions
from sympy.printing.str import StrPrinter

from integrule.bridge.conversion import Bridge
from integrule.errors import ExpressionError
from integrule.terms.arithmetic import add, mul, power
from integrule.terms.term import CONSTANT, LIST, Term, node, number, symbol
from integrule.text.names import UNDEFINED, quoted_function, quoted_symbol

_MATHEMATICA_HEADS = {
    **{name: spellings[0][1] for name, spellings in known_functions.items()},
    **{name: name for name in ("And", "Or", "Not", "Xor", "Implies", "Mod", "Sum", "Product")},
    "Equality": "Equal", "Unequality": "Unequal", "StrictLessThan": "Less",
    "LessThan": "LessEqual", "StrictGreaterThan": "Greater", "GreaterThan": "GreaterEqual",
    "ITE": "If", "Rational": "Divide", "Derivative": "D", "fibonacci": "Fibonacci",
    "Ynm": "SphericalHarmonicY", "Tuple": LIST, "TupleArg": LIST, "ExprCondPair": LIST,
}  # fmt: skip
_MATHEMATICA_ATOMS = {sympy.true: "True", sympy.false: "False", sympy.nan: "Indeterminate"}
_MATHEMATICA_ATOMS |= {sympy.zoo: "ComplexInfinity"}


class QuotingPrinter(StrPrinter):  # type: ignore[misc]
    def __init__(self, bridge: Bridge) -> None:
        super().__init__()
        self.bridge = bridge

    def _print(self, expr: Any, **options: Any) -> Any:
        if isinstance(expr, sympy.Symbol):
            return quoted_symbol(self.bridge.to_term(expr).name)
        if isinstance(expr, AppliedUndef):
            name = quoted_function(UNDEFINED + expr.name)
            return f"{name}({self.stringify(expr.args, ', ')})"
        if isinstance(expr, sympy.MatrixBase | sympy.NDimArray) and all(expr.shape):
            kind = "Matrix" if isinstance(expr, sympy.MatrixBase) else "Array"
            return f"{kind}({self._print(expr.tolist())})"
        if isinstance(expr, sympy.IndexedBase):
            return f"IndexedBase({self._print(expr.label)})"
        if isinstance(expr, sympy.Indexed):
            return f"{self._print(expr.base)}[{self.stringify(expr.indices, ', ')}]"
        return super()._print(expr, **options)


def as_text(expr: Any, bridge: Bridge) -> str:
    """Text for `sympify` that can stand as a factor or a base."""
    text = str(QuotingPrinter(bridge).doprint(expr))
    with suppress(SyntaxError):
        if isinstance(ast.parse(text, mode="eval").body, ast.Call | ast.Name | ast.Subscript):
            return text
    return f"({text})"


def mathematica_call(head: str, args: tuple[Term, ...]) -> Term:
    """A function of SymPy's under Mathematica's name. A head that SymPy lacks is left alone."""
    if head == "beta":
        return node("Beta", (args[0], args[-1]))
    if head == "DiracDelta" and len(args) == 2:
        return node(f"Derivative[{args[1].p}][DiracDelta]", args[:1])
    if head in ("Sum", "Product"):
        return node(head, (args[0], *args[:0:-1]))  # the outermost index comes first
    if head not in _MATHEMATICA_HEADS and hasattr(sympy, head):
        _refuse(head)
    return node(_MATHEMATICA_HEADS.get(head, head), args)


def in_mathematica(expr: Any, shown: Callable[[Any], Term]) -> Term:
    """The object with Mathematica's heads. `shown` does the same for an ordinary expression."""

    def inner(arg: Any) -> Term:
        if isinstance(arg, Term):
            return arg
        is_ordinary = isinstance(arg, sympy.Expr) and arg not in _MATHEMATICA_ATOMS
        return shown(arg) if is_ordinary else in_mathematica(arg, shown)

    def applied(head: str, *args: Any) -> Term:
        return node(head, tuple(map(inner, args)))

    name, args = type(expr).__name__, expr.args
    if expr in _MATHEMATICA_ATOMS:
        return symbol(_MATHEMATICA_ATOMS[expr], head=CONSTANT)
    if isinstance(expr, AppliedUndef):
        return applied(UNDEFINED + name, *args)
    if isinstance(expr, sympy.Indexed):
        return applied(UNDEFINED + expr.base.name, *expr.indices)
    if name == "Piecewise":  # Mathematica's is 0 where no case holds, and SymPy's undefined
        is_total = args[-1].cond is sympy.true
        cases, default = (args[:-1], args[-1].expr) if is_total else (args, sympy.nan)
        return applied(name, applied(LIST, *cases), default)
    if name == "Subs":
        rules = [applied("Rule", *pair) for pair in zip(args[1], args[2], strict=True)]
        return applied("ReplaceAll", args[0], applied(LIST, *rules))
    if name == "Heaviside":
        return in_mathematica(expr.rewrite(sympy.Piecewise), shown)
    if isinstance(expr, sympy.CRootOf) and expr.is_real:  # the others are numbered differently
        slot = symbol("#1", head=CONSTANT)
        terms = [mul(inner(c), power(slot, number(k))) for (k,), c in expr.poly.terms()]
        return applied("Root", applied("Function", add(*terms)), number(expr.index + 1))
    if name not in _MATHEMATICA_HEADS:
        _refuse(name)
    return mathematica_call(name, tuple(map(inner, args)))


def _refuse(name: str) -> NoReturn:
    raise ExpressionError(f"`{name}` cannot be written for Mathematica: ask for text")


def is_harmless_call(name: str, count: int) -> bool:
    """Whether `sympify` reads the call as an expression. `solve(x)` or `exec(x)` it would run."""
    known = getattr(sympy, name, None)
    if isinstance(known, sympy.FunctionClass):
        return count in known.nargs and name not in ("Function", "WildFunction")
    return isinstance(known, type) and issubclass(known, sympy.Expr)
