import csv
import io
import json
import os
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest
import sympy

from helpers import cli, rule_file
from integrule import IntegruleError, RuleError
from integrule_tools.batch import integrate_all, pool
from integrule_tools.batch.input_file import decoded, tasks_in
from integrule_tools.batch.task import Settings

CLEAN = 'integrand,variable\nx²,x\n"besselj(0, t)",t\n-2·x,x\n'
POWERS = [f"x^{k}" for k in range(1, 9)]
ANSWERS = [f"x**{k}/{k}" for k in range(2, 10)]


def read(content, name="in.csv", **options):
    return tasks_in(decoded(content, name)[0], name, **options)


@pytest.mark.parametrize(
    "content",
    [
        *[
            CLEAN.encode(c)
            for c in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
        ],
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace("\n", "\n\n,\n").encode(),
        CLEAN.replace("\n", ",,\n").encode(),
        CLEAN.replace('"', "").encode(),
        CLEAN.partition("\n")[2].encode(),
        f"Integrals\n\n{CLEAN}".encode(),
        f"Sheet 3, with answers\n# a remark\n{CLEAN}".encode(),
        'sep=;\n Variable ; INTEGRAND ;note\nx;x²;a\nt;besselj(0, t);"b\nc"\nx;\'-2·x;'.encode(),
        "expr\tvar\nx²\tx\nbesselj(0, t)\tt\n-2·x\tx".encode("utf-16"),
        "x²;x\nbesselj(0, t);t\n-2·x;x".encode(),
    ],
)
def test_every_way_to_save_a_table_reads_alike(content):
    found = [(task["integrand"], task["variable"]) for task in read(content)]
    assert found == [("x²", "x"), ("besselj(0, t)", "t"), ("-2·x", "x")]


def test_a_text_file_has_one_integrand_a_line():
    tasks = read(b'# powers\n x^2 \n\nbesselj(0, x)\n"sin(x)"', "in.txt")
    assert [tuple(t.values()) for t in tasks] == [(2, "x^2"), (4, "besselj(0, x)"), (5, "sin(x)")]


def test_a_bad_row_spoils_nothing_else_and_is_not_cut_short():
    tasks = read(b'integrand,variable\n"x,x\nsin(x,x\nx^0,5,x\n"x^2",x\n')
    assert [task["integrand"] for task in tasks] == ["x,x", "sin(x", "x^0,5", "x^2"]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (b"1,x^2\n2,x^3", {}, "in.csv:1: it is unclear which column"),
        (b"a,b\n1,2", {"column": "c"}, "no column headed `c`"),
        (b"\xd0\xcf\x11\xe0", {}, "save the sheet as CSV"),
    ],
)
def test_what_is_ambiguous_is_refused(content, options, message):
    with pytest.raises(IntegruleError, match=message):
        read(content, **options)


def test_a_named_column_and_encoding(tmp_path):
    (tmp_path / "in.csv").write_bytes("№;Задача\n1;ж^2\n".encode("cp1251"))
    outcome = cli("batch", tmp_path / "in.csv", "--column", "задача", "--encoding", "cp1251")
    assert json.loads(outcome.stdout)["result"] == "ж**3/3"
    assert "read as Windows-1252" in cli("batch", tmp_path / "in.csv").stderr


def test_rows_come_in_order_with_the_bad_ones_marked():
    outcome = cli("batch", "-", "--jobs", 2, input="x^n\nsin(\nf(x)\n2*x\n")
    rows = [json.loads(line) for line in outcome.stdout.splitlines()]
    assert [row["stopped"] for row in rows] == ["solved", "bad-input", "no-rule", "solved"]
    assert (rows[0]["provisos"], rows[3]["result"]) == (["n != -1"], "x**2")
    assert "-:2: column 4" in outcome.stderr
    assert outcome.exit_code == 1


MISSING = ["NaN", "nan", "n/a", "N/A", "NA", "#N/A", "NULL", "None", "<NA>", "-", "TBD"]
MANGLED = ["#REF!", "#NAME?", "TRUE", "2-Jan", "Jan-02", "1/2/2026", "2026-01-02 00:00:00"]


def test_a_cell_that_holds_no_expression_is_not_integrated():
    cells = [*MISSING, *MANGLED, "(n/a)"]
    given = "integrand,variable\n" + "".join(f"{cell},x\n" for cell in cells)
    *bad, good = map(json.loads, cli("batch", "-", "--jobs", 1, input=given).stdout.splitlines())
    assert [(row["integrand"], row["stopped"]) for row in bad] == [
        (cell, "bad-input") for cell in cells[:-1]
    ]
    assert good["result"] == "n*x/a"


def test_a_missing_limit_or_variable_is_an_empty_one():
    n, a = sympy.symbols("n a")
    tasks = [
        {"integrand": "2*t", "variable": "NA", "from": float("nan"), "to": "NaN"},
        {"integrand": "1", "from": 0, "to": n / a},
        {"integrand": "1", "from": 0, "to": "n/a"},
        {"integrand": "1", "from": 0, "to": "2-Jan"},
    ]
    assert [row["result"] for row in integrate_all(tasks)] == ["t**2", "n/a", None, None]


def test_an_odd_line_break_parts_two_integrands():
    tasks = read("x^2\u2028x^3\fx^4\nx^5".encode(), "in.txt")
    assert [tuple(t.values()) for t in tasks] == [(1, "x^2"), (1, "x^3"), (1, "x^4"), (2, "x^5")]


def test_two_lines_in_a_cell_are_no_product():
    tasks = read(b'integrand\n"x^2\nx^3"\n"2*x +\n1"')
    assert [row["result"] for row in integrate_all(tasks)] == [None, "x**2 + x"]


def test_an_unknown_extension_needs_a_format(tmp_path):
    command = ("batch", "-", "--jobs", 1, "-o", tmp_path / "out.ods")
    outcome = cli(*command, input="x")
    assert (outcome.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "the format `.ods` is not written" in outcome.stderr
    assert cli(*command, "--format", "csv", input="x").exit_code == 0


def test_no_csv_cell_is_a_formula():
    given = 'id,integrand\n@a,-2*x\n"b;=1",=cmd|calc\n+c,x\n'
    rows = list(csv.reader(io.StringIO(cli("batch", "-", "--format", "csv", input=given).stdout)))
    pieces = [piece.strip() for row in rows for cell in row for piece in cell.split(";")]
    assert not [piece for piece in pieces if piece.startswith(("=", "+", "-", "@"))]
    assert sympy.sympify(rows[1][rows[0].index("result")]) == -(sympy.Symbol("x") ** 2)


@pytest.mark.parametrize("name", ["out.jsonl", "out.csv"])
def test_an_interrupted_file_is_taken_up_again(tmp_path, name):
    source, output = tmp_path / "in.txt", tmp_path / name
    source.write_text("f(x)\n-x\nx²\nx^3\n", "utf-8")
    command = ("batch", source, "-o", output, "--jobs", 1)
    cli(*command)
    whole = output.read_bytes().replace(b"Integral(f", b"Kept(f")
    output.write_bytes(whole[: whole.index(b"x**3/3")])
    outcome = cli(*command)
    assert output.read_bytes() == whole
    assert "keeping 2 rows" in outcome.stderr
    assert "solved 3 of 4" in outcome.stderr

    source.write_text("x^5\n")
    assert cli(*command).exit_code == 2
    assert output.read_bytes() == whole
    assert cli(*command, "--restart").exit_code == 0
    assert b"x**6/6" in output.read_bytes()


def test_other_files_are_not_overwritten(tmp_path):
    (tmp_path / "in.txt").write_text("x\n")
    (tmp_path / "notes").write_text("mine")
    for name in ("in.txt", "notes"):
        assert cli("batch", tmp_path / "in.txt", "-o", tmp_path / name).exit_code == 2
    assert (tmp_path / "notes").read_text() == "mine"


@pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")
def test_ctrl_c_ends_cleanly(tmp_path):
    (tmp_path / "in.txt").write_text("".join(f"x^{k}\n" for k in range(50_000)))
    command = [sys.executable, "-m", "integrule_tools", "batch", tmp_path / "in.txt", "--jobs", "1"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # ignored in a `&` job
    ) as process:
        assert json.loads(process.stdout.readline())["result"] == "x"
        process.send_signal(signal.SIGINT)
        errors = process.communicate(timeout=60)[1]
    assert (process.returncode, errors) == (130, b"interrupted\n")


@pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")
def test_a_dead_or_frozen_worker_costs_one_task_at_most(monkeypatch):
    worker = pool._Worker(Settings("run", (), None, 1.0))
    try:
        assert worker.answer({"integrand": "x"})["solved"]
        worker.kill()
        assert worker.answer({"integrand": "2*x"})["result"] == "x**2"
        with monkeypatch.context() as patch:
            patch.setattr(pool, "GRACE_SECONDS", 0)
            worker.process.send_signal(signal.SIGSTOP)
            assert worker.answer({"integrand": "x"})["stopped"] == "time-limit"
        assert worker.answer({"integrand": "x"})["solved"]
    finally:
        worker.discard()


class Fatal:
    """Ends the process that unpickles it."""

    def __reduce__(self):
        return os._exit, (1,)


def test_a_broken_executor_loses_only_the_task_that_broke_it():
    with ProcessPoolExecutor(1, get_context("spawn")) as executor:
        rows = list(integrate_all([*POWERS[:3], Fatal(), *POWERS[3:]], executor=executor))
    assert rows.pop(3)["stopped"] == "error"
    assert [row["result"] for row in rows] == ANSWERS


def test_any_executor_and_any_kind_of_task(tmp_path):
    rules = [rule_file(tmp_path, [{"pattern": "Int(f(x), x)", "result": "g(x)"}])]
    tasks = ["f(t)", sympy.Symbol("t"), {"integrand": "t*y", "variable": "y", "page": 7}]
    with ThreadPoolExecutor(2) as executor:
        rows = list(integrate_all(tasks, "t", rules=rules, executor=executor))
    assert [row["result"] for row in rows] == ["g(t)", "t**2/2", "t*y**2/2"]
    assert rows[2]["page"] == 7
    with pytest.raises(RuleError):
        integrate_all(["x"], rules=[tmp_path / "missing.yaml"])


def test_dask(monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(pool.Workers, "submit", None)  # the cluster must do all of it
    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with distributed.LocalCluster(n_workers=2, **local) as cluster, cluster.get_client() as client:
        rows = list(integrate_all(POWERS, executor=client.get_executor()))
    assert [row["result"] for row in rows] == ANSWERS


def test_definite_rows():
    given = "integrand;from;to\nx^2;0;1\n1/x^2;-1;1\nx;;\nx;1;\n"
    output = cli("batch", "-", "--format", "csv", "--jobs", 1, "--timeout", 60, input=given).stdout
    rows = [(row["stopped"], row["result"]) for row in csv.DictReader(io.StringIO(output))]
    assert rows == [
        ("solved", "(1/3)"),
        ("divergent", "oo"),
        ("solved", "x**2/2"),
        ("bad-input", ""),
    ]


def test_what_cannot_be_pickled_costs_its_own_row():
    assert [row["stopped"] for row in integrate_all([lambda: 1, "x"])] == ["bad-input", "solved"]
