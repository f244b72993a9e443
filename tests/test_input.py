"""Input as people give it, and output that can be read back."""

import codecs

import mpmath
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import integrule
from helpers import checked_answer
from integrule.bridge.conversion import Bridge
from integrule.numerics.balls import generic_value
from integrule.sources.files import decode
from integrule.terms.arithmetic import mul
from integrule.terms.term import X, symbol
from integrule.terms.traversal import replace
from integrule.text.printing import to_mathematica, to_text
from integrule.text.reading import read
from strategies import terms

x, y = sympy.symbols("x y")
real_x = sympy.Symbol("x", real=True)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("2x sin x", "2*x*sin(x)"),
        ("sin2x cosx + sin²x", "sin(2*x)*cos(x) + sin(x)**2"),
        ("xsin(x) + xlnx", "x*sin(x) + x*log(x)"),
        ("x(x+1)^2", "x*(x + 1)**2"),
        ("π·x² − arctan x", "pi*x**2 - atan(x)"),  # noqa: RUF001
        ("sin(pix)", "sin(pi*x)"),
        ("xe^x + e^{-x}", "x*exp(x) + exp(-x)"),
        ("(d + e*x)^2", "(d + e*x)**2"),
        ("e^m*x", "e**m*x"),
        ("2|x||x - 1|", "2*Abs(x)*Abs(x - 1)"),
        ("|1 - |x||", "Abs(1 - Abs(x))"),
        ("[x + 1]*½", "(x + 1)/2"),
        ("Sin[x] + log10(x)", "sin(x) + log(x)/log(10)"),
        ("\U0001d465\U0001d452^\U0001d465 \uff0b \uff12", "x*exp(x) + 2"),
        ("x sinθ cos2θ", "x*sin(θ)*cos(2*θ)"),
        ("tg x + lg x + log_2(x) + log2 x", "tan(x) + log(x)/log(10) + 2*log(x)/log(2)"),
        ("SIN(x)*EXP(x)", "sin(x)*exp(x)"),
        ("x^2 dx", "x**2"),
        ("∫ dx/(1 + x)", "1/(1 + x)"),
        ("\ufeffx\u00a0+\u200b 1", "x + 1"),
        ("cost*x + x0", "cost*x + x0"),
        ("Symbol('vx')*x", "vx*x"),
    ],
)
def test_typed_text_is_read_as_meant(typed, meant):
    asked = sympy.sympify(integrule.derive(typed).to_dict(steps=False)["input"])
    assert sympy.expand(asked.function - sympy.sympify(meant)) == 0
    assert asked.variables == [x]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("0,5*x", "decimal with a point"),
        ("sin(0,5x)", "decimal with a point"),
        ("(1,5 + x)^2", "decimal with a point"),
        ("1/2x", "whether this factor divides"),
        ("e^2x", "belongs to the exponent"),
        ("x^2 + bx", r"write b\*x"),
        ("c + dx", r"write d\*x"),
        ("sin^-1 x", "asin"),
        ("sin 2(x + 1)", "where the argument of `sin` ends"),
        ("sqrt2 x", "where the argument of `sqrt` ends"),
        ("eˣ", "write this exponent with"),
        ("∫₀¹ x dx", "limits are not read"),
        ("|x", "never closed"),
        ("y = x", "not an equation"),
        ("a*b", "which of a, b"),
        ("x/0", "undefined"),
        ("oo*x", "infinite"),
        ("__import__('os')", "unexpected"),
    ],
)
def test_unclear_text_is_refused_with_its_cause(typed, cause):
    with pytest.raises(integrule.ExpressionError, match=cause):
        integrule.integrate(typed)


def test_a_differential_names_the_variable():
    assert integrule.derive("a t dt").format() == "a*t**2/2"
    with pytest.raises(integrule.ExpressionError, match="does not fit the variable x"):
        integrule.integrate("a t dt", "x")


def test_a_name_before_a_bracket_is_explained():
    assert "`a` was read as an unknown function" in integrule.derive("a(x + 1)").explanation
    assert "did you mean `sqrt`" in integrule.derive("sqr(x)").explanation


def test_floats_come_back_as_floats():
    expected = "0.4*x**2.5 + 0.666666666666667*x**1.5"
    assert integrule.derive("x^0.5*(1 + x)").format() == expected
    answer = integrule.integrate(x**0.5 * (1 + x), x)
    assert sorted(map(str, answer.args)) == sorted(expected.split(" + "))
    assert integrule.derive("2.0*x").format() == "1.0*x**2"
    assert integrule.derive("1/(x^2 + 2.5)").format().startswith("0.63245553203367")
    assert integrule.integrate(x ** (1 / 3) / x ** sympy.Rational(4, 3), x).has(sympy.log)
    precise = integrule.integrate(sympy.Float("1", 40) * x**2, x)
    assert abs(precise.subs(x, 1) * 3 - 1) < 1e-39


@pytest.mark.parametrize(
    ("integrand", "lower", "upper", "value"),
    [
        ("x^4*exp(1e-40*x)", "0", "1", "0.2"),
        ("1/(1 + x)", "0", "1e-70", "1.0e-70"),
        ("exp(-x^2)", "30.0", "31", "2.27286738229812e-393"),
        ("sqrt(0.5)", "0", "1", "0.707106781186548"),
        ("1/(x^4 + 2.5e-21*x + 1.5)", "0", "1", "0.600561506184447"),
    ],
)
def test_a_float_keeps_its_digits_however_much_cancels(integrand, lower, upper, value):
    derivation = integrule.derive(integrand, ("x", lower, upper))
    assert derivation.format() == value
    assert abs(derivation.result / sympy.Float(value) - 1) < 1e-14


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf8_file():
    assert decode("x² − π·x # f".encode() + b"\xfcr") == "x² − π·x # für"  # noqa: RUF001
    assert decode("2×½·x² # für".encode("cp1252")) == "2×½·x² # für"  # noqa: RUF001


def test_an_absolute_value_needs_a_real_argument():
    assert integrule.integrate(abs(real_x), real_x) == real_x * abs(real_x) / 2
    assert integrule.derive("|x - 1|").format() == "(x - 1)*Abs(x - 1)/2"
    assert integrule.integrate(abs(x), x) == sympy.Integral(abs(x), x)
    assert not integrule.derive("|x + I|").solved


@pytest.mark.parametrize(
    "integrand",
    [
        *("abs(x**2 - 1)", "exp(-abs(x))", "abs(sin(x))", "sign(x - 1)*abs(x)", "exp(x - abs(x))"),
        *("abs(x**3 + 1)*x", "abs(exp(x) - E)", "abs(abs(x) - 1)", "abs(sinh(x))"),
        *("abs(sin(x) + cos(x))", "sign(x)*sign(x - x**3)*abs(x)*exp(x)"),
    ],
)
def test_antiderivatives_of_absolute_values_are_continuous(integrand):
    answer = integrule.integrate(integrand)
    corners = sorted([-4, -1, 1, 5, *[k * sympy.pi / 4 for k in range(-5, 7)]])
    f = sympy.lambdify(x, sympy.sympify(integrand), "mpmath")
    expected = mpmath.quad(f, [float(corner) for corner in corners])
    assert abs(answer.subs(x, 5) - answer.subs(x, -4) - expected) < 1e-10


def test_what_is_unknown_is_carried_through():
    g = sympy.Function("g")
    assert integrule.integrate(sympy.exp(x) * g(x), x) == sympy.Integral(sympy.exp(x) * g(x), x)
    steps = sympy.Piecewise((1, y > 0), (2, True))
    for constant in (g(y), steps, g(y).diff(y), sympy.Max(y, 1), sympy.IndexedBase("c")[1]):
        derivation = integrule.derive(2 * constant * x, x)
        assert derivation.result == constant * x**2
        assert sympy.sympify(derivation.format()) == derivation.result
    switched = sympy.Piecewise((y, sympy.Symbol("on")), (2, True))
    assert integrule.integrate(switched, y) == sympy.Integral(switched, y)


def test_an_integral_in_the_input_is_done_first():
    assert integrule.integrate(x * sympy.Integral(x, (x, 0, 2)), x) == x**2
    assert integrule.integrate("Integrate[x^2, {x, 0, 1}]") == sympy.Rational(1, 3)
    unknown = sympy.Integral(sympy.Function("g")(y), (y, 0, 1))
    assert integrule.integrate(2 * x * unknown, x) == x**2 * unknown


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("1/(x**2*sqrt(x**2 - 1))", "sqrt(x**2 - 1)/x"),
        ("x/sqrt(a - x)", "-2*(2*a + x)*sqrt(a - x)/3"),
        ("sqrt(1 + sin(x))", "-2*cos(x)/sqrt(1 + sin(x))"),
        ("x*sec(x)**2", "x*tan(x) + log(cos(x))"),
    ],
)
def test_answers_that_other_integrators_get_wrong_or_long(integrand, answer):
    assert read(checked_answer(integrand)) is read(answer)


def test_integrals_that_other_integrators_lose():
    a, b, c = sympy.symbols("a b c", real=True)
    quadratic = integrule.derive(1 / (a * real_x**2 + b * real_x + c), real_x)
    assert len(quadratic.result.atoms(sympy.atan, sympy.atanh)) == 1
    assert quadratic.provisos
    field = read(checked_answer("(z - r*x)/(z**2 + r**2 - 2*r*z*x)**(3/2)"))
    assert field.size < 45
    assert "erf" in checked_answer("exp(x)*sin(x**2 + x)*cos(x)")


@given(terms)
def test_printed_terms_are_read_back(term):
    for text in (to_text(term), to_mathematica(term)):
        assert read(text) is term


@given(terms)
def test_sympy_reads_printed_terms_to_the_same_value(term):
    theirs = Bridge().to_term(sympy.sympify(to_text(term)))
    values = [generic_value(replace(each, {X: symbol("x")})) for each in (term, theirs)]
    assert values[0].overlaps(values[1])


@given(
    st.sampled_from([*sympy.__all__, "lambda", "ln", "sinx", "ax", "x'", "a b", "\\mu", "θ", "π"])
)
def test_any_name_is_read_back(name):
    text = to_text(term := mul(symbol(name), X))
    assert read(text) is term
    assert sympy.sympify(text) == sympy.Symbol(name) * x


RULES = """format: 1
rules:
  - id: mine.wave
    pattern: Int(wave(x), x)
    result: crest(x)
    basis: d/dx crest(x) = wave(x), après Poincaré
    reference: derived
"""


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + RULES.encode(),
        *(RULES.encode(code) for code in ("utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        RULES.replace("\n", "\r\n").encode(),
        RULES.replace("\n", "\r").encode(),
        RULES.replace("\n", " \n\n").encode() + b"\x1a",
        RULES.replace("    ", "\u00a0" * 4).encode(),
    ],
    ids=range(10),
)
def test_a_rule_file_as_editors_save_it(tmp_path, content):
    (tmp_path / "mine.yaml").write_bytes(content)
    derivation = integrule.RuleBook.load(tmp_path / "mine.yaml").derive("wave(x)")
    assert derivation.format() == "crest(x)"
    assert derivation.steps[0].rule.basis.endswith("après Poincaré")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("    result: x", "`result` is repeated"),
        ("\tderivation: none", "tab"),
        ("    conditions: [has(x, sin), 1 > 0]", "comma"),
    ],
)
def test_a_slip_in_yaml_is_named_with_its_line(tmp_path, line, cause):
    (tmp_path / "mine.yaml").write_text(f"{RULES}{line}\n", encoding="utf-8")
    with pytest.raises(integrule.RuleError, match=cause) as caught:
        integrule.RuleBook.load(tmp_path / "mine.yaml")
    assert caught.value.faults[0].line == 8
