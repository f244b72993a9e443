"""The words, definitions, variants and operators that one rule sees. See `book/tiers.py`."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from integrule.algebra import vocabulary
from integrule.algebra.vocabulary import Word
from integrule.book.declarations import Json, declared_name, is_shipped
from integrule.book.tiers import RELEASED_DECLARATIONS, RELEASED_WORDS, private_name

_FORMULA_FIELDS = ("pattern", "conditions", "let", "result", "variants", "step")


class Visible(NamedTuple):
    """`aliases` has the heads of private operators. `borrowed` lists the private names in use."""

    words: Mapping[str, Word]
    definitions: Mapping[str, str]
    variants: Json
    aliases: Mapping[str, str]
    borrowed: list[str]
    missing: list[str]


def visible_to(rule: Json, declared: Json, words: Mapping[str, Word]) -> Visible:
    operators = {private_name(head): head for head in declared["operators"] if private_name(head)}
    private_words = vocabulary.words().keys() - RELEASED_WORDS
    if is_shipped(declared):
        names = {*private_words, *operators, *_private_declarations(declared)}
        used = sorted(names & _names_used(rule, declared["definitions"], declared["variants"]))
        return Visible(words, declared["definitions"], declared["variants"], operators, used, [])
    private = declared["private"]
    wanted = rule.get("borrows") or _lent(rule, declared, words)
    definitions = {k: v for k, v in private["definitions"].items() if declared_name(k) in wanted}
    variants = {name: rows for name, rows in private["variants"].items() if name in wanted}
    definitions |= declared["definitions"]
    variants |= declared["variants"]
    known = {*private_words, *operators, *map(declared_name, definitions), *variants, *words}
    return Visible(
        {**words, **{name: vocabulary.words()[name] for name in wanted if name in private_words}},
        definitions,
        variants,
        {name: head for name, head in operators.items() if name in wanted},
        list(wanted),
        [name for name in wanted if name not in known],
    )


def _lent(rule: Json, declared: Json, words: Collection[str]) -> list[str]:
    """A copy of a shipped rule keeps the private names that it uses, unless they are the user's."""
    private = declared["private"]
    if not (lent := private["by_rule"].get(rule.get("id"))):
        return []
    own = {*words, *declared["operators"], *map(declared_name, declared["definitions"])}
    definitions = private["definitions"] | declared["definitions"]
    used = _names_used(rule, definitions, private["variants"] | declared["variants"])
    return [name for name in lent if name in used and name not in own]


def _private_declarations(declared: Json) -> set[str]:
    front = declared.get("front", declared)
    return {
        declared_name(key)
        for section in ("definitions", "variants")
        for key, value in front[section].items()
        if declared[section].get(key) == value
        and declared_name(key) not in RELEASED_DECLARATIONS[section]
    }


def definitions_used(rule: Json, seen: Visible) -> dict[str, str]:
    used = _names_used(rule, seen.definitions, {})
    return {k: " ".join(v.split()) for k, v in seen.definitions.items() if declared_name(k) in used}


def _names_used(rule: Json, definitions: Mapping[str, str], variants: Json) -> set[str]:
    """Also those that the rule reaches through definitions and tables."""
    bodies = {declared_name(key): body for key, body in definitions.items()}
    texts = [rule.get(field, "") for field in _FORMULA_FIELDS]
    if isinstance(table := rule.get("variants"), str):
        texts.append(variants.get(table, ""))
    used: set[str] = set()
    for text in texts:
        new = set(re.findall(r"\w+", str(text).replace("\\n", " "))) - used
        used |= new
        texts += [bodies[name] for name in new if name in bodies]
    return used
