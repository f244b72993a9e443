"""A rule as plain data, for `show`, `search` and the site."""

from __future__ import annotations

from dataclasses import asdict

from integrule.book.declarations import Json
from integrule.book.rule import Rule


def rule_data(rule: Rule) -> Json:
    """The keys of a rule file, with `file`, `line` and `kind`. `variants` has its rows."""
    data = {key: value for key, value in asdict(rule).items() if key != "lines"}
    lists = {key: list(value) for key, value in data.items() if isinstance(value, tuple)}
    tables = {key: dict(data[key]) for key in ("let", "definitions", "kinds")}
    return {**data, **lists, **tables, "variants": list(map(dict, rule.variants))}


def statement_lines(rule: Rule) -> list[str]:
    """What a method states in place of its recipe, for the terminal."""
    lines = [f"takes {rule.form}"] if rule.form and rule.form not in rule.identity else []
    lines += [f"uses {rule.identity}"] * bool(rule.identity)
    lines += [f"where {rule.where.replace('$', '')}"] * bool(rule.where)
    return [line.replace(" == ", " = ") for line in lines]
