"""The bytes and the text of a data file."""

from __future__ import annotations

import json
import os
import re
from hashlib import blake2b
from pathlib import Path

from integrule.errors import Fault, RuleError

MAX_FILE_BYTES = 10_000_000
_USUAL_BYTES = 50_000
_STRAY = re.compile(r"[\udc80-\udcff]")


def read_bytes(path: Path | str, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with open(path, "rb") as file:
            content = file.read(min(limit + 1, _USUAL_BYTES))  # room is made for all that is asked
            if len(content) == _USUAL_BYTES:
                content += file.read(limit + 1 - _USUAL_BYTES)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise RuleError([Fault(str(path), 0, f"the file cannot be read: {reason}")]) from None
    if len(content) > limit:
        raise RuleError([Fault(str(path), 0, f"the file is larger than {limit:,} bytes")])
    return content


def write_atomically(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.urandom(6).hex()}.draft")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def digest(content: bytes) -> str:
    return blake2b(content, digest_size=12).hexdigest()


def decode(content: bytes) -> str:
    """Text as editors save it: as UTF-8, UTF-16 or UTF-32, or in the Western code page.

    Indentation that was pasted from a web page may consist of no-break spaces.
    """
    encoding = json.detect_encoding(content)  # by a byte-order mark, or by where the zeros are
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = (
            _mended(content)
            if encoding.startswith("utf-8")
            else content.decode(encoding, "replace")
        )
    text = text.removeprefix("ï»¿").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return text.replace("\r", "\n").replace("\u00a0", " ").lstrip("\ufeff").rstrip("\x1a\0")


def _mended(content: bytes) -> str:
    """Bytes that are not all UTF-8 are in the code page, unless they are only a few strays."""
    text = content.decode("utf-8", "surrogateescape")
    strays = len(_STRAY.findall(text))
    if len(text) - len(text.encode("ascii", "ignore")) <= 2 * strays:
        return content.decode("cp1252", "replace")
    return _STRAY.sub(lambda m: bytes([ord(m[0]) & 0xFF]).decode("cp1252", "replace"), text)
