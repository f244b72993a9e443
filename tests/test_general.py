import pytest

import integrule
from helpers import checked_answer
from integrule.algebra.composites.ansatz import solve_by_ansatz
from integrule.algebra.composites.hidden_constants import as_constant
from integrule.algebra.composites.inner_functions import linear_argument, split_chain
from integrule.algebra.powers.monomials import common_exponent
from integrule.algebra.powers.nested_powers import fewest_roots, root_ratio
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.reading import read
from integrule.terms.term import X


def term(text):
    return read(text, {"x": X})


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("(1 + cos(x))*sin(x + sin(x))", "-cos(x + sin(x))"),
        ("(1 + log(x))/(1 + x*log(x))", "log(1 + x*log(x))"),
        ("(2 - x^2)*exp(x/(x^2 + 2))/(x^3 + 2*x)", "Ei(x/(x^2 + 2))"),
        ("(1 + x)*exp(x)/(1 + x^2*exp(2*x))", "atan(x*exp(x))"),
        ("x^x*(1 + x + x*log(x))", "x^(x + 1)"),
        ("(log(x) - 1 - x*log(x))*exp(-x)/log(x)^2", "x*exp(-x)/log(x)"),
        ("cos(x)*log(x)", "log(x)*sin(x) - Si(x)"),
    ],
)
def test_last_resorts_give_the_expected_answer(integrand, answer):
    assert term(checked_answer(integrand)) is term(answer)


@pytest.mark.parametrize(
    "integrand",
    [
        "x^2/(x*cos(x) - sin(x))^2",
        "sqrt(x*log(x)^2)",
        "(2*log(x)^2 - log(x) - x^2)/(log(x)^3 - x^2*log(x))",
        "(x - 1)*exp(x)/(x^2 + exp(2*x))",
        "(2^x - 3^x)^n",
        "(1 + x)^(1/3)/((1 + x)^(1/3) + 2*(x - 1)^(1/3))",
        "x*log(1 + sqrt(x + 1))",
        "x^(a - 1)*exp(sin(x))*(a + x*cos(x))",
    ],
)
def test_last_resorts_are_right(integrand):
    checked_answer(integrand)


@pytest.mark.parametrize(
    "integrand",
    ["x*besselj(0, x)", "x*besselk(0, x)", "exp(x)*g(x)", "x^x", "sin(sin(x))", "g(x)*log(x)"],
)
def test_what_has_no_rule_is_left_without_reaching_a_limit(integrand):
    assert integrule.derive(integrand, "x").stopped in ("no-rule", "no-closed-form")


def test_split_chain_finds_the_inner_function():
    assert split_chain(term("cos(log(x))^2/x")) == (term("cos(x)^2"), term("log(x)"))
    with pytest.raises(NotApplicable):
        split_chain(term("cos(log(x))^2"))


@pytest.mark.parametrize(
    ("text", "exponent"), [("x^6*g(x^4)", "2"), ("g(1/x)/x", "-1"), ("x*g(sqrt(x))", "1/2")]
)
def test_common_exponent(text, exponent):
    assert common_exponent(term(text)) is term(exponent)


def test_linear_argument_needs_one_origin():
    assert linear_argument(term("x*log(1 + x)")) is term("1 + x")
    with pytest.raises(NotApplicable):
        linear_argument(term("log(1 + x)*log(2 + x)"))


def test_as_constant_cancels_complex_factors():
    assert as_constant(term("(x + I)*(2*x - 2*I)/(x^2 + 1)")) is term("2")
    with pytest.raises(NotApplicable):
        as_constant(term("sqrt(x^2)/x"))


def test_roots_cancel_only_up_to_a_piecewise_constant():
    quotient = term("sqrt(d - d*x^2)/sqrt(1 - x^2)")
    assert (fewest_roots(quotient), root_ratio(quotient)) == (term("1"), quotient)


def test_the_ansatz_leaves_logarithmic_derivatives():
    found = solve_by_ansatz(term("exp(x) + (1 + exp(x))/(x + exp(x))"))
    assert found == (term("exp(x)"), term("(1 + exp(x))/(x + exp(x))"))
