"""Quotients of FLINT polynomials, with the division by polynomials in x that they allow.

x is the first generator. A `Ratio` whose denominator is free of x is a polynomial in x over the
field of the other generators; `degree`, `coefficient` and `divmod` are for those.
"""

from __future__ import annotations

from functools import lru_cache
from math import comb, prod
from typing import Any, TypeAlias

from flint import fmpq_mpoly_ctx

from integrule.algebra.vocabulary import NotApplicable
from integrule.errors import TooLargeError
from integrule.terms.clock import check_deadline

Polynomial: TypeAlias = Any  # flint.fmpq_mpoly

MAX_GENERATORS = 500
_MAX_CLEARED_ROOTS = 4  # each one squares the size of a denominator
MAX_DEGREE = 20_000
MAX_TERMS = 100_000
MAX_PRODUCT_WORK = 20_000_000
_POLLED_WORK = 200
MAX_EXPANSION_BITS = 200_000_000


@lru_cache(maxsize=64)
def _context(count: int) -> tuple[Any, tuple[Polynomial, ...], Polynomial]:
    if count > MAX_GENERATORS:
        raise TooLargeError("an expression has too many unrelated parts")
    context = fmpq_mpoly_ctx.get(("g", count), "lex")
    return context, context.gens(), context.constant(1)


class Field:
    """The generators, and the relations `g^k = polynomial` that the algebraic ones satisfy."""

    def __init__(self, count: int) -> None:
        self.context, self.generators, self.one = _context(count)
        self.is_univariate = count == 1
        self.relations: list[Polynomial] = []
        self.numeric_square_roots: list[Polynomial] = []
        self.dependent = [0]  # the generators that depend on x

    def constant(self, value: Any) -> Ratio:
        return Ratio(self, self.one * value, self.one)

    def whole(self, polynomial: Polynomial) -> Ratio:
        return Ratio(self, polynomial, self.one)

    @property
    def x(self) -> Ratio:
        return self.whole(self.generators[0])

    def product(self, left: Polynomial, right: Polynomial) -> Polynomial:
        return right if left is self.one else left if right is self.one else times(left, right)

    def reduced(self, polynomial: Polynomial) -> Polynomial:
        for relation in self.relations:
            polynomial %= relation
        return polynomial

    def ratio(self, top: Polynomial, bottom: Polynomial) -> Ratio:
        """top/bottom in lowest terms."""
        if self.relations:
            if bottom is self.one:
                return Ratio(self, self.reduced(top), bottom)
            top, bottom = self._rationalised(self.reduced(top), self.reduced(bottom))
        if bottom.is_one():
            return Ratio(self, top, self.one)
        if bottom.is_zero():
            raise ZeroDivisionError("division by zero")
        if bottom.is_constant():
            return Ratio(self, top / bottom.leading_coefficient(), self.one)
        if not top.is_constant() or top.is_zero():
            check_deadline()
            if len(top) + len(bottom) > MAX_TERMS:
                raise TooLargeError("a fraction is too large to cancel")
            common = top.gcd(bottom)
            if not common.is_one():
                top, bottom = top / common, bottom / common
        leading = bottom.leading_coefficient()
        if leading != 1:
            top, bottom = top / leading, bottom / leading
        return Ratio(self, top, self.one if bottom.is_one() else bottom)

    def _rationalised(self, top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
        """Clear I, sqrt(2) and the like from a denominator that is free of x."""
        if bottom.is_constant() or not 0 < len(self.numeric_square_roots) <= _MAX_CLEARED_ROOTS:
            return top, bottom
        degrees = bottom.degrees()
        if any(degrees[index] for index in self.dependent):
            return top, bottom
        above, below = top, bottom
        for root in self.numeric_square_roots:
            odd, even = divmod(below, root)
            if not odd.is_zero():
                conjugate = even - odd * root
                above, below = self.reduced(above * conjugate), self.reduced(below * conjugate)
                # The square of a nested root brings it back, and each try would double the digits.
                if not (below // root).is_zero():
                    return top, bottom
        return above, below


def times(left: Polynomial, right: Polynomial) -> Polynomial:
    work = len(left) * len(right)
    if work > _POLLED_WORK:
        check_deadline()
        if work > MAX_PRODUCT_WORK:
            raise TooLargeError("a product is too large to expand")
    return left * right


def raised(base: Polynomial, exponent: int) -> Polynomial:
    """A power, refused before it is started if its estimated size is too large."""
    if exponent < 2 or base.is_one():
        return base**exponent
    if exponent * max(int(base.total_degree()), 1) > MAX_DEGREE:
        raise TooLargeError("a degree is too high")
    if len(base) > 1 and len(base) * exponent > 12:
        terms = min(
            comb(exponent + len(base) - 1, exponent),
            prod(int(degree) * exponent + 1 for degree in base.degrees()),
        )
        bits = exponent * (max(c.height_bits() for c in base.coeffs()) + len(base).bit_length())
        if terms > MAX_TERMS or terms * bits > MAX_EXPANSION_BITS:
            raise TooLargeError("a power is too large to expand")
    return base**exponent


class Ratio:
    """top/bottom in lowest terms, as far as the polynomials alone show."""

    __slots__ = ("_degree", "bottom", "field", "top")

    def __init__(self, field: Field, top: Polynomial, bottom: Polynomial) -> None:
        self.field, self.top, self.bottom = field, top, bottom
        self._degree: int | None = None

    def __bool__(self) -> bool:
        return not self.top.is_zero()

    def __neg__(self) -> Ratio:
        return Ratio(self.field, -self.top, self.bottom)

    def __add__(self, other: Ratio | int) -> Ratio:
        if isinstance(other, int):
            return Ratio(self.field, self.top + other * self.bottom, self.bottom)
        if self.bottom is other.bottom is self.field.one:
            return Ratio(self.field, self.top + other.top, self.bottom)
        if self.bottom == other.bottom:
            return self.field.ratio(self.top + other.top, self.bottom)
        if not self.field.relations and (self.bottom.is_one() or other.bottom.is_one()):
            whole, rest = (self, other) if self.bottom.is_one() else (other, self)
            return Ratio(self.field, times(whole.top, rest.bottom) + rest.top, rest.bottom)
        common = self.bottom.gcd(other.bottom)
        mine, theirs = self.bottom / common, other.bottom / common
        top = times(self.top, theirs) + times(other.top, mine)
        return self.field.ratio(top, times(self.bottom, theirs))

    def __sub__(self, other: Ratio | int) -> Ratio:
        return self + -other

    def __mul__(self, other: Ratio | int) -> Ratio:
        if isinstance(other, int):
            return Ratio(self.field, self.top * other, self.bottom if other else self.field.one)
        field, top = self.field, times(self.top, other.top)
        if self.bottom is other.bottom is field.one and not field.relations:
            return Ratio(field, top, field.one)
        return field.ratio(top, field.product(self.bottom, other.bottom))

    def __truediv__(self, other: Ratio | int) -> Ratio:
        if isinstance(other, int):
            return Ratio(self.field, self.top / other, self.bottom)
        product = self.field.product
        return self.field.ratio(product(self.top, other.bottom), product(self.bottom, other.top))

    def __pow__(self, exponent: int) -> Ratio:
        if exponent == 1:
            return self
        if exponent >= 0 and self.bottom is self.field.one:
            return self.field.ratio(raised(self.top, exponent), self.bottom)
        top, bottom = raised(self.top, abs(exponent)), raised(self.bottom, abs(exponent))
        return self.field.ratio(top, bottom) if exponent >= 0 else self.field.ratio(bottom, top)

    @property
    def number(self) -> Any:
        """The value as an `fmpq`, or None if it is not a rational number."""
        if self.bottom.is_one() and self.top.is_constant():
            return self.top.leading_coefficient()
        return None

    @property
    def is_polynomial(self) -> bool:
        return self.bottom is self.field.one or bool(self.bottom.degrees()[0] == 0)

    @property
    def degree(self) -> int:
        """The degree of the numerator in x, and -1 for zero."""
        if self._degree is None:
            is_only = self.field.is_univariate  # then the total is much quicker to get
            self._degree = int(self.top.total_degree() if is_only else self.top.degrees()[0])
        return self._degree

    @property
    def numerator(self) -> Ratio:
        return self if self.bottom is self.field.one else self.field.whole(self.top)

    @property
    def denominator(self) -> Ratio:
        return self.field.whole(self.bottom)

    def coefficient(self, degree: int) -> Ratio:
        if not self.is_polynomial:
            raise NotApplicable
        check_deadline()  # loops over a high degree may call nothing else that polls
        x = self.field.generators[0]
        return self.field.ratio(self.top // x**degree % x, self.bottom)

    def derivative(self) -> Ratio:
        if self.is_polynomial:
            return self.field.ratio(self.top.derivative(0), self.bottom)
        top = times(self.top.derivative(0), self.bottom) - self.top * self.bottom.derivative(0)
        return self.field.ratio(top, times(self.bottom, self.bottom))

    def _pseudo_division(self, divisor: Ratio) -> tuple[Polynomial, Polynomial, Polynomial]:
        """scale*top = quotient*divisor.top + remainder. The scale makes FLINT's division exact."""
        leading = divisor.top // self.field.generators[0] ** divisor.degree
        if leading.is_constant():
            return *divmod(self.top, divisor.top), self.bottom
        scale = raised(leading, max(self.degree - divisor.degree + 1, 0))
        quotient, remainder = divmod(times(self.top, scale), divisor.top)
        return quotient, remainder, self.bottom * scale

    def __floordiv__(self, divisor: Ratio) -> Ratio:
        check_deadline()
        quotient, remainder = divmod(self.top, divisor.top)
        bottom = self.bottom
        if not (self.field.is_univariate or remainder.is_zero()):
            quotient, _, bottom = self._pseudo_division(divisor)
        return self.field.ratio(self.field.product(quotient, divisor.bottom), bottom)

    def __mod__(self, divisor: Ratio) -> Ratio:
        if self.degree < divisor.degree:
            return self
        check_deadline()
        if self.field.is_univariate:
            return self.field.ratio(self.top % divisor.top, self.bottom)
        return self.field.ratio(*self._pseudo_division(divisor)[1:])

    def inverse_modulo(self, modulus: Ratio) -> Ratio:
        older, newer = modulus, self % modulus
        if newer.degree == 0:
            return self.field.ratio(newer.bottom, newer.top)
        older_factor, factor = self.field.constant(0), self.field.constant(1)
        while newer.degree > 0:
            older_factor, factor = factor, older_factor - older // newer * factor
            older, newer = newer, older % newer
        if not newer:
            raise NotApplicable
        return factor / newer

    def gcd(self, other: Ratio) -> Ratio:
        """The greatest common divisor in x, which takes the relations into account."""
        older, newer = self, other
        while newer:
            older, newer = newer, older % newer
        return (older / older.coefficient(older.degree)).numerator
