"""Steps add up: they are replayed here from their text, by SymPy alone."""

import json

import pytest
import sympy
from sympy import Integral, Symbol

import integrule
from helpers import cli, rule_file

Subst = sympy.Function("Subst")
x, t = sympy.symbols("x t")

INTEGRANDS = [
    "2*x*cos(x^2)",
    "x^3*sin(a + b*x^2)",
    "x^2*log(x)",
    "exp(x)*sin(x)",
    "sin(sqrt(x))",
    "exp(sin(x))*sin(2*x)",
    "1/(1 + sqrt(1 + exp(x)))",
    "x/asin(x)",
    "exp(acos(x))",
    "1/(2 + cos(x) + sin(x))",
    "1/(1 + 3*tan(x))",
    "1/sqrt((1 + x^5)/x^3)",
    "LambertW(x)",
    "cos(x)*log(x)",
    "log(x)/sqrt(1 + x^2)",
    "x*atan(x)^2",
    "(x^4 + 1)/(x*(x^2 + 1)^2)",
    "x*sin(x)/(1 + x)",
    "t*sin(t*sqrt(x))",
]


def at_samples(expression):
    names = sorted(expression.free_symbols, key=str)
    return complex(expression.subs({name: 0.31 + 0.07 * k for k, name in enumerate(names)}))


def replayed(expression, steps):
    """Each integral is replaced by the right side of its step, which must be there."""
    if isinstance(expression, Integral):
        return replayed(steps[expression], steps)
    args = [replayed(arg, steps) for arg in expression.args]
    if expression.func == Subst:
        return args[0].subs(*args[1:])
    return expression.func(*args) if args else expression


@pytest.mark.parametrize("integrand", INTEGRANDS)
def test_the_steps_lead_to_the_answer(integrand):
    data = integrule.derive(integrand, "x").to_dict()
    pairs = [sympy.sympify((step["before"], step["after"])) for step in data["steps"]]
    steps, question = dict(pairs), sympy.sympify(data["input"])
    assert next(iter(steps)) == question
    assert all(before.function != 0 for before in steps)

    for before, after in steps.items():
        [variable] = before.variables
        assert all(part.args[1] != variable for part in after.atoms(Subst))
        error = replayed(before, steps).diff(variable) - before.function
        assert abs(at_samples(error)) < 1e-9

    assembled, answer = replayed(question, steps), sympy.sympify(data["result"])
    if not data["remarks"]:
        assert sympy.expand(assembled - answer) == 0
    for remark in data["remarks"]:
        assert (remark["kind"], remark["after"]) == ("tidied", data["result"])
        assert abs(at_samples(sympy.sympify(remark["before"]) - assembled)) < 1e-9
        assert "constant" in remark["sentence"] or abs(at_samples(assembled - answer)) < 1e-9


@pytest.mark.parametrize("integrand", INTEGRANDS)
def test_an_integral_in_a_new_variable_comes_after_its_substitution(integrand):
    known = {x}
    for step in integrule.derive(integrand, "x").steps:
        assert step.before.variables[0] in known
        assert {part.args[1] for part in step.after.atoms(Subst)} == step.substitutions.keys()
        assert all(f"{new} = " in step.sentence for new in step.substitutions)
        known |= step.substitutions.keys()


def test_a_substitution_in_a_let_is_shown_unsolved_and_takes_a_free_letter(tmp_path):
    rule = {
        "pattern": "Int(a*x*exp(x^2), x)",
        "let": {"w": "Subst(Int(exp(x), x), x, x^2)"},
        "result": "a*simplify(w)/2",
    }
    book = integrule.RuleBook.load(rule_file(tmp_path, [rule]))
    first, second = book.derive("t*y*exp(y^2)", "y").steps
    s, y = Symbol("s"), Symbol("y")
    assert first.after == t * Subst(Integral(sympy.exp(s), s), s, y**2) / 2
    assert first.sentence == "Substitute s = y**2, so ds = 2*y dy"
    assert (second.before, second.depth) == (Integral(sympy.exp(s), s), 1)


def test_a_replacement_that_changes_the_value_is_not_hidden(tmp_path):
    rule = {"pattern": "Int(cosh(x), x)", "result": "replace(Int(cos(x), x), sin(x), sinh(x))"}
    step = integrule.RuleBook.load(rule_file(tmp_path, [rule])).derive("cosh(x)").steps[0]
    assert step.after == sympy.sinh(x)


@pytest.mark.parametrize(
    ("integrand", "words"),
    [
        ("y^2*log(y)", "by parts, with u = log(y) and dv = y**2 dy"),
        ("y*exp(2*y)", "by parts, with u = y and dv = exp(2*y) dy"),
        ("2*y*cos(y^2)", "Substitute t = y**2, so dt = 2*y dy"),
        ("atan(y)", "by parts, with u = atan(y) and dv = dy"),
        ("x/(1 + exp(x))^2", "by parts, with u = x and v = 1/(exp(x) + 1)"),
        ("(2*x + 3)*exp(x^2 + 3*x)", "Substitute t = x**2 + 3*x"),
        ("exp(atan(x))/(1 + x^2)", "Substitute t = atan(x)"),
        ("exp(x - x^2)", "Complete the square, as 1/4 - (x - 1/2)**2"),
        ("exp(y)*cos(exp(y))", "Substitute t = exp(y), so dt = exp(y) dy"),
    ],
)
def test_a_step_names_its_parts(integrand, words):
    sentences = " ".join(step.sentence for step in integrule.derive(integrand).steps)
    assert words in sentences
    assert ("by parts" in sentences) == ("by parts" in words)


def test_a_sentence_that_cannot_be_filled_in_gives_way_to_the_derivation(tmp_path):
    rule = {"pattern": "Int(f(u), x)", "result": "g(x)", "derivation": "my table"}
    path = rule_file(tmp_path, [{**rule, "step": "Its slope is {slope(u)}, and dv = {u} dx"}])
    book = integrule.RuleBook.load(path)
    assert book.derive("f(1 + 2*x)").steps[0].sentence == "Its slope is 2, and dv = (2*x + 1) dx"
    assert book.derive("f(x^2)").steps[0].sentence == "My table"


def test_the_command_prints_sentences_and_what_a_method_states():
    printed = " ".join(cli("integrate", "1/(2 + cos(x) + sin(x))", "--steps").stdout.split())
    assert "1. Substitute t = tan(x/2)" in printed
    assert "uses Int(f(sin(z), cos(z)), x) = 2/d*Subst(" in printed
    data = json.loads(cli("integrate", "x/asin(x)", "--steps", "--format", "json").stdout)
    assert {"rule", "depth", "before", "after", "derivation", "basis", "reference"} < {
        *data["steps"][0]
    }


@pytest.mark.parametrize(
    ("integrand", "ends", "kinds"),
    [
        ("x^2", (1, 2), ["evaluated"]),
        ("x*exp(-x)", (1, "oo"), ["evaluated"]),
        ("1/(x^2 + 2*x + 2)", ("-oo", "oo"), ["evaluated"]),
        ("2*x*cos(x^2)", (1, 0), ["split", "evaluated"]),
        ("Abs(x - 1)", (0, 3), ["split", "evaluated", "evaluated"]),
    ],
)
def test_a_definite_integral_is_evaluated_between_its_limits(integrand, ends, kinds):
    derivation = integrule.derive(integrand, ("x", *ends))
    remarks = [line for line in derivation.working if isinstance(line, integrule.Remark)]
    on_limits = [remark for remark in remarks if remark.kind != "tidied"]
    assert [remark.kind for remark in on_limits] == kinds
    for remark in on_limits:
        assert abs(remark.before.evalf(8) - remark.after.evalf(8)) < 1e-6
    assert remarks[-1].after == derivation.result


def test_the_limits_are_put_into_the_antiderivative():
    printed = cli("integrate", "t^2", "--from", "1", "--to", "2", "--steps").stdout
    assert "F(2) - F(1), where F(t) = t**3/3, F(2) = 8/3 and F(1) = 1/3" in printed
    assert "F(oo) = 0 as a limit" in integrule.derive("exp(-x)", ("x", 1, "oo")).to_json()


def test_a_split_comes_before_the_integrals_that_it_makes():
    assert integrule.derive("Abs(x - 1)", ("x", 0, 3)).working[0].kind == "split"


@pytest.mark.parametrize("integrand", ["sec(x)^3", "1/(2 + cos(x))", "exp(x - x^2)"])
def test_tidying_that_keeps_the_value_claims_no_constant(integrand):
    last = integrule.derive(integrand, "x").working[-1]
    assert last.kind == "tidied"
    assert "constant" not in last.sentence


def test_no_step_speaks_of_what_it_does_not_do():
    assert "square" not in integrule.derive("exp(-x^2)", "x").steps[0].sentence
    assert "addition" not in integrule.derive("sin(x)/x", "x").steps[0].sentence


def test_show_prints_a_variant_as_one_row():
    assert "- {S: acos, g: -1, k: -1}\n" in cli("show", "substitution.of-inverse-sine").stdout
