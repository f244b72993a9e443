"""The integral of an object, put together from those of its plain parts, which the book gives."""

from __future__ import annotations

from functools import reduce
from operator import add
from typing import Any

import sympy

from integrule.objects.kinds import is_compound, is_deferred, is_vector
from integrule.objects.noncommuting import scalars_and_words
from integrule.objects.orders import of_order
from integrule.objects.parts import Inseparable, Integrate, Part, Ranges, combined
from integrule.objects.sums import of_sum
from integrule.objects.unevaluated import written_out

_MOST_ENTRIES = 400  # of a matrix expression that is written out


def has_series(expr: Any, ranges: Ranges) -> bool:
    sums = expr.atoms(sympy.Sum)
    return bool(expr.has(sympy.Order)) or any(map(ranges.vary, sums))


def unevaluated(expr: Any, ranges: Ranges, sign: int) -> Any:
    """SymPy's constructor would refuse some objects, and take others apart."""
    if isinstance(expr, sympy.Eq):
        return sympy.Eq(*[unevaluated(side, ranges, sign) for side in expr.args], evaluate=False)
    expr = sympy.sympify(expr, strict=True)
    if sign < 0:
        expr = sympy.MatMul(-1, expr) if isinstance(expr, sympy.MatrixExpr) else -expr
    made = sympy.Basic.__new__(sympy.Integral, expr, *[sympy.Tuple(*each) for each in ranges])
    made.is_commutative = not is_compound(expr)
    return made


class Linearity:
    """`plain` gives `sign` times a plain integral. `left` has the objects that stayed whole."""

    def __init__(self, plain: Integrate, sign: int) -> None:
        self.plain, self.sign = plain, sign
        self.left: list[Any] = []

    def integral(self, expr: Any, ranges: Ranges) -> Part:
        if isinstance(expr, sympy.MatrixBase | sympy.NDimArray):
            return self._of_entries(expr, ranges)
        if isinstance(expr, sympy.Eq | sympy.Quaternion):
            parts = [self.integral(arg, ranges) for arg in expr.args]
            options = {"evaluate": False} if isinstance(expr, sympy.Eq) else {}
            return combined(parts, lambda *args: expr.func(*args, **options))
        if is_vector(expr):
            pairs = [(scalar, unit) for unit, scalar in expr.components.items()]
            return self._of_words(pairs, ranges) if pairs else Part(expr)
        expr = written_out(expr.as_expr() if isinstance(expr, sympy.Poly) else expr, ranges)
        if isinstance(expr, sympy.MatrixBase):
            return self._of_entries(expr, ranges)
        if expr.is_Matrix:
            return self._of_matrix_expression(expr, ranges)
        if expr.is_commutative is not False and not has_series(expr, ranges):
            return self.plain(expr, ranges)
        if expr.is_Piecewise and not any(ranges.vary(when) for _, when in expr.args):
            return self._of_cases(expr, ranges)
        return self._of_terms(expr, ranges)

    def _of_cases(self, expr: Any, ranges: Ranges) -> Part:
        parts = [self.integral(value, ranges) for value, _ in expr.args]
        conditions = [when for _, when in expr.args]
        return combined(parts, lambda *each: sympy.Piecewise(*zip(each, conditions, strict=True)))

    def _unevaluated(self, expr: Any, ranges: Ranges) -> Part:
        self.left.append(unevaluated(expr, ranges, self.sign))
        return Part(self.left[-1])

    def _of_entries(self, array: Any, ranges: Ranges) -> Part:
        parts: dict[Any, Part] = {}

        def value(entry: Any) -> Any:
            if entry not in parts:
                parts[entry] = self.integral(sympy.sympify(entry, strict=True), ranges)
            return parts[entry].value

        whole = array.applyfunc(value)
        return combined(list(parts.values()), lambda *_: whole)

    def _of_words(self, pairs: list[tuple[Any, Any]], ranges: Ranges) -> Part:
        parts = [self.integral(scalar, ranges) for scalar, _ in pairs]

        def total(*values: Any) -> Any:
            masks = {value: sympy.Dummy() for value in values if is_deferred(value)}
            terms = [masks.get(v, v) * word for v, (_, word) in zip(values, pairs, strict=True)]
            return reduce(add, terms).xreplace({mask: value for value, mask in masks.items()})

        return combined(parts, total)

    def _of_matrix_expression(self, expr: Any, ranges: Ranges) -> Part:
        if is_deferred(expr):
            return self._unevaluated(expr, ranges)
        try:
            found = self._of_words(scalars_and_words(expr, ranges), ranges)
        except Inseparable:
            count = sympy.Mul(*expr.shape)
            if count.is_Integer and count <= _MOST_ENTRIES:
                return self._of_entries(expr.as_explicit(), ranges)
            return self._unevaluated(expr, ranges)
        # SymPy would set about an integral in a product of matrices even to print it.
        return self._unevaluated(expr, ranges) if found.value.has(sympy.Integral) else found

    def _of_terms(self, expr: Any, ranges: Ranges) -> Part:
        """The plain terms stay together: they may have an integral only as a whole."""
        plain, words, parts = [], [], []
        for term in _spread(expr, ranges):
            try:
                if isinstance(term, sympy.Order):
                    parts.append(of_order(term, ranges, self.plain))
                elif has_series(term, ranges):
                    parts.append(of_sum(*_beside_sum(term, ranges), ranges, self.integral))
                elif term.is_commutative is False:
                    scalars_and_words(term, ranges)
                    words.append(term)
                else:
                    plain.append(term)
            except Inseparable:
                parts.append(self._unevaluated(term, ranges))
        if plain:
            parts.insert(0, self.plain(sympy.Add(*plain), ranges))
        if words:
            parts.append(self._of_words(scalars_and_words(sympy.Add(*words), ranges), ranges))
        return combined(parts)


def _spread(expr: Any, ranges: Ranges) -> list[Any]:
    """Its terms, with a factor multiplied out if a series is a term of that."""
    if expr.is_Add:
        return [term for arg in expr.args for term in _spread(arg, ranges)]
    for index, factor in enumerate(expr.args if expr.is_Mul else ()):
        if factor.is_Add and has_series(factor, ranges):
            before, after = expr.args[:index], expr.args[index + 1 :]
            products = [sympy.Mul(*before, term, *after) for term in factor.args]
            return [term for product in products for term in _spread(product, ranges)]
    if expr.is_Mul and expr.is_commutative is not False:
        orders = [factor for factor in expr.args if isinstance(factor, sympy.Order)]
        if len(orders) == 1 and (expr / orders[0]).is_polynomial(*orders[0].variables):
            rest = sympy.Mul(*[factor for factor in expr.args if factor is not orders[0]])
            return [sympy.Order(rest * orders[0].expr, *orders[0].args[1:])]
    return [expr]


def _beside_sum(term: Any, ranges: Ranges) -> tuple[Any, Any]:
    """The other factors, and a `Sum` that is a factor."""
    factors = list(sympy.Mul.make_args(term))
    for index, factor in enumerate(factors if term.is_commutative else ()):
        base, count = factor.as_base_exp()
        if isinstance(base, sympy.Sum) and count.is_Integer and count > 0 and ranges.vary(base):
            factors[index] = base ** (count - 1)
            return sympy.Mul(*factors), base
    raise Inseparable
