"""What a check says of a rule, before it is given its place in the file."""

from __future__ import annotations

from typing import NamedTuple

ERROR, WARNING, UNCHECKED = "error", "warning", "unchecked"


class Finding(NamedTuple):
    severity: str
    message: str
    hint: str = ""
