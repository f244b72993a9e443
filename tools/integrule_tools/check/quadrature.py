"""The value of a term whose operators are declared to be definite integrals.

A point at which an integral diverges, or at which the quadrature does not settle, gives none.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from math import inf, isinf
from typing import Any

import mpmath
from flint import acb

from integrule.book.declarations import Json
from integrule.numerics.balls import Evaluator
from integrule.terms.term import INFINITY, Term, X
from integrule.terms.traversal import subterms
from integrule.text.reading import build
from integrule.text.syntax import parse_formula
from integrule_tools.verification import NotEvaluable, Point, meaning

TOLERANCE = 1e-5
_SETTLED = 1e-9
_KINKS = ("Heaviside", "Abs", "sign")
_NEAR, _FAR = (1e-17, 3e-18), (61.3, 97.1, 413.7)

_context = mpmath.mp.clone()
_context.prec = 50


def value_by_quadrature(term: Term, point: Point, operators: Mapping[str, Json]) -> complex | None:
    """The value, which may be infinite or undefined; None if an integral in it cannot be had."""
    try:
        return complex(_Integrator({k: acb(v) for k, v in point.items()}, operators).value(term))
    except NotEvaluable:
        return None


class _Integrator(Evaluator):
    def __init__(self, point: dict[Term, Any], operators: Mapping[str, Json]) -> None:
        super().__init__(point)
        self.point, self.operators = point, operators

    def compute(self, term: Term) -> Any:
        if term.head == "Subst":
            point = {**self.point, term.args[1]: self.value(term.args[2])}
            return _Integrator(point, self.operators).value(term.args[0])
        if term.head not in self.operators:
            return super().compute(term)
        if (value := meaning(term, self.operators, "value")) is not None:
            return self.value(value)
        if (integrand := meaning(term, self.operators, "integral")) is None:
            raise NotEvaluable
        operator = self.operators[term.head]
        names = dict(zip(operator["arguments"], term.args, strict=True))
        ends = [self._end(build(parse_formula(text), names)) for text in operator["limits"]]
        return acb(self._integral(integrand, *ends))

    def _end(self, term: Term) -> float:
        if INFINITY in (term, *term.args):
            return inf if term is INFINITY else -inf
        value = complex(self.value(term))
        if value.imag or not abs(value) < inf:
            raise NotEvaluable
        return value.real

    def _at(self, term: Term, x: float) -> complex:
        return complex(_Integrator({**self.point, X: acb(x)}, self.operators).value(term))

    def _integral(self, integrand: Term, low: float, high: float) -> complex:
        if low > high:
            return -self._integral(integrand, high, low)

        def f(x: Any) -> complex:
            height = self._at(integrand, float(x))
            if abs(height) < inf:
                return height
            if abs(x) > _FAR[-1]:  # an overflow on the way to a value that was seen to vanish
                return 0
            raise NotEvaluable

        neglected = max(*_beyond(f, low, 1), *_beyond(f, high, -1))
        if neglected > TOLERANCE:
            raise NotEvaluable
        inner = sorted({x for x in (0, 1, *self._kinks(integrand)) if low < x < high})
        ends = [low, *inner, high]
        # mpmath's estimate of the error means something only for a value near 1.
        scale = abs(complex(_context.quad(f, ends, maxdegree=1))) or 1
        total, error = _context.quad(lambda x: f(x) / scale, ends, error=True, maxdegree=5)
        if not max(error, neglected / scale / 100) <= _SETTLED * min(abs(total), 100):
            raise NotEvaluable
        return scale * complex(total)

    def _kinks(self, integrand: Term) -> Iterator[float]:
        """Where a step has its edge, if its argument is linear."""
        for part in subterms(integrand, only_with_x=True):
            if part.head in _KINKS:
                at_0, at_1 = (self._at(part.args[0], x).real for x in (0, 1))
                if at_0 != at_1:
                    yield at_0 / (at_0 - at_1)


def _beyond(f: Callable[[float], complex], end: float, inward: int) -> list[float]:
    """Estimates of what lies between the last node of the quadrature and this end."""
    if isinf(end):
        return [abs(x * f(-inward * x)) for x in _FAR]
    return [abs(h * f(end + inward * h)) for h in _NEAR]
