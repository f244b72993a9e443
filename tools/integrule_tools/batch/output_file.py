"""Rows as JSON Lines or CSV. Each is one line, so an interrupted file can be taken up again."""

from __future__ import annotations

import codecs
import csv
import io
import json
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path

from integrule import IntegruleError
from integrule_tools.batch.task import ANSWER_KEYS, Row

_FORMULA_STARTS = ("=", "+", "-", "@")
_FORMATS = {".csv": "csv", ".xlsx": "xlsx"}
_FOREIGN_SUFFIXES = (
    ".xls", ".xlsm", ".xlsb", ".ods", ".numbers", ".tsv", ".parquet", ".feather", ".arrow", ".orc",
    ".avro", ".h5", ".hdf5", ".pkl", ".pickle", ".npy", ".npz", ".mat", ".sqlite", ".sqlite3",
    ".xml", ".html", ".htm", ".pdf", ".doc", ".docx", ".odt", ".tex", ".zip", ".gz", ".bz2", ".xz",
)  # fmt: skip


def format_of(path: Path | None) -> str:
    """JSON Lines, unless the extension names another format."""
    suffix = path.suffix.lower() if path else ""
    if suffix in _FOREIGN_SUFFIXES:
        raise IntegruleError(
            f"{path}: the format `{suffix}` is not written;"
            " name a .csv, .xlsx or .jsonl file, or choose with --format"
        )
    return _FORMATS.get(suffix, "jsonl")


def not_ours(path: Path) -> IntegruleError:
    return IntegruleError(
        f"{path} exists and does not hold the answers to this input;"
        " name another file, or pass --restart to replace it"
    )


class JsonLines:
    header = b""

    def encoded(self, row: Row) -> bytes:
        return json.dumps(row).encode() + b"\n"

    def outcome(self, line: bytes, task: Row) -> bool | None:
        """Whether the line says that the task was solved; None if it does not answer that task."""
        try:
            row = json.loads(line)
            fits = all(row[key] == value for key, value in task.items() if key != "line")
            return bool(row["solved"]) if fits else None
        except (ValueError, KeyError, TypeError):
            return None


class Csv:
    """No cell is a formula to a spreadsheet."""

    def __init__(self, tasks: Sequence[Row]) -> None:
        self.given = list(tasks[0])
        # Without the mark, Excel reads UTF-8 as the local code page.
        is_plain = all(str(value).isascii() for task in tasks for value in task.values())
        self.header = (b"" if is_plain else codecs.BOM_UTF8) + _line([*self.given, *ANSWER_KEYS])

    def encoded(self, row: Row) -> bytes:
        result = row["result"] or ""
        # In brackets, -x is no formula and 1/3 no date, and SymPy still reads them.
        is_misread = re.fullmatch(r"-.*|\d+/\d+", result)
        shown = {
            **row,
            "solved": str(row["solved"]).lower(),
            "result": f"({result})" if is_misread else result,
            "provisos": "; ".join(row["provisos"]),
        }
        return _line([shown[key] for key in (*self.given, *ANSWER_KEYS)])

    def outcome(self, line: bytes, task: Row) -> bool | None:
        given = _line([task[key] for key in self.given[1:]]).rstrip() + b","
        rest = line.partition(b",")[2]
        return rest[len(given) :].startswith(b"true") if rest.startswith(given) else None


def _line(values: Sequence[object]) -> bytes:
    cells = [" ".join(str(value).split()) for value in values]
    text = io.StringIO()
    # Where the list separator is a semicolon, a spreadsheet starts a cell after each one.
    cells = [";".join(map(_as_text, cell.split(";"))) for cell in cells]
    csv.writer(text).writerow(cells)
    return text.getvalue().encode()


def _as_text(cell: str) -> str:
    return "'" + cell if cell.lstrip(' "').startswith(_FORMULA_STARTS) else cell


class LineOutput:
    """A file of lines, or without a path the standard output."""

    def __init__(self, path: Path | None, layout: JsonLines | Csv, tasks: Sequence[Row]) -> None:
        self.path, self.layout, self.tasks = path, layout, tasks
        self._goes_on = False

    def resume(self) -> list[bool]:
        """Whether each task that the file answers was solved. A torn last line is cut off."""
        path, layout, tasks = self.path, self.layout, self.tasks
        if not (path and path.is_file() and (content := path.read_bytes())):
            return []
        *lines, torn = content.removeprefix(layout.header).split(b"\n")
        outcomes = [layout.outcome(line, task) for line, task in zip(lines, tasks, strict=False)]
        is_ours = content.startswith(layout.header or b'{"line": '[: len(content)])
        if not is_ours or None in outcomes or len(lines) > len(tasks):
            raise not_ours(path)
        with path.open("r+b") as file:
            file.truncate(len(content) - len(torn))
        self._goes_on = bool(outcomes)
        return [bool(outcome) for outcome in outcomes]

    @contextmanager
    def writing(self) -> Iterator[Callable[[Row], None]]:
        mode = "ab" if self._goes_on else "wb"
        with self.path.open(mode) if self.path else nullcontext(sys.stdout.buffer) as stream:

            def write(row: Row) -> None:
                stream.write(self.layout.encoded(row))
                stream.flush()

            stream.write(b"" if self._goes_on else self.layout.header)
            yield write
