"""How each rule of a book stands to one goal."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace as changed
from typing import NamedTuple

from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.coverage.grid import Point
from integrule.coverage.instances import Values, exponent_parameters, special_cases
from integrule.coverage.records import APPLIES, DEPENDS, FAILS, FALSE, UNTESTED, Match
from integrule.coverage.truth import NO_VALUE, Judge
from integrule.engine.search import Search
from integrule.errors import OutOfTime
from integrule.patterns.bindings import Bindings
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.term import ADD, EXPONENTIAL, MUL, POW, Term
from integrule.terms.traversal import replace, subterms

_SHARE_OF_TIME = 0.25  # of what is left, for one rule or one special case
_MOST_BINDINGS = 8
_MOST_MISSES = 3
_RANK = {APPLIES: 0, DEPENDS: 1, FAILS: 2}


class Applied(NamedTuple):
    form: Form
    replacement: Term
    bindings: Bindings


def is_general(form: Form) -> bool:
    """Whether the pattern has a name for anything at all, as `Int(u*sin(v), x)` has."""
    kinds = map(form.pattern.variables.dependent_kind, subterms(form.pattern.term.args[0]))
    return "anything" in kinds


def _has_no_form(form: Form) -> bool:
    """As `Int(u*v, x)`, which says nothing of what the rule is for."""
    return is_general(form) and not form.pattern.term.args[0].has_x and not _functions(form)


def _functions(form: Form) -> set[str]:
    heads = _heads(form.pattern.term.args[0])
    return {head for head in heads if not form.pattern.variables.is_function(head)}


def _heads(term: Term) -> set[str]:
    parts = [part for part in subterms(term) if part.args]
    heads = {part.head for part in parts} - {ADD, MUL, POW}
    return heads | {EXPONENTIAL for part in parts if part.head == POW and part.args[1].has_x}


class Survey:
    """`show` writes a term as the caller would."""

    def __init__(
        self,
        library: Library,
        goal: Term,
        show: Callable[[Term], str],
        search: Search | None = None,
    ) -> None:
        self.library, self.goal, self.show = library, goal, show
        self.search = search or Search(library, goal)
        self.applied: dict[Form, Applied] = {}
        self.matching: list[Form] = []
        self.too_slow: set[Form] = set()
        self.in_time = True
        for form in library.candidates(goal, any_exponents=True):
            with self._budget(form):
                if form.pattern.match(goal):
                    self.matching.append(form)
                    if found := self._apply(form, goal):
                        self.applied[form] = found

    @contextmanager
    def _budget(self, form: Form | None = None) -> Iterator[None]:
        self.search.steps = self.search.dead_ends = 0
        try:
            with suppress(*NO_VALUE, RecursionError), time_limit(_SHARE_OF_TIME * seconds_left()):
                yield
        except OutOfTime:
            self.too_slow.update([form] if form else [])
            self.in_time = False

    def _apply(self, form: Form, goal: Term) -> Applied | None:
        found = self.search.replacement(form, goal)
        if found is None or (found[0] is goal and not form.rule.gives_up):
            return None
        replacement, scope = found
        return Applied(
            form, replacement, {name: scope[name] for name in form.pattern.match(goal)[0]}
        )

    def matches(self, taken: Form | None, everything: bool, grid: Iterable[Point]) -> list[Match]:
        """One for each rule, in book order. A general rule is left out unless it has a use."""
        cases = self._special_cases()
        for values, _, first in grid:
            if first and first.form.rule.id not in cases:
                with self._budget():
                    if found := self._apply(first.form, first.goal):
                        cases[first.form.rule.id] = (values, first.goal, found)
        best: dict[str, Match] = {}
        for form in self.matching:
            if (
                everything
                or form in self.applied
                or form.rule.id in cases
                or self._is_telling(form)
            ):
                match = changed(self.match(form, self.goal), taken=form is taken)
                best[form.rule.id] = min(match, best.get(form.rule.id, match), key=_distance)
        for rule_id, (values, instance, found) in cases.items():
            known = best.get(rule_id)
            if known and known.status == APPLIES:
                continue
            if not known or known.status == FAILS:
                known = self._described(found.form, instance, found.bindings, APPLIES)
            example = {self.show(name): self.show(value) for name, value in values.items()}
            best[rule_id] = changed(
                known, status=DEPENDS, example=example, form=self.show(self.goal), note=""
            )
        return sorted(best.values(), key=lambda match: self.library.places[match.rule.id])

    def _is_telling(self, form: Form) -> bool:
        """Whether it is worth saying that the rule fails. A user wants to know of their own."""
        store = self.library.store_of(form.rule.id)
        is_added = self.library.shipped in self.library.stores and store is not self.library.shipped
        return not is_general(form) or (is_added and not store.is_snapshot)

    def _special_cases(self) -> dict[str, tuple[Values, Term, Applied]]:
        """For each rule that comes first at some values of the exponents, the simplest such."""
        cases: dict[str, tuple[Values, Term, Applied]] = {}
        reserve = seconds_left() / 2
        for values in special_cases(exponent_parameters(self.goal.args[0])):
            if seconds_left() < reserve:
                self.in_time = False
                break
            with self._budget():
                instance = replace(self.goal, values)
                for form in self.library.candidates(instance, any_exponents=True):
                    if found := self._apply(form, instance):
                        cases.setdefault(form.rule.id, (values, instance, found))
                        break
        return cases

    def match(self, form: Form, goal: Term) -> Match:
        if found := self.applied.get(form):
            match = self._described(form, goal, found.bindings, APPLIES)
            if form.rule.gives_up:
                return changed(match, note=f"it gives up: {form.rule.gives_up}")
            return changed(match, result=self.show(found.replacement))
        ways = form.pattern.match(goal)[:_MOST_BINDINGS]
        return min((self._described(form, goal, way, FAILS) for way in ways), key=_distance)

    def _described(self, form: Form, goal: Term, bindings: Bindings, status: str) -> Match:
        judge, values, note = Judge(form, bindings, self.search), [], ""
        with self._budget(form):
            for tree in form.parsed["conditions"]:
                if FALSE in values and _has_no_form(form):
                    break  # the first conditions guard the others, which may be slow
                values.append(judge.truth(tree))
            if status == FAILS and FALSE not in values:
                status = DEPENDS if DEPENDS in values else FAILS
                note = "" if DEPENDS in values else judge.obstacle()
        if status == FAILS and form in self.too_slow:
            note = "testing it took too long"
        values += [UNTESTED] * (len(form.rule.conditions) - len(values))
        named = {name: self.show(bindings[name]) for name in sorted(bindings)}
        named |= {name: self.show(value) for name, value in judge.local_values().items()}
        return Match(
            form.rule, status, self.show(goal), bindings=named, variant=form.parsed["variant"],
            conditions=tuple(zip(form.rule.conditions, values, strict=True)), note=note,
        )  # fmt: skip

    def nearest_misses(self) -> list[Match]:
        """The rule that gives up; or those that fit, by how few conditions fail; or look alike."""
        if giving_up := [form for form in self.applied if form.rule.gives_up]:
            return [self.match(giving_up[0], self.goal)]
        misses = [self.match(form, self.goal) for form in self.matching if self._is_telling(form)]
        misses = misses or [self.match(f, self.goal) for f in self.matching if not _has_no_form(f)]
        best: dict[str, Match] = {}
        for miss in sorted(misses, key=_distance) or self._of_like_pattern():
            best.setdefault(miss.rule.id, miss)
        return list(best.values())[:_MOST_MISSES]

    def _of_like_pattern(self) -> list[Match]:
        subject = self.goal.args[0]
        wanted = _heads(subject)
        forms = [form for rule_id in self.library.places for form in self.library.forms(rule_id)]
        alike = [
            form
            for form in forms
            if form.pattern.term.head == self.goal.head
            and form not in self.matching
            and wanted & _functions(form)
        ]
        alike.sort(key=lambda form: (len(wanted ^ _functions(form)), form.pattern.term.size))
        note = "its pattern does not match"
        return [Match(form.rule, FAILS, self.show(self.goal), note=note) for form in alike]


def _distance(match: Match) -> tuple[bool, int, int]:
    return not match.taken, _RANK[match.status], sum(v == FALSE for _, v in match.conditions)
