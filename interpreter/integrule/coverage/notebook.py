"""The answer of `covers` as a table, for a notebook."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from markupsafe import Markup

from integrule.text.inline_mathml import with_mathematics
from integrule.text.mathml import typeset

if TYPE_CHECKING:
    from integrule.coverage.records import Case, Coverage


def notebook_html(coverage: Coverage, main_cases: Callable[[list[Case]], list[Case]]) -> str:
    """The cases; or the rules that match, if the form has no exponents to tell cases by."""
    rows: list[tuple[object, ...]] = []
    if any(case.example or case.given for case in coverage.cases):
        heads = ("Given", "When", "What is done", "Rule")
        for given in dict.fromkeys(case.given for case in coverage.cases):
            for case in main_cases([case for case in coverage.cases if case.given == given]):
                when = (with_mathematics(given), with_mathematics(case.when))
                rows.append((*when, case.outcome, case.rule.id if case.rule else ""))
    else:
        heads = ("Integral", "Status", "What is done", "Rule")
        rows = [(typeset(m.form), m.status, m.rule.derivation, m.rule.id) for m in coverage]
    lines = [_line("th", heads), *[_line("td", row) for row in rows]]
    table = Markup("<div><p>{}</p><table>{}</table></div>")
    return str(table.format(typeset(coverage.form), Markup().join(lines)))


def _line(tag: str, cells: tuple[object, ...]) -> Markup:
    cell = Markup('<{0} style="text-align: left">{1}</{0}>')
    return Markup("<tr>{}</tr>").format(Markup().join(cell.format(tag, each) for each in cells))
