"""Faults against the JSON Schema, in a rule writer's words."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from functools import cache
from itertools import islice
from typing import Any

import jsonschema

from integrule.errors import Fault
from integrule.sources.locations import SCHEMA
from integrule.sources.yaml_source import Path, Source

_MAX_FAULTS = 100
_TYPE_NAMES = {"array": "a list", "object": "a mapping of `name: value`", "string": "text"}


@cache
def _validator() -> Any:
    return jsonschema.Draft7Validator(json.loads(SCHEMA.read_text(encoding="utf-8")))


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    close = get_close_matches(word, sorted(choices), 1)
    return f"did you mean `{close[0]}`?" if close else ""


def schema_faults(source: Source) -> Iterator[tuple[Path, Fault]]:
    """The first hundred. One more, of the whole file, then says that the rest was not read."""
    faults = _all_faults(source)
    yield from islice(faults, _MAX_FAULTS)
    for path, _ in islice(faults, 1):
        yield (), source.fault(path, f"there are over {_MAX_FAULTS} faults, so checking stops here")


def _all_faults(source: Source) -> Iterator[tuple[Path, Fault]]:
    for error in _validator().iter_errors(source.data):
        path = tuple(error.absolute_path)
        rule = source.data["rules"][path[1]] if len(path) > 1 and path[0] == "rules" else None
        name = rule.get("id") if isinstance(rule, dict) else None
        for place, message, hint in _explanations(error, path):
            yield (
                path,
                source.fault(place, message, hint, rule=name if isinstance(name, str) else ""),
            )


def _explanations(error: Any, path: Path) -> Iterator[tuple[Path, str, str]]:
    field = next((f"`{part}`" for part in reversed(path) if isinstance(part, str)), "the file")
    if path and isinstance(path[-1], int):
        field = f"an item of {field}"
    help_text = error.schema.get("description", "")
    if error.validator == "additionalProperties":
        known = error.schema.get("properties", {})
        for key in [key for key in error.instance if key not in known]:
            hint = did_you_mean(key, known) or "the keys are " + ", ".join(known)
            yield (*path, key, ":"), f"`{key}` is not a key of {field}", hint
    elif error.validator == "required":
        key = error.message.split("'")[1]
        hint = error.schema.get("properties", {}).get(key, {}).get("description", "")
        yield path, f"`{key}` is missing", hint
    elif error.validator == "dependencies":
        yield path, "`integral` and `limits` go together", ""
    elif error.validator == "type":
        wanted = error.validator_value
        names = [_TYPE_NAMES[t] for t in _TYPE_NAMES if t == wanted or t in wanted]
        if isinstance(error.instance, dict) and "text" in names:
            help_text = "put text that has `: ` in it within quotes"
        yield path, f"{field} must be {' or '.join(names)}", help_text
    elif error.validator == "oneOf":
        yield path, "a rule needs either `result` or `gives_up`", ""
    elif path == ("format",):
        yield path, f"this integrule cannot read format {error.instance}", help_text
    elif error.validator in ("minLength", "minItems") and not error.instance:
        yield path, f"{field} is empty", help_text
    else:
        yield path, f"`{str(error.instance)[:60]}` is not allowed as {field}", help_text
