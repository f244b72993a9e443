"""Hints for a rule that is valid, but does not say what its writer meant."""

import pytest

from helpers import cli, rule_file
from integrule.book.library import Library
from integrule_tools.check.slips import slips

SLIPS = [
    ("x^v", "x^(v + 1)/(v + 1)", "kinds: {constant: [v]}"),
    ("sin(w*x)", "-cos(w*x)/w", "`w` matches any expression"),
    ("e^(a*x)", "e^(a*x)/a", "write `exp(x)`"),
    ("x*Ai(x)", "airyaiprime(x)", "did you mean `airyai`?"),
    ("x*J(0, x)", "x*besselj(1, x)", "did you mean `besselj`?"),
    ("1/x", "ln(x)", "did you mean `log`?"),
    ("bessselk(1, x)", "-besselk(0, x)", "did you mean `besselk`?"),
]


@pytest.mark.parametrize(("integrand", "result", "hint"), SLIPS)
def test_check_gives_a_hint(tmp_path, integrand, result, hint):
    path = rule_file(tmp_path, [{"pattern": f"Int({integrand}, x)", "result": result}])
    assert hint in cli("check", path, "--samples", "2").output


def test_e_in_a_result_alone_is_an_error_with_the_same_hint(tmp_path):
    path = rule_file(tmp_path, [{"pattern": "Int(exp(x), x)", "result": "e^x"}])
    assert "write `exp(x)`" in cli("integrate", "x", "--rules", path).output


def test_integrate_gives_the_hint_where_it_may_matter(tmp_path):
    rules = [{"pattern": "Int(e^x, x)", "result": "e^x"}]
    path = rule_file(tmp_path, rules)
    assert "exp(x)" in cli("integrate", "2^x", "--rules", path).stderr
    assert "exp(x)" in cli("integrate", "x^x", "--rules", path).stderr
    assert cli("integrate", "x", "--rules", path).stderr == ""


def test_a_let_that_a_variant_hides(tmp_path):
    rule = {"variants": "sine", "pattern": "Int(S(x), x)", "let": {"k": "2"}, "result": "k*C(x)"}
    assert "this `let` is never used" in cli("check", rule_file(tmp_path, [rule])).output


def test_sound_rules_get_no_hint(tmp_path):
    rules = [
        {"pattern": "Int(e^x, x)", "result": "e^x/log(e)"},
        {"pattern": "Int(f(v), x)", "conditions": ["free(v)"], "result": "f(v)*x"},
        {"pattern": "Int(K(x), x)", "result": "zebra(x)"},
    ]
    library = Library([rule_file(tmp_path, rules)])
    assert {rule.id: found for rule in library.rules() if (found := slips(library, rule))} == {}
