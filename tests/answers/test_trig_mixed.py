"""Trigonometric and hyperbolic functions with powers of x, exponentials and logarithms."""

import pytest

import integrule
from helpers import checked_answer
from integrule.text.reading import read


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("x*sin(x)", "sin(x) - x*cos(x)"),
        ("sinh(x)/x", "Shi(x)"),
        ("cos(pi*x^2/2)", "fresnelc(x)"),
        ("x*sec(x)^2", "x*tan(x) + log(cos(x))"),
        ("x^3*sin(a + b*x^2)", "sin(a + b*x^2)/(2*b^2) - x^2*cos(a + b*x^2)/(2*b)"),
        ("(x*cos(x) - sin(x))/x^2", "sin(x)/x"),
        ("exp(x)*sec(x)*(1 + tan(x))", "exp(x)*sec(x)"),
    ],
)
def test_exact_answers(integrand, expected):
    assert read(checked_answer(integrand)) is read(expected)


@pytest.mark.parametrize(
    "integrand",
    [
        "cos(a + b*x)^3/(c + d*x)^(3/2)",
        "x*sinh(c + d*x)/(a + b*x^3)",
        "(e + f*x)*cos(a + b/(c + d*x)^(1/3))",
        "(e*x)^m*sinh(c + d*x^n)^2",
        "x^2*cot(c + d*x)/(a + b*sin(c + d*x))",
        "x*sech(x)^2/(a + b*tanh(x))^2",
        "x/(a + I*a*sinh(c + d*x))^(3/2)",
        "x*exp(a*x)*sin(b*x)",
        "F^(a + b*x)*sec(c + d*x)^3",
        "x^m*sin(a + b*log(c*x^n))^2",
        "x/sin(x)^(3/2) + x*sqrt(sin(x))",
        "x^2/(x*cos(x) - sin(x))^2",
    ],
)
def test_families(integrand):
    checked_answer(integrand)


def test_a_quadratic_angle_beside_an_exponential_gives_error_functions():
    assert "erf" in checked_answer("exp(x)*sin(x^2 + x)*cos(x)")


def test_a_rate_that_vanishes_for_one_sign_of_a_parameter_is_no_divisor():
    checked_answer("sin(a + sqrt(-1/n^2)*log(c*x^n))")


def test_a_power_of_cosh_minus_sinh_is_no_sum_of_waves():
    checked_answer("F^(a + b*x)*(cosh(c + d*x) - sinh(c + d*x))^n")


def test_a_high_degree_takes_one_step():
    derivation = integrule.derive("x^500*sin(x)", "x", timeout=60)
    assert [s.rule.id for s in derivation.steps] == ["sine-times-polynomial.repeated-parts"]


@pytest.mark.parametrize(
    "integrand", ["tan(x)/x", "1/sin(x^2)", "x*sqrt(cos(x))", "sin((x + 1)^3)/x"]
)
def test_hopeless_integrals_are_given_up(integrand):
    assert integrule.derive(integrand, "x").stopped == "no-closed-form"


@pytest.mark.parametrize("integrand", ["x*cos(x)*cosh(x)", "x/(sin(x) + cos(x))^2"])
def test_no_needless_imaginary_unit(integrand):
    assert "I" not in checked_answer(integrand)
