"""`integrule show`"""

from __future__ import annotations

import json
from difflib import get_close_matches

import click
import yaml

from integrule import IntegruleError
from integrule.book.declarations import Json, released_part
from integrule.book.library import Library
from integrule.book.snapshot import files_of
from integrule_tools.options import json_option, load_library, rules_option
from integrule_tools.rule_data import definitions_used, rule_data

_ORDER = (
    "id", "form", "identity", "where", "variants", "pattern", "optional", "may_vanish",
    "conditions", "let", "result", "gives_up", "partial", "decisive", "borrows", "derivation",
    "step", "basis", "reference", "examples",
)  # fmt: skip
_ON_ONE_LINE = ("optional", "may_vanish", "borrows")


@click.command("show")
@click.argument("rule_id", metavar="ID")
@json_option
@rules_option
def command(rule_id: str, as_json: bool, rules: tuple[str, ...]) -> None:
    """Print the rule with this ID.

    The output is a rule file: save it, edit it and pass it to --rules to replace the rule.
    """
    library = load_library(rules)
    if rule_id not in library.places:
        raise IntegruleError(_why_missing(library, rule_id))
    data = rule_data(library, library.rule(rule_id))
    click.echo(json.dumps(data, indent=2) if as_json else _as_rule_file(library, data))


def _why_missing(library: Library, rule_id: str) -> str:
    if rule_id in library.disabled:
        return f"the rule {rule_id} is switched off by `disable`"
    close = [known for known in library.places if rule_id in known][:5]
    close = close or get_close_matches(rule_id, list(library.places), 3)
    hint = f"did you mean {', '.join(close)}?" if close else "try `integrule search`"
    return f"no rule has the id `{rule_id}`; {hint}"


class _Inline(list[str]):
    """A list to be written as `[a, b]`."""


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_Dumper.add_representer(
    _Inline, lambda dumper, items: dumper.represent_sequence("tag:yaml.org,2002:seq", items, True)
)


def _as_rule_file(library: Library, data: Json) -> str:
    """With the declarations that the rule needs, so that it means the same on its own."""
    rule, store = library.rule(data["id"]), library.store_of(data["id"])
    path, record = store.record(rule.id)
    files = files_of(library)
    [file] = [file for file in files if (file.store, file.path) == (store, path)]
    [front, *_] = [file for file in files if file.store is library.shipped]
    kinds: dict[str, _Inline] = {}
    for name, kind in {n: k for form in record["forms"] for n, k in form["kinds"].items()}.items():
        if released_part(front.declarations)["kinds"].get(name, "constant") != kind:
            kinds.setdefault(kind, _Inline()).append(name)
    fields = {k: _Inline(data[k]) if k in _ON_ONE_LINE else data[k] for k in _ORDER if data[k]}
    document = {
        "format": 1,
        "kinds": kinds,
        "definitions": definitions_used(rule, file.declarations["definitions"]),
        "rules": [fields],
    }
    text = yaml.dump(
        {key: value for key, value in document.items() if value},
        Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100,
    )  # fmt: skip
    return f"# {rule.file}:{rule.line}\n{text.rstrip()}"
