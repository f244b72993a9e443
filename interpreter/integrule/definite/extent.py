"""How far an answer reaches: its provisos, and which of the regions within them share a formula."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from integrule.algebra.simplification import multiplied_out, smallest
from integrule.analysis.charts import Group
from integrule.definite.survey import Case, Survey, is_finite
from integrule.errors import OutOfTime
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import div, mul, negated, power, sub
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.functions import call
from integrule.terms.term import POW, Term
from integrule.terms.traversal import replace, transform


class Extent(NamedTuple):
    """The groups fill the part of the space in which each of `provisos` is positive."""

    provisos: list[Term]
    groups: list[Group]


def widest_extent(survey: Survey, first: Case) -> Extent:
    """It has every confirmed finite region that inequalities can set apart from unknown ones.

    A divergent region is in it only if it lies among finite ones that have different formulas.
    """
    narrow = Extent(survey.space.essential(first.positive), [Group(first.found.value, [first])])
    if not first.positive:
        return narrow
    survey.explore_rest()
    with suppress(OutOfTime), time_limit(seconds_left() / 2):
        return _Widening(survey, first).confirmed()
    return narrow


class _Widening:
    def __init__(self, survey: Survey, first: Case) -> None:
        self.survey, self.first = survey, first
        self.space, self.atlas = survey.space, survey.atlas
        self.sure = {first}
        known = [*[case.positive for case in self.atlas.cells], *self.atlas.unknown]
        sides = dict.fromkeys(side for each in known for t in each for side in (t, negated(t)))
        self.bounds = [side for side in sides if self.space.implies(first.positive, side)]

    def confirmed(self) -> Extent:
        while True:
            extent = self.extent()
            doubtful = [case for group in extent.groups for case in self.to_confirm(group)]
            failed = next((case for case in doubtful if not self.confirm(case)), None)
            if failed is None:
                return extent
            self.atlas.give_up(failed)

    def to_confirm(self, group: Group) -> list[Case]:
        """Cases that came to one value by separate analyses confirm each other."""
        if not is_finite(group.cells[0]):
            return group.cells
        return [] if self.sure & {*group.cells} else group.cells[:1]

    def confirm(self, case: Case) -> bool:
        survey = self.survey
        if case not in self.sure:
            if is_finite(case) and not survey.holds_at(case, case.region):
                return False
            if not survey.holds_elsewhere(case, None if self.space.has_integers else 1):
                return False
            self.sure.add(case)
        return True

    def extent(self) -> Extent:
        if not is_finite(self.first):
            value = self.first.found.value
            return self.within(self.loosened(self.bounds, lambda case: case.found.value is value))
        inner = self.loosened(self.bounds, is_finite)
        outer = self.loosened(inner, lambda _: True)
        finite = list(filter(is_finite, self.cases(outer)))
        if len(finite) == len(self.cases(inner)):
            return self.within(inner)
        shared = [t for t in inner if all(self.space.implies(c.positive, t) for c in finite)]
        wide = self.within([*outer, *shared])
        groups = [group for group in wide.groups if is_finite(group.cells[0])]
        if (product := self.product_bound(wide)) is not None:
            return Extent([*wide.provisos, product], groups)
        return wide if len(groups) > 1 else self.within(inner)

    def cases(self, provisos: Sequence[Term]) -> list[Case]:
        return [c for c in self.atlas.cells if not self.space.is_empty([*provisos, *c.positive])]

    def loosened(self, provisos: list[Term], is_welcome: Callable[[Case], bool]) -> list[Term]:
        """As few as keep out the unknown regions, and the cases that are not welcome."""
        barred = [*self.atlas.unknown, *[c.positive for c in self.atlas.cells if not is_welcome(c)]]
        if not barred:
            return []
        tried: set[Term] = set()
        while left := [term for term in self.space.essential(provisos) if term not in tried]:
            tried.add(left[-1])
            others = [term for term in provisos if term is not left[-1]]
            if all(self.space.is_empty([*others, *positive]) for positive in barred):
                provisos = others
        return provisos

    def product_bound(self, extent: Extent) -> Term | None:
        """`a*b > 0`, if it tells the finite cases from the divergent ones."""
        cases = [case for group in extent.groups for case in group.cells]

        def sign(case: Case, term: Term) -> int:
            known = [*extent.provisos, *case.positive]
            return self.space.implies(known, term) - self.space.implies(known, negated(term))

        signs = {term: [sign(case, term) for case in cases] for term in self.bounds}
        wanted = [1 if is_finite(case) else -1 for case in cases]
        for p, q in combinations(self.bounds, 2):
            if [a * b for a, b in zip(signs[p], signs[q], strict=True)] == wanted:
                return smallest(mul(p, q), multiplied_out(mul(p, q)))
        return None

    def within(self, provisos: list[Term]) -> Extent:
        cases = [self.first, *[case for case in self.cases(provisos) if case is not self.first]]
        finite = list(filter(is_finite, cases))
        groups = min(self.grouped(finite, False), self.grouped(finite, True), key=len)
        groups.sort(key=lambda group: len(group.cells))
        divergent = [case for case in cases if not is_finite(case)]
        for value in dict.fromkeys(case.found.value for case in divergent):
            groups.append(Group(value, [case for case in divergent if case.found.value is value]))
        return Extent(self.space.needed(provisos), groups)

    def grouped(self, cases: list[Case], with_bars: bool) -> list[Group]:
        groups: list[Group] = []
        for case in cases:
            for group in groups:
                forms = [group.value, case.found.value]
                if with_bars:
                    forms[1:] = self.barred_forms(group.value, case)
                holding = (f for f in forms if all(self.holds(f, c) for c in (case, *group.cells)))
                if (form := next(holding, None)) is not None:
                    group.value = form
                    group.cells.append(case)
                    break
            else:
                groups.append(Group(case.found.value, [case]))
        return groups

    def barred_forms(self, value: Term, case: Case) -> list[Term]:
        """The value as an even or an odd function of the parameters that are negative here."""
        forms = [value]
        for name in [name for name in self.space.parameters if negated(name) in case.positive][:3]:
            bars = {call("Abs", name): call("Abs", name), call("sign", name): call("sign", name)}
            changed = [replace(form, {name: call("Abs", name), **bars}) for form in forms]
            evens = [transform(form, _without_bars, only_with_x=False) for form in changed]
            forms += [*evens, *[_odd(even, name) for even in evens]]
        return list(dict.fromkeys(forms))[1:]

    def holds(self, form: Term, case: Case) -> bool:
        if form is case.found.value:
            return True
        try:
            if case.region.value(gap := sub(form, case.found.value)):
                return False
            others = self.survey.other_samples(case)
            return bool(others) and not any(region.value(gap) for region in others)
        except NoValue:
            return False


def _without_bars(part: Term) -> Term:
    if part.head == POW and part.args[0].head == "Abs" and part.args[1].q == 1:
        return part if part.args[1].p % 2 else power(part.args[0].args[0], part.args[1])
    return part


def _odd(even: Term, name: Term) -> Term:
    """sign(name)*even."""
    size = call("Abs", name)
    return smallest(
        mul(call("sign", name), even), mul(name, div(even, size)), div(mul(size, even), name)
    )
