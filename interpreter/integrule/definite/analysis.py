"""The value of a definite integral in one region of its parameters, before it is confirmed."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from integrule.algebra.differentiation import derivative
from integrule.algebra.structure import is_polynomial
from integrule.analysis.amplitudes import has_amplitude_on_cut, with_poles_apart
from integrule.analysis.breakpoints import critical_terms, crossing_terms
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.region import Region, has_parameters, proved_signs
from integrule.analysis.series import NoSeries
from integrule.analysis.zeros import EndlessZeros, Zeros
from integrule.definite.ends import Divergence, End, examined_end, limit, sign_beside
from integrule.definite.final_form import final_form
from integrule.definite.problem import Problem
from integrule.errors import Undecided
from integrule.numerics.context import context
from integrule.terms.arithmetic import add, mul, neg, sub
from integrule.terms.signs import NEGATIVE, NOUGHT, POSITIVE
from integrule.terms.term import CONSTANT, INFINITY, ONE, POW, ZERO, Term, X, number, symbol
from integrule.terms.traversal import replace, subterms, transform

NO_VALUE = symbol("nan", head=CONSTANT)
_WINDOW = number(13)
_INSIDE = number(4637, 10_000)


class Piece(NamedTuple):
    """A stretch on which the integrand and the antiderivative are smooth."""

    integrand: Term
    antiderivative: Term
    ends: tuple[End, End]
    limits: tuple[Term, Term]


@dataclass
class Analysis:
    """`value` is `orientation` times the sum over the pieces, unless the integral diverges."""

    value: Term
    orientation: int = 1
    pieces: list[Piece] = field(default_factory=list)
    jumps: list[Term] = field(default_factory=list)
    diverges_at: list[Term] = field(default_factory=list)


def analysed(problem: Problem, region: Region) -> Analysis:
    """Raises `Undecided` or `NoAntiderivative`."""
    lower, upper = problem.lower, problem.upper
    if not all(is_infinite(end) or region.is_real(end) for end in (lower, upper)):
        raise Undecided("the limits must be real")
    orientation = region.compare(upper, lower)
    if not orientation:
        return Analysis(ZERO)
    analyser, pieces = _Analyser(problem, region), []
    try:
        stretches = analyser.stretches(*(lower, upper)[::orientation])
    except EndlessZeros:
        stretches = []
        if not analyser.diverges_early(*(lower, upper)[::orientation]):
            raise
    for integrand, first, last in stretches:
        # A divergent integral needs no antiderivative, unless that could change its direction.
        if not analyser.divergences or None in (first.decay, last.decay):
            pieces += analyser.pieces(integrand, first, last)
    if analyser.divergences:
        directions = {orientation * direction for _, direction in analyser.divergences}
        direction = directions.pop() if len(directions) == 1 else 0
        value = (NO_VALUE, INFINITY, MINUS_INFINITY)[direction]
        return Analysis(value, diverges_at=list(dict(analyser.divergences)))
    parts, jumps = [pieces[-1].limits[1], neg(pieces[0].limits[0])], []
    for before, after in pairwise(pieces):
        if not region.is_zero(jump := sub(after.limits[0], before.limits[1])):
            parts.append(neg(jump))
            jumps += [after.ends[0].point] * (before.antiderivative is after.antiderivative)
    value = final_form(mul(number(orientation), add(*parts)), region)
    if not {*subterms(value)}.isdisjoint(region.inexact):
        raise Undecided("the value depends on a breakpoint that has no closed form")
    if has_amplitude_on_cut(value, region):
        raise Undecided("the value has an elliptic integral whose amplitude is on a branch cut")
    return Analysis(value, orientation, pieces, jumps)


class _Analyser:
    def __init__(self, problem: Problem, region: Region) -> None:
        self.problem, self.region = problem, region
        self.divergences: list[tuple[Term, int]] = []

    def _points(self, roots: Iterable[Term], lower: Term, upper: Term) -> list[Term]:
        points = [lower]
        simplest_first = sorted(dict.fromkeys(roots), key=lambda root: root.size)
        for root in sorted(simplest_first, key=lambda root: +self.region.value(root).real):
            if self.region.compare(root, points[-1]):
                points.append(root)
        return [*points, upper]

    def stretches(self, lower: Term, upper: Term) -> list[tuple[Term, End, End]]:
        """The integrand without `Abs` and steps between each two of its breakpoints."""
        problem, region = self.problem, self.region
        zeros, whole = Zeros(region, lower, upper), problem.integrand
        terms = [*critical_terms(whole), *crossing_terms(whole, region), *problem.needed]
        terms += [each for term in problem.needed for each in critical_terms(term)]
        if not any(map(has_parameters, (whole, lower, upper))):
            terms += _peak_terms(whole)
        roots = [root for term in terms for root in zeros.inside(term)]
        found = []
        for a, b in pairwise(self._points(roots, lower, upper)):
            for term in problem.needed:
                if self._sign_within(term, a, b) <= 0:
                    shown = replace(term, {X: problem.variable})
                    raise Undecided(f"the inner integral is known only where {shown} > 0")
            integrand = transform(whole, partial(self._smooth, a=a, b=b))
            found.append((integrand, self._end(integrand, a, 1), self._end(integrand, b, -1)))
        return found

    def diverges_early(self, lower: Term, upper: Term) -> bool:
        """Of endless poles, the first few will do. Only a constant sign gives a direction."""
        start = (
            lower if not is_infinite(lower) else ZERO if is_infinite(upper) else sub(upper, _WINDOW)
        )
        if self.region.sample or self.region.compare(upper, add(start, _WINDOW)) < 0:
            return False
        self.stretches(start, add(start, _WINDOW))
        possible = proved_signs(replace(self.problem.integrand, {X: symbol("x ")})) & ~NOUGHT
        direction = {POSITIVE: 1, NEGATIVE: -1}.get(possible, 0)
        self.divergences = [(point, direction) for point, _ in self.divergences]
        return bool(self.divergences)

    def _sign_within(self, term: Term, a: Term, b: Term) -> int:
        inner = replace(term, {X: _inner_point(a, b)})
        if not self.region.is_real(inner):
            raise Undecided(f"{term} is not real throughout the interval")
        if not has_parameters(inner):
            return self.region.sign(inner)
        point, side = (b, -1) if is_infinite(a) else (a, 1)
        return sign_beside(term, point, side, self.region)

    def _smooth(self, part: Term, a: Term, b: Term) -> Term:
        if part.head in ("Abs", "sign", "Heaviside"):
            sign = self._sign_within(part.args[0], a, b)
            if part.head == "Heaviside":
                return number(sign + 1, 2)
            return mul(number(sign), part.args[0] if part.head == "Abs" else ONE)
        if part.head in ("floor", "ceiling"):
            value = self.region.value(replace(part.args[0], {X: _inner_point(a, b)}))
            if has_parameters(part) or value.imag:
                raise Undecided(f"the steps of {part} could not be found")
            return number(int(getattr(context(), part.head.removesuffix("ing"))(value)))
        return part

    def _end(self, integrand: Term, point: Term, side: int) -> End:
        try:
            return examined_end(integrand, point, side, self.region)
        except Divergence as divergence:
            self.divergences.append((point, divergence.direction))
            return End(point, side, False)

    def pieces(self, integrand: Term, first: End, last: End) -> list[Piece]:
        antiderivative = self.problem.antiderivative(integrand)
        try:
            return self._pieces(integrand, antiderivative, first, last)
        except Undecided:
            if (other := with_poles_apart(antiderivative, self.region)) is antiderivative:
                raise
            return self._pieces(integrand, other, first, last)

    def _pieces(self, integrand: Term, antiderivative: Term, first: End, last: End) -> list[Piece]:
        region = self.region
        zeros, roots = Zeros(region, first.point, last.point), []
        has_symbols = any(map(has_parameters, (antiderivative, first.point, last.point)))
        for term in (*critical_terms(antiderivative), *crossing_terms(antiderivative, region)):
            try:
                roots += zeros.inside(term)
            except Undecided as error:
                # Quadrature shows up a jump that was missed, but only where it can look.
                if has_symbols or isinstance(error, EndlessZeros):
                    raise
        points = self._points(roots, first.point, last.point)
        inner = [End(point, side, True) for point in points[1:-1] for side in (-1, 1)]
        ends = [first, *inner, last]
        limits = [self._limit(antiderivative, end) for end in ends]
        return [
            Piece(integrand, antiderivative, (ends[k], ends[k + 1]), (limits[k], limits[k + 1]))
            for k in range(0, len(ends), 2)
        ]

    def _limit(self, antiderivative: Term, end: End) -> Term:
        if self.divergences and end.decay is not None:
            return ZERO
        with suppress(NoSeries):
            try:
                return limit(antiderivative, end.point, end.side, self.region)
            except Divergence as divergence:
                if end.decay is None:  # otherwise the integrand showed that it converges
                    self.divergences.append((end.point, divergence.direction))
                    return ZERO
        place = f"{self.problem.variable.name} = {end.point}"
        if any(part.head == "appellf1" for part in subterms(antiderivative)):
            raise Undecided(
                f"Appell's function in the antiderivative cannot be evaluated at {place}"
            )
        raise Undecided(f"the limit of the antiderivative at {place} could not be found")


def _inner_point(a: Term, b: Term) -> Term:
    if is_infinite(a):
        return _INSIDE if is_infinite(b) else sub(b, _INSIDE)
    return add(a, _INSIDE if is_infinite(b) else mul(_INSIDE, sub(b, a)))


def _peak_terms(integrand: Term) -> list[Term]:
    """Their zeros are where a Gaussian has its peak, which quadrature could pass over."""
    powers = [part.args for part in subterms(integrand, only_with_x=True) if part.head == POW]
    return [derivative(e) for base, e in powers if not base.has_x and is_polynomial(e)]
