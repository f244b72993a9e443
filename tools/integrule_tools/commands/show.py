"""`integrule show`"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from difflib import get_close_matches
from textwrap import fill

import click

from integrule import IntegruleError, Rule
from integrule.book.declarations import Json, declared_name
from integrule.book.library import Library
from integrule.book.tiers import SUCCESSORS
from integrule.sources.locations import BOOK_NAMES
from integrule_tools.completion import rule_ids
from integrule_tools.options import json_option, load_library, rules_option
from integrule_tools.rule_data import rule_data
from integrule_tools.rule_file import as_rule_file
from integrule_tools.words import TIERS, Explanation, explanations

_MOST_USERS = 5


def _ids_and_words(context: click.Context, parameter: click.Parameter, start: str) -> list[str]:
    words = [word for word in explanations() if word.startswith(start)]
    return [*rule_ids(context, parameter, start), *words]


@click.command("show")
@click.argument("rule_id", metavar="ID|WORD", shell_complete=_ids_and_words)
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
            json.dumps(rule_data(rule), indent=2) if as_json else as_rule_file(library, rule)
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
    if (book := rule_id.partition(".")[0]) in BOOK_NAMES and book != library.book:
        return f"{rule_id} is not a rule of this book; try --book {book}"
    close = [known for known in library.places if rule_id in known][:5]
    close = close or get_close_matches(rule_id, [*library.places, *explanations()], 3)
    hint = f"did you mean {', '.join(close)}?" if close else "try `integrule search`"
    return f"no rule has the id `{rule_id}`, and it is no word; {hint}"
