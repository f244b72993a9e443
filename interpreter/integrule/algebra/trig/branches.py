"""Changes of variable that the branch points of a product of trigonometric powers suggest."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import product
from math import lcm

from integrule.algebra.comparison import as_number
from integrule.algebra.numbers import fractional_part, integer
from integrule.algebra.polynomials.linear import at_most_linear
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import factor, simplify, smallest
from integrule.algebra.structure import at
from integrule.algebra.trig.factors import (
    AT_MINUS_ONE,
    AT_ONE,
    Factored,
    exponents,
    factored,
    log_derivative_in,
    main_sine,
    written_in,
)
from integrule.algebra.trig.forms import sibling, sine_and_cosine, trig_product
from integrule.algebra.trig.merging import merge_trig_powers, whole_and_fractional
from integrule.algebra.trig.parity import companion
from integrule.algebra.trig.variables import trig_derivative
from integrule.algebra.vocabulary import (
    NotApplicable,
    condition,
    function_giving,
    remembered_if_applicable,
)
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    power,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ADD, HALF, MINUS_ONE, ONE, TWO, ZERO, Term, X, number, remembered
from integrule.terms.traversal import replace

# A point stands for the linear polynomial that vanishes there, and so infinity for a constant.
INFINITY = ONE
_SQUARE = power(X, TWO)
_MAX_ROOTS_TO_TURN = 4


def _points(term: Term, t: Term) -> dict[Term, Term]:
    """The exponents of `term*dz` at its zeros and singularities in t, infinity among them."""
    points = dict(exponents(div(term, trig_derivative(t)), t))
    total = [mul(number(_degree(f)), part) for f, e in points.items() for part in terms_of(e)]
    far = add(number(-2), *map(neg, total))
    if (far := as_number(far) or simplify(far)) is not ZERO:
        points[INFINITY] = far
    return points


@function_giving(3)
@remembered
def singularities(u: Term) -> tuple[Term, Term, Term]:
    """How many branch points and poles `u*dz` has in `main_sine(u)`, and the order of the former.

    The order is the common denominator of their exponents, and 0 if one of those is symbolic.
    """
    points = _points(u, main_sine(u))
    branches = sum(_degree(point) for point, e in points.items() if e.q != 1)
    poles = sum(_degree(point) for point, e in points.items() if e.q == 1 and e.p < 0)
    return number(branches), number(poles), number(lcm(*[e.q for e in points.values()]))


def _degree(polynomial: Term) -> int:
    return max(base_and_exponent(part)[1].p for part in linear_form(polynomial))


def _root(linear: Term) -> Term:
    form = linear_form(linear)
    return neg(div(form.get(ONE, ZERO), form[X]))


@function_giving(2)
@remembered_if_applicable
def merge_trig_roots(u: Term) -> tuple[Term, Term] | None:
    """A piecewise constant `K` and `u/K`, which has its fractional powers in their simplest form.

    Their bases are then linear in `main_sine(u)` and share no root, or are the other of the sine
    and the cosine. It does not apply if `u` is already like that.
    """
    t = main_sine(u)
    roots = [base_and_exponent(part) for part in factors_of(whole_and_fractional(u)[1])]
    if roots[0][0] is ONE:
        return None
    options = [
        [power(base, e) for e in ((HALF, neg(HALF)) if turn else (fractional_part(exponent),))]
        for base, exponent in roots
        for turn in [exponent.q == 2 and len(roots) <= _MAX_ROOTS_TO_TURN]
    ]
    bases = [base for base, _ in roots]
    turned = [mul(*parts) for parts in product(*options)]
    constant = smallest(*[div(h, _model(h, bases, t)) for h in turned])
    return (constant, merge_trig_powers(div(u, constant))) if constant.has_x else None


def _model(roots: Term, bases: list[Term], t: Term) -> Term:
    """The simplest product with the same exponents. It keeps those of the bases that it can."""
    found, parts = dict(exponents(roots, t)), [ONE]
    ends = list(exponents(companion(t), t))
    shared = [found.get(end, ZERO) for end in ends]
    if not integer(shared[0]) and integer(sub(shared[0], shared[-1])):
        found.update({end: sub(found[end], shared[0]) for end in ends})
        own = [base for base in bases if split_constant(base)[1] is companion(t)]
        parts.append(power(own[0] if own else companion(t), mul(TWO, shared[0])))
    for linear, exponent in found.items():
        own = [b for b in bases if exponents(b, t) == {linear: ONE} and _is_plain(b, t)]
        if own and not integer(exponent):
            parts.append(power(smallest(*own), exponent))
        else:
            turn = has_minus_sign(at(linear, ONE)) and linear.head == ADD
            parts.append(power(at(add(*map(neg, linear.args)) if turn else linear, t), exponent))
    return mul(*parts)


def _is_plain(base: Term, t: Term) -> bool:
    return linear_form(base).keys() <= {ONE, t}


@function_giving(2)
def rationalising_root(u: Term) -> tuple[Term, Term]:
    """A root `v` and a rational `f` with `u == at(f, v)*dv/dz`, where `z` is `angle(u)`.

    It applies where `u*dz` has just two branch points in `main_sine(u)` or in the tangent. A power
    of `v` is then a quotient of two linear functions of that.
    """
    t = main_sine(u)
    if whole_and_fractional(u)[1] is ONE:
        raise NotApplicable
    try:
        return _rationalised(u, t)
    except NotApplicable:
        return _rationalised(u, sibling("tan", t))


def _rationalised(term: Term, t: Term) -> tuple[Term, Term]:
    points = _points(term, t)
    branches = sorted((f for f, e in points.items() if e.q != 1), key=_rank)
    if len(branches) != 2 or not all(map(at_most_linear, branches)):
        raise NotApplicable
    order = points[branches[0]].q
    if order and points[branches[0]].p % order != 1:
        branches.reverse()
    top, bottom = branches
    if not order or points[top].p % order != 1:
        raise NotApplicable
    shifts = {**points, top: sub(points[top], number(1, order))}
    shifts[bottom] = add(points[bottom], number(1, order))
    rational = Factored(ONE, {f: e.p for f, e in shifts.items() if e.p and f is not INFINITY})
    merged = merge_trig_powers(div(term, mul(trig_derivative(t), at(rational.term(), t))))
    scale, root = split_constant(merged)
    raised, odd = written_in(power(root, number(order)), t)
    if odd:
        raise NotApplicable
    # x stands for root^order, which is raised.constant*top/bottom. That is solved for t.
    (a, b), (c, d) = ([linear_form(f).get(part, ZERO) for part in (ONE, X)] for f in branches)
    ratio = div(X, raised.constant)
    inverse = div(sub(mul(ratio, c), a), sub(b, mul(ratio, d)))
    in_t = rational.times(factored(log_derivative_in(root, t)), -1).term()
    return trig_product(root), mul(scale, at(factor(at(in_t, inverse)), power(X, number(order))))


def _rank(point: Term) -> int:
    return {AT_ONE: 0, AT_MINUS_ONE: 1, X: 3, INFINITY: 4}.get(point, 2)


@function_giving(5)
@remembered_if_applicable
def euler_form(u: Term) -> tuple[Term, Term, Term, Term, Term] | None:
    """`v, w, p, m, n` for which `u/(v^p*(1 - v)^m*(1 - w)^n*dv/dx)` is piecewise constant.

    `v` is a quotient of linear functions of `main_sine(u)` or of its square, `w` is a constant
    multiple of `v`, and `p` is no integer. `w` and `n` are 0 if they can be.
    """
    t = main_sine(u)
    points, variable = _points(u, t), t
    if (even := _in_the_square(points)) is not None:
        points, variable = even, power(t, TWO)
    if len(points) not in (3, 4) or not all(map(at_most_linear, points)):
        return None
    order = sorted(points, key=_rank)
    far = order.pop()
    if even is not None and len(points) == 3:
        order.reverse()
    origin = next((point for point in order if not integer(points[point])), None)
    if origin is None:
        return None
    order.remove(origin)
    arguments = []
    for point in order:
        ratio = div(point, far)
        arguments.append(at(factor(sub(ONE, div(ratio, at(ratio, _root(origin))))), variable))
    powers = [points[point] for point in order]
    (v, w, *_), (m, n, *_) = [*arguments, ZERO], [*powers, ZERO]
    return v, w, points[origin], m, n


def _in_the_square(points: Mapping[Term, Term]) -> dict[Term, Term] | None:
    """The same exponents for the variable x^2, if they are symmetric about 0."""
    found = {end: simplify(mul(HALF, sub(points.get(end, ZERO), ONE))) for end in (X, INFINITY)}
    for point in points.keys() - {X, INFINITY}:
        if not at_most_linear(point):
            if linear_form(point).keys() != {ONE, _SQUARE}:
                return None
            found[replace(point, {_SQUARE: X})] = points[point]
            continue
        [mirror] = factored(at(point, mul(MINUS_ONE, X))).counts
        if mirror not in points or as_number(sub(points[mirror], points[point])) is not ZERO:
            return None
        [square] = factored(sub(X, power(_root(point), TWO))).counts
        found[square] = points[point]
    return {point: e for point, e in sorted(found.items(), key=lambda p: p[0].key) if e is not ZERO}


@condition
def monomial_powers(u: Term) -> bool:
    """Up to a piecewise constant, `u` is `sin(z)^m*cos(z)^n` times a rational function of them."""
    t = main_sine(u)
    found = exponents(u, t)
    ends = exponents(companion(t), t).keys()
    shared = [found.get(end, ZERO) for end in ends]
    others = [e for point, e in found.items() if point is not X and point not in ends]
    return integer(sub(shared[0], shared[-1]), *others)


@function_giving(2)
def sine_and_cosine_exponents(u: Term) -> tuple[Term, Term]:
    """The `m, n` for which `u/(sin(z)^m*cos(z)^n)` or its twin is piecewise constant."""
    sine = sine_and_cosine(main_sine(u))[0]
    found = exponents(u, sine)
    ends = exponents(companion(sine), sine).keys()
    shared = {found.get(end, ZERO) for end in ends}
    if len(shared) > 1 or found.keys() - ends - {X}:
        raise NotApplicable
    return found.get(X, ZERO), mul(TWO, *shared)
