"""The series of a term in x on one side of a point."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from math import factorial
from typing import TypeVar

from integrule.algebra.differentiation import derivative
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis import asymptotics
from integrule.analysis.amplitudes import far_out, is_incomplete, with_reciprocal_sine
from integrule.analysis.complex_parts import imaginary_sign, real_sign
from integrule.analysis.constants import settled
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region
from integrule.analysis.series import (
    UNIT,
    Arithmetic,
    NoSeries,
    Series,
    TooFewTerms,
    W,
    as_basis,
    as_monomial,
    monomial,
    over,
    raised,
)
from integrule.analysis.special_values import formula, rising, unit
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import (
    add,
    div,
    mul,
    neg,
    numeric_coefficient,
    power,
    sub,
    without_coefficient,
)
from integrule.terms.functions import call
from integrule.terms.term import ADD, MUL, ONE, PI, POW, TWO, ZERO, E, I, Term, X, number
from integrule.terms.traversal import replace

_LENGTHS = (2, 4, 8, 16)
_MAX_MULTIPLIED = 4
# A continuous function of ours moves by no more than this power of the change in its arguments.
_ROUGHNESS = number(1, 8)
_EXPONENTIAL_INTEGRALS = ("Ei", "Si", "Ci", "Shi", "Chi", "expint", "lowergamma")
_WITHOUT_SERIES = ("floor", "ceiling", "Heaviside", "arg", "atan2")
T = TypeVar("T")


def with_enough_terms(region: Region, point: Term, side: int, ask: Callable[[Expansion], T]) -> T:
    """`side` is 1 to come from above the point, and -1 from below. Raises `NoSeries`."""
    for length in _LENGTHS:
        try:
            return ask(Expansion(region, length, point, side))
        except TooFewTerms:
            continue
        except (NoValue, ZeroDivisionError, NotApplicable):
            break
    raise NoSeries


class Expansion(Arithmetic):
    """x is `point + side/w`, or `-side*w` at an infinite point."""

    def __init__(self, region: Region, length: int, point: Term, side: int) -> None:
        super().__init__(region, length)
        self.point, self.side = point, side
        near = [(UNIT, point), (over(UNIT, W), number(side))]
        self._known = {X: self.series([(W, number(-side))] if is_infinite(point) else near, ())}

    def of(self, term: Term) -> Series:
        if term not in self._known:
            self._known[term] = self._expand(term)
        return self._known[term]

    def _expand(self, term: Term) -> Series:
        if not term.has_x:
            return self.constant(term)
        head, first = term.head, term.args[0]
        if head == ADD:
            return self.add(*map(self.of, term.args))
        if head == MUL:
            return reduce(self.multiply, map(self.of, term.args))
        if head == POW and term.args[1].has_x:
            return self._exponential(self.of(mul(term.args[1], call("log", first))))
        if head == POW:
            return self._power(self.of(first), term.args[1])
        if head == "O":
            return self.series((), [*self.of(first).terms, *self.of(first).errors])
        if head == "log":
            return self._logarithm(self.of(first))
        if head in ("Abs", "sign"):
            return self.of(mul(number(self.sign(first)), first if head == "Abs" else ONE))
        if head == "RootSum":
            if not is_infinite(self.point):
                raise NoSeries
            return self.of(asymptotics.root_sum_at_infinity(term, -self.side))
        if head in asymptotics.IDENTITIES:
            return self.of(formula(asymptotics.IDENTITIES[head], z=first))
        return self._function(term)

    def sign(self, term: Term) -> int:
        """The sign of a real term near the point."""
        m, coefficient, small = self.leading(self.of(term))
        if self.oscillates(m) or not all(map(self.region.is_real, small.terms.values())):
            raise NoSeries
        return self.region.sign(coefficient)

    def _exponential(self, series: Series) -> Series:
        large, constant, small = self.split(series)
        if any(map(self.oscillates, large)):
            raise NoSeries
        m = monomial((as_basis(each), coefficient) for each, coefficient in large.items())
        rest = self.power_series([number(1, factorial(k)) for k in range(self.length)], small)
        return self.scaled(rest, m, settled(power(E, constant), self.region))

    def _is_below_cut(self, coefficient: Term, small: Series) -> bool:
        """Whether `coefficient*(1 + small)` comes to the negative axis from below."""
        if not self.region.is_real(coefficient) or self.region.sign(coefficient) > 0:
            return False
        for m, c in small.terms.items():
            if self.oscillates(m):
                raise NoSeries
            if side := imaginary_sign(c, self.region):
                return side > 0
        return False

    def _logarithm(self, series: Series) -> Series:
        m, c, small = self.leading(series)
        if self.oscillates(m):
            raise NoSeries
        turn = mul(number(-2), PI, I) if self._is_below_cut(c, small) else ZERO
        coefficients = [ZERO, *[number((-1) ** k, k + 1) for k in range(self.length)]]
        return self.add(
            Series({as_monomial(basis): weight for basis, weight in m}),
            self.constant(add(call("log", c), turn)),
            self.power_series(coefficients, small),
        )

    def _power(self, series: Series, exponent: Term) -> Series:
        if exponent.q == 1 and 0 < exponent.p <= _MAX_MULTIPLIED:
            return reduce(self.multiply, [series] * exponent.p)
        if exponent.q == 1 and 0 < exponent.p < 50 and any(map(self.oscillates, series.terms)):
            return reduce(self.multiply, [series] * exponent.p)
        m, c, small = self.leading(series)
        scale = power(c, exponent)
        if exponent.q != 1:
            if self.oscillates(m):
                raise NoSeries
            if self._is_below_cut(c, small):
                scale = mul(scale, unit(mul(number(-2), exponent)))
        binomials = [
            mul(rising(neg(exponent), k), number((-1) ** k, factorial(k)))
            for k in range(self.length)
        ]
        rest = self.power_series(binomials, small)
        return self.scaled(rest, raised(m, exponent), settled(scale, self.region))

    def _function(self, term: Term) -> Series:
        *others, z = term.args
        if term.head in _WITHOUT_SERIES:
            raise NoSeries
        if is_incomplete(term):
            return self._elliptic(term)
        if any(arg.has_x for arg in others):
            return self._continuous(term)
        series = self.of(z)
        if series.terms and self.growth(next(iter(series.terms))) > 0:
            return self.of(self._at_infinity(term, series))
        wild, centre, small = self.split(series)
        if wild:
            raise NoSeries
        if (form := self._at_singular_point(term, centre)) is not None:
            return self.of(form)
        with suppress(NotApplicable, ZeroDivisionError, NoValue):
            return self.power_series(self._taylor(call(term.head, *others, X), centre), small)
        return self._continuous(term)

    def _elliptic(self, term: Term) -> Series:
        *others, angle, parameter = term.args
        count, inverse = numeric_coefficient(angle), without_coefficient(angle)
        if any(arg.has_x for arg in (*others, parameter)):
            return self._continuous(term)
        if angle.head == "asin" and self._is_real(angle.args[0]):
            return self._of_real_sine(term)
        if inverse.head == "atan" and count in (ONE, TWO):
            height = div(inverse.args[0], I)
            gap = sub(power(height, TWO), ONE)
            if self._is_real(height) and self.growth(self.leading(self.of(gap))[0]) < 0:
                is_turned = count is TWO and self.sign(gap) > 0
                return self.of(far_out(term, self.sign(height), is_turned))
        return self._continuous(term)

    def _is_real(self, term: Term) -> bool:
        terms = self.of(term).terms
        return all(self.region.is_real(c) and not self.oscillates(m) for m, c in terms.items())

    def _of_real_sine(self, term: Term) -> Series:
        """An elliptic integral of `asin(w)` is continuous in a real w, along its cuts too."""
        *others, angle, parameter = term.args
        wild, centre, small = self.split(self.of(angle.args[0]))
        if wild:
            sign = self.sign(angle.args[0])
            form = with_reciprocal_sine(term, sign, self.region)
            return self.of(form or far_out(term, sign, True, -1))
        value = self.constant(call(term.head, *others, call("asin", centre), parameter))
        errors = [raised(m, _ROUGHNESS) for m in (*small.terms, *small.errors)]
        return self.add(value, Series({}, errors))

    def _taylor(self, function: Term, centre: Term) -> list[Term]:
        coefficients = []
        for k in range(self.length):
            function = derivative(function) if k else function
            value = settled(replace(function, {X: centre}), self.region)
            is_zero = self.region.is_zero(value)
            coefficients.append(ZERO if is_zero else div(value, number(factorial(k))))
        return coefficients

    def _continuous(self, term: Term) -> Series:
        centres, errors = [], []
        for arg in term.args:
            wild, centre, small = self.split(self.of(arg)) if arg.has_x else ({}, arg, Series({}))
            if wild:
                raise NoSeries
            centres.append(centre)
            errors += [raised(m, _ROUGHNESS) for m in (*small.terms, *small.errors)]
        return self.add(self.constant(call(term.head, *centres)), Series({}, errors))

    def _identity(self, term: Term) -> Term:
        if term.head not in asymptotics.SINGULAR_IDENTITIES:
            raise NoSeries
        text = asymptotics.SINGULAR_IDENTITIES[term.head]
        return formula(text, n=term.args[0], z=term.args[-1])

    def _at_infinity(self, term: Term, series: Series) -> Term:
        head, n, z = term.head, term.args[0], term.args[-1]
        if head in ("erf", "atan"):
            m, c, _ = self.leading(series)
            if self.oscillates(m):
                raise NoSeries
            side = real_sign(c, self.region)
            if head == "erf":
                return asymptotics.erf_at_infinity(z, side, self.length)
            if side:
                return sub(mul(number(side, 2), PI), call("atan", div(ONE, z)))
        if head == "uppergamma":
            return asymptotics.uppergamma_at_infinity(n, z, self.length)
        if head == "polylog":
            return asymptotics.polylog_inverted(n, z)
        return asymptotics.hyper_at_infinity(term) if head == "hyper" else self._identity(term)

    def _at_singular_point(self, term: Term, centre: Term) -> Term | None:
        """Another form of a function whose argument tends to a branch point or to a cut."""
        head, n, z, region = term.head, term.args[0], term.args[-1], self.region
        if region.is_zero(centre):
            if head == "uppergamma":
                return asymptotics.uppergamma_at_zero(n, z, self.length)
            if head == "polylog":
                return asymptotics.polylog_at_zero(n, z, self.length)
            if head == "hyper":
                return asymptotics.hyper_at_zero(term, self.length)
            if head == "LambertW" and len(term.args) == 1:
                return asymptotics.lambert_at_zero(z, self.length)
            if head in _EXPONENTIAL_INTEGRALS:
                return self._identity(term)
        if head in ("atan", "asinh"):
            centre = mul(I, centre)
        if not region.is_real(centre):
            return None
        beyond_one = region.value(sub(centre, ONE))
        if head == "polylog" and not beyond_one:
            return asymptotics.polylog_at_one(n, z, self.length)
        if head == "polylog" and beyond_one > 0:
            return asymptotics.polylog_inverted(n, z)
        if head == "hyper" and not beyond_one and len(n.args) == len(term.args[1].args) + 1 == 2:
            return asymptotics.hyper_at_one(term)
        if head in ("asin", "acos", "atanh", "atan", "asinh"):
            return self._identity(term) if region.value(sub(power(centre, TWO), ONE)) >= 0 else None
        return self._identity(term) if head == "acosh" and beyond_one <= 0 else None
