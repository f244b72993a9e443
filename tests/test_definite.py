"""Definite integrals: known values, divergence, provisos, and what must stay unevaluated."""

import json
from concurrent.futures import ThreadPoolExecutor

import mpmath
import pytest
import sympy
from click.testing import CliRunner
from sympy import oo, pi

import integrule
from helpers import rule_file
from integrule_tools.cli import main

x, y = sympy.symbols("x y")


def derived(integrand, lower, upper):
    return integrule.derive(integrand, ("x", lower, upper), timeout=120)


def rows(table):
    return [[cell.strip() for cell in line.split(";")] for line in table.strip().splitlines()]


VALUES = """
1/(2 + cos(x)); 0; 2*pi; 2*pi/sqrt(3)
1/(1 + sin(x)^2); 4*pi; 0; -2*sqrt(2)*pi
sqrt(1 + cos(x)); 0; 2*pi; 4*sqrt(2)
atan((3*x - x^3)/(1 - 3*x^2)); 0; sqrt(3); pi/sqrt(3) - 3*log(2)
sqrt(1 + sin(x)); -2*pi; 4*pi; 12*sqrt(2)
sqrt(1 - sin(x)); 0; 5*pi; 12*sqrt(2) - 4
(1 - cos(3*x))^(3/2); 0; 2*pi; 16*sqrt(2)/3
abs(sin(x)*cos(x)); 0; 2*pi; 2
x*floor(x); 0; 3; 13/2
Heaviside(x - 1)*x; 0; 2; 3/2
exp(I*x)/(1/2 + exp(I*x)); 0; 2*pi; 2*pi
1/sqrt(x); -1; 1; 2 - 2*I
1/sqrt(1 - x^2); -1; 1; pi
log(x); 1; e; 1
log(sin(x)); 0; pi/2; -pi*log(2)/2
log(x)/(1 + x^2); 0; 1; -Catalan
x^(1/3)*sqrt(1 - x); 0; 1; 6*sqrt(pi)*gamma(1/3)/(55*gamma(5/6))
x^(-99/100); 0; 1; 100
sin(1/x); 0; 1; sin(1) - Ci(1)
exp(-x^2); -oo; oo; sqrt(pi)
exp(-(x - 100)^2); -oo; oo; sqrt(pi)
exp(-x^2); 10; 20; sqrt(pi)*(erf(20) - erf(10))/2
exp(-x)*log(x); 0; oo; -EulerGamma
x^3/(exp(x) - 1); 0; oo; pi**4/15
sin(x)/x; 0; oo; pi/2
(exp(I*x) - exp(-I*x))/(2*I*x); -oo; oo; pi
sin(x^2); 0; oo; sqrt(2*pi)/4
cos(x)/(1 + x^2); -oo; oo; pi/E
1/(1 + x^4); -oo; oo; pi/sqrt(2)
1/(x*log(x)^2); 2; oo; 1/log(2)
(x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4); -oo; oo; 3*pi
1/x; 5; 5; 0
"""


@pytest.mark.parametrize(("integrand", "lower", "upper", "value"), rows(VALUES))
def test_a_value_has_its_usual_form(integrand, lower, upper, value):
    derivation = derived(integrand, lower, upper)
    assert derivation.stopped == "solved", derivation.explanation
    assert sympy.expand(derivation.result - sympy.sympify(value)) == 0
    assert derivation.provisos == []


# Each has its limits, and between them the points where quadrature must stop.
BY_QUADRATURE = """
1/sqrt((x^2 - 1)*(x^2 - 4)); 2, oo
x/sqrt(x*(x + 1)*(x + 2)); -2, -1
(2 - 5*x)/(sqrt(x)*sqrt(3*x^2 + 5*x + 2)); -2, -1, -2/3, -1/2
sec(x)^2/(5 - 2*sec(x))^(5/2); -9/2, -7/2
1/sqrt(1 - x^4); 0, 1, oo
1/sqrt(1 + x^3); -3, -1, 2
(5*acsch(x/2) + 2)/(x + 2)^(7/2); 0, 1/2
x*acot(x/2)/(x^2 + 1); 0, 3/2
1/(3 + sin(x)^5); 0, 2, 4
"""


@pytest.mark.parametrize(("integrand", "points"), rows(BY_QUADRATURE))
def test_sympy_evaluates_a_value_to_what_quadrature_gives(integrand, points):
    points = sympy.sympify(points)
    derivation = derived(integrand, points[0], points[-1])
    assert derivation.stopped == "solved", derivation.explanation
    function = sympy.lambdify(x, sympy.sympify(integrand), "mpmath")
    with mpmath.workdps(25):
        wanted = mpmath.quad(function, [point._to_mpmath(100) for point in points])
    assert complex(derivation.result.evalf(15)) == pytest.approx(complex(wanted))


DIVERGENT = """
1/cos(x)^2; 0; 2*pi; oo; pi/2
1/x^2; 1; -1; -oo; 0
1/x; -1; 1; nan; 0
1/(x*log(x)); 2; oo; oo; oo
x; -oo; oo; nan; -oo
sin(x); 0; oo; nan; oo
tan(x)^2; 0; oo; oo; pi/2
x^x/(x - 1)^2; 1/2; 2; oo; 1
1/(x - cos(x))^2; 0; 1; oo; 0.739085
1 + 10^-30/(x - 1/3)^2; 0; 1; oo; 1/3
"""


@pytest.mark.parametrize(("integrand", "lower", "upper", "value", "place"), rows(DIVERGENT))
def test_divergence_is_reported_with_its_place(integrand, lower, upper, value, place):
    derivation = derived(integrand, lower, upper)
    assert (derivation.stopped, derivation.format()) == ("divergent", value)
    assert derivation.result is sympy.sympify(value)
    assert f"diverges at x = {place}" in derivation.explanation


WITH_PARAMETERS = """
1/(a + cos(x)); 0; 2*pi; 2*pi*sign(a)/sqrt(a**2 - 1); a**2 > 1
x^n*exp(-a*x); 0; oo; a**(-n - 1)*gamma(n + 1); n > -1, a > 0
x^(a - 1)*(1 - x)^(b - 1); 0; 1; gamma(a)*gamma(b)/gamma(a + b); a > 0, b > 0
x^(s - 1)/(1 + x); 0; oo; pi/sin(pi*s); s > 0, s < 1
x^n; 1; oo; -1/(n + 1); n < -1
sin(a*x)/x; 0; oo; pi*sign(a)/2;
1/(x^2 + a^2); -oo; oo; pi/Abs(a); a != 0
1/(x - a - 100)^2; 0; 1; 1/((a + 99)*(a + 100)); (a + 99)*(a + 100) > 0
1/x; a; b; log(b) - log(a); a*b > 0
tan(x); 0; T; -log(cos(T)); T > -pi/2, T < pi/2
x^2; a; b; b**3/3 - a**3/3;
x^2; 0; x; x**3/3;
g(y)*x; 0; 1; g(y)/2;
exp(-g(1)*x); 0; oo; 1/g(1); g(1) > 0
"""


@pytest.mark.parametrize(
    ("integrand", "lower", "upper", "value", "provisos"), rows(WITH_PARAMETERS)
)
def test_parameters_get_provisos(integrand, lower, upper, value, provisos):
    derivation = derived(integrand, lower, upper)
    assert sympy.factor(derivation.result - sympy.sympify(value)) == 0
    assert set(derivation.to_dict()["provisos"]) == set(filter(None, provisos.split(", ")))


def test_assumptions_spare_the_provisos():
    radius, n = sympy.Symbol("R", positive=True), sympy.Symbol("n", integer=True)
    circle = integrule.derive(sympy.sqrt(radius**2 - x**2), (x, 0, radius))
    assert (circle.result, circle.provisos) == (pi * radius**2 / 4, [])
    other = sympy.Symbol("S", positive=True)
    ellipse = 1 / ((radius * sympy.cos(x)) ** 2 + (other * sympy.sin(x)) ** 2)
    turn = integrule.derive(ellipse, (x, 0, 2 * pi), timeout=120)
    assert turn.result == 2 * pi / (radius * other)
    assert set(turn.provisos) <= {sympy.Ne(radius, other)}  # the rules may need them to differ
    wave = integrule.derive(sympy.cos(2 * pi * n * x), (x, 0, 1))
    assert (wave.result, wave.provisos) == (sympy.Piecewise((1, sympy.Eq(n, 0)), (0, True)), [])
    with pytest.warns(integrule.ProvisoWarning, match="n != 0"):
        assert integrule.integrate(1 / (x**2 + n**2), (x, -oo, oo)) == pi / abs(n)


@pytest.mark.filterwarnings("error")
def test_a_bare_value_warns_of_the_inequality_that_it_needs():
    a, p = sympy.Symbol("a"), sympy.Symbol("p", positive=True)
    for integrate in (integrule.integrate, integrule.RuleBook.load().integrate):
        with pytest.warns(integrule.ProvisoWarning, match="1/a .* only where a > 0") as caught:
            assert integrate(sympy.exp(-a * x), (x, 0, oo)) == 1 / a
        assert caught[0].filename == __file__
    with pytest.warns(integrule.ProvisoWarning, match="a > 0"):
        integrule.integrate(y * sympy.Integral(sympy.exp(-a * x), (x, 0, oo)), y)
    assert repr(derived("exp(-a*x)", 0, "oo")) == "<Derivation solved: 1/a, provided that a > 0>"
    assert integrule.integrate(sympy.exp(-p * x), (x, 0, oo)) == 1 / p
    assert integrule.integrate(sympy.cos(a * x), (x, 0, 1)) == sympy.sin(a) / a


def test_floats_in_the_integrand_or_the_limits_give_a_float():
    value = integrule.integrate(0.1875 * (x - 2.4) ** 2 * sympy.sqrt(x), (x, 0, 4))
    assert isinstance(value, sympy.Float)
    assert str(value) == "1.09714285714286"
    assert derived("1/(1 + x^2)", "0", "1.0").format() == "0.785398163397448"
    assert integrule.integrate(sympy.exp(-x), (x, 0, float("inf"))) == 1


def test_iterated_integrals():
    half = sympy.sqrt(1 - y**2)
    assert integrule.integrate(1, (x, -half, half), (y, -1, 1), timeout=60) == pi
    assert integrule.integrate("abs(x - y)", ("x", 0, 1), ("y", 0, 1)) == sympy.Rational(1, 3)
    assert integrule.integrate(1 / x, (x, 0, 1), (y, 0, 1)) is oo
    assert integrule.integrate(sympy.Heaviside(x - y), (x, 0, 2), (y, 0, 2)) == 2
    assert integrule.integrate(x * y, x, (y, 0, 2)) == x**2
    both = integrule.derive(x * y, (x, 0, y), (y, 0, 1))
    assert {step.before.variables[0] for step in both.steps} == {x, y}


def test_an_inner_proviso_must_hold_over_the_outer_interval():
    derivation = integrule.derive(sympy.exp(-x * y), (x, 0, oo), (y, -1, 1), timeout=60)
    assert derivation.result == sympy.Integral(sympy.exp(-x * y), (x, 0, oo), (y, -1, 1))
    assert "only where y > 0" in derivation.explanation


@pytest.mark.parametrize(
    ("integrand", "lower", "upper", "reason"),
    [
        ("x^x", 0, 1, "no "),
        ("x", 0, "sqrt(1 - pi)", "the limits must be real"),
        ("abs(x - cos(x))", 0, 1, "a breakpoint that has no closed form"),
        ("exp(-x)*abs(sin(x^2))", 0, "oo", "more than 2,000 breakpoints"),
    ],
)
def test_what_is_not_established_stays_and_says_why(integrand, lower, upper, reason):
    derivation = derived(integrand, lower, upper)
    assert not derivation.solved
    assert derivation.result == sympy.Integral(sympy.sympify(integrand), (x, lower, upper))
    assert reason in derivation.explanation


def test_quadrature_stops_a_wrong_rule(tmp_path):
    wrong = {"pattern": "Int(sin(x), x)", "result": "-cos(x)*(1 + 1/10^7)"}
    book = integrule.RuleBook.load(rule_file(tmp_path, [wrong]))
    derivation = book.derive("sin(x)", ("x", 0, 1))
    assert derivation.stopped == "unconfirmed"
    assert "quadrature" in derivation.explanation


def test_a_jump_of_the_antiderivative_is_taken_out(tmp_path):
    textbook = {"pattern": "Int(1/(5 + 4*cos(x)), x)", "result": "2*atan(tan(x/2)/3)/3"}
    book = integrule.RuleBook.load(rule_file(tmp_path, [textbook]))
    derivation = book.derive("1/(5 + 4*cos(x))", ("x", "-pi", "4*pi"))
    assert derivation.result == 5 * pi / 3
    assert "jumps at x = pi, 3*pi" in derivation.explanation


def test_threads_share_no_precision():
    before = mpmath.mp.prec
    with ThreadPoolExecutor(4) as pool:
        values = list(pool.map(lambda k: derived(f"exp(-{k}*x^2)", 0, "oo").result, range(1, 9)))
    assert values == [sympy.sqrt(pi / k) / 2 for k in range(1, 9)]
    assert mpmath.mp.prec == before


@pytest.mark.parametrize("limits", [(), (x, 0, 1, 2), (2, 0, 1), (x, 0, "exp(oo)")])
def test_malformed_limits_are_refused(limits):
    with pytest.raises(integrule.ExpressionError):
        integrule.integrate(x, limits)


def test_the_command_line():
    def run(*args):
        return CliRunner().invoke(main, ["integrate", *args])

    assert run("exp(-t^2)", "--from", "-oo", "--to", "∞").stdout == "sqrt(pi)\n"
    data = json.loads(run("exp(-a*x)", "--from", "0", "--to", "oo", "--format", "json").stdout)
    assert (data["result"], data["provisos"]) == ("1/a", ["a > 0"])
    divergent = run("1/x", "--from", "0", "--to", "1")
    assert (divergent.exit_code, divergent.stdout) == (0, "oo\n")
    assert "diverges at x = 0" in divergent.stderr
    assert run("x", "--from", "0").exit_code == 2
