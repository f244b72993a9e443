"""The vocabulary of the binomial rules."""

import pytest

from integrule.algebra.comparison import equal
from integrule.algebra.differentiation import derivative, log_derivative
from integrule.algebra.polynomials.binomial_zeros import cos_pi
from integrule.algebra.polynomials.first_order import solve_first_order
from integrule.algebra.polynomials.rational_functions import net_degree, simple_poles
from integrule.algebra.powers.linear_bases import best_origin
from integrule.algebra.powers.monomials import power_step
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import add, mul
from integrule.terms.reading import read
from integrule.terms.term import ONE, ZERO


@pytest.mark.parametrize(
    ("text", "step"),
    [
        ("x^4/(1 + x^6)", "2"),
        ("x/(sqrt(x) + x^(1/3))", "1/6"),
        ("x^2*sqrt(a + b/x^4)", "-2"),
        ("x^(3*n)/(1 + x^(2*n))", "n"),
    ],
)
def test_power_step(text, step):
    assert power_step(read(text)) is read(step)


def test_unrelated_exponents_have_no_step():
    with pytest.raises(NotApplicable):
        power_step(read("x^m + x^n"))


def test_the_best_origin_is_where_the_other_bases_are_positive():
    assert best_origin(read("(1 + x)^m*(2 + x)^n*(3 + x)^p")) is read("1 + x")
    assert best_origin(read("(1 + x)^(-2)*(2 + x)^n")) is read("2 + x")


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
