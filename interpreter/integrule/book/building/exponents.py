"""What the conditions of a rule say of its exponents, decided for whole kinds of number at once.

`odd(n) and n > 1` is false for every negative `n`, so the index need not offer the rule for one.
Only a test of one name, such as `integer(2*n)` or `n - 2 > 0`, is decided; any other may hold.
"""

from __future__ import annotations

import json
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cache
from math import inf
from typing import Any, NamedTuple

from integrule.book.building.word_guards import guards_of
from integrule.book.declarations import Json
from integrule.book.rule import parsed_pattern
from integrule.patterns import outline
from integrule.patterns.slots import ABSENT, slots_of
from integrule.terms.term import ADD, MUL, POW
from integrule.text.reading import subtrees

_EITHER = frozenset({True, False})


class _Numbers(NamedTuple):
    """They lie between the bounds, and the samples have every remainder that a test can see."""

    bounds: tuple[Fraction | float, ...]
    samples: tuple[Fraction, ...]


def _numbers(low: str, is_bounded: bool, *others: str) -> _Numbers:
    samples = tuple(map(Fraction, others or [low]))
    return _Numbers((Fraction(low),) if is_bounded else (Fraction(low), inf), samples)


_POSITIVE = {
    outline.FIRST: _numbers("1", True),
    outline.SECOND: _numbers("2", True),
    outline.ODD: _numbers("3", False),
    outline.EVEN: _numbers("4", False),
    outline.ONE_HALF: _numbers("1/2", True),
    outline.HALVES: _numbers("3/2", False, "3/2", "5/2"),
    outline.FRACTION: _numbers("0", False, "1/3", "1/4"),
}
_NUMBERS = {ABSENT: _numbers("0", True), **_POSITIVE} | {
    column << outline.TO_NEGATIVE: _Numbers(tuple(-b for b in bounds), tuple(-s for s in samples))
    for column, (bounds, samples) in _POSITIVE.items()
}
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_PROPERTIES: dict[str, Callable[[Fraction], bool]] = {
    "rational": lambda _: True,
    "integer": lambda value: value.denominator == 1,
    "half_integer": lambda value: value.denominator == 2,
    "fraction": lambda value: value.denominator > 1,
    "odd": lambda value: value % 2 == 1,
    "even": lambda value: value % 2 == 0,
}


def indexed_slots(form: Json, has_our_words: bool = False) -> str:
    """`form` is a parsed variant."""
    if form["pattern"][2:] != ["x"]:  # a name may be bound outside the subject
        return ""
    term, variables = parsed_pattern(form)
    conditions = [
        (json.dumps(tree), {part for part in subtrees(tree) if isinstance(part, str)})
        for tree in form["conditions"]
    ]

    def admits(columns: Mapping[str, int]) -> bool:
        known = tuple(columns.items())
        return all(_may_hold(text, known) for text, names in conditions if names & columns.keys())

    lists = [slots_of(term.args[0], variables, admits), *(guards_of(form) if has_our_words else ())]
    return outline.AND.join(filter(None, lists))


@cache
def _may_hold(condition: str, columns: tuple[tuple[str, int], ...]) -> bool:
    return True in _verdicts(json.loads(condition), dict(columns))


def _verdicts(condition: list[Any], columns: Mapping[str, int]) -> frozenset[bool]:
    """The truth values that it can have."""
    head, *args = condition
    if head == "not":
        return frozenset(not verdict for verdict in _verdicts(args[0], columns))
    if head in ("and", "or"):
        parts, settling = [_verdicts(arg, columns) for arg in args], head == "or"
        is_possible = {
            settling: any(settling in part for part in parts),
            not settling: all((not settling) in part for part in parts),
        }
        return frozenset(filter(is_possible.get, _EITHER))
    if head in _PROPERTIES and len(args) > 1:
        return _verdicts(["and", *[[head, arg] for arg in args]], columns)
    if head == "one_of" and len(args) > 1:
        return _verdicts(["or", *[["same", args[0], arg] for arg in args[1:]]], columns)
    if head == "!=":
        return _verdicts(["not", ["==", *args]], columns)
    is_relation = head in (*_ORDERS, "==", "same") and len(args) == 2
    if not (is_relation or (head in _PROPERTIES and args)):
        return _EITHER
    tested = [ADD, args[0], [MUL, -1, args[1]]] if is_relation else args[0]
    names = {part for part in subtrees(tested) if isinstance(part, str)}
    if len(names) != 1 or not names <= columns.keys():
        return _EITHER
    line = _line(tested)
    return _of_line(head, *line, columns[names.pop()]) if line and line[0] else _EITHER


def _of_line(head: str, slope: Fraction, constant: Fraction, column: int) -> frozenset[bool]:
    """The test of `slope*n + constant`. A relation compares that with 0."""
    if column == outline.NAME:
        return frozenset({False}) if head in _PROPERTIES else _EITHER
    bounds, samples = _NUMBERS[column]
    if head in _ORDERS:
        zero = -constant / slope
        return frozenset(_ORDERS[head](*((b, zero) if slope > 0 else (zero, b))) for b in bounds)
    if head in _PROPERTIES:
        is_periodic = abs(slope) in (1, 2) and constant.denominator == 1
        if len(bounds) > 1 and not is_periodic:
            return _EITHER
        return frozenset(_PROPERTIES[head](slope * each + constant) for each in samples)
    zero = -constant / slope
    if column != (outline.column_of(*zero.as_integer_ratio()) if zero else ABSENT):
        return frozenset({False})
    return _EITHER if len(bounds) > 1 else frozenset({True})


def _line(tree: Any) -> tuple[Fraction, Fraction] | None:
    """The slope and the constant term of a formula that is linear in its one name."""
    if not isinstance(tree, list):
        return (
            (Fraction(1), Fraction(0)) if isinstance(tree, str) else (Fraction(0), Fraction(tree))
        )
    if tree[0] == POW and isinstance(tree[1], int) and tree[1] and tree[2] == -1:
        return Fraction(0), Fraction(1, tree[1])
    if tree[0] not in (ADD, MUL):
        return None
    slope, constant = Fraction(0), Fraction(tree[0] == MUL)
    for part in map(_line, tree[1:]):
        if part is None or (tree[0] == MUL and slope and part[0]):
            return None
        if tree[0] == ADD:
            slope, constant = slope + part[0], constant + part[1]
        else:
            slope, constant = slope * part[1] + constant * part[0], constant * part[1]
    return slope, constant
