"""Names in printed text. One that `sympify` or our parser would misread is put in quotes."""

from __future__ import annotations

import builtins
import keyword
import re
import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from integrule.text.prose import is_prose
from integrule.text.spelling import (
    COMPOUND_CONSTANTS,
    glued_parts,
    is_function,
    may_be_product,
    standard_name,
)
from integrule.text.tokens import tokenize

UNDEFINED = "'"  # before a head that is the user's own function, whatever else has that name

_SYMPY_LETTERS = frozenset("EINOQS")


@cache
def _taken_words() -> frozenset[str]:
    """SymPy's public names are read from its source, because importing it is slow."""
    spec = find_spec("sympy")
    source = Path(spec.origin).read_text(encoding="utf-8") if spec and spec.origin else ""
    exported = re.findall(r"'(\w+)'", source.partition("\n__all__ = [")[2])
    return frozenset({*exported, *vars(builtins), *keyword.kwlist})


def _is_plain(name: str) -> bool:
    if not name.isidentifier() or unicodedata.normalize("NFKC", name) != name:
        return False
    if name in _SYMPY_LETTERS or [token.text for token in tokenize(name)] != [name]:
        return False
    if is_function(name) or standard_name(name) != name or may_be_product(name, "x"):
        return False
    if name in COMPOUND_CONSTANTS or is_prose(name):
        return False
    if len(name) == 1:
        return True
    glued = any(glued_parts(name, "^", letter, {letter}) for letter in "xt")
    return not glued and name not in _taken_words()


def _quoted(kind: str, name: str) -> str:
    escaped = name.replace("\\", "\\\\").replace("'", "\\'")
    escaped = re.sub(r"[\0-\x1f\x7f-\x9f\u2028\u2029]", lambda c: f"\\u{ord(c[0]):04x}", escaped)
    return f"{kind}('{escaped}')"


@lru_cache(maxsize=1024)
def quoted_symbol(name: str) -> str:
    return name if _is_plain(name) else _quoted("Symbol", name)


def is_taken(name: str) -> bool:
    """Whether `sympify` has a meaning for it."""
    return name in _SYMPY_LETTERS or (len(name) > 1 and name in _taken_words())


@lru_cache(maxsize=1024)
def quoted_function(head: str, is_also_symbol: bool = False) -> str:
    name = head.removeprefix(UNDEFINED)
    is_misread = is_also_symbol or name in _SYMPY_LETTERS or keyword.iskeyword(name)
    if name != head:
        is_misread = is_misread or not _is_plain(name) or bool(glued_parts(name, "(", "x", {"x"}))
    return _quoted("Function", name) if is_misread else name
