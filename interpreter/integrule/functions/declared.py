"""The functions that users' files declare.

Terms, and all that is remembered of them, are shared by every book of a process. So a declared
function gets a head of its own, made from its name and from a digest of its book's declarations.
Two books that mean different things by one name then never meet, and neither meets a shipped
function of that name.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

from integrule.errors import Fault
from integrule.functions.entry import OWN, Function, fields_of
from integrule.functions.table import enter
from integrule.sources.files import digest


def declare(
    entries: Iterable[tuple[str, str, Mapping[str, Any]]],
) -> tuple[list[Function], list[Fault]]:
    """From the file, the form and the fields of each. Of two with one name, the first holds."""
    by_name: dict[str, dict[str, Any]] = {}
    for file, form, declared in entries:
        fields = fields_of(form, declared) | {"file": file}
        by_name.setdefault(fields["name"], fields)
    meanings = [{**fields, "file": "", "line": 0} for fields in by_name.values()]
    mark = OWN + digest(json.dumps(meanings).encode())
    heads = {name: name + mark for name in by_name}
    functions = {
        name: Function(**{**fields, "head": heads[name], "own_heads": heads})
        for name, fields in by_name.items()
    }
    if faults := _circular_definitions(functions):
        return [], faults
    for name, function in functions.items():
        if "primitive" not in by_name[name]:
            functions[name] = function._replace(primitive=_is_primitive(name, functions))
        enter(functions[name])
    return list(functions.values()), []


def _calls(*formulas: str) -> set[str]:
    return {name for text in formulas for name in re.findall(r"(\w+)\s*\(", text)}


def _circular_definitions(functions: Mapping[str, Function]) -> list[Fault]:
    uses = {
        name: _calls(each.formula, each.integral, *each.limits) for name, each in functions.items()
    }
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        first = functions[error.args[1][0]]
        hint = "its `formula` or `integral` must lead to functions that are known"
        return [Fault(first.file, first.line, f"`{first.name}` is defined by itself", hint=hint)]
    return []


def _is_primitive(name: str, functions: Mapping[str, Function]) -> bool:
    """Whether differentiating it again and again leaves no declared function."""
    reached = {name}
    for _ in functions:
        if not all(functions[each].derivative for each in reached):
            return False
        slopes = [text for each in reached for text in functions[each].derivative.values()]
        reached = _calls(*slopes) & functions.keys()
    return not reached
