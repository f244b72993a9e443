"""Words of a sentence. Side by side with a formula they would be read as its factors."""

from __future__ import annotations

INTEGRAL_WORDS = frozenset({"int", "integral", "integrate", "antiderivative"})
_WORDS = INTEGRAL_WORDS | {
    "of", "from", "to", "between", "wrt", "with", "respect", "the", "for", "where", "if", "over",
    "by", "plus", "minus", "times", "divided", "squared", "cubed", "root", "find", "evaluate",
    "compute", "calculate", "solve", "derivative", "lim", "limit", "sum", "mod", "deg", "degrees",
}  # fmt: skip


def is_prose(name: str) -> bool:
    return name.lower() in _WORDS
