"""`integrule search`"""

from __future__ import annotations

import json
import sys

import click

from integrule.book.full_text import search
from integrule_tools.options import UNSOLVED, json_option, load_library, rules_option
from integrule_tools.rule_data import rule_data


@click.command("search")
@click.argument("words", nargs=-1, required=True)
@json_option
@rules_option
def command(words: tuple[str, ...], as_json: bool, rules: tuple[str, ...]) -> None:
    """Find the rules that mention all the WORDS.

    Ids, formulas, methods, examples and references are searched, as in: search 'G&R 2.631'
    """
    library = load_library(rules)
    found = [library.rule(rule_id) for rule_id in search(library, " ".join(words))]
    if as_json:
        click.echo(json.dumps([rule_data(rule) for rule in found], indent=2))
    elif not found:
        click.echo(
            "no rule has all these words; for an integrand, try `integrule covers`", err=True
        )
    for rule in () if as_json else found:
        method = rule.derivation or rule.gives_up
        click.echo(click.style(rule.id, bold=True) + (f": {method}" if method else ""))
        click.echo(f"    {rule.pattern}")
        if cited := [reference for reference in rule.reference if reference != "derived"]:
            click.secho(f"    {'; '.join(cited)}", dim=True)
    sys.exit(0 if found else UNSOLVED)
