"""Terms as ratios of polynomials, and back.

Whatever is not a sum, a product or an integer power is a generator. Powers of one base share
generators, so `exp(2*a)` is the square of `exp(a)`, and a root knows what its power is.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from math import gcd, isqrt, lcm
from typing import Any

from flint import fmpq

from integrule.algebra.ratio import Field, Polynomial, Ratio
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import (
    add,
    mul,
    neg,
    numeric_coefficient,
    power,
    terms_of,
    without_coefficient,
)
from integrule.terms.leading_sign import has_leading_minus
from integrule.terms.quadratics import as_quadratic
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    POW,
    ZERO,
    E,
    I,
    Term,
    X,
    number,
    remembered,
    term_cache,
)

# Beyond these, factoring could take seconds and cannot be interrupted.
MAX_FACTORED_DEGREE = 200
MAX_FACTORED_TERMS = 3000
_SIMPLE_DEPTH = 4
_LARGEST_SHORT_NUMERATOR, _LARGEST_SHORT_DENOMINATOR = 8, 200
_HIGHEST_SHARED_DEGREE = 1000
_LONG = 0  # in place of a step, where the key has the whole multiple


def _as_power(term: Term) -> tuple[Term, ...]:
    return (MINUS_ONE, HALF) if term is I else term.args if term.head == POW else (term, ONE)


def _disguised(base: Term, part: Term) -> Term | None:
    """`exp(k*log(u))` is `u^k`, and would be a second generator for the same thing."""
    if base is not E or part.head not in (MUL, "log"):
        return None
    plain = power(E, part)
    return None if plain.head == POW and plain.args == (E, part) else plain


# For each base and symbolic part of an exponent: the common denominator of its multiples.
_Steps = dict[tuple[Term, Term], int]
# For a base and a long multiple: the key of its generator, and which power of that it is.
_Units = dict[tuple[Term, Term], tuple[tuple[Term, Term], int]]
_rings: dict[frozenset[object], dict[str, Any]] = term_cache()
_factorisations: dict[tuple[object, str], tuple[fmpq, list[tuple[Polynomial, int]]]] = term_cache()


def _is_root(base: Term, part: Term) -> bool:
    """A root of a name needs no relation: the name is written as a power of the root."""
    return part is ONE and (base.q > 0 or base.head in (ADD, MUL, POW) or base is I)


def _is_long(base: Term, part: Term) -> bool:
    """Whether the multiple has many digits, as those that come from floats do."""
    multiple = numeric_coefficient(part)
    is_exponential = base is E or not part.q
    return is_exponential and (
        abs(multiple.p) > _LARGEST_SHORT_NUMERATOR or multiple.q > _LARGEST_SHORT_DENOMINATOR
    )


def _without_sign(part: Term) -> Term:
    return neg(part) if numeric_coefficient(part).p < 0 else part


def _with_units(steps: _Steps) -> tuple[_Steps, _Units]:
    """A long multiple joins the generator of its kin if the degrees stay low, or has its own.

    So `exp(0.123457*x)` is no power of degree 123,457, and `exp(0.246914*x)` is its square.
    """
    short = {key: step for key, step in steps.items() if step != _LONG}
    long: dict[tuple[Term, Term], list[Fraction]] = {}
    for base, part in steps.keys() - short.keys():
        long.setdefault((base, without_coefficient(part)), []).append(
            numeric_coefficient(part).value
        )
    units: _Units = {}
    for (base, rest), multiples in long.items():
        step = lcm(short.get((base, rest), 1), *[each.denominator for each in multiples])
        degree = step * max([Fraction(1), *multiples])
        if (base, rest) in short and degree <= _HIGHEST_SHARED_DEGREE:
            short[base, rest] = step
            continue
        for unit, kin in _families(sorted(multiples)):
            key = (base, mul(number(*unit.as_integer_ratio()), rest))
            step = short.setdefault(key, 1)  # a unit of 1 is the key of the short multiples
            for each in kin:
                part = mul(number(*each.as_integer_ratio()), rest)
                units[base, part] = (key, int(step * each / unit))
    return short, units


def _families(ascending: list[Fraction]) -> list[tuple[Fraction, list[Fraction]]]:
    """Groups whose members are low multiples of one unit, with that unit."""
    found: list[tuple[Fraction, list[Fraction]]] = []
    for multiple in ascending:
        for index, (unit, kin) in enumerate(found):
            finer = unit / (multiple / unit).denominator
            if multiple / finer <= _HIGHEST_SHARED_DEGREE:
                found[index] = (finer, [*kin, multiple])
                break
        else:
            found.append((multiple, [multiple]))
    return found


def _joined(terms: Iterable[Term], steps: _Steps) -> tuple[_Steps, dict[Term, None]]:
    sums: dict[Term, None] = {}
    for term in terms:
        if not term.q:
            more_steps, more_sums = _contents(term)
            sums |= more_sums
            for key, step in more_steps.items():
                if step != steps.setdefault(key, step):
                    steps[key] = lcm(step, steps[key])
    return steps, sums


@remembered
def _contents(term: Term) -> tuple[_Steps, dict[Term, None]]:
    """The generators that a term needs, and the simple sums with x that it holds."""
    if term.head in (ADD, MUL):
        steps, sums = _joined(term.args, {})
        is_simple_sum = term.head == ADD and term.has_x and term.depth <= _SIMPLE_DEPTH
        return steps, {term: None, **sums} if is_simple_sum else sums
    base, exponent = _as_power(term)
    steps, inner = {}, []
    for part in terms_of(exponent):
        if plain := _disguised(base, part):
            inner.append(plain)
            continue
        key = (base, without_coefficient(part))
        if _is_long(base, part):
            steps[base, _without_sign(part)] = _LONG
            continue
        if _is_root(*key):
            inner.append(base)
        if part.q != 1 or not _is_root(*key):
            steps[key] = numeric_coefficient(part).q
    return _joined(inner, steps)


class Ring(Field):
    """A field large enough for some terms. `symbols` holds the term for each generator."""

    def __init__(self, *terms: Term) -> None:
        steps, sums = _joined(terms, {(X, ONE): 1})
        # Rings with the same generators share everything but the sums of their own terms.
        signature = frozenset(steps.items())
        shared = _rings.get(signature)
        if shared is None:
            self._choose_generators(steps)
            _rings[signature] = vars(self).copy()
        else:
            vars(self).update(shared)
        self._sums = sums

    def _choose_generators(self, steps: _Steps) -> None:
        steps, self._units = _with_units(steps) if _LONG in steps.values() else (steps, {})
        order = sorted(steps, key=self._precedence)
        super().__init__(len(order))
        self._steps = steps
        self.symbols = [power(b, mul(number(1, steps[b, e]), e)) for b, e in order]
        self.dependent = [i for i, term in enumerate(self.symbols) if term.has_x]
        self._generator = dict(zip(order, self.generators, strict=True))
        self._ratios: dict[Term, Ratio] = {}
        self._constants: dict[str, Term] = {}
        for base, part in reversed(order):
            if _is_root(base, part):
                self._relate(base, self._generator[base, part], steps[base, part])

    @classmethod
    def in_x(cls, *terms: Term) -> Ring:
        """A ring for rational functions of x, which the terms must be."""
        ring = cls(*terms)
        if len(ring.dependent) > 1 or ring.symbols[0] is not X:
            raise NotApplicable
        return ring

    def _precedence(self, key: tuple[Term, Term]) -> tuple[object, ...]:
        """x comes first, but a root before all that is under it, so that it leads its relation."""
        base, part = key
        if _is_root(base, part):
            return (0 if base.has_x else 3, -base.size, base.key, ())
        return (
            1 if key == (X, ONE) else 2 if base.has_x or part.has_x else 4,
            0,
            base.key,
            part.key,
        )

    def _relate(self, base: Term, root: Polynomial, degree: int) -> None:
        value = self.of(base)
        if value.bottom.is_one():
            self.relations.insert(0, root**degree - value.top)
            if base.q and degree == 2:
                self.numeric_square_roots.append(root)

    def of(self, term: Term) -> Ratio:
        ratio = self._ratios.get(term)
        if ratio is None:
            ratio = self._ratios[term] = self._convert(term)
        return ratio

    def _convert(self, term: Term) -> Ratio:
        if term.q:
            return self.constant(term.p if term.q == 1 else fmpq(term.p, term.q))
        if self._steps.get((term, ONE)) == 1:
            return self.whole(self._generator[term, ONE])
        if (quadratic := as_quadratic(term)) and self.symbols[0] is X:
            (a, b, c), x = quadratic, self.generators[0]
            return self.whole(a + (b + c * x if c else b) * x)
        if term.head in (ADD, MUL):
            total = self.of(term.args[0])
            for arg in term.args[1:]:
                total = total + self.of(arg) if term.head == ADD else total * self.of(arg)
            return total
        base, exponent = _as_power(term)
        first, *others = [self._power(base, part) for part in terms_of(exponent)]
        for other in others:
            first *= other
        return first

    def _power(self, base: Term, part: Term) -> Ratio:
        if plain := _disguised(base, part):
            return self.of(plain)
        key, multiple = (base, without_coefficient(part)), numeric_coefficient(part)
        if self._units and (unit := self._units.get((base, _without_sign(part)))):
            return self.whole(self._generator[unit[0]]) ** (unit[1] if multiple.p > 0 else -unit[1])
        if not _is_root(*key):
            count, root = multiple.p * self._steps[key] // multiple.q, self._generator[key]
            return self.whole(root) if count == 1 else self.whole(root) ** count
        whole, rest = divmod(part.p, part.q)
        ratio = self.of(base) ** whole
        if rest:
            ratio *= self.whole(self._generator[key] ** (rest * self._steps[key] // part.q))
        return ratio

    def _monomial(self, exponents: Iterable[int]) -> list[Term]:
        pairs = zip(self.symbols, exponents, strict=True)
        return [power(term, number(int(exponent))) for term, exponent in pairs if exponent]

    def expanded(self, polynomial: Polynomial) -> Term:
        if polynomial.is_constant():
            return rational_term(polynomial.leading_coefficient())
        parts = [mul(rational_term(c), *self._monomial(m)) for m, c in polynomial.terms()]
        return add(*parts) if parts else ZERO

    def grouped(self, polynomial: Polynomial, indices: list[int]) -> list[tuple[Term, Polynomial]]:
        """Each monomial in some of the generators, with its coefficient in the others."""
        groups: dict[tuple[int, ...], dict[tuple[int, ...], object]] = {}
        for exponents, coefficient in polynomial.terms():
            inner, outer = list(map(int, exponents)), [0] * len(self.symbols)
            for index in indices:
                inner[index], outer[index] = 0, inner[index]
            groups.setdefault(tuple(outer), {})[tuple(inner)] = coefficient
        return [
            (mul(ONE, *self._monomial(m)), self.context.from_dict(c)) for m, c in groups.items()
        ]

    def collected_terms(self, ratio: Ratio) -> list[Term]:
        """A term for each monomial of the numerator that depends on x, its coefficient factored."""
        if len(self.dependent) == len(self.symbols) and ratio.bottom.is_one():
            return [mul(rational_term(c), *self._monomial(m)) for m, c in ratio.top.terms()]
        groups = self.grouped(ratio.top, self.dependent)
        return [mul(m, self.factored(self.ratio(c, ratio.bottom))) for m, c in groups]

    def collected(self, ratio: Ratio) -> Term:
        return add(ZERO, *self.collected_terms(ratio))

    def factored(self, ratio: Ratio) -> Term:
        top = self.factored_polynomial(ratio.top)
        if ratio.bottom.is_one():
            return top
        return mul(top, power(self.factored_polynomial(ratio.bottom), MINUS_ONE))

    def factored_polynomial(self, polynomial: Polynomial) -> Term:
        if len(polynomial) <= 1:
            return self.expanded(polynomial)
        content, factors = irreducible_factors(polynomial)
        powers = [power(self.as_written(factor), number(count)) for factor, count in factors]
        return mul(rational_term(content), *powers)

    def as_written(self, polynomial: Polynomial) -> Term:
        """A compact term for an irreducible polynomial, with the sign that the input gave it."""
        if len(polynomial) == 1:
            return self.expanded(polynomial)
        degrees = polynomial.degrees()
        if not any(degrees[index] for index in self.dependent):
            return self._constant_as_written(polynomial, degrees)
        negated = -polynomial
        for known in self._sums:
            if len(known.args) <= len(polynomial) and (ratio := self.of(known)).bottom.is_one():
                if ratio.top == polynomial:
                    return known
                if ratio.top == negated:
                    return neg(known)
        return self.collected(self.whole(polynomial))

    def _constant_as_written(self, polynomial: Polynomial, degrees: tuple[int, ...]) -> Term:
        key = str(polynomial)
        if key not in self._constants:
            if has_leading_minus(self.expanded(polynomial)):
                self._constants[key] = neg(self._nested(-polynomial, degrees))
            else:
                self._constants[key] = self._nested(polynomial, degrees)
        return self._constants[key]

    def _nested(self, polynomial: Polynomial, degrees: tuple[int, ...]) -> Term:
        """A long constant is often shorter when collected by its generator of lowest degree."""
        flat = self.expanded(polynomial)
        used = [(degree, index) for index, degree in enumerate(degrees) if degree]
        if len(polynomial) < 4 or len(used) < 3:
            return flat
        groups = self.grouped(polynomial, [min(used)[1]])
        nested = add(*[mul(monomial, self.factored_polynomial(c)) for monomial, c in groups])
        return nested if nested.size < flat.size else flat


def rational_term(value: fmpq) -> Term:
    return number(int(value.p), int(value.q))


def _content(polynomial: Polynomial) -> fmpq:
    """What leaves whole coefficients without a common factor, and the first one positive."""
    first, *others = polynomial.coeffs()
    common = reduce(fmpq.gcd, others, abs(first))
    return common if first > 0 else -common


def _factors_of_quadratic(polynomial: Polynomial) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
    """In one variable. FLINT's general method takes several times as long."""
    content = _content(polynomial)
    primitive = polynomial / content
    a, b, c = (int(primitive[n,]) for n in range(3))
    if (square := b * b - 4 * a * c) < 0 or (root := isqrt(square)) ** 2 != square:
        return content, [(primitive, 1)]
    [x] = polynomial.context().gens()
    lines = sorted({(2 * c // (g := gcd(2 * c, b + r)), (b + r) // g) for r in (root, -root)})
    return content, [(slope * x + constant, 3 - len(lines)) for slope, constant in lines]


def irreducible_factors(polynomial: Polynomial) -> tuple[fmpq, list[tuple[Polynomial, int]]]:
    """The content and the factors over the rationals. Too large a polynomial stays whole."""
    if len(polynomial) > MAX_FACTORED_TERMS or polynomial.total_degree() > MAX_FACTORED_DEGREE:
        monomial = polynomial.term_content()
        content, factors = monomial.factor()
        return content, [*factors, (polynomial / monomial, 1)]
    if polynomial.total_degree() == 1:
        content = _content(polynomial)
        return content, [(polynomial / content, 1)]
    if polynomial.total_degree() == 2 and len(polynomial.degrees()) == 1:
        return _factors_of_quadratic(polynomial)
    key = (polynomial.context(), str(polynomial))
    found = _factorisations.get(key)
    if found is None:
        found = _factorisations[key] = polynomial.factor()
    return found
