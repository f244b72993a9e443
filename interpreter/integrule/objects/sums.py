"""A `Sum` with symbolic limits, term by term. No proviso is left on its index."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import sympy

from integrule.errors import ExpressionError
from integrule.objects.parts import Inseparable, Integrate, Part, Ranges, combined


def of_sum(beside: Any, total: Any, ranges: Ranges, integrate: Integrate) -> Part:
    """The integral of `beside*total`."""
    *inner, (index, lower, upper) = total.limits
    is_by_entry = any(not isinstance(each, sympy.Symbol) for each in ranges.variables)
    if ranges.vary(sympy.Tuple(lower, upper)) or is_by_entry:
        raise Inseparable
    name = _integer_like(index, lower)
    term = sympy.Sum(total.function, *inner) if inner else total.function
    term = beside * term.subs(index, name)
    is_finite = not (lower.is_infinite or upper.is_infinite)
    if not (is_finite or _is_power_series(term, name, ranges) or _keeps_sign(term, ranges)):
        raise Inseparable
    limits = (name, lower, upper)
    found = _for_every_index(term, limits, ranges, integrate)
    value = _summed(found.value, limits)
    back = {} if sympy.Tuple(beside, *ranges).has(index) else {name: index}
    return Part(value.xreplace(back), [each.xreplace(back) for each in found.provisos])


def _summed(term: Any, limits: tuple[Any, ...]) -> Any:
    """A term at 0 that is a case of its own stands before the sum."""
    index, lower, upper = limits
    if lower == 0 and term.has(sympy.Piecewise):
        later = _integer_like(index, sympy.S.One)
        if not (others := term.subs(index, later)).has(sympy.Piecewise):
            rest = sympy.Sum(others.xreplace({later: index}), (index, 1, upper))
            return term.subs(index, 0) + (rest if others != 0 else 0)
    return sympy.Sum(term, limits)


def _integer_like(index: Any, lower: Any) -> Any:
    facts = {fact: True for fact in ("positive", "nonnegative") if getattr(lower, f"is_{fact}")}
    is_whole = lower.is_integer is not False or lower.is_infinite
    return sympy.Dummy(index.name, **facts, **{"integer" if is_whole else "real": True})


def _is_power_series(term: Any, index: Any, ranges: Ranges) -> bool:
    """Its antiderivative converges wherever it does."""
    if len(ranges) > 1 or len(ranges[0]) > 1:
        return False
    [variable] = ranges.variables
    powers = [factor.as_base_exp() for factor in sympy.Mul.make_args(term) if factor.has(variable)]
    bases = {base for base, _ in powers}
    if len(bases) != 1 or any(_root(exponent, index) is None for _, exponent in powers[-1:]):
        return False
    [base] = bases
    is_fixed = not base.has(index) and not any(exponent.has(variable) for _, exponent in powers)
    return is_fixed and _root(base, variable) is not None


def _keeps_sign(term: Any, ranges: Ranges) -> bool:
    """Then a definite integral may be taken term by term, by Tonelli's theorem."""
    inside = {}
    for variable, *ends in ranges:
        if len(ends) < 2 or not all(end.is_extended_real for end in ends):
            return False
        is_positive = all(end.is_extended_nonnegative for end in ends)
        inside[variable] = sympy.Dummy(**{"positive" if is_positive else "real": True})
    term = term.xreplace(inside)
    return bool(term.is_nonnegative or term.is_nonpositive)


def _root(expr: Any, name: Any) -> Any:
    """Where a linear expression is zero, or None if it is not linear."""
    slope = expr.diff(name) if expr.is_polynomial(name) else name
    return None if slope.has(name) or slope == 0 else -expr.subs(name, 0) / slope


def _diverges(value: Any) -> bool:
    """The terms may diverge where their sum does not."""
    values = [piece for each in value.atoms(sympy.Piecewise) for piece, _ in each.args]
    return any(each in (sympy.oo, -sympy.oo) for each in (value, *values))


def _for_every_index(
    term: Any, limits: tuple[Any, ...], ranges: Ranges, integrate: Integrate
) -> Part:
    index, lower, upper = limits
    generic = integrate(term, ranges)
    if generic.value.has(sympy.Integral, sympy.nan) or _diverges(generic.value):
        raise Inseparable
    provisos, cases = [], {}
    for proviso in generic.provisos:
        gap = proviso.lhs - proviso.rhs
        root = _root(gap, index)
        if not proviso.has(index):
            provisos.append(proviso)
        elif not isinstance(proviso, sympy.Ne):
            if root is None or lower.is_infinite or upper.is_infinite:
                raise Inseparable
            provisos += [proviso.subs(index, end) for end in (lower, upper)]
        elif root is None or root.is_integer is None:
            provisos.append(sympy.Ne(sympy.Product(gap, limits), 0, evaluate=False))
        elif not ((root - lower).is_negative or (root - upper).is_positive or not root.is_integer):
            with suppress(ExpressionError):  # the term itself has no value there
                cases[root] = integrate(term.subs(index, root), ranges)
    if sympy.false in provisos:
        raise Inseparable

    def chosen(otherwise: Any, *special: Any) -> Any:
        conditions = [sympy.Eq(index, root) for root in cases]
        return sympy.Piecewise(*zip(special, conditions, strict=True), (otherwise, True))

    rest = Part(generic.value, [each for each in provisos if each is not sympy.true])
    return combined([rest, *cases.values()], chosen)
