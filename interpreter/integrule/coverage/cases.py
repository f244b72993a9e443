"""The table of cases of a form: which rule takes it for which values of its parameters."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress

from integrule.algebra.polynomials.linear import zero_of
from integrule.algebra.simplification import numerator
from integrule.book.library import Library
from integrule.book.tiers import FORMULA
from integrule.coverage.descriptions import Grid, Test, describe
from integrule.coverage.grid import Point, points
from integrule.coverage.instances import Values, exponent_parameters, parameters_in
from integrule.coverage.questions import asked_by
from integrule.coverage.records import Case
from integrule.coverage.truth import NO_VALUE
from integrule.engine.search import Search
from integrule.errors import OutOfTime
from integrule.terms.arithmetic import base_and_exponent, factors_of, sub, terms_of
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.term import ZERO, Term
from integrule.terms.traversal import replace, swap_variable

_MOST_RELATIONS = 2


class CaseTable:
    """`found` has the points of the general case. `in_time` is false if some were not tried."""

    def __init__(self, library: Library, goal: Term, show: Callable[[Term], str]) -> None:
        self.library, self.goal, self.show = library, goal, show
        self.exponents = exponent_parameters(goal.args[0])
        self.in_time, self._search = True, Search(library, goal)
        self.found = self._points(goal)
        self.cases: list[Case] = []
        try:
            self._tabulate()
        except OutOfTime:
            self.in_time = False

    def _tabulate(self) -> None:
        self.cases += self._cases(self.found, "")
        for relation, values in list(self._relations().items())[:_MOST_RELATIONS]:
            with suppress(*NO_VALUE):
                special = self._points(replace(self.goal, values))
                if list(map(_taker, special)) != list(map(_taker, self.found)):
                    self.cases += self._cases(special, relation)

    def _points(self, goal: Term) -> list[Point]:
        found: list[Point] = []
        try:
            with time_limit(seconds_left() / 2):
                for point in points(self.library, goal, self.exponents):
                    found.append(point)
        except OutOfTime:
            self.in_time = False
        return found

    def _cases(self, found: list[Point], given: str) -> Iterator[Case]:
        """In book order, so that an exception stands before its rule."""
        by_taker: dict[str, int] = {}
        for index, point in enumerate(found):
            by_taker[_taker(point)] = by_taker.get(_taker(point), 0) | 1 << index
        left = sum(1 << i for i, point in enumerate(found) if ZERO not in point.values.values())
        count = left.bit_count()
        grid = Grid(self.exponents, [point.values for point in found], self._text)
        places, general = self.library.places, _taker(found[0]) if found else ""
        last = (len(self.library.stores), 0)
        for taker in sorted(by_taker, key=lambda t: (t == general, places.get(t, last))):
            wanted = by_taker[taker] & left
            left &= ~wanted
            own = self._own_tests([point for point in found if _taker(point) == taker], grid)
            for when, taken in describe(wanted, left, [own, own + grid.plain, grid.finest]):
                values, stopped, first = found[(taken & -taken).bit_length() - 1]
                yield Case(
                    when or ("otherwise" if wanted.bit_count() < count else "always"),
                    first and first.form.rule, stopped, given, taken.bit_count() / count,
                    {self.show(name): self.show(value) for name, value in values.items()},
                )  # fmt: skip

    def _own_tests(self, taken: list[Point], grid: Grid) -> list[Test]:
        """The conditions of a formula, and the exponents that it takes at one value only."""
        ways = {}
        for form in dict.fromkeys(point.first.form for point in taken if point.first):
            own = [point.values for point in taken if point.first and point.first.form is form]
            ways[form] = {n: v for n, v in own[0].items() if all(o.get(n) is v for o in own)}
        tests: list[Test] = []
        for form, fixed in ways.items():
            tests += [grid.test(name, f"= {value}") for name, value in fixed.items()]
            with suppress(*NO_VALUE):
                for goal in dict.fromkeys([self.goal, replace(self.goal, fixed)]):
                    for asked in asked_by(form, goal, self._search):
                        tests += grid.tests_for(asked)
        return list(dict.fromkeys(tests))

    def _relations(self) -> dict[str, Values]:
        """The equations between coefficients that formulas ask for, each with one solution."""
        found: dict[Term, tuple[str, Values]] = {}
        candidates = self.library.candidates(self.goal, any_exponents=True)
        for form in [form for form in candidates if form.rule.kind == FORMULA]:
            for head, sides, wanted in asked_by(form, self.goal, self._search):
                names = {*parameters_in(sides)}
                if head != "==" or not wanted or len(names) < 2 or names & {*self.exponents}:
                    continue
                with suppress(*NO_VALUE):
                    factors = [base_and_exponent(f)[0] for f in factors_of(numerator(sub(*sides)))]
                    sums = [factor for factor in factors if len(terms_of(factor)) > 1]
                    if sums and (values := _solution(sums[0])):
                        text = " = ".join(map(self._text, sides))
                        found.setdefault(sums[0], (text, values))
        return dict(found.values())

    def _text(self, term: Term) -> str:
        return self.show(term).replace("**", "^")


def _taker(point: Point) -> str:
    return point.first.form.rule.id if point.first else f"({point.stopped})"


def _solution(zero: Term) -> Values:
    for name in reversed(parameters_in([zero])):
        with suppress(*NO_VALUE):
            return {name: zero_of(swap_variable(zero, name))}
    return {}
