"""Rules as a reader sees them: on the site, in a notebook and in `show`."""

import json
import re
from fractions import Fraction
from math import prod
from zlib import crc32

import pytest

from helpers import cli, rule_file
from integrule import RuleBook
from integrule.book.handbook.entries import entries
from integrule.book.handbook.folding import FALSE, TRUE, folded
from integrule.text import conditions_html
from integrule.text.inline_mathml import with_mathematics
from integrule.text.syntax import parse_formula

BOOK = RuleBook.load()


def text_of(html):
    return re.sub(r"<.*?>", "", html)


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("1*b*u^1*v^0 + 0*c", "b*u"),
        ("-1*(-1)*a/(1*d)", "a/d"),
        ("u^((3 - (-1))/2)", "u^2"),
        ("if(1 > 0 and not 2 == 1, simplify(b/a), c)", "b/a"),
        ("m + (1 - 1)/2 + 1", "m + 1"),
        ("distribute(a + b, c)", "(a + b)*c"),
    ],
)
def test_what_a_variant_leaves_is_worked_out(written, printed):
    assert folded(parse_formula(written)) == parse_formula(printed)


def test_only_conditions_between_numbers_are_decided():
    assert folded(parse_formula("1 == 1 or m > 0")) == TRUE
    assert folded(parse_formula("-1 > 0 and m > 0")) == FALSE
    assert folded(parse_formula("1 == 1 and m > 0")) == parse_formula("m > 0")


def exact_value(tree):
    """At arbitrary numbers, with an arbitrary function for each call and each other power."""
    if not isinstance(tree, list):
        return Fraction(tree if isinstance(tree, int) else crc32(tree.encode()) % 997 + 2)
    head, *args = tree[0], *map(exact_value, tree[1:])
    if head in ("+", "*", "distribute"):
        return sum(args) if head == "+" else prod(args)
    if head in ("simplify", "factor", "collect") or (head, args) == ("sqrt", [1]):
        return args[0]
    if head == "^" and (args[0] == 1 or (args[1].denominator == 1 and abs(args[1]) < 9)):
        return args[0] ** args[1] if args[0] != 1 else args[0]
    return exact_value("I" if (head, args) == ("sqrt", [-1]) else repr((head, args)))


def test_working_out_keeps_the_value_of_the_shipped_formulas():
    forms = [f.parsed for r in BOOK.rules if r.variants for f in BOOK._library.forms(r.id)]
    trees = [form[key] for form in forms for key in ("pattern", "result") if form[key]]
    plain = [tree for tree in trees if "'if'" not in str(tree)]
    assert len(plain) > 1000
    assert [tree for tree in plain if exact_value(folded(tree)) != exact_value(tree)] == []


def test_each_variant_is_written_in_its_own_functions(tmp_path):
    rule = {"variants": "sine", "pattern": "Int(W, x)", "result": "a*x + k*C(z)/d"}
    header = "definitions: {z: d*x, W: a + S(z)}"
    book = RuleBook.load(rule_file(tmp_path, [{"id": "mine.r", **rule}], header=header))
    sine, cosine, *_ = entries(book["mine.r"])
    assert sine.pattern == parse_formula("Int(a + sin(z), x)")
    assert sine.where == [("z", parse_formula("d*x"))]
    assert cosine.result == parse_formula("a*x + sin(z)/d")
    assert sine.result == ["+", ["*", "a", "x"], ["*", -1, ["cos", "z"], ["^", "d", -1]]]


def test_formulas_in_prose_are_typeset_and_the_rest_stays_text():
    shown = with_mathematics("a sum <b> with t = a + b*x, and d/dz f(z) = f'(z).")
    assert shown.startswith("a sum &lt;b&gt; with <math>")
    assert text_of(shown).endswith("t=a+bx, and ddzf(z)=f\N{PRIME}(z).")


@pytest.mark.parametrize(
    ("condition", "said"),
    [
        ("0 < n < m <= 8 and odd(m)", "0&lt;n&lt;m≤8; mis odd"),
        ("m > 1 or (even(m) and not n == 0)", "m&gt;1 or (mis even and n≠0)"),
        (
            "not (integer(m, n) or natural(p - 1))",
            "not (m,nare integers or pis an integer above 1)",
        ),
        ("not integer(m, n) and natural(-p)", "m,nare not all integers; pis a negative integer"),
    ],
)
def test_conditions_are_said_in_words(condition, said):
    assert text_of(conditions_html.listed([parse_formula(condition)])) == said


def test_a_notebook_shows_a_method_by_its_identity_with_the_recipe_folded():
    shown, _, recipe = BOOK["sine-powers.reduce"]._repr_html_().partition("<details>")
    assert "<math" in shown
    assert "times_powers" in recipe
    assert not re.search("times.powers", shown)


def test_a_notebook_shows_the_cases_of_a_form_and_keeps_users_text(tmp_path):
    rule = {"pattern": "Int(f(x), x)", "result": "x", "derivation": "<img>", "basis": "<img>"}
    book = RuleBook.load(rule_file(tmp_path, [rule]))
    for html in (book.rules[0]._repr_html_(), book.covers("f(x)")._repr_html_()):
        assert "&lt;img&gt;" in html
        assert "<img" not in html
    assert "linear.reciprocal" in book.covers("x^n")._repr_html_()


def test_show_puts_the_statement_of_a_method_before_its_recipe():
    statement, _, recipe = cli("show", "sine-powers.reduce").output.partition("# The recipe")
    assert "identity:" in statement
    assert "let:" in recipe


@pytest.mark.parametrize(
    ("word", "tier"), [("root", "plain"), ("natural", "plain"), ("solve_first_order", "released")]
)
def test_show_explains_a_word(word, tier):
    data = json.loads(cli("show", word, "--json").output)
    assert (data["name"], data["tier"]) == (word, tier)
    assert data["used_by"][0] in cli("show", word).output


def test_show_suggests_a_word():
    assert "did you mean half_integer" in cli("show", "halfinteger").output
