"""Functions that a user's file declares, and names that the table took after the first release."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
import sympy

from helpers import cli, rule_file
from integrule import RuleBook, RuleError

x = sympy.Symbol("x")
DAWSON = """
functions:
  dawson(z):
    derivative: 1 - 2*z*dawson(z)
    formula: sqrt(pi)*exp(-z^2)*erfi(z)/2
    mathematica: DawsonF
    written: D(z)
    symmetries: {dawson(-z): -dawson(z)}
"""
BY_INTEGRAL = """
functions:
  Ti(z):
    derivative: atan(z)/z
    integral: atan(x)/x
    limits: [0, z]
"""


def book(folder, header, rules=(), name="mine.yaml"):
    return RuleBook.load(rule_file(folder, rules, name, header))


def answer(rules, integrand, style="text"):
    derivation = rules.derive(integrand, "x")
    assert derivation.solved, derivation.explanation
    return derivation.format(style)


def checked(folder, header, rules=()):
    path = rule_file(folder, rules, header=header)
    return json.loads(cli("check", path, "--json", "--samples", 3).output)


@pytest.mark.parametrize(
    ("integrand", "expected"),
    [
        ("cos(Ti(x))*atan(x)/x", "sin(Ti(x))"),
        ("Ti(x)", "x*Ti(x) - x*atan(x) + log(x**2 + 1)/2"),
        ("x*dawson(x)", "x/2 - dawson(x)/2"),
        ("(1 - 2*x*dawson(x))/dawson(x)", "log(dawson(x))"),
        ("exp(x^2)*dawson(x)", "x*exp(x**2)*dawson(x) - exp(x**2)/2"),
    ],
)
def test_the_general_methods_work_through_a_declared_function(tmp_path, integrand, expected):
    rules = book(tmp_path, DAWSON + BY_INTEGRAL.removeprefix("\nfunctions:\n"))
    assert sympy.expand(sympy.sympify(answer(rules, integrand)) - sympy.sympify(expected)) == 0


def test_its_spellings(tmp_path):
    rules, dawson = book(tmp_path, DAWSON), sympy.Function("dawson")
    assert rules.integrate(2 * x * dawson(x), x) == x - dawson(x)
    assert answer(rules, "2 x DawsonF[x]", "mathematica") == "x - DawsonF[x]"
    assert answer(rules, "2*x*dawson(x)", "latex") == r"x - D\left(x\right)"


def test_a_definite_integral_is_confirmed_by_its_formula(tmp_path):
    value = book(tmp_path, DAWSON).integrate("2*x*dawson(x)", ("x", 0, 1))
    exact = sympy.sqrt(sympy.pi) * sympy.erfi(1) / (2 * sympy.E)
    assert abs(value.subs(sympy.Function("dawson")(1), exact) - 1 + exact) < 1e-12


@pytest.mark.parametrize("header", [BY_INTEGRAL, "functions: {Ti(z): {derivative: atan(z)/z}}"])
def test_check_passes_a_true_rule(tmp_path, header):
    rule = {"pattern": "Int(atan(a*x)/x, x)", "result": "Ti(a*x)", "examples": ["atan(2*x)/x"]}
    assert checked(tmp_path, header, [rule]) == {"passed": 1, "functions_passed": 1, "faults": []}


@pytest.mark.parametrize(
    ("header", "integrand", "result"),
    [
        (DAWSON, "x*dawson(x)", "x - dawson(x)"),
        (BY_INTEGRAL, "atan(x)/x", "2*Ti(x)"),
        ("functions: {H(z): {mpmath: 'struveh(0, z)'}}", "H(x)", "x*H(x)"),
        ("", "struveh(0, x)", "x*struveh(0, x)"),
    ],
)
def test_check_finds_a_false_rule(tmp_path, header, integrand, result):
    rule = {"pattern": f"Int({integrand}, x)", "result": result, "examples": [integrand]}
    [fault] = [f for f in checked(tmp_path, header, [rule])["faults"] if f["severity"] == "error"]
    assert "the derivative of the result is not the integrand" in fault["message"]


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("1 - 2*z", "1 + 2*z", "the derivative"),
        ("-dawson(z)}", "dawson(z)}", "`dawson(-z)` is wrong"),
        ("erfi(z)", "erfj(z)", "no function `erfj`"),
        ("written: D(z)", "values: {dawson(0): 1}", "the value of `dawson(0)` is wrong"),
        ("written: D(z)", "at_zero: z + z^3 + O(z^5)", "`at_zero` (otherwise) is wrong"),
        ("written: D(z)", "mpmath: erfi(z)", "`mpmath` is wrong"),
        ("written: D(z)", "on_reals: positive", "`on_reals` is wrong"),
    ],
)
def test_check_finds_a_false_entry(tmp_path, right, wrong, message):
    [fault] = checked(tmp_path, DAWSON.replace(right, wrong))["faults"]
    assert message in fault["message"]
    assert fault["line"] == 4


def test_check_finds_a_missing_cut(tmp_path):
    [fault] = checked(tmp_path, "functions: {g(z): {formula: z*log(z)}}")["faults"]
    assert "none of its `cuts` is negative" in fault["message"]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("sin(z): {derivative: z}", "`sin` has a meaning already"),
        ("qsin(z): {derivative: z}", "`qsin` has a meaning already"),
        ("g(z): {derivative: w}", "`w` is not one of its arguments"),
        ("g(z): {derivative: (z}", "never closed"),
        ("g(z): {formula: g(z) + 1}", "`g` is defined by itself"),
        ("g(z): {mpmath: __import__(z)}", "not among the routines of mpmath"),
        ("g(z): {integral: x}", "`integral` and `limits` go together"),
        ("g: {derivative: z}", "is not allowed"),
    ],
)
def test_a_bad_entry_is_named_with_its_line(tmp_path, entry, message):
    with pytest.raises(RuleError) as caught:
        book(tmp_path, f"functions:\n  {entry}")
    [fault] = caught.value.faults
    assert message in fault.message
    assert fault.line == 3


def test_books_that_mean_different_things_by_one_name_stay_apart(tmp_path):
    slopes = ["exp(exp(z^2))", "sin(sin(z))"]
    books = [
        book(tmp_path, f"functions:\n  g(z):\n    derivative: {slope}", name=f"{index}.yaml")
        for index, slope in enumerate(slopes)
    ]

    def solved(pair):
        rules, slope = pair
        return rules.derive(f"g(x)*{slope.replace('z', 'x')}", "x").solved

    pairs = [(rules, slope) for rules in (*books, RuleBook.load()) for slope in slopes] * 2
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(solved, pairs)) == [True, False, False, True, False, False] * 2


def test_a_declaration_holds_in_the_whole_book_and_in_its_database(tmp_path):
    rule = {"pattern": "Int(u*H(x), x)", "optional": ["u"], "result": "2*H(x)"}
    rule["conditions"] = ["has(u*H(x), H)"]
    first = rule_file(tmp_path, [rule], "first.yaml")
    header = "functions:\n  H(z): {derivative: H(z)/2}\n  legendre(n, z): {derivative: n}"
    second = rule_file(tmp_path, [], "second.yaml", header)
    assert cli("build", tmp_path / "book.db", "--rules", first, "--rules", second).exit_code == 0
    for rules in (RuleBook.load(first, second), RuleBook.load(tmp_path / "book.db", shipped=False)):
        assert answer(rules, "H(x)") == "2*H(x)"
        assert answer(rules, "sin(x)") == "-cos(x)"
        assert "n + 1" not in answer(rules, "legendre(n, x)")


def test_a_released_file_keeps_names_that_the_table_took_later(tmp_path):
    header = """
definitions:
  euler(a): 2*a
operators:
  sinc: {arguments: [u], value: 3*u}
"""
    rules = book(
        tmp_path,
        header,
        [
            {"pattern": "Int(beta(jn*x), x)", "result": "euler(jn)*hermite(x)"},
            {"pattern": "Int(laguerre(n, x), x)", "result": "g(n, x)"},
            {"pattern": "sinc(u)", "result": "3*u"},
        ],
    )
    assert answer(rules, "beta(3*x)") == "6*Function('hermite')(x)"
    assert rules.rewrite("sinc(0) + sinc(y)") == 3 * sympy.Symbol("y")
    assert rules.integrate(sympy.Function("laguerre")(2, x), x) == sympy.Function("g")(2, x)


def test_an_undefined_function_is_not_the_table_s():
    rules = RuleBook.load()
    assert not rules.derive(sympy.Function("legendre")(2, x), x).solved
    assert not rules.derive("Function('legendre')(2, x)", "x").solved
    assert answer(rules, "beta*x") == "Symbol('beta')*x**2/2"
