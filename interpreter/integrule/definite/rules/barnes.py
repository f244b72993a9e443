"""Mellin-Barnes integrals and termwise integrals, summed to hypergeometric series."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import product
from math import floor, gcd, inf, lcm

from integrule.algebra.comparison import as_number
from integrule.algebra.simplification import simplify
from integrule.algebra.table_formulas import hyper_coefficients
from integrule.algebra.vocabulary import NotApplicable
from integrule.definite.rules.gamma_products import GammaProduct, Series, is_pole, line_of, plain
from integrule.definite.rules.laurent import laurent
from integrule.definite.rules.signs import FREE, Signs, has_name, new_name
from integrule.numerics.values import Point
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, neg, power, sub
from integrule.terms.functions import call
from integrule.terms.term import HALF, LIST, ONE, PI, TWO, ZERO, Term, X, node, number
from integrule.terms.traversal import replace, subterms

_MOST_POLES_ALONE = 40
_MOST_INTERLEAVED = 4
_TRIED_EXPONENTS = [number(sign * (100 * k + 37), 400) for k in range(40) for sign in (1, -1)]


class _RepeatedPoles(NotApplicable):
    """Endless poles are double, so the sum has logarithms and is no hypergeometric series."""


def barnes_integral(term: Term, name: Term, bounds: Sequence[Term], signs: Signs) -> Term:
    """The line lies where each of `bounds` is positive."""
    in_x = [replace(bound, {name: X}) for bound in bounds]
    integral = _Barnes(GammaProduct(replace(term, {name: X})), name, in_x, signs)
    try:
        return integral.by_residues()
    except _RepeatedPoles:
        return integral.as_meijer_function()


class _Barnes:
    def __init__(self, whole: GammaProduct, name: Term, bounds: list[Term], signs: Signs) -> None:
        self.product, self.name, self.signs = whole, name, signs
        self.step = self._least_step()
        self.strides = list(whole.strides(self.step))
        # Up the line the integrand falls as exp(-decay*t), or else as t^growth.
        self.decay = sum(gamma.times * abs(stride) for gamma, stride in self.strides)
        self.excess = sum(gamma.times * stride for gamma, stride in self.strides)
        growth = [mul(number(g.times), sub(g.at(X), HALF)) for g in whole.gammas]
        self.growth = plain(add(*growth))
        if self.decay < 0 or signs.sign(whole.rate(self.step)) != 1:
            raise NotApplicable
        self.point, self.line = self._line([*bounds, *[neg(self.growth)] * (not self.decay)])

    def _least_step(self) -> Term:
        if not self.product.gammas:
            raise NotApplicable
        unit = self.product.gammas[0].slope
        ratios = [as_number(div(gamma.slope, unit)) for gamma in self.product.gammas]
        exact = [ratio for ratio in ratios if ratio is not None]
        if len(exact) < len(ratios) or not (sign := self.signs.sign(unit)):
            raise NotApplicable
        common = number(sign * gcd(*[r.p for r in exact]), lcm(*[r.q for r in exact]))
        return simplify(div(ONE, mul(common, unit)))

    def _line(self, bounds: list[Term]) -> tuple[Point, Term]:
        """A sample of the new names at which the strip is not empty, and a number within it."""
        lower: list[Term] = []
        upper: list[Term] = []
        for start, slope in map(line_of, bounds):
            if sign := self.signs.sign(slope):
                (lower if sign > 0 else upper).append(plain(neg(div(start, slope))))
            elif not self.signs.grants(start):
                raise NotApplicable
        if not all(self.signs.grants(plain(sub(b, a))) for a, b in product(lower, upper)):
            raise NotApplicable
        point, free = self.signs.anywhere, new_name(ZERO, FREE)
        tries = _TRIED_EXPONENTS if has_name(node(LIST, tuple(bounds)), FREE) else [ZERO]
        small = {name: mul(number(1, 1000), point.symbols[name]) for name in point.symbols}
        small = {
            name: value for name, value in small.items() if name not in self.signs.region.sample
        }
        for value in tries:
            moved = Point({**point.symbols, **small, free: value}, 20)
            low = max([float(moved.value(each).real) for each in lower], default=-inf)
            high = min([float(moved.value(each).real) for each in upper], default=inf)
            if low < high and (lower or upper):
                width = min(high - low, float(moved.value(self.step)))
                inside = low + 0.4637 * width if lower else high - 0.4637 * width
                return moved, number(*Fraction(inside).as_integer_ratio())
        raise NotApplicable

    def _number(self, term: Term) -> float:
        return float(self.point.value(term).real)

    def by_residues(self) -> Term:
        """The line is closed on the side on which the series converge."""
        if self.excess:
            return self._closed(-1 if self.excess > 0 else 1)
        z = self.product.series(ZERO, self.step).argument
        size = mul(number(self.signs.peek(z) or 1), z)
        if self.decay and self.signs.peek(z) == -1:  # either sum goes on beyond the unit circle
            sums = []
            for side in (-1, 1):
                with suppress(_RepeatedPoles):
                    sums.append(self._closed(side))
            if not sums:
                raise _RepeatedPoles
            return min(sums, key=lambda each: sum(p.head == "hyper" for p in subterms(each)))
        inside = self.signs.sign(sub(ONE, size))
        if inside is None or not (
            inside or self.decay or self.signs.grants(neg(add(self.growth, ONE)))
        ):
            raise NotApplicable
        return self._closed(inside or -1)

    def _closed(self, side: int) -> Term:
        step = mul(number(side), self.step)
        rows: list[Term] = []  # of poles, a step apart
        for gamma, stride in self.strides:
            has_poles = stride * side < 0 or self._number(gamma.at(self.line)) < 0
            for j in range(abs(stride) if gamma.times > 0 and has_poles else 0):
                pole = plain(div(sub(number(-j), gamma.start), gamma.slope))
                if not any(self.signs.is_whole(plain(div(sub(pole, row), step))) for row in rows):
                    rows.append(pole)
        return mul(number(-side), add(ZERO, *[self._row(row, step) for row in rows]))

    def _row(self, pole: Term, step: Term) -> Term:
        """Single residues are taken until all the rest have one ratio."""
        first = floor(self._number(div(sub(self.line, pole), step))) + 1
        parts = [ZERO]
        for k in range(first, first + _MOST_POLES_ALONE):
            place = plain(add(pole, mul(number(k), step)))
            arguments = [(gamma.at(place), gamma.times) for gamma in self.product.gammas]
            if any(not y.q and self.signs.is_whole(y) for y, _ in arguments):
                raise NotApplicable
            order = sum(count for y, count in arguments if is_pole(y))
            rest = self.product.series(place, step)
            is_steady = not any(map(is_pole, rest.bottoms))
            if is_steady and order > 1 and not any(map(is_pole, rest.tops)):
                raise _RepeatedPoles
            if order > 0:
                beside = replace(self.product.whole, {X: add(place, self.name)})
                parts.append(laurent(beside, self.name, -1, self.signs).at(-1))
            if is_steady and order <= 1:
                return add(*parts[:-1], mul(parts[-1], rest.term)) if order > 0 else add(*parts)
        raise NotApplicable

    def as_meijer_function(self) -> Term:
        """With x = step*t, each gamma function is split into those of t or of -t."""
        scale, z = [self.product.constant, self.step], self.product.rate(self.step)
        counts: dict[tuple[Term, int], int] = {}
        for gamma, stride in self.strides:
            size, count = number(abs(stride)), number(gamma.times)
            scale.append(power(mul(TWO, PI), mul(count, HALF, sub(ONE, size))))
            scale.append(power(size, mul(count, sub(gamma.start, HALF))))
            z = mul(z, power(size, number(stride * gamma.times)))
            for j in range(size.p):
                key = (plain(div(add(gamma.start, number(j)), size)), stride // size.p)
                counts[key] = counts.get(key, 0) + gamma.times
        scale += [self._reflected(key, counts) for key, times in [*counts.items()] if times > 0]
        lists: dict[tuple[bool, int], list[Term]] = defaultdict(list)
        for (start, sign), times in counts.items():
            lists[times > 0, sign] += [plain(sub(ONE, start)) if sign > 0 else start] * abs(times)
        groups = [[lists[True, sign], lists[False, -sign]] for sign in (1, -1)]
        tops, bottoms = (node(LIST, tuple(node(LIST, tuple(each)) for each in g)) for g in groups)
        return mul(*scale, call("meijerg", tops, bottoms, simplify(z)))

    def _reflected(self, key: tuple[Term, int], counts: dict[tuple[Term, int], int]) -> Term:
        """The line must keep each row of poles on one side. Gives the sign that this brings.

        gamma(y)*gamma(1 - y) only changes its sign when y moves by 1.
        """
        (start, sign), times = key, counts[key]
        shift = -floor(self._number(start) + sign * self._number(div(self.line, self.step)))
        if shift <= 0:
            return ONE
        if not start.q:
            raise NotApplicable
        moved = add(start, number(shift))
        changes = [(key, -1), ((sub(ONE, start), -sign), -1), ((moved, sign), 1)]
        for other, change in [*changes, ((sub(ONE, moved), -sign), 1)]:
            counts[other] = counts.get(other, 0) + change * times
        return number((-1) ** (shift * times))


def termwise(
    series: Term, transform: Term, name: Term, shift: Term, bounds: Sequence[Term], signs: Signs
) -> Term:
    """`series` is `c*x^r*hyper(A, B, k*x^n)`, and `transform` holds where each of `bounds` > 0."""
    [function] = [part for part in factors_of(series) if part.head == "hyper" and part.has_x]
    scale, first = _monomial(div(series, function))
    k, step = _monomial(function.args[2])
    start, own = plain(add(shift, first)), [plain(top) for top in function.args[0].args]
    for bound in bounds:
        at_zero, slope = line_of(replace(bound, {name: X}))
        if signs.sign(mul(slope, step)) != 1 or not signs.grants(add(at_zero, mul(slope, start))):
            raise NotApplicable
    whole = GammaProduct(replace(transform, {name: X}))
    slopes = [as_number(mul(gamma.slope, step)) for gamma in whole.gammas]
    count = lcm(*[slope.q if slope else _MOST_INTERLEAVED + 1 for slope in slopes])
    ends = any(signs.is_whole(top) and signs.sign(top) != 1 for top in own)
    if count > _MOST_INTERLEAVED:
        raise NotApplicable
    parts = []
    for j, coefficient in enumerate(hyper_coefficients(function.args[0], function.args[1], count)):
        place = plain(add(start, mul(number(j), step)))
        beside = _every(count, j, Series(own, [*function.args[1].args], k))
        total = whole.series(place, mul(number(count), step), beside)
        # Beyond the unit circle interleaved series do not go on one by one.
        if any(map(is_pole, total.bottoms)) or not (ends or _converges(total, count, signs)):
            raise NotApplicable
        first = mul(coefficient, power(k, number(j)), replace(transform, {name: place}))
        parts.append(mul(first, total.term))
    return mul(scale, add(*parts))


def _every(count: int, first: int, series: Series) -> Series:
    """The series of every so many terms from one on, over that one."""

    def spread(parameters: list[Term]) -> list[Term]:
        places = range(first, first + count)
        return [div(add(p, number(j)), number(count)) for p in parameters for j in places]

    excess = len(series.tops) - len(series.bottoms) - 1
    z = power(mul(series.argument, power(number(count), number(excess))), number(count))
    return Series([ONE, *spread(series.tops)], spread([ONE, *series.bottoms]), z)


def _monomial(term: Term) -> tuple[Term, Term]:
    powers = [base_and_exponent(part) for part in factors_of(term) if part.has_x]
    if any(base is not X or exponent.has_x for base, exponent in powers):
        raise NotApplicable
    return replace(term, {X: ONE}), powers[0][1] if powers else ZERO


def _converges(series: Series, count: int, signs: Signs) -> bool:
    """Along the negative axis both the sum and the integral go on beyond the unit circle."""
    excess = len(series.tops) - len(series.bottoms) - 1
    if excess:
        return excess < 0
    side = signs.sign(sub(ONE, series.argument))
    if side == 0:
        return signs.grants(plain(sub(add(ZERO, *series.bottoms), add(*series.tops))))
    return side == 1 and (count == 1 or signs.sign(add(ONE, series.argument)) == 1)
