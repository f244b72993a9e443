"""`integrule site`"""

from __future__ import annotations

from pathlib import Path

import click

from integrule_tools.options import load_library, rules_option
from integrule_tools.site.pages import write_site


@click.command("site")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@rules_option
def command(folder: Path, rules: tuple[str, ...]) -> None:
    """Write the book as web pages in FOLDER.

    They need no network and no server: open index.html.
    """
    library = load_library(rules)
    pages = write_site(library, folder)
    click.echo(f"{folder / 'index.html'}: {len(library.places)} rules on {pages} pages")
