"""An antiderivative as a textbook prints it. It has the same derivative for real x.

Terms stay apart, logarithms keep the absolute values that they need, and the functions of an angle
`atan2(s, c)` are read from its right triangle.
"""

from __future__ import annotations

from collections.abc import Collection
from math import gcd, lcm

from integrule.algebra.classroom.real_values import is_never_negative, takes_real_values
from integrule.algebra.comparison import equal
from integrule.algebra.simplification import distribute, expand, factor, simplify, smallest
from integrule.algebra.structure import is_polynomial
from integrule.algebra.tidying.piecewise_constants import without_piecewise_constants
from integrule.algebra.tidying.tidy import flatten, is_plain, tidy
from integrule.algebra.trig.forms import EXPONENTS, TRIG_MASK
from integrule.terms.arithmetic import (
    add,
    div,
    factors_of,
    mul,
    negated,
    numeric_coefficient,
    power,
    split_constant,
    sub,
    terms_of,
    without_coefficient,
)
from integrule.terms.functions import CIRCULAR, call
from integrule.terms.term import (
    ADD,
    EXPONENTIAL,
    HALF,
    MUL,
    ONE,
    POW,
    ZERO,
    E,
    Term,
    head_mask,
    number,
)
from integrule.terms.traversal import subterms, transform

_MAX_MULTIPLE = 40
_EXPONENTIAL = head_mask(EXPONENTIAL)


def textbook_form(antiderivative: Term, keep: Collection[Term], *, is_final: bool = True) -> Term:
    """`keep` holds the parts of the question, which stay as they are written.

    Constant factors leave a logarithm only at the end, for the constant of integration.
    """
    term = transform(antiderivative, lambda part: part if part in keep else _from_triangle(part))
    term = transform(
        term, lambda part: part if part in keep else _for_reals(part), only_with_x=False
    )
    parts = [
        mul(c, part if part in keep else _alone(part, is_final))
        for part, c in flatten(term, keep).items()
    ]
    return tidy(add(ZERO, *parts), keep, drop_constant=True, apart=True)


def _is_angle(term: Term) -> bool:
    return term.head == "atan2" and equal(add(*[mul(side, side) for side in term.args]), ONE)


def _from_triangle(term: Term) -> Term:
    if term.head not in CIRCULAR or not _is_angle(angle := without_coefficient(term.args[0])):
        return term
    count, (s, c) = numeric_coefficient(term.args[0]), angle.args
    if count is HALF and term.head == "tan":
        return factor(div(s, add(ONE, c)))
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
    if term.head == "Abs" and is_never_negative(negated(term.args[0])):
        return negated(term.args[0])
    if term.head == "Abs" and not term.has_x and term.args[0].head == MUL:
        size = numeric_coefficient(term.args[0])
        return mul(call("Abs", size), call("Abs", without_coefficient(term.args[0])))
    if term.head == MUL and not term.x_heads & _EXPONENTIAL and term.x_heads & TRIG_MASK:
        return _with_waves_apart(term)
    if term.head == "log" and term.args[0].head == POW and term.args[0].args[0] is E:
        exponent = term.args[0].args[1]
        return exponent if is_plain(exponent) and _has_real_constants(exponent) else term
    if term.head in ("asin", "atan") and is_polynomial(term.args[0]):
        return call(term.head, _over_one_denominator(term.args[0]))
    if _is_angle(term) and is_never_negative(term.args[1]):
        s, c = term.args
        return _for_reals(call("asin", s) if is_polynomial(s) else call("atan", div(s, c)))
    return term


def _over_one_denominator(line: Term) -> Term:
    """`(2*x + 1)/3` for `2*(x + 1/2)/3`."""
    constant, rest = split_constant(line)
    if rest.head != ADD or constant is ONE:
        return line
    return mul(constant, _content(rest), _primitive(rest))


def _with_waves_apart(product: Term) -> Term:
    """`x*(x/2 - sin(2*x)/4)` is multiplied out, so that its terms can meet their like."""
    sums = [part for part in product.args if part.head == ADD and part.x_heads & TRIG_MASK]
    is_plain = len(sums) == 1 and is_polynomial(rest := div(product, sums[0]))
    return distribute(rest, sums[0]) if is_plain and rest.has_x else product


def _alone(term: Term, is_final: bool) -> Term:
    """A term with a constant coefficient may change by what is piecewise constant."""
    if _is_angle(term):
        return call("atan", div(*term.args))
    if term.head != "log":
        return without_piecewise_constants(term)
    if not is_final:
        return term
    [argument] = term.args
    return _logarithm(
        argument.args[0] if argument.head == "Abs" else argument, argument.head == "Abs"
    )


def _logarithm(argument: Term, has_bars: bool) -> Term:
    """Constant factors are dropped, and an exponent comes down."""
    inner = split_constant(argument)[1]
    if inner.head == ADD:
        multiplied_out = expand(inner)
        inner = _primitive(
            multiplied_out
            if is_polynomial(inner) and multiplied_out.size <= 2 * inner.size
            else inner
        )
        if len(factors_of(factored := split_constant(factor(inner))[1])) == 1:
            inner = smallest(inner, factored)
    if inner.head == POW and not inner.args[1].has_x:
        base, exponent = inner.args
        return mul(exponent, _logarithm(base, has_bars or (exponent.p % 2 == 0 and is_plain(base))))
    # A constant such as sqrt(a) may be imaginary where the integrand is real.
    if not _has_real_constants(inner):
        return call("log", inner)
    if not has_bars:
        return call("log", inner if is_never_negative(inner) else argument)
    return call("log", inner if is_never_negative(inner) else call("Abs", inner))


def _content(total: Term) -> Term:
    numbers = [numeric_coefficient(part) for part in terms_of(total)]
    constants = [factors_of(split_constant(without_coefficient(p))[0]) for p in terms_of(total)]
    shared = [part for part in constants[0] if all(part in others for others in constants)]
    return mul(number(gcd(*[n.p for n in numbers]), lcm(*[n.q for n in numbers])), *shared)


def _primitive(total: Term) -> Term:
    """The sum with whole coefficients that have no common factor."""
    return add(*[div(part, _content(total)) for part in terms_of(total)])


def _has_real_constants(term: Term) -> bool:
    holders = subterms(term, only_with_x=True)
    return all(takes_real_values(arg) for part in holders for arg in part.args if not arg.has_x)
