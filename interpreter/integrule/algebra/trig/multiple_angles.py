"""Trigonometric and hyperbolic functions of related arguments, in terms of one of them."""

from __future__ import annotations

from flint import fmpz_poly

from integrule.algebra.comparison import as_number
from integrule.algebra.numbers import gcd
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import collect, factor, simplify, smallest
from integrule.algebra.structure import at
from integrule.algebra.trig.angles import angles, functions_of, trig_rational, wave_polynomial
from integrule.algebra.trig.forms import sibling, sine_and_cosine, trig_kernels, trig_product
from integrule.algebra.trig.parity import in_terms_of_trig, parity, split_by_parity
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    power,
    sub,
    terms_of,
)
from integrule.terms.functions import call
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ONE, TWO, ZERO, Term, X, number
from integrule.terms.traversal import replace

_MAX_MULTIPLE = 30


@function
def scaled_angle(z: Term, k: Term) -> Term:
    """`k*z`, with `k` multiplied into the terms of `z` if that is no longer."""
    spread = from_linear_form({part: mul(k, c) for part, c in linear_form(z).items()})
    return smallest(spread, mul(k, z))


def _related_sines(term: Term) -> tuple[Term, ...]:
    sines = angles(term)
    if not sines or X in sines or len({sine.head for sine in sines}) > 1:
        raise NotApplicable
    return sines


@function
def common_angle(u: Term) -> Term:
    """The greatest `z` such that each argument in `u` is a whole multiple of it plus a constant.

    It does not apply if x stands outside those arguments.
    """
    sines = _related_sines(u)
    inner = angles(mul(ONE, *[part for part in factors_of(u) if not wave_polynomial(part)]))
    first = min(inner or sines, key=lambda sine: sine.size).args[0]
    ratios = [_ratio(sine.args[0], first) for sine in sines]
    step = gcd(ZERO, *ratios)
    if any(abs(div(ratio, step).p) > _MAX_MULTIPLE for ratio in ratios):
        raise NotApplicable
    unit = first if step is ONE else scaled_angle(first, step)
    written = [sine.args[0] for sine in sines if linear_form(sine.args[0]) == linear_form(unit)]
    return smallest(*written) if written else unit


def _ratio(argument: Term, unit: Term) -> Term:
    ratio = as_number(div(linear_form(argument)[X], linear_form(unit)[X]))
    if ratio is None or ratio is ZERO:
        raise NotApplicable
    return ratio


@function
def in_angle(u: Term, z: Term) -> Term:
    """`u` with its functions of `k*z + c` written by the sine and cosine of `z`, for whole `k`."""
    values: dict[Term, Term] = {}
    for sine in _related_sines(u):
        if sine.args[0] is not z:
            values |= functions_of(sine, *_expanded(sine, z))
    return replace(u, values)


def _expanded(sine: Term, z: Term) -> tuple[Term, Term]:
    multiple = _ratio(sine.args[0], z)
    if multiple.q != 1 or abs(multiple.p) > _MAX_MULTIPLE:
        raise NotApplicable
    offsets = [linear_form(argument).get(ONE, ZERO) for argument in (sine.args[0], z)]
    shift = simplify(sub(offsets[0], mul(multiple, offsets[1])))
    s, c = sine_and_cosine(call(sine.head, z))
    count, sign = abs(multiple.p), number(1 if sine.head == "sinh" else -1)
    s_k = mul(number(multiple.p // count), s, _at(fmpz_poly.chebyshev_u(count - 1), c))
    c_k = _at(fmpz_poly.chebyshev_t(count), c)
    s_0, c_0 = call(s.head, shift), call(c.head, shift)
    return add(mul(s_k, c_0), mul(c_k, s_0)), add(mul(c_k, c_0), mul(sign, s_k, s_0))


def _at(polynomial: fmpz_poly, value: Term) -> Term:
    weights = enumerate(polynomial.coeffs())
    return add(ZERO, *[mul(number(int(c)), power(value, number(k))) for k, c in weights])


@function
def in_double_angle(u: Term, z: Term) -> Term:
    """`u`, a product of powers of rational functions of `tan(z)`, in functions of `2*z`.

    Functions of `2*z` may already stand in it. The same goes for `tanh(z)`.
    """
    head = _related_sines(u)[0].head
    sine = call(head, z)
    doubles = [s for s in angles(u) if linear_form(s.args[0]) == linear_form(mul(TWO, z))]
    double = doubles[0] if doubles else call(head, scaled_angle(z, TWO))
    whole, parts = [ONE], []
    for part in factors_of(u):
        base, exponent = base_and_exponent(part)
        if not part.has_x or angles(part) == (double,):
            parts.append(part)
        elif exponent.q == 1:
            whole.append(part)
        elif exponent.has_x:
            raise NotApplicable
        else:
            parts.append(power(min(_doubled(base, sine, double), key=_complexity), exponent))
    roots = mul(ONE, *parts)
    in_sine, in_cosine = _doubled(mul(*whole), sine, double)
    return mul(in_cosine if parity(roots)[0] > 0 else in_sine, roots)


def _complexity(term: Term) -> tuple[int, int]:
    return len(trig_kernels(term)), term.size


def _doubled(term: Term, sine: Term, double: Term) -> list[Term]:
    """Two forms: one with only the sine in its denominators, and one with only the cosine."""
    if not term.has_x:
        return [term, term]
    single = in_angle(term, sine.args[0])
    if not trig_rational(single) or parity(single)[2] != 1:
        raise NotApplicable
    s, c = sine_and_cosine(double)
    tangent = div(sub(c, ONE) if sine.head == "sinh" else sub(ONE, c), s)
    doubled = factor(at(in_terms_of_trig(single, sibling("tan", sine)), tangent))
    choices = []
    for variable, other in ((s, c), (c, s)):
        even, odd = (_spread(part, variable) for part in split_by_parity(doubled, variable))
        choices.append(add(even, mul(odd, other)))
    return choices


def _spread(term: Term, variable: Term) -> Term:
    """A rational function at the variable; over a power of x, it is a sum of monomials."""
    ring = Ring.in_x(term)
    ratio = ring.of(term)
    monomial = len(ratio.bottom) == 1
    plain = add(ZERO, *ring.collected_terms(ratio)) if monomial else collect(term)
    return add(*map(trig_product, terms_of(at(plain, variable))))
