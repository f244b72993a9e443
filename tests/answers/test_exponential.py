"""Exponentials times powers, Gaussians, polylogarithms, and functions of an exponential."""

import pytest

import integrule
from helpers import checked_answer
from integrule.text.reading import read


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("2^x", "2^x/log(2)"),
        ("exp(x)/x", "Ei(x)"),
        ("exp(-x^2)", "sqrt(pi)*erf(x)/2"),
        ("x*exp(x)/(1 + x)^2", "exp(x)/(1 + x)"),
        ("1/(1 + exp(x))", "x - log(1 + exp(x))"),
        ("1/(exp(x) + exp(-x))", "atan(exp(x))"),
        ("exp(x + exp(x))", "exp(exp(x))"),
        ("x/(exp(x) - 1)", "x*log(1 - exp(-x)) - polylog(2, exp(-x))"),
    ],
)
def test_exact_answers(integrand, expected):
    assert read(checked_answer(integrand)) is read(expected)


@pytest.mark.parametrize(
    "integrand",
    [
        "(c + d*x)^m*F^(a + b*x)",
        "exp(a + b*x)/(x*(c + d*x^2))",
        "x^2*F^(a + b/(c + d*x)^2)",
        "F^((a + b*x)/(c + d*x))/(g + h*x)",
        "x^2/(a + b*(F^(c + d*x))^n)^2",
        "4^x/sqrt(a - b*2^x)",
        "exp(x)*(1 + 3*x + 3*x^2 + x^3)^m",
        "x*F^(a + b*log(c*x^n)^2)",
        "(5*x + (3 + 2*x)*exp(x))/(x + exp(x))^(1/3)",
    ],
)
def test_families(integrand):
    checked_answer(integrand)


@pytest.mark.parametrize(
    "integrand", ["exp(x^2)/(1 + x)", "1/(x*(1 + exp(x)))", "exp(1/(1 + x)^2)/x"]
)
def test_hopeless_integrals_are_given_up(integrand):
    assert integrule.derive(integrand, "x").stopped == "no-closed-form"


def test_a_high_degree_takes_one_step():
    derivation = integrule.derive("x^700*exp(x)", "x", timeout=60)
    assert [step.rule.id for step in derivation.steps] == ["exponential.repeated-parts"]
