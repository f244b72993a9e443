"""Each variant of a rule written out: its own functions, and few abbreviations."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from integrule.book.building.macros import Macros, expand_macros, parse_macro
from integrule.book.handbook.folding import TRUE, folded
from integrule.book.tiers import RELEASED_DECLARATIONS
from integrule.text.reading import subtrees
from integrule.text.syntax import COMPARISONS, CONNECTIVES, Tree, parse_formula

if TYPE_CHECKING:
    from integrule.book.rule import Rule

_ANGLE = "z"  # a table prints sin(z), and says once what z is


class Entry(NamedTuple):
    """`where` pairs each name that is left in the others with what it stands for."""

    pattern: Tree
    result: Tree | None
    conditions: list[Tree]
    where: list[tuple[Tree, Tree]]


def entries(rule: Rule) -> Iterator[Entry]:
    for row in rule.variants or [()]:
        yield _entry(rule, dict(parse_macro(*pair) for pair in row))


def _entry(rule: Rule, variant: Macros) -> Entry:
    definitions = dict(parse_macro(*pair) for pair in rule.definitions)
    for name in RELEASED_DECLARATIONS["definitions"]:  # these read as words
        definitions.pop(name, None)
    kept = _abbreviations(rule, definitions, variant)
    inline = {name: macro for name, macro in definitions.items() if name not in kept}

    def written(tree: Tree, *, keep_tidying: bool = False) -> Any:
        return folded(expand_macros(tree, inline, variant), keep_tidying=keep_tidying)

    pattern = written(parse_formula(rule.pattern))
    result = written(parse_formula(rule.result)) if rule.result else None
    if result == pattern:  # the tidying is the point of the rule
        result = written(parse_formula(rule.result), keep_tidying=True)
    conditions = [written(parse_formula(text)) for text in rule.conditions]
    conditions = [condition for condition in conditions if condition != TRUE]
    meanings: list[tuple[Tree, Tree]] = []
    for name in kept:
        parameters, body = definitions[name]
        meanings.append((name if parameters is None else [name, *parameters], written(body)))
    meanings += [(parse_formula(f"({k})"), written(parse_formula(v))) for k, v in rule.let]
    return Entry(pattern, result, conditions, needed(meanings, [pattern, result, *conditions]))


def _abbreviations(rule: Rule, definitions: Macros, variant: Macros) -> list[str]:
    """The definitions that help a reader: not conditions, nor what the pattern spells out."""
    shown = list(subtrees(expand_macros(parse_formula(rule.pattern), definitions, variant)))

    def helps(name: str) -> bool:
        parameters, body = definitions[name]
        whole = expand_macros(body, definitions, variant)
        value = folded(whole)
        if not isinstance(value, list) or value[0] in (*COMPARISONS, *CONNECTIVES):
            return False
        if parameters is not None:
            return "if" in _names([value])
        return name == _ANGLE or whole not in shown

    return [name for name in definitions if helps(name)]


def _names(trees: list[Any]) -> Iterator[Any]:
    return (part[0] if isinstance(part, list) else part for t in trees for part in subtrees(t))


def needed(meanings: list[tuple[Tree, Tree]], trees: list[Any]) -> list[tuple[Tree, Tree]]:
    """Those of the names that the trees use, directly or through one another."""

    def defined(left: Tree) -> list[Any]:
        return [left] if not isinstance(left, list) else left[1:] if left[0] == "[]" else left[:1]

    found: list[tuple[Tree, Tree]] = []
    while True:
        used = set(_names([*trees, *[value for _, value in found]]))
        more = [pair for pair in meanings if not used.isdisjoint(defined(pair[0]))]
        if more == found:
            return found
        found = more
