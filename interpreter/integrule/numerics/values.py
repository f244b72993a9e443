"""Values of terms to many digits, on SymPy's principal branches, as mpmath's numbers.

The evaluator is the one for balls, made to give exact midpoints. What rounding leaves of a
cancellation is taken as zero. So a value that is real is exactly real, and lies on the principal
side of a branch cut.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from flint import acb, arb
from mpmath.libmp import dps_to_prec

from integrule.functions.entry import OWN, Function
from integrule.functions.table import NAMES, function_of
from integrule.numerics.balls import UNKNOWN, Evaluator
from integrule.numerics.context import NOISE_BITS, context
from integrule.numerics.point_functions import accurately, as_mpmath, cleaned, point_value
from integrule.numerics.precision import precision
from integrule.terms.clock import check_deadline
from integrule.terms.functions import CIRCULAR, TRIGONOMETRIC
from integrule.terms.term import ADD, LIST, MUL, POW, E, Term, X

DIGITS = 50
_LARGEST_EXPONENT = arb(2) ** 4000  # a larger one is too costly to reduce
_LOGARITHM_OF_NOTHING = -(arb(2) ** 100)


class NoValue(Exception):
    """The term is infinite there, or has a part that cannot be evaluated."""


def is_known_function(head: str) -> bool:
    return head in NAMES or OWN in head or head in (ADD, MUL, POW, LIST, "RootSum")


class Point:
    """Values for symbols, which are terms themselves, so that any precision can be had."""

    def __init__(self, symbols: Mapping[Term, Term], digits: int = DIGITS) -> None:
        self.symbols, self.digits, self.bits = symbols, digits, dps_to_prec(digits)
        self._mp = context()
        self._midpoints = Midpoints({}, symbols)
        self._finer: dict[int, Point] = {}

    def to(self, digits: int) -> Point:
        """The same point at another precision."""
        if digits not in self._finer:
            self._finer[digits] = Point(self.symbols, digits)
        return self._finer[digits]

    def value(self, term: Term, x: Any = None) -> Any:
        """The finite value, with the number `x` for `X`."""
        check_deadline()
        with precision(self.bits):
            self._midpoints.moving = {} if x is None else {X: acb(self._mp.convert(x))}
            return as_mpmath(self._midpoints.value(term))

    def value_by(self, function: Function, args: Sequence[Term]) -> Any:
        """The value that an entry gives, which need not be the table's."""
        with precision(self.bits):
            value = point_value(function, list(map(self._midpoints.value, args)), self._midpoints)
        if not value.is_finite():
            raise NoValue
        return as_mpmath(value)


class Midpoints(Evaluator):
    """Each value is an exact number, or raises `NoValue`. Those without x are kept when x moves."""

    def __init__(self, point: Mapping[Term, Any], symbols: Mapping[Term, Term]) -> None:
        super().__init__(point)
        self.symbols, self.moving = symbols, dict(point)
        self._roots: dict[Term, list[Any]] = {}

    def at(self, point: Mapping[Term, Any]) -> Midpoints:
        return Midpoints(point, self.symbols)

    def value(self, term: Term) -> Any:
        known = self.moving if term.has_x else self.values
        found = known.get(term)
        if found is None:
            found = self.compute(term)
            if term.head != LIST:
                if not found.is_finite():
                    raise NoValue
                found = found.mid()
                if not found.imag.is_zero():
                    found = cleaned(found, found.abs_upper())
            known[term] = found
        return found

    def symbol(self, term: Term) -> Any:
        return self.value(self.symbols[term]) if term in self.symbols else UNKNOWN

    def total(self, parts: list[Any]) -> Any:
        return cleaned(super().total(parts), max(map(acb.abs_upper, parts)))

    def roots(self, polynomial: Term, variable: Term, names: Mapping[Term, Any]) -> list[Any]:
        if polynomial not in self._roots or polynomial.has_x:
            found = super().roots(polynomial, variable, names)
            self._roots[polynomial] = [cleaned(root.mid(), root.abs_upper()) for root in found]
        return self._roots[polynomial]

    def power(self, base: Term, exponent: Term) -> Any:
        if LIST in (base.head, exponent.head) or (exponent.q in (1, 2) and abs(exponent.p) < 100):
            return super().power(base, exponent)
        z, w = self.value(base), self.value(exponent)
        if z.is_zero():
            return z if w.real > 0 else acb(1) if w.is_zero() else UNKNOWN
        if (w if base is E else w * z.log()).real < _LOGARITHM_OF_NOTHING:
            return acb(0)
        if w.abs_upper() > _LARGEST_EXPONENT:
            return UNKNOWN
        return accurately(w.exp if base is E else lambda: z**w)

    def function(self, head: str, args: list[Any]) -> Any:
        check_deadline()
        known = function_of(head, len(args))
        if known is None:
            return UNKNOWN
        is_on_axis = (
            head in TRIGONOMETRIC and (args[0].imag if head in CIRCULAR else args[0].real).is_zero()
        )
        if head not in CIRCULAR and not is_on_axis:
            return point_value(known, list(map(_snapped, args)), self)
        value, size = point_value(known, args, self), args[0].abs_upper()
        if size >= 1 and is_on_axis and cleaned(acb(1), value.abs_upper()).is_zero():
            return UNKNOWN  # a pole
        return cleaned(value, min(size, arb(2**NOISE_BITS)))


def _snapped(value: Any) -> Any:
    """Branch points and steps lie at integers, where rounding must not pick a side."""
    if isinstance(value, list) or not value.imag.is_zero():
        return value
    size = value.abs_upper()
    if not 0.5 < size < 2**NOISE_BITS:
        return value
    nearest = acb(round(float(value.real)))
    return nearest if cleaned(value - nearest, size).is_zero() else value
