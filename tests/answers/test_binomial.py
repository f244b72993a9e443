"""Products of powers of linear factors and binomials."""

import mpmath
import pytest
import sympy

import integrule
from helpers import checked_answer
from integrule.text.reading import read
from integrule_tools.bench.grading import function_class

ELEMENTARY, ELLIPTIC, GAUSS, APPELL = range(4)


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("1/(1 - x^2)", "atanh(x)"),
        ("1/(a + b*x^2)", "atan(sqrt(b)*x/sqrt(a))/(sqrt(a)*sqrt(b))"),
        ("1/sqrt(4 - x^2)", "asin(x/2)"),
        ("1/(sqrt(x)*sqrt(1 - x))", "2*asin(sqrt(x))"),
        ("1/(sqrt(x - 1)*sqrt(x + 1))", "acosh(x)"),
        ("1/(1 + x^2)^(3/2)", "x/sqrt(1 + x^2)"),
        ("(1 + x)^7/x^9", "-(1 + x)^8/(8*x^8)"),
        ("x^(n - 1)/(a + b*x^n)", "log(a + b*x^n)/(b*n)"),
        ("1/sqrt(1 - x^4)", "elliptic_f(asin(x), -1)"),
        ("sqrt(1 - 4*x^2)/sqrt(1 - x^2)", "elliptic_e(asin(x), 4)"),
        ("sqrt(1 + x^5)", "x*hyp2f1(-1/2, 1/5, 6/5, -x^5)"),
    ],
)
def test_the_answer_is_the_usual_one(integrand, expected):
    assert read(checked_answer(integrand)) is read(expected)


@pytest.mark.parametrize(
    ("integrand", "simplest"),
    [
        ("x^2/(a - b*x^7)", ELEMENTARY),
        ("1/((-b*x - 1)^(1/4)*(a + 4*x))", ELEMENTARY),
        ("sqrt(1 - x^4)/(1 + x^4)", ELEMENTARY),
        ("x^(1/2)/(a + b*x^4)", ELEMENTARY),
        ("(a + b*x)^(2/3)*(c + d*x)^(1/3)", ELEMENTARY),
        ("x^3/(a + b*x^3)^(1/3)", ELEMENTARY),
        ("sqrt(a*x^2 + b*x^5)/x^2", ELEMENTARY),
        ("x/((4*a + b*x^3)*sqrt(a + b*x^3))", ELEMENTARY),
        ("1/((1 + x^2)^(1/3)*(3 - x^2))", ELEMENTARY),
        ("sqrt(5*x - 2)/(sqrt(3 - x)*(x^2 + 1))", ELEMENTARY),
        ("(a + b*x)^m*(c + d*x)^(-m - 3)", ELEMENTARY),
        ("sqrt(a + b*x)*sqrt(c + d*x)/sqrt(e + f*x)", ELLIPTIC),
        ("x/(sqrt(1 + x)*sqrt(2 + x)*sqrt(3 + x)*sqrt(5 - x))", ELLIPTIC),
        ("1/(x^2*(a + b*x^2)^(1/4))", ELLIPTIC),
        ("x^10*(a + b*x^4)^(3/4)", ELLIPTIC),
        ("(a + b*x^2)^(1/6)", ELLIPTIC),
        ("1/(2 + x^6)^(3/2)", ELLIPTIC),
        ("(e*x)^m*(A + B*x^n)/(a + b*x^n)^2", GAUSS),
        ("(a + b*x)^m/((c + d*x)^m*(e + f*x))", GAUSS),
        ("(1 - x)^p*(1 + x)^p/x", GAUSS),
        ("(A + B*x)*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p", APPELL),
        ("x^m*(a + b*x^2)^p*(c + d*x^2)^q", APPELL),
    ],
)
def test_the_answer_is_real_and_of_the_simplest_class(integrand, simplest):
    answer = checked_answer(integrand)
    assert function_class(read(answer)) == simplest
    assert "I" not in answer


@pytest.mark.parametrize(
    ("integrand", "low", "high"),
    [
        ("1/(1 + x^4)", -3, 3),
        ("x^2/(1 + x^8)", -2, 3),
        ("x/sqrt(1 + x^3)", -0.9, 4),
        ("1/sqrt(x^3 - 1)", 1.1, 5),
        ("x^2/sqrt(1 + x^4)", -2, 3),
        ("1/((3 + x^2)*sqrt(1 + x^4))", -2, 3),
        ("1/(sqrt(x^2 - 1)*sqrt(4 - x^2))", 1.1, 1.9),
        ("x/(sqrt(1 - 2*x)*sqrt(2 + 3*x)*sqrt(3 + 5*x))", -0.5, 0.4),
        ("1/(1 + x^2)^(1/4)", -2, 3),
    ],
)
def test_the_answer_is_real_and_continuous_where_the_integrand_is(integrand, low, high):
    x = sympy.Symbol("x")
    height = sympy.lambdify(x, sympy.sympify(integrand), "mpmath")
    answer = integrule.integrate(integrand, "x")
    below, above = (complex(answer.subs(x, end).evalf()) for end in (low, high))
    assert (below.imag, above.imag) == pytest.approx((0, 0), abs=1e-12)
    area = mpmath.quad(height, mpmath.linspace(low, high, 6))
    assert (above - below).real == pytest.approx(float(area))


@pytest.mark.parametrize(
    "integrand",
    [
        "1/((1 - I*x)*(a + I*a*x)^(4/3))",
        "1/((a - I*a*x)^(9/4)*(a + I*a*x)^(1/4))",
        "(1 + (1 + sqrt(2))*x^2)^(3/2)/sqrt(1 + (1 - sqrt(2))*x^2)",
    ],
)
def test_reduction_knows_factors_with_radicals(integrand):
    checked_answer(integrand)
