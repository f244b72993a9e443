"""Write docs/vocabulary.md from the docstrings of the words: run this module from the checkout."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from itertools import groupby

from integrule.algebra.vocabulary import Word
from integrule.book.tiers import released_words
from integrule.sources.locations import DATA

PAGE = DATA / "docs" / "vocabulary.md"
COMMAND = "tools/run python -m integrule_tools.vocabulary_page"

_OPENING = f"""\
# Vocabulary

The conditions and functions that [rules](notation.md) may call. `x` is always the variable, and is
not passed. Where a function does not apply to its arguments, the rule that calls it does not apply.
A function that gives several values is taken apart in a `let`, as in `q, r: divide(u, v)`.

This page is made from the code by `{COMMAND}`.
"""


def page() -> str:
    def place(item: tuple[str, Word]) -> tuple[str, int]:
        path = item[1].run.__module__.split(".")[2:]
        heading = ": ".join(path if len(path) > 1 else ["basics", *path])
        return heading, inspect.unwrap(item[1].run).__code__.co_firstlineno

    sections, listed = [_OPENING], sorted(released_words().items(), key=place)
    for name, entries in groupby(listed, lambda item: place(item)[0]):
        title = name.replace("_", " ").capitalize()
        rows = [_row(*entry) for entry in entries]
        sections.append(
            "\n".join([f"## {title}\n", "| Word | Gives | Meaning |", "|---|---|---|", *rows, ""])
        )
    return "\n".join(sections)


def _row(name: str, word: Word) -> str:
    meaning = " ".join((inspect.getdoc(word.run) or "").partition(">>>")[0].split())
    if not meaning:
        raise ValueError(f"`{name}` needs a docstring: it is its entry in the reference")
    gives = {0: "condition", 1: "value"}.get(word.results, f"{word.results} values")
    cells = [f"`{name}({', '.join(_parameters(word))})`", gives, meaning.replace("|", "\\|")]
    return f"| {' | '.join(cells)} |"


def _parameters(word: Word) -> Iterator[str]:
    for name, parameter in inspect.signature(word.run).parameters.items():
        if parameter.kind == parameter.VAR_POSITIONAL:
            yield "..." if name == "more" else f"{name}..."
        elif parameter.default is parameter.empty:
            yield name
        else:
            yield f"[{name}]" if parameter.default is None else f"{name}={parameter.default}"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
