"""Finding the part of an expression that could serve as a new variable."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from math import lcm

from integrule.algebra.composites.change_of_variable import in_terms_of
from integrule.algebra.composites.hidden_constants import as_constant
from integrule.algebra.differentiation import derivative
from integrule.algebra.numbers import gcd
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.structure import algebraic, is_rational_function, split_rational
from integrule.algebra.trig.forms import TRIG_MASK, trig_simplify
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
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
)
from integrule.terms.functions import TRIGONOMETRIC, with_args
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    POW,
    ZERO,
    Term,
    X,
    head_mask,
    number,
    remembered,
)
from integrule.terms.traversal import replace, subterms

_ARITHMETIC = head_mask(ADD, MUL, POW)
_MAX_SIZE = 250
_MAX_CANDIDATES = 16
_MAX_RADICAND_DEGREE = 4


@condition
def has_linear_wave(u: Term) -> bool:
    """`u` holds an exponential, trigonometric or hyperbolic function of a linear term."""
    waves = (p for p in subterms(u, only_with_x=True) if p.head == POW or p.head in TRIGONOMETRIC)
    return any(is_linear(wave.args[-1]) for wave in waves)


@function_giving(2)
def split_chain(u: Term) -> tuple[Term, Term]:
    """The smallest `f`, and a nonlinear part `v` of `u`, with `u == at(f, v)*derivative(v)`."""
    found = []
    for inner in _candidates(u) if u.size <= _MAX_SIZE else ():
        with suppress(NotApplicable, ZeroDivisionError):
            outer = _outer_function(u, inner)
            if _weight(outer) < _weight(u):
                found.append((outer, inner))
    if not found:
        raise NotApplicable
    return min(found, key=lambda pair: _weight(pair[0]))


@remembered
def _weight(term: Term) -> int:
    """The number of nodes that depend on x."""
    return 1 + sum(_weight(arg) for arg in term.args if arg.has_x)


def _candidates(term: Term) -> list[Term]:
    parts = [split_constant(part)[1] for part in subterms(term, only_with_x=True)]
    parts += [base_and_exponent(part)[1] for part in parts]
    parts += [_square_root(part) for part in parts if part.head == MUL and part is not term]
    whole_powers = {part for part in parts if part.head == POW and part.args[1].q == 1}
    return [
        part
        for part in dict.fromkeys(parts)
        if part.has_x and part is not term and not is_linear(part)
        if part not in whole_powers or part not in factors_of(term)
    ][:_MAX_CANDIDATES]


def _square_root(product: Term) -> Term:
    """`x*exp(x)` for `x^2*exp(2*x)`, or the product itself if it is no square apart from x."""
    pairs = list(map(base_and_exponent, product.args))
    if all(base is X or exponent.q != 1 or exponent.p % 2 == 0 for base, exponent in pairs):
        return mul(*[power(base, mul(HALF, exponent)) for base, exponent in pairs])
    return product


def _outer_function(term: Term, inner: Term) -> Term:
    done, rest = [ONE], [ONE]
    for part in factors_of(term):
        try:
            done.append(_rewritten(part, inner))
        except NotApplicable:
            rest.append(part)
    slope, others = derivative(inner), mul(*rest)
    known = inner.x_heads | slope.x_heads | _ARITHMETIC
    if len(done) == 1 or others.x_heads & ~(known | TRIG_MASK if known & TRIG_MASK else known):
        raise NotApplicable
    for quotient in _forms(div(others, slope)):
        with suppress(NotApplicable):
            return mul(_rewritten(quotient, inner), *done)
    # What is left may be a power of the new variable in disguise.
    for count in (MINUS_ONE, ONE) if algebraic(inner) and algebraic(others) else ():
        with suppress(NotApplicable):
            constant = as_constant(div(others, mul(slope, power(inner, count))))
            return mul(constant, power(X, count), *done)
    raise NotApplicable


def _forms(term: Term) -> Iterator[Term]:
    yield term
    yield trig_simplify(term) if term.x_heads & TRIG_MASK else factor(term)


def _rewritten(term: Term, inner: Term) -> Term:
    """Like `in_terms_of`, but it also sees a sum or a product beside other constants."""
    if inner.head not in (ADD, MUL):
        return in_terms_of(term, inner)
    form = linear_form(inner)
    parts = [part for part in form if part is not ONE]
    powers = {power(inner, k): k for k in map(number, (-1, 2, 3, 4)) if inner.head == MUL}

    def visit(part: Term) -> Term:
        if not part.has_x:
            return part
        if part.head == MUL and (count := powers.get(split_constant(part)[1])):
            return mul(split_constant(part)[0], power(X, count))
        other = linear_form(part)
        if parts and other.keys() - {ONE} == set(parts):
            scale = simplify(div(other[parts[0]], form[parts[0]]))
            if all(simplify(div(other[p], form[p])) is scale for p in parts[1:]):
                shift = sub(other.get(ONE, ZERO), mul(scale, form.get(ONE, ZERO)))
                return add(simplify(shift), mul(scale, X))
        if part is X:
            raise NotApplicable
        return with_args(part, [visit(arg) for arg in part.args])

    return visit(term)


@function
def common_exponent(u: Term) -> Term:
    """The greatest `k` for which `u` is made of whole powers of `x^k`.

    It is negative if all the powers inside the factors of `u` are.
    """
    outer = [e for b, e in map(base_and_exponent, factors_of(u)) if b is X and not e.has_x]
    inner = list(_exponents_of_x(div(u, mul(ONE, *[power(X, e) for e in outer]))))
    if not inner:
        raise NotApplicable
    if all(exponent.q for exponent in inner):
        unit = neg(ONE) if all(exponent.p < 0 for exponent in inner) else ONE
    else:
        unit = inner[0]
    return mul(unit, gcd(ZERO, *[div(exponent, unit) for exponent in inner + outer]))


def _exponents_of_x(term: Term) -> Iterator[Term]:
    base, exponent = base_and_exponent(term)
    if base is X and not exponent.has_x:
        yield exponent
    elif term.has_x:
        for arg in term.args:
            yield from _exponents_of_x(arg)


@function
def linear_argument(u: Term) -> Term:
    """The `a + b*x`, with `a` not 0, in which alone `u` is irrational.

    Beside a transcendental factor, roots of other linear terms do not count.
    """
    irrational = split_rational(u)[1]
    if not algebraic(u):
        parts = factors_of(irrational)
        irrational = mul(*[p for p in parts if not (algebraic(p) and is_linear(p.args[0]))])
    for part in subterms(irrational, only_with_x=True):
        if is_linear(part) and ONE in linear_form(part):
            if _is_made_of(irrational, part):
                return part
            break
    raise NotApplicable


def _is_made_of(term: Term, line: Term) -> bool:
    """Whether x occurs only in multiples of the linear term."""
    if is_linear(term):
        return term is line or not factor(div(term, line)).has_x
    return all(_is_made_of(arg, line) for arg in term.args if arg.has_x)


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


def with_new_variable(term: Term, known: dict[Term, Term], old_variable: Term) -> Term:
    """Put `old_variable` for x outside the known parts, and simplify the rational parts."""

    def visit(part: Term) -> Term:
        if part in known or not part.has_x:
            return known.get(part, part)
        if part is X or (part.head == ADD and is_rational_function(part)):
            return simplify(replace(part, {**known, X: old_variable}))
        return with_args(part, [visit(arg) for arg in part.args])

    return visit(term)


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
