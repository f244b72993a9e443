"""Run problems through a book, and sum up their grades."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any

from integrule.book.library import Library
from integrule.engine.run import SOLVED, TIME_LIMIT, run
from integrule.errors import IntegruleError, OutOfTime, RuleError
from integrule.sources.locations import DEFAULT_BOOK
from integrule.terms.clock import time_limit
from integrule.terms.term import X, node
from integrule_tools.bench.definite import DefiniteProblem, grade_definite
from integrule_tools.bench.grading import SOLVED_GRADES, quality, verdicts
from integrule_tools.bench.problems import Problem
from integrule_tools.points import describe

Row = dict[str, Any]
_SECONDS_TO_VERIFY = 20


@cache
def _library(paths: tuple[Path, ...], book: str) -> Library:
    library = Library(paths, book=book)
    if library.faults:
        raise RuleError(library.faults)
    return library


def graded(
    problems: Sequence[Problem | DefiniteProblem],
    paths: Sequence[Path],
    timeout: float,
    jobs: int,
    book: str = DEFAULT_BOOK,
) -> Iterator[Row]:
    _library(tuple(paths), book)
    work = partial(grade, paths=tuple(paths), timeout=timeout, book=book)
    if jobs == 1:
        yield from map(work, problems)
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield from pool.map(work, problems, chunksize=8)


def grade(
    problem: Problem | DefiniteProblem,
    paths: tuple[Path, ...],
    timeout: float,
    book: str = DEFAULT_BOOK,
) -> Row:
    """A, B or C solved; F unsolved; T out of time; W wrong; E an error; U an unreadable problem."""
    if isinstance(problem, DefiniteProblem):
        return grade_definite(problem, _library(paths, book), timeout)
    row: Row = {"name": problem.name, "integrand": problem.text[:200], "open": True}
    try:
        integrand, best = problem.terms()
    except IntegruleError as error:
        return {**row, "grade": "U", "detail": str(error)}
    row.update(integrand=str(integrand), open=best is None, best=str(best or ""))
    start = process_time()
    try:
        outcome = run(_library(paths, book), node("Int", (integrand, X)), timeout)
    except Exception as error:  # a fault of the product is a grade, not the end of the run
        return {**row, "grade": "E", "detail": repr(error)}
    row.update(seconds=round(process_time() - start, 5), stopped=outcome.stopped)
    if outcome.stopped != SOLVED:
        stuck = [str(goal.args[0]) for goal in outcome.stuck[:3]]
        return {**row, "grade": "T" if outcome.stopped == TIME_LIMIT else "F", "stuck": stuck}
    answer, found = outcome.value, []
    with suppress(OutOfTime), time_limit(_SECONDS_TO_VERIFY):
        found = verdicts(answer, integrand)
    rules = list(dict.fromkeys(step.form.rule.id for _, step in outcome.steps()))
    row.update(answer=str(answer), checked=bool(found), rules=rules)
    if misses := [point for point, verdict in found if not verdict]:
        return {**row, "grade": "W", "detail": f"at {describe(misses[0])}"}
    if best is None:
        return {**row, "grade": "A"}
    return {**row, "grade": quality(answer, best), "size": round(answer.size / best.size, 2)}


def figures(rows: Sequence[Row]) -> dict[str, float]:
    """Shares are of the problems that have a known closed form; faults count in all of them."""
    closed = [row for row in rows if not row["open"]]
    solved = [row for row in closed if row["grade"] in SOLVED_GRADES]
    grades, total = Counter(row["grade"] for row in rows), max(len(closed), 1)
    return {
        "n": len(closed),
        "solved%": round(100 * len(solved) / total, 1),
        "A%": round(100 * sum(row["grade"] == "A" for row in solved) / total, 1),
        "wrong": grades["W"],
        "error": grades["E"],
        "timeout": grades["T"],
        "unreadable": grades["U"],
        "unchecked": sum(not row["checked"] for row in solved),
        "median_ms": round(1000 * median([row["seconds"] for row in solved] or [0]), 1),
        "total_s": round(sum(row.get("seconds", 0) for row in rows), 1),
    }
