"""Integrals that are easy to answer wrongly, badly or not at all, each with its right value."""

from operator import floordiv, mod

import pytest
import sympy

import integrule
from helpers import checked_answer
from integrule.algebra.hidden_zeros import divides_by_zero
from integrule.algebra.ratio import Field
from integrule.algebra.tidying.plain_constants import with_plain_constants
from integrule.errors import OutOfTime
from integrule.numerics.values import NoValue, Point
from integrule.terms.clock import time_limit
from integrule.text.reading import read


def answers(integrand, expected):
    return read(checked_answer(integrand)) is read(expected)


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("2^x*3^x/6^x", "x"),
        ("(2^x + 3^x)^2/6^x", "2*x + 2^x/((log(2) - log(3))*3^x) + 3^x/((log(3) - log(2))*2^x)"),
        ("x^(log(2) + log(3) - log(6) - 1)", "log(x)"),
        ("x^(sin(1)^2 + cos(1)^2 - 2)", "log(x)"),
        ("x^cos(pi)", "log(x)"),
        ("1/(x*(log(2*x) - log(x)))", "log(x)/log(2)"),
        ("1/((x + log(4))*(x + 2*log(2)))", "-1/(x + log(4))"),
        ("1/((x + sqrt(3 + 2*sqrt(2)))*(x + 1 + sqrt(2)))", "-1/(x + sqrt(3 + 2*sqrt(2)))"),
        ("1/(x^2 + 2*x*sin(a) + 1 - cos(a)^2)", "-1/(x + sin(a))"),
        ("(-1)^x*exp(-I*pi*x)", "x"),
    ],
)
def test_a_hidden_zero_is_seen(integrand, expected):
    assert answers(integrand, expected)


@pytest.mark.parametrize(
    "integrand",
    ["1/((x + atan(1/2) + atan(1/3))*(x + pi/4))", "1/((x + sqrt(a^2))*(x^2 - a^2))"],
)
def test_a_zero_that_cannot_be_proved_is_still_no_divisor(integrand):
    assert not integrule.derive(integrand, "x").solved


def test_a_tiny_divisor_is_not_taken_for_zero():
    assert not divides_by_zero(read("1/(1 - cos(10^-20))"))
    assert divides_by_zero(read("1/(10^30*log(4) - 2*10^30*log(2))"))


@pytest.mark.parametrize(
    "constant",
    [
        *[f"{f}({k}*pi/12)" for f in ("sin", "cos") for k in range(-25, 26)],
        *["tan(2*pi/3)", "cot(-pi/4)", "sec(5*pi/6)", "csc(7*pi/6)", "log(-12/5)", "log(I)"],
        *["(-12/5)^pi", "I^pi", "(-1)^(5/6)", "exp(-2*I*pi/3)", "(3 - 2*sqrt(2))^(-3/2)"],
    ],
)
def test_plain_constants_keep_their_value(constant):
    plain = sympy.sympify(str(with_plain_constants(read(constant))))
    assert abs(complex(plain) - complex(sympy.sympify(constant))) < 1e-12


def test_the_golden_ratio_is_known_to_be_a_root():
    x = sympy.Symbol("x")
    integrand = 1 / ((x + sympy.GoldenRatio) * (x**2 + x - 1))
    assert abs((integrule.integrate(integrand, x).diff(x) - integrand).subs(x, 2).n()) < 1e-12


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("1/(x - 100)", "log(x - 100)"),
        ("1/(x*(1 - x/K))", "log(x) - log(K - x)"),
        ("8^x/(1 + 4^x)", "2^x/log(2) - atan(2^x)/log(2)"),
        ("2^x/10^x", "-2^x/(log(5)*10^x)"),
        ("sin(x + pi/6)/sin(x + pi/3)", "sqrt(3)*x/2 - log(sin(x + pi/3))/2"),
        ("sqrt(1 + exp(2*x))", "sqrt(1 + exp(2*x)) - atanh(1/sqrt(1 + exp(2*x)))"),
        ("1/(x*sqrt(x + 1))", "-2*atanh(1/sqrt(x + 1))"),
        ("1/(x^2 - 2*x*cos(a) + 1)", "atan((x - cos(a))/sin(a))/sin(a)"),
        ("(cos(2*x) - cos(2*a))/(cos(x) - cos(a))", "2*x*cos(a) + 2*sin(x)"),
        ("1/sqrt(2*a*x - x^2)", "atan((x - a)/sqrt(2*a*x - x^2))"),
    ],
)
def test_the_answer_is_what_a_person_would_write(integrand, expected):
    assert answers(integrand, expected)


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("Abs(cos(x))/cos(x)^2", "atanh(sin(x))*sign(cos(x))"),
        ("1/Abs(1 - x^2)", "atanh(x)*sign(1 - x^2)"),
    ],
)
def test_an_infinite_jump_gets_no_step(integrand, expected):
    assert answers(integrand, expected)


def test_floats_leave_a_polylogarithm_unevaluated(monkeypatch):
    """SymPy's own evaluation calls `simplify`, which no deadline can stop."""
    monkeypatch.delattr(sympy.Expr, "equals")
    x = sympy.Symbol("x")
    [dilogarithm] = integrule.integrate(sympy.log(1 + 0.3 * x) / x, x).atoms(sympy.polylog)
    assert dilogarithm.args == (2, -0.3 * x)


@pytest.mark.parametrize("operation", [floordiv, mod, lambda top, _: top.coefficient(1)])
def test_each_step_of_a_long_division_polls_the_deadline(operation):
    x = Field(1).x
    top, bottom = x**3 + 1, x + 2
    with pytest.raises(OutOfTime), time_limit(-1):
        operation(top, bottom)


@pytest.mark.parametrize(
    "integrand",
    [
        "(R*atan(R*x) + 1 + sqrt(2))^2/(x*(I*x*(3 + 2*sqrt(2)) + R))",
        "(1 + I*tan(x))^(-R/(1 + sqrt(2)))",
    ],
)
def test_a_rule_takes_the_right_way_on_numbers_that_are_equal_in_disguise(integrand):
    checked_answer(integrand.replace("R", "sqrt(3 + 2*sqrt(2))"))


def test_a_series_with_a_pole_in_a_parameter_divides_by_zero():
    assert divides_by_zero(read("hyp2f1(1, 1/2, -log(4)/log(2), x)"))
    assert not divides_by_zero(read("hyp2f1(1, 1/2, -log(5)/log(2), x)"))


def test_zero_to_a_negative_constant_is_no_value():
    assert not integrule.derive("0^csch(-1)", "x").solved
    derivation = integrule.derive("0^csch(-1)", ("x", "2.5", "1"))
    assert derivation.to_dict()["solved"] is False


def test_an_inner_integral_that_is_zero_and_divides():
    with pytest.raises(integrule.ExpressionError, match="undefined"):
        integrule.derive("floor(x)/Integral(0, x)", ("x", 0, 1))
    assert not integrule.derive("a/Int(0, x)", "x").solved


def test_a_list_is_no_integrand():
    with pytest.raises(integrule.ExpressionError, match="a list stands"):
        integrule.derive("Integral((x, 1), a)^x", ("x", 0, 1))


def test_special_functions_are_not_asked_for_thousands_of_digits():
    assert abs(Point({}, 300).value(read("gamma(1/2)^2/pi")) - 1) < 1e-250
    for text, digits in (("li(2)", 5000), ("appellf1(1/3, 1, 1, 2, 1/2, 1/3)", 500)):
        with pytest.raises(NoValue):
            Point({}, digits).value(read(text))


def test_a_value_that_cancels_beyond_reach_stays_exact():
    derivation = integrule.derive("cos(x)/x", ("x", "1.0", "1 + 1e-200"))
    exact = sympy.Ci(1 + sympy.Rational(1, 10**200)) - sympy.Ci(1)
    assert derivation.result == exact == sympy.sympify(derivation.format())
