"""The steps of one run, each before those that it leads to.

The search has every goal in `X`. Here each substitution gets a variable of its own.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain, count
from typing import NamedTuple

from integrule.book.statements import letters_defined, new_variables
from integrule.engine.search import Solution
from integrule.steps.lines import StepLine, Substitution
from integrule.steps.unsolved import unsolved_form
from integrule.terms.arithmetic import add, mul, split_constant
from integrule.terms.functions import with_args
from integrule.terms.term import ADD, SYMBOL, ZERO, Term, X, head_mask, node, symbol
from integrule.terms.traversal import replace, subterms
from integrule.text.textbook import in_textbook_order

_LETTERS = "tswyzrqp"  # integration by parts has u and v


class _Place(NamedTuple):
    """`variables` are those of the substitutions on the way here, the innermost last."""

    solution: Solution
    depth: int
    variables: tuple[Term, ...]


class StepTree:
    """`names` maps the symbols of the run to the caller's terms, and `taken` has their letters.

    In a textbook, a constant factor is taken out within the step that brings it, and the terms of
    a sum are taken in the order in which they are printed.
    """

    def __init__(
        self, names: Mapping[Term, Term], taken: Collection[str], *, is_textbook: bool = False
    ) -> None:
        self.names, self.taken, self.is_textbook = names, taken, is_textbook
        self.after: dict[Term, Term] = {}  # for each goal, in `X`, as its step shows it

    def lines(self, solutions: Sequence[Solution]) -> Iterator[StepLine]:
        seen: set[tuple[Term, Term]] = set()
        pending = [_Place(solution, 0, (X,)) for solution in reversed(solutions)]
        while pending:
            place = pending.pop()
            solution, variable = place.solution, place.variables[-1]
            if (solution.goal, variable) in seen:
                continue
            seen.add((solution.goal, variable))
            after, asides = unsolved_form(solution)
            if self.is_textbook:
                solution, after, asides = _with_factors_out(solution, after, asides)
                place = place._replace(solution=solution)
            self.after[solution.goal] = after
            naming = _Naming(place, self.taken, self.is_textbook)
            for aside in asides:
                naming.named(aside, place.variables)
            shown = naming.named(after, place.variables)
            names = {**self.names, X: self.names.get(variable, variable)}
            before = replace(solution.goal, names)
            shown = replace(shown, self.names)
            yield StepLine(solution, place.depth, before, shown, naming.substitutions, names)
            pending += reversed(naming.places())

    def assembled(self, term: Term, solutions: Sequence[Solution]) -> Term:
        """The term with the steps put into it, and nothing else done."""
        values: dict[Term, Term] = {}
        pending = list(solutions)
        while pending:
            solution = pending[-1]
            waiting = [p for p in solution.parts if p.goal not in values and p.goal in self.after]
            if waiting and solution.goal not in values:
                pending += waiting
                values[solution.goal] = solution.value
                continue
            pending.pop()
            known = {p.goal: values.get(p.goal, p.value) for p in solution.parts}
            values[solution.goal] = _filled(self.after[solution.goal], known)
        return _filled(term, values)


def _with_factors_out(
    solution: Solution, after: Term, asides: list[Term]
) -> tuple[Solution, Term, list[Term]]:
    outside = {
        part.goal: part
        for part in solution.parts
        if len(part.parts) == 1 and part.goal.head == "Int" and part.form.rule.partial
        if split_constant(part.replacement)[1] is part.parts[0].goal
    }
    parts = [part.parts[0] if part.goal in outside else part for part in solution.parts]

    def folded(term: Term) -> Term:
        if term in outside:
            return outside[term].replacement
        if not term.heads & head_mask("Int"):
            return term
        args = [folded(arg) for arg in term.args]
        if term.head != "Subst":
            return with_args(term, args)
        constant, rest = split_constant(args[0])
        return mul(constant, node("Subst", (rest, *args[1:])))

    return solution._replace(parts=parts), folded(after), list(map(folded, asides))


def _filled(term: Term, values: Mapping[Term, Term]) -> Term:
    mask = head_mask("Subst", *{goal.head for goal in values})

    def filled(part: Term) -> Term:
        if part in values or not part.heads & mask:
            return values.get(part, part)
        args = [filled(arg) for arg in part.args]
        if part.head == "Subst" and len(args) == 3 and not args[0].heads & mask:
            return replace(args[0], {args[1]: args[2]})
        whole = with_args(part, args)
        return values.get(whole, whole)

    return filled(term)


class _Naming:
    """The right side of one step. It finds the goals in there, and the variable of each."""

    def __init__(self, place: _Place, taken: Collection[str], is_textbook: bool) -> None:
        self.place, self.taken, self.is_textbook = place, taken, is_textbook
        self.solutions = {part.goal: part for part in place.solution.parts}
        self.mask = head_mask("Subst", *{goal.head for goal in self.solutions})
        self.substitutions: list[Substitution] = []
        self.found: list[tuple[Solution, tuple[Term, ...]]] = []
        self.has_hidden_goal = False

    def named(self, term: Term, variables: tuple[Term, ...]) -> Term:
        if term in self.solutions:
            self.found.append((self.solutions[term], variables))
        elif term.head == "Subst" and term.args[1:2] == (X,) and term.args[0].heads & self.mask:
            if term.args[2] is X:
                return self.named(term.args[0], variables)
            new = self.variable_for(term.args[2], variables)
            inner = self.named(term.args[0], (*variables, new))
            return node("Subst", (inner, new, self.named(term.args[2], variables)))
        elif term.heads & self.mask and term.head == ADD and self.is_textbook:
            return add(*[self.named(part, variables) for part in in_textbook_order(term)])
        elif term.heads & self.mask:
            self.has_hidden_goal |= term.head != "Subst" and bool(head_mask(term.head) & self.mask)
            return with_args(term, [self.named(arg, variables) for arg in term.args])
        return replace(term, {X: variables[-1]})

    def variable_for(self, value: Term, variables: tuple[Term, ...]) -> Term:
        is_outermost = variables == self.place.variables
        for earlier in self.substitutions if is_outermost else ():
            if earlier.value is value:
                return earlier.variable
        solution = self.place.solution
        in_use = [*variables, *[each.variable for each in self.substitutions]]
        in_use += [part for part in subterms(solution.replacement) if part.head == SYMBOL]
        used = {*self.taken, *[name.name for name in in_use]}
        written = _letters_written(solution)
        used |= _letters_of_later_steps(solution) if written else set()
        letters = chain(written, _LETTERS, (f"t{k}" for k in count(1)))
        new = symbol(next(letter for letter in letters if letter not in used), X.facts)
        if is_outermost:
            self.substitutions.append(Substitution(new, value))
        return new

    def places(self) -> list[_Place]:
        """An operator around another, or in another variable, is not written as it was solved."""
        found = self.found
        if self.has_hidden_goal:
            shown = {solution.goal for solution, _ in found}
            rest = [part for goal, part in self.solutions.items() if goal not in shown]
            found = found + [(part, self.place.variables) for part in rest]
        return [
            _Place(solution, self.place.depth + 1, variables)
            for solution, variables in found
            if (solution.goal.head, solution.goal.args[0]) != ("Int", ZERO)
        ]


def _letters_written(solution: Solution) -> list[str]:
    """What the rule itself calls its new variables."""
    parsed = solution.form.parsed
    return new_variables([parsed["result"], *[tree for _, tree in parsed["let"]]])


def _letters_of_later_steps(solution: Solution) -> set[str]:
    """Before an integration by parts, which has its own u, a substitution takes another letter."""
    later, seen = list(solution.parts), set()
    for each in later:
        if each.goal not in seen:
            seen.add(each.goal)
            later += each.parts
    return {letter for each in later for letter in letters_defined(each.form.rule.step)}
