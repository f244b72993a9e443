"""Matrices, equations and series as text."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy

from integrule.bridge.conversion import Bridge
from integrule.bridge.foreign import QuotingPrinter
from integrule.errors import ExpressionError


def written(value: Any, style: str, of_plain: Callable[[Any], str]) -> str:
    """`of_plain` writes a commuting scalar for Mathematica."""
    if style == "text":
        return str(QuotingPrinter(Bridge()).doprint(value))
    if isinstance(value, sympy.MatrixBase | sympy.NDimArray):
        value = value.tolist()
    if isinstance(value, list):
        return "{" + ", ".join(written(item, style, of_plain) for item in value) + "}"
    if isinstance(value, sympy.Eq):
        return " == ".join(written(side, style, of_plain) for side in value.args)
    if not value.is_commutative:
        raise ExpressionError("this object cannot be written for Mathematica: ask for text")
    return of_plain(value)
