"""What a file declares for its own rules and for its chapters."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeAlias

from integrule.book.tiers import RELEASED_DECLARATIONS

Json: TypeAlias = dict[str, Any]

NOTHING_DECLARED: Json = {"operators": {}, "kinds": {}, "definitions": {}, "variants": {}}


def with_declarations(inherited: Json, header: Json) -> Json:
    """The declarations in force in a file. Its own replace inherited ones of the same name."""
    kinds = {name: kind for kind, names in header.get("kinds", {}).items() for name in names}
    own = {**header, "kinds": kinds}
    merged = {key: {**inherited[key], **own.get(key, {})} for key in NOTHING_DECLARED}
    return inherited | merged | ({"variable": header["variable"]} if "variable" in header else {})


def is_shipped(declared: Json) -> bool:
    """Only a user's file has the key `private`, with what its rules may borrow."""
    return "private" not in declared


def declared_name(key: str) -> str:
    """`f` for `f(a, b)`."""
    return key.partition("(")[0].strip()


def released_part(front: Json) -> Json:
    """Those of the front page's declarations that hold in a user's file."""
    return {
        section: {k: v for k, v in front[section].items() if declared_name(k) in names}
        for section, names in RELEASED_DECLARATIONS.items()
    }


def for_users(front: Json, borrowed: Mapping[str, list[str]]) -> Json:
    """What a user's file inherits. `borrowed` has the private names of each shipped rule."""
    released = released_part(front)
    private = {
        section: {k: v for k, v in front[section].items() if k not in released[section]}
        for section in ("definitions", "variants")
    }
    return {**released, "private": {**private, "by_rule": borrowed}}
