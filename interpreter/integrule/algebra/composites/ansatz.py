"""Undetermined coefficients for `u = q' + s`, where `q` is built from the parts of `u`.

The parts of `u` and of their derivatives generate a field. `q` is a polynomial in them over a
denominator read from that of `u`, and `s` is a combination of terms that have its factors as simple
poles. Only monomials whose derivative can meet a monomial of `u` are tried, so it may miss.
"""

from __future__ import annotations

from collections.abc import Iterable
from operator import add as plus
from operator import sub as minus
from typing import Any, TypeAlias

from integrule.algebra.differentiation import derivative, log_derivative
from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.ring import Ring, irreducible_factors
from integrule.algebra.simplification import simplify
from integrule.algebra.trig.forms import sine_and_cosine, to_sine_and_cosine, trig_simplify
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import add, div, mul
from integrule.terms.clock import check_deadline
from integrule.terms.functions import TRIGONOMETRIC
from integrule.terms.term import ADD, POW, ZERO, E, Term, head_bit
from integrule.terms.traversal import subterms

Monomial: TypeAlias = tuple[int, ...]
Row: TypeAlias = dict[Any, Any]

_MAX_SIZE = 200
_MAX_GENERATORS = 7
_MAX_TERMS = 120
_MAX_UNKNOWNS = 120
_MAX_UNKNOWNS_WITH_PARAMETERS = 30
_MAX_DERIVATIVES = 4
_MAX_ROUNDS = 10
_FEW = 4


@function_giving(2)
def solve_by_ansatz(u: Term) -> tuple[Term, Term]:
    """`q, s` with `u == derivative(q) + s`, where `s` is a sum of simple leftovers.

    Each is a constant times `p'/p`, `exp(p)*p'/p` or `p'/log(p)`.
    It applies only if `u` holds a sum, and if such a `q` is found among the parts of `u`.
    """
    if u.size > _MAX_SIZE or not u.x_heads & head_bit(ADD):
        raise NotApplicable
    return _Ansatz(to_sine_and_cosine(u)).solve()


def _closed_ring(term: Term) -> tuple[Ring, dict[Term, Term]]:
    """A ring that holds the derivative of each of its generators, and those derivatives."""
    slopes: dict[Term, Term] = {}
    for _ in range(_MAX_DERIVATIVES):
        ring = Ring(term, *slopes, *slopes.values())
        if len(ring.dependent) > _MAX_GENERATORS:
            break
        new = [ring.symbols[i] for i in ring.dependent if ring.symbols[i] not in slopes]
        if not new:
            return ring, slopes
        slopes |= {part: to_sine_and_cosine(derivative(part)) for part in new}
    raise NotApplicable


class _Ansatz:
    def __init__(self, term: Term) -> None:
        ring, slopes = _closed_ring(term)
        # The denominator is read first, because sin^2 + cos^2 == 1 could hide its factors.
        self.term, self.ring, self.target = term, ring, ring.of(term)
        for part in ring.symbols:
            if part.head in ("sin", "sinh") and part.has_x:
                sine, cosine = (ring.of(wave).top for wave in sine_and_cosine(part))
                ring.relations.append(cosine**2 - 1 + (1 if part.head == "sin" else -1) * sine**2)
        self.numeric = len(ring.dependent) == len(ring.symbols)
        self.slopes = {i: ring.of(slopes[ring.symbols[i]]) for i in ring.dependent}
        if len(self.target.top) + len(self.target.bottom) > _MAX_TERMS:
            raise NotApplicable
        self.factors = [
            (factor, int(order))
            for factor, order in irreducible_factors(self.target.bottom)[1]
            if any(factor.degrees()[i] for i in ring.dependent)
        ]

    def differentiate(self, polynomial: Polynomial) -> Ratio:
        total = self.ring.constant(0)
        for index, slope in self.slopes.items():
            total += slope * self.ring.whole(polynomial.derivative(index))
        return total

    def is_special(self, factor: Polynomial) -> bool:
        """Whether differentiation may leave the order of a pole as it is, as for `exp(-x)`."""
        part = self.ring.expanded(factor)
        return len(factor) == 1 and (part.head == POW or part.head in TRIGONOMETRIC)

    def integrands_of_ei(self) -> list[Term]:
        """Each `exp(g)*g'/g` and `g'/log(g)` whose pole the target has, and the ring can hold."""
        found = []
        for part in subterms(self.term, only_with_x=True):
            inner = part.args[-1] if part.args else part
            if part.head == "log":
                pole, leftover = part, div(derivative(inner), part)
            elif part.head == POW and part.args[0] is E:
                pole, leftover = inner, mul(part, simplify(log_derivative(inner)))
            else:
                continue
            if Ring(*self.ring.symbols, leftover, pole).symbols == self.ring.symbols:
                zeros = self.ring.of(pole).top
                if not zeros.is_constant() and (self.target.bottom % zeros).is_zero():
                    found.append(leftover)
        return found

    def solve(self) -> tuple[Term, Term]:
        ring = self.ring
        rates = [self.differentiate(f) / ring.whole(f) for f, _ in self.factors]
        bottom, rate = ring.constant(1), ring.constant(0)
        for (factor, order), own_rate in zip(self.factors, rates, strict=True):
            kept = order - (not self.is_special(factor))
            bottom, rate = bottom * ring.whole(factor**kept), rate + own_rate * kept
        leftovers = [log_derivative(ring.as_written(factor)) for factor, _ in self.factors]
        leftovers += self.integrands_of_ei()
        rates += [ring.of(to_sine_and_cosine(part)) for part in leftovers[len(rates) :]]
        sides = [self.target * bottom, rate, *self.slopes.values(), *[r * bottom for r in rates]]
        common = ring.one
        for side in sides:
            common *= side.bottom / common.gcd(side.bottom)
        wanted, decay, *rest = [ring.reduced(side.top * (common / side.bottom)) for side in sides]
        slopes = dict(zip(self.slopes, rest, strict=False))
        images = self.images(wanted, decay, slopes)
        columns = [*images.values(), *rest[len(slopes) :]]
        weights = _combination([self.row(column) for column in columns], self.row(wanted))
        top, remainder = ring.constant(0), [ZERO]
        for index, weight in weights.items():
            scale = ring.constant(weight) if self.numeric else weight
            if index < len(images):
                top += scale * ring.whole(ring.context.from_dict({list(images)[index]: 1}))
            else:
                remainder.append(mul(ring.factored(scale), leftovers[index - len(images)]))
        return trig_simplify(div(ring.factored(top), ring.factored(bottom))), add(*remainder)

    def monomials(self, polynomial: Polynomial) -> Iterable[Monomial]:
        """The exponents of the generators that depend on x; the others count as 0."""
        return dict.fromkeys(
            tuple(int(k) if i in self.slopes else 0 for i, k in enumerate(exponents))
            for exponents in polynomial.monoms()
        )

    def images(
        self, wanted: Polynomial, decay: Polynomial, slopes: dict[int, Polynomial]
    ) -> dict[Monomial, Polynomial]:
        """The monomials to try, each with its derivative over the common denominator."""
        shifts = dict.fromkeys(self.monomials(decay))
        for index, slope in slopes.items():
            unit = [-(i == index) for i in range(len(self.ring.symbols))]
            shifts |= dict.fromkeys(tuple(map(plus, m, unit)) for m in self.monomials(slope))
        limit = _MAX_UNKNOWNS if self.numeric else _MAX_UNKNOWNS_WITH_PARAMETERS
        images: dict[Monomial, Polynomial] = {}
        reached = list(self.monomials(wanted))
        for done in range(_MAX_ROUNDS):
            tries = dict.fromkeys(tuple(map(minus, m, shift)) for m in reached for shift in shifts)
            new = [m for m in tries if min(m) >= 0 and m not in images]
            if len(images) + len(new) > limit or (done > 1 and len(new) > _FEW):
                break
            for monomial in new:
                value = self.ring.context.from_dict({monomial: 1})
                image = sum((value.derivative(i) * s for i, s in slopes.items()), -decay * value)
                images[monomial] = self.ring.reduced(image)
            reached = list(dict.fromkeys(m for key in new for m in self.monomials(images[key])))
        return images

    def row(self, polynomial: Polynomial) -> Row:
        """Each monomial with its coefficient: a rational number, or else a `Ratio` free of x."""
        if self.numeric:
            return dict(polynomial.terms())
        groups = self.ring.grouped(polynomial, self.ring.dependent)
        pairs = zip(self.monomials(polynomial), groups, strict=True)
        return {exponents: self.ring.whole(value) for exponents, (_, value) in pairs}


def _combination(columns: list[Row], wanted: Row) -> dict[int, Any]:
    """Weights by index that combine the columns into `wanted`, by sparse elimination."""
    pivots: dict[Any, tuple[Row, Row]] = {}

    def reduce(row: Row, weights: Row) -> None:
        check_deadline()
        while row and (leading := max(row)) in pivots:
            scale = row[leading] / pivots[leading][0][leading]
            for own, other in zip((row, weights), pivots[leading], strict=True):
                for key, value in other.items():
                    own[key] = own[key] - scale * value if key in own else -scale * value
                    if not own[key]:
                        del own[key]

    for index, row in enumerate(columns):
        if row:
            value = next(iter(row.values()))
            weights = {index: value / value}
            reduce(row, weights)
            if row:
                pivots[max(row)] = (row, weights)
    found: Row = {}
    reduce(wanted, found)
    if wanted:
        raise NotApplicable
    return {index: -weight for index, weight in found.items()}
