"""Text that was copied from a Python program."""

import pytest
import sympy

import integrule
from helpers import rule_file


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("x**Rational(1, 2)", "2*x**(3/2)/3"),
        ("S(1)/2 + S.Half*x", "x/2 + x**2/4"),
        ("sp.sin(x)*sp.Integer(2)", "-2*cos(x)"),
        ("np.e**x + np.power(x, 2)*math.pi", "exp(x) + pi*x**3/3"),
        ("Mul(2, Pow(x, 3)) + root(x, 2)", "x**4/2 + 2*x**(3/2)/3"),
        ("Sum(x**k, (k, 0, 2))", "x + x**2/2 + x**3/3"),
        ("Product(k, (k, 1, 3))", "6*x"),
        ("Sum(1/k, (k, 1, n))", "x*Sum(1/k, (k, 1, n))"),
        ("sympy.Derivative(sin(x), x, 2)", "cos(x)"),
        ("S(1) + S(a)", "x*(Function('S')(1) + Function('S')(a))"),
        ("Function('Rational')(1, 2)", "x*Function('Rational')(1, 2)"),
    ],
)
def test_it_means_what_it_does_in_python(text, answer):
    assert sympy.expand(integrule.integrate(text, "x") - sympy.sympify(answer)) == 0


def test_steps_and_real_roots():
    assert integrule.integrate("np.maximum(x, 0)", ("x", -1, 2)) == 2
    assert integrule.integrate("real_root(x, 3)", ("x", -8, 0)) == -12


def test_the_index_of_a_sum_is_not_the_variable():
    assert not integrule.integrate("Sum(1/k, (k, 1, n))", "k").has(sympy.log)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("np.sinc(x)", "`np.sinc` is not read"),
        ("Limit(sin(t)/t, t, 0)*x", "is not read in this form"),
        ("Sum(x, k)", "write Sum"),
        ("Rational(1, 0)*x", "undefined"),
        ("pow(10, 10**9)*x", "bits"),
    ],
)
def test_what_cannot_be_read_is_refused(text, cause):
    with pytest.raises(integrule.ExpressionError, match=cause):
        integrule.integrate(text)


def test_a_rule_file_keeps_such_a_name(tmp_path):
    rule = {"pattern": "Int(Product(x, a), x)", "result": "Product(x, a + 1)"}
    book = integrule.RuleBook.load(rule_file(tmp_path, [rule]))
    assert book.derive("Product(x, 2)").steps[0].rule.id == "mine.rule-0"
