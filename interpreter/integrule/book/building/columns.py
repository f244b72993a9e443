"""A rule as the readable columns of the table `rules`, and back.

These columns are database format 1. They hold all of a rule, so any later release can compile it.
A column may be added, but none renamed or removed.
"""

from __future__ import annotations

import json
from collections.abc import Mapping

from integrule.book.declarations import Json

# What stands between the items of a list. A field that is absent is NULL.
_SEPARATORS = {
    "optional": ", ", "may_vanish": ", ", "conditions": "\n", "reference": "\n", "examples": "\n",
    "borrows": ", ",
}  # fmt: skip
COLUMNS = (
    "id", "pattern", "conditions", "result", "derivation", "basis", "reference", "examples",
    "optional", "may_vanish", "let", "variants", "gives_up", "partial", "decisive",
    "form", "identity", "where", "step", "borrows", "kind",
)  # fmt: skip
WRITTEN = tuple(name for name in COLUMNS if name != "kind")  # the compiler infers that one


def _one_line(text: str) -> str:
    return " ".join(text.split())


def to_columns(source: Json) -> list[str | None]:
    def cell(name: str) -> str | None:
        value = source.get(name)
        if not value:
            return None
        if isinstance(value, str):
            return _one_line(value)
        if name == "let":
            return "\n".join(f"{names} = {_one_line(body)}" for names, body in value.items())
        if name == "variants":
            return json.dumps(value, ensure_ascii=False)
        return _SEPARATORS[name].join(map(_one_line, value))

    return [cell(name) for name in COLUMNS]


def from_columns(cells: Mapping[str, object]) -> Json:
    """Raises `ValueError` if the variants are not JSON."""

    def field(name: str, text: str) -> object:
        if name == "let":
            pairs = [line.partition("=") for line in text.split("\n") if line.strip()]
            return {names.strip(): body.strip() for names, _, body in pairs}
        if name == "variants" and text.startswith("["):
            return json.loads(text)
        if name in _SEPARATORS:
            items = text.split(_SEPARATORS[name].rstrip(" "))
            return [item.strip() for item in items if item.strip()]
        return text

    return {name: field(name, str(cell)) for name, cell in cells.items() if cell not in (None, "")}
