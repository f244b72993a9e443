"""Constants with their special values put in, and signs taken out of roots and logarithms."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from integrule.algebra.simplification import factor, multiplied_out, simplify, smallest
from integrule.algebra.table_formulas import is_integer
from integrule.analysis.amplitudes import is_incomplete, off_the_cut, with_small_parameter
from integrule.analysis.complex_parts import logarithm_parts, real_sign
from integrule.analysis.region import Region, has_parameters
from integrule.analysis.special_values import special_value, unit
from integrule.functions.table import function_of
from integrule.numerics.context import context
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    negated,
    power,
    sub,
    terms_of,
)
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, call, with_args
from integrule.terms.radicals import prime_powers
from integrule.terms.term import (
    ADD,
    LIST,
    MINUS_ONE,
    MUL,
    ONE,
    PI,
    POW,
    ZERO,
    E,
    I,
    Term,
    head_mask,
    number,
)
from integrule.terms.traversal import subterms
from integrule.text.function_formulas import instance

ANGLES = ("asin", "acos", "atan")
ARITHMETIC = head_mask(ADD, MUL, POW)
LARGEST_DENOMINATOR = 48
_WAVES = head_mask("sin", "cos", "tan", "cot")


def settled(term: Term, region: Region) -> Term:
    """A term that is equal throughout the region. A pole raises `ZeroDivisionError`."""
    if not term.args or term.head == "RootSum":
        return term
    if term not in region.settled:
        built = with_args(term, [settled(arg, region) for arg in term.args])
        region.settled[term] = built  # two forms may lead to each other
        try:
            if built.head != term.head:
                built = settled(built, region)
            elif built.head not in (ADD, MUL, LIST) and not built.has_x:
                built = _settled_call(built, region)
        finally:
            del region.settled[term]
        region.settled[term] = region.settled[built] = built
    return region.settled[term]


def _settled_call(term: Term, region: Region) -> Term:
    if term.head == POW:
        base, exponent = term.args
        if base is E:
            return _exponential(exponent)
        return term if exponent.q == 1 else _root(base, exponent, region)
    plain = with_args(term, [arg if arg.head == LIST else simplify(arg) for arg in term.args])
    if plain.head != term.head:
        return plain
    head, z = plain.head, plain.args[0]
    if head == "log":
        return _logarithm(z, region)
    if head in ("Abs", "sign") and region.is_real(z) and not has_parameters(z):
        return mul(number(region.sign(z)), z if head == "Abs" else ONE)
    inverse = function_of(head, 1) if head in INVERSE_TRIGONOMETRIC else None
    if inverse and inverse.formula and z is not ZERO:
        changed = instance(inverse, inverse.formula, [z])
    elif head == "atanh" and z.q:
        changed = div(sub(call("log", add(ONE, z)), call("log", sub(ONE, z))), number(2))
    elif head in ANGLES and (turns := _special_angle(plain, region)):
        return mul(turns, PI)
    elif head == "acosh" and z.q and z.p < z.q:
        changed = add(call(head, neg(z)), mul(I, PI)) if z.p < -z.q else mul(I, call("acos", z))
    elif is_incomplete(plain):
        changed = special_value(off_the_cut(plain, region))
    elif head in ("elliptic_k", "elliptic_e"):
        changed = with_small_parameter(plain, region)
    else:
        changed = special_value(plain)
    return plain if changed is plain else settled(changed, region)


def _exponential(exponent: Term) -> Term:
    """Logarithms and half turns are taken out of the exponent."""
    outside, inside = [], [ZERO]
    for part in terms_of(multiplied_out(exponent)):
        turns = div(part, mul(I, PI))
        if turns.q:
            outside.append(unit(turns))
        elif is_integer(turns):
            outside.append(special_value(call("cos", mul(turns, PI))))
        elif any(each.head == "log" for each in factors_of(part)):
            outside.append(power(E, part))
        else:
            inside.append(part)
    return mul(*outside, power(E, add(*inside))) if outside else power(E, simplify(exponent))


def _signed_factors(term: Term, region: Region) -> list[tuple[Term, Term]] | None:
    """The absolute value of a real term as powers of positive terms."""
    pairs = [base_and_exponent(part) for part in factors_of(factor(term))]
    if not all(region.is_real(base) and region.is_real(exponent) for base, exponent in pairs):
        return None
    return [(base if region.sign(base) > 0 else negated(base), e) for base, e in pairs]


def _root(base: Term, exponent: Term, region: Region) -> Term:
    if base.p and (exponent.q or base is MINUS_ONE or is_integer(exponent)):
        return power(base, exponent)
    if region.is_zero(base):
        if real_sign(exponent, region) <= 0:
            raise ZeroDivisionError
        return ZERO
    if is_integer(exponent):
        return power(base, exponent)
    if not region.is_real(base):
        size, angle = (settled(part, region) for part in logarithm_parts(base, region))
        if not (turns := div(angle, PI)).q:
            return power(base, exponent)
        return mul(_root(_exponential(size), exponent, region), unit(mul(turns, exponent)))
    if region.sign(base) < 0:
        return mul(unit(exponent), _root(negated(base), exponent, region))
    whole = power(smallest(base, multiplied_out(base), factor(base)), exponent)
    if all(base_and_exponent(part)[1] is ONE for part in factors_of(factor(base))):
        return whole
    pairs = _signed_factors(base, region) or [(base, ONE)]
    return smallest(mul(*[power(b, mul(e, exponent)) for b, e in pairs]), whole)


def _logarithm(z: Term, region: Region) -> Term:
    if region.is_zero(z):
        raise ZeroDivisionError
    if not region.is_real(z):
        if has_parameters(z) and region.value(z).real:
            return call("log", z)  # its angle would take a formula for each quadrant
        size, angle = logarithm_parts(z, region)
        split = add(size, mul(I, angle))
        return call("log", z) if has_unsplit(split) else settled(split, region)
    is_negative = region.sign(z) < 0
    parts = [mul(I, PI) if is_negative else ZERO]
    for base, exponent in _signed_factors(z, region) or [(negated(z) if is_negative else z, ONE)]:
        if not base.q:
            parts.append(mul(exponent, call("log", base)))
            continue
        for integer, sign in ((base.p, 1), (base.q, -1)):
            for prime, count in prime_powers(integer):
                parts.append(mul(exponent, number(sign * count), call("log", number(prime))))
    return add(*parts)


def has_unsplit(term: Term) -> bool:
    return any(part.head in ("re", "im") for part in subterms(term))


def recognised_fraction(value: Any, largest_denominator: int, digits: int) -> Term | None:
    """The fraction that a number equals to nearly all its digits."""
    mp = context()
    if value.imag or abs(value) > 10**6:
        return None
    guess = Fraction(float(value.real)).limit_denominator(largest_denominator)
    with mp.workdps(digits):
        error = abs(value * guess.denominator - guess.numerator)
        return number(*guess.as_integer_ratio()) if error < mp.mpf(10) ** (10 - digits) else None


def _special_angle(term: Term, region: Region) -> Term | None:
    [z] = term.args
    if has_parameters(z) or z.heads & ~(ARITHMETIC | _WAVES) or E in subterms(z):
        return None
    if z is not ZERO and not 0.05 < abs(region.value(z)) < 20:
        return None
    return recognised_fraction(
        region.value(div(term, PI)), LARGEST_DENOMINATOR, region.point.digits
    )
