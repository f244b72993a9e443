"""The vocabulary for trigonometric and hyperbolic functions."""

import pytest

from integrule.algebra.trig.angles import angle
from integrule.algebra.trig.branches import euler_form, merge_trig_roots, singularities
from integrule.algebra.trig.factors import main_trig
from integrule.algebra.trig.inverse_functions import cancel_inverses
from integrule.algebra.trig.merging import times_powers
from integrule.algebra.trig.multiple_angles import common_angle, in_angle, in_double_angle
from integrule.algebra.trig.variables import trig_variable
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.functions import INVERSE_TRIGONOMETRIC
from integrule.terms.term import X
from integrule.text.reading import read
from integrule_tools.verification import agrees


@pytest.mark.parametrize("text", ["x*sin(x)", "sin(x^2)", "sin(x)*cos(2*x)", "sin(x)*cosh(x)"])
def test_only_one_linear_argument_is_an_angle(text):
    with pytest.raises(NotApplicable):
        angle(read(text))


@pytest.mark.parametrize(
    ("integrand", "variable", "rest"),
    [
        ("sin(x)^9*cos(x)^3", "sin(x)", "x^9*(1 - x^2)"),
        ("tan(x)*sqrt(a + b*sec(x))", "sec(x)", "sqrt(a + b*x)/x"),
        ("csch(x)^2*f(coth(x))", "coth(x)", "-f(x)"),
    ],
)
def test_the_variable_with_the_fewest_terms_is_chosen(integrand, variable, rest):
    assert trig_variable(read(integrand)) == (read(variable), read(rest))


def test_multiple_angles_are_written_by_the_common_one():
    term = read("cos(3*x)/sin(2*x)")
    assert common_angle(term) is X
    assert in_angle(term, X) is read("(4*cos(x)^3 - 3*cos(x))/(2*sin(x)*cos(x))")
    assert in_double_angle(read("sqrt(tan(x)*tan(2*x))"), X) is read("sqrt(sec(2*x) - 1)")


@pytest.mark.parametrize(
    ("term", "variable"),
    [
        ("tan(x)^2/(1 + sin(x))", "sin(x)"),
        ("sin(x)^2*sqrt(sec(x))", "cos(x)"),
        ("sqrt(a + b*sec(x))", "cos(x)"),
        ("(a + b*csch(x))^m", "csch(x)"),
    ],
)
def test_main_trig(term, variable):
    assert main_trig(read(term)) is read(variable)


@pytest.mark.parametrize("term", ["1/(1 + tan(x))", "sqrt(2 + sin(x)^2)", "x*sin(x)"])
def test_main_trig_does_not_apply(term):
    with pytest.raises(NotApplicable):
        main_trig(read(term))


def test_powers_take_in_copies_of_their_bases():
    merged = times_powers(
        read("x/(1 + x)"), read("sqrt(b*cos(x))*(a + a*cos(x))^m"), read("cos(x)")
    )
    assert merged is read("a*(b*cos(x))^(3/2)*(a + a*cos(x))^(m - 1)/b")


def test_roots_are_merged_by_a_piecewise_constant():
    constant, rest = merge_trig_roots(read("sqrt(sec(x))"))
    assert (constant, rest) == (read("sqrt(sec(x))*sqrt(cos(x))"), read("1/sqrt(cos(x))"))


def test_singularities_count_infinity():
    assert singularities(read("sqrt(a + b*sin(x))/sin(x)")) == (read("4"), read("1"), read("2"))


def test_euler_form_uses_the_square_of_a_lone_sine():
    v, w, _, m, n = euler_form(read("sin(x)^k"))
    assert (v, w, m, n) == tuple(map(read, ("sin(x)^2", "0", "-1/2", "0")))


@pytest.mark.parametrize("inverse", INVERSE_TRIGONOMETRIC)
@pytest.mark.parametrize("outer", ["sin(1*", "cos(1*", "tan(3*"])
def test_compositions_hold_on_the_whole_plane(outer, inverse):
    outer = outer.replace("(", "h(") if inverse.endswith("h") else outer
    composed = read(f"{outer}{inverse}(x))")
    algebraic = cancel_inverses(composed)
    assert inverse not in str(algebraic)
    for point in (0.4, -0.3, 2.5, -1.7, 0.5 + 2j, -1.2 - 0.7j):
        assert agrees(algebraic, composed, {X: point}, {}, derivative=False)
