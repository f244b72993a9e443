"""The tasks in a text file, a CSV file or a sheet, as editors and spreadsheets save one."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from integrule import IntegruleError
from integrule_tools.batch.cells import BARE_BREAK, SPREADSHEET_ERROR
from integrule_tools.batch.task import Row

_DELIMITERS = ",;\t|"
_TABLE_SUFFIXES = (".csv", ".tsv", ".tab")
_ROWS_TO_FIND_A_HEADER = 20
_MOST_LINES_IN_A_ROW = 20
_HEADINGS = {
    "id": ("id", "name", "label"),
    "integrand": (
        "integrand", "integrands", "expression", "expressions", "expr", "function", "functions",
        "formula", "integral", "integrals", "input",
    ),
    "variable": ("variable", "var"),
    "from": ("from", "lower", "lower limit"),
    "to": ("to", "upper", "upper limit"),
}  # fmt: skip
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip
ZIP_SIGNATURE, _OLD_OFFICE_SIGNATURE = b"PK\3\4", b"\xd0\xcf\x11\xe0"
_INVISIBLE = re.compile("[\ufeff\u200b\x1a\0]")


class Record(NamedTuple):
    line: int
    cells: list[str]


def decoded(content: bytes, name: str, encoding: str | None = None) -> tuple[str, bool]:
    """The text, and whether its code page had to be guessed."""
    if content.startswith(_OLD_OFFICE_SIGNATURE):
        reason = "is an old or an encrypted workbook; save the sheet as CSV or as .xlsx"
        raise IntegruleError(f"{name} {reason}")
    marked = next((codec for mark, codec in _MARKS.items() if content.startswith(mark)), None)
    start = content[:200]
    if not marked and 4 * start.count(0) > len(start):
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding or marked or "utf-8"), False
    except LookupError:
        raise IntegruleError(f"no encoding is called `{encoding}`") from None
    except UnicodeError as error:
        if encoding:
            raise IntegruleError(f"{name} is not in {encoding}: {error}") from None
    if marked or content.startswith(codecs.BOM_UTF8):
        return content.decode(marked or "utf-8", errors="replace"), False
    return "".join(map(_utf8_or_western, content.splitlines(keepends=True))), True


def _utf8_or_western(line: bytes) -> str:
    """Line by line, so that one damaged line does not garble the others."""
    try:
        return line.decode()
    except UnicodeError:
        return line.decode("cp1252", errors="replace")


def tasks_in(text: str, name: str, column: str | None = None) -> list[Row]:
    """Each has `line` and `integrand`, and the other columns of `_HEADINGS` that the file has."""
    lines = re.split(r"\r\r\n|\r\n|\r|\n", _INVISIBLE.sub("", text))
    delimiters = _DELIMITERS
    if declared := re.fullmatch(r'"?sep=(.)"?', lines[0], re.IGNORECASE):  # a note for Excel
        delimiters, lines[0] = declared[1], ""
    if header := _header({each: _records(lines, each) for each in delimiters}, column):
        delimiter, start, columns = header
        records = [record for record in _records(lines, delimiter) if record.line > start.line]
        if len(start.cells) == 1:  # a delimiter in a row is then a slip within the integrand
            records = [Record(r.line, [delimiter.join(filter(None, r.cells))]) for r in records]
        width = len(start.cells)
        return [_task(r, columns, width, delimiter) for r in records if r.cells != start.cells]
    if column:
        raise IntegruleError(f"{name} has no column headed `{column}`")
    if name.lower().endswith(_TABLE_SUFFIXES):
        delimiter = max(delimiters, key=lambda each: _cell_count(lines[:50], each))
        return _without_header(list(_records(lines, delimiter)), delimiter, name)
    return [
        {"line": number, "integrand": _cleaned(re.sub(r'^"(.*)"$', r"\1", piece.strip()))}
        for number, line in enumerate(lines, 1)
        for piece in line.splitlines()  # joined across U+2028, two integrands would be a product
        if not _is_blank(piece)
    ]


def tasks_in_sheets(
    sheets: Mapping[str, list[list[str]]], name: str, column: str | None = None
) -> tuple[str, list[Row]]:
    """The title and the tasks of the first sheet with a header, or else of the first in use."""
    tables = {title: found for title, rows in sheets.items() if (found := _sheet_records(rows))}
    for title, records in tables.items():
        if header := _header({";": records}, column):
            _, start, columns = header
            below = [r for r in records if r.line > start.line and r.cells != start.cells]
            return title, [_task(r, columns, len(r.cells), ";") for r in below]
    if column:
        raise IntegruleError(f"{name} has no column headed `{column}`")
    title, records = next(iter(tables.items()), ("", []))
    return title, _without_header(records, ";", name)


def _sheet_records(rows: list[list[str]]) -> list[Record]:
    """Without the empty rows, and the empty columns at the left."""
    cleaned = ([_cleaned(_INVISIBLE.sub("", cell)) for cell in row] for row in rows)
    used = [(line, row) for line, row in enumerate(cleaned, 1) if not _is_blank(",".join(row))]
    left = min((next(i for i, cell in enumerate(row) if cell) for _, row in used), default=0)
    return [Record(line, row[left:]) for line, row in used]


def _is_blank(line: str) -> bool:
    is_comment = re.match(r"\s*#(?![,;\t|])", line) and not SPREADSHEET_ERROR.match(line.lstrip())
    return not line.strip(_DELIMITERS + '" \xa0') or bool(is_comment)


def _cleaned(cell: str) -> str:
    return "\n".join(" ".join(line.split()) for line in BARE_BREAK.split(cell))


def _header(
    readings: Mapping[str, Iterable[Record]], column: str | None
) -> tuple[str, Record, dict[str, int]] | None:
    """The delimiter, the header and the place of each column. What stands above it is a title."""
    headings = {**_HEADINGS, **({"integrand": (_cleaned(column).casefold(),)} if column else {})}
    found = []
    for delimiter, records in readings.items():
        for record in islice(records, _ROWS_TO_FIND_A_HEADER):
            cells = [cell.casefold().replace("\n", " ").rstrip(":") for cell in record.cells]
            columns = {
                key: next(cells.index(word) for word in words if word in cells)
                for key, words in headings.items()
                if set(words) & set(cells)
            }
            if "integrand" in columns:
                found.append((delimiter, record, columns))
    # A title may be such a word too, and then the header is the wider row, or the later one.
    first = min((record.line for _, record, _ in found), default=0)
    near = [header for header in found if header[1].line <= first + 3]
    return max(near, key=lambda h: (len(h[2]), len(h[1].cells), h[1].line), default=None)


def _cell_count(lines: list[str], delimiter: str) -> int:
    return sum(len(record.cells) for record in _records(lines, delimiter))


def _without_header(records: list[Record], delimiter: str, name: str) -> list[Row]:
    wide = [record for record in records if any(record.cells[1:])]
    if 2 * len(wide) < len(records):
        return [_task(record, {"integrand": 0}, 1, delimiter) for record in records]
    for line, cells in wide:
        if not re.fullmatch(r"[^\W\d]\d*", cells[1]) or any(cells[2:]) or cells[0].isdigit():
            raise IntegruleError(
                f"{name}:{line}: it is unclear which column holds the integrands;"
                " head it `integrand`, or give its heading with --column"
            )
    return [_task(record, {"integrand": 0, "variable": 1}, 2, delimiter) for record in records]


def _task(record: Record, columns: dict[str, int], width: int, delimiter: str) -> Row:
    cells, place = record.cells + [""] * (1 + max(width, *columns.values())), columns["integrand"]
    # Cells beyond the header's come from a stray delimiter. Dropping them could turn `x^0,5`
    # into `x^0`, so they stay in the integrand, which is then reported as unreadable.
    while any(cells[width:]):
        cells[place : place + 2] = [delimiter.join(cells[place : place + 2]).replace("\t", ";")]
    task = {"line": record.line, **{key: cells[index] for key, index in columns.items()}}
    if "id" in task:
        task["id"] = cells[columns["id"]].replace("\n", " ")
    # A spreadsheet needs an apostrophe before `-x`, and may keep it in the file.
    return {**task, "integrand": cells[place].removeprefix("'")}


def _records(lines: list[str], delimiter: str) -> Iterator[Record]:
    index = 0
    while index < len(lines):
        cells, count = _row_at(lines, index, delimiter)
        if not _is_blank(lines[index]) and any(cell.strip() for cell in cells):
            yield Record(index + 1, [_cleaned(cell) for cell in _rejoined(cells, delimiter)])
        index += count


def _row_at(lines: list[str], index: int, delimiter: str) -> tuple[list[str], int]:
    """The cells, and how many lines they take. A stray quote spoils its own line only."""
    ahead = (line + "\n" for line in lines[index : index + _MOST_LINES_IN_A_ROW])
    reader = csv.reader(ahead, delimiter=delimiter, skipinitialspace=True, strict=True)
    with suppress(csv.Error):
        return next(reader), reader.line_num
    with suppress(csv.Error):
        return next(csv.reader([lines[index]], delimiter=delimiter, skipinitialspace=True)), 1
    return lines[index].split(delimiter), 1


def _rejoined(cells: list[str], delimiter: str) -> list[str]:
    """People do not quote `besselj(0, x)` or `x\\,dx`, so such a delimiter is part of the cell."""
    whole: list[str] = []
    pending: list[str] = []
    depth = 0
    for cell in cells:
        if pending and pending[-1].endswith("\\"):
            pending[-1] += delimiter + cell
        else:
            pending.append(cell)
        depth += sum(map(cell.count, "([{")) - sum(map(cell.count, ")]}"))
        is_escaped = delimiter in ",;" and (len(cell) - len(cell.rstrip("\\"))) % 2
        if depth <= 0 and not is_escaped:
            whole.append(f"{delimiter} ".join(pending))
            pending, depth = [], 0
    return whole + pending
