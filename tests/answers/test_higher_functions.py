import pytest
import sympy

import integrule
from helpers import checked_answer

x = sympy.Symbol("x")
n = sympy.Symbol("n", integer=True, positive=True)


@pytest.mark.parametrize(
    "integrand",
    [
        *(
            "x^5*besselj(0, 2*x)",
            "bessely(7, x)",
            "x^(n + 3)*besselk(n, a*x)",
            "besselj(0, sqrt(x))",
        ),
        *("x*besselj(n, x)*bessely(n, 2*x)", "x^3*besselj(0, x)^2", "besselj(0, x)^2/x^2"),
        *("x*cos(x)*besselj(1, x)", "exp(x)*besseli(1, x)", "besselj(n + 1, x)/besselj(n, x)"),
        *("x*log(x)*besselj(0, x)", "besselj(5/2, x)", "x*jn(2, x)", "x*hankel2(0, x)"),
        *("x^4*airybi(-x)", "airyaiprime(x)^2", "x*legendre(n, x)", "x^2*hermite(n, 2*x)"),
        *("legendre(n, cos(x))*sin(x)", "jacobi(2, a, b, x)", "x^2*bernoulli(n, x)"),
        *("x^3*elliptic_k(x^2)", "x*elliptic_e(x^2)/(1 - x^2)", "elliptic_k(1 - x)"),
    ],
)
def test_a_closed_form_is_found_before_a_series(integrand):
    assert "hyper" not in checked_answer(integrand)


@pytest.mark.parametrize(
    "integrand",
    [
        *("besselj(0, x)", "besselk(2, x)", "besseli(1, x)/x^2", "x^m*bessely(n, a*x)"),
        *("airyai(2*x + 1)", "elliptic_k(x)/x", "hyper((1/3, 2), (5/2,), x^2)/x^3"),
    ],
)
def test_a_series_is_the_last_resort(integrand):
    assert "hyper" in checked_answer(integrand)


@pytest.mark.parametrize(
    ("integrand", "ends", "value"),
    [
        (sympy.besselj(1, x) ** 2 / x, (0, sympy.oo), sympy.S.Half),
        (x * sympy.besselk(0, x), (0, sympy.oo), 1),
        (sympy.elliptic_k(x), (0, 1), 2),
        (sympy.bernoulli(n, x), (0, 1), 0),
        (sympy.exp(-(x**2)) * sympy.hermite(n, x), (-sympy.oo, sympy.oo), 0),
    ],
)
def test_limits_come_from_the_table(integrand, ends, value):
    assert integrule.integrate(integrand, (x, *ends)) == value


def test_an_empty_list_of_parameters_reaches_sympy():
    assert integrule.integrate(sympy.hyper([], [2], x), x) == sympy.hyper([], [1], x)
