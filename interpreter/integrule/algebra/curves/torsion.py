"""Square roots whose simple poles are points of finite order, so that the integral is logarithmic.

Let y^2 = Q = Q1*Q2, and let E be the product of the poles, each to a power in proportion to its
residue. Abel's condition is that A^2*Q1 - k*B^2*Q2 is a power of E, for polynomials A and B. Then
A/B is a convergent of the continued fraction of y/Q1 about the poles, which Euclid's algorithm
finds. The power is sought modulo a prime, because exact coefficients grow fast if there is none.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, count
from math import ceil, gcd, lcm, prod
from typing import Any, NamedTuple

from integrule.algebra.curves.differential import Differential, Place, differential_of, image_of
from integrule.algebra.curves.fibres import Fibre, kin_of
from integrule.algebra.curves.radicals import shortest_root
from integrule.algebra.ratio import Ratio
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import mul
from integrule.terms.clock import check_deadline
from integrule.terms.term import Term, remembered

# Over the rationals a point of an elliptic curve has order 12 at most, and Q1 = 1 may double that.
_MAX_ORDER = 24
_MAX_ORDER_WITH_PARAMETERS = 10
_MAX_DEGREE = 48


class Logarithm(NamedTuple):
    """The integrand is `c*t'/(1 - k*t^2) + rest`."""

    c: Term
    k: Term
    t: Term
    rest: Term


@function_giving(4)
def torsion_logarithm(u: Term) -> tuple[Term, Term, Term, Term]:
    """`c, k, t, s` with `u == c*t'/(1 - k*t^2) + s`, where `s` is 0 or a sum of more such terms.

    `u` and `t` are rational functions times one square root, and `c` and `k` are constants.
    """
    if (found := logarithm_of(u)) is None:
        raise NotApplicable
    return found


@remembered
def logarithm_of(u: Term) -> Logarithm | None:
    form = differential_of(u)
    if not form or form.index != 2 or any(p.order < -1 for p in form.places) or form.is_plain:
        return None
    try:
        return _logarithm(form)
    except (NotApplicable, ZeroDivisionError):
        return None


def _logarithm(form: Differential) -> Logarithm | None:
    ring, classes = form.ring, list(_residue_classes(form))
    shift = None
    if form.places[-1].order == -1:  # x = shift + 1/s brings that pole to s = 0
        taken = [place.image for place in form.places if place.order == -1]
        shift = next(c for c in count() if all(pole(c) != 0 for pole in taken))
    exact = [ring.whole(place.polynomial) for place in form.places]
    images = [place.image for place in form.places]
    if shift is not None:
        pairs = zip(exact, form.places, strict=True)
        exact = [_moved(p, place.degree, ring.x * shift + 1, ring.x) for p, place in pairs]
        images = [image_of(p.top) for p in exact]
    plans = [_plan(_Expansion(form, images, poles), form) for poles in classes]
    left, first = ring.of(form.rational), None
    for poles, (order, split) in zip(classes, plans, strict=True):
        top, bottom = _Expansion(form, exact, poles).convergent(order, split)
        if shift is not None:
            degree = max(top.degree, bottom.degree)
            top, bottom = (
                _moved(p, degree, ring.constant(1), ring.x - shift) for p in (top, bottom)
            )
        t = shortest_root(form, top / bottom, bottom / top)
        place = form.places[next(iter(poles))]
        k = _value_at(t.power, place) ** -1
        share = t.power.derivative() / (t.power * (-k * t.power + 1) * t.divide_integrand()[1] * 2)
        c = _value_at(share, place) ** -1
        left -= ring.of(form.rational) * share * c
        if first is None:
            rest = mul(ring.factored(left), form.radical)
            first = Logarithm(ring.factored(c), ring.factored(k), t.term, rest)
    return None if left else first


def _residue_classes(form: Differential) -> Iterator[Fibre]:
    """The poles whose residues have rational ratios, with whole numbers in those ratios."""
    left = [k for k, place in enumerate(form.places) if place.order == -1]
    while left:
        kin = {k: weight for k, weight in kin_of(form, left[0]).items() if k in left}
        scale = lcm(*[weight.denominator for weight in kin.values()])
        common = gcd(*[int(weight * scale) for weight in kin.values()])
        yield {k: int(weight * scale) // common for k, weight in kin.items()}
        left = [k for k in left if k not in kin]


def _plan(expansion: _Expansion, form: Differential) -> tuple[int, tuple[int, ...]]:
    """The least power of E that has a solution, and which factors of Q then make up Q1."""
    most = _MAX_ORDER if form.ring.is_univariate else _MAX_ORDER_WITH_PARAMETERS
    for order in range(1, min(most, _MAX_DEGREE // _degree(expansion.poles)) + 1):
        check_deadline()
        if expansion.is_solved(order, ()):
            others = range(1, len(expansion.branches)) if order % 2 == 0 else ()
            splits = (split for size in others for split in combinations(others, size))
            half = next((split for split in splits if expansion.is_solved(order // 2, split)), None)
            return (order // 2, half) if half else (order, ())
    raise NotApplicable


class _Expansion:
    """The root about some of the poles. The polynomials of the places are exact, or all images."""

    def __init__(self, form: Differential, polynomials: list[Any], weights: Fibre) -> None:
        self.one = one = polynomials[0] ** 0
        pairs = list(zip(polynomials, form.places, strict=True))
        self.branches = [p for p, place in pairs if place.order.denominator == 2]
        zeros = prod([p ** ceil(place.order) for p, place in pairs if place.order > 0], start=one)
        bottom = prod([p for p, place in pairs if place.order == -1], start=one)
        self.poles = prod([polynomials[k] ** e for k, e in weights.items()], start=one)
        self.modulus = prod([polynomials[k] for k in weights], start=one)
        # Each residue fixes the sign of the root at its pole. `inverse` is 1/sqrt(k*Q) there.
        rate = self.poles.derivative() * bottom // self.poles
        self.inverse = rate * _inverse(zeros, self.modulus) % self.modulus
        radicand = prod(self.branches, start=one)
        scale = self.inverse**2 * radicand % self.modulus
        if _degree(scale):
            raise NotApplicable
        self.radicand = radicand / scale

    def _refine(self, modulus: Any) -> None:
        """Newton's iteration, until the inverse root is known modulo this."""
        while _degree(self.modulus % modulus) >= 0:
            self.modulus **= 2
            error = self.inverse**2 % self.modulus * self.radicand
            self.inverse = self.inverse * (self.one * 3 - error) / 2 % self.modulus

    def convergent(self, order: int, split: tuple[int, ...]) -> tuple[Any, Any]:
        """`B^2*Q2` and `A^2*Q1`, which agree at the poles to this order."""
        modulus = self.poles**order
        self._refine(modulus)
        first = prod([self.branches[k] for k in split], start=self.one)
        second = self.radicand // first
        older, a = modulus, self.inverse * second % modulus
        older_b, b = self.one * 0, self.one
        while _degree(a) >= 0 and 2 * _degree(a) + _degree(first) > _degree(modulus):
            older, a, older_b, b = a, older % a, b, older_b - older // a * b
        return b * b * second, a * a * first

    def is_solved(self, order: int, split: tuple[int, ...]) -> bool:
        top, bottom = self.convergent(order, split)
        return _degree(top) <= order * _degree(self.poles) and _degree(bottom) >= 0


def _degree(polynomial: Any) -> int:
    return polynomial.degree if isinstance(polynomial, Ratio) else int(polynomial.degree())


def _inverse(value: Any, modulus: Any) -> Any:
    return value.inverse_modulo(modulus) if isinstance(value, Ratio) else value.xgcd(modulus)[1]


def _moved(polynomial: Ratio, degree: int, top: Ratio, bottom: Ratio) -> Ratio:
    """The polynomial at `top/bottom`, times `bottom^degree`."""
    parts = [polynomial.coefficient(k) * top**k * bottom ** (degree - k) for k in range(degree + 1)]
    return sum(parts, polynomial.field.constant(0))


def _value_at(ratio: Ratio, place: Place) -> Ratio:
    """It must be a constant."""
    top, bottom = ratio.numerator, ratio.denominator
    if place.is_infinite:
        return top.coefficient(bottom.degree) / bottom.coefficient(bottom.degree)
    modulus = ratio.field.whole(place.polynomial)
    value = (top % modulus) / (bottom % modulus)
    if value.degree > 0 or not value.is_polynomial:
        raise NotApplicable
    return value
