"""The classroom book: its answers, its words, and what it leaves to the default book."""

import json
import sqlite3
from contextlib import closing

import pytest
import sympy
from click.testing import CliRunner

from helpers import cli, rule_file
from identities import identity_holds
from integrule import RuleBook, RuleError
from integrule.book.library import Library
from integrule_tools.batch import integrate_all
from integrule_tools.cli import main

x, a = sympy.symbols("x a")


@pytest.fixture(scope="module")
def book():
    return RuleBook.load(book="classroom")


def ids(derivation):
    return [step.rule.id for step in derivation.steps]


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("sin(x)^2", "x/2 - sin(2*x)/4"),
        ("1/(x^2 - 1)", "ln|x - 1|/2 - ln|x + 1|/2"),
        ("sec(x)^3", "ln|sec(x) + tan(x)|/2 + tan(x)*sec(x)/2"),
        ("tan(x)", "-ln|cos(x)|"),
        ("x/(x^2 + 1)", "ln(x^2 + 1)/2"),
        ("1/(1 + exp(x))", "x - ln(e^x + 1)"),
        ("1/(x^2 + x + 1)", "2*sqrt(3)*arctan(sqrt(3)*(2*x + 1)/3)/3"),
        ("sqrt(4 - x^2)", "x*sqrt(4 - x^2)/2 + 2*arcsin(x/2)"),
        ("1/sqrt(x^2 + 3)", "ln|x + sqrt(x^2 + 3)|"),
        ("1/sqrt(a^2 - x^2)", "arcsin(x/|a|)"),
        ("sin(3*x)*cos(5*x)", "cos(2*x)/4 - cos(8*x)/16"),
    ],
)
def test_answers_are_a_textbooks(book, integrand, answer):
    derivation = book.derive(integrand, "x")
    assert derivation.format("textbook") == f"{answer} + C"
    assert all(rule.startswith("classroom.") for rule in ids(derivation))
    assert sympy.sympify(derivation.format()).equals(derivation.result)


@pytest.mark.parametrize(
    "integrand",
    ["sqrt(x^2 - a^2)/x", "x^2*sqrt(a^2 - x^2)", "sqrt(x^2 + a^2)", "1/(x^2 - a)", "asec(x)"],
)
def test_answers_hold_for_both_signs(book, integrand):
    derivation, f = book.derive(integrand, "x"), sympy.sympify(integrand)
    assert not derivation.handed_over
    step = sympy.Rational(1, 10**15)
    points = [{x: s * size, a: t * 2} for s in (1, -1) for t in (1, -1) for size in (1.5, 3)]
    real = [point for point in points if f.subs(point).is_real]
    assert len(real) >= 4
    for point in real:
        answer, at = derivation.result.subs(a, point[a]), sympy.Rational(point[x])
        slope = (answer.subs(x, at + step) - answer.subs(x, at - step)) / (2 * step)
        assert abs(slope.n(40) - f.subs(point).n()) < 1e-9


@pytest.mark.parametrize(
    ("integrand", "sentence"),
    [
        ("x*cos(x^2)", "Substitute u = x^2, so that du = 2*x dx"),
        ("exp(sqrt(x))", "Substitute t = sqrt(x), so that x = t^2 and dx = 2*t dt"),
        ("log(x)", "with u = ln(x) and dv = dx, so that du = 1/x dx and v = x"),
        ("u*exp(u)", "with U = u and dv = e^u du, so that dU = du and v = e^u"),
        ("sqrt(1 - x)", "with u = 1 - x and du = -dx"),
        ("sqrt(1 - x^2)", "Substitute x = sin(θ), so that dx = cos(θ) dθ"),
    ],
)
def test_a_step_names_its_parts(book, integrand, sentence):
    assert sentence in book.derive(integrand).steps[0].sentence


def test_every_rule_shows_its_own_sentence_and_every_identity_holds(book):
    for rule in book:
        assert rule.id.startswith("classroom.")
        [step, *_] = [s for s in book.derive(rule.examples[0], "x").steps if s.rule.id == rule.id]
        assert step.sentence.startswith(rule.step.split("{")[0].split(" dx")[0])
        assert rule.kind == "formula" or identity_holds(rule), rule.id


def test_the_constant_is_for_readers_of_an_indefinite_integral(book):
    assert book.derive("1/x", "x").format("latex") == r"\ln\left|{x}\right| + C"
    assert book.derive("1/x", "x").to_dict()["result"] == "log(Abs(x))"
    assert book.derive("C", "x").format("textbook") == "C*x + K"
    assert book.derive("1/x", ("x", -2, -1)).format("textbook") == "-ln(2)"


def test_a_definite_integral_allows_for_a_jump(book):
    derivation = book.derive("1/(2 + cos(x))", ("x", 0, "2*pi"))
    assert derivation.format() == "2*sqrt(3)*pi/3"
    assert ids(derivation)[0] == "classroom.half-angle-substitution"


def test_only_the_hard_term_goes_to_the_default_book(book):
    derivation = book.derive("1/x + exp(x^2)", "x")
    assert derivation.handed_over == ["Integral(exp(x**2), x)"]
    assert derivation.result.has(sympy.Abs, sympy.erfi) and "classroom.standard" in ids(derivation)
    assert "default book" in derivation.explanation
    assert "handed-over" in [remark["kind"] for remark in derivation.to_dict()["remarks"]]


@pytest.mark.parametrize("integrand", ["1/(x + I)", 1 / (x + sympy.Symbol("z", imaginary=True))])
def test_complex_values_go_to_the_default_book(book, integrand):
    derivation = book.derive(integrand, x)
    assert derivation.handed_over and not derivation.result.has(sympy.Abs)


def test_the_default_books_complex_logarithms_get_no_bars(book):
    hard = "(x*(1 - x^2))^(1/3)"
    together = book.derive(f"{hard} + cos(x)", "x")
    assert together.handed_over and not together.result.has(sympy.Abs)


def test_what_no_book_can_do_stays_unsolved(book):
    derivation = book.derive("x^x + x", "x")
    assert not derivation.solved and derivation.result.has(sympy.Integral)
    assert ids(derivation) == ["classroom.sum", "classroom.power"]


def test_a_narrow_code_page_gets_the_signs_spelled_out():
    arguments = ["integrate", "sqrt(1 - x^2)", "--book", "classroom", "--steps"]
    assert "Int cos(theta)^2 dtheta" in CliRunner("cp1252").invoke(main, arguments).output


def test_a_drawn_answer_is_for_a_reader():
    output = cli("integrate", "1/x", "--book", "classroom", "--format", "pretty").output
    assert output.replace("│", "|") == "ln(|x|) + C\n"


def test_an_unknown_book_is_refused():
    with pytest.raises(RuleError, match="default and classroom"):
        RuleBook.load(book="school")
    assert cli("integrate", "x", "--book", "school").exit_code == 2


def test_a_shown_rule_can_be_reworded_and_checked(tmp_path):
    text = cli("show", "classroom.substitute-secant", "--book", "classroom").output
    (mine := tmp_path / "mine.yaml").write_text(text.replace("Substitute", "Setze"))
    book = RuleBook.load(mine, book="classroom")
    assert book.derive("sqrt(x^2 - 9)/x").steps[0].sentence.startswith("Setze x = 3*sec(θ)")
    checked = cli("check", mine, "--book", "classroom", "--samples", 4).output
    assert "rules passed: 1, errors: 0, unchecked: 0, warnings: 0" in checked


def test_the_checker_takes_a_file_at_its_word_on_real_x(tmp_path):
    def report(result, header):
        rule = {"pattern": "Int(1/x, x)", "result": result, "examples": ["1/x"]}
        return cli("check", rule_file(tmp_path, [rule], header=header)).output

    assert "only for real x" in report("log(Abs(x))", "")
    assert "errors: 0, unchecked: 0, warnings: 0" in report("log(Abs(x))", "variable: real\n")
    assert "errors: 1" in report("2*log(Abs(x))", "variable: real\n")


def test_a_users_default_rule_stands_in_the_default_book(tmp_path):
    rule = {"id": "linear.power", "pattern": "Int(x^3, x)", "result": "x^4/4"}
    library = Library([rule_file(tmp_path, [rule])], book="classroom")
    assert "linear.power" not in library.places
    assert library.fallback.rule("linear.power").result == "x^4/4"


def test_the_tools_take_the_book(tmp_path):
    [row] = integrate_all(["1/x"], book="classroom")
    assert row["result"] == "log(Abs(x))"
    covered = cli("covers", "sin(x)^2", "--book", "classroom", "--json").output
    assert "classroom.even-power" in json.dumps(json.loads(covered))
    cli("build", built := tmp_path / "book.db", "--book", "classroom")
    with closing(sqlite3.connect(built)) as database:
        assert {rule.split(".")[0] for (rule,) in database.execute("select id from rules")} == {
            "classroom"
        }
    assert RuleBook.load(built, shipped=False).derive("1/x").format() == "log(Abs(x))"
