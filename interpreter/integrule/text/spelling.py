"""Other spellings of functions and signs: Mathematica's, and those of textbooks."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import Any

from integrule.functions.entry import Function
from integrule.functions.table import SHIPPED
from integrule.terms.functions import ARITIES, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC

SIGNS = {"**": "^", "−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "÷": "/", "∕": "/"}  # noqa: RUF001
SIGNS |= {"‐": "-", "‑": "-", "—": "-", "∗": "*", "∙": "*", "⁄": "/"}  # noqa: RUF001
SIGNS |= {"ℯ": "E", "∞": "oo", "（": "(", "）": ")"}  # noqa: RUF001
SIGNS |= {"ⅇ": "E", "ⅈ": "I"}  # noqa: RUF001
FRACTIONS = {"½": (1, 2), "⅓": (1, 3), "⅔": (2, 3), "¼": (1, 4), "¾": (3, 4)}
SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))

MATHEMATICA_CONSTANTS = {"pi": "Pi", "oo": "Infinity", "nan": "Indeterminate"}
# Constants that have no term of their own, as syntax trees.
COMPOUND_CONSTANTS: dict[str, list[Any]] = {
    "GoldenRatio": ["*", ["+", 1, ["sqrt", 5]], ["^", 2, -1]],
    "Degree": ["*", "pi", ["^", 180, -1]],
    "minf": ["*", -1, "oo"],
}


def mathematica_form(function: Function) -> tuple[str, list[str]]:
    """Its name there, and its arguments in their order: names of parameters, or numbers."""
    name, _, rest = function.mathematica.partition("[")
    return name, re.findall(r"\w+", rest) or list(function.parameters)


def _other_calls() -> Iterator[tuple[tuple[str, int], tuple[Function, list[str]]]]:
    for function in SHIPPED:
        for name in function.typed:
            yield (name, len(function.parameters)), (function, list(function.parameters))
        if function.mathematica:
            name, slots = mathematica_form(function)
            yield (name, len(slots)), (function, slots)


_CALLS = dict(_other_calls())
# Of the functions that share a spelling, it stands for the one with the fewest arguments.
_STANDARD_NAMES = {
    name: function.name
    for (name, _), (function, _) in sorted(_CALLS.items(), key=lambda item: -item[0][1])
    if function.reserved
}
_STANDARD_NAMES |= {theirs: ours for ours, theirs in MATHEMATICA_CONSTANTS.items()}
_STANDARD_NAMES |= {"π": "pi", "PI": "pi", "OO": "oo", "Integrate": "Integral"}
_STANDARD_NAMES |= {
    spelt: "oo"
    for word in ("inf", "infty", "infin", "infinity", "infinite")
    for spelt in (word, word.capitalize(), word.upper())
}
_STANDARD_NAMES |= dict.fromkeys(
    ("nan", "NaN", "NAN", "zoo", "ComplexInfinity", "Undefined"), "nan"
)
_BASES = dict.fromkeys(("log10", "Log10", "log_10", "log₁₀", "lg"), 10)
_BASES |= dict.fromkeys(("log2", "Log2", "log_2", "log₂"), 2)

EVERYDAY = [*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, *("arc" + name for name in TRIGONOMETRIC)]
EVERYDAY += ["exp", "log", "ln", "sqrt", "abs", "cosec"]
_PART = re.compile("|".join(sorted(EVERYDAY, key=len, reverse=True)) + "|pi|[0-9]+|.")
_LONGEST_GLUED = 30


def standard_name(name: str) -> str:
    return _STANDARD_NAMES.get(name, name)


def is_function(name: str) -> bool:
    return standard_name(name) in ARITIES or name in _BASES


def glued_parts(name: str, after: str, variable: str, values: Collection[str]) -> list[str]:
    """The parts of `xsin(`, `sin2x`, `pix` or `xe^`, and nothing for a name that is one word.

    `after` is the next token, and `values` are the names that the text uses on their own.
    """
    if not 1 < len(name) <= _LONGEST_GLUED or name == variable or is_function(name):
        return []
    parts: list[str] = _PART.findall(name)
    if len(parts) == 1 or not all(part.isalnum() for part in parts):
        return []
    if after == "^" and parts == [variable, "e"]:
        return parts
    for before, part in zip(["", *parts], parts, strict=False):
        if part.isdigit() and (before not in EVERYDAY or not part.isascii()):
            return []
    strangers = sum(part.isalpha() and len(part) == 1 and part not in values for part in parts)
    if parts[-1] in EVERYDAY:
        return parts if strangers <= (after == "(") and (after == "(" or variable in parts) else []
    if after == "(" or not any(part in EVERYDAY or part == "pi" for part in parts):
        return []
    if parts[-1].isdigit():
        return [] if strangers else parts
    is_argument = parts[-1] == variable or "\N{GREEK SMALL LETTER ALPHA}" <= parts[-1] <= "ω"
    return parts if is_argument and strangers <= 1 else []


def may_be_product(name: str, variable: str) -> bool:
    """`bx` in `x^2 + bx` is a product to one writer, and `vx` is one name to another."""
    is_pair = len(name) == 2 and name.isalpha() and len(variable) == 1 and variable in name
    return (
        is_pair and not is_function(name) and name not in ("pi", "Pi", "PI", "oo", "xi", "mu", "nu")
    )


def standard_call(name: str, args: list[Any], is_square: bool) -> tuple[str, list[Any]]:
    """SymPy's name and order of arguments.

    With round brackets, `Beta(a, b)` may be a function of the user's: its name is not reserved.
    """
    if name in _BASES and len(args) == 1:
        return "log", [*args, _BASES[name]]
    if name == "Integrate":
        return "Integral", [*args[:1], *args[:0:-1]]  # there the outermost variable comes first
    if (name, len(args)) in _CALLS:
        function, slots = _CALLS[name, len(args)]
        given = dict(zip(slots, args, strict=True))
        fits = all(arg == int(slot) for slot, arg in given.items() if slot.isdigit())
        if fits and (is_square or is_function(name) or name in function.typed):
            return function.name, [given[parameter] for parameter in function.parameters]
    return standard_name(name), args
