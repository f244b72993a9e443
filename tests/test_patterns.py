import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from integrule.algebra.comparison import vanishes
from integrule.patterns.outline import fits, outline_of
from integrule.patterns.pattern import Pattern
from integrule.patterns.shape import ANY_HEAD, factor_count, index_head, shape_of
from integrule.patterns.slots import slots_of
from integrule.patterns.spellings import RECIPROCALS
from integrule.patterns.traits import traits_of
from integrule.patterns.variables import Variables
from integrule.terms.arithmetic import div, sub
from integrule.terms.functions import call
from integrule.terms.term import ADD, MUL, ONE, POW, head_mask, symbol
from integrule.terms.traversal import replace, transform
from integrule.text.reading import read
from strategies import terms

KINDS = frozenset({("u", "anything"), ("v", "anything"), ("P", "polynomial"), ("F", "function")})
KINDS |= {("o", "expression_in")}


def pattern(text, optional="", vanishing=""):
    return Pattern(read(text), Variables(KINDS, frozenset(optional), frozenset(vanishing)))


def matches(compiled, text):
    return [{k: str(v) for k, v in found.items()} for found in compiled.match(read(text))]


PATTERNS = [
    pattern("(a + b*x)^m*(c + d*x)^n", "abcdmn"),
    pattern("(e*x)^m*(a + b*x^n)^p", "bemnp", "m"),
    pattern("x^m*sin(c + d*x)^n", "cdmn", "mn"),
    pattern("(a + b*x + c*x^2)^p", "abcp", "b"),
    pattern("(a + b*sin(x) + c*sin(x)^2)*(d + e*sin(x))^m", "abcdem", "bc"),
    pattern("P*exp(a + b*x)", "Pab"),
    pattern("u*log(c*x^n)^p", "ucnp"),
    pattern("a*u"),
    pattern("u*(c*x^n)^p", "uc"),
    pattern("u*(a*c^u)^n", "a"),
    pattern("P/sqrt(a + b*x^4)", "Pb"),
    pattern("x/sqrt(P)"),
    pattern("(a + b*(c + d*x)^n)^p", "bdp"),
    pattern("sec(c + d*x)", "cd"),
    pattern("(g*tan(x))^p*(a + b*csc(x))^m", "abgmp", "m"),
    pattern("(a + b*sin(x))^m/tan(x)^2", "bm"),
    pattern("(1/cosh(x))^m"),
]
values = st.sampled_from(["0", "1", "-1", "2", "3", "1/2", "-3/2", "g", "h + 1", "g*h"]).map(read)


def instance(compiled, bindings):
    return replace(compiled.term, {symbol(name): value for name, value in bindings.items()})


def as_reciprocal(part):
    return div(ONE, call(RECIPROCALS[part.head], *part.args)) if part.head in RECIPROCALS else part


def in_one_spelling(term):
    return transform(term, lambda p: as_reciprocal(p) if p.head[:3] in ("sec", "csc", "cot") else p)


@st.composite
def instances(draw):
    compiled = draw(st.sampled_from(PATTERNS))
    bindings = {name: draw(values) for name in compiled.variables.names_in(compiled.term)}
    bindings |= {"u": read("cos(x)/x"), "P": read("1 + x^3")}
    try:
        term = instance(compiled, bindings)
        return compiled, transform(term, as_reciprocal) if draw(st.booleans()) else term
    except ZeroDivisionError:
        assume(False)


cases = instances() | st.tuples(st.sampled_from(PATTERNS), terms)


@settings(max_examples=500)
@given(cases)
def test_every_match_rebuilds_the_term(case):
    compiled, term = case
    for bindings in compiled.match(term):
        assert vanishes(in_one_spelling(sub(instance(compiled, bindings), term))) is not False


@settings(max_examples=500)
@given(cases)
def test_the_index_never_hides_a_match(case):
    compiled, term = case
    shape = shape_of(compiled.term, compiled.variables)
    if compiled.match(term):
        assert {index_head(term), ANY_HEAD} & {*shape.heads}
        assert shape.fewest <= factor_count(term) <= shape.most
        assert all(head_mask(*n.split("|")) & (term.heads | term.x_heads) for n in shape.needs)
        assert shape.allows is None or not term.x_heads & ~head_mask(ADD, MUL, POW, *shape.allows)
        assert not shape.traits & ~traits_of(term)
        assert fits(outline_of(term), slots_of(compiled.term, compiled.variables))


@given(st.sampled_from(PATTERNS[:6]), st.permutations(["2", "3", "5/2", "g", "h", "-7", "k"]))
def test_a_general_instance_gives_back_its_values(compiled, texts):
    names = [name for name in compiled.variables.names_in(compiled.term) if name != "P"]
    bindings = {**dict(zip(names, map(read, texts), strict=False)), "P": read("1 + x^3")}
    bindings |= {name: symbol(name + "0") for name in "mnp"}
    found = compiled.match(instance(compiled, bindings))
    assert any(all(bindings[name] is value for name, value in each.items()) for each in found)


def test_products_match_in_every_order():
    found = matches(PATTERNS[0], "x*sqrt(1 + x)")
    assert [(each["m"], each["n"]) for each in found] == [("1", "1/2"), ("1/2", "1")]


def test_a_name_that_is_not_optional_must_be_present():
    assert not matches(pattern("sin(a + b*x)", "b"), "sin(x)")
    assert matches(pattern("sin(a + b*x)", "ab"), "sin(x)") == [{"a": "0", "b": "1"}]


def test_a_sum_matches_after_collecting():
    assert matches(pattern("a + b*x"), "c*(1 + x) + d*x") == [{"a": "c", "b": "c + d"}]


def test_a_repeated_name_needs_equal_values():
    twice = pattern("sin(a*x)*cos(a*x)")
    assert matches(twice, "sin(2*(g + 1)*x)*cos((2*g + 2)*x)")
    assert not matches(twice, "sin(2*x)*cos(3*x)")


@pytest.mark.parametrize(
    ("text", "subject", "found"),
    [
        ("1/(a^2 + x^2)", "1/(9 + x^2)", [{"a": "3"}]),
        ("1/(a^2 + x^2)", "1/(x^2 - 9)", []),
        ("1/(a - b*x)^n", "(1 + 2*x)^3", [{"a": "1", "b": "-2", "n": "-3"}]),
        ("x^n + x^(2*n)", "x^3 + x^6", [{"n": "3"}]),
        ("exp(-a*x^2)", "exp(-x^2)", [{"a": "1"}]),
        ("f(a + 1 + x)", "f(x + 3)", [{"a": "2"}]),
        ("F(a*x)", "g(2*x)", [{"F": "g", "a": "2"}]),
        ("P*u", "x*(1 + x)*sin(x)", [{"P": "x*(x + 1)", "u": "sin(x)"}]),
        ("sec(a*x)", "1/cos(2*x)", [{"a": "2"}]),
        ("sin(x)^m*cos(x)^n", "csc(x)^3*cos(x)^2", [{"m": "-3", "n": "2"}]),
        ("sec(x)^n", "1/sqrt(cos(x))", []),
        ("sqrt(a + coth(x))", "sqrt(2 + 1/tanh(x))", [{"a": "2"}]),
        ("o(sin(a*x))*cos(a*x)", "cos(2*x)*sin(2*x)^csc(2*x)", [{"a": "2", "o": "x**(1/x)"}]),
        ("o(sin(x))*cos(x)", "cos(x)*(x + sin(x))", []),
        ("o(sin(x))*cos(x)", "cos(x)*sin(x)/(1 + cos(x))", []),
        ("x*o(x^2)", "x/(1 + x^4)", [{"o": "1/(x**2 + 1)"}]),
        ("o(exp(a*x))", "exp(4*x)/(1 + exp(2*x))", [{"a": "2", "o": "x**2/(x + 1)"}]),
    ],
)
def test_constant_expressions_and_kinds(text, subject, found):
    assert matches(pattern(text), subject) == found
