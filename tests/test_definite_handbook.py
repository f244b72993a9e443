"""Integrals of a handbook's kinds, as SymPy evaluates them, against mpmath's quadrature."""

import mpmath
import pytest
import sympy

import integrule

x = sympy.Symbol("x")
NAMES = {name: sympy.Symbol(name, positive=True) for name in "abp"}
NAMES["n"] = sympy.Symbol("n", integer=True, positive=True)
SAMPLE = dict(zip(NAMES.values(), sympy.sympify("17/10, 3/5, 12/5, 4"), strict=True))


@pytest.mark.parametrize(
    ("integrand", "limits"),
    [
        ("x**p*(b + x)**(1/3)*exp(-a*x)", "0, oo"),
        ("x**p*exp(-a*sqrt(x**2 + b**2))", "0, oo"),
        ("besselj(0, a*sin(x))*cos(b*cos(x))*sin(x)", "0, pi/2"),
        ("exp(-a*x)*besselj(0, sqrt(x**2 - b**2))", "b, oo"),
        ("chebyshevu(2*n, x)*sqrt(1 - x**2)*cos(9*a*x)", "0, 1"),
        ("legendre(n, x)/sqrt(1 - 2*b*x + b**2)", "-1, 1"),
        ("hermite(n, x)**2*cos(b*x)*exp(-x**2)", "-oo, oo"),
        ("cos(2*n*x)/(a**2*cos(x)**2 + b**2*sin(x)**2)", "0, pi/2"),
    ],
)
def test_a_value_agrees_with_quadrature(integrand, limits):
    integrand, limits = sympy.sympify(integrand, NAMES), sympy.sympify(limits, NAMES)
    derivation = integrule.derive(integrand, (x, *limits))
    assert derivation.stopped == "solved"
    function = sympy.lambdify(x, integrand.subs(SAMPLE), "mpmath")
    wanted = mpmath.quad(function, [float(end.subs(SAMPLE)) for end in limits])
    assert complex(derivation.result.subs(SAMPLE).evalf()) == pytest.approx(complex(wanted), 1e-7)


def test_a_divisor_that_vanishes_on_an_unsolvable_edge_is_a_proviso():
    provisos = integrule.derive("cosh(x/3)/(cosh(x) + cos(t))", ("x", 0, "oo")).provisos
    [t] = sympy.And(*provisos).free_symbols
    assert [bool(sympy.And(*provisos).subs(t, at)) for at in (0, 1, sympy.pi)] == [0, 1, 0]


def test_a_complete_elliptic_integral_has_a_value_that_sympy_evaluates():
    value = integrule.derive("1/sqrt((a - x)*(x - b)*(x - c))", ("x", "b", "a")).result
    at = dict(zip(sorted(value.free_symbols, key=str), (1, 6, 0), strict=True))
    assert not value.has(sympy.appellf1)
    assert complex(value.subs(at).evalf()) == pytest.approx(-2 * float(mpmath.ellipk(-5)))
