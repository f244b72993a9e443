"""Write docs/function-list.md from the table of functions: run this module from the checkout."""

from __future__ import annotations

from collections.abc import Iterable

from integrule.functions.entry import Function
from integrule.functions.table import SHIPPED
from integrule.sources.locations import DATA

PAGE = DATA / "docs" / "function-list.md"
COMMAND = "tools/run python -m integrule_tools.function_page"

_OPENING = f"""\
# List of functions

These can be typed, passed from SymPy and used in rules. [Functions](functions.md) says how to add
one. A name with a star is not [reserved](functions.md#reserved-names).

This page is made from `functions/` by `{COMMAND}`.
"""


def by_chapter(functions: Iterable[Function]) -> dict[str, list[Function]]:
    """Users' functions have no chapter."""
    chapters: dict[str, list[Function]] = {}
    for function in functions:
        chapters.setdefault(function.chapter or "Declared in your files", []).append(function)
    return chapters


def page() -> str:
    sections = [_OPENING]
    for chapter, functions in by_chapter(SHIPPED).items():
        head = [f"## {chapter}\n", "| Function | Meaning | Other spellings |", "|---|---|---|"]
        sections.append("\n".join([*head, *map(_row, functions), ""]))
    return "\n".join(sections)


def _row(function: Function) -> str:
    others = ", ".join(f"`{name}`" for name in (function.mathematica, *function.typed) if name)
    star = "" if function.reserved else " \\*"
    title = function.title.replace("*", "\\*")
    return f"| `{function.form}`{star} | {title} | {others} |"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
