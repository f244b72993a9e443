"""Polynomials in a sine and a cosine, in terms of `a + b*cos(z) + c*sin(z)` and its derivative."""

from __future__ import annotations

from integrule.algebra.ring import Ring
from integrule.algebra.trig.angles import only_sine, wave_polynomial, with_sine_and_cosine
from integrule.algebra.trig.forms import sine_and_cosine
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import add, div, mul, power, sub
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ONE, TWO, ZERO, Term, X, number, symbol

_RATE = symbol("(rate)")


@function_giving(2)
def in_terms_of_wave(u: Term, w: Term) -> tuple[Term, Term]:
    """Polynomials `f, g` with `u == at(f, w) + at(g, w)*dw/dz`, for `w = a + b*cos(z) + c*sin(z)`.

    `u` must be a polynomial in `sin(z)` and `cos(z)`. The same goes for their hyperbolic twins.
    """
    if not u.has_x:
        return u, ZERO
    sine, cosine = sine_and_cosine(only_sine(w))
    form = linear_form(w)
    if not wave_polynomial(u) or only_sine(u) is not sine or form.keys() - {ONE, sine, cosine}:
        raise NotApplicable
    a, b, c = (form.get(part, ZERO) for part in (ONE, cosine, sine))
    k, y = number(1 if sine.head == "sinh" else -1), sub(X, a)
    j = sub(power(c, TWO), mul(k, b, b))
    rotated = with_sine_and_cosine(
        u, div(sub(mul(c, y), mul(b, _RATE)), j), div(sub(mul(c, _RATE), mul(k, b, y)), j)
    )
    square = add(j, mul(k, y, y))
    ring = Ring(rotated, square, _RATE)
    ratio, rate = ring.of(rotated), ring.of(_RATE).top
    rest, sides, count = ratio.top, [ring.constant(0), ring.constant(0)], 0
    while not rest.is_zero():
        rest, low = divmod(rest, rate)
        sides[count % 2] += ring.ratio(low, ratio.bottom) * ring.of(square) ** (count // 2)
        count += 1
    return ring.collected(sides[0]), ring.collected(sides[1])
