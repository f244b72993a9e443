"""Assumptions, standard input, drawn answers, suggestions and completion."""

import json

import pytest
import sympy
from click.shell_completion import ShellComplete

from helpers import cli, rule_file
from integrule_tools.cli import main


def assuming(expression, *assumptions):
    options = [part for each in assumptions for part in ("--assume", each)]
    return cli("integrate", expression, "--timeout", 60, *options)


@pytest.mark.parametrize(
    ("expression", "assumptions", "answer"),
    [
        (r"\int_0^\infty e^{-ax}dx", ["a > 0"], "1/a"),
        (r"\int_0^\infty e^{-\alpha x}dx", [r"\alpha \geq 1"], "1/alpha"),
        (r"\int_0^\infty e^{(b-a)x}dx", ["a > b"], "1/(a - b)"),
        (r"\int_1^\infty x^{-p}dx", ["p > 1", "x > 0"], "1/(p - 1)"),
        (r"\int_1^\infty x^{-p}dx", ["p < 1"], "oo"),
        (r"\int_0^1 |x - a|dx", ["a >= 1"], "a - 1/2"),
        (r"\int_0^1 |x - a|dx", ["0 < a < 1"], "a**2 - a + 1/2"),
        (r"\int_0^\pi \cos nx\,dx", ["n is a positive integer"], "0"),
        (r"\int_0^\pi \sin nx\,dx", ["n odd"], "2/n"),
        ("x^n", ["n > -1"], "x**(n + 1)/(n + 1)"),
        ("x^n", ["n != -1"], "x**(n + 1)/(n + 1)"),
        ("x^n", [r"n \in \mathbb{Z}", "n >= 0"], "x**(n + 1)/(n + 1)"),
        ("1/(a + b*x^2)", ["a, b > 0"], "atan(sqrt(b)*x/sqrt(a))/(sqrt(a)*sqrt(b))"),
        ("1/(x^2 + a)", ["a < 0"], "-atanh(x/sqrt(-a))/sqrt(-a)"),
        ("1/(x^2 + a - b)", ["a < b"], "-atanh(x/sqrt(b - a))/sqrt(b - a)"),
        ("abs(x - 1)", ["x > 1"], "x**2/2 - x"),
        ("1/x", ["x < 0"], "log(-x)"),
        ("1/(1 - x^2)", ["x > 1"], "acoth(x)"),
        ("re(x)", ["x real"], "x**2/2"),
    ],
)
def test_an_assumption_settles_the_answer(expression, assumptions, answer):
    outcome = assuming(expression, *assumptions)
    found, wanted = sympy.sympify(outcome.stdout), sympy.sympify(answer)
    assert found == wanted or sympy.expand(sympy.together(found - wanted)) == 0
    assert "provided" not in outcome.stderr


def test_a_proviso_that_is_not_implied_stays():
    assert "n != -1" in assuming("x^n", "n >= -1").stderr
    assert "p > 1" in assuming(r"\int_1^\infty x^{-p}dx", "p > 0").stderr


@pytest.mark.parametrize(
    ("assumptions", "cause"),
    [
        (["b > 0"], "has no b, only a, x"),
        (["a > 1", "a < 0"], "contradict"),
        (["a even", "a odd"], "contradict"),
        (["a prime"], "`prime` is none of"),
        (["a > 0 or a < -1"], "`or`"),
        (["a = 2"], "put the value"),
        (["a"], "for example"),
        (["a >"], "empty"),
        (["x > 1/2"], "the limits say"),
        (["x integer"], "real interval"),
    ],
)
def test_an_assumption_that_cannot_be_used_is_refused(assumptions, cause):
    outcome = assuming(r"\int_0^1 x^a dx", *assumptions)
    assert outcome.exit_code == 2
    assert cause in outcome.stderr


def test_the_answer_and_the_steps_are_drawn():
    lines = cli("integrate", "x^2", "--format", "pretty").stdout.splitlines()
    assert [line.strip() for line in lines] == ["3", "x", "──", "3"]
    assert "⌠" in cli("integrate", "x^2", "--format", "pretty", "--steps").stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_standard_input(encoding):
    text = "\\[\r\n  \\int_0^1\r\n  x \\, dx\r\n\\]\r\n".encode(encoding)
    assert cli("integrate", "-", input=text).stdout == "1/2\n"


def test_standard_input_holds_one_expression():
    assert "batch" in cli("integrate", "-", input="x^2\nsin(x)\n").stderr
    assert "no expression" in cli("integrate", "-", input="\n").stderr
    assert "linear.power" in cli("covers", "-", input=r"\int \sqrt{t}\,dt").stdout


@pytest.mark.parametrize("name", ["in.txt", "in.csv"])
def test_a_batch_of_latex(tmp_path, name):
    (tmp_path / name).write_text("\\int_0^2 x\\,dx\n\\int \\frac{dt}{t}\n")
    assert cli("batch", tmp_path / name, "--jobs", 1, "-o", tmp_path / "out.dat").exit_code == 0
    rows = map(json.loads, (tmp_path / "out.dat").read_text().splitlines())
    assert [row["result"] for row in rows] == ["2", "log(t)"]


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["intergrate", "x"], "Did you mean 'integrate'?"),
        (["cov"], "Did you mean 'covers'?"),
        (["help"], "Did you mean '--help'?"),
        (["x^2"], "integrule integrate 'x^2'"),
        (["show", "linear.powr"], "did you mean linear.power"),
        (["check", "--only", "linear.powr"], "did you mean linear.power"),
    ],
)
def test_a_slip_gets_a_suggestion(arguments, advice):
    assert advice in cli(*arguments).stderr


def completions(*words):
    completer = ShellComplete(main, {}, "integrule", "_INTEGRULE_COMPLETE")
    return [item.value for item in completer.get_completions(list(words[:-1]), words[-1])]


def test_the_shell_completes(tmp_path):
    mine = rule_file(tmp_path, [{"pattern": "Int(f(x), x)", "result": "g(x)"}])
    assert completions("int") == ["integrate"]
    assert completions("integrate", "-", "--book", "c") == ["classroom"]
    assert completions("integrate", "x", "--format", "p") == ["pretty"]
    assert "linear.power" in completions("show", "linear.p")
    assert "linear.power" in completions("check", "--only", "linear.")
    assert completions("show", "--book", "classroom", "classroom.")
    assert completions("show", "--rules", str(mine), "mine") == ["mine.rule-0"]
    assert not completions("show", "--rules", "missing.yaml", "mine")
    script = cli(env={"_INTEGRULE_COMPLETE": "zsh_source"}, prog_name="integrule").stdout
    assert "compdef" in script
