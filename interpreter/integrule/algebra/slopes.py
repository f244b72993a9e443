"""The derivative of a rule's result at a point, in ball arithmetic.

Sums, products and powers are differentiated on the values, so no term is built for them. An
unsolved integral has an arbitrary value and the slope that defines it.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from flint import acb

from integrule.algebra.differentiation import derivative
from integrule.algebra.vocabulary import NotApplicable
from integrule.numerics.balls import UNKNOWN, Evaluator, arbitrary_number, generic_value
from integrule.numerics.precision import precision
from integrule.terms.term import ADD, MUL, POW, SYMBOL, E, Term, X
from integrule.terms.traversal import swap_variable

_BITS = 128
_SLACK = 1e-20  # for the few values that are not rigorous
_SHARP = 1e-8
# A point of each sign is tried, and the later ones stand in where a value cannot be had.
_POINTS = ((0.8317, 0.2713, 3.119), (-1.3709, -0.4127))
_ZERO, _ONE = acb(0), acb(1)


def is_shown_to_differ(candidate: Term, slope: Term, integrals: Collection[str]) -> bool:
    """Whether the derivative of `candidate` is not `slope` at some sample.

    `integrals` are the heads whose derivative is their first argument.
    """
    constants: dict[Term, Any] = {}
    with precision(_BITS):
        for points in _POINTS:
            for x in points:
                point = _Slopes({X: acb(x)}, integrals, constants)
                found, wanted = point.slope(candidate), point.value(slope)
                error, size = found - wanted, abs(found) + abs(wanted)
                if abs(error) > _SLACK * size:
                    return True
                if error.is_finite() and error.rad() < _SHARP * size:
                    break
    return False


class _Slopes(Evaluator):
    def __init__(
        self, point: Mapping[Term, Any], integrals: Collection[str], constants: dict[Term, Any]
    ) -> None:
        super().__init__(point)
        self.integrals, self.constants = integrals, constants
        self.slopes: dict[Term, Any] = {X: _ONE}

    def symbol(self, term: Term) -> Any:
        return generic_value(term)

    def compute(self, term: Term) -> Any:
        if not term.has_x and term in self.constants:
            return self.constants[term]
        if term.head in self.integrals:
            return acb(arbitrary_number(str(term.size)))
        if term.head == "Subst":
            inner, body = self.within(term)
            return inner.value(body)
        value = super().compute(term)
        if not term.has_x:
            self.constants[term] = value
        return value

    def function(self, head: str, args: list[Any]) -> Any:
        """What cannot be evaluated, like `g(a)`, is as good as a name."""
        value = super().function(head, args)
        if value.is_finite() or not all(isinstance(arg, acb) and arg.is_finite() for arg in args):
            return value
        return acb(arbitrary_number(head + "".join(arg.str(8, radius=False) for arg in args)))

    def within(self, substitution: Term) -> tuple[_Slopes, Term]:
        """The point and the body of a `Subst`, with its variable as x."""
        body, variable, value = substitution.args
        point = {variable: self.value(X), X: self.value(value)}
        constants = self.constants if variable is X else {}
        return _Slopes(point, self.integrals, constants), swap_variable(body, variable)

    def slope(self, term: Term) -> Any:
        if not term.has_x:
            return _ZERO
        found = self.slopes.get(term)
        if found is None:
            found = self.slopes[term] = self.differentiate(term)
        return found

    def differentiate(self, term: Term) -> Any:
        if term.head == ADD:
            return sum(map(self.slope, term.args), _ZERO)
        if term.head == MUL:
            return self.product_slope(term.args)
        if term.head == POW:
            return self.power_slope(term, *term.args)
        if term.head in self.integrals:
            return self.value(term.args[0]) if term.args[1:] == (X,) else UNKNOWN
        if term.head == "Subst" and term.args[1].head == SYMBOL:
            inner, body = self.within(term)
            is_closed = term.args[1] is X or not term.args[0].has_x
            return inner.slope(body) * self.slope(term.args[2]) if is_closed else UNKNOWN
        try:
            return self.value(derivative(term))
        except (NotApplicable, ZeroDivisionError):
            return UNKNOWN

    def product_slope(self, factors: tuple[Term, ...]) -> Any:
        value, slope = _ONE, _ZERO
        for factor in factors:
            height = self.value(factor)
            slope = slope * height + value * self.slope(factor) if factor.has_x else slope * height
            value *= height
        return slope

    def power_slope(self, term: Term, base: Term, exponent: Term) -> Any:
        if base is E:
            return self.value(term) * self.slope(exponent)
        rate = self.value(exponent) * self.slope(base) / self.value(base)
        if exponent.has_x:
            rate += self.value(base).log() * self.slope(exponent)
        return self.value(term) * rate
