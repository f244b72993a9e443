"""The kinds of factor that each part of a pattern can take, written out for the index.

It may allow more than the matcher does, and never less. `outline` has the kinds.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cache, reduce
from itertools import product
from operator import or_

from integrule.patterns import outline as o
from integrule.patterns.compositions import first_stage
from integrule.patterns.outline import WAVES, WIDTH, column_of, sum_row
from integrule.patterns.traits import needs_constant
from integrule.patterns.variables import Variables
from integrule.terms.arithmetic import factors_of, mul
from integrule.terms.term import ADD, MUL, POW, SYMBOL, Term, X

ABSENT = 0  # as a column: the exponent 0 of a factor that has vanished
COLUMNS = [1 << index for index in range(1, WIDTH)]  # all but that of compound exponents
# Whether the conditions of the rule can hold if these names have values in these columns.
Admits = Callable[[Mapping[str, int]], bool]

_ALL_COLUMNS = (1 << WIDTH) - 1
_NATURAL = o.FIRST | o.SECOND | o.ODD | o.EVEN
INTEGER = _NATURAL | _NATURAL << o.TO_NEGATIVE
_POSITIVE = _NATURAL | o.ONE_HALF | o.HALVES | o.FRACTION
_RECIPROCAL = o.FIRST << o.TO_NEGATIVE
_WAVE_ROWS = {row + shift for row, _ in WAVES.values() for shift in (0, o.NONLINEAR)}
_SUMS = list(product(o.LEVELS, range(1, o.LONG + 1), (False, True)))
# For each level of sums in powers of x, the exponents of which it has at least one.
_MARKS = {
    o.LINE: o.FIRST, o.SQUARE: o.SECOND, o.POLYNOMIAL: o.ODD | o.EVEN,
    o.POWERS: _ALL_COLUMNS & ~_NATURAL & ~o.COMPOUND,
}  # fmt: skip


def _union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)


def crossed(rows: Iterable[int], columns: int = _ALL_COLUMNS) -> int:
    return _union(columns << WIDTH * row for row in rows)


def _row(kinds: int, row: int) -> int:
    return kinds >> WIDTH * row & _ALL_COLUMNS


def _negated(columns: int) -> int:
    positive, negative = columns & _POSITIVE, columns >> o.TO_NEGATIVE & _POSITIVE
    return columns & (o.COMPOUND | o.NAME) | negative | positive << o.TO_NEGATIVE


def rows_of_sums(*levels: int) -> list[int]:
    return [sum_row(*each) for each in _SUMS if each[0] in levels]


_POLYNOMIALS = [o.VARIABLE, *rows_of_sums(o.LINE, o.SQUARE, o.POLYNOMIAL, o.RATIONAL)]
_PRODUCT = 1 << WIDTH * o.ROWS  # no factor is one, but the whole term may be
_ANYTHING = 2 * _PRODUCT - 1
_WILDCARDS = {
    "polynomial": _PRODUCT | crossed(_POLYNOMIALS, _NATURAL),
    "rational": _PRODUCT | crossed(_POLYNOMIALS + rows_of_sums(o.POWERS), INTEGER),
    "anything": _ANYTHING,
}


def slots_of(pattern: Term, variables: Variables, admits: Admits = lambda _: True) -> str:
    """The text that `outline.fits` reads. It is empty if nothing can be ruled out."""
    pattern, variables = first_stage(pattern, variables)
    reader, slots = _SlotReader(variables, admits), []
    for part in variables.dependent(factors_of(pattern)):
        kinds, is_wildcard = reader.kinds(part), bool(variables.dependent_kind(part))
        if part is pattern and (kinds == _ANYTHING or (kinds & _PRODUCT and not is_wildcard)):
            return ""
        count = o.ANY_FACTORS if is_wildcard else o.ONE_FACTOR
        slots.append(count + _encoded(kinds) + o.OPTIONAL * reader.may_be_absent(part))
    return " ".join(slots)


def any_number_of(kinds: int) -> str:
    return o.ANY_FACTORS + _encoded(kinds) + o.OPTIONAL


def among_others(*kinds: int) -> str:
    """The slots for a product that has a factor of each of these kinds, and any others."""
    return " ".join([*[o.ONE_FACTOR + _encoded(each) for each in kinds], any_number_of(_ANYTHING)])


@cache
def _encoded(kinds: int) -> str:
    rows_by_columns: dict[int, int] = {}
    for row in range(o.ROWS):
        if columns := _row(kinds, row):
            rows_by_columns[columns] = rows_by_columns.get(columns, 0) | 1 << row
    return "+".join(f"{rows:x}:{columns:x}" for columns, rows in rows_by_columns.items())


class _SlotReader:
    def __init__(self, variables: Variables, admits: Admits) -> None:
        self.variables, self.admits = variables, admits

    def may_be_absent(self, factor: Term) -> bool:
        if not self.variables.may_be_absent(factor, MUL):
            return False
        return factor.head != POW or self.admits({factor.args[1].name: ABSENT})

    def kinds(self, pattern: Term) -> int:
        """Those of the regular factors that it can match."""
        if pattern is X:
            return crossed([o.VARIABLE], o.FIRST)
        if kind := self.variables.dependent_kind(pattern):
            return _WILDCARDS[kind]
        if self.variables.is_constant(pattern):
            return 0
        if pattern.head == ADD:
            return self.of_sum(pattern)
        if pattern.head == MUL:
            parts = self.variables.dependent(pattern.args)
            is_long = len(parts) > 1 or any(map(self.variables.dependent_kind, parts))
            return _union(map(self.kinds, self.alone(pattern))) | _PRODUCT * is_long
        if pattern.head == POW:
            return self.of_power(pattern)
        rows = [WAVES.get(pattern.head, (o.FUNCTION_ROW, 1))]
        if self.variables.is_function(pattern.head):
            rows += WAVES.values()
        return _union(self.of_call(row, column_of(sign, 1), pattern.args) for row, sign in rows)

    def alone(self, collection: Term) -> list[Term]:
        """The parts that can be all that is there of a sum or a product."""
        required = self.variables.required(collection)
        if len(required) > 1 or needs_constant(collection, self.variables):
            return []
        return required or self.variables.dependent(collection.args)

    def of_call(self, row: int, column: int, args: tuple[Term, ...]) -> int:
        rows = [row] if len(args) == 1 and self.may_be_linear(args[0]) else []
        rows += [] if len(args) == 1 and self.is_linear(args[0]) else [row + o.NONLINEAR]
        return crossed(rows, column)

    def may_be_linear(self, pattern: Term) -> bool:
        if pattern.head == POW:
            base, exponent = pattern.args
            is_open = not self.variables.is_constant(exponent)
            may_be_base = is_open or self.variables.may_be_first_power(pattern)
            return may_be_base and self.may_be_linear(base)
        if pattern.head not in (ADD, MUL):
            return not pattern.args
        required = [p for p in self.variables.required(pattern) if self.variables.surely_has_x(p)]
        return len(required) < 2 and all(map(self.may_be_linear, required))

    def is_linear(self, pattern: Term) -> bool:
        if pattern.head not in (ADD, MUL):
            return pattern is X
        parts = self.variables.dependent(pattern.args)
        is_lone = len(parts) == 1 and parts == self.variables.required(pattern)
        return is_lone and self.is_linear(parts[0])

    def of_power(self, pattern: Term) -> int:
        base, exponent = pattern.args
        if not self.variables.is_constant(exponent):
            if self.variables.is_constant(base):
                return self.of_call(o.EXPONENTIAL_ROW, o.FIRST, (exponent,))
            if self.variables.surely_has_x(exponent):
                return crossed([o.EXPONENTIAL_ROW, o.EXPONENTIAL_ROW + o.NONLINEAR], o.FIRST)
            return _ANYTHING
        inner, columns = self.kinds(base), self.columns(exponent)
        found = inner if columns & o.FIRST and self.variables.may_be_first_power(pattern) else 0
        if not self.admits(self.ones_if_plain(base)):
            return found
        columns &= ~o.FIRST
        for row in range(o.ROWS):
            own = _row(inner, row)
            raised = columns if own & o.FIRST else 0
            raised |= _negated(columns) if own & _RECIPROCAL and row in _WAVE_ROWS else 0
            found |= raised << WIDTH * row
        return found

    def columns(self, exponent: Term) -> int:
        if exponent.q:
            return o.COMPOUND | column_of(exponent.p, exponent.q)
        if exponent.head != SYMBOL:
            return _ALL_COLUMNS
        return o.COMPOUND | _union(c for c in COLUMNS if self.admits({exponent.name: c}))

    def ones_if_plain(self, base: Term) -> dict[str, int]:
        """Where `(c*x^n)^p` matches a plain power of x, both c and n are 1."""
        constants = [part for part in factors_of(base) if self.variables.is_constant(part)]
        rest = self.variables.dependent(factors_of(base))
        if len(constants) > 1 or len(rest) != 1 or rest[0].head != POW:
            return {}
        inner, exponent = rest[0].args
        if inner is not X or not self.variables.is_constant(exponent):
            return {}
        return {name.name: o.FIRST for name in (*constants, exponent) if name.head == SYMBOL}

    def without_coefficient(self, monomial: Term) -> Term:
        return mul(*self.variables.dependent(factors_of(monomial)))

    def of_sum(self, pattern: Term) -> int:
        variables = self.variables
        monomials, required = variables.dependent(pattern.args), variables.required(pattern)
        if any(map(variables.dependent_kind, monomials)):
            return _ANYTHING
        parts = {each: self.without_coefficient(each) for each in monomials}
        kinds = {each: self.kinds(part) for each, part in parts.items()}
        exponents = {each: _row(kinds[each], o.VARIABLE) for each in monomials}
        mixed = [each for each, part in parts.items() if not self.is_power_of_x(part)]
        may_have = {
            True: len(monomials) < len(pattern.args),
            False: not needs_constant(pattern, variables),
        }
        found = _union(kinds[each] for each in self.alone(pattern))
        for level, count, has_constant in _SUMS:
            is_too_short = count < min(len(required), o.LONG)
            if is_too_short or count > len(monomials) or not may_have[has_constant]:
                continue
            if level in _MARKS:
                marked = [each for each in monomials if exponents[each] & _MARKS[level]]
                lower = _union(marks for other, marks in _MARKS.items() if other <= level)
                others = [each for each in monomials if exponents[each] & lower]
            else:
                marked, others = mixed, monomials
            if marked and {*required} <= {*(marked if count == 1 else others)}:
                found |= crossed([sum_row(level, count, has_constant)], o.FIRST)
        return found

    def is_power_of_x(self, part: Term) -> bool:
        if part.head != POW:
            return part is X
        return part.args[0] is X and self.variables.is_constant(part.args[1])
