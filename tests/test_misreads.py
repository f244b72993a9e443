"""Text that is well formed as a product of names, but was not meant as one."""

import pytest
import sympy

import integrule


@pytest.mark.parametrize("end", ["Inf", "INF", "+inf", "infty", "Infty", "INFINITY", "OO", "-minf"])
def test_spellings_of_infinity(end):
    assert integrule.integrate("exp(-x)", ("x", 0, end)) == 1


@pytest.mark.parametrize(
    ("end", "value"),
    [
        ("PI", "pi"), ("2PI", "2*pi"), ("90 Degree", "pi/2"), ("GoldenRatio", "(1 + sqrt(5))/2"),
        ("\N{DOUBLE-STRUCK ITALIC SMALL E}", "E"),
    ],
)  # fmt: skip
def test_spellings_of_constants(end, value):
    assert integrule.integrate("1", ("x", 0, end)) == sympy.sympify(value)


@pytest.mark.parametrize("name", ["PI", "Inf", "NaN", "Degree", "int", "to"])
def test_a_symbol_of_such_a_name_is_read_back(name):
    text = integrule.derive(sympy.Symbol(name), "x").format()
    assert integrule.integrate(f"{text}/x", "x") == sympy.Symbol(name) * sympy.Symbol("x")


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("int x^2 dx", "x**3/3"),
        ("Integrate x^2", "x**3/3"),
        ("int(t + 1) dt", "t**2/2 + t"),
        ("int -x dx", "-x**2/2"),
        ("integral a cos(theta) dtheta", "a*sin(theta)"),
        ("∫ a t \N{DOUBLE-STRUCK ITALIC SMALL D}t", "a*t**2/2"),
        ("int*x + to", "Symbol('int')*x**2/2 + Symbol('to')*x"),
        ("c + d x", "c*x + d*x**2/2"),
    ],
)
def test_the_integral_sign_and_the_differential(text, answer):
    assert integrule.integrate(text) == sympy.sympify(answer)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("int_0^1 x dx", "limits are not read here"),
        ("integral of x^2", "`of` is a word"),
        ("x^2 from a to b", "`from` is a word"),
        ("sin(x) squared", "`squared` is a word"),
        ("x over y", "`over` is a word"),
        ("∫ x^2 d x", "write dx"),
        ("x y dx dy", "one differential"),
        ("NaN", "`NaN` is no number"),
        ("x + ComplexInfinity", "is no number"),
    ],
)
def test_what_is_no_formula_is_refused(text, message):
    with pytest.raises(integrule.ExpressionError, match=message):
        integrule.integrate(text)
