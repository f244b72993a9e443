import json
import re
from fractions import Fraction

import pytest
import sympy

import integrule
from helpers import cli, rule_file
from integrule import RuleBook
from integrule_tools.map.plane import Plane
from integrule_tools.options import load_library


def rule(name, pattern, result="0", *conditions, **fields):
    return {
        "id": name,
        "pattern": f"Int({pattern}, x)",
        "result": result,
        "conditions": list(conditions),
        **fields,
    }


RULES = [
    rule("shift", "g(x)^n", "Int(f(x + 1)^n, x)", optional=["n"]),
    rule("reciprocal", "1/f(a + x)", optional=["a"]),
    rule("negative", "f(a + x)^n", "0", "integer(n)", "n < -1", optional=["a"]),
    rule("tied", "f(a + x)^n", "0", "a == 1 or a == 2", "a^2 == n + 99", optional=["a"]),
    rule("cubic", "u", "degree(replace(u, f(x), x)/x^3)", "not algebraic(u)"),
    rule("never", "u", "0", "free(u)"),
    rule("generic", "f(a + x)^n", "h(x)/n", "n != 0", "not rational(n)", optional=["a"]),
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return rule_file(tmp_path_factory.mktemp("covers"), RULES)


@pytest.fixture(scope="module")
def book(path):
    return RuleBook.load(path, shipped=False)


def summary(coverage):
    return [(m.rule.id, m.status, [value for _, value in m.conditions]) for m in coverage]


def test_a_general_form(book):
    coverage = book.covers("f(x)^k")
    assert summary(coverage) == [
        ("reciprocal", "depends", []),
        ("negative", "depends", ["depends", "depends"]),
        ("tied", "fails", ["false", "depends"]),
        ("cubic", "depends", ["true"]),
        ("never", "depends", ["true"]),
        ("generic", "applies", ["depends", "depends"]),
    ]
    assert [m.example.get("k") for m in coverage] == ["-1", "-2", None, "3", "0", None]
    assert [m.taken for m in coverage] == [False] * 5 + [True]
    assert coverage[-1].bindings == {"a": "0", "n": "k"}
    assert coverage.solved and coverage.complete
    assert isinstance(coverage, integrule.Coverage) and isinstance(coverage[0], integrule.Match)


def test_assumptions_decide_conditions(book):
    k, t = sympy.Symbol("k", positive=True), sympy.Symbol("t")
    coverage = book.covers(sympy.Function("f")(t) ** k, t)
    assert summary(coverage)[0] == ("negative", "fails", ["depends", "false"])
    assert coverage[-1].result == "h(t)/k"


def test_general_rules_that_fail_are_listed_on_request(book):
    assert [m.rule.id for m in book.covers("f(x)^-3")] == ["negative", "tied", "generic"]
    found = {m.rule.id: m for m in book.covers("f(x)^-3", everything=True)}
    assert found["cubic"].note == "`degree` does not apply"
    assert found["never"].conditions == (("free(u)", "false"),)


def test_it_looks_through_a_normalising_rule(book):
    coverage = book.covers("g(x)^-2")
    assert [(m.rule.id, m.via) for m in coverage if m.taken] == [
        ("shift", ()),
        ("negative", ("shift",)),
    ]
    assert coverage[-1].form == "Integral(1/f(x + 1)**2, x)"


def test_where_an_integral_stops_and_what_comes_nearest(book):
    [(form, misses)] = book.covers("g(x)^(1/2)").stuck.items()
    assert form == "Integral(sqrt(f(x + 1)), x)"
    assert [miss.rule.id for miss in misses] == ["tied", "generic", "negative"]
    [misses] = book.covers("x*g(x)").stuck.values()
    assert [(m.rule.id, m.note) for m in misses] == [("shift", "its pattern does not match")]


def test_the_command(path):
    outcome = cli("covers", "-g(x)^-2", "--rules", path)
    assert "shift leads to Integral(1/f(x + 1)**2, x)" in outcome.stdout
    assert "* applies  negative" in outcome.stdout
    assert outcome.exit_code == 0
    data = json.loads(cli("covers", "f(x)^-2", "--json", "--rules", path).stdout)
    assert data["matches"][0]["conditions"][1] == {"condition": "n < -1", "value": "true"}
    assert cli("covers", "unheard_of(x)").exit_code == 1
    assert cli("covers", "sin(").exit_code == 2


def test_a_condition_without_a_value_is_false_even_when_negated(tmp_path):
    rules = [rule("odd", "u", "0", "not natural(k)", let={"k": "degree(u)"})]
    book = RuleBook.load(rule_file(tmp_path, rules))
    assert summary(book.covers("f(x)"))[0] == ("odd", "fails", ["false"])
    assert book.covers("x^2")[0].bindings == {"u": "x**2", "k": "2"}


def test_many_failures_are_short_until_all_is_asked_for():
    short, full = (
        cli("covers", "cos(x)^3/(a + a*cos(x))", *more).stdout for more in ([], ["--all"])
    )
    assert "* applies" in short
    assert 2 * len(short.splitlines()) < len(full.splitlines())


def test_a_rule_that_gives_up_is_named(tmp_path):
    rules = [RULES[0], {"id": "hopeless", "pattern": "Int(f(u), x)", "gives_up": "it is too hard"}]
    outcome = cli("covers", "g(x)", "--rules", rule_file(tmp_path, rules))
    assert "hopeless gives up: it is too hard" in outcome.stdout
    assert outcome.exit_code == 1


def test_the_table_of_cases(book):
    rows = [(case.when, case.rule and case.rule.id) for case in book.covers("f(x)^k").cases]
    assert rows[:2] == [("k = -1", "reciprocal"), ("k integer, < -1", "negative")]
    assert rows[-2:] == [("k rational", None), ("otherwise", "generic")]


def test_an_equation_between_coefficients_gets_a_table_of_its_own(tmp_path):
    rules = [rule("tied", "f(a + b*x)^n", "0", "a^2 == b^2"), rule("any", "f(a + b*x)^n")]
    cases = RuleBook.load(rule_file(tmp_path, rules), shipped=False).covers("f(p + q*x)^k").cases
    assert [(c.given, c.rule.id) for c in cases if c.rule] == [("", "any"), ("p^2 = q^2", "tied")]


def holds(when, values):
    """Reads a line of the table as a person would."""
    parts = [] if when == "otherwise" else when.split("; ")
    pairs = [re.fullmatch(r"(.*?) ((?:[<>=!]|[a-z]{3}).*)", part).groups() for part in parts]
    return all(
        is_true(claim, sympy.sympify(quantity).subs(values))
        for quantity, claims in pairs
        for claim in claims.split(", ")
    )


def is_true(claim, value):
    word, _, rest = claim.partition(" ")
    if word == "not":
        return not is_true(rest, value)
    if rest:
        return bool(sympy.Rel(value, sympy.S(rest), "==" if word == "=" else word))
    kinds = {"half-integer": value.q == 2, "fraction": value.q > 1}
    return kinds[word] if word in kinds else getattr(value, f"is_{word}")


def test_the_table_agrees_with_the_map():
    form = "tan(x)^p*(a + b*sin(x))^m"
    coverage = RuleBook.load().covers(form, timeout=200)
    plane = Plane(load_library([]), form, None, [], 2, Fraction(1, 2))
    for point in plane.points(20):
        values = dict(zip(plane.names, map(sympy.Rational, point.place), strict=True))
        assert not point.rule or point.rule in [match.rule for match in coverage]
        if all(point.place):
            line = next(case for case in coverage.cases if holds(case.when, values))
            assert line.rule == point.rule, values


@pytest.mark.parametrize(
    "words", ["arctan", "ln", "Weierstrass", "reduction formula", "u-substitution", "Gradshteyn"]
)
def test_search_knows_other_names(words):
    assert RuleBook.load().search(words)


def test_rules_by_id(book):
    assert [each.id for each in book.rules] == [each["id"] for each in RULES]
    assert book["tied"] is book.rule("tied") and "tied" in book
    with pytest.raises(KeyError, match="did you mean tied"):
        book["tide"]
