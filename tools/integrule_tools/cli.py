"""The `integrule` command. Each subcommand is a module of `commands`, imported only when used."""

from __future__ import annotations

import atexit
import gc
import sys
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

import click

import integrule
from integrule_tools import commands
from integrule_tools.options import BAD_INPUT, INTERRUPTED


def _advice(typed: str, names: list[str]) -> str:
    from difflib import get_close_matches
    from shlex import quote

    word = typed.lower()
    close = [name for name in names if word and name.startswith(word)]
    if word in ("help", "version"):
        close = [f"--{word}"]
    if close := close or get_close_matches(word, names, 1):
        return f" Did you mean {' or '.join(map(repr, close))}?"
    is_formula = bool(typed) and not typed.replace("-", "").isalpha()
    return f" Did you mean: integrule integrate {quote(typed)}" * is_formula


class _Commands(click.Group):
    def main(self, *args: Any, **options: Any) -> Any:
        # On Windows click does the shell's globbing, and would take `2*x` for a pattern of files.
        options.setdefault("windows_expand_args", sys.argv[1:2] == ["check"])
        if not args and options.get("args") is None:  # it is the program, and no caller's function
            atexit.register(gc.freeze)  # a last collection would take a sixth of a short command
        return super().main(*args, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        name, names = args[0], self.list_commands(ctx)
        if name not in names and not name.startswith("-") and not ctx.resilient_parsing:
            ctx.fail(f"No such command {name!r}.{_advice(name, names)}")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except integrule.RuleError as error:
            click.echo(str(error), err=True)
        except integrule.IntegruleError as error:
            click.echo(f"error: {error}", err=True)
        except BrokenPipeError:
            raise  # click ends quietly when the reader has gone
        except OSError as error:
            click.echo(f"error: {error.filename or 'output'}: {error.strerror or error}", err=True)
        except KeyboardInterrupt:
            click.echo("interrupted", err=True)
            sys.exit(INTERRUPTED)
        sys.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(integrule.__version__, prog_name="integrule")
def main() -> None:
    """A symbolic integrator whose whole knowledge is a book of rules.

    Exit status: 0 done; 1 unsolved, or faults found; 2 bad input.
    """
