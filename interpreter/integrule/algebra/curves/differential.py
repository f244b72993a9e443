"""A rational function times roots of others, known by its order at each place.

A place is an irreducible polynomial in x, or infinity. Each has an image modulo a large prime, with
numbers for the parameters. Searches run on the images, and only what passes is redone exactly.
"""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from math import gcd, lcm, prod
from typing import Any, NamedTuple, TypeAlias

from flint import nmod, nmod_poly

from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.ring import Ring, irreducible_factors
from integrule.algebra.structure import is_rational_function
from integrule.algebra.vocabulary import condition
from integrule.terms.arithmetic import base_and_exponent, div, factors_of, mul, power
from integrule.terms.term import ADD, MUL, ONE, POW, Term, X, number, remembered, term_cache

Image: TypeAlias = Any  # flint.nmod_poly

PRIME = 2**61 - 1
UNIT = nmod_poly([1], PRIME)
_MAX_INDEX = 12
_MAX_DEGREE = 120
_MAX_PLACES = 12

_images: dict[str, Image] = term_cache()


class Place(NamedTuple):
    """`order` is that of the differential. Infinity has the polynomial 1, and the degree 1."""

    polynomial: Polynomial
    image: Image
    degree: int
    order: Fraction

    @property
    def is_infinite(self) -> bool:
        return bool(self.image.degree() == 0)


def image_of(polynomial: Polynomial) -> Image:
    key = str(polynomial)
    if (found := _images.get(key)) is None:
        found = _images[key] = _image(polynomial)
    return found


def _image(polynomial: Polynomial) -> Image:
    coefficients: dict[int, Any] = {}
    for (degree, *exponents), coefficient in polynomial.terms():
        value = nmod(coefficient, PRIME)
        for index, exponent in enumerate(exponents):
            if exponent:
                value *= nmod(index + 7, PRIME) ** (1009 * int(exponent) * (index + 5))
        coefficients[degree] = coefficients.get(degree, 0) + value
    count = max(coefficients, default=0) + 1
    return nmod_poly([coefficients.get(k, 0) for k in range(count)], PRIME)


def multiplicity(factor: Image, whole: Image) -> tuple[int, Image]:
    """How often the factor divides the whole, and what is left."""
    count = 0
    while not whole.is_zero() and (division := divmod(whole, factor))[1].is_zero():
        count, whole = count + 1, division[0]
    return count, whole


class Differential:
    """`u*dx`, where u is `rational` times the `roots`, and `u^index` is rational.

    The first place is 0, and the last is infinity.
    """

    def __init__(self, u: Term, roots: list[tuple[Term, Fraction]]) -> None:
        self.roots, self.index = roots, lcm(*[exponent.denominator for _, exponent in roots])
        self.integrand = u
        pairs = [base_and_exponent(part) for part in factors_of(u)]
        self.ring = Ring.in_x(*[base if base.has_x else power(base, e) for base, e in pairs])
        x, n = self.ring.generators[0], self.index
        orders = {str(x): (x, 0)}  # in nths, because fractions are slow
        for base, exponent in pairs:
            for factor, count in self.factors(base):
                known = orders.get(key := str(factor), (factor, 0))[1]
                orders[key] = factor, known + count * exponent.p * n // exponent.q
        self.places = [
            Place(factor, image_of(factor), int(factor.degrees()[0]), Fraction(order, n))
            for factor, order in orders.values()
        ]
        growth = sum(int(factor.degrees()[0]) * order for factor, order in orders.values())
        self.places.append(Place(self.ring.one, UNIT, 1, Fraction(-2 * n - growth, n)))

    @cached_property
    def radical(self) -> Term:
        return radical(self.roots)

    @cached_property
    def rational(self) -> Term:
        return div(self.integrand, self.radical)

    def factors(self, term: Term) -> list[tuple[Polynomial, int]]:
        """The factors with x of a rational function. One may be listed more than once."""
        if not term.has_x:
            return []
        if term.head == MUL:
            return [pair for part in term.args for pair in self.factors(part)]
        if term.head == POW:
            return [(p, count * term.args[1].p) for p, count in self.factors(term.args[0])]
        return factors_in_x(self.ring.of(term))

    @cached_property
    def power_image(self) -> tuple[Image, Image]:
        """The numerator and the denominator of `u^index`, up to a constant."""
        counts = [(place.image, int(place.order * self.index)) for place in self.places[:-1]]
        return (
            prod([image**count for image, count in counts if count > 0], start=UNIT),
            prod([image**-count for image, count in counts if count < 0], start=UNIT),
        )

    @cached_property
    def is_plain(self) -> bool:
        """Whether a power of x as the variable leaves two branch points, as the tables know."""
        zero, *others, infinity = self.places
        inner = sum(place.degree for place in others if place.order.denominator > 1)
        spacing = 0
        for sign in (1, -1):
            parts = [
                p.image ** int(abs(p.order) * self.index) for p in others if p.order * sign > 0
            ]
            spacing = gcd(
                spacing, *[k for k, c in enumerate(prod(parts, start=UNIT).coeffs()) if c]
            )
        return any(
            inner // k + sum((end.order + 1) % k != 0 for end in (zero, infinity)) == 2
            for k in range(2, spacing + 1)
            if spacing % k == 0
        )

    def value_of(self, roots: list[tuple[Term, Fraction]]) -> Ratio:
        """A product of whole powers of the radicands."""
        powers = [self.ring.of(base) ** int(exponent) for base, exponent in roots]
        return prod(powers, start=self.ring.constant(1))


def radical(roots: list[tuple[Term, Fraction]]) -> Term:
    return mul(ONE, *[power(base, number(e.numerator, e.denominator)) for base, e in roots])


def factors_in_x(ratio: Ratio) -> list[tuple[Polynomial, int]]:
    if not ratio:
        raise ZeroDivisionError("a hidden zero")
    return [
        (factor, sign * int(count))
        for side, sign in ((ratio.top, 1), (ratio.bottom, -1))
        if side.degrees()[0]
        for factor, count in irreducible_factors(side)[1]
        if factor.degrees()[0]
    ]


@condition
@remembered
def high_root(u: Term) -> bool:
    """`u` is a product of powers of rational functions, and may have over two branch points."""
    index, zeros = 1, 0
    for base, exponent in map(base_and_exponent, factors_of(u)):
        if exponent.q != 1 and (base.has_x or exponent.has_x):
            index, zeros = lcm(index, exponent.q), zeros + _degree_bound(base)
    if zeros < (3 if index == 2 else 2) or not 1 < index <= _MAX_INDEX:
        return False
    return all(is_rational_function(base_and_exponent(part)[0]) for part in factors_of(u))


@remembered
def differential_of(u: Term) -> Differential | None:
    """None unless `u*dx` has three branch points or more, and a pole that may have a residue.

    With two branch points the curve is rational as it is, and only a pole of high degree makes a
    search worth while. Without a residue, an elementary integral is algebraic: reduction finds it.
    """
    if not high_root(u):
        return None
    pairs = [pair for pair in map(base_and_exponent, factors_of(u)) if pair[0].has_x]
    if sum(_degree_bound(base) * max(abs(e.p) // e.q, 1) for base, e in pairs) > _MAX_DEGREE:
        return None
    found = Differential(u, [(base, e.value % 1) for base, e in pairs if e.q > 1])
    places = found.places
    if len(places) > _MAX_PLACES or any(p.image.degree() != p.degree for p in places[:-1]):
        return None
    if lcm(*[place.order.denominator for place in places]) != found.index:
        return None
    branch_points = sum(place.degree for place in places if place.order.denominator > 1)
    poles = [place.degree for place in places if place.order.denominator == 1 and place.order < 0]
    return found if poles and (branch_points > 2 or max(poles) > 2) else None


@remembered
def _degree_bound(term: Term) -> int:
    """About how many zeros and poles a rational function has, by its look."""
    if not term.has_x or term is X:
        return int(term is X)
    if term.head == POW:
        return _degree_bound(term.args[0]) * abs(term.args[1].p)
    bounds = [_degree_bound(arg) for arg in term.args]
    return max(bounds) + sum(map(_pole_bound, term.args)) if term.head == ADD else sum(bounds)


def _pole_bound(term: Term) -> int:
    pairs = map(base_and_exponent, factors_of(term))
    return sum(_degree_bound(base) * -exponent.p for base, exponent in pairs if exponent.p < 0)
