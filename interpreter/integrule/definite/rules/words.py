"""What the words of `algebra/definite_words.py` do, in one setting."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from integrule.algebra.differentiation import derivative
from integrule.algebra.numbers import required_integer
from integrule.algebra.structure import is_rational_function
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.breakpoints import critical_terms
from integrule.analysis.ends import Divergence, examined_end, limit
from integrule.analysis.intervals import MINUS_INFINITY
from integrule.analysis.series import NoSeries
from integrule.analysis.zeros import Zeros
from integrule.definite.analysis import analysed, is_convergent
from integrule.definite.problem import Constant, Problem
from integrule.definite.rules import barnes, laurent, residues, rewriting, spelling
from integrule.definite.rules.interval import Interval
from integrule.definite.rules.named_values import named
from integrule.definite.rules.plainness import is_plain
from integrule.definite.rules.signs import (
    FREE,
    MELLIN,
    NONZERO,
    SMALL,
    Taken,
    centred,
    has_name,
    new_name,
    own_names,
)
from integrule.engine.provisos import assumed_nonzero
from integrule.engine.run import Outcome, run
from integrule.errors import OutOfTime, Undecided
from integrule.piecewise.steps import STEP_MASK
from integrule.piecewise.stretches import Cutter
from integrule.terms.arithmetic import split_constant, sub
from integrule.terms.clock import check_deadline, seconds_left, time_limit
from integrule.terms.term import INFINITY, ZERO, Term, X, head_mask, node
from integrule.terms.traversal import replace

if TYPE_CHECKING:
    from integrule.definite.rules.setting import Setting

SERIES_MASK = head_mask("hyper", "meijerg")
_MOST_VAIN_ANTIDERIVATIVES = 3
_STEPS_FOR_ANTIDERIVATIVE = 60
_SHARE_FOR_ANTIDERIVATIVE = 0.07


class Words:
    def __init__(self, setting: Setting, antiderivatives: dict[Term, Outcome]) -> None:
        self.setting, self.signs, self.antiderivatives = setting, setting.signs, antiderivatives
        self._line = Interval(MINUS_INFINITY, INFINITY, self.signs)
        self._vain: set[tuple[Term, ...]] = set()
        self._vain_count = 0
        self.skips_question = self.allows_series = True
        self.has_given_series = False
        self._divergent: dict[tuple[Term, ...], bool] = {}
        self._plain: dict[tuple[Term, ...], tuple[Term, list[Taken]]] = {}

    def plain_on(self, u: Term, a: Term, b: Term) -> Term:
        if (u, a, b) not in self._plain:
            before = len(self.signs.taken)
            plain = spelling.plain_on(u, Interval(a, b, self.signs))
            self._plain[u, a, b] = plain, self.signs.taken[before:]
        plain, record = self._plain[u, a, b]
        self.signs.taken += record
        return plain

    def positive_on(self, u: Term, a: Term, b: Term) -> bool:
        return Interval(a, b, self.signs).sign(u) == 1

    def first_stretch(self, u: Term, a: Term, b: Term) -> tuple[Term, Term]:
        scratch = self.signs.scratch()
        cutter = Cutter(scratch)
        formula, _, end = cutter.stretches(u, a, b)[0]
        if scratch.inexact:
            raise NotApplicable
        for switch in cutter.switches:
            scratch.sign(switch)
        self.signs.adopt(scratch)
        return end, formula

    def _problem(self, u: Term, a: Term, b: Term) -> Problem:
        def solve(integrand: Term) -> Outcome:
            goal = node("Int", (integrand, X))
            return run(self.setting.library, goal, seconds_left(), _STEPS_FOR_ANTIDERIVATIVE)

        problem = Problem(u, X, a, b, solve, lambda _: Constant(frozenset()))
        problem.outcomes = self.antiderivatives
        return problem

    def converges(self, u: Term, a: Term, b: Term) -> bool:
        scratch = self.signs.scratch()
        if has_name(u, FREE, MELLIN) or not is_convergent(self._problem(centred(u), a, b), scratch):
            return False
        self.signs.adopt(scratch)
        return True

    def diverges(self, u: Term, a: Term, b: Term) -> bool:
        if has_name(u, FREE, MELLIN):
            return False
        if (u, a, b) not in self._divergent:
            self._divergent[u, a, b] = False
            try:
                for end, side in ((a, 1), (b, -1)):
                    with suppress(Undecided):
                        examined_end(centred(u), end, side, self.signs.scratch())
            except Divergence:
                self._divergent[u, a, b] = True
        return self._divergent[u, a, b]

    @property
    def is_known_to_diverge(self) -> bool:
        """Of the question, in any spelling."""
        return next(iter(self._divergent.values()), False)

    def by_antiderivative(self, u: Term, a: Term, b: Term) -> Term:
        """The question itself has been tried. Others are tried until a few have failed."""
        asked, is_easy = split_constant(self.setting.goal.args[0])[1], is_rational_function(u)
        is_asked = self.skips_question and not self.setting.methods_used() and u.size >= asked.size
        is_spent = self._vain_count >= _MOST_VAIN_ANTIDERIVATIVES and not is_easy
        if own_names(u) or (u, a, b) in self._vain or is_asked or (is_spent and u.size > 12):
            raise NotApplicable
        if self.diverges(u, a, b):
            raise NotApplicable
        scratch, problem = self.signs.scratch(), self._problem(u, a, b)
        with suppress(OutOfTime, Undecided), time_limit(_SHARE_FOR_ANTIDERIVATIVE * seconds_left()):
            found = analysed(problem, scratch)
            if found.diverges_at:
                self._divergent[u, a, b] = True
                self._vain_count -= 1
            elif is_plain(value := self.setting.final(found.value), u):
                self.signs.adopt(scratch)
                for integrand in dict.fromkeys(piece.integrand for piece in found.pieces):
                    needed = assumed_nonzero(integrand, problem.outcomes[integrand])
                    self.signs.taken += map(partial(Taken, NONZERO), needed)
                return value
        check_deadline()
        self._vain.add((u, a, b))
        self._vain_count += 1
        raise NotApplicable

    def between(self, u: Term, a: Term, b: Term) -> Term:
        scratch = self.signs.scratch()
        if own_names(u) or any(map(Zeros(scratch, a, b).inside, critical_terms(u))):
            raise NotApplicable
        try:
            value = sub(limit(u, b, -1, scratch), limit(u, a, 1, scratch))
        except (Divergence, NoSeries):
            raise NotApplicable from None
        self.signs.adopt(scratch)
        return value

    def small_name(self, u: Term) -> Term:
        return new_name(u, SMALL)

    def free_name(self, u: Term) -> Term:
        return new_name(u, FREE)

    def mellin_name(self, u: Term) -> Term:
        return new_name(u, MELLIN)

    def taylor_coefficient(self, u: Term, e: Term, n: Term) -> Term:
        return laurent.taylor_coefficient(u, e, required_integer(n), self.signs)

    def finite_part(self, whole: Term, e: Term, u: Term, a: Term, b: Term) -> Term:
        """Terms that diverge may cancel. Where the sum oscillates, each must converge alone."""
        bounds = self.setting.bounds_on(e)
        at_zero = [replace(bound, {e: ZERO}) for bound in bounds]
        if not all(self.signs.peek(each) == 1 for each in at_zero):
            scratch = self.signs.scratch()
            try:
                ends = [examined_end(centred(u), *end, scratch) for end in ((a, 1), (b, -1))]
            except Divergence:
                raise NotApplicable from None
            if any(end.decay is None and end.point is not INFINITY for end in ends):
                raise NotApplicable
            self.signs.adopt(scratch)
            slopes = [self.signs.peek(derivative(replace(bound, {e: X}))) for bound in bounds]
            pairs = zip(at_zero, slopes, strict=True)
            at_zero = [each for each, slope in pairs if slope != 1 and ends[1].decay is None]
        if not all(map(self.signs.grants, at_zero)):
            raise NotApplicable
        return laurent.taylor_coefficient(whole, e, 0, self.signs)

    def barnes_integral(self, whole: Term, s: Term) -> Term:
        value = barnes.barnes_integral(whole, s, self.setting.bounds_on(s), self.signs)
        return self._summed(value)

    def termwise(self, w: Term, whole: Term, s: Term, m: Term) -> Term:
        value = barnes.termwise(w, whole, s, m, self.setting.bounds_on(s), self.signs)
        return self._summed(value)

    def _summed(self, value: Term) -> Term:
        value = named(value, self.setting)
        if value.heads & SERIES_MASK:
            if not self.allows_series:
                raise NotApplicable
            self.has_given_series = True
        return value

    def residues_above(self, rational: Term, u: Term) -> Term:
        return residues.residues_above(rational, u, self.signs)

    def period(self, u: Term) -> Term:
        return rewriting.period(u, self._line)

    def without_phases(self, u: Term) -> Term:
        return rewriting.without_phases(u)

    def exponential_fractions(self, u: Term) -> Term:
        return rewriting.exponential_fractions(u, Interval(ZERO, INFINITY, self.signs))

    def frequency(self, u: Term) -> Term:
        return rewriting.common_rate(u, ("sin", "cos"), self.signs)

    def growth(self, u: Term) -> Term:
        return rewriting.common_rate(u, ("exp", "sinh", "cosh"), self.signs)

    def continued(self, u: Term) -> bool:
        return has_name(u, FREE)

    def has_steps(self, u: Term) -> bool:
        return bool(u.x_heads & STEP_MASK)
