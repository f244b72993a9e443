"""One function of the table. The schema of rule files says what each field means."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

INFINITE = "infinite"  # in place of a value
OTHERWISE = "otherwise"  # in place of a condition
OWN = "\N{MIDDLE DOT}"  # ends the name in the head of a user's function; it cannot be typed in one

_NOTHING: Mapping[str, str] = MappingProxyType({})
_WRITTEN = re.compile(r"([^_^(]+)(?:_(\w+))?(?:\^(\w+|\([^()]*\)))?(?:\(([^()]*)\))?")


class Notation(NamedTuple):
    """`P_n^(a, b)(z)`: the symbol, then the names or numbers below it, above it and after it."""

    symbol: str
    below: list[str]
    above: list[str]
    is_bracketed_above: bool
    after: list[str]


class Function(NamedTuple):
    """`head` is the head of its terms. It differs from `name` only if a user's file declares it."""

    head: str
    name: str
    parameters: Sequence[str]
    file: str
    line: int
    chapter: str = ""
    title: str = ""
    reserved: bool = False
    analytic: bool = True
    primitive: bool = False
    typed: Sequence[str] = ()
    mathematica: str = ""
    written: str = ""
    lists: Sequence[str] = ()
    orders: Sequence[str] = ()
    formula: str = ""
    integral: str = ""
    limits: Sequence[str] = ()
    polynomial: str = ""
    recurrence: str = ""
    derivative: Mapping[str, str] = _NOTHING
    arb: str = ""
    mpmath: str = ""
    symmetries: Mapping[str, str] = _NOTHING
    values: Mapping[str, str] = _NOTHING
    compositions: Mapping[str, str] = _NOTHING
    on_reals: str = ""
    bound: str = ""
    cuts: Sequence[str] = ()
    breaks: Sequence[str] = ()
    singular_form: str = ""
    at_zero: Mapping[str, str] = _NOTHING
    at_one: Mapping[str, str] = _NOTHING
    at_infinity: Mapping[str, str] = _NOTHING
    own_heads: Mapping[str, str] = _NOTHING  # of the declared names that its formulas may use

    @property
    def form(self) -> str:
        return f"{self.name}({', '.join(self.parameters)})"

    @property
    def place(self) -> int:
        """Of the argument that symmetries and series are about."""
        return self.parameters.index(variable_of(self.parameters))

    @property
    def sources(self) -> list[str]:
        """The fields that give it numerical values, in the order in which they are asked."""
        return [key for key in ("arb", "formula", "mpmath", "integral") if getattr(self, key)]

    @property
    def notation(self) -> Notation | None:
        found = _WRITTEN.fullmatch(self.written)
        if found is None:
            return None
        below, above, after = (re.findall(r"\w+", part or "") for part in found.groups()[1:])
        return Notation(found[1], below, above, "(" in (found[3] or ""), after)

    def symmetry(self, argument: str) -> str | None:
        """What it equals where its variable is `-{}`, `I*{}` or `{}+pi/2`."""
        args = list(self.parameters)
        args[self.place] = argument.format(args[self.place])
        wanted = f"{self.name}({','.join(args)})"
        return next((v for k, v in self.symmetries.items() if k.replace(" ", "") == wanted), None)


def plain_name(head: str) -> str:
    return head.partition(OWN)[0]


def variable_of(parameters: Sequence[str]) -> str:
    return "z" if "z" in parameters else parameters[-1]


def split_form(form: str) -> tuple[str, list[str]]:
    """The name and the arguments of `f(a, b)`."""
    name, _, rest = form.partition("(")
    return name.strip(), [part.strip() for part in rest.strip().removesuffix(")").split(",")]


def split_case(case: str) -> tuple[str, str]:
    """The call and the condition of `f(n, 0) if n > 0`."""
    call, _, condition = case.partition(" if ")
    return call, condition


def fields_of(form: str, declared: Mapping[str, Any]) -> dict[str, Any]:
    """The fields of a `Function`, from an entry that fits the schema."""
    name, parameters = split_form(form)
    variable = variable_of(parameters)
    fields = {"orders": [each for each in parameters if each != variable], **declared}
    for key in ("reserved", "analytic", "primitive"):
        if key in fields:
            fields[key] = fields[key] == "true"
    for key in ("derivative", "at_zero", "at_one", "at_infinity"):
        if isinstance(fields.get(key), str):
            fields[key] = {variable if key == "derivative" else OTHERWISE: fields[key]}
    return {**fields, "head": name, "name": name, "parameters": parameters}
