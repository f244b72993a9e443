"""What the page may ask, and the limits on it."""

from __future__ import annotations

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, NamedTuple

from integrule import IntegruleError
from integrule.sources.locations import BOOK_NAMES, DEFAULT_BOOK

MOST_BYTES = 256_000
_LONGEST_FIELD = 2_000
_LONGEST_FILE = 20_000
_MOST_ENTRIES = 12

Pairs = tuple[tuple[str, str], ...]


class Settings(NamedTuple):
    """`book` is the one chosen at first, and `timeout` the seconds for one integral."""

    rules: tuple[Path, ...]
    book: str
    timeout: float


class Reply(NamedTuple):
    data: dict[str, Any]
    status: int = 200


@dataclass(frozen=True)
class Query:
    """Each field is text as it was typed. A name among the `edits` is a label, and never a path."""

    integrand: str = ""
    variable: str = ""
    lower: str = ""
    upper: str = ""
    book: str = DEFAULT_BOOK
    edits: Pairs = ()  # the name and the text of each edited rule file; the last is tried first
    rule: str = ""  # the id of a rule to open
    left: str = ""  # the ends of the plot
    right: str = ""
    values: Pairs = ()  # of the parameters, for the plot


def query_of(data: Any) -> Query:
    defaults = {field.name: field.default for field in fields(Query)}
    if not isinstance(data, dict) or not data.keys() <= defaults.keys():
        raise IntegruleError(f"a request is a JSON object with some of {', '.join(defaults)}")
    given: dict[str, Any] = {
        key: _pairs(key, value) if defaults[key] == () else _text(key, value).strip()
        for key, value in data.items()
    }
    query = Query(**given)
    if query.book not in BOOK_NAMES:
        raise IntegruleError(f"the book must be {' or '.join(BOOK_NAMES)}")
    return query


def _text(key: str, value: Any, longest: int = _LONGEST_FIELD) -> str:
    if not isinstance(value, str):
        raise IntegruleError(f"`{key}` must be text")
    if len(value) > longest:
        raise IntegruleError(f"the page takes at most {longest:,} characters as `{key}`")
    return value.encode(errors="replace").decode()  # JSON can hold half a character


def _pairs(key: str, value: Any) -> Pairs:
    if not isinstance(value, list) or not all(isinstance(p, list) and len(p) == 2 for p in value):
        raise IntegruleError(f"`{key}` must be a list of pairs")
    if len(value) > _MOST_ENTRIES:
        raise IntegruleError(f"the page takes at most {_MOST_ENTRIES} {key} at a time")
    longest = _LONGEST_FILE if key == "edits" else _LONGEST_FIELD
    return tuple((_text(key, name), _text(key, text, longest)) for name, text in value)
