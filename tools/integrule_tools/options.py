"""What the commands share: exit statuses and options."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Any, TypeVar

import click

from integrule import RuleBook, RuleError
from integrule.book.library import Library
from integrule.book.switches import needless_switches
from integrule.engine.run import DEFAULT_TIMEOUT
from integrule.sources.locations import BOOK_NAMES, DEFAULT_BOOK

_BOOK = "integrule.book"
Command = TypeVar("Command", bound=Callable[..., Any])

UNSOLVED, BAD_INPUT, INTERRUPTED = 1, 2, 130

_rules_option = click.option(
    "--rules",
    multiple=True,
    metavar="FILE",
    shell_complete=lambda ctx, param, start: click.Path().shell_complete(ctx, param, start),
    help="A rule file or database to try before the shipped book. Repeatable.",
)
_book_option = click.option(
    "--book",
    type=click.Choice(BOOK_NAMES),
    default=DEFAULT_BOOK,
    envvar="INTEGRULE_BOOK",
    show_default=True,
    expose_value=False,
    callback=lambda ctx, _, name: ctx.meta.update({_BOOK: name}),
    help="The shipped book. `classroom` works as a first course does.",
)
timeout_option = click.option(
    "--timeout",
    type=click.FloatRange(min=0, min_open=True),
    default=DEFAULT_TIMEOUT,
    show_default=True,
    metavar="SECONDS",
    help="The time limit for one expression.",
)
variable_option = click.option(
    "-x", "--variable", metavar="VAR", help="The variable.  [default: x, or the only symbol]"
)
json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON.")
jobs_option = click.option(
    "--jobs",
    type=click.IntRange(min=1),
    default=lambda: min(os.cpu_count() or 1, 8),
    metavar="N",
    help="How many processes to use.  [default: one for each core, up to 8]",
)


class ExpressionCommand(click.Command):
    """A command whose expression may start with a minus sign, as in `-x^2`."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        options = {name for param in self.get_params(ctx) for name in param.opts}

        for arg in takewhile(lambda arg: arg != "--", args):
            if arg in ("-help", "-version"):
                raise click.UsageError(f"did you mean -{arg}?", ctx)

        def is_expression(arg: str) -> bool:
            return arg[:1] == "-" and arg[:2] != "--" and len(arg) > 1 and arg not in options

        return super().parse_args(ctx, [" " + arg if is_expression(arg) else arg for arg in args])


def expression_argument(name: str) -> Callable[[Command], Command]:
    """The command receives the text, which for `-` is that of standard input."""

    def text_of(ctx: click.Context, _: click.Parameter, text: str | None) -> str | None:
        if text != "-" or ctx.resilient_parsing:
            return text and text.strip()
        from integrule_tools.standard_input import expression_from_input

        return expression_from_input()

    return click.argument(name, callback=text_of)


def rules_option(command: Command) -> Command:
    """`--rules`, which the command receives, and `--book`, which `chosen_book` gives."""
    return _rules_option(_book_option(command))


def chosen_book() -> str:
    context = click.get_current_context(silent=True)
    chosen = context.meta.get(_BOOK) if context else os.environ.get("INTEGRULE_BOOK")
    return str(chosen or DEFAULT_BOOK)


def rule_paths(rules: Sequence[str]) -> list[Path]:
    """The files given with `--rules`, then those listed in `INTEGRULE_RULES`."""
    listed = os.environ.get("INTEGRULE_RULES", "").split(os.pathsep)
    return list(dict.fromkeys(Path(name) for name in (*rules, *listed) if name))


def load_book(rules: Sequence[str]) -> RuleBook:
    return RuleBook(load_library(rules))


def load_library(rules: Sequence[str]) -> Library:
    """The book as the tools query it."""
    library = Library(rule_paths(rules), book=chosen_book())
    if library.faults:
        raise RuleError(library.faults)
    for fault in needless_switches(library):
        click.echo(str(fault), err=True)
    return library
