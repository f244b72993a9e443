"""An assumption in words or signs, split into its claims: `a, b > 0`, `n is a positive integer`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from integrule.errors import ExpressionError

_PROPERTIES = {word: word for word in ("real", "complex", "integer", "even", "odd", "nonzero")}
_PROPERTIES |= {word: word for word in ("positive", "negative", "nonnegative", "nonpositive")}
_PROPERTIES |= {"reals": "real", "integers": "integer", "whole": "integer", "int": "integer"}
_FILLERS = ("is", "are", "a", "an", "number", "numbers")
_SETS = {"R": "real", "Z": "integer", "C": "complex", "ℝ": "real", "ℤ": "integer", "ℂ": "complex"}  # noqa: RUF001
_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!=", "<>": "!=", "==": "=", "lt": "<", "gt": ">"}
_SIGNS |= {"le": "<=", "leq": "<=", "leqslant": "<=", "ne": "!=", "neq": "!="}
_SIGNS |= {"ge": ">=", "geq": ">=", "geqslant": ">="}
_RELATION = re.compile(r"(<>|[<>=!]=|[<>=≤≥≠]|\\(?:[lg]t|[lgn]eq?|[lg]eqslant)(?![a-zA-Z]))")
_MEMBER = re.compile(r"(.+?)(?:\sin\s|∈|\\in(?![a-zA-Z]))\s*(?:\\mathbb\s*)?\{?(\w+)\}?")
_SEPARATOR = re.compile(r"[(\[{]|[)\]}]|(?<!\\)[,;]|&+|\band\b")
_EXAMPLES = "write, for example, 'a > 0', '0 < a < b', 'n != -1', 'n integer' or 'x real'"


class Claim(NamedTuple):
    """`left` has the property, or stands in the relation to `right`."""

    left: str
    relation: str
    right: str = ""


def claims_in(text: str) -> Iterator[Claim]:
    if re.search(r"\b(or|not)\b|\|\|", text):
        raise ExpressionError("`or` and `not` are not read: give each case a run of its own")
    waiting: list[str] = []  # the a of `a, b > 0`
    for clause in _clauses(text.strip().strip("$")):
        claims = _claims_of(clause)
        if not claims and len(clause.split()) != 1:
            raise ExpressionError(_EXAMPLES)
        subject = [claim for claim in claims if claim.left == claims[0].left]
        yield from claims
        yield from (claim._replace(left=name) for name in waiting for claim in subject)
        waiting = [] if claims else [*waiting, clause]
    if waiting:
        raise ExpressionError(_EXAMPLES)


def _clauses(text: str) -> Iterator[str]:
    depth = start = 0
    for found in _SEPARATOR.finditer(text):
        if found[0] in "([{)]}":
            depth += 1 if found[0] in "([{" else -1
        elif not depth:
            yield text[start : found.start()].strip()
            start = found.end()
    yield text[start:].strip()


def _claims_of(clause: str) -> list[Claim]:
    parts = [part.strip() for part in _RELATION.split(clause)]
    if len(parts) > 1:
        signs = [_SIGNS.get(sign.lstrip("\\"), sign) for sign in parts[1::2]]
        return list(map(Claim, parts[:-1:2], signs, parts[2::2]))
    if member := _MEMBER.fullmatch(clause):
        clause = f"{member[1]} {_SETS.get(member[2], member[2])}"
    name, *words = clause.split() or [""]
    if name in _PROPERTIES and words:  # `positive integer n`
        name, words = words[-1], [name, *words[:-1]]
    words = [word.lower().replace("-", "") for word in words if word not in _FILLERS]
    if {"natural", "n", "\N{DOUBLE-STRUCK CAPITAL N}"} & {*words}:
        raise ExpressionError("say whether 0 counts: 'n positive integer', 'n nonnegative integer'")
    if stranger := next((word for word in words if word not in _PROPERTIES), None):
        known = ", ".join(dict.fromkeys(_PROPERTIES.values()))
        raise ExpressionError(f"`{stranger}` is none of {known}; {_EXAMPLES}")
    return [Claim(name, _PROPERTIES[word]) for word in words]
