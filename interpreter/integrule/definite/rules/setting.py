"""A search by the rules for definite integrals, at the sample of one region of the parameters.

The rules before `definite.antiderivative` are the tables, and those after it the methods. Most
methods apply to most integrals, so the search allows one in a row, then two, and so on.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from math import inf
from time import thread_time
from typing import Any
from weakref import WeakKeyDictionary

from integrule.algebra.definite_words import in_force
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.intervals import is_infinite
from integrule.analysis.real_parts import with_parts_taken
from integrule.analysis.region import Region, has_parameters, proved_signs
from integrule.book.formulas import Body, Scope
from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.book.tiers import DEFINITE
from integrule.definite.final_form import final_form
from integrule.definite.rules.named_values import named
from integrule.definite.rules.plainness import cost
from integrule.definite.rules.signs import (
    FREE,
    MELLIN,
    NONZERO,
    SIGN,
    Signs,
    Taken,
    centred,
    has_name,
)
from integrule.definite.rules.words import SERIES_MASK, Words
from integrule.engine.search import OutOfSteps, Search, Solution
from integrule.errors import OutOfTime, Undecided
from integrule.numerics.values import NoValue
from integrule.patterns.bindings import Bindings
from integrule.terms.arithmetic import sub
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.signs import POSITIVE
from integrule.terms.term import INFINITY, Term

BOUNDARY = "definite.antiderivative"
MOST_METHODS = 5
_METHODS_IN_A_ROW = (1, 2, 3, MOST_METHODS)
_MOST_GOALS, _MOST_STEPS = 40, 2000
_LARGEST_GOAL = 3000
_sides: WeakKeyDictionary[Form, int] = WeakKeyDictionary()


class Setting(Search):
    """`near_misses` has the terms that a formula needed to be positive, and that were not.

    `antiderivatives` is a cache, which settings for one question share.
    """

    def __init__(
        self, library: Library, goal: Term, region: Region, antiderivatives: Any = None
    ) -> None:
        super().__init__(library, goal, _MOST_STEPS)
        self.goal, self.signs = goal, Signs(region)
        self.words = Words(self, {} if antiderivatives is None else antiderivatives)
        self.near_misses: dict[Term, None] = {}
        self.asides: list[Form] = []  # the rules for values that have been applied
        self.methods_in_a_row = MOST_METHODS
        self.last_moment = inf  # of this thread's processor time, for starting on a method
        self._records: dict[Term, list[Taken]] = {}
        self._with_method: set[Term] = set()
        self._seen: set[Term] = set()
        self._was_cut_short = self._is_in_table = False

    @contextmanager
    def in_force(self) -> Iterator[Setting]:
        token = in_force.set(self)
        try:
            yield self
        finally:
            in_force.reset(token)

    def solution(self, most_methods: int = MOST_METHODS) -> Solution | None:
        """One that ends on a series without a name is kept only if no other is near."""
        depths = [depth for depth in _METHODS_IN_A_ROW if depth <= most_methods] or [0]
        self.words.allows_series = most_methods > 1
        found = self._deepened(depths)
        if found and self.words.has_given_series and found.value.heads & SERIES_MASK:
            self.words.allows_series = False
            self.answers = {
                k: v for k, v in self.answers.items() if v and not v.value.heads & SERIES_MASK
            }
            records, self._seen = dict(self._records), set()
            with suppress(OutOfTime), time_limit(seconds_left() / 4):
                if plainer := self._deepened([self.methods_in_a_row + 1]):
                    return plainer
            self._records = records
        return found

    def _deepened(self, depths: list[int]) -> Solution | None:
        with self.in_force(), suppress(OutOfSteps):
            for self.methods_in_a_row in depths:
                self.answers = {goal: each for goal, each in self.answers.items() if each}
                self._failed_in_cycle, self._was_cut_short, self.steps = [], False, 0
                self._with_method.clear()
                if self.carry_out(self.goal, []) is not None:
                    return self.answers[self.goal]
                if not self._was_cut_short:
                    break
        return None

    def candidates(self, goal: Term) -> Iterator[Form]:
        forms = self.library.candidates(goal)
        if goal.head != DEFINITE:
            yield from forms
            return
        self.dead_ends = 0
        for form in forms if goal.size <= _LARGEST_GOAL + self.goal.size else ():
            side = self.side_of(form)
            if side >= 0 and (not self.methods_in_a_row or has_name(goal, MELLIN)):
                return
            if side > 0 and goal not in self._with_method:
                if self.methods_used() >= self.methods_in_a_row:
                    self._was_cut_short = True
                    return
                self._with_method.add(goal)
                self._seen.add(goal)
                if len(self._seen) > _MOST_GOALS or thread_time() > self.last_moment:
                    raise OutOfSteps
            if _may_have_limits(form, goal):
                self._is_in_table = side < 0
                yield form

    def methods_used(self) -> int:
        """On the way from the question to the goal at hand."""
        return len(self._with_method & self._open)

    def final(self, value: Term) -> Term:
        """The value in named functions and in its shortest form, if that is plainer."""
        if (other := named(value, self)) is value:
            return value
        scratch = self.signs.scratch()
        other = final_form(other, scratch)
        self.signs.adopt(scratch)
        return min(other, value, key=cost)

    def side_of(self, form: Form) -> int:
        """-1 for a rule of the tables, and 1 for a method."""
        if form not in _sides:
            place, boundary = map(self.library.places.get, (form.rule.id, BOUNDARY))
            _sides[form] = (place > boundary) - (place < boundary) if place and boundary else -1
        return _sides[form]

    def _satisfying(self, body: Body, bindings: Bindings) -> Scope | None:
        """Each set of bindings starts with a clean record."""
        self.signs.taken = []
        del self._let_parts[:]
        try:
            return super()._satisfying(body, bindings)
        except (NoValue, Undecided):
            return None

    def tested_replacement(self, form: Form, goal: Term) -> tuple[Term, Scope] | None:
        """A formula does not apply where it has no value, as at a pole of a gamma function."""
        outer = self.signs.taken
        try:
            found = super().tested_replacement(form, goal)
            record = self.signs.taken
        finally:
            self.signs.taken = outer
        if found and goal.head == DEFINITE and form.body.result and not self._is_finite(found[0]):
            return None
        if found:
            self._records[goal] = [*record, *[Taken(NONZERO, term) for term in found[1].nonzero]]
        return found

    def _is_finite(self, term: Term) -> bool:
        if not term.heads & self.operator_mask:
            return self.signs.has_value(term)
        return term.head in self.library.operators or all(map(self._is_finite, term.args))

    def applied_aside(
        self, form: Form, bindings: Mapping[str, Term], others: Mapping[str, Term] | None = None
    ) -> Term | None:
        """A rule within another: its result for `others`, if its conditions hold for `bindings`."""
        outer, parts, was_in_table = self.signs.taken, self._let_parts, self._is_in_table
        self._let_parts, self._is_in_table = [], False
        try:
            scope = self._satisfying(form.body, dict(bindings))
            if scope is None or form.body.result is None:
                return None
            value: Term = form.body.result(form.body.scope(others, self) if others else scope)
            outer += self.signs.taken
            self.asides.append(form)
            return value
        finally:
            self.signs.taken, self._let_parts, self._is_in_table = outer, parts, was_in_table

    def record_of(self, solutions: Sequence[Solution]) -> list[Taken]:
        pending, seen = list(solutions), set()
        record: list[Taken] = []
        for solution in pending:
            if solution.goal not in seen:
                seen.add(solution.goal)
                record += self._records.get(solution.goal, [])
                pending += solution.parts
        return record

    def bounds_on(self, name: Term) -> list[Term]:
        """What the integrals that this rule has had solved took to be positive, of a free name."""
        kind = MELLIN if MELLIN in name.facts else FREE
        terms = [term for each, term in self.record_of(self._let_parts) if each == SIGN]
        terms = [term for term in terms if kind == MELLIN or not has_name(term, MELLIN)]
        return [term for term in dict.fromkeys(terms) if has_name(term, kind)]

    def word(self, name: str, *terms: Term) -> Any:
        self.signs.refused = None
        try:
            return getattr(self.words, name)(*terms)
        except (NoValue, Undecided, NotApplicable):
            if self.signs.refused is not None:
                self._missed(self.signs.refused)
            raise NotApplicable from None

    def decides(self, head: str, *terms: Term) -> bool:
        signs = self.signs
        if any(term.has_x for term in terms):
            return False
        if head == "real":
            return signs.is_real(terms[0])
        if head == "integer":
            return all(map(signs.is_whole, terms))
        if head in ("even", "odd"):
            return all(signs.parity(term) == (1 if head == "even" else -1) for term in terms)
        high, low = terms if head[0] == ">" else terms[::-1]
        if is_infinite(high) or is_infinite(low):
            return signs.compare(high, low) in ((1, 0) if "=" in head else (1,))
        gap = sub(high, low)
        if signs.grants(gap) or ("=" in head and signs.peek(gap) == 0):
            return True
        if self._is_in_table:
            self._missed(gap)
        return False

    def _missed(self, gap: Term) -> None:
        gap = with_parts_taken(centred(gap))
        if has_parameters(gap) and self.signs.peek(gap) and proved_signs(gap) & POSITIVE:
            self.near_misses[gap] = None


def _may_have_limits(form: Form, goal: Term) -> bool:
    """The index knows only the integrand, and the limits are quicker to compare."""
    pairs = zip(form.pattern.term.args[2:], goal.args[2:], strict=True)
    return all(wanted is end or not (wanted.q or wanted is INFINITY) for wanted, end in pairs)
