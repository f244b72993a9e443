"""What a rule may call, explained: for `show`, the manual and the site."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from integrule.algebra.vocabulary import Word, words
from integrule.book.tiers import PLAIN, PRIVATE, RELEASED, tier_of


class Tier(NamedTuple):
    title: str
    description: str


TIERS = {
    PLAIN: Tier(
        "Plain words",
        "These are all that a rule from a table needs. A rule that shows its form and uses no "
        "others is a formula.",
    ),
    RELEASED: Tier(
        "Words for methods",
        "These do the algebra of methods. They keep their names and meanings in every release, and "
        "a rule that uses one is a method.",
    ),
    PRIVATE: Tier(
        "Private words",
        "These belong to the shipped methods, and may change in any release. Your files do not see "
        "them, except in a copy of a rule that uses them.",
    ),
}


class Explanation(NamedTuple):
    name: str
    call: str
    gives: str
    meaning: str
    tier: str
    topic: str


_NOTATION = {
    "Int(u, x)": "An integral that the book goes on to solve.",
    "Subst(Int(f, t), t, v)": "The integral over `t`, with `v` then put for `t`.",
    "if(condition, a, b)": "`a` if the condition holds, else `b`.",
}
_SUM = "The sum of `f` with the name `t` standing for each term of `u`."
_BY_PARTS = "The integral of `V*derivative(w)`, with piecewise constant factors taken out of it."
# The front page of the book defines these.
_DEFINED = {
    "natural(n)": "`n` is a positive integer.",
    "circular(u)": "`u` has one of `sin` to `csc`, of something that depends on x.",
    "hyperbolic(u)": "`u` has one of `sinh` to `csch`, of something that depends on x.",
    "trigonometric(u)": "`u` is `circular` or `hyperbolic`.",
    "has_waves(u)": "`u` is `trigonometric`, or has x in an exponent.",
    "has_inverse(u)": "`u` has one of `asin` to `acsch`, of something that depends on x.",
    "has_logarithm(u)": "`u` has a logarithm or an inverse function of something with x.",
    "has_primitive(u)": "`u` has what `has_logarithm` asks for, or a function such as `erf`.",
}


@cache
def explanations() -> dict[str, Explanation]:
    """By name, in the order of a reference."""
    written = [(call, "value", text, PLAIN, "Notation") for call, text in _NOTATION.items()]
    written += [
        (call, "condition", text, PLAIN, "Defined in the book") for call, text in _DEFINED.items()
    ]
    written += [
        ("sum_over_terms(f, t, u)", "value", _SUM, RELEASED, "Notation"),
        ("remainder_by_parts(V, w)", "value", _BY_PARTS, RELEASED, "Notation"),
    ]
    found = [Explanation(row[0].partition("(")[0], *row) for row in written]
    found += [_explained(*item) for item in sorted(words().items(), key=_place)]
    return {each.name: each for each in found}


def _place(item: tuple[str, Word]) -> tuple[str, int]:
    path = item[1].run.__module__.split(".")[2:]
    topic = ": ".join(path if len(path) > 1 else ["basics", *path])
    return topic.replace("_", " ").capitalize(), inspect.unwrap(item[1].run).__code__.co_firstlineno


def _explained(name: str, word: Word) -> Explanation:
    meaning = " ".join((inspect.getdoc(word.run) or "").partition(">>>")[0].split())
    gives = {0: "condition", 1: "value"}.get(word.results, f"{word.results} values")
    call, topic = f"{name}({', '.join(_parameters(word))})", _place((name, word))[0]
    if tier_of(name) == PLAIN:  # they are too few for finer topics
        topic = topic.removeprefix("Basics: ").partition(":")[0].capitalize()
    return Explanation(name, call, gives, meaning, tier_of(name), topic)


def _parameters(word: Word) -> Iterator[str]:
    for name, parameter in inspect.signature(word.run).parameters.items():
        if parameter.kind == parameter.VAR_POSITIONAL:
            yield "..." if name == "more" else f"{name}..."
        elif parameter.default is parameter.empty:
            yield name
        else:
            yield f"[{name}]" if parameter.default is None else f"{name}={parameter.default}"


def by_topic(tier: str) -> dict[str, list[Explanation]]:
    topics: dict[str, list[Explanation]] = {}
    for each in explanations().values():
        if each.tier == tier:
            topics.setdefault(each.topic, []).append(each)
    return topics
