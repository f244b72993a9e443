import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from integrule import RuleBook
from integrule.algebra.vocabulary import NotApplicable, words
from integrule.book.building.exponents import indexed_slots
from integrule.book.building.word_guards import NEEDS, OF_WAVES_ONLY, ONLY_WAVES
from integrule.book.formulas import Body
from integrule.engine.search import Search
from integrule.patterns.outline import fits, outline_of
from integrule.terms.term import X, node
from integrule.text.reading import read
from integrule.text.syntax import parse_formula

LIBRARY = RuleBook.load()._library


def form(pattern, *conditions, optional="", vanishing=""):
    return {
        "pattern": parse_formula(f"Int({pattern}, x)"),
        "kinds": {"u": "anything", "P": "polynomial"},
        "optional": [*optional],
        "may_vanish": [*vanishing],
        "conditions": [parse_formula(text) for text in conditions],
        "let": [],
    }


def is_offered(rule, integrand):
    return fits(outline_of(read(integrand)), indexed_slots(rule))


@pytest.mark.parametrize(
    ("rule", "offered", "hidden"),
    [
        (form("(a + b*x)^m", optional="abm"), "sqrt(1 + x)", "sqrt(1 + x^2)"),
        (form("P*(a + b*x)^m", optional="b"), "x^2/(1 + x)", "1/(x*(1 + x))"),
        (form("u*(a + x)^m*(c + x)^n", optional="u"), "sqrt(1 + x)/(2 + x)", "sin(x)/(1 + x)"),
        (form("sin(a*x)^n", "odd(n) and n > 1", optional="a"), "csc(x)^-3", "csc(x)^3"),
        (form("sin(a + b*x^n)", optional="ab"), "sin(x^2)", "sin(1 + x)"),
        (form("x^m*exp(x)", "m != 0", optional="m", vanishing="m"), "x*exp(x)", "exp(x)"),
        (form("(c*x^n)^p", "not (same(c, 1) and same(n, 1))", optional="cn"), "(x^2)^p", "x^p"),
        (form("x^m", "integer(m)"), "x^(a/(a + 1) + 1/(a + 1))", "x^a"),
    ],
)
def test_the_index_tells_forms_apart(rule, offered, hidden):
    assert is_offered(rule, offered)
    assert not is_offered(rule, hidden)


NUMBERS = ["-5", "-4", "-5/2", "-2", "-3/2", "-1", "-1/2", "-1/3", "1/4", "1/2", "2/3", "1", "3/2"]
NUMBERS += ["7/4", "2", "5/2", "3", "4", "5", "6"]
numbers = st.sampled_from(NUMBERS)
lines = st.sampled_from(["n", "-n", "2*n", "n/2", "n - 2", "3*n", "2*n + 1", "n + 1/2", "1/n"])
properties = st.sampled_from(["integer", "half_integer", "fraction", "rational", "odd", "even"])
relations = st.sampled_from(["<", "<=", ">", ">=", "==", "!="])
atoms = (
    st.builds("{}({})".format, properties, lines)
    | st.builds("{} {} {}".format, lines, relations, numbers)
    | st.builds("one_of({}, {}, {})".format, lines, numbers, numbers)
)
joints = st.sampled_from(["{}", "not {}", "{} and {}", "{} or not {}", "not ({} or {})"])


@settings(max_examples=150)
@given(st.builds(str.format, joints, atoms, atoms))
def test_an_exponent_that_passes_a_condition_is_never_hidden(condition):
    rule = form("x^n", condition, optional="n")
    body, slots = Body(rule, words()), indexed_slots(rule)
    for exponent in [*NUMBERS, "k"]:
        if body.holds(body.scope({"n": read(exponent)}, Search(LIBRARY, X))):
            assert fits(outline_of(read(f"x^({exponent})")), slots), exponent


BASES = ["x", "1 + x", "2 - 3*x", "1 + x^2", "x + x^2", "1 + x + x^2", "1 - x^3", "1 + 1/x", "2*x"]
BASES += ["sin(x)", "sec(x)", "cot(x)", "1 + csc(x)", "2 + cos(x)", "exp(x)", "log(x)", "sin(x^2)"]
BASES += ["x^x", "(1 + x)^x", "1 + x^4", "sin(x) + exp(x)", "1 + sqrt(x)"]
powers = st.builds("({})^({})".format, st.sampled_from(BASES), numbers | st.sampled_from("1k"))


@settings(max_examples=100, deadline=None)
@given(st.lists(powers, min_size=1, max_size=3))
def test_no_shipped_rule_that_applies_is_hidden(factors):
    goal = node("Int", (read("*".join(factors)), X))
    search, offered = Search(LIBRARY, goal), set(LIBRARY.offered(goal))
    for entry in LIBRARY._by_heads(goal):
        if (variant := LIBRARY.form(entry.rule, entry.variant)) not in offered:
            assert not search.replacement(variant, goal), entry.rule


def test_the_words_that_guard_a_rule_need_what_the_index_says():
    texts = [text for rule in LIBRARY.rules() for text in rule.examples if "Int(" not in text]
    texts += ["1/(x + sqrt(1 + x^3))^2", "x + 1/sqrt(1 + sqrt(x))", "x/(1 + x^(2/3))^2"]
    guarded = {name: 0 for name in NEEDS if name != "integrable_only_together"}  # that one solves
    for term in map(read, texts):
        for name in guarded:
            if words()[name].run(term):
                guarded[name] += 1
                assert fits(outline_of(term), NEEDS[name]), (name, term)
    assert all(guarded.values())


@pytest.mark.parametrize("name", sorted(OF_WAVES_ONLY))
def test_words_for_waves_alone_refuse_any_other_factor(name):
    for other in ("x", "1/sqrt(1 + x^2)", "exp(x)", "log(x)", "1 + 1/x", "1/(1 + 1/(1 + x))"):
        for waves in ("sin(x)", "sqrt(tan(x))*cos(2*x)", "1/(2 + sec(x))"):
            term = read(f"({other})*{waves}")
            assert not fits(outline_of(term), ONLY_WAVES)
            with pytest.raises(NotApplicable):
                words()[name].run(term)
