"""Looking up a function by its head and its number of arguments."""

from __future__ import annotations

import os

from integrule.functions.compiled import shipped_entries
from integrule.functions.entry import Function
from integrule.sources.locations import TABLE

_FOLDER = f"{TABLE}{os.sep}"
# A fault must not stop the import. Every book reports these with its own.
_entries, FAULTS = shipped_entries()
SHIPPED = [Function(file=_FOLDER + fields.pop("file"), **fields) for fields in _entries]

_functions = {(each.head, len(each.parameters)): each for each in SHIPPED}
NAMES = frozenset(each.name for each in SHIPPED)


def function_of(head: str, count: int) -> Function | None:
    return _functions.get((head, count))


def enter(function: Function) -> None:
    """Add a user's function. Its head tells all that it means, so no entry is ever changed."""
    _functions.setdefault((function.head, len(function.parameters)), function)
