"""The series of a term in x on one side of a point."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import reduce
from math import factorial
from typing import TypeVar

from integrule.algebra.differentiation import derivative
from integrule.algebra.table_formulas import first_case, polynomial_written_out, rising, written_out
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis import asymptotics
from integrule.analysis.amplitudes import far_out, is_incomplete, with_reciprocal_sine
from integrule.analysis.breakpoints import branch_terms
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
from integrule.analysis.special_values import unit
from integrule.functions.entry import Function
from integrule.functions.table import function_of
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
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, call
from integrule.terms.term import ADD, MUL, ONE, PI, POW, TWO, ZERO, E, I, Term, X, node, number
from integrule.terms.traversal import replace
from integrule.text.function_formulas import instance

_LENGTHS = (2, 4, 8, 16)
_MAX_MULTIPLIED = 4
# A continuous function of ours moves by no more than this power of the change in its arguments.
_ROUGHNESS = number(1, 8)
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
        function = function_of(head, len(term.args))
        if function is None:
            return self._continuous(term)
        if function.formula and not (function.at_zero or function.at_one or function.at_infinity):
            return self.of(instance(function, function.formula, term.args))
        polynomial = polynomial_written_out(term)
        return self.of(polynomial) if polynomial else self._function(function, term)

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

    def _function(self, function: Function, term: Term) -> Series:
        before, (z, *after) = term.args[: function.place], term.args[function.place :]
        if not function.analytic and (function.breaks or function.cuts):
            raise NoSeries
        if is_incomplete(term):
            return self._elliptic(term)
        if any(arg.has_x for arg in (*before, *after)):
            return self._continuous(term)
        series = self.of(z)
        if series.terms and self.growth(next(iter(series.terms))) > 0:
            return self.of(self._at_infinity(function, term, series))
        wild, centre, small = self.split(series)
        if wild:
            raise NoSeries
        if (form := self._at_singular_point(function, term, centre, small)) is not None:
            return self.of(form)
        with suppress(NotApplicable, ZeroDivisionError, NoValue):
            return self.power_series(
                self._taylor(call(term.head, *before, X, *after), centre), small
            )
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

    def _form(
        self,
        function: Function,
        term: Term,
        cases: Mapping[str, str],
        side: Callable[[], int] = int,
    ) -> Term | None:
        text = first_case(function, cases, term.args, side)
        return None if text is None else written_out(function, text, term.args, self.length)

    def _at_infinity(self, function: Function, term: Term, series: Series) -> Term:
        def side() -> int:
            m, c, _ = self.leading(series)
            if self.oscillates(m):
                raise NoSeries
            return real_sign(c, self.region)

        if term.head == "polylog":
            return asymptotics.polylog_inverted(*term.args)
        if term.head == "hyper":
            return asymptotics.hyper_at_infinity(term)
        form = self._form(function, term, function.at_infinity, side) or _singular_form(
            function, term
        )
        if form is None:
            raise NoSeries
        return form

    def _at_singular_point(
        self, function: Function, term: Term, centre: Term, small: Series
    ) -> Term | None:
        """Another form of a function whose argument tends to a branch point or to a cut."""
        head, region = term.head, self.region
        if region.is_zero(centre):
            if head == "hyper":
                return asymptotics.hyper_at_zero(term, self.length)
            if function.at_zero:
                return self._form(function, term, function.at_zero)
        if function.at_one and region.is_zero(sub(centre, ONE)):
            return self._form(function, term, function.at_one)
        if head in ("polylog", "hyper"):
            return self._from_one_on(term, centre) if region.is_real(centre) else None
        form = _singular_form(function, term)
        if form is None:
            return None
        args = [centre if arg.has_x else arg for arg in term.args]
        cuts = [region.value(cut) for cut in branch_terms(node(head, tuple(args)))]
        if not all(cuts):
            return form
        # Along a cut Taylor's series holds, but logarithms show the imaginary part of an inverse.
        is_along = head not in INVERSE_TRIGONOMETRIC and all(
            map(region.is_real, small.terms.values())
        )
        return form if any(not cut.imag and cut < 0 for cut in cuts) and not is_along else None

    def _from_one_on(self, term: Term, centre: Term) -> Term | None:
        n, z, beyond_one = term.args[0], term.args[-1], self.region.value(sub(centre, ONE))
        if term.head == "hyper":
            is_gauss = len(n.args) == len(term.args[1].args) + 1 == 2
            return asymptotics.hyper_at_one(term) if is_gauss and not beyond_one else None
        if not beyond_one:
            return asymptotics.polylog_at_one(n, z, self.length)
        return asymptotics.polylog_inverted(n, z) if beyond_one > 0 else None


def _singular_form(function: Function, term: Term) -> Term | None:
    text = function.singular_form or function.formula
    return instance(function, text, term.args) if text else None
