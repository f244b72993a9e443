"""The forms of a printed table: formulas alone solve them, and editing one changes the answer."""

import pytest

import integrule
from helpers import checked_answer, rule_file
from integrule.text.reading import read

PLAIN_METHODS = ("linearity.", "polynomial.expand", "rational.partial-fractions")

TABLE = """
    1/(a^2+x^2)^3  x^4/(a+b*x^2)^2  1/(x^3*(a+b*x^3))  x^4/(16+x^10)  x^2*sqrt(a^2-x^2)
    sqrt(x^2-a^2)/x^2  1/(x^3*sqrt(a^2+x^2))  x^2/(a^2-x^2)^(5/2)  sqrt(a+b*x)/x^2  x^2/sqrt(a+b*x)
    sqrt(a+b*x)*sqrt(c+d*x)  (d+e*x)/(a+b*x+c*x^2)^3  x^2*sqrt(a+b*x+c*x^2)  sqrt(2*a*x-x^2)/x
    1/(x^2*sqrt(a+b*x+c*x^2))  (1+x^3)/(x*(1+x+x^2)^2)  1/(sqrt(x)*(1+x))
    x^4*exp(a*x)  exp(a*x)/x^3  x^5*exp(x^2)  x^2*exp(-x^2)  exp(sqrt(x))  1/(a+b*exp(c*x))
    x*exp(a*x)*sin(b*x)  exp(a*x)*cos(b*x)^3  sin(a*x)*cos(b*x)  cos(x)*cos(2*x)*cos(3*x)
    x^m*log(x)^3  x/log(x)^2  1/(x*log(x)^n)  x*log(a+b*x)  log(x^2+a^2)  cos(log(x))/x
    x^2*asin(x/a)  acos(x)^3  x*asinh(x)^2  acosh(x)/x^2  x*acosh(x)  1/asin(x)^2  asin(1+2*x)
    x^3*atan(x/a)  acot(x)/x  x^2*atan(x)^2  atanh(x)^2/x^2  x*asec(x)  acsc(x)^2/x^2
    atan(sqrt(x))  2*x*cos(x^2)  x*sec(x^2)^2
"""


@pytest.mark.parametrize("integrand", TABLE.split())
def test_formulas_alone_solve_a_form_of_the_table(integrand):
    checked_answer(integrand)
    rules = [step.rule for step in integrule.derive(integrand, "x").steps]
    methods = [rule.id for rule in rules if rule.kind == "method"]
    assert [name for name in methods if not name.startswith(PLAIN_METHODS)] == []


@pytest.mark.parametrize(
    ("rule", "pattern", "integrands"),
    [
        ("binomial.raise-p", "(a + x^2)^p", ["1/(1 + x^2)^2", "(x^2 + a^2)^(-5/2)"]),
        ("quadratic.lower-p", "sqrt(1 + x + x^2)", ["x*sqrt(1 + x + x^2)"]),
        ("power-times-log.lower", "log(x)", ["ln(x)", "log(3 + x)", "log(log(x))/x"]),
        ("inverse-tangent.lower", "atan(x)", ["arctan(x)", "x*atan(x^2)", "exp(x)*atan(exp(x))"]),
    ],
)
def test_replacing_a_formula_changes_the_answer(tmp_path, rule, pattern, integrands):
    edited = {"id": rule, "pattern": f"Int({pattern}, x)", "result": "edited(x)"}
    book = integrule.RuleBook.load(rule_file(tmp_path, [edited]))
    for integrand in integrands:
        assert "edited" in book.derive(integrand, "x").format()


def test_two_roots_of_x_are_removed_by_one_substitution():
    answer = checked_answer("1/(sqrt(x) + x^(1/3))")
    assert read(answer) is read("2*sqrt(x) - 3*x^(1/3) + 6*x^(1/6) - 6*log(x^(1/6) + 1)")


@pytest.mark.parametrize(
    "integrand",
    ["x^2/(1 + x^2)^200", "x^400/(1 + x^2)", "1/(1 + x + x^2)^60", "x*log(x)^60", "x^300*exp(x)"],
)
def test_a_large_exponent_is_left_to_a_method(integrand):
    derivation = integrule.derive(integrand, "x", timeout=60)
    assert derivation.solved
    assert derivation.steps[0].rule.kind == "method"


@pytest.mark.parametrize(("inner", "integrand"), [("x^2", "1/(1 + x^2)"), ("sin(x)", "1/sin(x)^2")])
def test_the_index_offers_a_rule_that_asks_for_an_algebraic_f(tmp_path, inner, integrand):
    rule = {"pattern": f"Int(f({inner}), x)", "conditions": ["algebraic(f(x))"], "result": "f(7)"}
    path = rule_file(tmp_path, [rule], header="kinds: {expression_in: [f]}")
    assert integrule.RuleBook.load(path, shipped=False).derive(integrand, "x").solved
