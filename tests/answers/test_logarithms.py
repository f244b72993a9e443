"""Logarithms, inverse functions and special functions."""

import pytest

from helpers import checked_answer
from integrule.terms.term import X
from integrule.terms.traversal import subterms
from integrule.text.reading import read
from integrule_tools.verification import value_at


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("log(x)", "x*log(x) - x"),
        ("x*log(x)", "x^2*log(x)/2 - x^2/4"),
        ("1/(x*log(x))", "log(log(x))"),
        ("1/log(x)", "li(x)"),
        ("log(1 + x)/x", "-polylog(2, -x)"),
        ("asin(x)", "x*asin(x) + sqrt(1 - x^2)"),
        ("atan(x)", "x*atan(x) - log(1 + x^2)/2"),
        ("atanh(x)/x", "polylog(2, x)/2 - polylog(2, -x)/2"),
        ("1/asin(x)", "Ci(asin(x))"),
        ("erf(x)", "x*erf(x) + exp(-x^2)/sqrt(pi)"),
        ("Si(x)", "x*Si(x) + cos(x)"),
    ],
)
def test_table_entries(integrand, answer):
    assert read(checked_answer(integrand)) is read(answer)


@pytest.mark.parametrize(
    "integrand",
    [
        "x^m*(a + b*log(c*x^n))^p",
        "log(e*((a + b*x)/(c + d*x))^n)^2/(f + g*x)",
        "log(1 + x)*log(2 + x)/x",
        "log(3 + x^2)/(2 + x^2)",
        "atan(x)^2/(2 + x)",
        "x^2*acosh(c*x)/sqrt(d - c^2*d*x^2)",
        "x*asec(2*x)^2",
        "exp(n*atanh(x))/(x*sqrt(1 - x^2))",
        "acosh(a*x)/(c + d*x^2)^(3/2)",
        "sqrt(c - c/x)*exp(3*acoth(x))",
        "x*exp(atan(x))/(1 + x^2)^(3/2)",
        "x^2/acoth(tanh(a + b*x))",
        "x^3*LambertW(a*x^2)",
        "x^2*polylog(3, a*x)",
    ],
)
def test_families(integrand):
    checked_answer(integrand)


def test_no_atanh_of_complex_parts_lies_on_its_cut():
    answer = read(checked_answer("exp(I*atan(x)/4)/x^3"))
    arguments = [part.args[0] for part in subterms(answer) if part.head == "atanh"]
    values = [value_at(argument, {X: x}, {}) for argument in arguments for x in (-2.0, 0.5, 3.0)]
    assert values
    assert not any(abs(value.imag) < 1e-9 and abs(value) > 1 for value in values)


def test_roots_from_acoth_are_real_on_both_sides():
    answer = read(checked_answer("exp(acoth(x)/3)/x"))
    bases = [part.args[0] for part in subterms(answer) if part.head == "^" and part.args[1].q > 1]
    assert bases
    assert all(value_at(base, {X: x}, {}).real > 0 for base in bases for x in (-2.0, 3.0))
