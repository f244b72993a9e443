"""`integrule show`"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from textwrap import fill

import click
import yaml

from integrule import IntegruleError, Rule
from integrule.book.declarations import Json, declared_name, released_part
from integrule.book.library import Library
from integrule.book.snapshot import files_of
from integrule.book.tiers import SUCCESSORS
from integrule_tools.options import json_option, load_library, rules_option
from integrule_tools.rule_data import rule_data
from integrule_tools.words import TIERS, Explanation, explanations

_STATEMENT = ("id", "form", "identity", "where")
_RECIPE = (
    "variants", "pattern", "optional", "may_vanish", "conditions", "let", "result", "gives_up",
    "partial", "decisive", "step", "borrows",
)  # fmt: skip
_NOTES = ("derivation", "basis", "reference", "examples")
_ON_ONE_LINE = ("optional", "may_vanish", "borrows")
_MOST_USERS = 5


@click.command("show")
@click.argument("rule_id", metavar="ID|WORD")
@json_option
@rules_option
def command(rule_id: str, as_json: bool, rules: tuple[str, ...]) -> None:
    """Print the rule with this ID, or explain a WORD that rules call.

    A rule is printed as a rule file: save it, edit it and pass it to --rules to replace the rule.
    """
    library = load_library(rules)
    if rule_id in SUCCESSORS and rule_id not in library.places:
        click.echo(f"{SUCCESSORS[rule_id]} has taken the place of {rule_id}", err=True)
        rule_id = SUCCESSORS[rule_id]
    if rule_id in library.places:
        rule = library.rule(rule_id)
        click.echo(
            json.dumps(rule_data(rule), indent=2) if as_json else _as_rule_file(library, rule)
        )
    elif data := _word_data(library, rule_id):
        click.echo(json.dumps(data, indent=2) if as_json else "\n".join(_word_lines(data)))
    else:
        raise IntegruleError(_why_missing(library, rule_id))


def _word_data(library: Library, name: str) -> Json | None:
    """A word of the vocabulary, or else the definitions of that name in the book's files."""
    users = [rule for rule in library.rules() if name in _names_in(rule)]
    definitions = {pair for rule in users for pair in rule.definitions}
    meanings = sorted(f"`{k}` means `{v}`." for k, v in definitions if declared_name(k) == name)
    if name in explanations():
        data = explanations()[name]._asdict()
    elif meanings:
        data = Explanation(name, name, "definition", " ".join(meanings), "", "")._asdict()
        users = [rule for rule in users if name in map(declared_name, dict(rule.definitions))]
    else:
        return None
    return {**data, "used_by": [rule.id for rule in users]}


def _names_in(rule: Rule) -> set[str]:
    texts = [rule.pattern, *rule.conditions, rule.result, *dict(rule.let).values()]
    return set(re.findall(r"\w+", " ".join([*texts, *dict(rule.definitions).values()])))


def _word_lines(data: Json) -> Iterator[str]:
    yield click.style(data["call"], bold=True) + f": {data['gives']}"
    notes = [data["meaning"]]
    if tier := TIERS.get(data["tier"]):
        notes.append(f"It is among the {tier.title.lower()}. {tier.description}")
    if users := data["used_by"]:
        more = f" and {len(users) - _MOST_USERS} more" * (len(users) > _MOST_USERS)
        notes.append(f"Used by {', '.join(users[:_MOST_USERS])}{more}.")
    for note in notes:
        yield "\n" + fill(note, 100, break_on_hyphens=False)


def _why_missing(library: Library, rule_id: str) -> str:
    if rule_id in library.disabled:
        return f"the rule {rule_id} is switched off by `disable`"
    close = [known for known in library.places if rule_id in known][:5]
    close = close or get_close_matches(rule_id, [*library.places, *explanations()], 3)
    hint = f"did you mean {', '.join(close)}?" if close else "try `integrule search`"
    return f"no rule has the id `{rule_id}`, and it is no word; {hint}"


class _Inline(list[str]):
    """A list to be written as `[a, b]`."""


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_Dumper.add_representer(
    _Inline, lambda dumper, items: dumper.represent_sequence("tag:yaml.org,2002:seq", items, True)
)


def _dumped(document: object) -> str:
    return yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)


def _as_rule_file(library: Library, rule: Rule) -> str:
    """With the declarations that the rule needs, so that it means the same on its own.

    They come last, as does a method's recipe, because a reader wants the mathematics first.
    """
    data = rule_data(rule)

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
    text += "".join(_dumped({key: value}) for key, value in declared.items() if value)
    called = dict.fromkeys(re.findall(r"(\w+)\(", str([fields(_RECIPE), rule.definitions])))
    if words := [name for name in called if name in explanations() and name != "Int"]:
        note = f"`integrule show WORD` explains {', '.join(words)}."
        text += fill(note, 100, initial_indent="# ", subsequent_indent="# ")
    return f"# {rule.file}:{rule.line}, a {rule.kind}\n{text.rstrip()}"


def _own_kinds(library: Library, rule: Rule) -> dict[str, _Inline]:
    [front, *_] = [file for file in files_of(library) if file.store is library.shipped]
    inherited = released_part(front.declarations)["kinds"]
    kinds: dict[str, _Inline] = {}
    for name, kind in rule.kinds:
        if inherited.get(name, "constant") != kind:
            kinds.setdefault(kind, _Inline()).append(name)
    return kinds
