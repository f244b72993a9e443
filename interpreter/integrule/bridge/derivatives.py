"""SymPy's derivatives of undefined functions, to orders and back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import sympy
from sympy.core.function import AppliedUndef


def orders_of(derivative: Any) -> list[Any] | None:
    """The order in each place of the function, or None if SymPy could still work it out."""
    call = derivative.expr
    if not isinstance(call, AppliedUndef):
        return None
    orders = [sympy.S.Zero] * len(call.args)
    for variable, count in derivative.variable_count:
        if not _stands_alone(variable, call):
            return None
        orders[call.args.index(variable)] += count
    return orders


def _stands_alone(variable: Any, call: Any) -> bool:
    """`f(t)` counts as independent of its derivatives, as it does in a Lagrangian."""
    others = [arg for arg in call.args if getattr(arg, "expr", None) != variable]
    return variable in call.args and sum(arg.has(variable) for arg in others) == 1


def derivative_of(call: Any, orders: Sequence[Any]) -> Any:
    """As SymPy's chain rule writes it: with a `Subs` where an argument is no variable."""
    places, points = list(call.args), {}
    for index, (argument, order) in enumerate(zip(call.args, orders, strict=True)):
        if order != 0 and not (argument._diff_wrt and _stands_alone(argument, call)):
            places[index] = sympy.Dummy(f"xi_{index + 1}")
            points[places[index]] = argument
    counts = [pair for pair in zip(places, orders, strict=True) if pair[1] != 0]
    found = sympy.Derivative(call.func(*places), *counts).canonical
    return sympy.Subs(found, tuple(points), tuple(points.values())) if points else found
