"""Tables of definite integrals: tab-separated, with a line of column names.

`integrand`, `lower`, `upper` and `value` are needed, in the variable x. `assumptions` is like
`a positive, n positive integer`, and `sample` like `a=13/10, n=3`: there the values are compared.
"""

from __future__ import annotations

import csv
from contextlib import suppress
from time import process_time
from typing import Any, NamedTuple

from integrule.analysis.atlas import FAILURES
from integrule.book.library import Library
from integrule.engine.run import SOLVED, TIME_LIMIT
from integrule.errors import ExpressionError, IntegruleError, OutOfTime
from integrule.integrals.whole import finding_for
from integrule.integration.question import Question
from integrule.numerics.values import NoValue, Point
from integrule.piecewise.samples import value_at
from integrule.terms.clock import time_limit
from integrule.terms.term import LIST, Term, node, symbol
from integrule.terms.traversal import symbols_of
from integrule.text.reading import read
from integrule_tools.bench.grading import quality

COLUMNS = ("integrand", "lower", "upper", "value")
VARIABLE = symbol("x")
_FACTS = ("real", "positive", "negative", "nonnegative", "nonpositive", "nonzero", "integer")
_SPARE_SIZE = 10  # a value is often so short that twice its size allows nothing
_SECONDS_TO_VERIFY, _TOLERANCE = 20, 1e-9


class DefiniteProblem(NamedTuple):
    section: str
    line: int
    cells: tuple[tuple[str, str], ...]

    @property
    def name(self) -> str:
        return f"{self.section}:{self.line}"

    def _cell(self, column: str) -> str:
        return dict(self.cells).get(column, "")

    def _read(self, text: str) -> Term:
        names = {"x": VARIABLE}
        for name, *facts in filter(None, map(str.split, self._cell("assumptions").split(","))):
            if not {*facts} <= {*_FACTS}:
                raise ExpressionError(f"an assumption is a name and some of {', '.join(_FACTS)}")
            names[name] = symbol(name, frozenset({"real", *facts}))
        return read(text, names)

    def terms(self) -> tuple[Term, Term]:
        """The whole integral, and its published value."""
        integrand, lower, upper, value = (self._read(self._cell(column)) for column in COLUMNS)
        return node("Integral", (integrand, node(LIST, (VARIABLE, lower, upper)))), value

    def sample(self) -> dict[Term, Term]:
        pairs = [part.partition("=") for part in self._cell("sample").split(",") if part.strip()]
        return {self._read(name): self._read(value) for name, _, value in pairs}


def is_table(text: str) -> bool:
    return {*COLUMNS} <= {*text.partition("\n")[0].strip().split("\t")}


def table_problems(section: str, text: str) -> list[DefiniteProblem]:
    names, *rows = csv.reader(text.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE)
    cells = [
        (line, tuple(zip(names, row, strict=False))) for line, row in enumerate(rows, 2) if row
    ]
    return [DefiniteProblem(section, line, each) for line, each in cells]


def grade_definite(problem: DefiniteProblem, library: Library, timeout: float) -> dict[str, Any]:
    """An answer whose provisos exclude the sample counts as none."""
    row: dict[str, Any] = {"name": problem.name, "integrand": problem.cells[0][1], "open": False}
    try:
        (goal, best), sample = problem.terms(), problem.sample()
        if missing := [name for name in symbols_of(goal) if name not in (VARIABLE, *sample)]:
            raise ExpressionError(f"the sample has no value for {missing[0]}")
    except IntegruleError as error:
        return {**row, "grade": "U", "open": True, "detail": str(error)}
    row.update(integrand=str(goal), best=str(best))
    start = process_time()
    try:
        found = finding_for(library, Question(library.own.spellings), goal, timeout)
    except Exception as error:  # a fault of the product is a grade, not the end of the run
        return {**row, "grade": "E", "detail": repr(error)}
    row.update(seconds=round(process_time() - start, 5), stopped=found.stopped)
    if found.stopped != SOLVED:
        return {**row, "grade": "T" if found.stopped == TIME_LIMIT else "F", "stuck": []}
    point, answer, verdict = Point(sample), found.value, None
    with suppress(OutOfTime, *FAILURES), time_limit(_SECONDS_TO_VERIFY):
        is_within = all(point.value(term).real > 0 for term in found.positive)
        if not is_within or not all(map(point.value, found.nonzero)):
            return {**row, "grade": "F", "detail": "the provisos exclude the sample"}
        answer = value_at(found.value, point)
        wanted, verdict = point.value(best), False
        with suppress(NoValue):
            verdict = bool(abs(point.value(answer) - wanted) <= _TOLERANCE * abs(wanted) + 1e-30)
    row.update(answer=str(answer), checked=verdict is not None)
    if verdict is False:
        return {**row, "grade": "W", "detail": "at the sample"}
    size = round(answer.size / best.size, 2)
    return {**row, "grade": quality(answer, best, _SPARE_SIZE), "size": size}
