"""The real and imaginary parts of a constant, in a region of its parameters."""

from __future__ import annotations

from integrule.algebra.ring import Ring
from integrule.algebra.simplification import simplify, smallest
from integrule.analysis.region import Region
from integrule.terms.arithmetic import add, div, mul, neg, power, sub
from integrule.terms.functions import call
from integrule.terms.term import ADD, HALF, MUL, ONE, PI, POW, TWO, ZERO, E, I, Term, number
from integrule.terms.traversal import replace, subterms

Parts = tuple[Term, Term]
_MAX_MULTIPLIED_OUT = 12


def complex_parts(term: Term, region: Region) -> Parts:
    """`re(...)` and `im(...)` remain around a function that has no formula for them."""
    if term is I:
        return ZERO, ONE
    if not term.args or (region.is_real(term) and not looks_complex(term)):
        return term, ZERO
    if term.head == ADD:
        parts = [complex_parts(arg, region) for arg in term.args]
        return add(*[real for real, _ in parts]), add(*[imaginary for _, imaginary in parts])
    if term.head == MUL:
        return _product([complex_parts(arg, region) for arg in term.args])
    if term.head == POW:
        return _power(term.args[0], term.args[1], region)
    if term.head == "log":
        return logarithm_parts(term.args[0], region)
    if term.head in ("atan", "atanh"):
        turn = I if term.head == "atan" else ONE
        z = mul(turn, term.args[0])
        logarithms = sub(call("log", add(ONE, z)), call("log", sub(ONE, z)))
        return complex_parts(div(logarithms, mul(TWO, turn)), region)
    return (term, ZERO) if region.is_real(term) else (call("re", term), call("im", term))


def looks_complex(term: Term) -> bool:
    return any(part is I or (part.head == POW and part.args[0].p < 0) for part in subterms(term))


def _product(factors: list[Parts]) -> Parts:
    a, b = ONE, ZERO
    for c, d in factors:
        a, b = sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))
    return a, b


def norm_of(a: Term, b: Term) -> Term:
    """a^2 + b^2, in which a sine and a cosine often complete each other."""
    norm = add(mul(a, a), mul(b, b))
    cosines = [part for part in subterms(norm) if part.head == "cos"]
    if not cosines:
        return norm
    ring = Ring(norm)
    ratio = ring.of(norm)
    squares = {power(c, TWO): sub(ONE, power(call("sin", *c.args), TWO)) for c in cosines}
    top = replace(ring.expanded(ratio.top), squares)
    return smallest(norm, simplify(div(top, ring.expanded(ratio.bottom))))


def _power(base: Term, exponent: Term, region: Region) -> Parts:
    if exponent.q == 1 and abs(exponent.p) <= _MAX_MULTIPLIED_OUT:
        a, b = complex_parts(base, region)
        if region.is_zero(b):
            return power(a, exponent), ZERO
        if exponent.p < 0:
            norm = norm_of(a, b)
            a, b = div(a, norm), neg(div(b, norm))
        return _product([(a, b)] * abs(exponent.p))
    logarithm = (ONE, ZERO) if base is E else logarithm_parts(base, region)
    growth, angle = _product([logarithm, complex_parts(exponent, region)])
    size = power(E, growth)
    return mul(size, call("cos", angle)), mul(size, call("sin", angle))


def logarithm_parts(term: Term, region: Region) -> Parts:
    a, b = complex_parts(term, region)
    if region.is_zero(b):
        return (call("log", a), ZERO) if region.sign(a) > 0 else (call("log", neg(a)), PI)
    if region.is_zero(a):
        sign = number(region.sign(b))
        return call("log", mul(sign, b)), mul(sign, HALF, PI)
    half_turns = 0 if region.sign(a) > 0 else region.sign(b)
    angle = add(call("atan", div(b, a)), mul(number(half_turns), PI))
    return mul(HALF, call("log", norm_of(a, b))), angle


def real_sign(term: Term, region: Region) -> int:
    """The sign of the real part."""
    return region.sign(term if term.q else complex_parts(term, region)[0])


def imaginary_sign(term: Term, region: Region) -> int:
    return 0 if region.is_real(term) else region.sign(complex_parts(term, region)[1])
