"""Cutting an interval into stretches, on each of which an integrand has one formula."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

from integrule.algebra.simplification import factor
from integrule.analysis.breakpoints import critical_terms
from integrule.analysis.ends import sign_beside
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region, has_parameters
from integrule.analysis.zeros import MAX_BREAKPOINTS, EndlessZeros, Zeros
from integrule.errors import Undecided
from integrule.numerics.context import context
from integrule.piecewise.steps import Postponed, resolved
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, mul, split_constant, sub
from integrule.terms.functions import call
from integrule.terms.term import PI, Term, X, number
from integrule.terms.traversal import replace

_INSIDE = number(4637, 10_000)


class Stretch(NamedTuple):
    formula: Term
    lower: Term
    upper: Term


class _Cut(Exception):
    def __init__(self, term: Term, roots: list[Term]) -> None:
        self.term, self.roots = term, roots


class Cutter:
    """Where one of `switches` is zero, a step stays on its edge along a whole stretch.

    With `keeps_floors`, a floor stays in the formulas, and cuts only where a sign depends on it.
    A step also stays if `postpones` its edge.
    """

    def __init__(self, region: Region, keeps_floors: bool = False) -> None:
        self.region, self.keeps_floors = region, keeps_floors
        self.postpones: Callable[[Term], object] = lambda _: False
        self.switches: list[Term] = []

    def stretches(self, term: Term, lower: Term, upper: Term) -> list[Stretch]:
        """From left to right. Only a step that is met is cut at, so inner ones come first."""
        found: list[Stretch] = []
        pending: list[tuple[Term, Term, frozenset[Term]]] = [(lower, upper, frozenset())]
        while pending:
            if len(found) + len(pending) > MAX_BREAKPOINTS:
                raise EndlessZeros
            a, b, cut_at = pending.pop()
            try:
                found.append(Stretch(resolved(term, _Within(self, a, b, cut_at)), a, b))
            except _Cut as cut:
                parts = list(pairwise(in_order(cut.roots, a, b, self.region)))
                pending += [(c, d, cut_at | {cut.term}) for c, d in reversed(parts)]
        return found

    def constant(self, term: Term) -> Term:
        """A term that is free of x, with one formula for each choice in it."""
        return resolved(term, _Within(self, X, X, frozenset()))


class _Within:
    """The oracle of an interval. It raises `_Cut` if it has no one answer."""

    def __init__(self, cutter: Cutter, lower: Term, upper: Term, cut_at: frozenset[Term]) -> None:
        self.cutter, self.region = cutter, cutter.region
        self.lower, self.upper, self.cut_at = lower, upper, cut_at
        self.keeps_floors = cutter.keeps_floors

    def _require_no_zero(self, term: Term) -> None:
        if term.has_x and term not in self.cut_at:
            zeros = Zeros(self.region, self.lower, self.upper)
            if roots := [r for each in (term, *critical_terms(term)) for r in zeros.inside(each)]:
                raise _Cut(term, roots)

    def sign(self, term: Term) -> int:
        if self.keeps_floors:
            if self.cutter.postpones(term):
                raise Postponed
            self.keeps_floors = False
            term = resolved(term, self)
            self.keeps_floors = True
        self.cutter.switches.append(split_constant(factor(term))[0])
        if not term.has_x:
            return self.region.sign(term)
        self._require_no_zero(term)
        return sign_within(term, self.lower, self.upper, self.region)

    def floor(self, term: Term) -> Term:
        if self.keeps_floors if term.has_x else has_parameters(term):
            return call("floor", term)
        self.cutter.switches.append(split_constant(factor(term))[0])
        self._require_no_zero(call("sin", mul(PI, term)))
        inner = replace(term, {X: inner_point(self.lower, self.upper)})
        if not self.region.is_real(inner):
            raise Undecided(f"the steps of floor({term}) could not be found")
        whole = number(int(context().floor(self.region.value(inner))))
        return inner if self.region.is_zero(sub(inner, whole)) else whole


def in_order(roots: Iterable[Term], lower: Term, upper: Term, region: Region) -> list[Term]:
    """The ends, and between them each root once."""
    points = [lower]
    simplest_first = sorted(dict.fromkeys(roots), key=lambda root: root.size)
    for root in sorted(simplest_first, key=lambda root: +region.value(root).real):
        if region.compare(root, points[-1]):
            points.append(root)
    return [*points, upper]


def inner_point(a: Term, b: Term) -> Term:
    if is_infinite(a):
        return _INSIDE if is_infinite(b) else sub(b, _INSIDE)
    return add(a, _INSIDE if is_infinite(b) else mul(_INSIDE, sub(b, a)))


def sign_within(term: Term, a: Term, b: Term, region: Region) -> int:
    """The sign of a term that has no zero between a and b."""
    inside = {X: inner_point(a, b)}
    if not region.is_real(replace(term, inside)):
        raise Undecided(f"{term} is not real throughout the interval")
    if region.is_zero(replace(term, inside)):
        return 0
    parts = factors_of(factor(term)) if has_parameters(term) else (term,)
    if not all(region.is_real(replace(base_and_exponent(part)[0], inside)) for part in parts):
        parts = (term,)
    sign = 1
    for part in parts:
        if not part.has_x:
            sign *= region.sign(part)
        elif has_parameters(part):
            sign *= sign_beside(part, *((b, -1) if is_infinite(b) else (a, 1)), region)
        elif region.value(replace(part, inside)) < 0:
            sign = -sign
    return sign
