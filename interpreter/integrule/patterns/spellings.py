"""Equal spellings: `sec(z)^n` is `cos(z)^-n` for a whole `n`, and a pattern for one fits both."""

from __future__ import annotations

from integrule.terms.arithmetic import base_and_exponent, neg, power
from integrule.terms.term import ADD, MUL, POW, Term, node

_PAIRS = [
    (first + suffix, second + suffix)
    for first, second in (("sin", "csc"), ("cos", "sec"), ("tan", "cot"))
    for suffix in ("", "h")
]
RECIPROCALS = dict(_PAIRS) | {second: first for first, second in _PAIRS}


def other_heads(pattern: Term) -> frozenset[str]:
    """The functions whose whole powers must be respelled to fit a function, or a power of one."""
    heads = _outer_heads(pattern)
    return frozenset(RECIPROCALS[head] for head in heads) - heads


def _outer_heads(pattern: Term) -> set[str]:
    if pattern.head in (ADD, MUL, POW):
        return set().union(*map(_outer_heads, pattern.args))
    return {pattern.head} & RECIPROCALS.keys()


def respelled(term: Term, heads: frozenset[str]) -> Term:
    """A whole power of one of these functions as a power of its reciprocal; else the term."""
    base, exponent = base_and_exponent(term)
    if base.head not in heads or exponent.q != 1:
        return term
    return power(node(RECIPROCALS[base.head], base.args), neg(exponent))
