"""The bytes and the text of a rule file."""

from __future__ import annotations

import codecs
from hashlib import blake2b
from pathlib import Path

from integrule.errors import Fault, RuleError

MAX_FILE_BYTES = 10_000_000


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise RuleError([Fault(str(path), 0, f"the file cannot be read: {reason}")]) from None
    if len(content) > limit:
        raise RuleError([Fault(str(path), 0, f"the file is larger than {limit:,} bytes")])
    return content


def digest(content: bytes) -> str:
    return blake2b(content, digest_size=12).hexdigest()


def decode(content: bytes) -> str:
    """Text as editors save it: with a byte-order mark, as UTF-8, or in the Western code page."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = content.decode("utf-16", errors="replace")
    else:
        try:
            text = content.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = content.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")
