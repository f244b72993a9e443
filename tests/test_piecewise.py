"""Steps and impulses. An antiderivative must give the right area between any two points.

INTEGRULE_PIECEWISE_CASES sets the number of random integrands.
"""

import os
from itertools import pairwise
from math import exp, pi, sqrt
from random import Random

import pytest
import sympy
from sympy import DiracDelta, Heaviside, Rational, SingularityFunction, oo

import integrule

CASES = int(os.environ.get("INTEGRULE_PIECEWISE_CASES", "12"))
x, a = sympy.symbols("x a", real=True)
f = sympy.Function("f")
# The breakpoints are among them, where a formula with `sign` or `floor` can be wrong on its own.
POINTS = [*map(Rational, ("-7/2", -2, -1, 0, "1/2", 1, 2, 3)), sympy.pi, Rational(47, 7)]
PYTHON = {
    "Heaviside": lambda z, *_: z > 0,
    "SingularityFunction": lambda z, at, n: (z - at) ** n if z > at else 0,
}


def read(text):
    return sympy.sympify(text, {"x": x, "a": a, "f": f})


def area(function, low, high, tolerance=1e-8):
    """Adaptive, so that it finds the jumps by itself."""

    def simpson(a, b):
        return (b - a) / 6 * (function(a) + 4 * function((a + b) / 2) + function(b))

    total, pending = 0, list(pairwise(low + (high - low) * k / 37 for k in range(38)))
    while pending:
        a, b = pending.pop()
        middle = a + 0.47 * (b - a)
        finer = simpson(a, middle) + simpson(middle, b)
        if abs(finer - simpson(a, b)) < tolerance * (1 + abs(finer)):
            total += finer
        else:
            pending += [(a, middle), (middle, b)]
    return total


def assert_areas_are_right(integrand, answer, values, provisos):
    for value in values if integrand.has(a) else [0]:
        if not all(proviso.subs(a, value) for proviso in provisos):
            continue
        plain = integrand.subs(a, value).replace(sympy.frac, lambda z: z - sympy.floor(z))
        function = sympy.lambdify(x, plain, [PYTHON, "math"])
        heights = [complex(answer.subs(a, value).subs(x, point).evalf(20)) for point in POINTS]
        for (low, high), (start, stop) in zip(pairwise(POINTS), pairwise(heights), strict=True):
            wanted = area(function, float(low) + 1e-12, float(high) - 1e-12)
            assert stop - start == pytest.approx(wanted, rel=1e-5, abs=1e-5), (
                integrand,
                value,
                low,
            )


CONTINUOUS = """
x*(Heaviside(x) - Heaviside(x - 1))
exp(-x)*Heaviside(x - a)*Heaviside(2 - x)
Heaviside(x**2 - a)
x*Heaviside(sin(x))
Max(x, a)*exp(-x)
Max(x, x**2, 1)
Max(sin(x), 1/2)
Max(sin(x), 0)*Heaviside(x - 1)
(x + sign(x - 1))**2
Piecewise((0, x < a), (x, x < 1), (cos(x), True))
Piecewise((1, a*x < 1), (x, a > 1), (2, True))
Piecewise((x*log(x), x > 0), (1, (Abs(x + 2) < 1) | Eq(x, -5)), (0, True))
Piecewise((1, Mod(x, 2) < 1), (-x, True))
exp(x)*SingularityFunction(x, 1, 1) + x**2*SingularityFunction(x, a, 0)
ceiling(1 - 2*x)
x*floor(x)*floor(x/2)
exp(-x)*frac(x)
floor(x)*sin(x)
Mod(x, 3)**2
Abs(sin(x))
exp(-x)*Abs(cos(x))
Abs(x**2 - a)
atan2(x - 1, -2)
x*atan2(x**2 - 1, x)
"""


@pytest.mark.parametrize("text", CONTINUOUS.split("\n")[1:-1])
def test_an_antiderivative_is_continuous(text):
    derivation = integrule.derive(read(text), x, timeout=120)
    assert derivation.solved, derivation.explanation
    assert_areas_are_right(read(text), derivation.result, (-1, 2), derivation.provisos)


def random_integrand(random):
    def line():
        return random.choice(["x", "x - 1", "2 - x", "2*x + 1", "x - a", "a - 2*x", "x/2 + 1"])

    def edge():
        curves = ["x**2 - 1", "x*(x - 2)", "exp(x) - 2", "sin(x)", "Abs(x) - 2", "x**2 - a"]
        return random.choice([line(), line(), random.choice(curves)])

    def smooth():
        return random.choice(["1", "x", "x**2", "exp(-x)", "sin(x)", "cos(pi*x)", "1/(1 + x**2)"])

    def step():
        return random.choice([
            f"Heaviside({edge()})", f"Abs({edge()})", f"sign({edge()})", f"Max({edge()}, 0)",
            f"Min({line()}, {line()})", f"floor({line()})", f"frac({line()})", f"Mod({line()}, 2)",
            f"Piecewise(({smooth()}, {edge()} < 0), ({smooth()}, {edge()} > 0), (2, True))",
            f"Piecewise(({smooth()}, ({edge()} < 0) & ({edge()} >= 0)), (0, True))",
            f"SingularityFunction(x, {random.choice('01a')}, {random.choice('012')})",
        ])  # fmt: skip

    shapes = ["{s}*{f}", "{s}*{f}", "{s}*{t}", "({s} + {t})*{f}", "({s} + x)**2"]
    return read(random.choice(shapes).format(s=step(), t=step(), f=smooth()))


def test_random_steps():
    random, solved = Random(1), 0
    for _ in range(CASES):
        integrand = random_integrand(random)
        derivation = integrule.derive(integrand, x, timeout=120)
        solved += derivation.solved
        if derivation.solved:
            values = random.sample([-1, 0, Rational(1, 2), 1, 2], 2)
            assert_areas_are_right(integrand, derivation.result, values, derivation.provisos)
        else:
            print(f"{derivation.explanation}: {integrand}")
    assert solved >= 0.7 * CASES


def narrow_bell(z, order=0, width=0.002):
    t = z / width
    hermite = (1, -2 * t, 4 * t * t - 2)[order]
    return hermite * exp(-t * t) / (sqrt(pi) * width ** (order + 1))


@pytest.mark.parametrize(
    "text",
    [
        "exp(x)*DiracDelta(1 - 2*x)",
        "exp(x)*DiracDelta(1 - 2*x, 1)",
        "x**3*DiracDelta(x - 1, 2)",
        "(x + 2)*DiracDelta(x**2 - 2)",
        "exp(x)*DiracDelta(x**3 - x)",
        "x**3*DiracDelta(x**2 - 1, 1)",
        "x*DiracDelta(sin(2*x))",
        "(x + 1)*DiracDelta(exp(x) - 2, 1)",
        "x**2*DiracDelta(Abs(x) - 1) + x",
        "Piecewise((x*DiracDelta(x**2 - 1), x > 0), (1, True))",
    ],
)
def test_an_impulse_is_the_limit_of_a_narrow_bell(text):
    function = sympy.lambdify(x, read(text), [{"DiracDelta": narrow_bell}, "math"])
    step = 1 / 4000
    wanted = step * sum(function((k + 0.5) * step - 2) for k in range(16_000))
    value = integrule.integrate(read(text), (x, -2, 2), timeout=120)
    assert float(value) == pytest.approx(wanted, abs=1e-3)
    assert integrule.integrate(read(text), (x, 2, -2), timeout=120) == -value


@pytest.mark.parametrize(
    ("call", "value"),
    [
        ("f(x)*DiracDelta(x - a), (x, -oo, oo)", "f(a)"),
        ("DiracDelta(x - a), (x, 0, 1)", "Heaviside(1 - a) - Heaviside(-a)"),
        ("DiracDelta(x) + exp(-x), (x, 0, oo)", "3/2"),
        ("DiracDelta(x - 1), x", "Heaviside(x - 1)"),
        ("DiracDelta(x - a)*DiracDelta(x - 1), (x, -oo, oo)", "DiracDelta(1 - a)"),
        ("DiracDelta(x**2 + a**2 - 1), (x, -oo, oo), (a, -oo, oo)", "pi"),
        ("x*a*DiracDelta(x + a - 1), (x, 0, 1), (a, 0, 1)", "1/6"),
        ("exp(-x)*Heaviside(x - 1), x", "(exp(-1) - exp(-x))*Heaviside(x - 1)"),
        ("Piecewise((0, x < 1), (10, True)), x", "Piecewise((0, x < 1), (10*x - 10, True))"),
        ("Piecewise((1, x < 2)), x", "Piecewise((x, x <= 2), (nan, True))"),
        ("Piecewise((1, x < 2)), (x, 0, 3)", "nan"),
        ("floor(x + a), (x, 0, 1)", "a"),
        ("Abs(sin(x)), (x, 0, a)", "2*floor(a/pi) + 1 - (-1)**floor(a/pi)*cos(a)"),
        ("Mod(x, 2)**2, (x, -1, 5)", "8"),
        ("x, (x, 0, Max(a, 1))", "Max(a, 1)**2/2"),
    ],
)
def test_a_value_has_its_usual_form(call, value):
    assert integrule.integrate(*read(f"[{call}]"), timeout=120) == read(value)


def test_a_beam_stays_in_singularity_functions():
    load = 3 * SingularityFunction(x, 0, -2) + a * SingularityFunction(x, a, -1)
    moment = 3 * SingularityFunction(x, 0, 0) + a * SingularityFunction(x, a, 1)
    assert integrule.integrate(load, x, x) == moment
    ramp = SingularityFunction(x, 1, 1)
    assert integrule.integrate(ramp, (x, 0, x)) == SingularityFunction(x, 1, 2) / 2


def test_what_has_no_meaning_stays():
    z = sympy.Symbol("z", complex=True)
    for integrand in (DiracDelta(x) ** 2, DiracDelta(x**2), DiracDelta(x) / x):
        assert not integrule.derive(integrand, (x, -1, 1)).solved
    assert not integrule.derive(DiracDelta(x) * DiracDelta(2 * x), (x, -oo, oo)).solved
    assert not integrule.derive(Heaviside(z), z).solved
    assert not integrule.derive(sympy.floor(x + z), x).solved


def test_an_impulse_feels_single_values_of_an_outer_variable():
    y = sympy.Symbol("y", real=True)
    for integrand, inner, outer, value in [
        (DiracDelta(y - 1) * sympy.sin(x) * sympy.cos(x * y) / x, (0, oo), (0, 2), sympy.pi / 4),
        (DiracDelta(y) * sympy.sin(x * y) / x, (0, oo), (-1, 1), 0),
        (DiracDelta(y * (x - 2)), (0, 1), (-1, 1), sympy.log(2)),
        (DiracDelta(sympy.Max(x, y) - Rational(1, 2)), (0, 1), (0, 1), 1),
    ]:
        derivation = integrule.derive(integrand, (x, *inner), (y, *outer), timeout=120)
        assert derivation.result == value or (
            integrand.func is DiracDelta and not derivation.solved
        )


def test_only_the_book_knows_these_integrals():
    empty = integrule.RuleBook.load(shipped=False)
    for text in ("DiracDelta(x)", "Heaviside(x)", "Piecewise((1, x < 0), (0, True))", "floor(x)"):
        assert not empty.derive(text, "x").solved
        assert not empty.derive(text, ("x", -1, 1)).solved
    assert [step.rule.id for step in integrule.derive("DiracDelta(x)").steps] == ["impulse.sifting"]


@pytest.mark.parametrize(
    "text",
    [
        "Piecewise((x, (x > 0) & (x < 1) | ~(|x| < 5)), (0, True))",
        "Piecewise((x, 0 < x < 1 or not |x| < 5), (0, True))",
        "Piecewise[{{x, x > 0 && x < 1 || Abs[x] >= 5}}]",
    ],
)
def test_conditions_can_be_typed_and_are_read_back(text):
    assert integrule.integrate(text, ("x", -5, 6)) == 6
    derivation = integrule.derive(text)
    assert sympy.sympify(derivation.format()) == derivation.result
    twice = integrule.integrate(derivation.result, ("x", 0, 7))
    for style in ("text", "mathematica"):
        assert integrule.integrate(derivation.format(style), ("x", 0, 7)) == twice


def test_a_case_without_a_condition_is_refused():
    with pytest.raises(integrule.ExpressionError, match="a condition such as"):
        integrule.integrate("Piecewise((1, x), (0, True))")
