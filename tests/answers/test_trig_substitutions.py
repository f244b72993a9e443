"""Integrands in which x occurs only inside trigonometric functions of linear arguments."""

from itertools import pairwise

import pytest

import integrule
from helpers import checked_answer
from integrule.terms.term import X
from integrule.text.reading import read
from integrule_tools.verification import value_at


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("tan(x)", "-log(cos(x))"),
        ("1/cos(x)", "atanh(sin(x))"),
        ("tan(x)^3", "tan(x)^2/2 + log(cos(x))"),
        ("sin(x)^3*cos(x)^9", "cos(x)^12/12 - cos(x)^10/10"),
        ("sec(x)^4", "tan(x)^3/3 + tan(x)"),
        ("1/(1 + tan(x))", "x/2 + log(cos(x) + sin(x))/2"),
        ("1/(1 + sin(x) + cos(x))", "log(1 + tan(x/2))"),
        ("1/(a^2*cos(x)^2 + b^2*sin(x)^2)", "atan(b*tan(x)/a)/(a*b)"),
        ("sin(2*x)/(1 + cos(x)^2)", "-log(1 + cos(x)^2)"),
        ("sqrt(1 + tan(x)^2)", "asinh(tan(x))"),
        ("sqrt(1 - m*sin(x)^2)", "elliptic_e(x, m)"),
    ],
)
def test_the_answer_is_the_usual_one(integrand, expected):
    assert read(checked_answer(integrand)) is read(expected)


@pytest.mark.parametrize(
    "integrand",
    [
        "sqrt(tan(x))",
        "sqrt(1 + tan(x))",
        "cot(x)^2/sqrt(2 - 3*cot(x))",
        "sqrt(a + b*sinh(x)^2)",
        "sqrt(1 - sinh(x)^2)",
        "sec(x)*sqrt(a + b*sec(x)^2)",
        "sin(x)/sqrt(sin(2*x))",
        "1/(1 + sin(x) + sin(x)^2)",
        "sqrt(sec(x))/(a + b*tan(x))",
        "(A + B*cosh(x))/(a + b*cosh(x) + c*sinh(x))^2",
        "sqrt(2*sin(x) - 3*cos(x))",
        "sinh(a + x)*sech(b + x)^2",
        "sqrt(tan(x)*tan(2*x))",
        "tan(x)*sqrt(2 + sin(2*x))",
    ],
)
def test_a_real_integrand_has_an_answer_without_i(integrand):
    assert "I" not in checked_answer(integrand)


@pytest.mark.parametrize(
    "integrand",
    [
        "cos(x)^2/(a + I*a*tan(x))^(5/2)",
        "sqrt(a + I*a*tan(x))/sqrt(c + d*tan(x))",
        "sqrt(cot(x))*(a + b*tan(x))^(3/2)",
        "(e*sec(x))^m*(a + I*a*tan(x))^n",
        "1/(a + b*cos(x)^5)",
        "sin(x)*tan(n*x)",
        "(a + b*sin(x)^2)^p",
    ],
)
def test_it_differentiates_back(integrand):
    checked_answer(integrand)


@pytest.mark.parametrize(
    "integrand",
    [
        "1/(1 + sin(x)^2)",
        "1/(4*cos(x)^2 + sin(x)^2)",
        "1/(sin(x)^4 + cos(x)^4)",
        "1/(3 + sin(x) + cos(x))",
        "1/(5 - 4*sin(x)*cos(x) + 3*cos(x)^2)",
        "1/(2 + cot(x) + cot(x)^2)",
        "1/(1 + sin(x) + sin(x)^2)",
        "1/(sin(1 - 3*x) - 2*cos(1 - 3*x) - 3)",
    ],
)
def test_the_answer_is_real_and_does_not_jump(integrand):
    answer, step = read(checked_answer(integrand)), 0.05
    values = [value_at(answer, {X: 0.013 + k * step}, {}) for k in range(-70, 70)]
    assert all(abs(value.imag) < 1e-9 for value in values)
    # Each integrand stays below 2.5 in size.
    assert max(abs(right - left) for left, right in pairwise(values)) < 2.5 * step


def test_an_integral_without_a_closed_form_stays():
    assert not integrule.derive("sin(sin(x))", "x").solved
