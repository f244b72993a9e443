"""The exact number that a decimal stands for."""

from __future__ import annotations

from fractions import Fraction

FLOAT_DIGITS = 15
_LARGEST_SIMPLE_DENOMINATOR = 1000


def exact_value(text: str) -> Fraction:
    """The decimal as written, unless all its 15 or more digits are those of a simple fraction.

    Python turns `x**(1/3)` into `x**0.333333333333333` before anything else sees it.
    """
    value = Fraction(text)
    digits = text.lower().partition("e")[0].replace(".", "").strip("-0")
    if len(digits) < FLOAT_DIGITS or abs(value) > _LARGEST_SIMPLE_DENOMINATOR:
        return value
    simple = value.limit_denominator(_LARGEST_SIMPLE_DENOMINATOR)
    return simple if abs(simple - value) * 10 ** (len(digits) - 1) < abs(value) else value
