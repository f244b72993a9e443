"""The ids under `disable` that switch nothing off."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from integrule.book.library import Library
from integrule.book.tiers import SUCCESSORS
from integrule.errors import Fault, RuleError
from integrule.sources.files import decode, read_bytes


def needless_switches(library: Library) -> Iterator[Fault]:
    """A warning for each. They are not errors, because the id may be of a file left out today."""
    if not library.disabled:
        return
    stores = (*library.stores, library.shipped, library.default)
    known = {rule for store in stores for rule in store.places()}
    known |= SUCCESSORS.keys()
    for store in library.stores:
        # A snapshot has left out the rules that its files switched off.
        for name, header in () if store.is_snapshot else store.headers.items():
            for rule in [rule for rule in header.get("disable", []) if rule not in known]:
                from integrule.sources.validation import did_you_mean  # it imports jsonschema

                path, hint = store.folder / name, did_you_mean(rule, known)
                message = f"`disable` names {rule}, but no rule has that id"
                yield Fault(str(path), _line_of(rule, path), message, "", hint, severity="warning")


def _line_of(rule_id: str, path: Path) -> int:
    with suppress(RuleError):
        text = decode(read_bytes(path))
        start = max(0, text.find("disable"))
        pattern = re.compile(rf"(?<![\w.-]){re.escape(rule_id)}(?![\w.-])")
        if found := pattern.search(text, start):
            return text.count("\n", 0, found.start()) + 1
    return 0
