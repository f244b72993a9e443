"""A user's rule for real x is used where it is right, and nowhere else."""

import pytest
import sympy

from helpers import checked_answer, cli, rule_file
from integrule import RuleBook

LOGARITHM = {
    "pattern": "Int(1/(a + b*x), x)",
    "optional": ["a", "b"],
    "result": "log(Abs(a + b*x))/b",
    "examples": ["1/(2*x + 1)"],
}
EXPONENTIAL = {
    "pattern": "Int(1/(2 + cos(x) + I*sin(x)), x)",
    "result": "Subst(Int(1/t - 1/(2 + t), t), t, exp(I*x))/(2*I)",
}


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return RuleBook.load(rule_file(tmp_path_factory.mktemp("real"), [LOGARITHM, EXPONENTIAL]))


def test_check_warns(tmp_path):
    outcome = cli("check", rule_file(tmp_path, [LOGARITHM]))
    assert "warning in rule mine.rule-0: the rule is true only for real x" in outcome.stdout
    assert outcome.exit_code == 0


@pytest.mark.parametrize(
    "integrand",
    [
        "1/(x + I)",
        "1/(x + sqrt(-2)) + 1/(x + 1)",
        "1/(2 + cos(x) + I*sin(x))",
        "exp(x)/(I + exp(x))",
    ],
)
def test_it_gives_way_where_values_are_complex(book, integrand):
    assert "Abs" not in checked_answer(integrand, book)


def test_it_gives_way_in_what_cannot_be_evaluated(book):
    assert "log(x + I)" in book.derive("1/(x + I) + f(x)").format()
    assert "Abs" not in book.derive("1/(x + I*g(a))", "x").format()


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("1/(a - 2*x)", "-log(Abs(a - 2*x))/2"),
        ("I/(x + 1)", "I*log(Abs(x + 1))"),
        ("1/(x + g(a))", "log(Abs(x + g(a)))"),
    ],
)
def test_it_is_used_where_they_are_real(book, integrand, answer):
    assert book.integrate(integrand, "x") == book.rewrite(answer)


def test_it_gives_way_to_symbols_declared_complex(book):
    x, z, a = sympy.Symbol("x"), sympy.Symbol("z", complex=True), sympy.Symbol("a", imaginary=True)
    assert book.integrate(1 / (x + a), x) == sympy.log(x + a)
    assert book.integrate(1 / (z + 1), z) == sympy.log(z + 1)


def test_with_no_other_rule_the_integral_stays(tmp_path):
    alone = RuleBook.load(rule_file(tmp_path, [LOGARITHM]), shipped=False)
    assert alone.derive("1/(x + I)").format() == "Integral(1/(x + I), x)"
