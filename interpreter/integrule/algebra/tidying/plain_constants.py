"""Constants in a normal form: logarithms and powers of primes, tabulated sines, plain roots."""

from __future__ import annotations

from integrule.algebra.trig.constants import with_trig_constants_simplified
from integrule.algebra.trig.forms import EXPONENTS
from integrule.terms.arithmetic import add, div, mul, neg, power, sqrt, sub, without_coefficient
from integrule.terms.functions import CIRCULAR, call
from integrule.terms.radicals import prime_powers
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    PI,
    POW,
    ZERO,
    E,
    I,
    Term,
    number,
    remembered,
)
from integrule.terms.traversal import symbols_of, transform

# sin(k*pi/12)^2 for the angles of the first quadrant whose sine is a plain root
_SQUARED_SINES = {0: ZERO, 2: number(1, 4), 3: HALF, 4: number(3, 4), 6: ONE}


def with_plain_constants(term: Term) -> Term:
    """The same value, with constants written so that the usual relations among them show."""
    return transform(term, _plain, only_with_x=False)


@remembered
def has_disguised_number(term: Term) -> bool:
    """Whether it holds a logarithm, a sine or a root of a number that has a plainer form."""
    if term.head in ("log", POW, *CIRCULAR) and not symbols_of(term):
        return with_plain_constants(term) is not term
    return any(has_disguised_number(arg) for arg in term.args if arg.args)


def _plain(term: Term) -> Term:
    if term.head == POW:
        return _plain_power(*term.args) or term
    if term.head == ADD:
        constant = add(ZERO, *[part for part in term.args if not part.has_x])
        return add(sub(term, constant), with_trig_constants_simplified(constant))
    if term.head == "log":
        return _logarithm(term.args[0]) or term
    if term.has_x:
        return term
    if term.head in CIRCULAR:
        return _tabulated(term.head, div(term.args[0], PI)) or term
    return term


def _prime_factors(rational: Term) -> list[tuple[Term, Term]]:
    sides = ((abs(rational.p), 1), (rational.q, -1))
    return [(number(p), number(sign * k)) for side, sign in sides for p, k in prime_powers(side)]


def _logarithm(argument: Term) -> Term | None:
    if argument is I:
        return mul(HALF, I, PI)
    if argument.head == POW and argument.args[0].p > 0 and argument.args[1].q:
        return mul(argument.args[1], call("log", argument.args[0]))
    if argument.head == MUL and argument.args[0].p > 0:
        parts = (argument.args[0], without_coefficient(argument))
        return add(*[_logarithm(part) or call("log", part) for part in parts])
    if not argument.q:
        return None
    logs = [mul(count, call("log", prime)) for prime, count in _prime_factors(argument)]
    return add(mul(I, PI) if argument.p < 0 else ZERO, *logs)


def _plain_power(base: Term, exponent: Term) -> Term | None:
    if base is E or base is MINUS_ONE:
        turns = div(exponent, mul(I, PI)) if base is E else exponent
        if (cosine := _tabulated("cos", turns)) and (sine := _tabulated("sin", turns)):
            return add(cosine, mul(I, sine))
    if exponent.q == 2 and (root := _denested(base)):
        return power(root, number(exponent.p))
    if exponent.q or not (base.p or base is I):
        return None
    if base is I:
        return power(E, mul(HALF, I, PI, exponent))
    parts = [power(prime, mul(count, exponent)) for prime, count in _prime_factors(base)]
    return mul(power(E, mul(I, PI, exponent)) if base.p < 0 else ONE, *parts)


def _tabulated(head: str, turns: Term) -> Term | None:
    """The value at `turns*pi`, if that is a multiple of pi/4 or pi/6 and no pole."""
    twelfths = mul(number(12), turns)
    if twelfths.q != 1:
        return None
    value = ONE
    for k, count in zip((twelfths.p, twelfths.p + 6), EXPONENTS[head], strict=True):
        square = _SQUARED_SINES.get(min(k % 12, -k % 12))
        if square is None or (square is ZERO and count < 0):
            return None
        value = mul(value, power(sqrt(square) if k % 24 < 12 else neg(sqrt(square)), number(count)))
    return value


def _denested(radicand: Term) -> Term | None:
    """sqrt(a + b) as a sum of two plain roots, for a rational a > 0 and a real plain root b."""
    if radicand.head != ADD or len(radicand.args) != 2 or radicand.args[0].p <= 0:
        return None
    a, b = radicand.args
    if mul(b, b).p <= 0 or not (gap := sqrt(sub(mul(a, a), mul(b, b)))).q:
        return None
    larger, smaller = (sqrt(mul(HALF, part)) for part in (add(a, gap), sub(a, gap)))
    return add(larger, smaller if div(b, sqrt(mul(b, b))) is ONE else neg(smaller))
