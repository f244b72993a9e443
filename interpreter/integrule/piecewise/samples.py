"""Terms with steps at one sample of their symbols."""

from __future__ import annotations

from integrule.numerics.values import NoValue, Point
from integrule.piecewise.steps import resolved
from integrule.terms.functions import call
from integrule.terms.term import Term


class _AtPoint:
    def __init__(self, point: Point) -> None:
        self.point = point

    def sign(self, term: Term) -> int:
        value = self.point.value(term)
        if value.imag:
            raise NoValue
        return int(value > 0) - int(value < 0)

    def floor(self, term: Term) -> Term:
        return call("floor", term)


def value_at(term: Term, point: Point) -> Term:
    """The formula that a constant has at the point, which `Point.value` can evaluate."""
    return resolved(term, _AtPoint(point))
