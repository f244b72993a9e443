"""The table of cases of a form: which rule takes it for which values of its parameters."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import combinations
from typing import Any

from integrule.algebra.polynomials.linear import zero_of
from integrule.algebra.simplification import numerator
from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.coverage.descriptions import describe, tests_of
from integrule.coverage.grid import Point, points
from integrule.coverage.instances import Values, exponent_parameters, parameters_in
from integrule.coverage.records import Case
from integrule.coverage.truth import NO_VALUE
from integrule.engine.search import Search
from integrule.errors import OutOfTime
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, sub, terms_of
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.leading_sign import has_leading_minus
from integrule.terms.term import ZERO, Term
from integrule.terms.traversal import replace, swap_variable
from integrule.text.reading import subtrees
from integrule.text.syntax import COMPARISONS

_ABOUT_NUMBERS = (*COMPARISONS, "integer", "half_integer", "even", "odd", "rational", "fraction")
_MOST_RELATIONS = 2
_LARGEST_QUANTITY = 9


class CaseTable:
    """`found` has the points of the general case. `in_time` is false if some were not tried."""

    def __init__(self, library: Library, goal: Term, show: Callable[[Term], str]) -> None:
        self.library, self.goal, self.show = library, goal, show
        self.exponents = exponent_parameters(goal.args[0])
        self.in_time = True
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
        tests = tests_of(self._quantities(found), [point.values for point in found])
        places, general = self.library.places, _taker(found[0]) if found else ""
        last = (len(self.library.stores), 0)
        for taker in sorted(by_taker, key=lambda t: (t == general, places.get(t, last))):
            wanted = by_taker[taker] & left
            left &= ~wanted
            for when, taken in describe(wanted, left, tests):
                values, stopped, first = found[(taken & -taken).bit_length() - 1]
                yield Case(
                    when or ("otherwise" if wanted.bit_count() < count else "always"),
                    first and first.form.rule, stopped, given, taken.bit_count() / count,
                    {self.show(name): self.show(value) for name, value in values.items()},
                )  # fmt: skip

    def _quantities(self, found: list[Point]) -> dict[Term, str]:
        """The exponents, their sums and differences, and what the rules' conditions ask about."""
        pairs = list(combinations(self.exponents, 2))
        terms = [*self.exponents, *(add(*pair) for pair in pairs), *(sub(*pair) for pair in pairs)]
        for form in dict.fromkeys(point.first.form for point in found if point.first):
            for _, sides in self._asked_by(form):
                asked = sub(*sides) if len(sides) == 2 else sides[0]
                plain = add(ZERO, *[part for part in terms_of(add(asked, ZERO)) if not part.q])
                names = parameters_in([plain])
                if len(terms_of(plain)) > 1 and {*names} <= {*self.exponents} and not plain.has_x:
                    terms.append(sub(ZERO, plain) if has_leading_minus(plain) else plain)
        return {term: self._text(term) for term in terms if term.size <= _LARGEST_QUANTITY}

    def _relations(self) -> dict[str, Values]:
        """The equations between coefficients that formulas ask for, each with one solution."""
        found: dict[Term, tuple[str, Values]] = {}
        for form in self.library.candidates(self.goal, any_exponents=True):
            for head, sides in self._asked_by(form) if form.rule.kind == "formula" else ():
                names = parameters_in(sides)
                if head != "==" or len(names) < 2 or not {*names}.isdisjoint(self.exponents):
                    continue
                with suppress(*NO_VALUE):
                    factors = [base_and_exponent(f)[0] for f in factors_of(numerator(sub(*sides)))]
                    sums = [factor for factor in factors if len(terms_of(factor)) > 1]
                    if sums and (values := _solution(sums[0])):
                        text = " = ".join(map(self._text, sides))
                        found.setdefault(sums[0], (text, values))
        return dict(found.values())

    def _asked_by(self, form: Form) -> Iterator[tuple[str, list[Term]]]:
        """The numerical tests in a rule's conditions, in the asker's letters."""
        for bindings in form.pattern.match(self.goal)[:1]:
            scope = form.body.scope(bindings, Search(self.library, self.goal))
            parts: list[Any] = [p for tree in form.parsed["conditions"] for p in subtrees(tree)]
            for head, *args in [p for p in parts if isinstance(p, list) and p[0] in _ABOUT_NUMBERS]:
                with suppress(*NO_VALUE, KeyError):
                    sides = [form.body.formula(arg)(scope) for arg in args]
                    if head in COMPARISONS:
                        yield head, sides
                    else:
                        yield from ((head, [side]) for side in sides)

    def _text(self, term: Term) -> str:
        return self.show(term).replace("**", "^")


def _taker(point: Point) -> str:
    return point.first.form.rule.id if point.first else f"({point.stopped})"


def _solution(zero: Term) -> Values:
    for name in reversed(parameters_in([zero])):
        with suppress(*NO_VALUE):
            return {name: zero_of(swap_variable(zero, name))}
    return {}
