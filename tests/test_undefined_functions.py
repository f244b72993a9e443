"""Undefined functions and their derivatives."""

import random

import pytest
import sympy
from sympy import Derivative, Integral, cos, exp, log, pi, sin, sqrt, tan

import integrule

x, y, a, b = sympy.symbols("x y a b")
f, g, h = sympy.symbols("f g h", cls=sympy.Function)
df = f(x).diff(x)


@pytest.mark.parametrize(
    "antiderivative",
    [
        f(x),
        f(2 * x + 1),
        f(x) * g(x),
        f(x) / g(x),
        f(g(x)),
        f(x) ** g(x),
        df**2 / 2 - a * cos(f(x)),
        x * df - f(x),
        f(x) * g(x).diff(x) - g(x) * df,
        sqrt(f(x) ** 2 + g(x) ** 2),
        f(x, y).diff(y),
        f(x, x**2),
        h(f(x), df, x),
        f(sin(x)).diff(x),
        sympy.Function("gamma")(x) * sympy.Function("q_{1}")(x),
    ],
    ids=str,
)
def test_a_derivative_is_integrated_back(antiderivative):
    derivation = integrule.derive(antiderivative.diff(x), x)
    assert sympy.expand(derivation.result - antiderivative) == 0
    assert sympy.expand(sympy.sympify(derivation.format()) - antiderivative) == 0


@pytest.mark.parametrize("seed", range(12))
def test_random_derivatives_are_integrated_back_in_any_spelling(seed):
    draw = random.Random(seed)
    parts = [x, exp(x), f(x), g(x), df, g(x).diff(x, 2), sin(f(x)), 1 / g(x), h(f(x))]
    whole = sum(draw.randint(1, 5) * sympy.Mul(*draw.sample(parts, 3)) for _ in range(2))
    integrand = draw.choice([sympy.expand, sympy.together])(whole.diff(x))
    assert sympy.expand(integrule.integrate(integrand, x) - whole) == 0


@pytest.mark.parametrize("integrand", [df**2, df * g(x), x * df, f(x, y).diff(y)], ids=str)
def test_what_is_no_derivative_stays(integrand):
    assert integrule.integrate(integrand, x) == Integral(integrand, x)


def test_the_identities_are_rules():
    def first_rule(integrand):
        return integrule.derive(integrand, x).steps[0].rule.id

    assert first_rule(df) == "undefined.fundamental-theorem"
    assert first_rule(df * f(x)) == "undefined.chain-rule"
    assert first_rule(x * df + f(x)) == "undefined.product-rule"
    assert not integrule.RuleBook.load(shipped=False).derive(df, x).solved


def test_a_symbolic_order_and_provisos():
    n = sympy.Symbol("n", integer=True, positive=True)
    assert integrule.integrate(Derivative(f(x), (x, n)), x) == Derivative(f(x), (x, n - 1))
    assert integrule.derive(f(x) ** a * df, x).provisos == [sympy.Ne(a, -1)]
    assert integrule.derive((x * df + f(x)) * exp(x * f(x)), x).provisos == []


@pytest.mark.parametrize(
    ("integrand", "ends", "value"),
    [
        (df, (a, b), f(b) - f(a)),
        (df.diff(x), (0, b), f(b).diff(b) - df.subs(x, 0)),
        (df / f(x), (a, b), log(f(b)) - log(f(a))),
        (df / (1 + f(x) ** 2), (0, 1), sympy.atan(f(1)) - sympy.atan(f(0))),
        (sin(x) * (f(x) + df.diff(x)), (0, pi), f(0) + f(pi)),
        ((f(x) * tan(x)).diff(x), (0, 1), f(1) * tan(1)),
        (df * sympy.Heaviside(x - 1), (0, 3), f(3) - f(1)),
        (f(x) * sympy.DiracDelta(x - 1, 1), (0, 3), -df.subs(x, 1)),
        (f(x), (1, 1), 0),
    ],
    ids=str,
)
def test_definite(integrand, ends, value):
    assert integrule.integrate(integrand, (x, *ends)) == value


@pytest.mark.parametrize(
    ("integrand", "ends"),
    [
        ((f(x) / x).diff(x), (-1, 1)),
        ((f(x) * tan(x)).diff(x), (0, 2)),
        (sympy.atan(f(x) / g(x)).diff(x), (0, 1)),
        (df, (0, sympy.oo)),
    ],
    ids=str,
)
def test_an_antiderivative_that_may_jump_gives_no_value(integrand, ends):
    assert not integrule.derive(integrand, (x, *ends)).solved


def test_a_pole_that_symbolic_limits_may_pass_is_a_proviso():
    derivation = integrule.derive((f(x) / x).diff(x), (x, a, b))
    assert (derivation.result, derivation.provisos) == (f(b) / b - f(a) / a, [a * b > 0])


def test_mathematica_output():
    assert integrule.derive(df.diff(x, 2), x).format("mathematica") == "D[f[x], {x, 2}]"
