"""Write the manual's pages of words from their docstrings: run this module from the checkout."""

from __future__ import annotations

from integrule.book.tiers import PLAIN, RELEASED
from integrule.sources.locations import DATA
from integrule_tools.words import TIERS, by_topic

PAGES = {PLAIN: DATA / "docs" / "vocabulary.md", RELEASED: DATA / "docs" / "method-words.md"}
COMMAND = "tools/run python -m integrule_tools.vocabulary_page"

_OPENINGS = {
    PLAIN: """\
`x` is always the variable, and is not passed. Where a function does not apply to its arguments, the
[rule](notation.md) that calls it does not apply. A function that gives several values is taken
apart in a `let`, as in `q, r: divide(u, v)`.

The [words for methods](method-words.md) have a page of their own. `integrule show WORD` explains
any word, also one that is [private](notation.md#private-names) to the shipped book.
""",
    RELEASED: "They are called as the [plain words](vocabulary.md) are.\n",
}


def page(tier: str) -> str:
    title, description = TIERS[tier]
    origin = f"This page is made from the code by `{COMMAND}`.\n"
    sections = [f"# {title}\n", f"{description}\n", _OPENINGS[tier], origin]
    for topic, entries in by_topic(tier).items():
        cells = [(f"`{e.call}`", e.gives, e.meaning.replace("|", "\\|")) for e in entries]
        rows = [f"| {' | '.join(row)} |" for row in [("Word", "Gives", "Meaning"), *cells]]
        sections.append("\n".join([f"## {topic}\n", rows[0], "|---|---|---|", *rows[1:], ""]))
    return "\n".join(sections)


if __name__ == "__main__":
    for name, path in PAGES.items():
        path.write_text(page(name), encoding="utf-8")
