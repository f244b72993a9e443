"""Carry out the operators in a term by the rules of a book.

The first rule that matches and whose conditions hold is applied, and the operators in its result
become goals in turn. A rule that leads to a cycle or a dead end gives way to the next. Each goal
is solved once in a run. Goals wait on an explicit stack, so a long chain needs no recursion.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from integrule.algebra.classroom.textbook_form import textbook_form
from integrule.algebra.comparison import vanishes
from integrule.algebra.hidden_zeros import divides_by_zero
from integrule.algebra.tidying.piecewise_constants import without_piecewise_constants
from integrule.algebra.tidying.tidy import flatten, tidy
from integrule.algebra.vocabulary import NotApplicable
from integrule.book.formulas import Body, Scope
from integrule.book.library import Library
from integrule.book.rule import Form
from integrule.engine.real_rules import is_for_reals
from integrule.engine.safety_net import is_refuted
from integrule.errors import TooLargeError
from integrule.patterns.bindings import Bindings
from integrule.terms.arithmetic import add, factors_of, split_constant, terms_of
from integrule.terms.clock import check_deadline
from integrule.terms.functions import with_args
from integrule.terms.linear_form import from_linear_form
from integrule.terms.term import SYMBOL, Term, X
from integrule.terms.traversal import replace, subterms, swap_variable

MAX_STEPS = 50_000
MAX_DEAD_ENDS = 150
MAX_NESTED_LETS = 24
MAX_GOAL_DEPTH = 230
MAX_GOAL_GROWTH = 20_000
_DEPTH_TO_FLATTEN = 40


class OutOfSteps(Exception):
    """The run has applied as many rules, or met as many dead ends, as it may."""


class Solution(NamedTuple):
    """`form` turned `goal` into `replacement`, whose own goals were `parts`, giving `value`.

    `names` are the rule's, and `asides` are the terms that it had worked out at once.
    """

    goal: Term
    form: Form
    replacement: Term
    parts: Sequence[Solution]
    nonzero: Sequence[Term]
    value: Term
    names: Mapping[str, Term] = {}
    asides: Sequence[Term] = ()


def solution_by(
    form: Form, goal: Term, found: tuple[Term, Scope], parts: Sequence[Solution], value: Term
) -> Solution:
    replacement, scope = found
    return Solution(goal, form, replacement, parts, scope.nonzero, value, {**scope}, scope.asides)


def _has_compound_coefficient(term: Term) -> bool:
    for factor in factors_of(term):
        if factor.args and not factor.has_x:
            return split_constant(term)[0].depth > 2
    return False


def without_zero_terms(term: Term) -> Term:
    """A recurrence ends where its coefficient is zero, even if that takes algebra to see."""
    terms = terms_of(term)
    zero = [t for t in terms if _has_compound_coefficient(t) and vanishes(split_constant(t)[0])]
    return add(*[t for t in terms if t not in zero]) if zero else term


Working: TypeAlias = Generator[Term, Solution | None, Term | None]


class Search:
    """The state of one run. `keep` holds the parts of the question, which stay as written."""

    def __init__(self, library: Library, question: Term, max_steps: int = MAX_STEPS) -> None:
        self.library, self.operator_mask = library, library.operator_mask
        self.keep = frozenset(subterms(question, only_with_x=True))
        self.max_steps, self.max_goal_size = max_steps, 10 * question.size + MAX_GOAL_GROWTH
        self.steps = self.dead_ends = 0
        self.is_wary = False  # whether to refuse a result that divides by a hidden zero
        self.may_assume_reals, self.has_assumed_reals = True, False  # see `real_rules`
        self.answers: dict[Term, Solution | None] = {}
        self.stuck: list[Term] = []  # the goals to which no rule applied
        self.given_up: list[Solution] = []
        self.applied: list[tuple[Form, Term]] = []  # also those that led nowhere
        self.cycles: list[Term] = []
        self.too_large: TooLargeError | None = None
        self._hopeless: set[Term] = set()  # given up, or turned into one such goal and no other
        self._open: set[Term] = set()
        self._failed_in_cycle: list[Term] = []
        self._let_parts: list[Solution] = []
        self._nesting = 0

    def candidates(self, goal: Term) -> Iterable[Form]:
        return self.library.offered(goal)

    def scopes(self, form: Form, goal: Term) -> Iterator[Scope]:
        """The bindings for which the rule matches the goal and its conditions hold."""
        scopes = (self._satisfying(form.body, found) for found in form.pattern.match(goal))
        return (scope for scope in scopes if scope is not None)

    def _satisfying(self, body: Body, bindings: Bindings) -> Scope | None:
        scope = body.scope(bindings, self)
        try:
            return scope if body.holds(scope) else None
        except (NotApplicable, ZeroDivisionError):
            return None
        except TooLargeError as error:
            self.too_large = error
            return None

    def replacement(self, form: Form, goal: Term) -> tuple[Term, Scope] | None:
        """What the rule makes of the goal. A rule that gives up leaves it as it is."""
        for bindings in form.pattern.match(goal):
            if (scope := self._satisfying(form.body, bindings)) is None:
                continue
            if is_for_reals(form):
                if not self.may_assume_reals:
                    return None
                self.has_assumed_reals = True
            try:
                result = form.body.result(scope) if form.body.result else goal
                if not (self.is_wary and divides_by_zero(result)):
                    return result, scope
            except (NotApplicable, ZeroDivisionError):
                continue
            except TooLargeError as error:
                self.too_large = error
        return None

    def tested_replacement(self, form: Form, goal: Term) -> tuple[Term, Scope] | None:
        """Like `replacement`, but None if a solver has erred. The checker must see such errors."""
        found = self.replacement(form, goal)
        if found and form.body.result and is_refuted(form, goal, found[0], self.library.operators):
            return None
        return found

    def value_of(self, term: Term) -> Term:
        """The term with its operators carried out, for a rule that needs to look at the value."""
        if self._nesting >= MAX_NESTED_LETS:
            raise NotApplicable
        parts: list[Solution] = []
        outer = self._let_parts
        self._nesting += 1
        try:
            value = self.carry_out(term, parts)
        finally:
            self._nesting -= 1
            self._let_parts = outer
        if value is None:
            raise NotApplicable
        outer += parts
        if not self._is_primitive(term):
            return value
        if self.library.is_textbook:
            return textbook_form(value, self.keep)
        return tidy(value, self.keep, drop_constant=True)

    def carry_out(self, term: Term, parts: list[Solution]) -> Term | None:
        """The term without operators, or None. `parts` receives the solutions that it took."""
        stack: list[Generator[Term, Solution | None, object]] = [self._resolve(term, parts)]
        goals: list[Term] = []
        sent: object = None
        try:
            while stack:
                try:
                    goal = stack[-1].send(sent)  # type: ignore[arg-type]
                except StopIteration as finished:
                    stack.pop()
                    sent = finished.value
                    if stack:
                        self._open.remove(goals.pop())
                    continue
                sent = self.answers.get(goal)
                if goal in self._open:
                    self.cycles.append(goal)
                elif goal not in self.answers:
                    self._open.add(goal)
                    goals.append(goal)
                    stack.append(self._solve(goal))
        finally:
            self._open.difference_update(goals)
        return sent  # type: ignore[return-value]

    def _solve(self, goal: Term) -> Generator[Term, Solution | None, Solution | None]:
        check_deadline()
        cycles, solution, applied = len(self.cycles), None, False
        sane = goal.depth <= MAX_GOAL_DEPTH and goal.size <= self.max_goal_size
        for form in self.candidates(goal) if sane else ():
            parts = self._let_parts = []
            found = self.tested_replacement(form, goal)
            if found is None or (found[0] is goal and form.body.result):
                continue
            applied, replacement = True, found[0]
            self.applied.append((form, goal))
            if not form.body.result:  # it gives up
                self.given_up.append(Solution(goal, form, goal, (), (), goal))
                self._hopeless.add(goal)
                break
            self.steps += 1
            if self.steps > self.max_steps or self.dead_ends > MAX_DEAD_ENDS:
                raise OutOfSteps
            value: Term | None = replacement
            if replacement.heads & self.operator_mask:
                value = yield from self._resolve(replacement, parts)
            if value is not None:
                if value.depth > _DEPTH_TO_FLATTEN + goal.depth:
                    value = from_linear_form(flatten(value, self.keep))
                solution = solution_by(form, goal, found, parts, value)
            elif self.is_hopeless(replacement):
                self._hopeless.add(goal)
            if value is not None or form.rule.decisive or goal in self._hopeless:
                break
        self._remember(goal, solution, applied, self.cycles[cycles:])
        return solution

    def is_hopeless(self, term: Term) -> bool:
        """Whether its one goal was given up. Two such goals may have a closed form together."""
        left = self.innermost_goals(term) if self._hopeless else []
        return len(left) == 1 and left[0] in self._hopeless

    def _remember(
        self, goal: Term, solution: Solution | None, applied: bool, cycles: list[Term]
    ) -> None:
        self.answers[goal] = solution
        if solution is None:
            self.dead_ends += 1
            if not applied:
                self.stuck.append(goal)
            if cycles:
                self._failed_in_cycle.append(goal)
        elif goal in cycles:
            # What failed only because it led back to this goal may succeed now.
            for failed in self._failed_in_cycle:
                del self.answers[failed]
            self._failed_in_cycle = []

    def _resolve(self, term: Term, parts: list[Solution]) -> Working:
        try:
            while term.heads & self.operator_mask:
                term = without_zero_terms(term)
                values = {}
                for goal in self.innermost_goals(term):
                    variable = self._variable_of(goal)
                    solution = yield swap_variable(goal, variable)
                    if solution is None:
                        return None
                    parts.append(solution)
                    values[goal] = swap_variable(solution.value, variable)
                before, term = term, self.filled(term, values.get)
                if term is before:
                    break
        except ZeroDivisionError:
            return None
        except TooLargeError as error:
            self.too_large = error
            return None
        return term

    def innermost_goals(self, term: Term) -> list[Term]:
        found: dict[Term, None] = {}
        self._gather_goals(term, found)
        return list(found)

    def _gather_goals(self, part: Term, found: dict[Term, None]) -> bool:
        has_goal = False
        for arg in part.args:
            if arg.heads & self.operator_mask and self._gather_goals(arg, found):
                has_goal = True
        if not has_goal and part.head in self.library.operators:
            found[part], has_goal = None, True
        return has_goal

    def _variable_of(self, goal: Term) -> Term:
        names = self.library.operators[goal.head]["arguments"]
        variable = goal.args[names.index("x")] if "x" in names[: len(goal.args)] else X
        return variable if variable.head == SYMBOL else X

    def _is_primitive(self, term: Term) -> bool:
        """Whether the operator is known by its derivative, so that constants do not matter."""
        return "derivative" in self.library.operators.get(term.head, ())

    def filled(self, term: Term, value_for: Callable[[Term], Term | None]) -> Term:
        """The term with goals replaced by their values, and the substitutions made that are due."""
        if not term.heads & self.operator_mask:
            return term
        if (value := value_for(term)) is not None:
            return value
        args = [self.filled(arg, value_for) for arg in term.args]
        if term.head != "Subst" or len(args) != 3 or self.innermost_goals(args[0]):
            return with_args(term, args)
        if not self._is_primitive(term.args[0]):
            return replace(args[0], {args[1]: args[2]})
        flat = from_linear_form(flatten(args[0], self.keep))
        whole = replace(flat, {args[1]: args[2]})
        if self.library.is_textbook:
            return textbook_form(whole, self.keep, is_final=False)
        return without_piecewise_constants(whole, self.keep)
