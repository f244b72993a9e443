"""Trinomials in a sine, tangents beside a + b*sin(z), and sines of powers, by their formulas."""

import mpmath
import pytest
import sympy

import integrule
from helpers import checked_answer, rule_file


@pytest.mark.parametrize(
    ("integrand", "first_rule"),
    [
        ("1/(6 + 5*cos(x) + cos(x)^2)", "sine-trinomial.reciprocal"),
        ("1/(cos(x)*(6 + 5*sin(x) + sin(x)^2))", "sine-trinomial.odd-cosine"),
        ("1/(tan(x)^2*(6 + 5*sin(x) + sin(x)^2))", "sine-trinomial.cotangent-times-fractions"),
        ("cot(x)^2/(1 + sin(x))", "tangent-sine.degenerate-reciprocal"),
        ("cot(x)^3*(2 + cos(x))^2", "tangent-sine.odd"),
        ("tan(x)^2/(2 + cos(x))", "tangent-sine.general-cotangent-squared"),
        ("1/(2 + cosh(x))^3", "sine-binomial.raise"),
        ("x*cos(x^2)", "sine-of-power.linear-angle"),
        ("sin(3*(1 + x^2))", "sine-of-power.square-with-phase"),
        ("x*cosh(sqrt(1 + x))", "sine-of-power.shifted-root"),
    ],
)
def test_twins_and_other_spellings_reach_the_formula(integrand, first_rule):
    checked_answer(integrand)
    rule = integrule.derive(integrand, "x").steps[0].rule
    assert (rule.id, rule.kind) == (first_rule, "formula")


@pytest.mark.parametrize(
    "integrand",
    [
        "sqrt(4 + 4/sin(x) + 1/sin(x)^2)",
        "1/(1 + sin(x) + sin(x)^2)",
        "(1 + 2*cos(x))/(1 + cos(x) + cos(x)^2)",
    ],
)
def test_real_trinomial_has_a_real_answer(integrand):
    assert not sympy.sympify(checked_answer(integrand)).has(sympy.I)


@pytest.mark.parametrize(
    "integrand",
    [
        "1/(2 + 3*sin(x)^2 + sin(x)^4)",
        "sin(x)^2/(2 + 3*sin(x)^2 + sin(x)^4)",
        "sin(x)^2/(2 + 3*cos(x)^2 + cos(x)^4)",
        "sin(x)^3/(6 + 5*sin(x) + sin(x)^2)",
        "1/(5 + 3*sin(x))^3",
    ],
)
def test_answer_does_not_jump_within_a_period(integrand):
    x = sympy.Symbol("x")
    answer = sympy.lambdify(x, integrule.integrate(integrand, x), "mpmath")
    area = mpmath.quad(sympy.lambdify(x, sympy.sympify(integrand), "mpmath"), range(1, 9))
    assert abs(answer(8) - answer(1) - area) < 1e-10


def test_replacing_a_formula_changes_the_answer(tmp_path):
    rule = {
        "id": "tangent-sine.odd",
        "pattern": "Int(tan(x)/(a + sin(x)), x)",
        "result": "mine(a, x)",
    }
    book = integrule.RuleBook.load(rule_file(tmp_path, [rule]))
    assert book.derive("tan(x)/(2 + sin(x))", "x").format() == "mine(2, x)"
