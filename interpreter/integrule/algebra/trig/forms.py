"""Trigonometric and hyperbolic functions in terms of a sine and a cosine, and the way back."""

from __future__ import annotations

from integrule.algebra.ratio import Polynomial, times
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import smallest
from integrule.algebra.vocabulary import function
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power
from integrule.terms.functions import TRIGONOMETRIC, call, with_args
from integrule.terms.term import ADD, MUL, ONE, POW, ZERO, Term, head_mask, number, remembered
from integrule.terms.traversal import subterms

TRIG_MASK = head_mask(*TRIGONOMETRIC)
# Each function as powers of the sine and the cosine.
EXPONENTS = {"sin": (1, 0), "cos": (0, 1), "tan": (1, -1), "cot": (-1, 1), "sec": (0, -1)}
EXPONENTS["csc"] = (-1, 0)


def sine_and_cosine(term: Term) -> tuple[Term, Term]:
    """Those of the same argument and family, circular or hyperbolic, as a trigonometric term."""
    suffix = term.head[3:]
    return call("sin" + suffix, *term.args), call("cos" + suffix, *term.args)


def sibling(name: str, term: Term) -> Term:
    """The named function, with the argument and the family of a trigonometric term."""
    return call(name + term.head[3:], *term.args)


def trig_kernels(term: Term) -> list[Term]:
    """The trigonometric and hyperbolic parts of a term that depend on x."""
    if not term.x_heads & TRIG_MASK:
        return []
    return [part for part in subterms(term, only_with_x=True) if part.head in TRIGONOMETRIC]


@function
@remembered
def to_sine_and_cosine(u: Term) -> Term:
    """`u` with tan, cot, sec, csc and their twins rewritten, outside roots and functions."""
    if not u.x_heads & TRIG_MASK:
        return u
    if u.head in TRIGONOMETRIC:
        pairs = zip(sine_and_cosine(u), EXPONENTS[u.head[:3]], strict=True)
        return mul(*[power(base, number(count)) for base, count in pairs])
    if u.head in (ADD, MUL) or (u.head == POW and u.args[1].q == 1):
        return with_args(u, [to_sine_and_cosine(arg) for arg in u.args])
    return u


@function
def trig_product(u: Term) -> Term:
    """A product with its whole powers of trigonometric functions in their shortest form.

    `sin(x)/cos(x)^3` becomes `tan(x)*sec(x)^2`, and `cos(x)*sqrt(sec(x))` becomes `1/sqrt(sec(x))`.
    """
    return _trig_product(u) if u.x_heads & TRIG_MASK else u


@remembered
def _trig_product(term: Term) -> Term:
    counts: dict[tuple[Term, Term], tuple[int, int]] = {}
    others = [ONE]
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        if base.head in TRIGONOMETRIC and exponent.q == 1 and base.has_x:
            sines, cosines = counts.get(pair := sine_and_cosine(base), (0, 0))
            unit = EXPONENTS[base.head[:3]]
            counts[pair] = (sines + unit[0] * exponent.p, cosines + unit[1] * exponent.p)
        else:
            others.append(part)
    product = mul(*others)
    for (sine, _), (sines, cosines) in counts.items():
        product = _times_monomial(product, sine, sines, cosines)
    return product


def _times_monomial(product: Term, sine: Term, sines: int, cosines: int) -> Term:
    def raised(name: str, count: int) -> Term:
        return power(sibling(name, sine), number(count))

    def monomial(sines: int, cosines: int) -> Term:
        shared = min(abs(sines), abs(cosines)) if sines * cosines < 0 else 0
        tangent = raised("tan" if sines > 0 else "cot", shared)
        return mul(
            tangent,
            raised("sin" if sines > 0 else "csc", abs(sines) - shared),
            raised("cos" if cosines > 0 else "sec", abs(cosines) - shared),
        )

    choices = [mul(product, monomial(sines, cosines))]
    for part in factors_of(product):
        base = base_and_exponent(part)[0]
        if base.head in TRIGONOMETRIC and sine_and_cosine(base)[0] is sine:
            unit = EXPONENTS[base.head[:3]]
            for count in (unit[0] * sines, unit[1] * cosines):
                rest = monomial(sines - count * unit[0], cosines - count * unit[1])
                choices.append(mul(product, power(base, number(count)), rest))
    return smallest(*choices)


@function
def trig_simplify(u: Term) -> Term:
    """The shortest form of `u` that `sin^2 + cos^2 == 1` and its hyperbolic twin lead to."""
    return _trig_simplified(u) if u.x_heads & TRIG_MASK else u


@remembered
def _trig_simplified(term: Term) -> Term:
    plain = to_sine_and_cosine(term)
    pairs = list(dict.fromkeys(map(sine_and_cosine, trig_kernels(term))))
    ring = Ring(plain, *[part for pair in pairs for part in pair])
    ratio = ring.of(plain)
    choices = []
    has_square = max(*ratio.top.degrees(), *ratio.bottom.degrees()) > 1
    for keep_sine in (True, False) if has_square else (True,):
        sides = [ratio.top, ratio.bottom]
        squares = [_square_relation(ring, *pair, keep_sine) for pair in pairs]
        for generator, square in squares:
            sides = [_without_square(side, generator, square) for side in sides]
        cancelled = ring.ratio(*sides)
        top, bottom = (_restored(ring, side, squares) for side in (cancelled.top, cancelled.bottom))
        choices.append(_trig_product(div(top, bottom)))
        if len(cancelled.bottom) == 1:
            choices.append(add(ZERO, *map(_trig_product, ring.collected_terms(cancelled))))
    return smallest(*choices, term)


def _square_relation(
    ring: Ring, sine: Term, cosine: Term, keep_sine: bool
) -> tuple[Polynomial, Polynomial]:
    """The function to eliminate, and its square in terms of the other."""
    s, c = ring.of(sine).top, ring.of(cosine).top
    sign = 1 if sine.head == "sinh" else -1
    return (c, 1 + sign * s * s) if keep_sine else (s, sign * (c * c - 1))


def _without_square(
    polynomial: Polynomial, generator: Polynomial, square: Polynomial
) -> Polynomial:
    total, scale = polynomial * 0, square**0
    while not polynomial.is_zero():
        polynomial, low = divmod(polynomial, generator * generator)
        total, scale = total + times(low, scale), times(scale, square)
    return total


def _restored(ring: Ring, side: Polynomial, squares: list[tuple[Polynomial, Polynomial]]) -> Term:
    """Factor, with each whole `1 - sin^2` written as `cos^2` again."""
    for generator, square in squares:
        while not side.is_zero() and (side % square).is_zero():
            side = side / square * generator * generator
    return ring.factored_polynomial(side)
