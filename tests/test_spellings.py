"""What is solved stays solved when it is written another way, or with floats."""

import os
import random

import mpmath
import pytest
import sympy
from sympy import exp, oo, sqrt

import integrule
from integrule.algebra.simplification import collect, factor
from integrule.text.reading import read

x = sympy.Symbol("x")
CASES = int(os.environ.get("INTEGRULE_SPELLING_CASES", "60"))
SEED = int(os.environ.get("INTEGRULE_SPELLING_SEED", "0"))

SOLVED = """
    1/(x*(x + 1) + 1); 1/(x^2 + (x - 1)^2); (x^2 + 1)/((x + 2)^2*(x + 3)); 1/(x^4 + 1); x/(x^3 + 8)
    sqrt(x*(x + 1) + 1); x^2/sqrt(4 - x^2); 1/((x + 3)*sqrt(x^2 + 1)); (x + 2)^(1/3)*x^2
    sqrt((1 + x)/(3 - x)); 1/(sqrt(x + 1) + 1); x^3*(1 + x^2)^(3/2); 1/(x^2*sqrt(x^2 + 9))
    x^2*exp(-x); exp(-x*(x + 1)); x/(exp(x) + 1); exp(x)/(1 + exp(2*x)); 1/(exp(x) + exp(-x))
    exp(2*x)*sin(3*x); x*exp(x)/(x + 1)^2; exp(sqrt(x)); sqrt(exp(x) + 1); 2^x*(x + 1)
    log(x^2 + 1); x*log(x + 2)^2; log(x + 3)/(x + 1); 1/(x*(1 + log(x)^2)); log(x + sqrt(x^2 + 1))
    sin(x)^3*cos(x)^2; 1/(2 + cos(x)); x*sin(x)^2; tan(x)^3; sec(x)^3; sin(x)*cos(2*x); sin(x^2)
    (1 + sin(x))^2/cos(x)^2; sqrt(tan(x)); sin(x)/(x + 2); tanh(x)^2; x*sech(x)^2; cosh(x)*sin(x)
    x*atan(x); asin(x/4)^2; atan(x)^2/(1 + x^2); x*asin(x/4)/sqrt(16 - x^2)
    x*erf(x); x*besselj(0, x)
"""
INTEGRANDS = [text for line in SOLVED.strip().splitlines() for text in line.split(";")]


def respelled(draw):
    """An integrand, and a point at which it is as the first was near 1."""
    integrand, point = sympy.sympify(draw.choice(INTEGRANDS)), sympy.Rational(9, 10)
    change = draw.choice(["none", "shift", "scale", "scale"])
    if change == "shift":
        shift = sympy.Rational(draw.randint(-6, 6), 2)
        integrand, point = integrand.subs(x, x + shift), point - shift
    elif change == "scale":
        typed = [round(draw.uniform(1, 9.9), draw.randint(1, 3)) for _ in range(2)]
        scale = draw.choice([1 / typed[0], typed[0], typed[0] * 1e-34 / (typed[1] * 1e-23)])
        integrand, point = integrand.subs(x, scale * x), point / scale
    forms = [sympy.expand, sympy.together, sympy.sympify] + [sympy.factor] * (change != "scale")
    return draw.choice(forms)(integrand), point


@pytest.mark.parametrize("case", range(CASES))
def test_a_respelled_integrand_is_still_solved(case):
    integrand, point = respelled(random.Random(f"{SEED} {case}"))
    derivation = integrule.derive(integrand, x, timeout=60)
    assert derivation.solved, integrand
    slope, wanted = (
        complex(e.subs(x, point).n(20)) for e in (derivation.result.diff(x), integrand)
    )
    assert slope == pytest.approx(wanted, rel=1e-7), integrand


PLANCK = 6.626e-34 / (1.381e-23 * 5778)


@pytest.mark.parametrize(
    ("integrand", "lower", "upper", "value"),
    [
        (sympy.tanh(x / 3.7), 0, 5, 3.7 * mpmath.log(mpmath.cosh(5 / 3.7))),
        (x**2 * sympy.sech(x / 0.37) ** 2, -oo, oo, 0.37**3 * mpmath.pi**2 / 6),
        (1 / (exp((x - 5.1) / 0.02585) + 1), 0, 10, 5.1),
        (1 / (exp((x - 5.1) / 0.00034) + 1), 0, 10, 5.1),
        (x**3 / (exp(PLANCK * x) - 1), 0, oo, mpmath.pi**4 / 15 / PLANCK**4),
        (sqrt(x) * exp(-x / 4.143e-21), 0, oo, mpmath.gamma(1.5) * 4.143e-21**1.5),
        (exp(-((x - 4.74e14) ** 2) / 1.5e9**2), 0, oo, 1.5e9 * mpmath.sqrt(mpmath.pi)),
        (1 / ((x - 4.74e14) ** 2 + 1e12), -oo, oo, mpmath.pi / 1e6),
        (sqrt(1 - (x / 3.7) ** 2), -3.7, 3.7, 3.7 * mpmath.pi / 2),
        (x ** (1 / 1.7 - 1) * exp(-(x ** (1 / 1.7))), 0, oo, 1.7),
    ],
    ids=str,
)
def test_floats_as_scientists_type_them(integrand, lower, upper, value):
    found = integrule.integrate(integrand, (x, lower, upper), timeout=60)
    assert float(found) == pytest.approx(float(value), rel=1e-11, abs=0)


def test_a_shifted_origin_brings_no_proviso():
    a, (c, k) = sympy.Symbol("a"), sympy.symbols("c k", positive=True)
    derivation = integrule.derive(exp(-(((x - a) / c) ** k)), (x, a, oo))
    assert (derivation.result, derivation.provisos) == (c * sympy.gamma(1 / k) / k, [])


@pytest.mark.parametrize(
    "multiples",
    [
        "1/150 9 10",
        "1 9 -300",
        "123457/10^6 -123457/500000 1/2",
        "27/100 -9/1000 1001",
        "1/999 1/998",
    ],
)
def test_long_multiples_in_exponents_keep_their_values(multiples):
    total = read(" + ".join(f"exp({k}*x) + 2*exp({k})" for k in multiples.split()))
    before, after = (sympy.sympify(str(e)).subs(x, 1) for e in (total, collect(total)))
    assert sympy.expand(before - after) == 0


def test_a_long_multiple_is_the_square_of_its_half():
    quotient = read("(exp(0.246914*x) - 1)/(exp(0.123457*x) - 1)")
    assert factor(quotient) is read("exp(0.123457*x) + 1")


def test_floats_that_differ_stay_apart():
    width = integrule.integrate(1, (x, 0.123456789012345, 0.123456789012346))
    assert float(width) == pytest.approx(1e-15, rel=0.05, abs=0)
