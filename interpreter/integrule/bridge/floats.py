"""The exact numbers that SymPy's floats stand for.

SymPy has done arithmetic before we see them: `x/3.7` arrives as `0.27027027027027*x`. Each is moved
by no more than its own rounding, to what was most likely meant.
"""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Context
from fractions import Fraction
from typing import Any

from integrule.text.decimals import exact_value

_DOUBLE_BITS = 53
_ROUNDING = Fraction(1, 2**50)  # of a few operations
_TYPED_DIGITS = 10
_SIMPLE_DENOMINATOR = 10_000
_SIMPLE_RATIO = 12
_MOST_KIN = 12


class Floats:
    """Those of one call. `exp(2*c*x)` stays the square of `exp(c*x)`, however `2*c` was rounded."""

    def __init__(self) -> None:
        self._long: list[Fraction] = []

    def exact(self, number: Any) -> Fraction:
        printed = exact_value(str(number))
        if number._prec != _DOUBLE_BITS or not printed or printed == _rounded(printed, 13):
            return printed
        sign, mantissa, exponent, _ = number._mpf_
        value = (-1) ** sign * int(mantissa) * Fraction(2) ** int(exponent)
        guesses = self._guesses(value)
        found = next((g for g in guesses if abs(g - value) <= _ROUNDING * abs(value)), printed)
        if len(self._long) < _MOST_KIN:
            self._long.append(found)
        return found

    def _guesses(self, value: Fraction) -> Iterator[Fraction]:
        yield 1 / _rounded(1 / value, _TYPED_DIGITS)
        if abs(value) < _SIMPLE_DENOMINATOR:
            yield value.limit_denominator(_SIMPLE_DENOMINATOR)
        for known in self._long:
            if 1 <= abs(value / known) * _SIMPLE_RATIO <= _SIMPLE_RATIO**2:
                yield known * (value / known).limit_denominator(_SIMPLE_RATIO)
            for kin in (known, -known):
                if abs(value - kin) <= _SIMPLE_RATIO:
                    yield kin + round(value - kin)
            yield from (known**2, -(known**2), 1 / known, -1 / known)


def _rounded(value: Fraction, digits: int) -> Fraction:
    return Fraction(Context(prec=digits).divide(value.numerator, value.denominator))
