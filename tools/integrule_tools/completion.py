"""What the shell completes, beyond the commands, options and choices that click knows."""

from __future__ import annotations

import click

from integrule import IntegruleError
from integrule.book.library import Library
from integrule_tools.options import chosen_book, rule_paths


def rule_ids(context: click.Context, parameter: click.Parameter, start: str) -> list[str]:
    """Of the book that the options before the cursor choose."""
    try:
        with context.scope(cleanup=False):
            library = Library(rule_paths(context.params.get("rules") or ()), book=chosen_book())
    except (IntegruleError, OSError):
        return []  # a message would land in the middle of the command line
    return [rule_id for rule_id in library.places if rule_id.startswith(start)]
