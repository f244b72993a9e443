import json

import pytest
from click.testing import CliRunner

from helpers import checked_answer, cli, rule_file
from integrule.text.reading import read
from integrule_tools.bench.grading import quality
from integrule_tools.bench.peers import Peer, is_installed
from integrule_tools.cli import main

PROBLEMS = """(* a comment
{1, x, 1, x} *)
{t^2, t, 1, t^3/3}
{1/x, x, 1, If[$VersionNumber>=8, Log[x], Log[2*x]]}
{f[x], x, 0, Unintegrable[f[x], x]}
{g[x], x, 1, Sin[x]}
{1 +, x, 1, x}
"""


@pytest.fixture
def problems(tmp_path):
    path = tmp_path / "some.m"
    path.write_text(PROBLEMS)
    return str(path)


def grades(problems, out, *options):
    outcome = CliRunner().invoke(main, ["bench", problems, "--jobs", "1", "--out", out, *options])
    with open(out) as rows:
        return outcome, {row["name"]: row["grade"] for row in map(json.loads, rows)}


def test_problems_are_graded(problems, tmp_path):
    outcome, found = grades(problems, str(tmp_path / "rows"))
    assert found == {"some:3": "A", "some:4": "A", "some:5": "F", "some:6": "F", "some:7": "U"}
    assert "n=3 solved%=66.7" in outcome.output
    assert outcome.exit_code == 0


def test_a_wrong_answer_is_caught(problems, tmp_path):
    wrong = rule_file(tmp_path, [{"pattern": "Int(x^2, x)", "result": "sqrt(x^6)/3"}])
    outcome, found = grades(problems, str(tmp_path / "rows"), "--rules", str(wrong))
    assert (found["some:3"], outcome.exit_code) == ("W", 1)


@pytest.mark.parametrize(
    ("answer", "grade"),
    [
        ("-acot(x)", "A"),
        ("asin(x/sqrt(1 + x^2))", "B"),
        ("I*atanh(x/I)", "C"),
        ("x*hyp2f1(1, 1/2, 3/2, -x^2)", "C"),
    ],
)
def test_quality(answer, grade):
    assert quality(read(answer), read("atan(x)")) == grade


@pytest.mark.parametrize("name", ["integrule", "sympy", "maxima", "giac", "fricas"])
def test_a_peer_is_told_apart_when_it_fails(name):
    if not is_installed(name):
        pytest.skip(f"{name} is not installed")
    peer = Peer(name, {})
    try:
        assert peer.seconds_to_solve(read("e*x^2 + pi*E"), 60) is not None
        assert peer.seconds_to_solve(read("x^x"), 60) is None
    finally:
        peer.stop()


def test_a_table_of_antiderivatives_is_graded(tmp_path):
    table = tmp_path / "table.tsv"
    table.write_text("integrand\tanswer\nx**2\tx**3/3\nsin(x)/log(x)\t\nf(x)\tx\n")
    assert "n=2 solved%=50.0 A%=50.0 wrong=0" in cli("bench", table, "--jobs", 1).output


def test_a_series_beside_its_own_integral_raises_no_false_alarm():
    assert "hyper" in checked_answer("x*exp(f*x)/(a + b*c^(d*x))")
