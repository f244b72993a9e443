"""Products of powers of functions of one sine or secant."""

import mpmath
import pytest
import sympy

import integrule
from helpers import checked_answer
from integrule.text.reading import read
from sine_integrands import sine_integrands


def as_function(integrand):
    return sympy.lambdify(sympy.Symbol("x"), integrule.integrate(integrand, "x"), "mpmath")


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("1/(1 + sin(x))", "-cos(x)/(1 + sin(x))"),
        ("1/(1 + cosh(x))", "sinh(x)/(1 + cosh(x))"),
        ("sqrt(a + a*sin(x))", "-2*a*cos(x)/sqrt(a + a*sin(x))"),
        ("sqrt(1 + sec(x))", "2*atan(tan(x)/sqrt(1 + sec(x)))"),
        ("1/(3 + 5*cos(x))", "atanh(4*sin(x)/(5 + 3*cos(x)))/4"),
        ("sqrt(cos(x))", "2*elliptic_e(x/2, 2)"),
        ("1/sqrt(3 - 2*cos(x))", "2*elliptic_f(x/2, -4)"),
        ("1/(sqrt(cos(x))*sqrt(3*cos(x) - 2))", "2*elliptic_f(asin(tan(x/2)), 5)"),
    ],
)
def test_answer_is_the_textbook_one(integrand, answer):
    assert sympy.sympify(checked_answer(integrand)) == sympy.sympify(answer)


@pytest.mark.parametrize(
    ("integrand", "simplest", "needless"),
    [
        ("1/(a + a*cos(x))^(3/2)", "atanh", "elliptic"),
        ("cos(x)*(b*cos(x))^(5/2)", "elliptic_f", "hyper"),
        ("cos(x)/sqrt(3 + 2*cos(x))", "elliptic_e", "appell"),
        ("sec(x)^2/sqrt(a + b*sec(x))", "elliptic_e", "elliptic_pi"),
        ("1/(sqrt(g*cos(x))*sqrt(d*sin(x))*(a + b*sin(x)))", "elliptic_pi", "appell"),
        ("sqrt(g*cos(x))/(sqrt(d*sin(x))*(a + b*sin(x)))", "elliptic_pi", "appell"),
        ("sqrt(g*cos(x))/(a + b*sin(x))", "elliptic_pi", "I"),
        ("sqrt(cos(x))/(sqrt(sin(x))*(a + b*sin(x)))", "elliptic_pi", "appell"),
        ("sqrt(cos(x))/(3 + 5*sin(x))", "elliptic_pi", "appell"),
        ("sqrt(a + b*sech(x))", "elliptic_pi", "I"),
        ("sqrt(2 + cos(x))*sqrt(3 + cos(x))", "elliptic_pi", "I"),
        ("sec(x)*(a + a*sec(x))^(2/3)", "elliptic_f", "hyper"),
        ("(a + a*sin(x))*(g*tan(x))^p", "hyper", "appell"),
        ("(a + a*sin(x))^m*(c + d*sin(x))^(-m - 1)", "hyper", "appell"),
        ("(a + a*sin(x))^m*sqrt(c - c*sin(x))", "cos", "hyper"),
        ("1/(1 + I*sinh(x))", "sinh", "log"),
    ],
)
def test_answer_ends_on_the_simplest_function(integrand, simplest, needless):
    answer = checked_answer(integrand)
    assert simplest in answer
    assert needless not in answer


@pytest.mark.parametrize(
    "integrand",
    ["1/(2 + cos(x))", "1/(3*sin(1 - 3*x) - 5)^2", "1/(sqrt(2 + sin(x))*sqrt(3 + sin(x)))"],
)
def test_answer_does_not_jump(integrand):
    primitive = as_function(integrand)
    height = sympy.lambdify(sympy.Symbol("x"), sympy.sympify(integrand), "mpmath")
    area = mpmath.quad(height, mpmath.linspace(-1, 7, 17))
    assert abs(primitive(7) - primitive(-1) - area) < 1e-7


@pytest.mark.parametrize(
    "integrand", ["1/(3 + 5*sin(x))", "sqrt(1 + cos(x))/cos(x)", "1/(1 + sinh(x))"]
)
def test_answer_is_real_on_both_sides_of_a_pole(integrand):
    primitive = as_function(integrand)
    assert all(mpmath.im(primitive(x)) == 0 for x in (-2.5, -1.3, -0.3, 0.4, 1.2, 2.2, 4))


def test_coefficient_survives_beside_a_root_of_itself():
    checked_answer("2*sqrt(2)*cos(x)/(a + b)")


def test_roots_of_another_angle_are_not_taken_for_the_same():
    assert not integrule.derive("sqrt(tan(x))/(a + b*cos(sqrt(2)*x))", "x").solved


def test_too_many_branch_points_are_given_up_at_once():
    derivation = integrule.derive("sin(x)^n*cos(x)^p*(a + b*sin(x))^m", "x")
    assert not derivation.solved
    assert [step.rule.id for step in derivation.steps] == ["sine-powers.no-closed-form"]


def test_exact_derivative_with_many_branch_points_is_not_given_up():
    cofactor = "cos(x)^2*(2*n + (m + n)*sin(x)) - sin(x)^2*(2 + sin(x))"
    answer = checked_answer(f"sin(x)^(n - 1)*(2 + sin(x))^(m - 1)*({cofactor})")
    assert read(answer) is read("cos(x)*sin(x)^n*(2 + sin(x))^m")


@pytest.mark.parametrize(
    "integrand", sine_integrands(40, seed=1) + sine_integrands(10, seed=2, hyperbolic=True)
)
def test_typed_integrand_is_solved(integrand):
    checked_answer(integrand)
