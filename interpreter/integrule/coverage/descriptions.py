"""Short conditions, such as `m odd, n > 1`, that tell some points of a grid from others.

A set of points is an integer with a bit for each.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import combinations
from operator import eq, ge, gt, le, lt
from typing import NamedTuple

from integrule.coverage.instances import Values, parameters_in
from integrule.coverage.questions import Asked
from integrule.terms.arithmetic import add, div, neg, numeric_coefficient, sub, terms_of
from integrule.terms.leading_sign import has_leading_minus
from integrule.terms.term import ADD, MINUS_ONE, ZERO, Term
from integrule.terms.traversal import replace

_BEAM, _MOST_TESTS = 12, 5
_LARGEST_QUANTITY = 14
_KINDS: dict[str, Callable[[Fraction], bool]] = {
    "integer": lambda value: value.denominator == 1,
    "odd": lambda value: value % 2 == 1,
    "even": lambda value: value % 2 == 0,
    "half-integer": lambda value: value.denominator == 2,
    "fraction": lambda value: value.denominator > 1,
    "rational": lambda _: True,
}
_RELATIONS = {"=": eq, ">": gt, "<": lt, ">=": ge, "<=": le}
_MIRRORED = {">": "<", "<": ">", ">=": "<=", "<=": ">=", "=": "="}


class Test(NamedTuple):
    """`cost` is how much it asks of a reader."""

    quantity: str
    claim: str
    points: int
    cost: float


class Grid:
    """`plain` tests are those that a reader expects; the `finest` tell any two points apart."""

    def __init__(
        self, exponents: list[Term], points: Sequence[Values], text: Callable[[Term], str]
    ) -> None:
        self._exponents, self._points, self._text = exponents, points, text
        self._values: dict[Term, dict[Fraction, int]] = {}
        kinds = [*_KINDS, "not integer", "not rational"]
        bounds = [f"{relation} {k}" for relation in "=<>" for k in (-2, -1, 0, 1, 2)]
        sums = [add(*pair) for pair in combinations(exponents, 2)]
        self.plain = [self.test(name, claim, 1) for name in exponents for claim in kinds + bounds]
        self.plain += [
            self.test(total, claim, 2) for total in sums for claim in ("integer", "even", "odd")
        ]
        self.finest = self.plain + [
            self.test(name, f"{relation} {value}", 2)
            for name in exponents
            for value in self._by_value(name)
            for relation in "=<>"
        ]

    def _by_value(self, quantity: Term) -> dict[Fraction, int]:
        if quantity not in self._values:
            found = self._values[quantity] = {}
            for index, values in enumerate(self._points):
                with suppress(ZeroDivisionError):
                    if (value := replace(quantity, values)).q:
                        found[value.value] = found.get(value.value, 0) | 1 << index
        return self._values[quantity]

    def test(self, quantity: Term, claim: str, cost: float = 0) -> Test:
        """As in a rule, nothing is proved of a symbol: only a claim with `not` holds for it."""
        word, _, bound = claim.removeprefix("not ").partition(" ")
        chosen = sum(
            points
            for value, points in self._by_value(quantity).items()
            if (_RELATIONS[word](value, Fraction(bound)) if bound else _KINDS[word](value))
        )
        if claim.startswith("not "):
            chosen = ~chosen & (1 << len(self._points)) - 1
        return Test(self._text(quantity), claim, chosen, 1 + cost + quantity.size / 10)

    def tests_for(self, asked: Asked) -> list[Test]:
        """What a condition asks, if it concerns the exponents alone."""
        head, sides, wanted = asked
        quantity = add(sub(*sides), ZERO) if len(sides) == 2 else sides[0]
        names = parameters_in([quantity])
        is_readable = quantity.size <= _LARGEST_QUANTITY and not quantity.has_x
        if not (is_readable and names and {*names} <= {*self._exponents}):
            return []
        claim = head.replace("_", "-")
        if numeric_coefficient(quantity).p < 0 and len(sides) == 1:
            quantity = neg(quantity)
        if len(sides) == 2:
            claim, wanted = head.lstrip("!").replace("==", "="), wanted != (head == "!=")
            bound = neg(add(ZERO, *[part for part in terms_of(quantity) if part.q]))
            quantity = add(quantity, bound)
            scale = numeric_coefficient(quantity)
            if quantity.head == ADD and has_leading_minus(quantity):
                scale = MINUS_ONE
            quantity = add(div(quantity, scale), ZERO)
            claim = f"{_MIRRORED[claim] if scale.p < 0 else claim} {div(bound, scale)}"
        return [self.test(quantity, claim if wanted else f"not {claim}")]


def describe(
    wanted: int, others: int, vocabularies: Sequence[Sequence[Test]]
) -> Iterator[tuple[str, int]]:
    """Conditions, each with the wanted points that it takes. None holds at any of the others.

    Each vocabulary serves for what those before it cannot say.
    """
    for tests in vocabularies:
        while wanted and (best := _best_conjunction(wanted, others, tests))[1]:
            wanted &= ~best[1]
            yield _text(best[0]), best[1]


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
    for test in sorted(tests, key=lambda t: (len(t.quantity), t.quantity, t.claim[-1].isdigit())):
        claims.setdefault(test.quantity, []).append(test.claim.replace("not =", "!="))
    return "; ".join(f"{quantity} {', '.join(each)}" for quantity, each in claims.items())
