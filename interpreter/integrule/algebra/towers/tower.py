"""A field of fractions that holds a term and is closed under differentiation.

Its generators are taken to be independent, so that denominators factor as they were written. What
is known of roots and cosines is kept apart in `laws`, and applied only to a finished equation.
A relation that goes unseen can hide a solution, but cannot make a false one.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, reduce
from operator import add as plus
from operator import mul as times
from typing import Literal, NamedTuple

from flint import fmpq

from integrule.algebra.ratio import Field, Polynomial, Ratio
from integrule.algebra.ring import irreducible_factors
from integrule.algebra.towers.kernels import (
    Kernels,
    as_power,
    is_exponential,
    is_wave,
    plainer_factors,
    sine_of,
)
from integrule.algebra.towers.lattice import logarithm_of
from integrule.algebra.trig.forms import EXPONENTS, sibling
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import power
from integrule.terms.term import ADD, MUL, POW, I, Term, X, number

_MAX_GENERATORS = 24
_MAX_ROOT_INDEX = 60


class Generator(NamedTuple):
    """A `call` is x, a name or a function, or the root of one: then that is `term^degree`.

    A `root` of `source` and a `cos` obey a law of that `degree`. The `source` of an `exp` is its
    logarithm, and that of a `sin`, `cos` or `tan` is its angle.
    """

    kind: Literal["call", "root", "exp", "sin", "cos", "tan"]
    term: Term
    source: Term
    degree: int = 1

    @property
    def is_algebraic(self) -> bool:
        return self.kind in ("root", "cos")


def _generators(kernels: Kernels) -> list[Generator]:
    """An algebraic one precedes all that is under it, so that it leads its law."""
    found = []
    for base in {**kernels.calls, **kernels.roots}:
        index = kernels.roots.get(base, 1)
        root = power(base, number(1, index))
        found.append(Generator("call" if base in kernels.calls else "root", root, base, index))
    for term in {unit: None for product in kernels.products.values() for unit in product.counts}:
        found.append(Generator("exp", term, logarithm_of(term)))
    for sine, heads in kernels.waves.items():
        [angle] = sine.args
        if heads - {"even"} and heads <= {"tan", "cot", "even"}:
            found.append(Generator("tan", sibling("tan", sine), angle))
        else:
            found += [
                Generator("sin", sine, angle),
                Generator("cos", sibling("cos", sine), angle, 2),
            ]
    if len(found) > _MAX_GENERATORS or any(g.degree > _MAX_ROOT_INDEX for g in found):
        raise NotApplicable
    return sorted(
        found, key=lambda g: (not g.term.has_x, not g.is_algebraic, -g.term.size, g.term.key)
    )


class Tower(Field):
    """`parts` describes the generators. `dependent`, `algebraic` and `parameters` index them."""

    def __init__(self, term: Term, *, with_slopes: bool = True) -> None:
        self.kernels = Kernels(term, with_slopes=with_slopes)
        self.parts = _generators(self.kernels)
        super().__init__(len(self.parts))
        self.dependent = [i for i, part in enumerate(self.parts) if part.term.has_x]
        self.algebraic = [i for i, part in enumerate(self.parts) if part.is_algebraic]
        self.parameters = [
            i for i in range(len(self.dependent), len(self.parts)) if i not in self.algebraic
        ]
        self._places = {part.term: i for i, part in enumerate(self.parts)}
        self._roots = {p.source: i for i, p in enumerate(self.parts) if p.kind in ("call", "root")}
        self._ratios: dict[Term, Ratio] = {}
        self._root_scales: dict[int, Polynomial] = {}

    def generator(self, term: Term) -> Ratio:
        if term not in self._places:
            raise NotApplicable
        return self.whole(self.generators[self._places[term]])

    def of(self, term: Term) -> Ratio:
        """It does not apply to a term with other parts than the tower has."""
        ratio = self._ratios.get(term)
        if ratio is None:
            ratio = self._ratios[term] = self._convert(term)
        return ratio

    def _convert(self, term: Term) -> Ratio:
        if term.q:
            return self.constant(fmpq(term.p, term.q))
        if term.head == ADD:
            return reduce(plus, map(self.of, term.args))
        if parts := term.args if term.head == MUL else plainer_factors(term):
            return reduce(times, map(self.of, parts))
        if is_exponential(term):
            if term not in self.kernels.products:
                return self.generator(term)
            counts, constant = self.kernels.products[term]
            powers = [self.generator(unit) ** count for unit, count in counts.items()]
            return reduce(times, powers, self.of(constant))
        base, exponent = as_power(term)
        if exponent.q == 1 and is_wave(base):
            return self._wave(base, exponent.p)
        if exponent.q == 1 and (base.head in (ADD, MUL, POW) or base is I or plainer_factors(base)):
            return self.of(base) ** exponent.p
        return self._root(base, exponent)

    def _wave(self, wave: Term, exponent: int) -> Ratio:
        sines, cosines = (exponent * count for count in EXPONENTS[wave.head[:3]])
        if sine_of(wave) in self._places:
            sine, cosine = (self.generator(sibling(name, wave)) for name in ("sin", "cos"))
            return sine**sines * cosine**cosines
        if (sines + cosines) % 2:
            raise NotApplicable
        tangent = self.generator(sibling("tan", wave))
        return tangent**sines * (tangent**2 * _sign(wave) + 1) ** (-(sines + cosines) // 2)

    def _root(self, base: Term, exponent: Term) -> Ratio:
        place = self._roots.get(base)
        if place is None or self.parts[place].degree % exponent.q:
            raise NotApplicable
        part, root = self.parts[place], self.generators[place]
        count = exponent.p * part.degree // exponent.q
        if part.kind == "call":
            return self.whole(root) ** count
        whole, rest = divmod(count, part.degree)
        return self.of(base) ** whole * self.ratio(root, self.root_scale(place)) ** rest

    def root_scale(self, place: int) -> Polynomial:
        """The generator is the root times this, which leaves its law without a denominator."""
        if place not in self._root_scales:
            part, scale = self.parts[place], self.one
            for factor, count in irreducible_factors(self.of(part.source).bottom)[1]:
                scale = scale * factor ** -(-count // part.degree)
            self._root_scales[place] = scale
        return self._root_scales[place]

    @cached_property
    def laws(self) -> list[Polynomial]:
        """For each algebraic generator, a polynomial that is zero and that its power leads."""
        found = []
        for place in self.algebraic:
            part = self.parts[place]
            if part.kind == "cos":
                value = -(self.generator(sine_of(part.term)) ** 2) * _sign(part.term) + 1
            else:
                value = self.of(part.source) * self.whole(self.root_scale(place)) ** part.degree
            found.append(self.generators[place] ** part.degree - value.top)
        return found

    def lawful(self, polynomial: Polynomial) -> Polynomial:
        for law in self.laws:
            polynomial %= law
        return polynomial

    @cached_property
    def slopes(self) -> dict[int, Ratio]:
        """The derivative of each generator that depends on x, if the tower holds it."""
        found: dict[int, Ratio] = {}
        for place in sorted(self.dependent, key=lambda i: self.parts[i].term.size):
            try:
                found[place] = self._slope(place, found)
            except NotApplicable:
                continue
        return found

    def _slope(self, place: int, inner: dict[int, Ratio]) -> Ratio:
        part, own = self.parts[place], self.whole(self.generators[place])
        if part.kind == "exp":
            return own * self._growth(part.term)
        if part.source not in self.kernels.slopes:
            raise NotApplicable
        rate = self.of(self.kernels.slopes[part.source])
        if part.kind == "call":
            return rate / own ** (part.degree - 1) / part.degree
        if part.kind == "root":
            scale = self.whole(self.root_scale(place))
            growth = self._derivative(scale.top, inner) / scale
            return own * (rate / self.of(part.source) / part.degree + growth)
        if part.kind == "tan":
            return rate * (own**2 * _sign(part.term) + 1)
        if part.kind == "sin":
            return rate * self.generator(sibling("cos", part.term))
        return rate * self.generator(sine_of(part.term)) * -_sign(part.term)

    def _growth(self, unit: Term) -> Ratio:
        for term, product in self.kernels.products.items():
            if product.counts.keys() == {unit} and logarithm_of(term) in self.kernels.slopes:
                return self.of(self.kernels.slopes[logarithm_of(term)]) / product.counts[unit]
        raise NotApplicable

    def _derivative(self, polynomial: Polynomial, slopes: dict[int, Ratio]) -> Ratio:
        total = self.constant(0)
        for place in self.variables(polynomial):
            if place not in slopes:
                raise NotApplicable
            total += slopes[place] * self.whole(polynomial.derivative(place))
        return total

    def derivative(self, value: Ratio) -> Ratio:
        top, bottom = (self._derivative(side, self.slopes) for side in (value.top, value.bottom))
        return (top - value * bottom) / value.denominator

    def variables(self, polynomial: Polynomial) -> list[int]:
        """The generators in it that depend on x."""
        degrees = polynomial.degrees()
        return [place for place in self.dependent if degrees[place] > 0]

    def varies(self, value: Ratio) -> bool:
        return bool(self.variables(value.top) or self.variables(value.bottom))

    def factors(self, polynomial: Polynomial) -> list[tuple[Polynomial, int]]:
        """The irreducible factors that depend on x, with their counts."""
        if polynomial.is_constant():
            return []
        found = irreducible_factors(polynomial)[1]
        return [(factor, int(count)) for factor, count in found if self.variables(factor)]

    @property
    def x(self) -> Ratio:
        return self.of(X)

    def coefficients(self, polynomial: Polynomial, place: int) -> list[Polynomial]:
        """Those of the powers of one generator, from the lowest."""
        found = []
        while not polynomial.is_zero():
            polynomial, low = divmod(polynomial, self.generators[place])
            found.append(low)
        return found

    def by_monomials(self, polynomial: Polynomial, count: int) -> dict[tuple[int, ...], Ratio]:
        """The coefficient of each monomial in the first `count` generators."""
        groups: dict[tuple[int, ...], dict[tuple[int, ...], fmpq]] = {}
        for exponents, value in polynomial.terms():
            groups.setdefault(exponents[:count], {})[(0,) * count + exponents[count:]] = value
        return {key: self.whole(self.context.from_dict(group)) for key, group in groups.items()}

    def leading(self, polynomial: Polynomial, place: int) -> Polynomial:
        return polynomial // self.generators[place] ** polynomial.degrees()[place]

    def remainder(self, polynomial: Polynomial, divisor: Polynomial, place: int) -> Ratio:
        """The remainder as polynomials in one generator, over the field of the others."""
        degree, lead = divisor.degrees()[place], self.leading(divisor, place)
        scale, variable = self.one, self.generators[place]
        while (excess := polynomial.degrees()[place] - degree) >= 0:
            step = self.product(self.leading(polynomial, place) * variable**excess, divisor)
            polynomial, scale = self.product(polynomial, lead) - step, scale * lead
        return self.ratio(polynomial, scale)

    def level(self, value: Ratio, zero: Polynomial) -> Ratio | None:
        """The value where an irreducible polynomial is 0, if that is one constant."""
        place = min(self.variables(zero), key=zero.degrees().__getitem__)
        top, bottom = (self.remainder(side, zero, place) for side in (value.top, value.bottom))
        return top / bottom if bottom and not self.varies(top / bottom) else None


def _sign(wave: Term) -> int:
    """The `k` in `cos(z)^2 + k*sin(z)^2 == 1`."""
    return -1 if wave.head.endswith("h") else 1


def common_multiple(polynomials: Iterable[Polynomial]) -> Polynomial:
    first, *others = polynomials
    for other in others:
        first = first * (other / first.gcd(other))
    return first
