"""Finding rules by the words in them."""

from __future__ import annotations

import re

from integrule.book.library import Library

# In the order of the index: id, pattern, derivation, reference; the other fields weigh 1.
_SEARCH = "select id, bm25(rules_fts, 8, 3, 4, 4) from rules_fts where rules_fts match ?"
_PIECE = re.compile(r'"([^"]*)"|(\S+)')


def search(library: Library, text: str) -> list[str]:
    """The ids of the rules that have all the words. Users' rules come first, then the best.

    No character is an operator: `G&R`, `2.631` and words in double quotes are each a phrase.
    """
    pieces = [re.findall(r"[^\W_]+", quoted or word) for quoted, word in _PIECE.findall(text)]
    phrases = [words for words in pieces if words]
    if not phrases:
        return []
    # A word may be the start of one, as `bessel` of `besselj`; but 2.63 is not 2.631, nor sin sinh.
    query = " ".join(
        f'"{" ".join(words)}"' + "*" * (words[-1].isalpha() and len(words[-1]) > 3)
        for words in phrases
    )
    whole = " ".join(text.replace('"', " ").split()).casefold()
    found = [
        (not _cites(library, rule_id, whole), layer, rank, library.places[rule_id], rule_id)
        for layer, store in enumerate(library.stores)
        for rule_id, rank in store.query(_SEARCH, query)
        if rule_id in library.places and library.store_of(rule_id) is store
    ]
    return [entry[-1] for entry in sorted(found)]


def _cites(library: Library, rule_id: str, text: str) -> bool:
    return text in map(str.casefold, (rule_id, *library.rule(rule_id).reference))
