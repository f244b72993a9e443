"""A rule as plain data, for `show`, `search` and the site."""

from __future__ import annotations

import re
from dataclasses import asdict

from integrule.book.declarations import Json
from integrule.book.library import Library
from integrule.book.rule import Rule


def rule_data(library: Library, rule: Rule) -> Json:
    """The keys of a rule file, then `file` and `line`. `variants` has its rows written out."""
    data = {key: value for key, value in asdict(rule).items() if key != "lines"}
    lists = {key: list(value) for key, value in data.items() if isinstance(value, tuple)}
    rows = [form["variant"] for form in library.store_of(rule.id).parsed_forms(rule.id)]
    return {**data, **lists, "let": dict(rule.let), "variants": [row for row in rows if row]}


def statement_lines(rule: Rule) -> list[str]:
    """What a method states in place of its recipe, for the terminal."""
    lines = [f"takes {rule.form}"] if rule.form and rule.form not in rule.identity else []
    lines += [f"uses {rule.identity}"] * bool(rule.identity)
    lines += [f"where {rule.where.replace('$', '')}"] * bool(rule.where)
    return [line.replace(" == ", " = ") for line in lines]


def definitions_used(rule: Rule, definitions: dict[str, str]) -> dict[str, str]:
    """Those that the rule's formulas name, directly or through one another."""
    by_name = {key.partition("(")[0].strip(): key for key in definitions}
    used: dict[str, str] = {}
    texts = [rule.pattern, *rule.conditions, *dict(rule.let).values(), rule.result]
    for text in texts:
        for name in re.findall(r"\w+", text):
            if (key := by_name.get(name)) and key not in used:
                used[key] = " ".join(definitions[key].split())
                texts.append(used[key])
    return used
