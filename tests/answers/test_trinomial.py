"""Rational functions, roots of quadratics and trinomials, and algebraic functions in general."""

import pytest
import sympy

import integrule
from helpers import checked_answer
from integrule.algebra.simplification import factor
from integrule.terms.arithmetic import sub
from integrule.terms.term import ZERO
from integrule.text.reading import read


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("1/(x^2 + 2*x + 2)", "atan(x + 1)"),
        ("(3*x^2 + 1)/(x^3 + x + 5)", "log(x^3 + x + 5)"),
        ("(2*x + 1)*(x^2 + x + 1)^7", "(x^2 + x + 1)^8/8"),
        ("1/sqrt(x^2 + 2*x + 2)", "asinh(x + 1)"),
        ("1/sqrt(3 + 2*x - x^2)", "asin((x - 1)/2)"),
        ("sqrt(x^2 - 2*x + 1)", "(x - 1)*sqrt(x^2 - 2*x + 1)/2"),
        ("sqrt(1 + x^2)/sqrt(1 - x^4)", "asin(x)"),
        ("(1 - x^2)/(1 + x^2 + x^4)", "atanh(x/(x^2 + 1))"),
        ("(1 + x)/((2 - x)*sqrt(1 + x^3))", "2*atanh((x + 1)^2/(3*sqrt(x^3 + 1)))/3"),
    ],
)
def test_answer_is_the_one_a_person_writes(integrand, answer):
    assert factor(sub(read(checked_answer(integrand)), read(answer))) is ZERO


@pytest.mark.parametrize(
    "integrand",
    [
        "(d + e*x)/(a + b*x + c*x^2)^2",
        "1/(a + b*x^2 + c*x^4)",
        "1/(2 + x^2 + x^4)",
        "1/(1 + 4*x + 4*x^2 + 4*x^4)",
        "1/(1 + x^3 + x^6)",
        "1/(1 - 3*x + x^3)",
        "(6 - 3*x^2 + x^4)/(4 + 5*x^2 - 5*x^4 + x^6)",
        "sqrt(a + b*x + c*x^2)/(d + e*x)^2",
        "1/((1 + x^2)*sqrt(1 + x + x^2))",
        "x*sqrt(a^2 + 2*a*b*x + b^2*x^2)",
        "sqrt(1 + 2*x)/(2 + 3*x + 5*x^2)",
        "1/(sqrt(1 + x) + sqrt(1 - x))",
        "sqrt(x + sqrt(1 + x^2))",
        "sqrt(x + sqrt(1 + x))",
        "x^3*sqrt((x - 1)/(x + 1))",
        "1/((1 + x)*(2 + x^3)^(1/3))",
        "sqrt(x^2 + sqrt(1 + x^4))/sqrt(1 + x^4)",
    ],
)
def test_answer_is_elementary_and_without_i(integrand):
    answer = checked_answer(integrand)
    assert not any(name in answer for name in ("I", "elliptic", "hyper", "appell", "RootSum"))


@pytest.mark.parametrize(
    "integrand",
    [
        "sqrt(d + e*x)*sqrt(a + b*x + c*x^2)",
        "1/((f + g*x)*sqrt(d + e*x)*sqrt(a + c*x^2))",
        "(2 + 3*x^2)/(x^4*(3 + 5*x^2 + x^4)^(3/2))",
        "1/((1 + x^2)*sqrt(2 + x^2 + x^4))",
        "1/sqrt(x*(2 - x)*(4 - 2*x + x^2))",
        "1/sqrt(1 + 4*x + 4*x^2 + 4*x^4)",
        "1/(sqrt(1 + x + x^2)*sqrt(2 + x^2))",
    ],
)
def test_answer_is_elliptic(integrand):
    answer = checked_answer(integrand)
    assert "elliptic" in answer and "I" not in answer and "appell" not in answer


@pytest.mark.parametrize(
    "integrand",
    [
        "x/((1 - sqrt(3) + x)*sqrt(1 + x^3))",
        "(1 - sqrt(3) + x)/((1 + sqrt(3) + x)*sqrt(x^4 + 4*sqrt(3)*x^2 - 4))",
        "(1 - sqrt(3) + (b/a)^(1/3)*x)/((1 + sqrt(3) + (b/a)^(1/3)*x)*sqrt(a + b*x^3))",
    ],
)
def test_factors_that_only_a_relation_of_radicals_shows(integrand):
    assert "atan" in checked_answer(integrand)


def test_root_sum_reaches_sympy_and_reads_back():
    x, a = sympy.symbols("x a")
    text = checked_answer("1/(x^5 + a*x + 1)")
    assert isinstance(sympy.sympify(text), sympy.RootSum)
    answer = integrule.integrate(1 / (x**5 + a * x + 1), x)
    assert isinstance(answer, sympy.RootSum)
    roots = sympy.Poly(answer.poly.as_expr().subs(a, 2)).nroots()
    slope = sum(answer.fun(root).diff(x).subs({a: 2, x: 1}) for root in roots)
    assert abs(complex(slope) - 0.25) < 1e-9


def test_root_sum_has_no_proviso_about_its_own_variable():
    assert integrule.derive("1/(x^5 - x + 1)", "x").to_dict()["provisos"] == []
