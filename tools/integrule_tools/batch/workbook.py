"""Tasks from an Excel workbook, and rows to one. In both, text is only ever text."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import zip_longest
from pathlib import Path
from time import monotonic
from typing import Any
from zipfile import ZipFile

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.utils.escape import unescape

from integrule import IntegruleError
from integrule.sources.files import write_atomically
from integrule_tools.batch.output_file import not_ours
from integrule_tools.batch.task import ANSWER_KEYS, Row

Sheet = list[list[Any]]

_MOST_UNPACKED_BYTES = 500_000_000
_MOST_ROWS = 1_048_575
_LONGEST_CELL = 32_767
_TOO_LONG = "[too long for a cell: it is at the end of the row, in pieces]"
_SECONDS_BETWEEN_SAVES = 10
_WIDTHS = {"integrand": 36, "result": 60, "stopped": 15, "provisos": 20, "explanation": 40}
# What XML cannot hold, and what Excel would take for its own escape of that.
_TO_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def sheets_in(content: bytes, name: str) -> dict[str, list[list[str]]]:
    """The rows of each visible sheet. A formula gives its saved value, or else its own text."""
    values, formulas = (_sheets(content, name, data_only=flag) for flag in (True, False))
    return {
        title: [
            [_as_text(written if saved is None else saved) for saved, written in zip_longest(*pair)]
            for pair in zip(rows, formulas[title], strict=True)
        ]
        for title, rows in values.items()
    }


def _sheets(content: bytes, name: str, *, data_only: bool) -> dict[str, Sheet]:
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        if size <= _MOST_UNPACKED_BYTES:
            with warnings.catch_warnings(action="ignore"):  # of styles that it does not keep
                book = openpyxl.load_workbook(io.BytesIO(content), True, data_only=data_only)
                with closing(book):
                    visible = [each for each in book.worksheets if each.sheet_state == "visible"]
                    return {sheet.title: _rows(sheet) for sheet in visible}
    except Exception:  # openpyxl lets through whatever its parsers raise
        reason = "is not an .xlsx workbook, or it is damaged; save the sheet as CSV or as .xlsx"
        raise IntegruleError(f"{name} {reason}") from None
    raise IntegruleError(f"{name} unpacks to more than {_MOST_UNPACKED_BYTES:,} bytes")


def _rows(sheet: Any) -> Sheet:
    sheet.reset_dimensions()  # some programs state too small a range
    return [list(row) for row in sheet.iter_rows(values_only=True)]


def _as_text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float) and value.is_integer():
        return f"{value:.15g}"
    return "" if value is None else unescape(str(value))


class WorkbookOutput:
    """A workbook cannot be added to, so it is saved whole: now and then, and at any ending."""

    def __init__(self, path: Path, tasks: Sequence[Row]) -> None:
        if len(tasks) > _MOST_ROWS:
            raise IntegruleError(f"a sheet holds at most {_MOST_ROWS:,} rows; write a .csv file")
        self.path, self.tasks = path, tasks
        self.given = list(tasks[0])
        self.keys = [*self.given, *ANSWER_KEYS]
        self.rows: Sheet = []
        self._due = 0.0

    def resume(self) -> list[bool]:
        """Whether each task that the file already answers was solved."""
        content = self.path.read_bytes() if self.path.is_file() else b""
        if not content:
            return []
        try:
            [[header, *rows]] = _sheets(content, str(self.path), data_only=False).values()
        except (IntegruleError, ValueError):
            raise not_ours(self.path) from None
        fits = header == self.keys and len(rows) <= len(self.tasks)
        if not fits or not all(map(self._answers, rows, self.tasks)):
            raise not_ours(self.path)
        self.rows = rows
        return [row[len(self.given)] for row in rows]

    def _answers(self, row: list[Any], task: Row) -> bool:
        count = len(self.given)
        given = _cells(task, self.given)[1:count]
        return len(row) > count and row[1:count] == given and isinstance(row[count], bool)

    @contextmanager
    def writing(self) -> Iterator[Callable[[Row], None]]:
        is_done = len(self.rows) == len(self.tasks)
        if not is_done:
            self._save()  # a file that cannot be written is reported before the work
        try:
            yield self._add
        finally:
            if not is_done:
                self._save()

    def _add(self, row: Row) -> None:
        self.rows.append(_cells({**row, "provisos": "; ".join(row["provisos"])}, self.keys))
        if monotonic() > self._due:
            self._save()

    def _save(self) -> None:
        start, book = monotonic(), openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet("integrals")
        sheet.freeze_panes = "A2"
        for number, key in enumerate(self.keys, 1):
            sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(key, 10)
        header = [_typed(sheet, key) for key in self.keys]
        for cell in header:
            cell.font = Font(bold=True)
        sheet.append(header)
        for row in self.rows:
            sheet.append([_typed(sheet, value) for value in row])
        content = io.BytesIO()
        book.save(content)
        write_atomically(self.path.resolve(), content.getvalue())
        self._due = monotonic() + max(_SECONDS_BETWEEN_SAVES, 20 * (monotonic() - start))


def _cells(row: Row, keys: Sequence[str]) -> list[Any]:
    """openpyxl would cut a long text short without a word, which could falsify an answer."""
    cells, overflow = [], []
    for key in keys:
        value = row[key]
        if isinstance(value, str):
            value = _TO_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", value) or None
        if isinstance(value, str) and len(value) > _LONGEST_CELL:
            starts = range(0, len(value), _LONGEST_CELL)
            overflow += [f"{key}:", *(value[at : at + _LONGEST_CELL] for at in starts)]
            value = _TOO_LONG
        cells.append(value)
    return cells + overflow


def _typed(sheet: Any, value: Any) -> Any:
    cell: Any = WriteOnlyCell(sheet, value)
    if isinstance(value, str):
        cell.data_type = "s"  # else `=1` would be a formula, and `#N/A` an error
        cell.quotePrefix = True  # and it stays text when it is edited
    return cell
