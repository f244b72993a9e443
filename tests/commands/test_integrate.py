import json
import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
import sympy
from click.testing import CliRunner

from helpers import cli
from integrule_tools.cli import main


def integrate(*args):
    return CliRunner().invoke(main, ["integrate", *args])


@pytest.mark.parametrize(
    ("style", "printed"),
    [("text", "atan(x/2)/2"), ("mathematica", "ArcTan[x/2]/2"), ("latex", r"\frac{x}{2}")],
)
def test_formats(style, printed):
    outcome = integrate("1/(4 + x^2)", "--format", style)
    assert outcome.exit_code == 0
    assert printed in outcome.stdout


def test_json_holds_the_steps_and_provisos():
    data = json.loads(integrate("x^n", "--format", "json", "--steps").stdout)
    assert (data["result"], data["provisos"]) == ("x**(n + 1)/(n + 1)", ["n != -1"])
    assert [step["rule"] for step in data["steps"]] == ["linear.power"]


def test_steps_show_rule_method_and_reference():
    printed = integrate("x^3*Sin[a + b*x^2]", "--steps").stdout
    for part in ("sine-of-power.lower-by-parts", "integration by parts", "CRC 392"):
        assert part in printed


def test_text_is_read_back_by_sympy():
    t, gamma = sympy.symbols("t gamma")
    answer = sympy.sympify(integrate("-t*exp(gamma*t)", "-x", "t").stdout)
    assert sympy.expand(answer.diff(t)) == -t * sympy.exp(gamma * t)


def test_an_unsolved_integral_exits_with_1():
    outcome = integrate("x + x^x")
    assert outcome.exit_code == 1
    assert "Integral(x**x, x)" in outcome.stdout


def test_a_malformed_expression_is_pointed_at():
    outcome = integrate("sin(x))+1")
    assert outcome.exit_code == 2
    assert outcome.stderr.splitlines()[1:] == ["  sin(x))+1", "        ^"]


def test_a_malformed_rule_file_is_pointed_at(tmp_path):
    path = tmp_path / "broken.yaml"
    path.write_text("format: 1\nrules:\n  - id: a\n   pattern: x\n")
    outcome = integrate("x", "--rules", str(path))
    assert outcome.exit_code == 2
    assert f"{path}:4:" in outcome.stderr


def test_printing_text_needs_none_of_the_slow_libraries():
    integrate("x")  # so that the cache is built
    command = [sys.executable, "-X", "importtime", "-m", "integrule_tools", "integrate", "tan(x)^3"]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in report.splitlines()}
    assert "flint" in imported
    assert not imported & {"sympy", "mpmath", "yaml", "jsonschema", "sqlite_utils", "rich"}


def test_a_request_for_help_is_no_integrand():
    assert cli("integrate", "-h").stdout.startswith("Usage:")
    assert "did you mean --help?" in cli("integrate", "-help").stderr
    assert cli("integrate", "--", "-h").stdout == "-h**2/2\n"
    assert cli("integrate", "1", "--from", "-h", "--to", "h").stdout == "2*h\n"


def test_windows_takes_no_expression_for_a_pattern_of_files(tmp_path, monkeypatch, capsys):
    (tmp_path / "2020.xlsx").touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("click.core.os", SimpleNamespace(**{**vars(os), "name": "nt"}))
    monkeypatch.setattr("sys.argv", ["integrule", "integrate", "2*x"])
    with pytest.raises(SystemExit):
        main()
    assert capsys.readouterr().out == "x**2\n"
