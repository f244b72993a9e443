"""One rule as a rule file of its own, ready to be edited."""

from __future__ import annotations

import re
from collections.abc import Sequence
from textwrap import fill

import yaml

from integrule import Rule
from integrule.book.declarations import Json, released_part
from integrule.book.library import Library
from integrule_tools.rule_data import rule_data
from integrule_tools.words import explanations

_STATEMENT = ("id", "form", "identity", "where")
_RECIPE = (
    "variants", "pattern", "optional", "may_vanish", "conditions", "let", "result", "gives_up",
    "partial", "decisive", "step", "borrows",
)  # fmt: skip
_NOTES = ("derivation", "basis", "reference", "examples")
_ON_ONE_LINE = ("optional", "may_vanish", "borrows")
_WHOLE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,8}")


class _Inline(list[str]):
    """A list to be written as `[a, b]`."""


class _Row(dict[str, str]):
    """A variant, to be written as `{S: sin, k: -1}`."""


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_Dumper.add_representer(
    _Inline, lambda dumper, items: dumper.represent_sequence("tag:yaml.org,2002:seq", items, True)
)


def _represent_row(dumper: _Dumper, row: _Row) -> yaml.Node:
    plain = {key: int(text) if _WHOLE_NUMBER.fullmatch(text) else text for key, text in row.items()}
    return dumper.represent_mapping("tag:yaml.org,2002:map", plain, True)


_Dumper.add_representer(_Row, _represent_row)


def _dumped(document: object) -> str:
    return yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)


def as_rule_file(library: Library, rule: Rule) -> str:
    """With the declarations that the rule needs, so that it means the same on its own.

    They come last, as does a method's recipe, because a reader wants the mathematics first.
    """
    data = rule_data(rule)
    data["variants"] = [_Row(row) for row in data["variants"]]

    def fields(keys: Sequence[str]) -> Json:
        return {k: _Inline(data[k]) if k in _ON_ONE_LINE else data[k] for k in keys if data[k]}

    keys = [*_STATEMENT, *_NOTES, *_RECIPE] if rule.identity else [*_STATEMENT, *_RECIPE, *_NOTES]
    text = _dumped({"format": 1, "rules": [fields(keys)]})
    if rule.identity:
        start = f"\n    {next(iter(fields(_RECIPE)))}:"
        text = text.replace(
            start, f"\n\n    # The recipe, which the interpreter follows:{start}", 1
        )
    declared = {"kinds": _own_kinds(library, rule), "definitions": data["definitions"]}
    declared["variable"] = library.form(rule.id, 0).parsed.get("is_real") and "real"
    text += "".join(_dumped({key: value}) for key, value in declared.items() if value)
    called = dict.fromkeys(re.findall(r"(\w+)\(", str([fields(_RECIPE), rule.definitions])))
    if words := [name for name in called if name in explanations() and name != "Int"]:
        note = f"`integrule show WORD` explains {', '.join(words)}."
        text += fill(note, 100, initial_indent="# ", subsequent_indent="# ")
    return f"# {rule.file}:{rule.line}, a {rule.kind}\n{text.rstrip()}"


def _own_kinds(library: Library, rule: Rule) -> dict[str, _Inline]:
    inherited = released_part(library.front)["kinds"]
    kinds: dict[str, _Inline] = {}
    for name, kind in rule.kinds:
        if inherited.get(name, "constant") != kind:
            kinds.setdefault(kind, _Inline()).append(name)
    return kinds
