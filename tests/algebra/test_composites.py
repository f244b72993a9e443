"""The vocabulary for functions of functions."""

import pytest

from integrule.algebra.composites.hidden_constants import as_constant
from integrule.algebra.composites.inner_functions import linear_argument, split_chain
from integrule.algebra.towers.solving import solve_by_ansatz
from integrule.algebra.vocabulary import NotApplicable
from integrule.text.reading import read


def test_split_chain_finds_the_inner_function():
    assert split_chain(read("cos(log(x))^2/x")) == (read("cos(x)^2"), read("log(x)"))
    with pytest.raises(NotApplicable):
        split_chain(read("cos(log(x))^2"))


def test_linear_argument_needs_one_origin():
    assert linear_argument(read("x*log(1 + x)")) is read("1 + x")
    with pytest.raises(NotApplicable):
        linear_argument(read("log(1 + x)*log(2 + x)"))


def test_as_constant_cancels_complex_factors():
    assert as_constant(read("(x + I)*(2*x - 2*I)/(x^2 + 1)")) is read("2")
    with pytest.raises(NotApplicable):
        as_constant(read("sqrt(x^2)/x"))


def test_the_ansatz_leaves_logarithmic_derivatives():
    found = solve_by_ansatz(read("exp(x) + (1 + exp(x))/(x + exp(x))"))
    assert found == (read("exp(x)"), read("(1 + exp(x))/(x + exp(x))"))
