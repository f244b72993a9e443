"""`integrule bench`"""

from __future__ import annotations

import json
import sys
from collections import defaultdict
from pathlib import Path
from random import Random
from typing import TextIO

import click

from integrule_tools.bench.comparison import OURS, table, timings
from integrule_tools.bench.peers import DIALECTS, is_installed
from integrule_tools.bench.problems import load_problems
from integrule_tools.bench.runner import Row, figures, graded
from integrule_tools.options import (
    UNSOLVED,
    chosen_book,
    jobs_option,
    rule_paths,
    rules_option,
    timeout_option,
)


@click.command("bench")
@click.argument(
    "files", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False, path_type=Path)
)
@click.option("--sample", type=click.IntRange(min=1), help="A random sample of this many problems.")
@click.option("--seed", default=0, show_default=True, help="The seed of the sample.")
@click.option("--by-section", is_flag=True, help="Give the figures of each file too.")
@click.option("--show", default="", metavar="GRADES", help="List the problems with these grades.")
@click.option("--out", type=click.File("w", lazy=False), help="Write one JSON line a problem.")
@click.option(
    "--against",
    metavar="PEERS",
    help="Compare coverage and time with these, such as sympy,giac,fricas,maxima.",
)
@timeout_option
@jobs_option
@rules_option
def command(
    files: tuple[Path, ...],
    sample: int | None,
    seed: int,
    by_section: bool,
    show: str,
    out: TextIO | None,
    against: str | None,
    timeout: float,
    jobs: int,
    rules: tuple[str, ...],
) -> None:
    """Grade the answers to FILES in the Rubi test suite's format, or to tables of integrals.

    \b
    A  right, and at most twice the size of the best known answer
    B  right, but larger
    C  right, but with a needless I or a higher class of function
    F  unsolved    T  out of time    W  wrong    E  an error    U  unreadable
    """
    problems = load_problems(files)
    if not problems:
        raise click.UsageError(
            "no line of these files is {integrand, variable, steps, answer}, "
            "and none is a table with the columns integrand and answer, "
            "or integrand, lower, upper and value"
        )
    if sample and sample < len(problems):
        problems = sorted(Random(seed).sample(problems, sample), key=lambda each: each[:2])
    if against:
        found = timings(
            problems, _installed_peers(against), rule_paths(rules), timeout, chosen_book()
        )
        click.echo("\n".join(table(found)))
        return
    sections: dict[str, list[Row]] = defaultdict(list)
    for row in graded(problems, rule_paths(rules), timeout, jobs, chosen_book()):
        sections[row["name"].rpartition(":")[0]].append(row)
        if out:
            out.write(json.dumps(row) + "\n")
        if row["grade"] in show and not (row["open"] and row["grade"] == "F"):
            click.echo(_line(row))
    everything = [row for rows in sections.values() for row in rows]
    for label, rows in [*(sections.items() if by_section else ()), ("all", everything)]:
        click.echo(f"{label:12}" + " ".join(f"{k}={v}" for k, v in figures(rows).items()))
    sys.exit(UNSOLVED if any(row["grade"] in "WE" for row in everything) else 0)


def _installed_peers(listed: str) -> list[str]:
    names = list(dict.fromkeys(name.strip().lower() for name in listed.split(",")))
    known = [name for name in DIALECTS if name != OURS]
    for name in names:
        if name not in known:
            raise click.UsageError(f"`{name}` is not a peer; they are {', '.join(known)}")
        if not is_installed(name):
            click.echo(f"{name} is not installed, and is left out", err=True)
    return list(filter(is_installed, names))


def _line(row: Row) -> str:
    detail = row.get("detail") or f"size {row.get('size')}"
    if "stuck" in row:
        detail = f"{row['stopped']}: {' ; '.join(row['stuck'][:1])[:150]}"
    return f"{row['grade']} {row['name']}  {row['integrand']}  [{detail}]"
