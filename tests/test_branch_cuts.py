"""Answers whose arguments come to lie on a branch cut where two radicands are negative."""

import mpmath
import pytest
import sympy

import integrule

x = sympy.Symbol("x")


def slope_and_height(integrand, at, digits, **parameters):
    """mpmath on its own, as a user would evaluate the answer."""
    given = sympy.sympify(integrand)
    names = [x, *map(sympy.Symbol, parameters)]
    answer = integrule.integrate(given, x)
    assert not answer.has(sympy.Integral)
    primitive, function = (sympy.lambdify(names, each, "mpmath") for each in (answer, given))
    with mpmath.workdps(digits):
        point, step = mpmath.mpf(at), mpmath.mpf(10) ** (-digits // 3)
        values = list(map(mpmath.mpf, parameters.values()))
        rise = primitive(point + step, *values) - primitive(point - step, *values)
        return complex(rise / (2 * step)), complex(function(point, *values))


@pytest.mark.parametrize(
    ("integrand", "at", "parameters"),
    [
        ("1/(sqrt(x)*(x^2 + 9*x + 5)^(3/2))", -3.97, {}),
        ("1/sqrt((x - 1)*(4*x + 9)*(7*x + 5))", -1.73, {}),
        ("1/(sqrt(4 - 9*x)*sqrt(x^2 - 7*x - 5))", 1.29, {}),
        ("1/(sqrt(1 - x)*sqrt(4 - 2*x)*sqrt(7*x - 4)*sqrt(7*x + 7))", 2.11, {}),
        ("sqrt(a*x - 5)/sqrt(4*x^2 + 4*x - 4)", -0.59, {"a": 1.3}),
        ("1/sqrt(3 - 4*cosh(x))", 0.83, {}),
    ],
)
def test_an_elliptic_answer_has_the_right_sign_on_the_edge_of_its_strip(integrand, at, parameters):
    slope, height = slope_and_height(integrand, at, 30, **parameters)
    assert slope == pytest.approx(height)


@pytest.mark.parametrize(
    ("integrand", "at"),
    [
        ("1/((4*x + 5)^(1/3)*(9*x + 1)^(2/3))", -3.97),
        ("x^(1/3)/(3*x + 1)^(1/3)", -1.73),
        ("x^(1/4)/(3*x + 1)^(1/4)", -1.73),
        ("1/(x^(2/3)*(2*x + 5)^(1/3))", -3.97),
        ("(2*x + 1)^(1/6)/(3*x + 5)^(1/6)", -1.73),
        ("(3*x - 4)^(1/3)/(x*(-5*x - 7)^(1/3))", -0.59),
        ("(x + 1)^(1/3)/((x + 1)^(1/3) - 5*(x + 2)^(1/3))", -3.97),
    ],
)
def test_rounding_does_not_move_a_quotient_of_roots_across_a_cut(integrand, at):
    for digits in range(24, 40, 2):
        slope, height = slope_and_height(integrand, at, digits)
        assert slope == pytest.approx(height)


@pytest.mark.parametrize(
    "integrand",
    [
        "(4*x + sqrt(3*x^2)/x)/sqrt(1 - (2*x^2 + sqrt(3*x^2) + 2)^2)",
        "sqrt(1 + x + sqrt(x^2 + 2*x + 1) + 1)",
        "x/sqrt(3 + x + sqrt(x^2))",
    ],
)
def test_the_root_of_a_square_is_not_substituted_as_euler_does(integrand):
    derivation = integrule.derive(integrand, "x")
    assert not [step for step in derivation.steps if step.rule.id.startswith("inner-root.euler")]
    for at in (-2.59, 0.37) if derivation.solved else ():
        slope, height = slope_and_height(integrand, at, 30)
        assert slope == pytest.approx(height)
