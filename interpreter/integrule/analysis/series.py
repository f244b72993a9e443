"""Asymptotic series in a variable w that tends to infinity.

A monomial is kept as its logarithm: a combination of log(w), log(log(w)), ... and of large
monomials. So `w^n*log(w)*exp(I*w)` is one. Coefficients and exponents are constant terms.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cmp_to_key
from typing import Any, NamedTuple, TypeAlias

from integrule.algebra.simplification import factor, simplify
from integrule.analysis.complex_parts import real_sign
from integrule.analysis.constants import settled
from integrule.analysis.region import Region, has_parameters
from integrule.terms.arithmetic import add, div, mul
from integrule.terms.clock import check_deadline
from integrule.terms.term import MINUS_ONE, ONE, POW, ZERO, Term
from integrule.terms.traversal import subterms

# Pairs of a basis and its coefficient. The basis k stands for the k-fold logarithm of w.
Monomial: TypeAlias = frozenset[tuple[Any, Term]]
UNIT: Monomial = frozenset()
W: Monomial = frozenset({(1, ONE)})
_SIMPLIFIED_SIZE = 30


class TooFewTerms(Exception):
    """The terms that were kept do not decide the matter."""


class NoSeries(Exception):
    """The term has no series of this kind."""


class Series(NamedTuple):
    """The sum of the terms, and of something no larger than a multiple of one of the errors."""

    terms: Mapping[Monomial, Term]
    errors: Sequence[Monomial] = ()


def times(left: Monomial, right: Monomial) -> Monomial:
    if not left or not right:
        return left or right
    total = dict(left)
    for basis, coefficient in right:
        total[basis] = add(total.get(basis, ZERO), coefficient)
    return monomial(total.items())


def raised(base: Monomial, exponent: Term) -> Monomial:
    return monomial((basis, mul(coefficient, exponent)) for basis, coefficient in base)


def over(left: Monomial, right: Monomial) -> Monomial:
    return times(left, raised(right, MINUS_ONE))


def monomial(pairs: Iterable[tuple[Any, Term]]) -> Monomial:
    canonical = ((basis, c if c.q else factor(c)) for basis, c in pairs)
    return frozenset(pair for pair in canonical if pair[1] is not ZERO)


def as_monomial(basis: Any) -> Monomial:
    return frozenset({(basis + 1, ONE)}) if isinstance(basis, int) else basis


def as_basis(large: Monomial) -> Any:
    if len(large) == 1:
        [(basis, coefficient)] = large
        if isinstance(basis, int) and basis > 1 and coefficient is ONE:
            return basis - 1
    return large


def _shortened_coefficient(term: Term) -> Term:
    """Clearing a denominator of higher roots of -1 can take minutes, and gains nothing."""
    if term.size <= _SIMPLIFIED_SIZE:
        return term
    is_hard = any(p.head == POW and p.args[0].p < 0 and p.args[1].q > 4 for p in subterms(term))
    return term if is_hard else simplify(term)


class Arithmetic:
    """Operations on series that keep `length` terms of each factor of a product."""

    def __init__(self, region: Region, length: int) -> None:
        self.region, self.length = region, length
        self._deciders: dict[Monomial, Term] = {}
        self._orders: dict[tuple[Monomial, Monomial], tuple[int, bool]] = {}

    def _decider(self, m: Monomial) -> Term:
        """The coefficient whose real part tells whether a monomial grows; zero if it is bounded."""
        if m not in self._deciders:
            pairs = [(basis, c) for basis, c in m if self._has_real_part(c)]
            largest = max(pairs, key=cmp_to_key(self._compare_bases), default=(0, ZERO))
            self._deciders[m] = largest[1]
        return self._deciders[m]

    def _has_real_part(self, c: Term) -> bool:
        value = 1 if c.q else self.region.value(c)
        return bool(value.real) or not (value or self.region.is_zero(c))

    def _compare_bases(self, left: tuple[Any, Term], right: tuple[Any, Term]) -> int:
        if isinstance(left[0], int) and isinstance(right[0], int):
            return right[0] - left[0]
        return self.growth(over(as_monomial(left[0]), as_monomial(right[0])))

    def growth(self, m: Monomial) -> int:
        """1 if the monomial is large, -1 if it is small, and 0 if its size is constant."""
        return real_sign(self._decider(m), self.region)

    def _order(self, left: Monomial, right: Monomial) -> tuple[int, bool]:
        """The growth of left/right at the sample, and whether it is the same at every other."""
        if (left, right) not in self._orders:
            decider = self._decider(over(left, right))
            value = decider.p if decider.q else self.region.value(decider).real
            self._orders[left, right] = int(value > 0) - int(value < 0), not has_parameters(decider)
        return self._orders[left, right]

    def _largest_first(self, left: Monomial, right: Monomial) -> int:
        return self._order(right, left)[0]

    def _covers(self, error: Monomial, m: Monomial) -> bool:
        growth, is_certain = self._order(m, error)
        return growth <= 0 and is_certain

    def oscillates(self, m: Monomial) -> bool:
        return not all(self.region.is_real(coefficient) for _, coefficient in m)

    def series(self, terms: Iterable[tuple[Monomial, Term]], errors: Iterable[Monomial]) -> Series:
        """Like terms added, the largest first, without those that an error covers."""
        check_deadline()
        order = cmp_to_key(self._largest_first)
        kept: list[Monomial] = []
        for error in sorted(dict.fromkeys(errors), key=order):
            if not any(self._covers(other, error) for other in kept):
                kept.append(error)
        like: dict[Monomial, list[Term]] = {}
        for m, coefficient in terms:
            like.setdefault(m, []).append(coefficient)
        totals = {}
        for m in sorted(like, key=order):
            if not any(self._covers(error, m) for error in kept):
                total = add(*like[m])
                if not self.region.is_zero(total):
                    totals[m] = _shortened_coefficient(total)
        return Series(totals, kept)

    def constant(self, value: Term) -> Series:
        return self.series([(UNIT, settled(value, self.region))], ())

    def add(self, *parts: Series) -> Series:
        terms = [pair for part in parts for pair in part.terms.items()]
        return self.series(terms, [error for part in parts for error in part.errors])

    def scaled(self, series: Series, m: Monomial, coefficient: Term) -> Series:
        if coefficient is ZERO:
            return Series({})
        terms = {times(m, other): mul(coefficient, c) for other, c in series.terms.items()}
        return Series(terms, [times(m, error) for error in series.errors])

    def _shortened(self, series: Series) -> Series:
        pairs = list(series.terms.items())
        if len(pairs) <= self.length:
            return series
        return self.series(pairs[: self.length], [*series.errors, *dict(pairs[self.length :])])

    def multiply(self, left: Series, right: Series) -> Series:
        left, right = self._shortened(left), self._shortened(right)
        errors = [times(e, m) for e in left.errors for m in (*right.terms, *right.errors)]
        errors += [times(e, m) for e in right.errors for m in left.terms]
        pairs = [(a, b) for a in left.terms.items() for b in right.terms.items()]
        return self.series([(times(a[0], b[0]), mul(a[1], b[1])) for a, b in pairs], errors)

    def power_series(self, coefficients: Sequence[Term], small: Series) -> Series:
        """The start of a power series at a small argument, with the error of the rest."""
        parts, current = [], Series({UNIT: ONE})
        for coefficient in coefficients:
            parts.append(self.scaled(current, UNIT, coefficient))
            current = self.multiply(current, small)
        return self.add(*parts, Series({}, [*current.terms, *current.errors]))

    def leading(self, series: Series) -> tuple[Monomial, Term, Series]:
        """`m`, `c` and a small `s` for which the series is `c*m*(1 + s)`."""
        if not series.terms:
            raise TooFewTerms if series.errors else NoSeries
        (m, c), *others = series.terms.items()
        small = self.scaled(Series(dict(others), series.errors), over(UNIT, m), div(ONE, c))
        self.require_small(small.errors)
        if any(self.growth(other) >= 0 for other in small.terms):
            raise NoSeries
        return m, c, small

    def require_small(self, errors: Sequence[Monomial]) -> None:
        if any(self._order(error, UNIT)[0] >= 0 for error in errors):
            raise TooFewTerms
        for error in errors:
            self.growth(error)  # the region notes what this takes

    def split(self, series: Series) -> tuple[dict[Monomial, Term], Term, Series]:
        """The terms that have no limit, the constant, and the small rest."""
        self.require_small(series.errors)
        wild = {m: c for m, c in series.terms.items() if m and self.growth(m) >= 0}
        small = {m: c for m, c in series.terms.items() if m and m not in wild}
        return wild, series.terms.get(UNIT, ZERO), Series(small, series.errors)
