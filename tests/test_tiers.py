"""Kinds of rule, and what is private to the shipped book."""

import shutil
import sqlite3
from contextlib import closing

import pytest
import sympy
import yaml

from helpers import cli
from integrule import RuleBook, RuleError
from integrule.algebra import vocabulary
from integrule.algebra.vocabulary import Word
from integrule.book import library, tiers
from integrule.book.declarations import NOTHING_DECLARED, with_declarations
from integrule.sources.locations import FRONT_PAGE
from integrule.terms.arithmetic import add

LATER_FRONT_PAGE = """
format: 1
operators:
  Int: {arguments: [u, x], derivative: u}
  Turn: {arguments: [u, x], value: u}
kinds: {anything: [u, K]}
definitions:
  thrice(u): 3*u
variants:
  both: [{S: first}, {S: second}]
rules:
  - {id: later.turn, pattern: "Turn(u, x)", result: 5*u, basis: b, reference: r}
  - id: later.all
    variants: both
    pattern: Int(S(x), x)
    result: Turn(thrice(twice(x)), x)
    basis: b
    reference: r
"""
x = sympy.Symbol("x")


def rule_file(path, rule, **header):
    rule = {"id": "mine.rule", "basis": "b", "reference": "r", **rule}
    path.write_text(yaml.safe_dump({"format": 1, **header, "rules": [rule]}, sort_keys=False))
    return path


@pytest.fixture
def later_release(tmp_path, monkeypatch):
    """A shipped book with a new word, definition, kind, table and operator."""
    front = tmp_path / "shipped" / "rules.yaml"
    front.parent.mkdir()
    front.write_text(LATER_FRONT_PAGE)
    monkeypatch.setitem(vocabulary.words(), "twice", Word(lambda u: add(u, u), 1, 1, 1))
    monkeypatch.setattr(library, "FRONT_PAGE", front)
    monkeypatch.setenv("INTEGRULE_CACHE", str(tmp_path / "cache"))
    return front


@pytest.mark.parametrize("name", ["twice", "thrice", "Turn"])
def test_a_private_name_is_a_plain_function_in_a_users_file(later_release, tmp_path, name):
    rule = {"pattern": "Int(K*mine(x), x)", "result": f"K*{name}(x, 7)"}
    book = RuleBook.load(rule_file(tmp_path / "mine.yaml", rule))
    assert book.integrate("2*mine(x)", "x") == 2 * sympy.Function(name)(x, 7)
    assert not book.derive("x*mine(x)", "x").solved  # K is a constant still
    assert book.integrate("first(x)", "x") == 30 * x


def test_a_users_declarations_and_conditions_may_have_private_names(later_release, tmp_path):
    rule = {"pattern": "Turn(u, x)", "conditions": ["twice(u)"], "result": "thrice(u)"}
    header = {
        "operators": {"Turn": {"arguments": ["u", "x"]}},
        "definitions": {"thrice(u)": "u^3"},
    }
    path = rule_file(tmp_path / "mine.yaml", rule, **header)
    book = RuleBook.load(path, conditions={"twice": lambda u: True})
    assert book.rewrite("Turn(x, x)") == x**3
    assert book.integrate("first(x)", "x") == 30 * x


def test_a_private_table_is_not_seen(later_release, tmp_path):
    rule = {"variants": "both", "pattern": "Int(S(x), x)", "result": "x"}
    with pytest.raises(RuleError, match="no table of variants is called `both`"):
        RuleBook.load(rule_file(tmp_path / "mine.yaml", rule))


@pytest.mark.parametrize("copied_from", ["show", "the file"])
def test_an_edited_copy_keeps_its_private_names(later_release, tmp_path, copied_from):
    text = cli("show", "later.all").output if copied_from == "show" else LATER_FRONT_PAGE
    document = yaml.safe_load(text)
    rule = document["rules"][-1]
    header = {"definitions": document["definitions"]} if copied_from == "show" else {}
    path = rule_file(tmp_path / "mine.yaml", {**rule, "result": "2*" + rule["result"]}, **header)
    assert RuleBook.load(path).integrate("second(x)", "x") == 60 * x

    built, edited = tmp_path / "built.db", tmp_path / "edited.db"
    assert cli("build", "--rules", str(path), str(built)).exit_code == 0
    shutil.copy(built, edited)
    with closing(sqlite3.connect(edited)) as database, database:
        database.execute("update rules set result = '2*' || result where id = 'later.all'")
    assert RuleBook.load(built, shipped=False).integrate("second(x)", "x") == 60 * x
    assert RuleBook.load(edited, shipped=False).integrate("second(x)", "x") == 120 * x


def test_a_borrowed_word_that_is_gone_is_a_fault(tmp_path):
    rule = {"pattern": "Int(f(x), x)", "result": "bygone(x)", "borrows": ["bygone"]}
    with pytest.raises(RuleError, match="the shipped book has no `bygone`"):
        RuleBook.load(rule_file(tmp_path / "mine.yaml", rule))


def test_every_word_has_a_docstring_to_explain_it():
    assert [name for name, word in vocabulary.words().items() if not word.run.__doc__] == []


def test_every_released_name_is_still_there():
    assert len(tiers.RELEASED_WORDS) == 196
    assert tiers.released_words().keys() == tiers.RELEASED_WORDS
    front = with_declarations(NOTHING_DECLARED, yaml.safe_load(FRONT_PAGE.read_text()))
    for section, names in tiers.RELEASED_DECLARATIONS.items():
        assert set(names) <= {key.partition("(")[0] for key in front[section]}


@pytest.mark.parametrize(
    ("fields", "kind"),
    [
        ({"pattern": "Int(x^n, x)", "conditions": ["natural(n)"]}, "formula"),
        ({"pattern": "Int(u*log(v), x)"}, "formula"),
        ({"pattern": "Int(x^n, x)", "step": "It has {size(x^n)} parts"}, "formula"),
        ({"pattern": "Int(u, x)"}, "method"),
        ({"pattern": "Int(P*Q^p*F(u), x)"}, "method"),
        ({"pattern": "Int(x^n, x)", "conditions": ["size(n) > 1"]}, "method"),
        ({"pattern": "Int(x^n, x)", "result": "remainder_by_parts(x, x)"}, "method"),
        ({"pattern": "Int(x*u, x)", "let": {"V": "Int(u, x)"}}, "method"),
    ],
)
def test_the_kind_of_a_rule_is_inferred(tmp_path, fields, kind):
    path = rule_file(tmp_path / "mine.yaml", {"result": "x", **fields})
    assert library.Library([path]).rule("mine.rule").kind == kind
