"""Problem files: one `{integrand, variable, steps, best known answer}` a line, or a table."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from integrule.algebra.simplification import expand
from integrule.errors import ExpressionError
from integrule.sources.files import decode, read_bytes
from integrule.terms.term import Term, X, symbol
from integrule.terms.traversal import transform
from integrule.text.reading import read
from integrule_tools.bench.definite import DefiniteProblem, is_table, table_problems

_NO_CLOSED_FORM = re.compile(r"\b(Unintegrable|CannotIntegrate|Int)\[")
_COMMENT = re.compile(r"\(\*.*?\*\)", re.DOTALL)
_MAX_FILE_BYTES = 100_000_000


class Problem(NamedTuple):
    section: str
    line: int
    text: str

    @property
    def name(self) -> str:
        return f"{self.section}:{self.line}"

    def terms(self) -> tuple[Term, Term | None]:
        """The integrand, and the best known answer if there is a closed form."""
        items = _items(self.text)
        if len(items) < 4:
            raise ExpressionError("a problem is {integrand, variable, steps, answer}")
        answer = items[3]
        while answer.startswith("If["):  # the suite gives some answers for two Mathematica versions
            test, if_true, if_false = _items(answer[2:])
            answer = if_true if ">" in test else if_false
        names = {"x": symbol("x"), items[1]: X}
        best = None if _NO_CLOSED_FORM.search(answer) else read(answer, names)
        return transform(read(items[0], names), _carried_out), best


def _carried_out(term: Term) -> Term:
    """A few problems are written as `Expand[...]`."""
    return expand(term.args[0]) if term.head == "Expand" else term


def _items(bracketed: str) -> list[str]:
    items, depth, start = [], 0, 1
    for mark in re.finditer(r"[][{}(),]", bracketed):
        depth += (mark[0] in "[{(") - (mark[0] in "]})")
        if depth == 0 or (depth == 1 and mark[0] == ","):
            items.append(bracketed[start : mark.start()].strip())
            start = mark.end()
    return items


def load_problems(paths: Iterable[Path]) -> list[Problem | DefiniteProblem]:
    problems: list[Problem | DefiniteProblem] = []
    for path in paths:
        text = decode(read_bytes(path, _MAX_FILE_BYTES))
        if is_table(text):
            problems += table_problems(path.stem, text)
            continue
        if text.split("\n", 1)[0].split() == ["integrand", "answer"]:
            rows = [(n, row.partition("\t")) for n, row in enumerate(text.split("\n")[1:], 2)]
            problems += [
                Problem(path.stem, n, f"{{{integrand}, x, 0, {answer.strip() or 'Int[]'}}}")
                for n, (integrand, _, answer) in rows
                if integrand.strip()
            ]
            continue
        lines = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text).split("\n")
        found = [(number, line.strip()) for number, line in enumerate(lines, 1)]
        problems += [Problem(path.stem, n, line) for n, line in found if line.startswith("{")]
    return problems
