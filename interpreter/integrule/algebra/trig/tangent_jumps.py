"""Logarithms and arctangents of a tangent, in forms that do not jump at its poles."""

from __future__ import annotations

from integrule.algebra.comparison import equal, less
from integrule.algebra.numbers import real
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.simplification import simplify, smallest
from integrule.algebra.structure import is_polynomial
from integrule.algebra.substitution import in_terms_of
from integrule.algebra.tidying.tidy import flatten
from integrule.algebra.trig.forms import sine_and_cosine
from integrule.algebra.trig.multiple_angles import scaled_angle
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import add, div, mul, neg, numeric_coefficient, power, sub
from integrule.terms.functions import call
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ONE, TWO, ZERO, I, Term, X, number

Weighted = list[tuple[Term, Term]]


@function
def without_jumps(u: Term, t: Term) -> Term:
    """A sum with the same derivative as `u`, where `t` is a tangent, a cotangent or a twin.

    `log(a + b*tan(z)) + log(cos(z))` becomes `log(a*cos(z) + b*sin(z))`, and `atan(2*tan(z))`
    becomes `z` plus an arctangent whose argument stays finite.
    """
    fixed, logarithms, spread = [ZERO], [ZERO], [ZERO]
    for part, weight in flatten(u).items():
        inner = _polynomial_argument(part, t) if part.head in ("log", "atan") else None
        if part.head == "atan" and inner and (smooth := _smooth_arctangent(inner, t)):
            fixed.append(mul(weight, smooth))
        elif part.head != "log":
            fixed.append(mul(weight, part))
        else:
            whole = _homogeneous_logarithm(inner, t) if inner else part
            spread.append(mul(weight, whole))
            logarithms.append(mul(weight, whole if X in linear_form(whole) else part))
    choices = [_collected(add(*parts)) for parts in (spread, logarithms)]
    return add(*fixed, smallest(*choices))


def _collected(term: Term) -> Term:
    return from_linear_form({p: simplify(c) for p, c in linear_form(term).items() if p.has_x})


def _polynomial_argument(part: Term, t: Term) -> Term | None:
    try:
        inner = in_terms_of(part.args[0], t)
    except NotApplicable:
        return None
    return inner if is_polynomial(inner) else None


def _top_and_bottom(t: Term) -> tuple[Term, Term]:
    sine, cosine = sine_and_cosine(t)
    return (sine, cosine) if t.head.startswith("tan") else (cosine, sine)


def _homogeneous_logarithm(polynomial: Term, t: Term) -> Term:
    (top, bottom), order = _top_and_bottom(t), degree(polynomial).p
    weights = [coefficient(polynomial, number(k)) for k in range(order + 1)]
    rest = mul(number(-order), call("log", bottom))
    if order == 1:
        unit = ONE if t.head.endswith("h") else I
        of_cosine, of_sine = weights if t.head.startswith("tan") else weights[::-1]
        for rate in (unit, neg(unit)):
            if equal(of_sine, mul(rate, of_cosine)):
                return add(mul(rate, t.args[0]), rest)
    terms = [
        mul(weight, power(top, number(k)), power(bottom, number(order - k)))
        for k, weight in enumerate(weights)
    ]
    return add(call("log", add(*terms)), rest)


def _smooth_arctangent(polynomial: Term, t: Term) -> Term | None:
    """`atan(a + b*t)` is the argument of `A*exp(I*z) + B*exp(-I*z)`, and `|A| > |B|` if `b > 0`."""
    if t.head not in ("tan", "cot") or degree(polynomial) is not ONE:
        return None
    a, b = coefficient(polynomial, ZERO), coefficient(polynomial, ONE)
    if not (real(a) or _has_sign(a)) or not _has_sign(b):
        return None
    sign = ONE if less(ZERO, b) else neg(ONE)
    a, b, z = mul(sign, a), mul(sign, b), t.args[0]
    turn = ONE if t.head == "tan" else neg(ONE)
    if less(power(a, TWO), mul(number(4), b)) and not _is_half_angle(z):
        top, bottom = _top_and_bottom(t)
        stretch, mixed = sub(b, ONE), mul(top, bottom)
        above = [(a, power(bottom, TWO)), (stretch, mixed)]
        below = [(ONE, ONE), (a, mixed), (stretch, power(top, TWO))]
    else:
        p, q = sub(add(ONE, power(a, TWO)), power(b, TWO)), mul(TWO, a, b)
        double = scaled_angle(z, TWO)
        sine, cosine = call("sin", double), mul(turn, call("cos", double))
        above = [(q, cosine), (neg(p), sine)]
        below = [(add(power(add(ONE, b), TWO), power(a, TWO)), ONE), (p, cosine), (q, sine)]
    return mul(sign, add(mul(turn, z), call("atan", _quotient(above, below))))


def _has_sign(constant: Term) -> bool:
    return less(ZERO, constant) or less(constant, ZERO)


def _quotient(above: Weighted, below: Weighted) -> Term:
    """The quotient of two sums, both divided by the weight that leaves it shortest."""

    def scaled(side: Weighted, scale: Term) -> Term:
        return add(*[mul(simplify(div(weight, scale)), part) for weight, part in side])

    scales = [weight for weight, _ in (*above, *below) if not equal(weight, ZERO)]
    scales.append(ONE)
    return smallest(*[div(scaled(above, scale), scaled(below, scale)) for scale in scales])


def _is_half_angle(z: Term) -> bool:
    return numeric_coefficient(linear_form(z)[X]).q % 2 == 0
