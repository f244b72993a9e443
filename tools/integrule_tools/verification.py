"""Test an identity at a point, by central differences in high precision.

An unsolved integral is modelled near the point by an arbitrary value and the slope that defines
it. So are elliptic integrals, and the hypergeometric functions that are integrals: the identity
must then hold whatever constant they carry, and none of them has to be evaluated.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from math import prod
from typing import Any

import flint
from flint import acb, arb
from mpmath.functions.functions import SpecialFunctions

from integrule.algebra.differentiation import derivative as slope_of
from integrule.algebra.vocabulary import NotApplicable
from integrule.book.declarations import Json
from integrule.functions.entry import Function, plain_name
from integrule.functions.table import function_of
from integrule.numerics.ball_limits import is_within_reach
from integrule.numerics.balls import UNKNOWN, Evaluator, arbitrary_number
from integrule.numerics.context import context
from integrule.numerics.library_calls import by_arb
from integrule.numerics.point_functions import mpmath_value, point_value
from integrule.numerics.precision import precision
from integrule.terms.derivatives import NTH_DERIVATIVE, call_and_orders, is_derivative
from integrule.terms.term import ADD, LIST, MUL, POW, E, Term, X, head_bit
from integrule.terms.traversal import subterms
from integrule.text.reading import build
from integrule.text.syntax import parse_formula

Point = Mapping[Term, complex]

_PRECISIONS = (192, 640, 2000)  # the last is for terms like exp(150) that cancel
_MOST_QUADRATURE_BITS, _MOST_MPMATH_BITS = _PRECISIONS[:2]
_MOST_LOST_BITS = 20_000
_TOLERANCE = 1e-12
_EXACT = "exact"  # among the models, it says that `hyper` has none
# A rule may use a function of mpmath's by its name, without declaring it.
_MPMATH_FUNCTIONS = {*SpecialFunctions.defined_functions} - {"laguerre"}


class NotEvaluable(Exception):
    """No value could be computed at this point, which says nothing about the identity."""


class _TooManyBits(NotEvaluable):
    """A function without a routine in Arb cannot follow the precision any further."""


def unknown_functions(term: Term, operators: Mapping[str, Json]) -> set[str]:
    """The heads for which a made-up function stands in."""
    calls = [part for part in subterms(term) if part.args]
    entries = [(part.head, function_of(part.head, len(part.args))) for part in calls]
    heads = {head for head, entry in entries if not (entry and entry.sources)}
    heads -= {ADD, MUL, POW, LIST, "Subst", "RootSum", "Lambda", NTH_DERIVATIVE}
    return set(map(plain_name, heads - _MPMATH_FUNCTIONS - operators.keys()))


def meaning(goal: Term, operators: Mapping[str, Json], key: str) -> Term | None:
    """The `derivative` or the `value` that the book declares for an operator's term."""
    operator = operators.get(goal.head, {})
    if key not in operator:
        return None
    return build(
        parse_formula(operator[key]), dict(zip(operator["arguments"], goal.args, strict=True))
    )


def value_at(term: Term, point: Point, operators: Mapping[str, Json]) -> complex | None:
    """The value, if it is finite."""
    with precision(_PRECISIONS[0]):
        try:
            value = _Sample(_exact(point), operators, {}).value(term)
        except NotEvaluable:
            return None
        return complex(value) if value.is_finite() and abs(value) < 1e200 else None


def agrees(
    candidate: Term, wanted: Term, point: Point, operators: Mapping[str, Json], *, derivative: bool
) -> bool | None:
    """Whether the candidate, or its derivative, equals `wanted`; None if that cannot be told."""
    for bits in _precisions(wanted, point, operators):
        with precision(bits):
            try:
                verdict = _agrees(candidate, wanted, _exact(point), operators, derivative)
            except _TooManyBits:
                break  # the miss at the last precision stands
            except NotEvaluable:
                return None
        if verdict is not False:
            return verdict
    return False


def _precisions(wanted: Term, point: Point, operators: Mapping[str, Json]) -> Iterator[int]:
    """A huge part, as in `exp(-x^2)*erfi(x)` at 60, can cancel more bits than the usual ones."""
    yield from _PRECISIONS
    values: list[Any] = []
    parts = [part for part in subterms(wanted, only_with_x=True) if part.head != LIST]
    with precision(_PRECISIONS[0]), suppress(NotEvaluable):
        sample = _Sample(_exact(point), operators, {})
        values = [sample.value(part) for part in parts]
    heights = [abs(value).mid().man_exp() for value in values if value.is_finite()]
    lost = max([0, *[int(exponent) + mantissa.bit_length() for mantissa, exponent in heights]])
    if _PRECISIONS[0] < lost < _MOST_LOST_BITS:
        yield _PRECISIONS[-1] + 3 * lost


def _exact(point: Point) -> dict[Term, Any]:
    return {name: acb(value) for name, value in point.items()}


def _agrees(
    candidate: Term, wanted: Term, point: dict[Term, Any], operators: Mapping[str, Json],
    derivative: bool,
) -> bool | None:  # fmt: skip
    # A rule for a hypergeometric integrand may rest on its value, not only on its slope. So does
    # an answer that holds a higher series, which is the integral of a lower one.
    series = [part for part in subterms(candidate, only_with_x=True) if part.head == "hyper"]
    is_exact = wanted.x_heads & head_bit("hyper") or any(len(p.args[0].args) > 2 for p in series)
    models: dict[Any, Any] = {_EXACT: None} if is_exact else {}
    centre = _Sample(point, operators, models)
    target = centre.value(wanted)
    if not target.is_finite() or abs(target) > 1e40:
        return None
    if derivative:
        if flint.ctx.prec > _PRECISIONS[0]:
            # Models that start a step away are off by a step, which shows if the target is 0.
            centre.value(candidate)
        step = acb(2) ** -(flint.ctx.prec // 3)
        above, below = (
            _Sample({**point, X: point[X] + h}, operators, models).value(candidate)
            for h in (step, -step)
        )
        found = (above - below) / (2 * step)
    else:
        found = centre.value(candidate)
    floor = arb(2) ** -(flint.ctx.prec // 3)
    return bool(abs(found.mid() - target.mid()) < _TOLERANCE * abs(target) + floor)


def _snapped(z: Any) -> Any:
    """An exact number, put on an axis if only rounding keeps it off: the cuts lie on the axes."""
    if isinstance(z, list):
        return [_snapped(item) for item in z]
    z = z.mid()
    real, imaginary = z.real, z.imag
    if real.is_zero() or imaginary.is_zero():
        return z
    slack = arb(2) ** -(3 * flint.ctx.prec // 4)
    if abs(imaginary) < slack * abs(real):
        return acb(real)
    return acb(0, imaginary) if abs(real) < slack * abs(imaginary) else z


def _close(a: Any, b: Any) -> bool:
    return bool(abs((a - b).mid()) < arb(2) ** -(flint.ctx.prec // 2) * (1 + abs(a)))


class _Sample(Evaluator):
    def __init__(
        self, point: dict[Term, Any], operators: Mapping[str, Json], models: dict[Any, Any],
        within: tuple[Term, ...] = (),
    ) -> None:  # fmt: skip
        super().__init__(point)
        self.point, self.operators, self.models, self.within = point, operators, models, within

    def at(self, point: Mapping[Term, Any]) -> _Sample:
        return _Sample(dict(point), self.operators, self.models, self.within)

    def moved(self, term: Term, variable: Term, value: Any) -> _Sample:
        point = {**self.point, variable: value}
        return _Sample(point, self.operators, self.models, (*self.within, term))

    def compute(self, term: Term) -> Any:
        head = term.head
        if head == "Subst":
            return self.moved(term, term.args[1], self.value(term.args[2])).value(term.args[0])
        if head in self.operators:
            return self.operator(term)
        if is_derivative(term):
            return self.made_up_derivative(*call_and_orders(term))
        if head in _INTEGRALS and (found := _INTEGRALS[head](self, term)) is not None:
            return found
        known = function_of(head, len(term.args))
        if known and known.derivative and not known.sources and term.has_x:
            return self.by_slope_alone(term)
        return super().compute(term)

    def by_slope_alone(self, term: Term) -> Any:
        """Its slope may hold the function itself, so it is asked for only at a second point."""
        height = acb(arbitrary_number(str(len(self.models))))
        first, height = self.models.setdefault((self.within, term), (self, height))
        if first is self:
            return height
        try:
            return height + first.value(slope_of(term)) * (self.value(X) - first.value(X))
        except NotApplicable:
            raise NotEvaluable from None

    def operator(self, term: Term) -> Any:
        if (value := meaning(term, self.operators, "value")) is not None:
            return self.value(value)
        if (slope := meaning(term, self.operators, "derivative")) is None:
            raise NotEvaluable
        return self.modelled(term, self.value(X), lambda _: self.value(slope))

    def modelled(self, term: Term, position: Any, slope: Callable[[Any], Any]) -> Any:
        key = (self.within, term)
        if key not in self.models:
            height = acb(arbitrary_number(str(len(self.models))))
            self.models[key] = (position, height, slope(height))
        origin, height, rate = self.models[key]
        return height + rate * (position - origin)

    def elliptic(self, term: Term) -> Any:
        *characteristic, angle, m = term.args if len(term.args) > 1 else (X, X)
        if m.has_x or any(n.has_x for n in characteristic):
            return None
        if term.head == "elliptic_pi" and not characteristic:
            return None

        def slope(_: Any) -> Any:
            square = self.value(angle).sin() ** 2
            root = _snapped(1 - self.value(m) * square).sqrt()
            weight = prod(1 - self.value(n) * square for n in characteristic)
            return root if term.head == "elliptic_e" else 1 / (root * weight)

        return self.modelled(term, self.value(angle), slope)

    def gauss(self, term: Term) -> Any:
        tops, bottoms, z = map(self.value, term.args)
        if any(_is_pole(c) for c in bottoms):
            return UNKNOWN
        for a, b in (tops, tops[::-1]) if (len(tops), len(bottoms)) == (2, 1) else ():
            if _close(bottoms[0], a + 1) and term.args[2].has_x and _EXACT not in self.models:
                return self.euler_integral(term, a, [(b, z)])
        return None

    def appell(self, term: Term) -> Any:
        a, b1, b2, c, z1, z2 = map(self.value, term.args)
        if _is_pole(c):
            return UNKNOWN
        ratio = self.models.setdefault((self.within, term, "ratio"), z2 / z1)
        if _close(c, a + 1) and _close(ratio, z2 / z1):
            return self.euler_integral(term, a, [(b1, z1), (b2, z2)])
        if max(abs(complex(z1)), abs(complex(z2))) > 0.7:
            raise NotEvaluable
        return None

    def euler_integral(self, term: Term, a: Any, factors: list[tuple[Any, Any]]) -> Any:
        """F, where z^a*F/a is an integral of z^(a - 1) times powers of `1 - z`."""
        z, weight = factors[0][1], prod(_snapped(1 - w) ** -b for b, w in factors)
        return self.modelled(term, z, lambda height: a * (weight - height) / z)

    def power(self, base: Term, exponent: Term) -> Any:
        if base is E or exponent.q == 1 or LIST in (base.head, exponent.head):
            return super().power(base, exponent)
        return _snapped(self.value(base)) ** self.value(exponent)

    def function(self, head: str, args: list[Any]) -> Any:
        args = _snapped(args)
        if (known := function_of(head, len(args))) and known.sources:
            return self.tabled(known, args)
        if head in _MPMATH_FUNCTIONS:
            _require_at_most(_MOST_MPMATH_BITS)
            return _finite(mpmath_value(lambda numbers: getattr(context(), head)(*numbers), args))
        return _made_up(head, args, [0] * len(args)) + 2

    def made_up_derivative(self, call: Term, orders: list[Term]) -> Any:
        is_known = function_of(call.head, len(call.args)) or call.head in _MPMATH_FUNCTIONS
        if is_known or not call.head.isidentifier() or any(n.q != 1 or n.p < 0 for n in orders):
            raise NotEvaluable
        args = _snapped(list(map(self.value, call.args)))
        return _made_up(call.head, args, [n.p for n in orders])

    def tabled(self, function: Function, args: list[Any]) -> Any:
        if not function.arb:
            if function.formula:
                return self.formula(function, function.formula, args)
            _require_at_most(_MOST_MPMATH_BITS if function.mpmath else _MOST_QUADRATURE_BITS)
            return _finite(point_value(function, args, self))
        by_name = by_arb(function.arb, *function.parameters)
        # A miss with `elliptic_pi` is worth the seconds that it takes to confirm it.
        if len(args) > 1 and function.head != "elliptic_pi" and not is_within_reach(function, args):
            raise NotEvaluable
        value = by_name(args)
        is_sharp = value.rad() < arb(2) ** (60 - flint.ctx.prec) * (1 + abs(value))
        if len(args) == 1 or (value.is_finite() and is_sharp):
            return value
        with precision(3 * flint.ctx.prec):
            return _finite(by_name(args))


_INTEGRALS: dict[str, Callable[[_Sample, Term], Any]] = {
    **dict.fromkeys(("elliptic_f", "elliptic_e", "elliptic_pi"), _Sample.elliptic),
    "hyper": _Sample.gauss,
    "appellf1": _Sample.appell,
}


def _made_up(head: str, args: list[Any], orders: list[int]) -> Any:
    """A sine wave that depends on the name alone, or a derivative of it."""
    rates = [acb(arbitrary_number(f"{head}{i}")) / 3 for i in range(len(args))]
    phase = sum(rate * arg for rate, arg in zip(rates, args, strict=True)) + arbitrary_number(head)
    scale = prod(rate**n for rate, n in zip(rates, orders, strict=True))
    return scale * (phase + sum(orders) * acb.pi() / 2).sin()


def _is_pole(c: Any) -> bool:
    nearest = round(complex(c).real) if c.is_finite() else 1
    return nearest <= 0 and _close(c, acb(nearest))


def _require_at_most(bits: int) -> None:
    if flint.ctx.prec > bits:
        raise _TooManyBits


def _finite(value: Any) -> Any:
    if not value.is_finite():
        raise NotEvaluable
    return value
