"""A rule as its writer gave it, and the runnable form of each of its variants."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Protocol, TypeAlias

from integrule.algebra import vocabulary
from integrule.algebra.vocabulary import Word
from integrule.book.declarations import Json
from integrule.book.formulas import Body
from integrule.book.tiers import FORMULA
from integrule.patterns.pattern import Pattern
from integrule.patterns.variables import Variables
from integrule.terms.term import Term
from integrule.text.reading import build

PATTERN_KEYS = ("pattern", "kinds", "optional", "may_vanish", "plan")
_FIRST_IN_LIST = re.compile(r'\["(\w+)"')

Pairs: TypeAlias = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Rule:
    """The fields of a rule, as text, with the place where it is written.

    `kind` is "formula" or "method". A method states the `form` that it takes and its `identity`.
    `variants`, `definitions` and `kinds` have what the rule uses of its file's declarations.
    """

    id: str
    pattern: str
    conditions: tuple[str, ...]
    result: str
    basis: str
    reference: tuple[str, ...]
    derivation: str
    examples: tuple[str, ...]
    optional: tuple[str, ...]
    may_vanish: tuple[str, ...]
    let: tuple[tuple[str, str], ...]
    gives_up: str
    partial: bool
    decisive: bool
    file: str
    line: int
    lines: Mapping[str, int] = field(compare=False, repr=False)
    kind: str = FORMULA
    form: str = ""
    identity: str = ""
    where: str = ""
    step: str = ""
    borrows: tuple[str, ...] = ()
    variants: tuple[Pairs, ...] = ()
    definitions: Pairs = ()
    kinds: Pairs = ()

    @classmethod
    def from_source(cls, source: Json, file: str, line: int, lines: Mapping[str, int]) -> Rule:
        def text(key: str) -> str:
            return " ".join(source.get(key, "").split())

        def texts(key: str) -> tuple[str, ...]:
            items = source.get(key, [])
            return tuple(
                " ".join(i.split()) for i in ([items] if isinstance(items, str) else items)
            )

        declared = source["in_force"]
        return cls(
            source["id"], text("pattern"), texts("conditions"), text("result"), text("basis"),
            texts("reference"), text("derivation"), texts("examples"), texts("optional"),
            texts("may_vanish"),
            tuple((name, " ".join(body.split())) for name, body in source.get("let", {}).items()),
            text("gives_up"), source.get("partial") == "true", source.get("decisive") == "true",
            file, line, lines, source["kind"], text("form"), text("identity"), text("where"),
            text("step"), texts("borrows"),
            tuple(tuple(row.items()) for row in declared["variants"]),
            tuple(declared["definitions"].items()), tuple(declared["kinds"].items()),
        )  # fmt: skip

    def _repr_html_(self) -> str:
        from integrule.book.handbook.cards import notebook_html

        return notebook_html(self)


def parsed_pattern(parsed: Json) -> tuple[Term, Variables]:
    variables = Variables(
        frozenset(parsed["kinds"].items()),
        frozenset(parsed["optional"]),
        frozenset(parsed["may_vanish"]),
    )
    return build(parsed["pattern"]), variables


class RuleSource(Protocol):
    @property
    def rule(self) -> Rule: ...

    def encoded_form(self, variant: int) -> tuple[str, str]: ...


class Form:
    """One variant of a rule. Each part is read from the database and compiled when first used."""

    def __init__(self, source: RuleSource, variant: int, words: Mapping[str, Word]) -> None:
        self._source, self._variant, self._words = source, variant, words

    @cached_property
    def rule(self) -> Rule:
        return self._source.rule

    @cached_property
    def _encoded(self) -> tuple[str, str]:
        return self._source.encoded_form(self._variant)

    @cached_property
    def parsed(self) -> Json:
        """Its syntax trees, with definitions written out."""
        return {**_decoded_pattern(self._encoded[0]), **json.loads(self._encoded[1])}

    @cached_property
    def mentions(self) -> frozenset[str]:
        """Every function and word that its body calls, among some other names. It is quick."""
        return frozenset(_FIRST_IN_LIST.findall(self._encoded[1]))

    @cached_property
    def pattern(self) -> Pattern:
        return _shared_pattern(self._encoded[0])

    @cached_property
    def body(self) -> Body:
        known = vocabulary.words()
        borrowed = {name: known[name] for name in self.parsed.get("borrows", ()) if name in known}
        return Body(self.parsed, {**self._words, **borrowed} if borrowed else self._words)


class _PlannedPattern(Pattern):
    """Its term is built only for those who ask. A search does not."""

    def __init__(self, parsed: Json) -> None:
        self._parsed, self._compositions = parsed, []
        self._follow(*parsed["plan"])

    @cached_property
    def term(self) -> Term:  # type: ignore[override]
        return parsed_pattern(self._parsed)[0]

    @cached_property
    def variables(self) -> Variables:  # type: ignore[override]
        return parsed_pattern(self._parsed)[1]


_decoded_pattern = cache(json.loads)


@cache
def _shared_pattern(encoded: str) -> Pattern:
    parsed = _decoded_pattern(encoded)
    return _PlannedPattern(parsed) if parsed["plan"] else Pattern(*parsed_pattern(parsed))
