"""Exponentials times powers, Gaussians, polylogarithms, and functions of an exponential."""

import pytest

import integrule
from helpers import checked_answer
from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials.derivative_series import derivative_series
from integrule.algebra.polynomials.division import degree
from integrule.algebra.polynomials.linear_fractions import linear_fractions
from integrule.algebra.simplification import denominator, simplify
from integrule.algebra.vocabulary import NotApplicable
from integrule.algebra.waves.exponentials import function_of_exponential, growth_rate
from integrule.terms.arithmetic import add, mul, sub, terms_of
from integrule.terms.reading import read
from integrule.terms.term import ONE, ZERO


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


def test_derivative_series_solves_its_equation():
    p, k, h = read("(1 + 2*x)^4 + a*x"), read("k"), read("h")
    q = derivative_series(p, k, h)
    right = add(p, mul(k, derivative(q)), mul(h, derivative(derivative(q))))
    assert simplify(sub(q, right)) is ZERO


@pytest.mark.parametrize(
    ("expression", "outer", "unit"),
    [
        ("exp(x)/(1 + exp(2*x + 1))", "x/(1 + E*x^2)", "exp(x)"),
        ("4^x + 8^x", "x^2 + x^3", "4^(x/2)"),
        ("1/(exp(x) + exp(-x))^2", "x/(1 + x)^2", "exp(2*x)"),
    ],
)
def test_function_of_exponential(expression, outer, unit):
    assert function_of_exponential(read(expression)) == (read(outer), read(unit))


@pytest.mark.parametrize("expression", ["x*exp(x)", "2^x + 3^x", "exp(x^2)"])
def test_what_is_no_function_of_one_exponential(expression):
    with pytest.raises(NotApplicable):
        function_of_exponential(read(expression))


def test_growth_rate_sees_through_nested_powers():
    assert growth_rate(read("(a*F^(b*x))^n")) is read("n*b*log(F)")


def test_linear_fractions_keep_the_value():
    fraction = read("x/((a + b*x + c*x^2)*(x^2 - 2))")
    parts = linear_fractions(fraction)
    assert [degree(denominator(part)) for part in terms_of(parts)] == [ONE] * 4
    assert simplify(sub(parts, fraction)) is ZERO
