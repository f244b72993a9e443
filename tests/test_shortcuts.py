"""Each short way for an easy integral gives what the long way would."""

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import integrule
from integrule.algebra.ring import Ring, irreducible_factors
from integrule.bridge.conversion import Bridge
from integrule.bridge.elementary import elementary_term
from integrule.terms.quadratics import as_quadratic
from integrule.terms.traversal import swap_variable
from integrule.text.reading import read

x, t, a = sympy.symbols("x t a")
small = st.integers(-6, 6)


@given(small.filter(bool), small, small.filter(bool))
def test_a_quadratic_is_factored_as_flint_would(p, q, r):
    term = read(f"{p} + ({q})*x + ({r})*x^2")
    polynomial = Ring(term).of(term).top
    content, factors = polynomial.factor()
    assert as_quadratic(term) == (p, q, r)
    assert as_quadratic(term).is_irreducible == (factors[0][0].total_degree() == 2)
    found = irreducible_factors(polynomial)
    assert (found[0], sorted(found[1], key=str)) == (content, sorted(factors, key=str))


@pytest.mark.parametrize("text", ["x + x^2", "1 + x/2", "1 + a*x", "1 + x^3", "2*(1 + x)", "x"])
def test_other_sums_are_no_plain_quadratics(text):
    assert as_quadratic(read(text)) is None


leaves = st.sampled_from([t, t, a, x, sympy.pi, sympy.E, *map(sympy.Rational, (2, -1, "1/2"))])
expressions = st.recursive(
    leaves,
    lambda parts: (
        st.builds(sympy.Add, parts, parts)
        | st.builds(sympy.Mul, parts, parts)
        | st.builds(sympy.Pow, parts, leaves)
        | st.builds(lambda f, u: f(u), st.sampled_from([sympy.exp, sympy.log, sympy.sec]), parts)
    ),
    max_leaves=6,
)


@settings(max_examples=150, deadline=None)
@given(expressions)
def test_the_short_way_in_gives_the_same_term(expr):
    if (term := elementary_term(expr, t, Bridge().to_term)) is not None:
        bridge = Bridge()
        assert term is swap_variable(bridge.to_term(expr), bridge.to_term(t))


def test_only_the_usual_question_takes_the_short_way():
    positive = sympy.Symbol("p", positive=True)
    assert elementary_term(t * sympy.sin(a * t), t, Bridge().to_term) is read("x*sin(a*x)")
    assert elementary_term(positive**2, positive, Bridge().to_term) is None
    for expr in (0.5 * t, sympy.exp(t * sympy.log(2)), t * sympy.Function("sin")(t), t + sympy.oo):
        assert elementary_term(expr, t, Bridge().to_term) is None


def test_common_parts_are_not_shared_between_variables():
    for variable in (x, t, sympy.Symbol("x", commutative=True, finite=True), sympy.Dummy("x")):
        assert integrule.integrate(sympy.cos(variable), variable) == sympy.sin(variable)
