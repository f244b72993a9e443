"""Short conditions, such as `m odd, n > 1`, that tell some points of a grid from others.

A set of points is an integer with a bit for each.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from integrule.coverage.instances import Values
from integrule.terms.term import Term
from integrule.terms.traversal import replace

_BEAM, _MOST_TESTS = 12, 5
_KINDS: dict[str, Callable[[Fraction], bool]] = {
    "integer": lambda value: value.denominator == 1,
    "odd": lambda value: value % 2 == 1,
    "even": lambda value: value % 2 == 0,
    "half-integer": lambda value: value.denominator == 2,
    "rational": lambda _: True,
}


class Test(NamedTuple):
    """`cost` is how much it asks of a reader."""

    quantity: str
    claim: str
    points: int
    cost: float


def tests_of(quantities: dict[Term, str], grid: Sequence[Values]) -> list[Test]:
    """The cheapest test for each set of points that one can pick. A symbol has no size or kind."""
    found: dict[int, Test] = {}
    for quantity, text in quantities.items():
        by_value: dict[Fraction, int] = {}
        for index, values in enumerate(grid):
            with suppress(ZeroDivisionError):
                if (value := replace(quantity, values)).q:
                    by_value[value.value] = by_value.get(value.value, 0) | 1 << index
        for claim, chosen, cost in _claims(by_value, (1 << len(grid)) - 1):
            test = Test(text, claim, chosen, cost + quantity.size / 10)
            if chosen and (chosen not in found or test.cost < found[chosen].cost):
                found[chosen] = test
    return list(found.values())


def _claims(by_value: dict[Fraction, int], everywhere: int) -> Iterator[tuple[str, int, float]]:
    def where(holds: Callable[[Fraction], bool]) -> int:
        return sum(chosen for value, chosen in by_value.items() if holds(value))

    for kind, holds in _KINDS.items():
        yield kind, where(holds), 1
    yield "not an integer", everywhere & ~where(_KINDS["integer"]), 1.2
    yield "symbolic", everywhere & ~where(_KINDS["rational"]), 1.5
    for bound, chosen in by_value.items():
        cost = 1 + abs(bound) / 10 + (bound.denominator - 1) / 2
        yield f"= {bound}", chosen, float(cost)
        if bound.denominator <= 2:
            yield f"> {bound}", where(bound.__lt__), float(cost)
            yield f"< {bound}", where(bound.__gt__), float(cost)
            yield f">= {bound}", where(bound.__le__), float(cost) + 0.15
            yield f"<= {bound}", where(bound.__ge__), float(cost) + 0.15


def describe(wanted: int, others: int, tests: Sequence[Test]) -> Iterator[tuple[str, int]]:
    """Conditions, each with the wanted points that it takes. None holds at any of the others."""
    while wanted:
        chosen, taken = _best_conjunction(wanted, others, tests)
        if not taken:
            return
        wanted &= ~taken
        yield _text(chosen), taken


def _best_conjunction(
    wanted: int, others: int, tests: Sequence[Test]
) -> tuple[tuple[Test, ...], int]:
    if not others:
        return (), wanted
    useful = [test for test in tests if test.points & wanted and others & ~test.points]
    beam: list[tuple[tuple[Test, ...], int]] = [((), wanted | others)]
    best: tuple[tuple[Test, ...], int] = ((), 0)
    for _ in range(_MOST_TESTS):
        narrower: dict[int, tuple[Test, ...]] = {}
        for chosen, left in beam:
            for test in useful:
                rest, longer = left & test.points, (*chosen, test)
                if rest == left or (rest & wanted).bit_count() < max(best[1].bit_count(), 1):
                    continue
                if not rest & others:
                    best = max(best, (longer, rest), key=lambda b: (b[1].bit_count(), -_cost(b[0])))
                elif rest not in narrower or _cost(longer) < _cost(narrower[rest]):
                    narrower[rest] = longer
        ranked = sorted(narrower, key=lambda rest: -_promise(rest & wanted, rest & others))
        beam = [(narrower[rest], rest) for rest in ranked[:_BEAM]]
    return best


def _cost(tests: Sequence[Test]) -> float:
    return sum(test.cost for test in tests)


def _promise(hits: int, misses: int) -> float:
    count = hits.bit_count()
    return count * count / (count + misses.bit_count())


def _text(tests: Sequence[Test]) -> str:
    """The claims about one quantity stand together, as in `m odd, > 1`."""
    claims: dict[str, list[str]] = {}
    for test in sorted(tests, key=lambda t: (len(t.quantity), t.quantity, t.claim[0] in "<>=")):
        claims.setdefault(test.quantity, []).append(test.claim)
    return "; ".join(f"{quantity} {', '.join(each)}" for quantity, each in claims.items())
