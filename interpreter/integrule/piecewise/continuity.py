"""Step functions that make an antiderivative continuous where the signs in it change."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from itertools import product
from math import floor

from integrule.algebra.comparison import signs, vanishes
from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.steps.breaks import has_pole
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    power,
    split_constant,
    sqrt,
    sub,
    terms_of,
)
from integrule.terms.functions import call
from integrule.terms.linear_form import linear_form
from integrule.terms.signs import NEGATIVE, POSITIVE
from integrule.terms.term import (
    HALF,
    MINUS_ONE,
    ONE,
    PI,
    POW,
    TWO,
    ZERO,
    Term,
    X,
    number,
    symbol,
)
from integrule.terms.traversal import replace, symbols_of, transform

Signs = Mapping[Term, Term]  # each stand-in, with the argument whose sign it is
_MAX_ORDER = 8
_UNKNOWN = symbol("unknown zeros")
_INVERSES = {"log": "exp", "sinh": "asinh", "asinh": "sinh", "atanh": "tanh"}
_ZERO_AT_ZERO = ("atan", "asin", "tanh", "erf")


def without_squares(term: Term, held: Signs) -> Term:
    def reduce(part: Term) -> Term:
        if (
            part.head == POW
            and part.args[1].q
            and (part.args[0] in held or part.args[0].head == "sign")
        ):
            base, exponent = part.args
            return power(base, sub(exponent, number(2 * floor(exponent.value / 2))))
        return part

    return transform(term, reduce, only_with_x=False)


def without_jumps_at_zeros(value: Term, held: Signs) -> tuple[Term, bool]:
    """The value with steps that cancel its jumps, and whether it is then continuous."""
    [(name, inner), *others] = held.items()
    if not others and (periodic := _with_periodic_steps(value, name, inner)):
        return periodic, True
    rises: dict[Term, Term] = {}  # each zero once, though several signs may change there
    for name, inner in held.items():
        nested = [other for other in held if other in symbols_of(inner)]
        for choice in product((ONE, MINUS_ONE), repeat=len(nested)):
            case = replace(inner, dict(zip(nested, choice, strict=True)))
            for root in map(simplify, _zeros(case)):
                if not nested and is_polynomial(inner) and degree(inner) is ONE:
                    rises[root] = mul(_sign(coefficient(inner, ONE)), name)
                rises.setdefault(root, call("sign", sub(X, root)))
    found, is_complete = [], rises.pop(_UNKNOWN, None) is None
    for root, rise in rises.items():
        with suppress(ZeroDivisionError, NotApplicable):
            sides = [_beside(value, root, side, held) for side in (ONE, MINUS_ONE)]
            jump = simplify(without_squares(sub(*sides), held))
            if vanishes(jump) is False and not has_pole(jump):
                found.append(mul(number(-1, 2), jump, rise))
            # At the zero itself `sign` is 0, and the value must then be midway between its sides.
            midway = sub(mul(HALF, add(*sides)), _beside(value, root, ZERO, held))
            is_complete &= has_pole(jump) or vanishes(without_squares(midway, held)) is not False
    return add(value, *found), is_complete


def _beside(value: Term, root: Term, side: Term, held: Signs) -> Term:
    here: dict[Term, Term] = {}
    for name, argument in held.items():
        here[name] = _sign_beside(replace(argument, here), root, side)
    return replace(value, {**here, X: root})


def _sign(term: Term) -> Term:
    known = signs(term)
    return ONE if known == POSITIVE else MINUS_ONE if known == NEGATIVE else call("sign", term)


def _sign_beside(term: Term, root: Term, side: Term) -> Term:
    for order in range(_MAX_ORDER):
        value = simplify(replace(term, {X: root}))
        if vanishes(value) is False:
            return mul(_sign(value), power(side, number(order)))
        term = derivative(term)
    raise NotApplicable


def _zeros(term: Term) -> list[Term]:
    """The real zeros of the factors that are quadratic, or linear in one simple function."""
    roots: list[Term] = []
    for base, exponent in map(base_and_exponent, factors_of(factor(term))):
        if not (base.has_x and exponent.q == 1 and exponent.p % 2):
            continue
        varying = [part for part in terms_of(base) if part.has_x]
        if len(varying) == 1:
            scale, kernel = split_constant(varying[0])
            roots += _where(kernel, div(sub(varying[0], base), scale))
        elif is_polynomial(base) and degree(base) is TWO:
            c, b, a = (coefficient(base, number(k)) for k in range(3))
            if signs(d := sub(mul(b, b), mul(number(4), a, c))) == POSITIVE:
                roots += [div(sub(r, b), mul(TWO, a)) for r in (sqrt(d), neg(sqrt(d)))]
            elif signs(d) & POSITIVE:
                roots.append(_UNKNOWN)
        elif is_polynomial(base) and degree(base) is ONE:
            roots.append(neg(div(coefficient(base, ZERO), coefficient(base, ONE))))
        else:
            roots.append(_UNKNOWN)
    return roots


def _where(kernel: Term, level: Term) -> list[Term]:
    """The real points at which a function of x has a value."""
    if kernel is X:
        return [level]
    z, sign = kernel.args[0], _sign(level)
    if kernel.head in _INVERSES:
        return _zeros(sub(z, call(_INVERSES[kernel.head], level)))
    if kernel.head in _ZERO_AT_ZERO and level is ZERO:
        return _zeros(z)
    if kernel.head != POW or not sign.q:
        return [_UNKNOWN]
    exponent = kernel.args[1]
    if not z.has_x:
        is_reached = sign is ONE and signs(z) == POSITIVE
        return _zeros(sub(exponent, div(call("log", level), call("log", z)))) if is_reached else []
    if not exponent.q:
        return [_UNKNOWN]
    size = power(mul(sign, level), div(ONE, exponent))
    sides = (ONE, MINUS_ONE) if exponent.q == 1 else (ONE,)
    return [r for s in sides if power(s, exponent) is sign for r in _zeros(sub(z, mul(s, size)))]


def _with_periodic_steps(value: Term, name: Term, wave: Term) -> Term | None:
    """The jumps at the zeros of `a*sin(z) + b*cos(z)`, if they are the same in each period."""
    weights = linear_form(wave)
    if not all(part.head in ("sin", "cos") for part in weights):
        return None
    [angle, *others] = {part.args[0] for part in weights}
    if others or not {*linear_form(angle)} <= {ONE, X}:
        return None
    sine, cosine = call("sin", angle), call("cos", angle)
    a, b = weights.get(sine, ZERO), weights.get(cosine, ZERO)
    # The wave is size*sin(angle + phase).
    phase = mul(HALF, PI) if a is ZERO else call("atan", div(b, a))
    size = b if a is ZERO else mul(a, sqrt(add(ONE, power(div(b, a), TWO))))
    jumps = []
    for turn in (ONE, MINUS_ONE):  # the slope of that sine at a zero
        here = {sine: neg(div(mul(turn, b), size)), cosine: div(mul(turn, a), size)}
        rising = mul(turn, _sign(size))
        after, before = (replace(value, {**here, name: sign}) for sign in (rising, neg(rising)))
        jumps.append(simplify(sub(after, before)))
    if any(map(has_pole, jumps)) or jumps == [ZERO, ZERO]:
        return value  # no step cancels an infinite jump
    if any(jump.has_x for jump in jumps):
        return None
    count = call("floor", add(div(angle, PI), div(phase, PI)))
    alternating = mul(number(-1, 4), sub(*jumps), _sign(size), name)
    value = add(value, mul(number(-1, 2), add(*jumps), count), alternating)
    # At a zero `sign` is 0, the value of neither side. This takes the side that floor does.
    return replace(value, {name: mul(_sign(size), power(MINUS_ONE, count))})
