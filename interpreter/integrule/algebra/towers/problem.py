"""Finding `q` and `s` with `u = q' + s` in the tower of `u`.

`q` is a polynomial in the generators over a denominator read from that of `u`, and `s` a
combination of `leftovers`. Bounds on the degrees and on the work are guesses, so a solution may be
missed, and a failure proves nothing.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, product
from math import prod
from typing import NamedTuple

from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.structure import algebraic
from integrule.algebra.towers.cancelling import without_roots_below
from integrule.algebra.towers.equation import Equation, Solution
from integrule.algebra.towers.leftovers import Leftover, Leftovers
from integrule.algebra.towers.short_form import Writer
from integrule.algebra.towers.tower import Tower, common_multiple
from integrule.algebra.vocabulary import (
    NotApplicable,
)
from integrule.terms.arithmetic import add, mul, terms_of
from integrule.terms.term import ADD, ZERO, Term, X

_MAX_SIZE = 5000
_MAX_TERMS = 4000

Parts = tuple[Term, dict[Term, Term]]  # q, and for each w the f of a leftover f(w)*dw
Weighted = tuple[Ratio, list[tuple[Ratio, Leftover]]]  # q, and each leftover with its weight


class _Column(NamedTuple):
    """`side` is what `scale` times the leftover brings to the equation."""

    side: Polynomial
    scale: Ratio
    leftover: Leftover


class Problem:
    def __init__(self, term: Term) -> None:
        if term.size > _MAX_SIZE:
            raise NotApplicable
        self.tower = Tower(term)
        self.term = self.tower.kernels.term
        self.writer = Writer(self.tower)
        self.target = without_roots_below(self.tower, self.tower.of(self.term))
        self.scale = common_multiple(slope.bottom for slope in self.tower.slopes.values())
        if len(self.target.top) + len(self.target.bottom) + len(self.scale) > _MAX_TERMS:
            raise NotApplicable
        self.orders = self.tower.factors(self.target.bottom)
        self.poles: Polynomial = self.tower.one  # the product of those of the leftovers

    def solve(self, *, is_plain: bool) -> Parts:
        """With `is_plain`, the only leftovers are logarithms and exponential integrals."""
        if not self.tower.lawful(self.target.top):
            return ZERO, {}
        leftovers = self._leftovers(is_plain)
        terms = [] if is_plain or self.term.head != ADD else self.term.args
        spare = [
            Leftover(without_roots_below(self.tower, self.tower.of(t)), t, X)
            for t in sorted(terms, key=difficulty)
        ]
        for q, weights in self._solutions(leftovers, spare):
            parts = self._written(q, weights)
            if X not in parts[1] or self._is_progress(parts, spare):
                return parts
        raise NotApplicable

    def _is_progress(self, parts: Parts, spare: list[Leftover]) -> bool:
        rest = parts[1][X]
        if algebraic(rest) and not algebraic(self.term):
            return True
        return len(terms_of(rest)) < len(spare) or (not spare and rest.size < self.term.size)

    def _leftovers(self, is_plain: bool) -> list[Leftover]:
        tower, poles = self.tower, [factor for factor, _ in self.orders]
        poles += [factor for factor, _ in tower.factors(self.scale) if factor not in poles]
        units = [tower.generators[i] for i in tower.dependent if tower.parts[i].kind == "exp"]
        kinds = Leftovers(self.writer, self.target, [pole for pole in poles if pole not in units])
        self.poles = prod(kinds.poles, start=tower.one)
        if is_plain:
            return [*kinds.logarithmic(), *kinds.of_exponents(), *kinds.of_logarithms()]
        return list(chain(
            kinds.logarithmic(), kinds.of_generators(), kinds.rational(), kinds.of_two_roots(),
            kinds.of_squares(), kinds.of_exponents(), kinds.of_products(), kinds.of_logarithms(),
            kinds.of_quotients(),
        ))  # fmt: skip

    def _denominators(self) -> Iterator[Polynomial]:
        """Differentiation raises the order of a pole, unless it is special or a law hides that."""
        tower = self.tower
        lean = full = self._hidden_units()
        for factor, order in self.orders:
            with suppress(NotApplicable):
                is_special = (tower.derivative(tower.whole(factor)).top % factor).is_zero()
                may_stay = is_special or bool(tower.algebraic) or (self.scale % factor).is_zero()
                lean = lean * factor ** (order - (not is_special))
                full = full * factor ** (order - (not may_stay))
        yield lean
        if lean != full:
            yield full

    def _hidden_units(self) -> Polynomial:
        """`exp(exp(x))` is `exp(x + exp(x))/exp(x)`, but its derivative has no such denominator."""
        tower = self.tower
        units = [i for i in tower.slopes if tower.parts[i].kind == "exp"]
        degrees = {i: tower.slopes[i].top.degrees() for i in units}
        counts = {i: max([0, *[degrees[j][i] for j in units if j != i]]) for i in units}
        return prod((tower.generators[i] ** k for i, k in counts.items()), start=tower.one)

    def _solutions(self, leftovers: list[Leftover], spare: list[Leftover]) -> Iterator[Weighted]:
        """A quick try for each denominator, and for the last a wide one, with spare leftovers."""
        tower = self.tower
        for bottom in self._denominators():
            denominator = tower.whole(bottom)
            equation, goal, multiplier = self._equation(denominator)
            columns = list(self._columns(leftovers, multiplier))
            if found := equation.quick_solution(goal, [column.side for column in columns]):
                yield _weighted(found, denominator, columns)
        columns += self._columns(spare, multiplier)
        if found := equation.wider_solution(goal, [column.side for column in columns]):
            yield _weighted(found, denominator, columns)

    def _equation(self, denominator: Ratio) -> tuple[Equation, Polynomial, Ratio]:
        """For the numerator of `q`: the two sides, and what cleared the fractions."""
        tower, bottom = self.tower, denominator.top
        wanted, decay = self.target * denominator, tower.derivative(denominator) / denominator
        poles = self.poles / self.poles.gcd(bottom)
        common = tower.whole(common_multiple([wanted.bottom, decay.bottom, self.scale, poles]))
        rates = {i: (slope * common).top for i, slope in tower.slopes.items()}
        goal = tower.lawful((wanted * common).top)
        bounds = self._bounds(goal, bottom, common.top)
        return Equation(tower, rates, (decay * common).top, bounds), goal, common * denominator

    def _columns(self, leftovers: list[Leftover], multiplier: Ratio) -> Iterator[_Column]:
        """Those without a new pole, each times the constant roots that its weight may hold."""
        tower = self.tower
        roots = [i for i in tower.algebraic if i not in tower.dependent]
        powers = [[tower.generators[i] ** k for k in range(tower.parts[i].degree)] for i in roots]
        for leftover in leftovers:
            column = leftover.value * multiplier
            if column and not tower.variables(column.bottom):
                for factors in product(*powers):
                    root = prod(factors, start=tower.one)
                    side = tower.lawful(column.top * root)
                    yield _Column(side, tower.whole(column.bottom * root), leftover)

    def _bounds(self, goal: Polynomial, bottom: Polynomial, common: Polynomial) -> dict[int, int]:
        """A degree falls by no more than that of its generator does, unless it was 0."""
        tower, found = self.tower, {}
        slack = any(place in tower.dependent for place in tower.algebraic)
        for place, slope in tower.slopes.items():
            fall = max(0, 1 - slope.top.degrees()[place] + slope.bottom.degrees()[place])
            degree = goal.degrees()[place] - common.degrees()[place] + fall
            found[place] = int(max(degree, bottom.degrees()[place])) + slack
        if coupled := self._coupled():
            # Such functions turn into each other, and their equations move powers of x about.
            total = max(sum(int(powers[i]) for i in coupled) for powers in goal.monoms())
            found |= {place: max(found[place], total) for place in coupled}
            found |= {i: found[i] + total for i in found if tower.parts[i].term is X}
        return found

    def _coupled(self) -> list[int]:
        """The calls that are each in the derivative of the other, as two Bessel functions are."""
        tower = self.tower
        calls = [i for i in tower.slopes if tower.parts[i].kind == "call"]
        degrees = {i: tower.slopes[i].top.degrees() for i in calls}
        return [
            i for i in calls if any(j != i and degrees[i][j] > 0 < degrees[j][i] for j in calls)
        ]

    def _written(self, q: Ratio, weights: list[tuple[Ratio, Leftover]]) -> Parts:
        write, found = self.writer.short, dict[Term, Term]()
        for weight, (_, f, w) in weights:
            variable = w if isinstance(w, Term) else write(w)
            found[variable] = add(found.get(variable, ZERO), mul(write(weight), f))
        return self.writer.up_to_constant(q), found


def _weighted(solution: Solution, denominator: Ratio, columns: list[_Column]) -> Weighted:
    top, weights = solution
    pairs = [(weight * columns[i].scale, columns[i].leftover) for i, weight in weights.items()]
    return top / denominator, pairs


def difficulty(term: Term) -> tuple[bool, int]:
    return not algebraic(term), term.size
