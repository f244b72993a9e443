"""The outline of a product: each factor as a kind of base and a kind of exponent.

`x/(4 + x^2)^(5/2)` is the variable to the first power, times a binomial in `x^2` to a negative
half-integer. The index holds the kinds that each part of a pattern can take (see `slots`), so most
rules that would not match are neither loaded nor tried.

A set of kinds is a mask, with a row of bits for each kind of base and a column for each exponent.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from integrule.algebra.structure import is_rational_function
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.quadratics import as_quadratic
from integrule.terms.term import ADD, MUL, ONE, POW, SYMBOL, Term, X, remembered

# The columns. A compound exponent may be any number in disguise. Negative numbers follow the rest.
COMPOUND, NAME, FIRST, SECOND, ODD, EVEN, ONE_HALF, HALVES, FRACTION = (1 << n for n in range(9))
TO_NEGATIVE, WIDTH = 7, 16

# What the terms of a sum are: x, up to x^2, whole powers of x, any powers, rational, or anything.
LINE, SQUARE, POLYNOMIAL, POWERS, RATIONAL, MIXED = LEVELS = range(6)
LONG = 3  # sums with more terms in x than this are not told apart

# The rows. Every slot takes an irregular factor, such as a root of a product or of a power.
IRREGULAR, VARIABLE, EXPONENTIAL_ROW, FUNCTION_ROW, _FIRST_WAVE, _FIRST_SUM = 0, 1, 2, 4, 6, 12
ROWS = _FIRST_SUM + 2 * LONG * len(LEVELS)
# The row of each, and the sign of its exponent: sec(z)^n is of the kind of cos(z)^-n.
WAVES = {
    name + suffix: (_FIRST_WAVE + 2 * index, sign)
    for index, pair in enumerate((("sin", "csc"), ("cos", "sec"), ("tan", "cot")))
    for name, sign in zip(pair, (1, -1), strict=True)
    for suffix in ("", "h")
}
NONLINEAR = 1  # added to the row of a function whose argument is not linear

_IRREGULAR_KIND = 1 << WIDTH * IRREGULAR
_MOST_SLOTS = 8  # more can be filled in too many ways to list
ONE_FACTOR, ANY_FACTORS, OPTIONAL = "1", "*", "?"  # marks on a slot
AND, OR = "&", "|"  # between lists of slots


def column_of(p: int, q: int) -> int:
    """That of the exponent `p/q`."""
    size = abs(p)
    if q == 1:
        column = FIRST if size == 1 else SECOND if size == 2 else ODD if size % 2 else EVEN
    else:
        column = FRACTION if q > 2 else ONE_HALF if size == 1 else HALVES
    return column if p > 0 else column << TO_NEGATIVE


def sum_row(level: int, count: int, has_constant: bool) -> int:
    return _FIRST_SUM + 2 * (LONG * level + min(count, LONG) - 1) + has_constant


def outline_of(term: Term) -> tuple[int, ...]:
    """The kinds of its factors. It is empty, and rules nothing out, where linearity applies."""
    if term.head == ADD:
        return ()
    factors = term.args if term.head == MUL else (term,)
    for factor in factors:
        if not factor.has_x:
            return ()
    return tuple(map(_kind, factors))


@remembered
def _kind(factor: Term) -> int:
    is_power = factor.head == POW and not factor.args[1].has_x
    base, exponent = factor.args if is_power else (factor, ONE)
    sign = 1
    if base is X:
        row = VARIABLE
    elif base.head == ADD:
        row = _row_of_sum(base)
    elif base.head == MUL or (is_power and base.head == POW) or not base.args:
        row = IRREGULAR
    elif base.head == POW:
        row = EXPONENTIAL_ROW + (base.args[0].has_x or not _is_line(base.args[1]))
    else:
        row, sign = WAVES.get(base.head, (FUNCTION_ROW, 1))
        row += len(base.args) > 1 or not _is_line(base.args[0])
    if row == IRREGULAR:
        return _IRREGULAR_KIND
    if exponent.q:
        return column_of(sign * exponent.p, exponent.q) << WIDTH * row
    return (NAME if exponent.head == SYMBOL else COMPOUND) << WIDTH * row


def _is_line(term: Term) -> bool:
    return term is X or is_linear(term)


def _row_of_sum(total: Term) -> int:
    if quadratic := as_quadratic(total):
        return sum_row(SQUARE if quadratic.c else LINE, len(total.args) - 1, True)
    form, level = linear_form(total), LINE
    for part in form:
        if part is ONE or part is X:
            continue
        if part.head != POW or part.args[0] is not X or part.args[1].has_x:
            level = RATIONAL if is_rational_function(total) else MIXED
        elif (exponent := part.args[1]).q == 1 and exponent.p > 0:
            level = max(level, SQUARE if exponent.p == 2 else POLYNOMIAL)
        elif exponent.q or exponent.head == SYMBOL:
            level = max(level, POWERS)
        else:
            return IRREGULAR
    count = len(form) - (ONE in form)
    return sum_row(level, count, ONE in form) if count and len(form) > 1 else IRREGULAR


class _Slots(NamedTuple):
    kinds: list[int]
    needed: list[int]  # the kinds of the slots that must be filled
    allowed: int  # the kinds of them all
    required: int  # a bit for each slot that must be filled
    single: int  # a bit for each that takes one factor at most


@cache
def _decoded(text: str) -> _Slots:
    kinds, needed, allowed, required, single, bit = [], [], 0, 0, 0, 1
    for slot in text.split():
        kinds.append(mask := _mask(slot[1:].removesuffix(OPTIONAL)))
        allowed |= mask
        if slot[0] == ONE_FACTOR:
            single |= bit
        if slot[-1] != OPTIONAL:
            needed.append(mask)
            required |= bit
        bit += bit
    return _Slots(kinds, needed, allowed, required, single)


@cache
def _mask(text: str) -> int:
    """Each `rows:columns`, in hexadecimal, stands for all their crossings."""
    mask = _IRREGULAR_KIND
    for block in text.split("+") if text else ():
        rows, columns = block.split(":")
        mask |= int(("0" * (WIDTH - 1)).join(f"{int(rows, 16):b}"), 2) * int(columns, 16)
    return mask


def rows_of(outline: tuple[int, ...]) -> int:
    """A bit for the row of each factor. With `allowed_rows` it is a first, quick test of `fits`."""
    rows = 0
    for kind in outline:
        rows |= 1 << (kind.bit_length() - 1) // WIDTH
    return rows


def allowed_rows(slots: str) -> int:
    """Those of the kinds that some slot takes."""
    first = slots.partition(AND)[0]
    allowed = _decoded(first).allowed if first and OR not in first else -1
    return sum(1 << row for row in range(ROWS) if allowed >> WIDTH * row & (1 << WIDTH) - 1)


def fits(outline: tuple[int, ...], slots: str) -> bool:
    """Whether each factor can have a slot of its kind, and no required slot stays empty."""
    if not (outline and slots):
        return True
    if AND in slots:
        return all(fits(outline, part) for part in slots.split(AND))
    if OR in slots:
        return any(fits(outline, part) for part in slots.split(OR))
    kinds, needed, allowed, required, single = _decoded(slots)
    for kind in outline:
        if not kind & allowed:
            return False
    for slot in needed:
        for kind in outline:
            if kind & slot:
                break
        else:
            return False
    if len(outline) == 1 or len(outline) < len(needed):
        return len(needed) <= len(outline)
    fillings = {0}
    for kind in outline:
        before, fillings, bit = fillings, set(), 1
        for slot in kinds:
            if kind & slot:
                for filled in before:
                    if not filled & bit & single:
                        fillings.add(filled | bit)
            bit += bit
        if not fillings or len(kinds) > _MOST_SLOTS:
            return bool(fillings)
    return required in map(required.__and__, fillings)
