"""The series and the special values behind one-sided limits, against numerical values."""

import pytest

from integrule.analysis.constants import settled
from integrule.analysis.ends import limit
from integrule.analysis.region import Region
from integrule.numerics.values import Point
from integrule.terms.arithmetic import add, sub
from integrule.terms.term import X, number
from integrule.text.reading import read


def gap(left, right):
    return abs(Point({}, 60).value(sub(left, right)))


@pytest.mark.parametrize(
    "text",
    [
        *(f"{head}({k}*pi/12)" for head in ("sin", "cos") for k in (-7, 1, 10, 17)),
        *("tan(11*pi/7)", "sin(3*atan(2))", "cos(2*acos(1/3))", "tanh(2*log(3))", "acot(-1)"),
        *("cosh(asinh(2))", "sinh(acosh(-3))", "acosh(1/2)", "acosh(-2)", "atanh(3)"),
        *("log(-12/5)", "log(1 - I)", "(-1 - I)^(1/3)", "exp(2*I*pi/3 + log(2))"),
        *("gamma(-3/2)", "zeta(6)", "zeta(-3)", "polylog(4, -1)", "polylog(2, -I)"),
        *("polylog(3, I)", "polylog(2, 2)", "polylog(2, 1/2)", "hyp2f1(1/3, 1/2, 2, 1)"),
        *("elliptic_f(3*pi/2, 1/3)", "airyai(0)", "beta(2, 1/2)", "digamma(1)", "bernoulli(6)"),
        *("jacobi(3, 1/2, 2, 1/3)", "euler(5, 1/3)", "sinc(pi)"),
    ],
)
def test_special_values(text):
    term = read(text)
    value = settled(term, Region({}))
    assert value is not term
    assert gap(term, value) < 1e-30


@pytest.mark.parametrize(
    ("text", "point"),
    [
        ("(x - sin(x))/x^3", "0"),
        ("log(-1 + I*x)", "0"),
        ("(-2 + I*x)^(1/3)", "0"),
        ("atan(2*I + x) + asin(3 + I*x) + acosh(I*x)", "0"),
        ("atanh(1/x) + acot(x) + atan(tan(x + pi/2))", "0"),
        ("Ci(x) - log(x) + Ei(x) - log(x^2)/2 + Shi(x)/x", "0"),
        ("uppergamma(-1, x) - 1/x - log(x) + uppergamma(5/3, x)", "0"),
        ("polylog(2, x) + polylog(3, 2 + I*(x - 1))", "1"),
        ("polylog(3, -1/x^2) + log(1/x^2)^3/6 + pi^2*log(1/x^2)/6 + 1", "0"),
        ("hyp2f1(1/3, 1/2, 4/3, -1/x^6)/x^2 + hyp2f1(1/2, 1/3, 3/2, 1 - x)", "0"),
        ("erf(1/x) + fresnels(1/x) + fresnelc(2/x) + Si(1/x) + (1 + x)^(1/x)", "0"),
        ("besselj(2, x)/x^2 + x*besselk(1, x) + x^3*bessely(3, x) + jn(1, x)/x", "0"),
        ("besselk(0, x) + log(x) + x*gamma(x) + x^2*polygamma(1, x)", "0"),
        ("(besselj(1, 1/x^2)^2 + bessely(1, 1/x^2)^2)/x^2 + besselj(0, 1/x)*x", "0"),
        ("besseli(1/3, 1/x^2)*besselk(2, 1/x^2)/x^2 + airyai(1/x^2)*airybi(1/x^2)/Abs(x)", "0"),
        ("elliptic_k(x) + log(1 - x)/2 + elliptic_e(x)", "1"),
        ("erfc(1/x^2)*exp(1/x^4)/x^2", "0"),
    ],
)
@pytest.mark.parametrize("side", [1, -1])
def test_a_limit_is_close_to_a_nearby_value(text, point, side):
    term, point = read(text), read(point)
    nearby = Point({X: add(point, number(side, 10**7 + 19))}, 120)
    value = limit(term, point, side, Region({}))
    assert abs(nearby.value(sub(term, value))) < 1e-4
