"""The vocabulary for products of roots and symbolic powers."""

import pytest

from integrule.algebra.powers.inner_roots import expand_roots
from integrule.algebra.powers.linear_bases import best_origin
from integrule.algebra.powers.monomials import common_exponent, power_step
from integrule.algebra.powers.nested_powers import fewest_roots, root_ratio
from integrule.algebra.powers.power_bases import plain_bases, separate_powers
from integrule.algebra.powers.radicands import split_powers
from integrule.algebra.vocabulary import NotApplicable
from integrule.text.reading import read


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


@pytest.mark.parametrize(
    ("text", "exponent"), [("x^6*g(x^4)", "2"), ("g(1/x)/x", "-1"), ("x*g(sqrt(x))", "1/2")]
)
def test_common_exponent(text, exponent):
    assert common_exponent(read(text)) is read(exponent)


def test_roots_cancel_only_up_to_a_piecewise_constant():
    quotient = read("sqrt(d - d*x^2)/sqrt(1 - x^2)")
    assert (fewest_roots(quotient), root_ratio(quotient)) == (read("1"), quotient)


def test_only_the_loose_form_splits_a_root():
    term = read("sqrt(x^2/(1 + x^2))")
    assert plain_bases(term) is term
    assert separate_powers(term) is read("x/sqrt(1 + x^2)")


def test_split_powers_takes_a_square_out_of_a_root():
    constant, rest = split_powers(read("sqrt(1 + 2*x + x^2)"))
    assert (constant, rest) == (read("sqrt(1 + 2*x + x^2)/(1 + x)"), read("1 + x"))
    with pytest.raises(NotApplicable):
        split_powers(read("sqrt(1 - x^2)/(1 + x)"))


def test_expand_roots_clears_a_denominator():
    assert expand_roots(read("1/(x + sqrt(1 + x^2))")) is read("sqrt(1 + x^2) - x")
