"""The table of trigonometric integrals, and the formulas for a + b*sin(z) with a^2 = b^2."""

from itertools import product

import pytest
import sympy

import integrule
from helpers import checked_answer, rule_file

HALVES = [f"({count}/2)" for count in range(-5, 6)]


def methods_used(integrand):
    """Those of its derivation, apart from linearity, expansion and partial fractions."""
    derivation = integrule.derive(integrand, "x", timeout=60)
    assert derivation.solved, integrand
    ids = {step.rule.id for step in derivation.steps if step.rule.kind == "method"}
    algebra = ("linearity", "expan", "partial-fractions")
    return {name for name in ids if not any(word in name for word in algebra)}


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("cos(x)^2", "x/2 + sin(x)*cos(x)/2"),
        ("cos(x)^3", "sin(x) - sin(x)^3/3"),
        ("tan(x)^4", "tan(x)^3/3 - tan(x) + x"),
        ("1/cos(x)^3", "sec(x)*tan(x)/2 + atanh(sin(x))/2"),
        ("sech(x)^4", "tanh(x) - tanh(x)^3/3"),
        ("sin(x)^3*cos(x)^4", "cos(x)^7/7 - cos(x)^5/5"),
        ("sin(x)^5/cos(x)^9", "tan(x)^6/6 + tan(x)^8/8"),
        ("tan(x)^3*sec(x)^3", "sec(x)^5/5 - sec(x)^3/3"),
        ("x*sec(x)^2", "x*tan(x) + log(cos(x))"),
        ("x*sin(x)^2", "x^2/4 - x*sin(2*x)/4 - cos(2*x)/8"),
        ("(1 + sin(x))^2", "3*x/2 - 2*cos(x) - sin(x)*cos(x)/2"),
        ("sqrt(1 + cosh(x))", "2*sinh(x)/sqrt(1 + cosh(x))"),
        ("1/(sqrt(cos(x))*sqrt(1 + cos(x)))", "sqrt(2)*asin(sin(x)/(1 + cos(x)))"),
    ],
)
def test_answer_is_the_textbook_one(integrand, answer):
    assert sympy.sympify(checked_answer(integrand)) == sympy.sympify(answer)


@pytest.mark.parametrize("pair", ["sin cos", "tan sec", "cot sec", "sinh cosh", "coth csch"])
def test_whole_powers_of_two_functions_need_no_method(pair):
    first, second = pair.split()
    for m, n in product(range(-4, 5), repeat=2):
        assert not methods_used(f"{first}(x)^({m})*{second}(x)^({n})"), (m, n)


@pytest.mark.parametrize(
    ("first", "second"), [("sin", "sin"), ("sec", "sec"), ("cos", "sec"), ("sech", "cosh")]
)
def test_half_integer_powers_of_a_degenerate_sum_need_no_method(first, second):
    for m, n in product(HALVES, repeat=2):
        assert not methods_used(f"{first}(x)^{m}*(a + a*{second}(x))^{n}"), (m, n)


@pytest.mark.parametrize(
    "integrand",
    [
        "(e*sin(x))^(5/2)/(a - a*sin(x))^(3/2)",
        "(A + B*sech(x))/(1 - sech(x))^(5/2)",
        "sin(x)^(5/2)*(2 - 2*csc(x))^(3/2)",
        "cos(x)^m/(1 + cos(x))^2",
        "(1 + sin(x))^(1/3)/sin(x)^(10/3)",
    ],
)
def test_chain_of_recurrences_is_right(integrand):
    checked_answer(integrand)


def test_editing_the_secant_changes_its_other_spelling_and_its_powers(tmp_path):
    rule = {
        "id": "trig-table.secant",
        "pattern": "Int(sec(x), x)",
        "result": "log(sec(x) + tan(x))",
    }
    book = integrule.RuleBook.load(rule_file(tmp_path, [rule]))
    for integrand in ("1/cos(x)", "1/cos(x)^3", "sin(x)^2/cos(x)", "sec(x)/(1 + cos(x))"):
        answer = checked_answer(integrand, book)
        assert "log" in answer
        assert "atanh" not in answer
