"""The method of Risch and Norman: each kind of generator and of leftover."""

import pytest

import integrule
from helpers import checked_answer, cli, rule_file
from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import factor
from integrule.algebra.towers.solving import inner, outer, solve_in_tower
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import terms_of
from integrule.terms.term import ZERO
from integrule.text.reading import read


@pytest.mark.parametrize(
    "primitive",
    [
        "log(x)/(x + exp(x))",
        "exp(exp(x)/x)",
        "x^(n + 1)*exp(a*x)/(a + log(x))",
        "2^x*3^x/(x + 6^x)",
        "x*tan(x^2)/(1 + x*tan(x^2))",
        "x*cosh(x)/(sinh(x) + log(x))",
        "asin(x)*sqrt(1 - x^2)/(x + atan(x))",
        "log(x)*sqrt(x + sqrt(1 + 1/x))",
        "sqrt(2)*erf(x)/(1 + x*erf(x))",
        "li(x)*x^(1/3)/(1 + x^(1/2))",
        "x*polylog(2, x)/(1 + exp(x))",
        "exp(x)*LambertW(x)/x",
        "(x + exp(x))^5*x",
        "x^2/sqrt(tan(x))",
        "(x^5 + asin(x + 2))^3",
        "sin(x^3 + x)",
        "log(x + sqrt(x + sqrt(x)))*log(1 + sqrt(x + sqrt(x)))",
    ],
)
def test_a_derivative_over_one_denominator_is_undone_in_one_step(primitive):
    integrand = factor(derivative(read(primitive)))
    q, s = solve_in_tower(integrand)
    assert s is ZERO
    assert q.size <= 1.5 * read(primitive).size
    checked_answer(str(integrand))


@pytest.mark.parametrize(
    ("primitive", "f", "w"),
    [
        ("log(x + exp(x))", "1/x", "x + exp(x)"),
        ("Ei(x + log(x)^2)", "exp(x)/x", "x + log(x)^2"),
        ("Si(x*exp(x))", "sin(x)/x", "x*exp(x)"),
        ("li(x^2 + 1)", "1/log(x)", "x^2 + 1"),
        ("sqrt(pi)*erf(x + 1/x)/2", None, None),
        ("atan((x*exp(x) + 1)/(x + exp(x)))", None, None),
        ("asin(x*exp(x))", None, None),
        ("acosh(x + log(x))", "1/(sqrt(x - 1)*sqrt(x + 1))", "x + log(x)"),
    ],
)
def test_what_is_no_derivative_in_the_tower_is_left_over(primitive, f, w):
    integrand = factor(derivative(read(f"x*exp(x)/(x + 1) + {primitive}")))
    leftovers = [(outer(t), inner(t)) for t in terms_of(solve_in_tower(integrand)[1])]
    assert f is None or leftovers == [(read(f), read(w))]
    assert "I" not in checked_answer(str(integrand))


@pytest.mark.parametrize("integrand", ["x^x", "exp(x)/(x + exp(x))", "log(x)/(1 + x)", "g(x)*x"])
def test_it_does_not_apply_without_a_solution(integrand):
    with pytest.raises(NotApplicable):
        solve_in_tower(read(integrand))


def test_terms_that_integrate_only_together_beside_one_that_does_alone():
    answer = checked_answer("8*x^2*sec(4*x^2)^2 + tan(4*x^2) + 1/sqrt(1 - x^2)")
    assert read(answer) is read("x*tan(4*x^2) + asin(x)")
    assert "polylog" in checked_answer("8*x^2*sec(4*x^2)^2 + tan(4*x^2) + x*tan(x)")


@pytest.mark.parametrize(
    ("integrand", "stopped"),
    [
        ("tan(x)/x", "no-closed-form"),
        ("x + 3*tan(x)/x", "no-closed-form"),
        ("tan(x)/x + g(x)", "no-rule"),
        ("tan(x)/x + 1/sin(x^2)", "no-rule"),
    ],
)
def test_no_closed_form_is_said_only_of_the_whole(integrand, stopped):
    assert integrule.derive(integrand, "x").stopped == stopped


def test_the_released_word_serves_a_users_rule(tmp_path):
    rule = {
        "pattern": "Int(u, x)",
        "let": {"q, s": "solve_by_ansatz(u)"},
        "conditions": ["same(s, 0)"],
        "result": "q",
    }
    book = integrule.RuleBook.load(rule_file(tmp_path, [rule]), shipped=False)
    assert book.derive("x^x*(1 + log(x))", "x").format() == "x**x"


@pytest.mark.parametrize(
    ("integrand", "answer"),
    [
        ("log(log(x)) + 1/log(x)", "x*log(log(x))"),
        ("sin(x + sin(x)) - sin(x - sin(x))", "-2*cos(sin(x))"),
        ("(1 - x)/sqrt(x^2 + exp(2*x))", "atanh(x/sqrt(x^2 + exp(2*x)))"),
        ("(1 + x)*exp(x)/(x + log(x))", "Ei(x + log(x))"),
        ("(1 + x)*exp(x - x^2*exp(2*x))", "sqrt(pi)*erf(x*exp(x))/2"),
        ("((1 + 1/x^2)/x - (x - 1/x)/x^2)*cos(1/x^2)/sin(1/x^2)^2", "csc(1/x^2)"),
    ],
)
def test_relations_that_the_spelling_hides(integrand, answer):
    assert read(checked_answer(integrand)) is read(answer)


def test_a_sum_that_can_be_done_term_by_term_is():
    assert integrule.derive("log(x)/x + log(x)/x^2", "x").steps[0].rule.id == "linearity.sum"


def test_the_id_of_a_rule_that_it_replaced_keeps_working(tmp_path):
    old = "cancelling-sum.lower-power-of-sine"
    assert "id: ansatz.undetermined-coefficients" in cli("show", old).stdout
    switch = rule_file(tmp_path, [], "off.yaml", f"disable: [{old}]")
    assert not cli("integrate", "x", "--rules", switch).stderr
    mine = {"id": old, "pattern": "Int(u, x)", "conditions": ["not free(u)"], "result": "g(u)"}
    book = integrule.RuleBook.load(rule_file(tmp_path, [mine]))
    assert book.derive("sin(x)", "x").format() == "-cos(x)"
    assert book.derive("h(x)", "x").steps[0].rule.id == old
