"""A step that rests on a solver is tested at run time, and dropped if it is false."""

import pytest

import integrule
from helpers import checked_answer, rule_file
from integrule.algebra import vocabulary
from integrule.algebra.ring import Ring
from integrule.algebra.slopes import is_shown_to_differ
from integrule.book.tiers import released_words
from integrule.engine import safety_net
from integrule.terms.arithmetic import add
from integrule.terms.term import X
from integrule.text.reading import read

RULE = {
    "pattern": "Int(R*exp(x), x)",
    "let": {"q, s": "solve_first_order(R, 1)"},
    "conditions": ["same(s, 0)"],
    "result": "q*exp(x)",
    "partial": "true",
}


@pytest.fixture
def faulty_word(monkeypatch):
    word = vocabulary.words()["solve_first_order"]

    def faulty(*arguments):
        q, s = word.run(*arguments)
        return add(q, read("x/10^12")), s

    for words in (released_words(), vocabulary.words()):
        monkeypatch.setitem(words, "solve_first_order", word._replace(run=faulty))


def test_each_solver_word_is_a_word():
    assert vocabulary.words().keys() >= safety_net.SOLVER_WORDS


def test_a_sound_word_passes(tmp_path):
    book = integrule.RuleBook.load(rule_file(tmp_path, [RULE]), shipped=False)
    assert book.derive("x*exp(x)/(x + 1)^2", "x").format() == "exp(x)/(x + 1)"


@pytest.mark.usefixtures("faulty_word")
def test_a_faulty_word_gives_a_wrong_answer_only_without_the_net(tmp_path, monkeypatch):
    path = rule_file(tmp_path, [RULE])
    caught = integrule.RuleBook.load(path, shipped=False).derive("x*exp(x)/(x + 1)^2", "x")
    assert caught.stopped == "no-rule"
    monkeypatch.setattr(safety_net, "SOLVER_WORDS", frozenset())
    assert integrule.RuleBook.load(path, shipped=False).derive("x*exp(x)/(x + 1)^2", "x").solved


@pytest.mark.usefixtures("faulty_word")
def test_the_next_rule_takes_over_from_a_dropped_one(tmp_path):
    checked_answer("x^2*exp(x)", integrule.RuleBook.load(rule_file(tmp_path, [RULE])))


@pytest.mark.parametrize(
    ("result", "integrand", "is_false"),
    [
        ("x*log(x) - Int(1, x)", "log(x)", False),
        ("x*log(x) + Int(1, x)", "log(x)", True),
        ("Subst(Int(1/t, t), t, x + exp(x))", "(1 + exp(x))/(x + exp(x))", False),
        ("Subst(Int(1/x, x), x, x + exp(x))", "1/(x + exp(x))", True),
        ("sqrt(x^2)/x*Int(x, x)", "sqrt(x^2)", False),
        ("Int(x, x)", "sqrt(x^2)", True),
        ("x*Int(1, x)", "x", True),
        ("g(a)*x^n", "g(a)*n*x^(n - 1)", False),
        ("g(a)*x^n", "g(b)*n*x^(n - 1)", True),
    ],
)
def test_results_are_differentiated_with_their_open_integrals(result, integrand, is_false):
    assert is_shown_to_differ(read(result), read(integrand), ["Int"]) == is_false


def test_a_power_written_as_an_exponential_is_no_second_generator():
    ring = Ring(read("exp(x + v*log(x + 1))"), read("(x + 1)^(v - 1)"))
    assert set(ring.symbols) == {X, read("exp(x)"), read("(x + 1)^v")}


def test_two_spellings_of_a_power_do_not_mislead_the_solver(monkeypatch):
    monkeypatch.setattr("integrule.engine.search.is_refuted", lambda *_: False)
    integrand = "x*exp(-b*x^2 + b + v*log(x + 1) + (v - 1)*log(b*(x - 1)))/(x + 1)"
    if integrule.derive(integrand, "x").solved:
        checked_answer(integrand)
    checked_answer("(v - 2*b*x - 2*b*x^2)*exp(-b*x^2 + v*log(x + 1))/(x + 1)")
