"""`integrule batch`"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from integrule import IntegruleError
from integrule_tools.batch import integrate_all
from integrule_tools.batch.input_file import ZIP_SIGNATURE, decoded, tasks_in, tasks_in_sheets
from integrule_tools.batch.output_file import Csv, JsonLines, LineOutput, format_of
from integrule_tools.batch.task import BAD_INPUT, ERROR, Row
from integrule_tools.options import (
    UNSOLVED,
    chosen_book,
    jobs_option,
    load_book,
    rule_paths,
    rules_option,
    timeout_option,
)

if TYPE_CHECKING:
    from integrule_tools.batch.workbook import WorkbookOutput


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
    type=click.Choice(["jsonl", "csv", "xlsx"]),
    help="How to write the rows.  [default: by the output's extension, or jsonl]",
)
@click.option(
    "--restart", is_flag=True, help="Replace the output file instead of going on with it."
)
@click.option("-x", "--variable", metavar="VAR", help="The variable, where a row names none.")
@click.option("--column", metavar="HEADING", help="The column of integrands.  [default: integrand]")
@click.option("--sheet", metavar="NAME", help="The sheet of an .xlsx FILE.")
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
    sheet: str | None,
    encoding: str | None,
    timeout: float,
    jobs: int,
    rules: tuple[str, ...],
) -> None:
    """Integrate each line or row of FILE.

    A CSV or .xlsx file may have the columns integrand, variable, from, to and id. Rows are written
    in order as they are done. After an interruption, the same command goes on where it stopped.
    """
    if output and file != "-" and output.exists() and output.samefile(file):
        raise click.UsageError("the output would replace the input")
    style = style or format_of(output)
    tasks = _read(file, column, sheet, encoding)
    if not tasks:
        raise IntegruleError(f"{file} holds no integrand")
    load_book(rules)  # before the output is touched
    target = _target(output, style, tasks)
    outcomes = [] if restart else target.resume()
    if outcomes:
        click.echo(f"{output}: keeping {len(outcomes)} rows; --restart does them again", err=True)
    rows = integrate_all(
        tasks[len(outcomes) :],
        variable,
        rules=rule_paths(rules),
        book=chosen_book(),
        timeout=timeout,
        jobs=jobs,
    )
    with closing(rows), target.writing() as write:
        has_bar = sys.stderr.isatty() and (output or not sys.stdout.isatty())
        for row in _with_progress(rows, len(outcomes), len(tasks)) if has_bar else rows:
            write(row)
            outcomes.append(row["solved"])
            if row["stopped"] in (BAD_INPUT, ERROR):
                print(f"{file}:{row['line']}: {row['explanation']}", file=sys.stderr)
    click.echo(f"solved {sum(outcomes)} of {len(tasks)}", err=True)
    sys.exit(0 if all(outcomes) else UNSOLVED)


def _target(output: Path | None, style: str, tasks: list[Row]) -> LineOutput | WorkbookOutput:
    if style != "xlsx":
        return LineOutput(output, Csv(tasks) if style == "csv" else JsonLines(), tasks)
    if not output or (output.exists() and not output.is_file()):
        raise click.UsageError("a workbook needs a file: give -o FILE.xlsx")
    from integrule_tools.batch.workbook import WorkbookOutput  # openpyxl is slow to import

    return WorkbookOutput(output, tasks)


def _read(file: str, column: str | None, sheet: str | None, encoding: str | None) -> list[Row]:
    with click.open_file(file, "rb") as stream:
        content = stream.read()
    if content.startswith(ZIP_SIGNATURE):
        return _read_workbook(content, file, column, sheet)
    if sheet:
        raise click.UsageError(f"--sheet is for a workbook, and {file} is none")
    text, is_guessed = decoded(content, file, encoding)
    if is_guessed:
        click.echo(
            f"{file}: not UTF-8, so read as Windows-1252; --encoding names another", err=True
        )
    return tasks_in(text, file, column)


def _read_workbook(content: bytes, file: str, column: str | None, sheet: str | None) -> list[Row]:
    from integrule_tools.batch.workbook import sheets_in

    sheets = sheets_in(content, file)
    chosen = {t: rows for t, rows in sheets.items() if t.casefold() == (sheet or t).casefold()}
    if sheet and not chosen:
        raise IntegruleError(f"{file} has no sheet `{sheet}`, only {', '.join(sheets)}")
    title, tasks = tasks_in_sheets(chosen, file, column)
    if sum(any(map(any, rows)) for rows in chosen.values()) > 1:
        click.echo(f"{file}: reading the sheet `{title}`; --sheet names another", err=True)
    return tasks


def _with_progress(rows: Iterable[Row], done: int, total: int) -> Iterator[Row]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), redirect_stdout=False) as progress:
        bar = progress.add_task("integrating", total=total, completed=done)
        for row in rows:
            yield row
            progress.advance(bar)
