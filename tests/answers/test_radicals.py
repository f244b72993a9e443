"""Integrals that only look elliptic, nested roots, and the roots of any cubic or quartic."""

import random

import pytest
import sympy

import integrule
from helpers import checked_answer
from integrule.algebra.curves.other_root import at_point
from integrule.algebra.vocabulary import NotApplicable
from integrule.text.reading import read

HIGHER = ("I", "elliptic", "hyper", "appell", "RootSum")


def assert_elementary(integrand):
    answer = checked_answer(integrand)
    assert not any(name in answer for name in HIGHER), answer
    return answer


@pytest.mark.parametrize(
    "integrand",
    [
        "(3*a*x^5 - 2*b)/((a*x^5 + x^2 + b)*sqrt(a*x^5 + b))",
        "(x^4 - 1)/((x^4 + 1)*(x^6 - x^2)^(1/4))",  # no rational fibre of poles
        "(x^4 + x^2)^(1/3)/(x*(x^2 - 1))",
        "1/((x - 1)*(x^3 + x)^(1/4))",  # a fibre that the integrand does not show
        "(x^2 - 1)/(x*sqrt(x^2 + 3*x + 1)*sqrt(x^2 + 5*x + 1))",
        "(x^2 - 1)/((x^2 + 1)*x)*sqrt((x^2 + 3*x + 1)/(x^2 + 5*x + 1))",
        "x^5*(3*x - 4)/((x^3 - x^2)^(1/3)*(2*x^8 - (x - 1)^2))",  # on a rational curve
        "(x^2 + x + 1)/((x^2 - 1)*sqrt(x^4 + 1))",
        "(1 + 4*x)/sqrt(1 - 2*x + 3*x^2 + 2*x^3 + x^4)",
        "(x + 3)/((x^2 - 1)*(x^3 + x)^(1/4))",
        "(2*x^6 + 4*x^5 + 7*x^4 - 3*x^3 - x^2 - 8*x - 8)"
        "/(2*x^2 - 1)^2/sqrt(x^4 + 4*x^3 + 2*x^2 + 1)",
        "(x^2 - 1)*sqrt(x^2 + sqrt(x^4 + 1))/sqrt(x^4 + 1)",
        "sqrt(a^2*x^4 + b)/sqrt(a*x^2 + sqrt(a^2*x^4 + b))",
        "x^2*sqrt(sqrt(x^4 + 1) - x^2)",
        "sqrt(x + sqrt(2*x^2 - 1) - 1)"
        " + x*(1 + 2*x/sqrt(2*x^2 - 1))/(2*sqrt(x + sqrt(2*x^2 - 1) - 1))",
        "1/(x + sqrt(x^5 + x + 2)) - x*(1 + (5*x^4 + 1)/(2*sqrt(x^5 + x + 2)))"
        "/(x + sqrt(x^5 + x + 2))^2",
        "sqrt(x^5 + x + 2) + x*(5*x^4 + 1)/(2*sqrt(x^5 + x + 2))",  # a derivative, term by term
    ],
)
def test_answer_is_elementary(integrand):
    assert_elementary(integrand)


@pytest.mark.parametrize("seed", range(12))
def test_a_hidden_substitution_is_found(seed):
    rng, x = random.Random(seed), sympy.Symbol("x")
    n = rng.choice([2, 3, 4])
    radicand = x ** rng.randint(4, 6) + rng.randint(-3, 3) * x ** rng.randint(1, 3) - 2
    outside = (x + rng.randint(-2, 2)) ** rng.choice([1, -1])
    power, j = outside**n * radicand, rng.randint(1, n - 1)
    rational = outside**j * power.diff(x) / power / (rng.choice([1, -1, 2]) * power + 1)
    assert_elementary(f"({sympy.factor(rational)})*({radicand})^({j}/{n})")


def test_a_periodic_continued_fraction_gives_one_logarithm():
    answer = assert_elementary("x/sqrt(x^4 + 10*x^2 - 96*x - 71)")
    assert answer.startswith("log(")
    assert answer.count("log") == 1


@pytest.mark.parametrize(
    "integrand", ["x/sqrt(1 - x^4)", "x^2/(1 + x^3)^(1/3)", "1/(1 + x^3)^(1/3)"]
)
def test_the_tables_keep_what_they_know(integrand):
    assert "pseudo-elliptic" not in str(integrule.derive(integrand, "x").to_json())


@pytest.mark.parametrize(
    "integrand",
    [
        "1/sqrt(x^3 - x + 1)",
        "sqrt(x^3 - 3*x + 1)",
        "x/sqrt(1 - x - x^3)",
        "1/sqrt(x^3 + a*x + b)",
        "1/((x + 2)*sqrt(x^3 + x^2 + 1))",
        "1/sqrt(x^4 + x + 1)",
        "1/sqrt(1 + x - x^4)",
        "x/sqrt(x^4 + 10*x^2 - 96*x - 70)",
    ],
)
def test_any_cubic_or_quartic_is_elliptic(integrand):
    assert "elliptic" in checked_answer(integrand)


def test_a_cubic_with_a_long_zero_gives_a_short_sum():
    assert len(checked_answer("1/(x^3 - x + 1)")) < 80


def test_another_root_is_refused_where_the_branch_matters():
    with pytest.raises(NotApplicable):
        at_point(*map(read, ["sqrt(x - 1)*sqrt(x + 1)", "x^2", "x^2 - 1", "-sqrt(x^4 - 1)"]))
