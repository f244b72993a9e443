"""Which rule takes a form, at each of a grid of values of its exponents."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from random import Random
from typing import NamedTuple

from integrule.book.library import Library
from integrule.coverage.instances import Values, is_allowed
from integrule.coverage.truth import NO_VALUE
from integrule.engine.run import NO_CLOSED_FORM, NO_RULE, SOLVED, TIME_LIMIT
from integrule.engine.search import Search, Solution
from integrule.errors import OutOfTime
from integrule.terms.arithmetic import split_constant
from integrule.terms.clock import check_deadline, time_limit
from integrule.terms.functions import with_args
from integrule.terms.term import Term, number
from integrule.terms.traversal import replace

REACH = 4  # the grid has the halves from -REACH to REACH, and so has a map by default
_MOST_POINTS = 400
_SECONDS_A_POINT = 2.0


class Point(NamedTuple):
    """An exponent that `values` lacks is left a symbol. `first` is None unless it is solved."""

    values: Values
    stopped: str
    first: Solution | None = None


def without_constant_factor(goal: Term) -> Term:
    return with_args(goal, [split_constant(goal.args[0])[1], *goal.args[1:]])


def leading_step(solution: Solution) -> Solution:
    """Taking out a constant factor says nothing of the exponents: the next rule does."""
    while len(solution.parts) == 1:
        [inner] = solution.parts
        if inner.goal is not without_constant_factor(solution.goal):
            break
        solution = inner
    return solution


def points(library: Library, goal: Term, exponents: list[Term]) -> Iterator[Point]:
    """The simplest first. They share one search, because recurrences lead from one to another."""
    search = Search(library, goal)
    for values in _grid(exponents):
        check_deadline()
        with suppress(*NO_VALUE, RecursionError):
            instance = replace(goal, values)
            # What failed for another point may have failed only in a cycle or for lack of time.
            search.answers = {known: found for known, found in search.answers.items() if found}
            yield _point(search, instance, values)


def _point(search: Search, instance: Term, values: Values) -> Point:
    parts: list[Solution] = []
    search.steps = search.dead_ends = 0
    search.given_up = []
    try:
        with time_limit(_SECONDS_A_POINT):
            value = search.carry_out(instance, parts)
    except OutOfTime:
        return Point(values, TIME_LIMIT)
    except NO_VALUE:
        value = None
    if value is None or not parts:
        return Point(values, NO_CLOSED_FORM if search.given_up else NO_RULE)
    return Point(values, SOLVED, leading_step(parts[-1]))


def _grid(exponents: list[Term]) -> list[Values]:
    halves = sorted(range(-2 * REACH, 2 * REACH + 1), key=lambda k: (not k, k % 2, abs(k), -k))
    numbers = [number(k, 2) for k in halves] + [number(1, 3), number(-4, 3)]
    choices = [[name, *(n for n in numbers if is_allowed(name, n))] for name in exponents]
    if len(exponents) <= 2:
        rows = list(product(*choices))
    else:
        random = Random(0)
        drawn = (tuple(map(random.choice, choices)) for _ in range(_MOST_POINTS))
        rows = list(dict.fromkeys([tuple(exponents), *drawn]))
    rows.sort(key=lambda row: sum(map(list.index, choices, row)))
    return [{n: v for n, v in zip(exponents, row, strict=True) if v is not n} for row in rows]
