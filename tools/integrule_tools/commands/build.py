"""`integrule build`"""

from __future__ import annotations

from pathlib import Path

import click

from integrule.book.snapshot import snapshot
from integrule.book.store import SQLITE_SIGNATURE
from integrule.sources.files import write_atomically
from integrule_tools.options import load_library, rules_option


@click.command("build")
@click.argument("output", metavar="OUT.db", type=click.Path(dir_okay=False, path_type=Path))
@rules_option
def command(output: Path, rules: tuple[str, ...]) -> None:
    """Write the book as one SQLite file.

    It holds every rule in force, yours too. Query its table `rules`, or pass it to --rules.
    """
    if output.exists():
        with output.open("rb") as file:
            if file.read(len(SQLITE_SIGNATURE)) not in (b"", SQLITE_SIGNATURE):
                raise click.UsageError(
                    f"{output} is not a database, so it is not replaced."
                    " Name the file to write, and give rule files with --rules."
                )
    library = load_library(rules)
    write_atomically(output, snapshot(library))
    click.echo(f"{output}: {len(library.places)} rules")
