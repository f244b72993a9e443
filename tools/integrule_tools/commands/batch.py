"""`integrule batch`"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, nullcontext
from pathlib import Path

import click

from integrule import IntegruleError
from integrule_tools.batch import integrate_all
from integrule_tools.batch.input_file import decoded, tasks_in
from integrule_tools.batch.output_file import Csv, JsonLines, resume
from integrule_tools.batch.task import BAD_INPUT, ERROR, Row
from integrule_tools.options import (
    UNSOLVED,
    jobs_option,
    load_book,
    rule_paths,
    rules_option,
    timeout_option,
)


@click.command("batch")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, allow_dash=True))
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write, or to go on with.  [default: standard output]",
)
@click.option(
    "--format",
    "style",
    type=click.Choice(["jsonl", "csv"]),
    help="How to write the rows.  [default: csv for a .csv output, else jsonl]",
)
@click.option(
    "--restart", is_flag=True, help="Replace the output file instead of going on with it."
)
@click.option("-x", "--variable", metavar="VAR", help="The variable, where a row names none.")
@click.option("--column", metavar="HEADING", help="The column of integrands.  [default: integrand]")
@click.option("--encoding", metavar="NAME", help="The encoding of FILE, such as cp1251.")
@timeout_option
@jobs_option
@rules_option
def command(
    file: str,
    output: Path | None,
    style: str | None,
    restart: bool,
    variable: str | None,
    column: str | None,
    encoding: str | None,
    timeout: float,
    jobs: int,
    rules: tuple[str, ...],
) -> None:
    """Integrate each line or CSV row of FILE.

    A CSV file may have the columns integrand, variable, from, to and id. Rows are written in order
    as they are done. After an interruption, the same command goes on where it stopped.
    """
    if output and file != "-" and output.exists() and output.samefile(file):
        raise click.UsageError("the output would replace the input")
    tasks = _read(file, column, encoding)
    load_book(rules)  # before the output is touched
    is_csv = style == "csv" if style else bool(output and output.suffix.lower() == ".csv")
    layout = Csv(tasks) if is_csv else JsonLines()
    outcomes = resume(output, layout, tasks) if output and not restart else []
    if outcomes:
        click.echo(f"{output}: keeping {len(outcomes)} rows; --restart does them again", err=True)
    rows = integrate_all(
        tasks[len(outcomes) :], variable, rules=rule_paths(rules), timeout=timeout, jobs=jobs
    )
    target = output.open("ab" if outcomes else "wb") if output else nullcontext(sys.stdout.buffer)
    with closing(rows), target as stream:
        stream.write(b"" if outcomes else layout.header)
        has_bar = sys.stderr.isatty() and not stream.isatty()
        for row in _with_progress(rows, len(outcomes), len(tasks)) if has_bar else rows:
            stream.write(layout.encoded(row))
            stream.flush()
            outcomes.append(row["solved"])
            if row["stopped"] in (BAD_INPUT, ERROR):
                print(f"{file}:{row['line']}: {row['explanation']}", file=sys.stderr)
    click.echo(f"solved {sum(outcomes)} of {len(tasks)}", err=True)
    sys.exit(0 if all(outcomes) else UNSOLVED)


def _read(file: str, column: str | None, encoding: str | None) -> list[Row]:
    with click.open_file(file, "rb") as stream:
        text, is_guessed = decoded(stream.read(), file, encoding)
    if is_guessed:
        click.echo(
            f"{file}: not UTF-8, so read as Windows-1252; --encoding names another", err=True
        )
    if tasks := tasks_in(text, file, column):
        return tasks
    raise IntegruleError(f"{file} holds no integrand")


def _with_progress(rows: Iterable[Row], done: int, total: int) -> Iterator[Row]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), redirect_stdout=False) as progress:
        bar = progress.add_task("integrating", total=total, completed=done)
        for row in rows:
            yield row
            progress.advance(bar)
