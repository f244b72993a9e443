"""Other programs read an answer as it was meant: `sympify`, Mathematica, LaTeX and `pickle`."""

import pickle
from copy import deepcopy

import pytest
import sympy
from sympy import Function, Piecewise, Rational, Sum, Symbol
from sympy.abc import a, b, k, n, x

import integrule

NAMES = ["beta", "exec", "eval", "open", "solve", "N", "lambda", "sin", "Integral", "Max", "a", "f"]
own = Function("exec")


@pytest.mark.parametrize(
    "constant",
    [
        *(Function(name)(a) for name in NAMES),
        Function("beta")(a) + sympy.beta(a, b),
        sympy.sinc(own(a)),
        Piecewise((own(Symbol("N")), Symbol("S") > 0), (Symbol("E"), True)),
        Sum(own(k) * Symbol("gamma"), (k, 1, n)),
        own(a).diff(a),
        sympy.IndexedBase("N")[k],
        Symbol("two\nlines") + Symbol("it's"),
    ],
    ids=str,
)
def test_sympify_reads_text_as_the_answer(constant):
    derivation = integrule.derive(constant / x, x)
    assert sympy.sympify(derivation.format()) == derivation.result == constant * sympy.log(x)


def test_a_carried_sum_keeps_its_brackets():
    text = integrule.derive(sympy.AlgebraicNumber(1 + sympy.sqrt(2)) / x, x).format()
    assert sympy.sympify(text) == (1 + sympy.sqrt(2)) * sympy.log(x)


@pytest.mark.parametrize(
    ("typed", "constant"),
    [
        ("exec(a)", own(a)),
        ("solve(a)", Function("solve")(a)),
        ("Function('beta')(a)", Function("beta")(a)),
        ("beta(a, b)", sympy.beta(a, b)),
        ("beta(a, b, k)", Function("beta")(a, b, k)),
        ("a*Function('a')(b)", a * Function("a")(b)),
        (r"Symbol('two\u000alines')", Symbol("two\nlines")),
    ],
)
def test_a_typed_name_means_the_same_in_the_result_and_in_its_text(typed, constant):
    derivation = integrule.derive(f"{typed}/x", "x")
    assert sympy.sympify(derivation.format()) == derivation.result == constant * sympy.log(x)
    assert integrule.integrate(f"{derivation.format()}/log(x)/x", "x") == derivation.result


@pytest.mark.parametrize(
    ("constant", "spelt"),
    [
        (Symbol("omega_0"), "omega0"),
        (Symbol("a_0") ** Symbol("a0"), "a0$^a0"),
        (Symbol(r"\alpha_{1}"), "alpha1"),
        (Symbol("E") ** Symbol("Degree"), "Global`E^Global`Degree"),
        (Symbol("C") ** Symbol("Omega"), "C^Omega"),
        (Function("N")(a), "Global`N[a]"),
        (Function("Quit")(a), "Global`Quit[a]"),
        (Function("v_0")(a), "v0[a]"),
        (Function("sin")(a), "sin[a]"),
        (sympy.Max(a, Symbol("b_1") ** 2), "Max[a, b1^2]"),
        (sympy.sinc(a), "Sinc[a]"),
        (sympy.erfinv(a), "InverseErf[a]"),
        (sympy.zeta(a, b), "HurwitzZeta[a, b]"),
        (Piecewise((sympy.sin(a), a > 0), (1, True)), "Piecewise[{{Sin[a], Greater[a, 0]}}, 1]"),
        (Piecewise((1, sympy.Eq(a, b))), "Piecewise[{{1, Equal[a, b]}}, Indeterminate]"),
        (Sum(a**k, (k, 1, n), (n, 0, b)), "Sum[a^k, {n, 0, b}, {k, 1, n}]"),
        (sympy.CRootOf(k**5 - k - 1, 0), "Root[Function[-1 + #1^5 - #1], 1]"),
        (Function("f")(a).diff(a, 2), "D[f[a], {a, 2}]"),
        ("sinc(a)", "Sinc[a]"),
        ("BesselJZero[0, 1]", "BesselJZero[0, 1]"),
    ],
    ids=str,
)
def test_mathematica_is_given_its_own_spelling(constant, spelt):
    integrand = f"{constant}/x" if isinstance(constant, str) else constant / x
    assert integrule.derive(integrand, x).format("mathematica") == f"{spelt}*Log[x]"


def test_mathematica_names_the_outermost_variable_first():
    text = "Integrate[f[x, y], {y, 0, 1}, {x, 0, y}]"
    assert integrule.derive("f(x, y)", ("x", 0, "y"), ("y", 0, 1)).format("mathematica") == text
    assert integrule.integrate(text.replace("f[x, y]", "x")) == Rational(1, 6)


def test_what_has_no_known_spelling_is_refused():
    with pytest.raises(integrule.ExpressionError, match="`bell` cannot be written for Mathematica"):
        integrule.derive(sympy.bell(n), x).format("mathematica")


def test_latex_has_all_the_digits_of_a_long_number():
    derivation = integrule.derive("-10^5000*x^2", "x")
    assert derivation.format("latex") == rf"- \frac{{1{'0' * 5000}}}{{3}} x^{{3}}"
    assert "0" * 5000 in derivation.to_latex()


@pytest.mark.parametrize(
    "integrand",
    [
        "expint(-2, x)", "x*expint(-1, 2*x)", "expint(1/2, x)", "uppergamma(2, x)/x",
        "x^8*exp(1/x^2)", "besselj(-1, -a)",
        "polylog(-1, a)", "polygamma(-1, a)", "x^m*(1 + x)^q*(1 + 2*x)^p",
        "x^m*(1 + x)^p*(1 + 2*x)^q", "appellf1(a, b, b, c, z, y)", "1/sqrt(cos(1 - x))",
        "1/sqrt(1 + sin(a - x)/3)", "1/sqrt(sin(x))", "elliptic_pi(n, -a, m)",
    ],
)  # fmt: skip
def test_an_answer_is_itself_after_pickling(integrand):
    answer = integrule.integrate(integrand, "x")
    once = pickle.dumps(answer)
    assert pickle.loads(pickle.dumps(pickle.loads(once))) == deepcopy(answer) == answer
    assert b"integrule" not in once


def test_the_stable_forms_keep_their_values():
    text = "expint(-2, a) + elliptic_f(-a, b) + appellf1(1, 3, 2, 4, a, b) + lowergamma(3/2, a)"
    point = {a: 0.3, b: 0.2, x: 1}
    wanted = sympy.sympify(text).evalf(subs=point)
    assert integrule.integrate(text, "x").evalf(subs=point) == pytest.approx(wanted)
