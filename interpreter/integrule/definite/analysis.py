"""The value of a definite integral in one region of its parameters, before it is confirmed."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from integrule.algebra.comparison import vanishes
from integrule.algebra.differentiation import derivative
from integrule.algebra.structure import is_polynomial
from integrule.algebra.table_formulas import is_integer
from integrule.analysis.amplitudes import has_amplitude_on_cut, with_poles_apart
from integrule.analysis.breakpoints import critical_terms, crossing_terms
from integrule.analysis.ends import Divergence, End, examined_end, limit
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.region import Region, has_parameters, proved_signs
from integrule.analysis.series import NoSeries
from integrule.analysis.zeros import EndlessZeros, Zeros
from integrule.definite.final_form import final_form
from integrule.definite.problem import Problem
from integrule.engine.run import Outcome
from integrule.errors import Undecided
from integrule.piecewise.stretches import Cutter, in_order, sign_within
from integrule.terms.arithmetic import add, mul, neg, sub
from integrule.terms.conditions import NO_VALUE
from integrule.terms.signs import NEGATIVE, NOUGHT, POSITIVE
from integrule.terms.term import INFINITY, LIST, MINUS_ONE, POW, ZERO, Term, X, node, number, symbol
from integrule.terms.traversal import replace, subterms

_WINDOW = number(13)


class Piece(NamedTuple):
    """A stretch on which the integrand and the antiderivative are smooth."""

    integrand: Term
    antiderivative: Term
    ends: tuple[End, End]
    limits: tuple[Term, Term]


@dataclass
class Analysis:
    """`value` is `orientation` times the sum over the pieces, unless the integral diverges.

    On the stretch `void` the integrand has no finite value. `switches` are those of `Cutter`.
    """

    value: Term
    orientation: int = 1
    pieces: list[Piece] = field(default_factory=list)
    jumps: list[Term] = field(default_factory=list)
    diverges_at: list[Term] = field(default_factory=list)
    void: tuple[Term, Term] | None = None
    switches: list[Term] = field(default_factory=list)
    working: Outcome | None = None  # if rules gave the value, and the pieces have no antiderivative


def analysed(problem: Problem, region: Region) -> Analysis:
    """Raises `Undecided` or `NoAntiderivative`."""
    analyser, pieces = _Analyser(problem, region), []
    lower, upper = map(analyser.cutter.constant, (problem.lower, problem.upper))
    if not all(is_infinite(end) or region.is_real_throughout(end) for end in (lower, upper)):
        raise Undecided("the limits must be real")
    orientation = region.compare(upper, lower)
    if not orientation:
        return Analysis(ZERO, switches=analyser.cutter.switches)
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
        return Analysis(value, diverges_at=list(dict(analyser.divergences)), void=analyser.void)
    parts, jumps = [pieces[-1].limits[1], neg(pieces[0].limits[0])], []
    for before, after in pairwise(pieces):
        if not _is_always_zero(jump := sub(after.limits[0], before.limits[1]), region):
            parts.append(neg(jump))
            jumps += [after.ends[0].point] * (before.antiderivative is after.antiderivative)
    value = final_form(mul(number(orientation), add(*parts)), region)
    if (plain := region.with_known_parities(value)) is not value:
        value = final_form(plain, region)
    if not {*subterms(value)}.isdisjoint(region.inexact):
        raise Undecided("the value depends on a breakpoint that has no closed form")
    if has_amplitude_on_cut(value, region):
        raise Undecided("the value has an elliptic integral whose amplitude is on a branch cut")
    return Analysis(value, orientation, pieces, jumps, switches=analyser.cutter.switches)


def is_convergent(problem: Problem, region: Region) -> bool:
    """Whether the integrand alone shows it. The limits must ascend."""
    analyser = _Analyser(problem, region)
    ends = [end for _, *both in analyser.stretches(problem.lower, problem.upper) for end in both]
    return not analyser.divergences and all(end.decay is not None for end in ends)


def _is_always_zero(jump: Term, region: Region) -> bool:
    """A jump such as `1 + (-1)^n` is kept, so that one formula serves for both parities."""
    alternates = any(
        part.head == POW and part.args[0] is MINUS_ONE and is_integer(part.args[1])
        for part in subterms(jump)
    )
    return vanishes(jump) is True if alternates else region.is_zero(jump)


class _Analyser:
    def __init__(self, problem: Problem, region: Region) -> None:
        self.problem, self.region = problem, region
        self.cutter = Cutter(region)
        self.divergences: list[tuple[Term, int]] = []
        self.void: tuple[Term, Term] | None = None

    def stretches(self, lower: Term, upper: Term) -> list[tuple[Term, End, End]]:
        """The integrand without steps, between each two of its breakpoints."""
        problem, region, found = self.problem, self.region, []
        whole = node(LIST, (problem.integrand, *problem.needed))
        for formulas, start, stop in self.cutter.stretches(whole, lower, upper):
            integrand, *needed = formulas.args
            if not {NO_VALUE, INFINITY}.isdisjoint(subterms(integrand)):
                direction = {INFINITY: 1, MINUS_INFINITY: -1}.get(integrand, 0)
                self.divergences.append((start, direction))
                self.void = self.void or (start, stop)
                continue
            terms = [*critical_terms(formulas), *crossing_terms(integrand, region), *needed]
            if not any(map(has_parameters, (integrand, start, stop))):
                terms += _peak_terms(integrand)
            zeros = Zeros(region, start, stop)
            roots = [root for term in terms for root in zeros.inside(term)]
            for a, b in pairwise(in_order(roots, start, stop, region)):
                for term, written in zip(needed, problem.needed, strict=True):
                    if sign_within(term, a, b, region) <= 0:
                        shown = replace(written, {X: problem.variable})
                        raise Undecided(f"the inner integral is known only where {shown} > 0")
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
        points = in_order(roots, first.point, last.point, region)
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


def _peak_terms(integrand: Term) -> list[Term]:
    """Their zeros are where a Gaussian has its peak, which quadrature could pass over."""
    powers = [part.args for part in subterms(integrand, only_with_x=True) if part.head == POW]
    return [derivative(e) for base, e in powers if not base.has_x and is_polynomial(e)]
