"""Linear polynomials and quotients of two, and the change to one of them as the variable."""

from __future__ import annotations

from integrule.algebra.differentiation import derivative
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.structure import at, is_polynomial
from integrule.algebra.substitution import with_new_variable
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import div, neg, sub
from integrule.terms.functions import with_args
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ADD, ONE, ZERO, Term, X
from integrule.terms.traversal import replace


def at_most_linear(term: Term) -> bool:
    return linear_form(term).keys() <= {ONE, X}


@function
def slope(u: Term) -> Term:
    """`b`, where `u` is `a + b*x`. It does not apply to anything else."""
    if not is_linear(u):
        raise NotApplicable
    return linear_form(u)[X]


@function
def zero_of(u: Term) -> Term:
    """The x at which a linear `u` is 0."""
    rate = derivative(u)
    if rate.has_x or rate is ZERO:
        raise NotApplicable
    return simplify(neg(div(at(u, ZERO), rate)))


@function
def invert(v: Term) -> Term:
    """The `g` for which `at(g, v)` is x, where `v` is linear or a quotient of linear terms."""
    ring = Ring.in_x(v)
    ratio = ring.of(v)
    top, bottom = ratio.numerator, ratio.denominator
    if max(top.degree, bottom.degree) != 1:
        raise NotApplicable
    (a, b), (c, d) = ([side.coefficient(0), side.coefficient(1)] for side in (top, bottom))
    if not a * d - b * c:
        raise NotApplicable
    return ring.factored((c * ring.x - a) / (b - d * ring.x))


@function
def in_terms_of_linear(u: Term, v: Term) -> Term:
    """The `f` for which `at(f, v)` is `u`, where `v` is linear or a quotient of linear terms."""
    return with_new_variable(u, {v: X}, invert(v))


@function
def shifted_to(u: Term, v: Term) -> Term:
    """The `f` for which `at(f, v)` is `u`, for a linear `v`, with its polynomials factored."""
    if not is_linear(v):
        raise NotApplicable
    form = linear_form(v)
    old = div(sub(X, form.get(ONE, ZERO)), form[X])

    def visit(part: Term) -> Term:
        if part is v or not part.has_x:
            return X if part is v else part
        if part is X or (part.head == ADD and is_polynomial(part)):
            return factor(replace(part, {v: X, X: old}))
        return with_args(part, [visit(arg) for arg in part.args])

    return visit(u)
