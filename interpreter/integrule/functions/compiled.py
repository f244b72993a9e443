"""The shipped table as JSON: from the cache while its YAML is unchanged, otherwise compiled."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from integrule.errors import Fault, RuleError
from integrule.functions.entry import fields_of
from integrule.sources.files import decode, digest, read_bytes, write_atomically
from integrule.sources.locations import PREBUILT_TABLE, TABLE, cache_folder

# Raise this when the same YAML would compile to other fields, so that caches are rebuilt.
_VERSION = b"1"


def shipped_entries() -> tuple[list[dict[str, Any]], list[Fault]]:
    """The fields of each function, and the faults of the files that are left out."""
    try:
        contents = {path: read_bytes(path) for path in sorted(TABLE.glob("*.yaml"))}
    except RuleError as error:
        return [], list(error.faults)
    state = _VERSION + b"".join(os.fsencode(path.name) + text for path, text in contents.items())
    cached = cache_folder() / f"functions-{digest(os.fsencode(TABLE))}.json"
    for candidate in (PREBUILT_TABLE, cached):
        with suppress(OSError):
            seal, _, body = candidate.read_bytes().partition(b"\n")
            if seal == _seal(state, body):
                return json.loads(body), []
    entries, faults = _compiled(contents)
    if not faults:
        body = json.dumps(entries).encode()
        with suppress(OSError):
            write_atomically(cached, _seal(state, body) + b"\n" + body)
    return entries, faults


def _seal(state: bytes, body: bytes) -> bytes:
    """It fails for a damaged file as for an outdated one."""
    return digest(state + body).encode()


def _compiled(contents: dict[Path, bytes]) -> tuple[list[dict[str, Any]], list[Fault]]:
    from integrule.sources.validation import schema_faults  # they import the slow libraries
    from integrule.sources.yaml_source import Source

    entries: dict[tuple[str, int], dict[str, Any]] = {}
    faults: list[Fault] = []
    for path, content in contents.items():
        try:
            source = Source(str(path), decode(content))
        except RuleError as error:
            faults += error.faults
            continue
        found = [fault for _, fault in schema_faults(source)]
        faults += found
        for form, declared in {} if found else source.data.get("functions", {}).items():
            place = ("functions", form, ":")
            entry = fields_of(form, declared)
            entry |= {"file": path.name, "line": source.line_of(place)}
            entry["chapter"] = source.data.get("title", path.stem)
            if entries.setdefault((entry["name"], len(entry["parameters"])), entry) is not entry:
                faults.append(source.fault(place, f"`{form}` is in the table already"))
    return list(entries.values()), faults
