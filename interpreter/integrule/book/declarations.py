"""What a file declares for its own rules and for its chapters."""

from __future__ import annotations

from typing import Any, TypeAlias

Json: TypeAlias = dict[str, Any]

NOTHING_DECLARED: Json = {"operators": {}, "kinds": {}, "definitions": {}, "variants": {}}


def with_declarations(inherited: Json, header: Json) -> Json:
    """The declarations in force in a file. Its own replace inherited ones of the same name."""
    kinds = {name: kind for kind, names in header.get("kinds", {}).items() for name in names}
    own = {**header, "kinds": kinds}
    return {key: {**inherited[key], **own.get(key, {})} for key in NOTHING_DECLARED}
