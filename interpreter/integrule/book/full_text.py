"""Finding rules by the words in them."""

from __future__ import annotations

import re

from integrule.book.library import Library
from integrule.text.spelling import standard_name

# In the order of the index: id, pattern, derivation, reference; the other fields weigh 1.
_SEARCH = "select id, bm25(rules_fts, 8, 3, 4, 4) from rules_fts where rules_fts match ?"
_PIECE = re.compile(r'"([^"]*)"|(\S+)')
_WORD = re.compile(r"[^\W_]+")
# Readers know a technique or a handbook by other names than the rules use.
_SYNONYMS = (
    ("weierstrass", "half the angle", "half angle", "universal substitution"),
    ("reduction", "recurrence", "recursion", "reduction formula"),
    ("substitution", "u substitution", "u sub", "change of variable"),
    ("parts", "ibp"),
    ("gradshteyn", "gradshtein", "ryzhik", "gradshteyn ryzhik", "g r"),
    ("abramowitz", "stegun", "abramowitz stegun", "a s"),
)
_FILLERS = {"and", "formula", "formulas", "formulae", "rule", "rules", "the"}


def search(library: Library, text: str) -> list[str]:
    """The ids of the rules that have all the words. Users' rules come first, then the best.

    No character is an operator: `G&R`, `2.631` and words in double quotes are each a phrase.
    """
    pieces = [_WORD.findall(quoted or word) for quoted, word in _PIECE.findall(text)]
    phrases = [words for words in pieces if words]
    if not phrases:
        return []
    query = " AND ".join(
        f"({' OR '.join(map(_quoted, [words, *_other_wordings(words)]))})"
        for words in phrases
        if len(phrases) == 1 or " ".join(words).casefold() not in _FILLERS
    )
    if not query:
        return []
    whole = " ".join(text.replace('"', " ").split()).casefold()
    found = [
        (not _cites(library, rule_id, whole), layer, rank, library.places[rule_id], rule_id)
        for layer, store in enumerate(library.stores)
        for rule_id, rank in store.query(_SEARCH, query)
        if rule_id in library.places and library.store_of(rule_id) is store
    ]
    return [entry[-1] for entry in sorted(found)]


def _quoted(words: list[str]) -> str:
    """A word may start one, as `bessel` does `besselj`; but 2.63 is not 2.631, nor sin sinh."""
    return f'"{" ".join(words)}"' + "*" * (words[-1].isalpha() and len(words[-1]) > 3)


def _other_wordings(words: list[str]) -> list[list[str]]:
    typed = " ".join(words)
    found = [text for group in _SYNONYMS if typed.casefold() in group for text in group]
    found += [standard_name(typed), standard_name(typed.lower())]
    return [_WORD.findall(text) for text in dict.fromkeys(found) if _WORD.search(text)]


def _cites(library: Library, rule_id: str, text: str) -> bool:
    return text in map(str.casefold, (rule_id, *library.rule(rule_id).reference))
