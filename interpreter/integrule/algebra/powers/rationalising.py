"""Changes of variable that remove roots of linear terms, or the square root of a quadratic."""

from __future__ import annotations

from contextlib import suppress
from math import lcm

from integrule.algebra.comparison import equal
from integrule.algebra.fresh_names import new_constant
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.polynomials.linear import invert
from integrule.algebra.powers.exponents import power_in
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.structure import at, contains, is_polynomial, is_rational_function
from integrule.algebra.substitution import with_new_variable
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import div, mul, power, sqrt
from integrule.terms.functions import with_args
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ADD, HALF, ONE, POW, TWO, ZERO, Term, X, number
from integrule.terms.traversal import replace, subterms

_MAX_RADICAND_DEGREE = 4


@function_giving(3)
def rationalise_root(u: Term) -> tuple[Term, Term, Term]:
    """`f, t, g`: `t` is a root in `u` of a linear term or of a quotient of two.

    `at(f, t)` is `u`, and `at(g, t)` is x. A root inside a function or another root comes first.
    It does not apply if it leaves a root of a polynomial above degree 4.
    """
    roots = [
        part
        for part in reversed(list(subterms(u, only_with_x=True)))
        if part.head == POW and part.args[1].q > 1 and is_rational_function(part.args[0])
    ]
    for base in dict.fromkeys(root.args[0] for root in roots):
        with suppress(NotApplicable):
            powers = [root for root in roots if root.args[0] is base]
            order = number(lcm(*[root.args[1].q for root in powers]))
            old_variable = replace(invert(base), {X: power(X, order)})
            known = {root: power(X, mul(root.args[1], order)) for root in powers}
            outer = with_new_variable(u, {base: power(X, order), **known}, old_variable)
            if any(map(_is_root_of_high_degree, subterms(outer, only_with_x=True))):
                continue
            return outer, power(base, div(ONE, order)), old_variable
    raise NotApplicable


def _is_root_of_high_degree(term: Term) -> bool:
    if term.head != POW or term.args[1].q == 1 or not is_rational_function(term.args[0]):
        return False
    ratio = Ring.in_x(term.args[0]).of(term.args[0])
    return max(ratio.degree, ratio.denominator.degree) > _MAX_RADICAND_DEGREE


@function_giving(3)
def rationalise_two_roots(u: Term) -> tuple[Term, Term, Term]:
    """Like `rationalise_root`, where `t` is a quotient of roots of the two linear terms in `u`.

    It applies only if no root is left over.
    """
    roots = [p for p in subterms(u, only_with_x=True) if p.head == POW and p.args[1].q > 1]
    bases = list(dict.fromkeys(root.args[0] for root in roots))
    if len(bases) != 2 or not all(map(is_linear, bases)):
        raise NotApplicable
    (top, bottom), order = bases, number(lcm(*[root.args[1].q for root in roots]))
    old_variable = at(invert(div(top, bottom)), power(X, order))
    lower = new_constant(u)  # stands for the root of the bottom
    known = {
        root: power(mul(lower, X) if root.args[0] is top else lower, mul(root.args[1], order))
        for root in roots
    }
    outer = factor(with_new_variable(u, known, old_variable))
    count = power_in(outer, lower)
    outer = div(outer, power(lower, count))
    if contains(outer, lower) or count.p % order.p:
        raise NotApplicable
    outer = mul(outer, power(simplify(at(bottom, old_variable)), div(count, order)))
    # Square roots of two negative numbers have a quotient that is real with no rounding error.
    return outer, power(div(sqrt(top), sqrt(bottom)), div(number(2), order)), old_variable


@function
def quadratic_radicand(u: Term) -> Term:
    """The one quadratic whose square root occurs in `u`."""
    radicands = _square_radicands(u)
    if len(radicands) != 1:
        raise NotApplicable
    return radicands[0]


def _square_radicands(term: Term) -> list[Term]:
    parts = subterms(term, only_with_x=True)
    radicands = [part.args[0] for part in parts if part.head == POW and part.args[1].q == 2]
    return [r for r in dict.fromkeys(radicands) if is_polynomial(r) and degree(r) is TWO]


@function_giving(3)
def euler_sum(u: Term, v: Term) -> tuple[Term, Term, Term]:
    """`d, e, f` of a sum `d + e*x + f*sqrt(v)` in `u`, for which `e^2*x^2 - f^2*v` is linear."""
    root = power(v, HALF)
    for part in subterms(u, only_with_x=True):
        if part.head != ADD or (form := linear_form(part)).keys() - {ONE} != {X, root}:
            continue
        if equal(power(form[X], TWO), mul(power(form[root], TWO), coefficient(v, TWO))):
            return form.get(ONE, ZERO), form[X], form[root]
    raise NotApplicable


@function
def parametrise(u: Term, v: Term, f: Term, g: Term) -> Term:
    """`u` with `f` in the place of `sqrt(v)` and `g` for any other x, and its sums factored."""

    def visit(part: Term) -> Term:
        if not part.has_x or part is X:
            return g if part is X else part
        if part.head == POW and part.args[0] is v and part.args[1].q == 2:
            return power(f, mul(TWO, part.args[1]))
        new = with_args(part, [visit(arg) for arg in part.args])
        return factor(new) if part.head == ADD and is_rational_function(new) else new

    return visit(u)
