"""Definite integrals by rules: tables, methods, provisos, users' rules, and the tools."""

import pytest
import sympy
from click.testing import CliRunner

import integrule
from integrule.analysis.region import Region
from integrule.definite.estimate import estimate
from integrule.numerics.values import Point
from integrule.text.reading import read
from integrule_tools.bench.peers import Peer
from integrule_tools.cli import main

x = sympy.Symbol("x")
NAMES = {name: sympy.Symbol(name, positive=True) for name in "abs"}
NAMES |= {name: sympy.Symbol(name, integer=True, positive=True) for name in "nk"}
SAMPLE = dict(zip(NAMES.values(), sympy.sympify("7/10, 13/10, 3/10, 3, 5"), strict=True))
OWN_RULE = """
format: 1
rules:
  - id: mine.own
    pattern: Int(exp(-a*x)*tanh(x)*coth(x), x, 0, oo)
    conditions: [a > 0]
    result: RESULT
    basis: tanh(x)*coth(x) = 1
    reference: derived
    examples:
      - exp(-2*x)*tanh(x)*coth(x)
"""


def derived(integrand, limits):
    return integrule.derive(sympy.sympify(integrand, NAMES), (x, *sympy.sympify(limits, NAMES)))


def invoke(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


@pytest.mark.parametrize(
    ("integrand", "limits", "value"),
    [
        ("exp(-a*x)*besselj(0, b*x)", "0, oo", "1/sqrt(a**2 + b**2)"),
        ("x**s/(exp(x) - 1)", "0, oo", "gamma(s + 1)*zeta(s + 1)"),
        ("exp(a*cos(x))", "0, pi", "pi*besseli(0, a)"),
        ("exp(I*x)/(1 + x**2)", "-oo, oo", "pi/E"),
        ("cos(x)/(1 + x**4)", "0, oo", "pi*exp(-1/sqrt(2))*sin(pi/4 + 1/sqrt(2))/2"),
        ("cos(n*x)/(5 - 4*cos(x))", "0, 2*pi", "2*pi/(3*2**n)"),
        ("hermite(n, x)**2*exp(-x**2)", "-oo, oo", "sqrt(pi)*2**n*factorial(n)"),
        ("x**(s - 1)*besselj(0, x)", "0, oo", "2**(s - 1)*gamma(s/2)/gamma(1 - s/2)"),
        ("x*sin(x)/(1 + cos(x)**2)", "0, pi", "pi**2/4"),
        ("log(1 + x)/(1 + x**2)", "0, 1", "pi*log(2)/8"),
        ("log(1 - x)/(1 + x**2)", "0, 1", "pi*log(2)/8 - Catalan"),
        ("(x**a - 1)/log(x)", "0, 1", "log(a + 1)"),
        ("(1 - x**a)/(1 - x)", "0, 1", "polygamma(0, a + 1) + EulerGamma"),
        ("log(log(1/x))/(1 + x)", "0, 1", "-log(2)**2/2"),
        ("log(sin(x))*cos(2*n*x)", "0, pi/2", "-pi/(4*n)"),
        ("x**2*exp(-x)*besselj(1, a*x)", "0, oo", "3*a/(1 + a**2)**(5/2)"),
        ("exp(-x)*expint(2, x)", "0, oo", "1 - log(2)"),
        ("erfc(x)**2", "0, oo", "(2 - sqrt(2))/sqrt(pi)"),
        ("exp(-s*x)*floor(x)", "0, oo", "1/(s*(exp(s) - 1))"),
        ("exp(-x)*Abs(sin(x))", "0, oo", "(1 + exp(pi))/(2*(exp(pi) - 1))"),
        ("x**2/sinh(x)**2", "0, oo", "pi**2/6"),
    ],
)
def test_a_value_is_right_and_plain(integrand, limits, value):
    found, wanted = derived(integrand, limits).result, sympy.sympify(value, NAMES)
    assert abs((found - wanted).subs(SAMPLE).evalf(30)) < 1e-20
    assert not found.has(sympy.I, sympy.hyper, sympy.meijerg, sympy.polylog)
    assert sympy.count_ops(found) <= 2 * sympy.count_ops(wanted) + 4


def test_conditions_of_convergence_are_the_provisos():
    assert derived("x**(s - 1)*besselj(0, x)", "0, oo").restriction == "s < 3/2"


def test_each_side_of_a_discontinuous_integral_has_its_formula():
    value = derived("sin(a*x)*besselj(0, x)", "0, oo").result
    assert value.subs(NAMES["a"], sympy.Rational(1, 2)) == 0
    assert value.subs(NAMES["a"], 2) == 1 / sympy.sqrt(3)


def test_orthogonality_has_a_branch_for_equal_degrees():
    value = derived("legendre(n, x)*legendre(k, x)", "-1, 1").result
    assert value.subs({NAMES["n"]: 3, NAMES["k"]: 3}) == sympy.Rational(2, 7)
    assert value.subs(SAMPLE) == 0


def test_double_poles_give_a_meijer_function_that_sympy_evaluates():
    value = derived("log(1 + x)*besselk(0, x)", "0, oo").result
    assert value.has(sympy.meijerg)
    wanted = estimate(read("log(1 + x)*besselk(0, x)"), read("0"), read("oo"), Region({}))
    assert abs(complex(value.evalf()) - wanted.value) < 1e-9


@pytest.mark.parametrize(
    ("integrand", "limits"),
    [
        ("(1 - cos(x))/sqrt(x)", "0, oo"),
        ("(1 - besselj(0, x))/x", "0, oo"),
        ("x*besselj(0, x)", "0, oo"),
        ("besselj(0, x)**2", "0, oo"),
        ("cos(x)*besselj(0, x)", "0, oo"),
        ("x*exp(cos(x))", "-oo, oo"),
        ("exp(cos(x))/x", "-1, 1"),
        ("sqrt(x)*exp(-x)/(1 - x)", "0, oo"),
    ],
)
def test_a_divergent_integral_gets_no_finite_value(integrand, limits):
    assert derived(integrand, limits).stopped != "solved"


def test_steps_name_the_rules_and_show_the_limits():
    steps = derived("3*exp(-x)*besselj(0, x)", "0, oo").steps
    assert [step.rule.id for step in steps][-1] == "definite.laplace.bessel"
    assert steps[-1].before == sympy.Integral(sympy.exp(-x) * sympy.besselj(0, x), (x, 0, sympy.oo))
    assert "Integral(" in steps[0].to_dict()["after"]


def test_a_users_rule_is_used_checked_and_cannot_give_a_wrong_value(tmp_path):
    right, wrong = tmp_path / "right.yaml", tmp_path / "wrong.yaml"
    right.write_text(OWN_RULE.replace("RESULT", "1/a"))
    wrong.write_text(OWN_RULE.replace("RESULT", "2/a"))
    question = "exp(-c*x)*tanh(x)*coth(x)", ("x", 0, "oo")
    derivation = integrule.RuleBook.load(right).derive(*question)
    assert (derivation.format(), derivation.restriction) == ("1/c", "c > 0")
    assert derivation.steps[0].rule.id == "mine.own"
    assert integrule.RuleBook.load(wrong).derive(*question).format() != "2/c"
    assert invoke("check", right).exit_code == 0
    assert "quadrature gives 0.5" in invoke("check", wrong).output


@pytest.mark.parametrize(
    ("integrand", "lower", "upper", "value"),
    [
        ("sinc(x)^2", "0", "oo", "pi/2"),
        ("(1 - x)^(-49/50)", "0", "1", "50"),
        ("sin(1/x)", "0", "1", "sin(1) - Ci(1)"),
        ("log(Abs(x - 1/3))", "0", "1", "log(4/27)/3 - 1"),
    ],
)
def test_quadrature_follows_singular_and_oscillating_ends(integrand, lower, upper, value):
    found = estimate(*map(read, (integrand, lower, upper)), Region({}))
    assert abs(found.value - complex(Point({}).value(read(value)))) <= found.error < 1e-5


@pytest.mark.parametrize("integrand", ["sin(x)", "1/(1 + x)", "exp(-x)/x", "x*sin(x)"])
def test_quadrature_estimates_no_divergent_integral(integrand):
    assert estimate(read(integrand), read("0"), read("oo"), Region({})) is None


def test_a_series_at_one_has_all_its_digits():
    gap = Point({}).value(read("hyper((1, 1, 1), (2, 2), 1)*6/pi^2")) - 1
    assert abs(gap) < 1e-15 and not Point({}).value(read("hyper((1, 1, 1), (2, 2), 1) - pi^2/6"))


def test_the_command_line_gives_a_decimal_or_a_marked_estimate():
    solved = invoke("integrate", "exp(-x^2)", "--from", "-oo", "--to", "oo")
    assert (solved.stdout, solved.stderr) == ("sqrt(pi)\n", "about 1.77245385090552\n")
    unsolved = invoke("integrate", "x^x", "--from", 0, "--to", 1)
    assert unsolved.exit_code == 1
    assert unsolved.stderr.endswith("estimate by quadrature, not an exact value: 0.7834305107\n")


def test_covers_lists_the_rule_for_a_definite_integral():
    result = invoke("covers", "Integral(exp(-a*x)*besselj(0, b*x), (x, 0, oo))")
    assert result.exit_code == 0
    assert "definite.laplace.bessel" in result.output


def test_bench_grades_a_table(tmp_path):
    table = tmp_path / "table.tsv"
    rows = [
        ["integrand", "lower", "upper", "assumptions", "sample", "value"],
        ["exp(-a*x)", "0", "oo", "a positive", "a=13/10", "1/a"],
        ["x", "0", "1", "", "", "1/3"],
        ["x^x", "0", "1", "", "", "1"],
    ]
    table.write_text("\n".join(map("\t".join, rows)))
    output = invoke("bench", table, "--jobs", 1).output
    assert "n=3 solved%=33.3 A%=33.3 wrong=1" in output


def test_a_peer_is_asked_in_its_own_spelling():
    spelt = Peer("maxima", {})._spelt
    assert spelt(read("-oo")) == "-inf"
    assert spelt(read("pi*besselj(0, a*x)")) == "%pi*bessel_j(0, ppa*x)"
