"""What happens at one end of a piece: whether the integral converges, and the limit there."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from integrule.analysis.breakpoints import critical_terms, is_regular
from integrule.analysis.constants import settled
from integrule.analysis.expansion import Expansion, with_enough_terms
from integrule.analysis.intervals import is_infinite
from integrule.analysis.region import Region, has_parameters
from integrule.analysis.series import UNIT, Monomial, NoSeries, Series, W, over, raised, times
from integrule.errors import Undecided
from integrule.numerics.values import NoValue, Point
from integrule.terms.arithmetic import add, mul
from integrule.terms.term import MINUS_ONE, ONE, I, Term, X, number
from integrule.terms.traversal import replace, subterms

# 1/(w*log(w)*log(log(w))) has no finite integral, and any smaller monomial that occurs has one.
_BORDER: Monomial = frozenset({(1, MINUS_ONE), (2, MINUS_ONE), (3, MINUS_ONE)})


class Divergence(Exception):
    """`direction` is 1 or -1 for a real infinity, and 0 for anything else."""

    def __init__(self, direction: int) -> None:
        self.direction = direction


class End(NamedTuple):
    """`side` is 1 at a lower end. The integral over what is left at w falls as `w^-abs(decay)`.

    `decay` is None where it oscillates or falls more slowly than any power, or nothing is known.
    """

    point: Term
    side: int
    is_regular: bool
    decay: Term | None = ONE


def examined_end(integrand: Term, point: Term, side: int, region: Region) -> End:
    """Raises `Divergence` if the integrand itself shows that. No antiderivative is needed."""
    if not is_infinite(point) and is_regular(integrand, point, region):
        # Among real terms, the order of the zeros tells this already.
        for term in [term for term in critical_terms(integrand) if I in subterms(term)]:
            if has_parameters(value := replace(term, {X: point})):
                region.note_nonzero(value)
        return End(point, side, True)

    def examine(expansion: Expansion) -> Term | None:
        slope = UNIT if is_infinite(point) else raised(W, number(-2))
        series = expansion.scaled(expansion.of(integrand), slope, ONE)
        parts = [*series.terms, *series.errors]
        if any(map(expansion.oscillates, parts)):
            return ONE if all(_fades_fast(m, expansion) for m in parts) else None
        if any(expansion.growth(over(m, _BORDER)) >= 0 for m in series.terms):
            direction = _direction(expansion, series)
            if not _stays_large(integrand, point, side, region):
                raise NoSeries
            raise Divergence(direction)
        expansion.require_small([over(m, _BORDER) for m in series.errors])
        if not parts or _fades_fast(parts[0], expansion):
            return ONE
        return dict(times(parts[0], W)).get(1)

    try:
        return End(point, side, False, with_enough_terms(region, point, side, examine))
    except NoSeries:
        return End(point, side, False, None)


def _stays_large(integrand: Term, point: Term, side: int, region: Region) -> bool:
    """Numerical evidence for divergence: the integrand times x - point falls like no power."""
    digits, sizes = region.point.digits, []
    for exponent in (digits // 2, digits):
        step = number(-side * 10**exponent) if is_infinite(point) else number(side, 10**exponent)
        x = step if is_infinite(point) else add(point, step)
        try:
            sizes.append(
                abs(Point({**region.sample, X: x}, 6 * digits).value(mul(integrand, step)))
            )
        except NoValue:  # it is too large to evaluate
            return True
    return bool(sizes[1] >= sizes[0] / 4)


def _fades_fast(m: Monomial, expansion: Expansion) -> bool:
    exponential = frozenset(pair for pair in m if not isinstance(pair[0], int))
    return expansion.growth(exponential) < 0


def _direction(expansion: Expansion, series: Series) -> int:
    m, coefficient, _ = expansion.leading(series)
    is_real = not expansion.oscillates(m) and expansion.region.is_real(coefficient)
    expansion.region.note_nonzero(coefficient)
    return expansion.region.sign(coefficient) if is_real else 0


def limit(antiderivative: Term, point: Term, side: int, region: Region) -> Term:
    """Raises `Divergence`, with the direction of the integral, or `NoSeries`."""
    if not is_infinite(point) and is_regular(antiderivative, point, region):
        with suppress(ZeroDivisionError, NoValue):
            value = settled(replace(antiderivative, {X: point}), region)
            if region.has_value(value):
                return value

    def find(expansion: Expansion) -> Term:
        wild, constant, _ = expansion.split(expansion.of(antiderivative))
        if not wild:
            return constant
        try:
            direction = _direction(expansion, Series(wild))
        except NoSeries:
            direction = 0
            region.note_nonzero(next(iter(wild.values())))
        raise Divergence(-side * direction)

    return with_enough_terms(region, point, side, find)


def sign_beside(term: Term, point: Term, side: int, region: Region) -> int:
    try:
        return with_enough_terms(region, point, side, lambda expansion: expansion.sign(term))
    except NoSeries:
        raise Undecided(f"the sign of {term} could not be found") from None
