"""Integrate a form at each point of a grid of two exponents, and read off where each one goes."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from integrule import IntegruleError, Rule
from integrule.book.library import Library
from integrule.coverage.grid import leading_step
from integrule.coverage.instances import exponent_parameters, parameters_in
from integrule.engine.run import SOLVED, run
from integrule.engine.search import Solution
from integrule.errors import TooLargeError
from integrule.integration.question import Question
from integrule.integration.rewriting import read_goal
from integrule.terms.arithmetic import factors_of, mul, split_constant
from integrule.terms.term import ADD, Term, number
from integrule.terms.traversal import replace, subterms
from integrule.text.printing import to_text

Place = tuple[Fraction, Fraction]

FINAL, MOVES, LEAVES, GAP = "final", "moves", "leaves", "gap"
_MARGIN = 2  # how far beyond the grid an arrow's target is still known


class Point(NamedTuple):
    """`kind` is final, moves (to `targets`), leaves (for another form) or gap."""

    place: Place
    integrand: str
    kind: str
    stopped: str
    rule: Rule | None = None
    targets: tuple[Place, ...] = ()


class Plane:
    def __init__(
        self, library: Library, form: str, variable: str | None, axes: list[str],
        reach: int, step: Fraction,
    ) -> None:  # fmt: skip
        self.library, self.question = library, Question(library.own.spellings)
        self.goal = read_goal(library, self.question, form, variable)
        self.axes = _axes(self.goal, axes)
        self.names = [name.name for name in self.axes]
        self.form = " ".join(form.split())
        self.ticks = _ticks(reach, step)
        self._places: dict[Term, Place] = {}
        for place in product(_ticks(reach + _MARGIN, step), repeat=2):
            if instance := self.instance((place[0], place[1])):
                self._places.setdefault(split_constant(instance.args[0])[1], (place[0], place[1]))

    def text(self, goal: Term) -> str:
        return to_text(self.question.for_caller(goal.args[0])).replace("**", "^")

    def instance(self, place: Place) -> Term | None:
        values = [number(value.numerator, value.denominator) for value in place]
        with suppress(ZeroDivisionError, TooLargeError):
            return replace(self.goal, dict(zip(self.axes, values, strict=True)))
        return None

    def points(self, timeout: float) -> Iterator[Point]:
        for second, first in product(self.ticks, repeat=2):
            yield self._point((first, second), timeout)

    def _point(self, place: Place, timeout: float) -> Point:
        goal = self.instance(place)
        if goal is None:
            return Point(place, "undefined", GAP, "undefined")
        outcome = run(self.library, goal, timeout)
        if outcome.stopped != SOLVED:
            return Point(place, self.text(goal), GAP, outcome.stopped)
        solution = leading_step(outcome.solutions[-1])
        targets = tuple(sorted(self._targets(solution) - {place}))
        is_final = not any(self._is_work(part) for part in solution.parts)
        kind = FINAL if is_final else MOVES if targets else LEAVES
        return Point(place, self.text(goal), kind, SOLVED, solution.form.rule, targets)

    def _is_work(self, part: Solution) -> bool:
        """A helper operator, or the integral of 0 that ends a reduction, is no further integral."""
        return part.goal.head == self.goal.head and part.goal.args[0] is not number(0)

    def _targets(self, start: Solution) -> set[Place]:
        """The first points of the plane that the derivation comes to, in the same variable."""
        found, seen, pending = set(), set(), [start]
        for solution in pending:
            if any(part.head == "Subst" for part in subterms(solution.replacement)):
                continue
            for part in solution.parts:
                if part.goal not in seen and self._is_work(part):
                    seen.add(part.goal)
                    if place := self._place_of(part.goal.args[0]):
                        found.add(place)
                    else:
                        pending.append(part)
        return found

    def _place_of(self, subject: Term) -> Place | None:
        """A reduction may leave the form times a sum, as `(A + B*sin(x))*sin(x)^m*...` is."""
        rest = split_constant(subject)[1]
        if rest.head == ADD and rest not in self._places:
            return None
        factors = factors_of(rest)
        others = [
            mul(*[f for f in factors if f is not each]) for each in factors if each.head == ADD
        ]
        return next((self._places[term] for term in (rest, *others) if term in self._places), None)


def _ticks(reach: int, step: Fraction) -> list[Fraction]:
    count = int(reach / step)
    return [k * step for k in range(-count, count + 1)]


def _axes(goal: Term, chosen: list[str]) -> list[Term]:
    parameters = {name.name: name for name in parameters_in([goal])}
    if missing := [name for name in chosen if name not in parameters]:
        raise IntegruleError(f"the form has no parameter `{missing[0]}`")
    axes = [parameters[name] for name in chosen] or exponent_parameters(goal.args[0])
    if len(set(axes)) != 2 or len(axes) != 2:
        found = ", ".join(name.name for name in axes) or "none"
        raise IntegruleError(
            f"a map needs two symbols as exponents, as in x^m*(1 + x)^n, and has {found};"
            " --axes chooses two of the form's parameters"
        )
    return axes
