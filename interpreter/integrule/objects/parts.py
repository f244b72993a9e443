"""What the ways of taking an object apart have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeAlias

import sympy

from integrule.bridge.variables import may_depend_on


class Part(NamedTuple):
    """The integral of a part, and the SymPy relations under which it holds."""

    value: Any
    provisos: Sequence[Any] = ()


class Ranges(tuple[tuple[Any, ...], ...]):
    """Each is a variable with no, one or two limits, in SymPy's objects, the innermost first."""

    @property
    def variables(self) -> list[Any]:
        return [each[0] for each in self]

    def vary(self, expr: Any) -> bool:
        """Whether the expression depends on any of the variables."""
        return any(may_depend_on(expr, variable) for variable in self.variables)


Integrate: TypeAlias = Callable[[Any, Ranges], Part]


class Inseparable(Exception):
    """The object is not linear in plain integrands, or is not shown to be."""


def combined(parts: Sequence[Part], build: Callable[..., Any] = sympy.Add) -> Part:
    provisos = dict.fromkeys(each for part in parts for each in part.provisos)
    return Part(build(*[part.value for part in parts]), list(provisos))
