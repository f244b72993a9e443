"""What can be wrong with the text of a function's entry."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from integrule.book.building.lint import Complaint
from integrule.errors import ExpressionError
from integrule.functions.entry import INFINITE, OTHERWISE, Function, fields_of, split_case
from integrule.functions.table import function_of
from integrule.numerics.library_calls import ARB_ROUTINES, MPMATH_ROUTINES, parse_calls
from integrule.sources.validation import did_you_mean
from integrule.sources.yaml_source import Path
from integrule.terms.functions import ARITIES
from integrule.terms.term import ADD, CONSTANTS, LIST, MUL, POW
from integrule.text.reading import subtrees
from integrule.text.spelling import mathematica_form
from integrule.text.syntax import (
    COMPARISONS,
    CONNECTIVES,
    DECIMAL,
    Tree,
    parse_formula,
    parse_typed,
)

_FORMULA_FIELDS = (
    "formula",
    "singular_form",
    "recurrence",
    "bound",
    "integral",
    "polynomial",
    "arb",
    "mpmath",
)
_SERIES_FIELDS = ("at_zero", "at_one", "at_infinity")
_BUILT_IN = (
    "x",
    "if",
    "Subst",
    "Integral",
    "RootSum",
    "Lambda",
    "sum_over_terms",
    "O",
    "series",
    "rising",
)
_SERIES_COUNTS = {"series": 2, "rising": 2, "O": 1}
_LIBRARIES = {"arb": ("Arb", ARB_ROUTINES), "mpmath": ("mpmath", MPMATH_ROUTINES)}


def declaration_complaints(
    form: str, fields: Mapping[str, Any], taken: Collection[str]
) -> Iterator[tuple[Path, Complaint]]:
    """Of a user's entry. The functions that it calls may be another file's, and are left out."""
    function = Function(file="", line=0, **fields_of(form, fields))
    name = function.name
    if name in (*taken, *ARITIES, *CONSTANTS, *CONNECTIVES, *_BUILT_IN) or not _is_read_back(
        function
    ):
        yield (":",), Complaint(f"`{name}` has a meaning already", "give the function another name")
    elif function.reserved:
        yield ("reserved",), Complaint("only the functions of format 1 are reserved")
    else:
        yield from entry_complaints(function, is_whole_book=False)


def _is_read_back(function: Function) -> bool:
    """A typed `qsin(z)` is a product, and `ln(z)` the logarithm."""
    try:
        tree = parse_typed(f"{function.name}({', '.join('1' * len(function.parameters))})")
    except ExpressionError:
        return False
    return isinstance(tree, list) and tree[0] == function.name


def entry_complaints(
    function: Function, *, is_whole_book: bool = True
) -> Iterator[tuple[Path, Complaint]]:
    """Each with its place within the entry."""
    names = function.parameters
    if len({*names}) < len(names) or {*names} & CONSTANTS.keys():
        yield (":",), Complaint("its arguments need different names, and none of a constant")
    if function.integral and "x" in names:
        yield (":",), Complaint("`x` is the variable of the `integral`", "call the argument `z`")
    slots = {
        "derivative": [*function.derivative],
        "orders": function.orders,
        "lists": function.lists,
    }
    slots["mathematica"] = mathematica_form(function)[1]
    if notation := function.notation:
        slots["written"] = [*notation.below, *notation.above, *notation.after]
    for field, used in slots.items():
        for name in [name for name in used if name not in names]:
            if not (field in ("mathematica", "written") and name.isascii() and name.isdigit()):
                yield (field,), Complaint(f"`{name}` is not one of its arguments", "", name)
    if not {*names} <= {*slots["mathematica"]}:
        yield ("mathematica",), Complaint("an argument is missing")
    for field in [field for field in ("recurrence", "polynomial") if getattr(function, field)]:
        if function.place == 0:
            yield (field,), Complaint("the first argument must be an order or a degree")
    reader = _Reader(function, is_whole_book)
    for path, text, kind in _texts(function):
        try:
            tree = parse_calls(text) if kind in _LIBRARIES else parse_formula(text)
            yield from ((path, each) for each in reader.complaints(tree, kind))
        except ExpressionError as error:
            yield path, Complaint(error.reason)


def _texts(function: Function) -> Iterator[tuple[Path, str, str]]:
    """Each formula with its place and its kind."""
    for field in _FORMULA_FIELDS:
        if text := getattr(function, field):
            yield (field,), text, field
    for field in ("limits", "cuts", "breaks"):
        for index, text in enumerate(getattr(function, field)):
            yield (field, index), text, field
    for field in ("derivative", "symmetries", "compositions", "values", *_SERIES_FIELDS):
        for key, text in getattr(function, field).items():
            if (field, text) != ("values", INFINITE):
                yield (field, key), text, field
            form, condition = ("", key) if field in _SERIES_FIELDS else split_case(key)
            if form and field != "derivative":
                yield (field, key, ":"), form, "call" if field == "values" else field
            if condition not in ("", OTHERWISE):
                yield (field, key, ":"), condition, "condition"


class _Reader:
    def __init__(self, function: Function, is_whole_book: bool) -> None:
        self.function, self.is_whole_book = function, is_whole_book

    def complaints(self, tree: Any, kind: str) -> Iterator[Complaint]:
        function = self.function
        if kind in _LIBRARIES:
            yield from self.library_call(tree, *_LIBRARIES[kind])
        elif kind == "condition":
            yield from self.condition(tree)
        elif kind == "call" and not (
            isinstance(tree, list)
            and tree[0] == function.name
            and len(tree) == len(function.parameters) + 1
        ):
            yield Complaint(f"this must be `{function.form}` with some arguments put in")
        else:
            is_series = kind in (*_SERIES_FIELDS, "polynomial")
            extra = ["x"] if kind == "integral" else ["k"] if is_series else []
            names = [] if kind == "bound" else [*function.parameters, *extra]
            yield from self.formula(tree, names, _SERIES_COUNTS if is_series else {})

    def formula(
        self, tree: Tree, names: Collection[str], counts: Mapping[str, int]
    ) -> Iterator[Complaint]:
        for part in subtrees(tree):
            if isinstance(part, str) and part not in names and part not in CONSTANTS:
                yield Complaint(
                    f"`{part}` is not one of its arguments", did_you_mean(part, names), part
                )
            elif isinstance(part, list) and part[0] not in (ADD, MUL, POW, LIST, DECIMAL):
                yield from self.call(part[0], len(part) - 1, counts)

    def call(self, head: str, count: int, counts: Mapping[str, int]) -> Iterator[Complaint]:
        own_head = self.function.own_heads.get(head, head)
        if head in (*COMPARISONS, *CONNECTIVES):
            yield Complaint("a condition stands where a value belongs")
        elif self.is_whole_book and count != counts.get(head) and not function_of(own_head, count):
            message = f"no function `{head}` of {count} argument(s) is known"
            yield Complaint(message, "declare it under `functions`", head)

    def condition(self, tree: Any) -> Iterator[Complaint]:
        head, *args = tree if isinstance(tree, list) else [""]
        if head in CONNECTIVES:
            for arg in args:
                yield from self.condition(arg)
        elif head == "integer" or (head in COMPARISONS and head != "!="):
            for arg in args:
                yield from self.formula(arg, self.function.parameters, {})
        else:
            yield Complaint(
                "a case is made of `integer`, `==`, `<`, `<=`, `>`, `>=`, `and`, `or` and `not`"
            )

    def library_call(
        self, tree: Tree, library: str, routines: Collection[str]
    ) -> Iterator[Complaint]:
        for part in subtrees(tree):
            if isinstance(part, str) and part not in self.function.parameters:
                hint = f"write a call, such as `{part}({', '.join(self.function.parameters)})`"
                yield Complaint(
                    f"`{part}` is not one of its arguments", hint * (part is tree), part
                )
            elif isinstance(part, list) and part[0] not in (ADD, MUL, POW, *routines):
                message = f"`{part[0]}` is not among the routines of {library} that can be named"
                yield Complaint(message, did_you_mean(part[0], routines), part[0])
