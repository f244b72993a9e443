import pytest
import sympy

import integrule
from helpers import rule_file
from integrule import RuleBook

x = sympy.Symbol("x")
f, g, h = map(sympy.Function, "fgh")


def own_book(folder, *rules, shipped=False, header=""):
    return RuleBook.load(rule_file(folder, rules, header=header), shipped=shipped)


def rule(left, right, **fields):
    return {"pattern": f"Int({left}, x)", "result": right, **fields}


def test_python_knows_no_antiderivative(tmp_path):
    book = own_book(tmp_path, rule("f(x)", "g(x)"))
    for integrand in (x**2, sympy.Integer(1), x + f(x), 2 * f(x)):
        assert book.integrate(integrand, x) == sympy.Integral(integrand, x)
    assert book.derive(x**2, x).stopped == "no-rule"
    assert book.integrate(f(x), x) == g(x)


def test_the_first_rule_whose_conditions_hold_is_applied(tmp_path):
    book = own_book(tmp_path, rule("f(a*x)", "g(x)", conditions=["a > 2"]), rule("f(a*x)", "h(x)"))
    assert book.integrate(f(3 * x), x) == g(x)
    assert book.integrate(f(2 * x), x) == h(x)
    assert book.integrate("f(k*x)", x) == h(x)


@pytest.mark.parametrize("detour", ["Int(h(x), x)", "x + Int(f(x), x)", "1/(1 - 1)"])
def test_a_dead_end_a_cycle_or_a_division_by_zero_gives_way(tmp_path, detour):
    derivation = own_book(tmp_path, rule("f(x)", detour), rule("f(x)", "g(x)")).derive(f(x), x)
    assert derivation.result == g(x)
    assert [step.rule.id for step in derivation.steps] == ["mine.rule-1"]


def test_a_decisive_rule_does_not_give_way(tmp_path):
    detour = {**rule("f(x)", "Int(h(x), x)"), "decisive": "true"}
    assert not own_book(tmp_path, detour, rule("f(x)", "g(x)")).derive(f(x), x).solved


def test_a_goal_that_failed_in_a_cycle_is_tried_again(tmp_path):
    book = own_book(
        tmp_path,
        rule("k(x)", "Int(f(x), x) + Int(h(x), x)"),
        rule("f(x)", "Int(h(x), x)"),
        rule("f(x)", "g(x)"),
        rule("h(x)", "2*Int(f(x), x)"),
    )
    assert book.integrate("k(x)", x) == 3 * g(x)


def test_shared_goals_are_solved_once(tmp_path):
    book = own_book(
        tmp_path,
        rule("f(n, x)", "x", conditions=["n < 3"]),
        rule("f(n, x)", "Int(f(n - 1, x), x) + Int(f(n - 2, x), x)"),
    )
    derivation = book.derive("f(90, x)", x)
    assert derivation.result == sympy.fibonacci(90) * x
    assert len(derivation.steps) == 90


def test_a_long_chain_needs_no_recursion(tmp_path):
    book = own_book(tmp_path, rule("f(0, x)", "x"), rule("f(n, x)", "x + Int(f(n - 1, x), x)"))
    assert book.integrate("f(5000, x)", x) == 5001 * x


def test_an_endless_rule_stops_and_says_why(tmp_path):
    book = own_book(tmp_path, rule("f(n, x)", "Int(f(n + 1, x), x)"))
    assert book.derive("f(0, x)", x, timeout=600).stopped == "step-limit"
    hurried = book.derive("f(0, x)", x, timeout=0.01)
    assert (hurried.stopped, hurried.result) == ("time-limit", sympy.Integral(f(0, x), x))


def test_what_cannot_be_done_stays_and_the_rest_is_done():
    derivation = integrule.derive(3 * f(x) + x, x)
    assert derivation.result == x**2 / 2 + sympy.Integral(3 * f(x), x)
    assert not derivation.solved


def test_a_rule_that_gives_up_ends_the_search(tmp_path):
    stop = {"pattern": "Int(f(x), x)", "gives_up": "no closed form is known"}
    derivation = own_book(tmp_path, stop, rule("f(x)", "g(x)")).derive(f(x), x)
    assert derivation.stopped == "no-closed-form"
    assert derivation.steps[0].rule.id == "mine.rule-0"


def test_operators_variants_and_local_names(tmp_path):
    book = own_book(
        tmp_path,
        {"pattern": "Twice(u, x)", "result": "2*u"},
        rule(
            "S(a*x)",
            "Subst(y, x, a*x)",
            let={"y": "Twice(C(x), x)"},
            variants=[{"S": "f", "C(z)": "g(z)"}, {"S": "g", "C(z)": "-f(z)"}],
        ),
        header="operators: {Twice: {arguments: [u, x]}}",
    )
    assert book.integrate(f(3 * x), x) == 2 * g(3 * x)
    assert book.integrate(g(3 * x), x) == -2 * f(3 * x)


def test_provisos():
    n = sympy.Symbol("n")
    assert integrule.derive(x**n, x).provisos == [sympy.Ne(n, -1)]
    assert integrule.derive(n**x, x).provisos == [sympy.Ne(n, 1)]
    assert integrule.derive(x ** sympy.Symbol("n", positive=True), x).provisos == []


def test_any_symbol_may_be_the_variable():
    t = sympy.Symbol("t", positive=True)
    assert integrule.integrate(x * t, t) == x * t**2 / 2
    assert integrule.integrate("x*t", t) == x * t**2 / 2
