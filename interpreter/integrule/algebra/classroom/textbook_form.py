"""An antiderivative as a textbook prints it. It has the same derivative for real x.

Terms stay apart, logarithms keep the absolute values that they need, and the functions of an angle
`atan2(s, c)` are read from its right triangle.
"""

from __future__ import annotations

from collections.abc import Collection

from integrule.algebra.classroom.real_values import is_never_negative, takes_real_values
from integrule.algebra.comparison import equal
from integrule.algebra.simplification import expand, factor, simplify, smallest
from integrule.algebra.structure import is_polynomial
from integrule.algebra.tidying.piecewise_constants import without_piecewise_constants
from integrule.algebra.tidying.tidy import flatten, tidy
from integrule.algebra.trig.forms import EXPONENTS
from integrule.terms.arithmetic import (
    add,
    div,
    mul,
    numeric_coefficient,
    power,
    split_constant,
    sub,
    without_coefficient,
)
from integrule.terms.functions import CIRCULAR, call
from integrule.terms.term import ADD, HALF, ONE, POW, ZERO, E, Term, number
from integrule.terms.traversal import subterms, transform

_MAX_MULTIPLE = 40


def textbook_form(antiderivative: Term, keep: Collection[Term]) -> Term:
    """`keep` holds the parts of the question, which stay as they are written."""
    term = transform(antiderivative, lambda part: part if part in keep else _from_triangle(part))
    term = transform(term, lambda part: part if part in keep else _for_reals(part))
    parts = [
        mul(c, part if part in keep else _alone(part)) for part, c in flatten(term, keep).items()
    ]
    return tidy(add(ZERO, *parts), keep, drop_constant=True, apart=True)


def _is_angle(term: Term) -> bool:
    return term.head == "atan2" and equal(add(*[mul(side, side) for side in term.args]), ONE)


def _from_triangle(term: Term) -> Term:
    if term.head not in CIRCULAR or not _is_angle(angle := without_coefficient(term.args[0])):
        return term
    count, (s, c) = numeric_coefficient(term.args[0]), angle.args
    if count is HALF and term.head == "tan":
        return simplify(div(s, add(ONE, c)))
    if count.q != 1 or not 0 < count.p <= _MAX_MULTIPLE:
        return term
    sine, cosine = s, c
    for _ in range(count.p - 1):
        turned = add(mul(sine, c), mul(cosine, s)), sub(mul(cosine, c), mul(sine, s))
        sine, cosine = map(expand, turned)
    sines, cosines = map(number, EXPONENTS[term.head])
    return mul(power(simplify(sine), sines), power(simplify(cosine), cosines))


def _for_reals(term: Term) -> Term:
    if term.head == "Abs" and is_never_negative(term.args[0]):
        return term.args[0]
    if term.head == "log" and term.args[0].head == POW and term.args[0].args[0] is E:
        return term.args[0].args[1]
    if _is_angle(term) and is_never_negative(term.args[1]):
        s, c = term.args
        return call("asin", s) if is_polynomial(s) else call("atan", div(s, c))
    return term


def _alone(term: Term) -> Term:
    """A term with a constant coefficient may change by what is piecewise constant."""
    if _is_angle(term):
        return call("atan", div(*term.args))
    if term.head != "log":
        return without_piecewise_constants(term)
    [argument] = term.args
    return _logarithm(
        argument.args[0] if argument.head == "Abs" else argument, argument.head == "Abs"
    )


def _logarithm(argument: Term, has_bars: bool) -> Term:
    """Constant factors are dropped, and an exponent comes down."""
    inner = split_constant(argument)[1]
    if inner.head == ADD:
        inner = smallest(inner, split_constant(factor(inner))[1], _without_fractions(inner))
    if inner.head == POW and not inner.args[1].has_x:
        base, exponent = inner.args
        return mul(exponent, _logarithm(base, has_bars or exponent.p % 2 == 0))
    # A constant such as sqrt(a) may be imaginary where the integrand is real.
    if not all(takes_real_values(part) for part in _constants_in(inner)):
        return call("log", inner)
    if not has_bars:
        return call("log", inner if is_never_negative(inner) else argument)
    return call("log", inner if is_never_negative(inner) else call("Abs", inner))


def _without_fractions(total: Term) -> Term:
    return expand(mul(total, number(max(numeric_coefficient(part).q for part in total.args))))


def _constants_in(term: Term) -> list[Term]:
    holders = subterms(term, only_with_x=True)
    return [arg for part in holders for arg in part.args if not arg.has_x]
