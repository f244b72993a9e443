"""The vocabulary for polynomials and rational functions."""

import pytest

from integrule.algebra.comparison import equal
from integrule.algebra.differentiation import derivative, log_derivative
from integrule.algebra.polynomials.binomial_zeros import cos_pi
from integrule.algebra.polynomials.derivative_series import derivative_series
from integrule.algebra.polynomials.division import as_function_of, degree
from integrule.algebra.polynomials.equations import bezout, combination
from integrule.algebra.polynomials.first_order import solve_first_order
from integrule.algebra.polynomials.linear_fractions import linear_fractions
from integrule.algebra.polynomials.radical_factors import difference_of_squares
from integrule.algebra.polynomials.rational_functions import net_degree, simple_poles
from integrule.algebra.simplification import denominator, factor, simplify
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import add, mul, neg, sub, terms_of
from integrule.terms.term import ONE, ZERO, X
from integrule.text.reading import read


def test_poles_are_counted_after_cancelling():
    assert simple_poles(read("(1 + x)/(1 + 2*x + x^2)"))
    assert not simple_poles(read("x/(1 + 2*x + x^2)"))
    assert net_degree(read("x/(1 + x^3)")) is read("-2")


@pytest.mark.parametrize(
    ("turn", "value"),
    [("1/2", "0"), ("5/6", "-sqrt(3)/2"), ("-7/3", "1/2"), ("5/8", "-sin(pi/8)"), ("3", "-1")],
)
def test_cos_pi(turn, value):
    assert cos_pi(read(turn)) is read(value)


@pytest.mark.parametrize(
    ("r", "B", "A"),
    [
        ("x^3/(1 - x^2)^3", "x/(2 + x^2)", "1"),
        ("1/(x^2*(1 + x^3)^2)", "m/x", "1"),
        ("1/(1 + I*x)^2", "1/(3*(1 - I*x))", "1 + x^2"),
        ("x^4/(a + b*x)^2", "-x", "1 - x^2"),
    ],
)
def test_the_first_order_equation_holds(r, B, A):
    r, B, A = map(read, (r, B, A))
    q, s = solve_first_order(r, B, A)
    assert q is not ZERO
    assert equal(add(mul(A, derivative(q)), mul(B, q), s), r)


def test_the_remainder_merges_with_its_root():
    h = read("(2 + x^6)^(-3/2)")
    assert solve_first_order(ONE, log_derivative(h), ONE, h)[1] is read("1/(3*sqrt(2 + x^6))")


def test_an_even_equation_keeps_its_even_poles_whole():
    h = read("1/sqrt(2 + x^4)")
    remainder = solve_first_order(read("1/(1 - x^2)"), log_derivative(h), ONE, h)[1]
    assert remainder is read("1/((1 - x^2)*sqrt(2 + x^4))")


def test_derivative_series_solves_its_equation():
    p, k, h = read("(1 + 2*x)^4 + a*x"), read("k"), read("h")
    q = derivative_series(p, k, h)
    right = add(p, mul(k, derivative(q)), mul(h, derivative(derivative(q))))
    assert simplify(sub(q, right)) is ZERO


def test_linear_fractions_keep_the_value():
    fraction = read("x/((a + b*x + c*x^2)*(x^2 - 2))")
    parts = linear_fractions(fraction)
    assert [degree(denominator(part)) for part in terms_of(parts)] == [ONE] * 4
    assert simplify(sub(parts, fraction)) is ZERO


def test_a_factor_that_holds_i_is_cancelled():
    assert factor(read("1/((1 - I*x)*(1 - I*x/(1 - I*x)))")) is read("-1/(2*I*x - 1)")


@pytest.mark.parametrize("text", ["a + b*x^3 + c*x^6", "2 + x^2 + x^4", "2 - (1 + x^2)^4"])
def test_difference_of_squares(text):
    scale, square, side, k = difference_of_squares(read(text))
    gap = add(mul(square, square), neg(mul(k, side, side)), neg(mul(scale, read(text))))
    assert factor(gap) is ZERO


def test_polynomial_identities():
    assert bezout(read("1"), read("1 + x^2"), X) == (read("1"), neg(X))
    assert combination(read("3 + x"), read("1 + x"), read("1 - x")) == (read("2"), read("1"))
    with pytest.raises(NotApplicable):
        combination(read("x^2"), read("1 + x"), read("1 - x"))
    assert as_function_of(read("1 + x^2 + 2*x^3 + x^4"), read("x + x^2")) is read("1 + x^2")
