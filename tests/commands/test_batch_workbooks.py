import json
from datetime import datetime
from zipfile import ZipFile

import openpyxl
import pytest

from helpers import cli
from integrule_tools.batch.task import unanswered
from integrule_tools.batch.workbook import WorkbookOutput, sheets_in


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def values(path):
    return [list(row) for row in openpyxl.load_workbook(path).active.values]


def answers(*arguments):
    outcome = cli("batch", *arguments, "--jobs", 1)
    return [json.loads(line) for line in outcome.stdout.splitlines()], outcome.stderr


def test_a_sheet_is_read_as_people_lay_it_out(tmp_path):
    table = [
        [None, "Homework 3"],
        [],
        [None, "Integrand", "Variable", "From", "To"],
        [None, "x²", "x", 0, 3.0, "a note (unheaded"],
        [None, " 2*t\n", None, 0.5, 1],
        [None, 7],
        [None, "x", "x", 0, datetime(2026, 1, 2)],
        [None, "=-x^2"],
        [None, "#N/A"],
    ]
    rows, errors = answers(workbook(tmp_path / "in.xlsx", notes=[["read me"]], week=table))
    assert [(row["line"], row["result"]) for row in rows] == [
        (4, "9"), (5, "0.75"), (6, "7*x"), (7, None), (8, None), (9, None),
    ]  # fmt: skip
    assert "reading the sheet `week`" in errors
    assert "in.xlsx:7: to: `2026-01-02 00:00:00` is a date" in errors
    assert "in.xlsx:8: integrand: `=-x^2` is a spreadsheet's formula" in errors


def test_a_named_sheet_without_a_header(tmp_path):
    path = workbook(tmp_path / "in.xlsx", one=[["x"]], two=[["a*t", "t"], ["a*t", "a"]])
    assert [row["result"] for row in answers(path, "--sheet", "Two")[0]] == ["a*t**2/2", "t*a**2/2"]
    assert "has no sheet `three`" in answers(path, "--sheet", "three")[1]


def test_a_damaged_workbook_is_refused(tmp_path):
    path = workbook(tmp_path / "in.xlsx", one=[["x"]])
    path.write_bytes(path.read_bytes()[:900])
    outcome = cli("batch", path)
    assert outcome.exit_code == 2
    assert "not an .xlsx workbook" in outcome.stderr


def test_no_written_cell_is_a_formula(tmp_path):
    output = tmp_path / "out.xlsx"
    given = "id,integrand\n=1+1,-2*x\n007,=cmd|calc\na\x01_x0041_,#REF!\n"
    assert cli("batch", "-", "-o", output, "--jobs", 1, input=given).exit_code == 1
    assert values(output)[1] == [2, "=1+1", "-2*x", True, "solved", "-x**2", None, "solved"]
    [rows] = sheets_in(output.read_bytes(), "").values()
    assert [row[1:3] for row in rows[2:]] == [["007", "=cmd|calc"], ["a\x01_x0041_", "#REF!"]]
    with ZipFile(output) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml")
    assert b"<f" not in sheet
    assert b't="e"' not in sheet
    assert "keeping 3 rows" in cli("batch", "-", "-o", output, input=given).stderr


def test_an_interrupted_workbook_is_taken_up_again(tmp_path):
    output = tmp_path / "out.xlsx"
    tasks = [{"line": 1, "integrand": "f(x)"}, {"line": 2, "integrand": "2*x"}]
    with pytest.raises(KeyboardInterrupt), WorkbookOutput(output, tasks).writing() as write:
        write(unanswered(tasks[0], "no-rule", "kept"))
        raise KeyboardInterrupt
    outcome = cli("batch", "-", "-o", output, "--jobs", 1, input="f(x)\n2*x")
    assert "solved 1 of 2" in outcome.stderr
    assert [row[4:] for row in values(output)[1:]] == [
        [None, None, "kept"],
        ["x**2", None, "solved"],
    ]


def test_another_workbook_is_left_alone(tmp_path):
    output = workbook(tmp_path / "out.xlsx", budget=[["rent", 1]])
    before = output.read_bytes()
    assert cli("batch", "-", "-o", output, input="x").exit_code == 2
    assert output.read_bytes() == before


def test_a_long_answer_is_not_cut_short(tmp_path):
    task, result = {"line": 1, "integrand": "x"}, " + ".join(f"x**{k}" for k in range(8000))
    with WorkbookOutput(tmp_path / "out.xlsx", [task]).writing() as write:
        write({**unanswered(task, "solved", ""), "result": result})
    row = values(tmp_path / "out.xlsx")[1]
    assert "too long" in row[4]
    assert (row[7], "".join(row[8:])) == ("result:", result)
    assert WorkbookOutput(tmp_path / "out.xlsx", [task]).resume() == [False]
