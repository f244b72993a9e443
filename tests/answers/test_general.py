"""The general methods: substitution, parts and undetermined coefficients."""

import pytest

import integrule
from helpers import checked_answer
from integrule.text.reading import read


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("(1 + cos(x))*sin(x + sin(x))", "-cos(x + sin(x))"),
        ("(1 + log(x))/(1 + x*log(x))", "log(1 + x*log(x))"),
        ("(2 - x^2)*exp(x/(x^2 + 2))/(x^3 + 2*x)", "Ei(x/(x^2 + 2))"),
        ("(1 + x)*exp(x)/(1 + x^2*exp(2*x))", "atan(x*exp(x))"),
        ("x^x*(1 + x + x*log(x))", "x^(x + 1)"),
        ("(log(x) - 1 - x*log(x))*exp(-x)/log(x)^2", "x*exp(-x)/log(x)"),
        ("cos(x)*log(x)", "log(x)*sin(x) - Si(x)"),
    ],
)
def test_last_resorts_give_the_expected_answer(integrand, answer):
    assert read(checked_answer(integrand)) is read(answer)


@pytest.mark.parametrize(
    "integrand",
    [
        "x^2/(x*cos(x) - sin(x))^2",
        "sqrt(x*log(x)^2)",
        "(2*log(x)^2 - log(x) - x^2)/(log(x)^3 - x^2*log(x))",
        "(x - 1)*exp(x)/(x^2 + exp(2*x))",
        "(2^x - 3^x)^n",
        "(1 + x)^(1/3)/((1 + x)^(1/3) + 2*(x - 1)^(1/3))",
        "x*log(1 + sqrt(x + 1))",
        "x^(a - 1)*exp(sin(x))*(a + x*cos(x))",
    ],
)
def test_last_resorts_are_right(integrand):
    checked_answer(integrand)


@pytest.mark.parametrize(
    "integrand",
    ["x*struveh(0, x)", "besselk(0, x)/x", "exp(x)*g(x)", "x^x", "sin(sin(x))", "g(x)*log(x)"],
)
def test_what_has_no_rule_is_left_without_reaching_a_limit(integrand):
    assert integrule.derive(integrand, "x").stopped in ("no-rule", "no-closed-form")
