"""The linear equations for a polynomial `N` and constants `c` in `L(N) + sum(c*column) = wanted`.

`L` is a differential operator of first order, so it moves each monomial by the same few shifts.
The unknowns are the monomials that a shift takes to one of `wanted`, and then to one that those
reach, within bounds on the degrees. Which of them take part is found modulo a prime, with numbers
for the parameters. Only those are then solved for exactly, which also proves the solution.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import chain, product
from math import prod
from typing import TypeAlias

from flint import nmod_mat

from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.towers.echelon import Echelon, Vector
from integrule.algebra.towers.tower import Tower
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.clock import check_deadline

# A monomial is packed into one integer, a field of bits for each exponent, so that it shifts by +.
Row: TypeAlias = dict[int, int]
Solution: TypeAlias = tuple[Ratio, dict[int, Ratio]]

_PRIME = 2**31 - 1
_WIDTH = 12
_FIELD = 2**_WIDTH - 1
_MAX_DEGREE = 1000
_MAX_BASIS = 64
# Work is counted in pairs of a monomial and a shift. The first round nearly always suffices, so a
# failure is not left to cost much more than that.
_MAX_WORK = 300_000
_MAX_FURTHER_WORK = 12_000
_MAX_CELLS = 1_500_000
_MAX_UNKNOWNS = 700


class Equation:
    """`L(N)` is the sum of `rates[i]*dN/dt_i`, less `decay*N`. `N` has degrees in `bounds`."""

    def __init__(
        self, tower: Tower, rates: dict[int, Polynomial], decay: Polynomial, bounds: dict[int, int]
    ) -> None:
        self.tower, self.rates, self.decay = tower, rates, decay
        self.count = len(tower.parts) - len(tower.parameters)
        self.units = [1 << _WIDTH * (self.count - 1 - i) for i in range(self.count)]
        self.guards = sum(self.units) << _WIDTH - 1
        self.algebraic_mask = sum(self.units[i] * _FIELD for i in tower.algebraic)
        self.numbers = {i: 1009 + (7919 * (i + 3) ** 3) % 65521 for i in tower.parameters}
        self.free = [i for i in rates if i not in tower.algebraic]
        limits = {i: tower.parts[i].degree - 1 for i in tower.algebraic}
        limits = {i: k for i, k in limits.items() if i in rates or i not in tower.dependent}
        if prod(k + 1 for k in limits.values()) > _MAX_BASIS:
            raise NotApplicable
        self.ceiling = sum(self.units[i] * k for i, k in (bounds | limits).items())
        basis = product(
            *[range(0, self.units[i] * k + 1, self.units[i]) for i, k in limits.items()]
        )
        self._rows: dict[int, tuple[Polynomial, Row]] = {}
        self.tables = {element: self._table(element) for element in map(sum, basis)}
        self.allowance = _MAX_WORK
        self.unknowns: dict[int, list[int]] = {}  # each with the monomials that it reaches
        self._shifts: dict[tuple[int, ...], list[int]] = {}

    def _table(self, element: int) -> dict[int, Row]:
        """The shifts of monomials with this algebraic part, by exponent; under -1, the others."""
        value = self.monomial(element)
        table = {-1: self._moved(self.row(self.image(value)), element)}
        for i in self.free:
            row = self.row(self.tower.lawful(value * self.rates[i]))
            table[i] = self._moved(row, element + self.units[i])
        return table

    @staticmethod
    def _moved(row: Row, origin: int) -> Row:
        return {key - origin: value for key, value in row.items()}

    def exponents(self, packed: int) -> list[int]:
        return [packed // unit & _FIELD for unit in self.units]

    def monomial(self, packed: int) -> Polynomial:
        exponents = self.exponents(packed) + [0] * len(self.tower.parameters)
        return self.tower.context.from_dict({tuple(exponents): 1})

    def image(self, value: Polynomial) -> Polynomial:
        parts = (value.derivative(i) * rate for i, rate in self.rates.items())
        return self.tower.lawful(sum(parts, -self.decay * value))

    def row(self, polynomial: Polynomial) -> Row:
        """The coefficients modulo the prime, with numbers for the parameters."""
        if id(polynomial) not in self._rows:  # polynomials have no hash
            self._rows[id(polynomial)] = (polynomial, self._modular(polynomial))
        return self._rows[id(polynomial)][1]

    def _modular(self, polynomial: Polynomial) -> Row:
        if polynomial.total_degree() > _MAX_DEGREE:
            raise NotApplicable
        found = {}
        for exponents, value in (
            polynomial.subs(self.numbers) if self.numbers else polynomial
        ).terms():
            packed = 0
            for exponent in exponents[: self.count]:
                packed = packed << _WIDTH | int(exponent)
            top, bottom = int(value.p), int(value.q)
            if not bottom % _PRIME:
                raise NotApplicable
            found[packed] = (top if bottom == 1 else top * pow(bottom, -1, _PRIME)) % _PRIME
        return found

    def _weighted_rows(self, packed: int) -> list[tuple[int, Row]]:
        table = self.tables[packed & self.algebraic_mask]
        pairs = [(packed // self.units[i] & _FIELD, table[i]) for i in self.free]
        return [(1, table[-1]), *[pair for pair in pairs if pair[0]]]

    def reach(self, packed: int) -> list[int]:
        """The monomials that its image may have."""
        element = packed & self.algebraic_mask
        kind = (element, *[i for i in self.free if packed // self.units[i] & _FIELD])
        if kind not in self._shifts:
            rows = [row for _, row in self._weighted_rows(packed)]
            self._shifts[kind] = sorted(set().union(*rows), reverse=True)
        self.allowance -= len(self._shifts[kind]) + 10
        return [packed + shift for shift in self._shifts[kind]]

    def column(self, packed: int) -> Row:
        found: Row = {}
        for weight, row in self._weighted_rows(packed):
            for shift, value in row.items():
                found[packed + shift] = found.get(packed + shift, 0) + weight * value
        return found

    def entry(self, packed: int, key: int) -> int:
        rows = self._weighted_rows(packed)
        return sum(weight * row.get(key - packed, 0) for weight, row in rows) % _PRIME

    def sources(self, keys: Iterable[int]) -> set[int]:
        """The monomials within the bounds whose images may have one of these."""
        groups: dict[int, list[int]] = {}
        for key in keys:
            groups.setdefault(key & self.algebraic_mask, []).append(key)
        found: set[int] = set()
        lift = sum(self.units[i] for i in self.free)  # an exponent of -1 would borrow from the next
        for element, table in self.tables.items():
            for shift in set().union(*table.values()):
                group = groups.get(element + shift + lift & self.algebraic_mask, ())
                self.allowance -= len(group) // 2
                found.update([key - shift for key in group])
                if self.allowance < 0:
                    return set()
        guards, ceiling = self.guards, self.ceiling
        return {m for m in found if not (m | ceiling - m) & guards and 0 <= m <= ceiling}

    def quick_solution(self, wanted: Polynomial, columns: list[Polynomial]) -> Solution | None:
        """`N` and the weights by index, from the first round of unknowns."""
        self._add_unknowns(self.row(wanted))
        self.allowance = min(self.allowance, _MAX_FURTHER_WORK)
        return self._solution(wanted, columns)

    def wider_solution(self, wanted: Polynomial, columns: list[Polynomial]) -> Solution | None:
        """The same from all further rounds, after the first has failed."""
        seen = set(self.row(wanted))
        keys = set(chain(*self.unknowns.values(), *map(self.row, columns)))
        while keys:
            seen |= keys
            keys = set(chain(*self._add_unknowns(keys))) - seen
        return self._solution(wanted, columns)

    def _add_unknowns(self, keys: Iterable[int]) -> list[list[int]]:
        """Those that may reach the keys, the lowest first, while the allowance lasts."""
        check_deadline()
        reached = []
        for packed in sorted(self.sources(keys).difference(self.unknowns)):
            if self.allowance < 0:
                break
            reached.append(self.unknowns.setdefault(packed, self.reach(packed)))
        return reached

    def _solution(self, wanted: Polynomial, columns: list[Polynomial]) -> Solution | None:
        support = self._support(self.unknowns, list(map(self.row, columns)), self.row(wanted))
        return support and self._exact(*support, columns, wanted)

    def _peeled(self, unknowns: dict[int, list[int]], fixed: list[Row]) -> list[int]:
        """Without those that must be 0, as each alone reaches some monomial."""
        counts = Counter(chain(*unknowns.values(), *fixed))
        left = sorted(unknowns)
        while True:
            check_deadline()
            kept = []
            for packed in reversed(left):
                keys = unknowns[packed]
                if any(counts[key] == 1 and self.entry(packed, key) for key in keys):
                    for key in keys:
                        counts[key] -= 1
                else:
                    kept.append(packed)
            if 10 * len(kept) >= 9 * len(left):
                return sorted(kept)
            left = kept

    def _support(
        self, unknowns: dict[int, list[int]], rows: list[Row], target: Row
    ) -> tuple[list[int], list[int]] | None:
        """The monomials and the columns that a solution needs. Earlier ones are preferred."""
        monomials = self._peeled(unknowns, [*rows, target])
        keys = set(chain(*[unknowns[packed] for packed in monomials], *rows))
        width = len(monomials) + len(rows) + 1
        if not keys >= target.keys() or width > _MAX_UNKNOWNS or width * len(keys) > _MAX_CELLS:
            return None
        places = {key: place for place, key in enumerate(keys)}
        matrix = nmod_mat(len(keys), width, _PRIME)
        for index, column in enumerate(chain(map(self.column, monomials), rows, [target])):
            for key, value in column.items():
                matrix[places[key], index] = value % _PRIME
        check_deadline()
        reduced, rank = matrix.rref()
        used, index = [], 0
        for place in range(rank):
            while not reduced[place, index]:
                index += 1
            if reduced[place, width - 1]:
                used.append(index)
        if width - 1 in used:
            return None
        count = len(monomials)
        return [monomials[i] for i in used if i < count], [i - count for i in used if i >= count]

    def _exact(
        self,
        monomials: list[int],
        indices: list[int],
        columns: list[Polynomial],
        wanted: Polynomial,
    ) -> Solution | None:
        tower, echelon = self.tower, Echelon()
        values = list(map(self.monomial, monomials))
        for name, column in enumerate([*map(self.image, values), *[columns[i] for i in indices]]):
            echelon.add(name, self._vector(column))
        if (weights := echelon.weights(self._vector(wanted))) is None:
            return None
        top, found = tower.constant(0), {}
        for name, weight in weights.items():
            scale = weight if tower.parameters else tower.constant(weight)
            if name < len(values):
                top += scale * tower.whole(values[name])
            else:
                found[indices[name - len(values)]] = scale
        return top, found

    def _vector(self, polynomial: Polynomial) -> Vector:
        if self.tower.parameters:
            return self.tower.by_monomials(polynomial, self.count)
        return dict(polynomial.terms())
