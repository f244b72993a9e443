"""The user's names as Mathematica must be given them.

`x_0` would be a pattern there, `E` a number, and `N[x]` a call. `Subscript[x, 0]` is no way out,
because it depends on `x`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

_GREEK_LETTERS = re.compile(
    "Alpha|Beta|Gamma|Delta|Epsilon|Zeta|Eta|Theta|Iota|Kappa|Lambda|Omicron|Rho|Sigma|Tau|"
    "Upsilon|Phi|Chi|Psi|Omega"
)
_MAY_HAVE_VALUE = re.compile(r"E|I|Pi|[A-Z][a-z]{2}\w*|[A-Z]\w{3,}")
_MAY_BE_FUNCTION = re.compile(r"[CDEIKNO]|[A-Z][A-Za-z]\w*")
_SIGNS = {"π": "pi", "ⅇ": "e", "ⅈ": "i", "ⅉ": "j", "ⅆ": "d", "'": "Prime"}  # noqa: RUF001


def distinct_spellings(names: Iterable[str]) -> dict[str, str]:
    """Each name in letters and digits. One that needs no change keeps its spelling."""
    spellings: dict[str, str] = {}
    for name in sorted(set(names), key=lambda name: (_letters(name) != name, name)):
        spelt = _letters(name)
        while spelt in spellings.values():
            spelt += "$"
        spellings[name] = spelt
    return spellings


def own_symbol(spelt: str) -> str:
    """The context sets a name apart from a built-in one, and changes no other."""
    is_doubtful = _MAY_HAVE_VALUE.fullmatch(spelt) and not _GREEK_LETTERS.fullmatch(spelt)
    return "Global`" + spelt if is_doubtful else spelt


def own_function(spelt: str) -> str:
    return "Global`" + spelt if _MAY_BE_FUNCTION.fullmatch(spelt) else spelt


def _letters(name: str) -> str:
    kept = "".join(_SIGNS.get(c) or c * (c.isalpha() or c in "0123456789") for c in name)
    return kept if kept[:1].isalpha() else "v" + kept
