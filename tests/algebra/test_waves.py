"""The vocabulary for exponentials and sums of waves."""

import pytest

from integrule.algebra.vocabulary import NotApplicable
from integrule.algebra.waves.exponentials import function_of_exponential, growth_rate
from integrule.algebra.waves.sums import product_to_sum
from integrule.text.reading import read


@pytest.mark.parametrize(
    ("expression", "outer", "unit"),
    [
        ("exp(x)/(1 + exp(2*x + 1))", "x/(1 + E*x^2)", "exp(x)"),
        ("4^x + 8^x", "x^2 + x^3", "4^(x/2)"),
        ("1/(exp(x) + exp(-x))^2", "x/(1 + x)^2", "exp(2*x)"),
    ],
)
def test_function_of_exponential(expression, outer, unit):
    assert function_of_exponential(read(expression)) == (read(outer), read(unit))


@pytest.mark.parametrize("expression", ["x*exp(x)", "2^x + 3^x", "exp(x^2)"])
def test_what_is_no_function_of_one_exponential(expression):
    with pytest.raises(NotApplicable):
        function_of_exponential(read(expression))


def test_growth_rate_sees_through_nested_powers():
    assert growth_rate(read("(a*F^(b*x))^n")) is read("n*b*log(F)")


@pytest.mark.parametrize(
    ("product", "total"),
    [
        ("sin(x)^3", "3*sin(x)/4 - sin(3*x)/4"),
        ("x*sinh(x)*sinh(2*x)", "x*cosh(3*x)/2 - x*cosh(x)/2"),
        ("sin(x)*cos(3*x)", "sin(4*x)/2 - sin(2*x)/2"),
        ("sin(3*x)/sin(x)", "1 + 2*cos(2*x)"),
        ("cos(x)^2/(1 + sin(x))", "1 - sin(x)"),
    ],
)
def test_product_to_sum(product, total):
    assert product_to_sum(read(product)) is read(total)


@pytest.mark.parametrize("expression", ["tan(x)", "1/(2 + sin(x))", "sqrt(cos(x))"])
def test_what_is_no_sum_of_waves(expression):
    with pytest.raises(NotApplicable):
        product_to_sum(read(expression))
