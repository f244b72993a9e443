import pytest
from click.testing import CliRunner

from helpers import rule_file
from integrule.terms.term import X
from integrule.text.reading import read
from integrule_tools.check.report import check
from integrule_tools.cli import main
from integrule_tools.verification import agrees

WRONG = "the derivative of the result is not the integrand"


def findings(folder, pattern, result, example, **fields):
    rule = {"pattern": f"Int({pattern}, x)", "result": result, "examples": [example], **fields}
    return [(f.severity, f.message) for f in check([rule_file(folder, [rule])]).faults]


@pytest.mark.parametrize(
    ("pattern", "result", "example", "fields", "message"),
    [
        (
            "x*cos(a*x)",
            "x*sin(a*x)/a + Int(sin(a*x), x)/a",
            "x*cos(2*x)",
            {},
            WRONG,
        ),
        ("sqrt(1 + tan(x)^2)", "Int(sec(x), x)", "sqrt(1 + tan(x)^2)", {}, WRONG),
        ("1/sqrt(a^2 - x^2)", "atan(x/a)", "1/sqrt(4 - x^2)", {}, WRONG),
        ("1/sqrt(a*x)", "2*sqrt(x)/sqrt(a)", "1/sqrt(k*x)", {}, WRONG),
        ("x*exp(x^2)", "Subst(Int(x, x), x, x^2)", "x*exp(x^2)", {}, WRONG),
        (
            "x*(1 + x)^m",
            "(1 + x)^(m + 2)/(m + 2) - Int((1 + x)^m, x)",
            "x*sqrt(1 + x)",
            {},
            "divides by zero",
        ),
        (
            "exp(a*x)*sinh(b*x)",
            "exp(a*x)*(a*sinh(b*x) - b*cosh(b*x))/(a^2 - b^2)",
            "exp(2*x)*sinh(3*x)",
            {},
            "divides by zero",
        ),
        (
            "S(x)",
            "C(x)",
            "cos(x)",
            {"variants": [{"S": "cos", "C": "sin"}, {"S": "sin", "C": "cos"}]},
            "(variant S: sin, C: cos)",
        ),
        ("cos(a*x)", "sin(a*x)/a", "cos(x)", {}, "does not reach this rule"),
    ],
)
def test_each_kind_of_fault_is_found(tmp_path, pattern, result, example, fields, message):
    [(severity, found)] = findings(tmp_path, pattern, result, example, **fields)
    assert severity == "error"
    assert message in found


def test_a_factor_outside_an_integral_must_be_piecewise_constant(tmp_path):
    assert not findings(tmp_path, "sqrt(x^2)", "sqrt(x^2)/x*Int(x, x)", "sqrt(x^2)")
    assert findings(tmp_path, "x^2", "x*Int(x, x)", "x^2")[0][0] == "error"


def test_a_rule_with_an_equation_among_its_conditions_passes(tmp_path):
    fields = {"conditions": ["m == n + 1"], "optional": ["m"]}
    result = "x^m*besseli(n + 1, x)"
    assert not findings(tmp_path, "x^m*besseli(n, x)", result, "x*besseli(0, x)", **fields)


def test_what_cannot_be_checked_is_not_passed(tmp_path):
    rule = {"pattern": "Int(f(x), x)", "result": "g(x)", "examples": ["f(x)"]}
    outcome = CliRunner().invoke(main, ["check", str(rule_file(tmp_path, [rule]))])
    assert outcome.exit_code == 1
    assert "rules passed: 0, errors: 0, unchecked: 1" in outcome.output


def test_a_rule_that_holds_only_on_the_real_line_is_flagged(tmp_path):
    found = findings(tmp_path, "sqrt(exp(4*x))", "exp(2*x)/2", "sqrt(exp(4*x))")
    assert [severity for severity, _ in found] == ["warning"]


def messages(path):
    return [(f.rule, f.severity, f.message) for f in check([path], samples=8).faults]


def test_a_shadowed_rule_is_reported(tmp_path):
    general = {"pattern": "Int(exp(a*x), x)", "result": "exp(a*x)/a", "examples": ["exp(3*x)"]}
    special = {**general, "conditions": ["a > 0"], "examples": ["exp(2*x)"]}
    shadowed, unreached = messages(rule_file(tmp_path, [general, special]))
    assert shadowed[:2] == ("mine.rule-1", "warning")
    assert "shadowed by mine.rule-0" in shadowed[2]
    assert "does not reach this rule" in unreached[2]
    overlapping = [special, {**general, "examples": ["exp(2*x)"]}]
    assert [found[1] for found in messages(rule_file(tmp_path, overlapping))] == ["error"]


@pytest.mark.parametrize(
    "result", ["Int(exp(x), x)", "2*Int(exp(x), x) - exp(x)", "Int(exp(x + 1), x)/E"]
)
def test_an_example_that_loops(tmp_path, result):
    rule = {
        "pattern": "Int(exp(x + a), x)",
        "optional": ["a"],
        "result": result.replace("exp(x", "exp(x + a"),
        "examples": ["exp(x)"],
    }
    assert messages(rule_file(tmp_path, [rule])) == [
        ("mine.rule-0", "error", "the example `exp(x)` loops")
    ]


@pytest.mark.parametrize(
    ("limits", "pattern", "result", "example", "severities"),
    [
        ("[0, oo]", "sin(a*x)", "a/(s^2 + a^2)", "sin(2*x)", []),
        ("[0, oo]", "sin(a*x)", "s/(s^2 + a^2)", "sin(2*x)", ["error"]),
        ("[0, oo]", "sin(a*x)", "sqrt(a^2)/(s^2 + a^2)", "sin(2*x)", ["error"]),
        ("[0, oo]", "Heaviside(x - a)", "exp(-a*s)/s", "Heaviside(x - 1)", ["error"]),
        ("[0, oo]", "1/x", "log(s)", "1/x", ["unchecked"]),
        ("[-oo, oo]", "exp(-x^2)", "sqrt(pi)*exp(s^2/4)", "exp(-x^2)", []),
        ("[0, 1]", "a", "a/s", "3", ["error"]),
    ],
)
def test_an_operator_that_is_a_definite_integral(
    tmp_path, limits, pattern, result, example, severities
):
    header = f"operators: {{L: {{arguments: [u, x, s], integral: u*exp(-s*x), limits: {limits}}}}}"
    rule = {"pattern": f"L({pattern}, x, s)", "result": result, "examples": [example]}
    report = check([rule_file(tmp_path, [rule], header=header)])
    assert [f.severity for f in report.faults] == severities


def test_huge_parts_that_cancel_get_the_precision_they_need():
    wanted, point = read("exp(-x^2)*erfi(x)"), {X: 60.3}
    right = read("x^2*hyper((1, 1), (3/2, 2), -x^2)/sqrt(pi)")
    assert agrees(right, wanted, point, {}, derivative=True) is True
    assert agrees(read(f"2*({right})"), wanted, point, {}, derivative=True) is False
