"""The remainder `O(x^n)` of a series: its integral is of the order of the integral of `x^n`."""

from __future__ import annotations

from typing import Any

import sympy

from integrule.objects.parts import Inseparable, Integrate, Part, Ranges


def of_order(order: Any, ranges: Ranges, integrate: Integrate) -> Part:
    """A definite integral must start at the point of expansion, and end at a symbol."""
    for variable, *ends in ranges:
        points = dict(zip(order.variables, order.point, strict=True))
        if variable not in points:
            scale = integrate(order.expr, Ranges([(variable, *ends)]))
            if scale.provisos or scale.value.has(sympy.Integral):
                raise Inseparable
            order = sympy.Order(scale.value, *points.items())
            continue
        point = points.pop(variable)
        end = ends[-1] if ends else variable
        if not end.is_Symbol or end in points or ends[:-1] not in ([], [point]):
            raise Inseparable
        bound = _bound(order.expr, variable, point, len(ends) == 2, integrate)
        order = sympy.Order(bound.subs(variable, end), (end, point), *points.items())
    return Part(order)


def _bound(size: Any, variable: Any, point: Any, is_definite: bool, integrate: Integrate) -> Any:
    shift = 0 if point.is_infinite else point
    scale, power = size.subs(variable, variable + shift).as_independent(variable, as_Add=False)
    factors = [factor.as_base_exp() for factor in sympy.Mul.make_args(power) if factor != 1]
    if any(base not in (variable, sympy.log(variable)) or not n.is_number for base, n in factors):
        raise Inseparable
    excess = (dict(factors).get(variable, 0) + 1) * (-1 if point.is_infinite else 1)
    found = integrate(power, Ranges([(variable,)])).value
    if (is_definite and excess <= 0) or found.has(sympy.Integral):
        raise Inseparable
    return scale * found.subs(variable, variable - shift)
