"""SymPy's objects and call forms."""

import json

import pytest
import sympy
from sympy import (
    Derivative,
    Eq,
    I,
    Integral,
    Matrix,
    O,
    Piecewise,
    Rational,
    Sum,
    cos,
    exp,
    log,
    oo,
    pi,
    sin,
)

import integrule

x, y, t, a, k = sympy.symbols("x y t a k")
n = sympy.Symbol("n", integer=True, positive=True)
f, c = sympy.Function("f"), sympy.IndexedBase("c")
A, B = sympy.symbols("A B", commutative=False)
M, N = sympy.MatrixSymbol("M", 2, 2), sympy.MatrixSymbol("N", 2, 2)
HALF, THIRD = Rational(1, 2), Rational(1, 3)


@pytest.fixture(autouse=True)
def without_sympys_integrator(monkeypatch):
    def refuse(*_, **__):
        pytest.fail("SymPy's integrator was called")

    monkeypatch.setattr(Integral, "doit", refuse)
    monkeypatch.setattr(Integral, "_eval_integral", refuse)


@pytest.mark.parametrize(
    ("call", "value"),
    [
        ((Matrix([x, y]), (x, 0, 1), (y, 0, 1)), Matrix([HALF, HALF])),
        ((Matrix([x, sin(x)]),), Matrix([x**2 / 2, -cos(x)])),
        ((Matrix([1, cos(x)]), ("x", 0, "pi")), Matrix([pi, 0])),
        ((sympy.Array([[1, x]]), x), sympy.Array([[x, x**2 / 2]])),
        ((Eq(f(x).diff(x), x), x), Eq(f(x), x**2 / 2)),
        ((Eq(x, x**2), (x, 0, 1)), Eq(HALF, THIRD, evaluate=False)),
        ((sympy.Poly(x**2 + y, x), x), x**3 / 3 + x * y),
        ((x * M + N, (x, 0, 2)), 2 * M + 2 * N),
        ((M * Matrix([x, 0]), (x, 0, 2)), Matrix([2 * M[0, 0], 2 * M[1, 0]])),
        ((f(x) * M, x), Integral(f(x) * M, x)),
        ((sympy.Trace(2 * x * M), x), x**2 * sympy.Trace(M)),
        ((sympy.Determinant(Matrix([[x, 1], [2, x]])), x), x**3 / 3 - 2 * x),
        (((A + x * B) ** 2, (x, 0, 1)), A**2 + A * B / 2 + B * A / 2 + B**2 / 3),
        ((exp(x * A) + 1, x), x + Integral(exp(x * A), x)),
        ((sympy.Quaternion(1, x, 0, 0), (x, 0, 1)), sympy.Quaternion(1, HALF, 0, 0)),
        ((Sum(sin(k * x), (k, 1, n)), x), Sum(-cos(k * x) / k, (k, 1, n))),
        ((x * Sum(exp(-k * x), (k, 1, n)), (x, 0, oo)), Sum(k**-2, (k, 1, n))),
        ((Sum(x**k, (k, 0, oo)), x), Sum(x ** (k + 1) / (k + 1), (k, 0, oo))),
        ((x * Sum(exp(-k * x), (k, 1, oo)), (x, 0, oo)), Sum(k**-2, (k, 1, oo))),
        ((1 / Sum(x**k, (k, 0, 1)), x), log(x + 1)),
        ((sympy.Product(x**k, (k, 1, 2)), x), x**4 / 4),
        ((exp(x).series(x, 0, 3), x), x + x**2 / 2 + x**3 / 6 + O(x**4)),
        ((cos(x).series(x, 0, 4), (x, 0, t)), t - t**3 / 6 + O(t**5)),
        ((O(x**-3, (x, oo)), x), O(x**-2, (x, oo))),
        ((O((x - 1) ** 2, (x, 1)), x), O((x - 1) ** 3, (x, 1))),
        ((1 + O(x**2), y), y + O(x**2)),
        ((Derivative(x * sin(x), x), x), x * sin(x)),
        ((Derivative(sympy.Heaviside(x), x) * cos(x), (x, -1, 2)), 1),
        ((Derivative(Integral(exp(t), (t, 0, x)), x), x), exp(x)),
        ((x**2, (x, 1)), THIRD),
        ((x**2, (x, 1, None)), -THIRD),
        ((x**2, (x, None, y)), y**3 / 3),
        ((log(x), (x, 0)), 0),
        ((exp(-x), (x, oo)), 0),
        ((f(x), (x, 1)), Integral(f(x), (x, 1))),
        ((a, (a, 1, exp(x)), (x, 0)), Rational(1, 4)),
        ((x, (x, sympy.Interval(0, 2))), 2),
        ((x, (x, (0, 2))), 2),
        ((exp(x), x < 0), 1),
        ((x**2, (x, 0, 3 * I)), -9 * I),
        ((exp(I * x), (x, 0, I * oo)), I),
        ((x**-2, (x, I * oo, I)), I),
        ((c[1] * c[2], (c[1], 0, 2)), 2 * c[2]),
        ((Sum(c[k], (k, 1, 2)), (c[2], 0, 2)), 2 * c[1] + 2),
        ((t * f(t) * f(t).diff(t), f(t)), t * f(t) ** 2 * f(t).diff(t) / 2),
        ((f(t) * f(t).diff(t), f(t).diff(t)), f(t) * f(t).diff(t) ** 2 / 2),
        ((Integral(cos(f(t)), f(t)),), sin(f(t))),
    ],
    ids=str,
)
def test_a_call(call, value):
    derivation = integrule.derive(*call)
    assert derivation.result == value
    assert derivation.solved == (not sympy.sympify(value).has(Integral))
    assert json.loads(derivation.to_json())["result"] == derivation.format()
    assert derivation.to_latex()


@pytest.mark.parametrize(
    "call",
    [
        (Sum(sin(k * x) / k, (k, 1, oo)), (x, 0, 1)),
        (Sum(x, (k, 1, x)), x),
        (Sum((-1) ** k / x, (k, 1, 2 * n)), (x, 0, 1)),
        (Sum(c[k], (k, 1, n)), c[1]),
        (sympy.Trace(M), M[0, 0]),
        (O(x**2), (x, 0, 1)),
        (O(1 / x), (x, 0, t)),
    ],
    ids=str,
)
def test_what_may_not_be_taken_apart_stays(call):
    assert not integrule.derive(*call).solved


def test_an_index_at_which_the_formula_fails_gets_a_case():
    value = integrule.integrate(Sum(cos(k * x), (k, 0, n)), x)
    assert value == x + Sum(sin(k * x) / k, (k, 1, n))
    assert integrule.integrate(Sum(cos(k * x), (k, 0, n)), (x, 0, pi)) == pi
    value = integrule.integrate(Sum(cos(k * x), (k, -n, n)), x)
    assert value == Sum(Piecewise((x, Eq(k, 0)), (sin(k * x) / k, True)), (k, -n, n))


def test_the_provisos_of_the_parts_are_those_of_the_whole():
    derivation = integrule.derive(Sum(x ** (a + k), (k, 1, n)), (x, 0, 1))
    assert derivation.provisos == [a + 1 > -1, a + n > -1]
    column = Matrix([exp(-a * x), exp(-x)])
    with pytest.warns(integrule.ProvisoWarning, match="a > 0"):
        assert integrule.integrate(column, (x, 0, oo)) == Matrix([1 / a, 1])
    assert integrule.integrate(column, (x, 0, oo), conds="separate")[1] == (a > 0)


def test_a_matrix_has_the_steps_of_its_entries_and_can_be_written():
    derivation = integrule.derive(Matrix([[x, sympy.Symbol("S") * x**2]]), x)
    assert [step.before.function for step in derivation.steps][::2] == [x, x**2]
    assert sympy.sympify(derivation.format()) == derivation.result
    assert derivation.format("mathematica") == "{{x^2/2, S*x^3/3}}"


def test_with_an_empty_book_no_object_integrates():
    book = integrule.RuleBook.load(shipped=False)
    for integrand in (Matrix([1]), M, A, O(x), Sum(x, (k, 1, n)), Derivative(x**2, x)):
        assert not book.derive(integrand, x).solved


def test_the_time_limit_is_for_all_parts_together():
    derivation = integrule.derive(Matrix(5, 5, lambda i, j: x**i * sin(x) ** j), x, timeout=1e-6)
    assert derivation.stopped == "time-limit"


@pytest.mark.parametrize(
    ("ranges", "message"),
    [
        ([(x, sympy.FiniteSet(1, 2))], "one interval"),
        ([x < y], "one symbol"),
        ([f(t), t], "cannot both be variables"),
        ([(x, 0, a * oo)], "must have a direction"),
        ([(x, -oo, I * oo)], "no straight line"),
    ],
)
def test_a_bad_range_is_explained(ranges, message):
    with pytest.raises(integrule.ExpressionError, match=message):
        integrule.integrate(x, *ranges)
