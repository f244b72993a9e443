"""The exact numbers that SymPy's floats stand for.

SymPy has done arithmetic before we see them: `x/3.7` arrives as `0.27027027027027*x`, and
`(c*x)**2` with `c**2` rounded. Each is moved by no more than that rounding, to what was most likely
meant.
"""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Context
from fractions import Fraction
from math import log
from typing import Any

import sympy

from integrule.text.decimals import exact_value

_DOUBLE_BITS, _DOUBLE_DIGITS, _LARGEST_EXPONENT = 53, 17, 1100
_FARTHEST_EXPONENT = 10**7
_ROUNDING = Fraction(1, 2**49)  # of a few operations
_TYPED_DIGITS, _INVERTED_DIGITS = 13, 10
_SIMPLE_DENOMINATOR, _SIMPLE_RATIO = 10_000, 60
_POWERS = (1, 2, -1, 3, 4, -2, 5, 6, -3, -4)
_MOST_KIN, _MOST_RELATED = 12, 40


class Floats:
    """Those of one call. `exp(2*c*x)` stays the square of `exp(c*x)`, however `2*c` was rounded."""

    def __init__(self) -> None:
        self._known: dict[Any, Fraction] = {}

    def exact(self, number: Any, within: Any) -> Fraction:
        """Those of `within` that are nearer to 1 are settled first, since it may be their power."""
        if (typed := _as_typed(number)) is not None:
            return typed
        if number not in self._known and len(self._known) < _MOST_RELATED:
            kin = [each for each in within.atoms(sympy.Float) if _is_double(each)]
            kin.sort(key=lambda each: (_as_typed(each) is None, _scale(_value(each)), each))
            for each in kin[:_MOST_RELATED]:
                self._settle(each)
        return self._settle(number)

    def _settle(self, number: Any) -> Fraction:
        if number not in self._known:
            value = _value(number)
            close = (g for g in self._guesses(value) if abs(g - value) <= _ROUNDING * abs(value))
            self._known[number] = _as_typed(number) or next(close, _rounded(value, _DOUBLE_DIGITS))
        return self._known[number]

    def _guesses(self, value: Fraction) -> Iterator[Fraction]:
        yield 1 / _rounded(1 / value, _INVERTED_DIGITS)
        if abs(value) < _SIMPLE_DENOMINATOR:
            yield value.limit_denominator(_SIMPLE_DENOMINATOR)
        for known in list(self._known.values())[:_MOST_KIN]:
            for power in (known**k for k in _POWERS):
                if _scale(value / power) <= log(_SIMPLE_RATIO):
                    yield power * (value / power).limit_denominator(_SIMPLE_RATIO)
            for signed in (known, -known):
                if abs(value - signed) <= _SIMPLE_RATIO:
                    yield signed + round(value - signed)


def logarithm_of(number: Any) -> Fraction | None:
    """Of the size of a float with thousands of zeros, as SymPy makes of `exp((x - 5)/3e-4)`."""
    _, mantissa, exponent, _ = number._mpf_
    if number._prec != _DOUBLE_BITS or abs(exponent) > _FARTHEST_EXPONENT:
        return None
    context = Context(prec=2 * _DOUBLE_DIGITS)
    return Fraction(context.ln(int(mantissa))) + int(exponent) * Fraction(context.ln(2))


def _is_double(number: Any) -> bool:
    _, mantissa, exponent, _ = number._mpf_
    return bool(number._prec == _DOUBLE_BITS and mantissa and abs(exponent) < _LARGEST_EXPONENT)


def _as_typed(number: Any) -> Fraction | None:
    """Its value, if that is a short decimal or a simple fraction, or it is no ordinary float."""
    printed = exact_value(str(number))
    if not _is_double(number) or printed == _rounded(printed, _TYPED_DIGITS):
        return printed
    return printed if printed != Fraction(str(number)) else None


def _value(number: Any) -> Fraction:
    sign, mantissa, exponent, _ = number._mpf_
    return (-int(mantissa) if sign else int(mantissa)) * Fraction(2) ** int(exponent)


def _scale(value: Fraction) -> float:
    return abs(log(abs(value.numerator)) - log(value.denominator))


def _rounded(value: Fraction, digits: int) -> Fraction:
    return Fraction(Context(prec=digits).divide(value.numerator, value.denominator))
