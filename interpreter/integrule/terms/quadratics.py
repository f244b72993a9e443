"""Sums like `3 - 2*x` and `4 + x + x^2`, of which much can be told without polynomial algebra."""

from __future__ import annotations

from math import gcd, isqrt
from typing import NamedTuple

from integrule.terms.arithmetic import base_and_exponent, power, without_coefficient
from integrule.terms.term import ADD, MUL, ONE, TWO, ZERO, Term, X, remembered

_DEGREES = {X: 1, power(X, TWO): 2}


class Quadratic(NamedTuple):
    """`a + b*x + c*x^2` in integers, where `a` is not 0, and `c` may be."""

    a: int
    b: int
    c: int

    @property
    def discriminant(self) -> int:
        return self.b * self.b - 4 * self.a * self.c

    @property
    def is_irreducible(self) -> bool:
        return not self.c or self.discriminant < 0 or isqrt(d := self.discriminant) ** 2 != d

    @property
    def primitive(self) -> tuple[int, int, int]:
        """It is the same for all its multiples."""
        content = gcd(*self) if self.a > 0 else -gcd(*self)
        return self.a // content, self.b // content, self.c // content


@remembered
def as_quadratic(term: Term) -> Quadratic | None:
    """Only if it is written as one."""
    if term.head != ADD or term.args[0].q != 1:
        return None
    coefficients = [term.args[0].p, 0, 0]
    for part in term.args[1:]:
        coefficient, monomial = (
            part.args if part.head == MUL and len(part.args) == 2 else (ONE, part)
        )
        if coefficient.q != 1 or monomial not in _DEGREES:
            return None
        coefficients[_DEGREES[monomial]] = coefficient.p
    return Quadratic(*coefficients)


def binomial_degree(term: Term) -> Term:
    """The `k` of `a + b*x^k`, where `a` and `b` are numbers. For any other term it is 0."""
    if term.head != ADD or len(term.args) != 2 or not term.args[0].q:
        return ZERO
    base, exponent = base_and_exponent(without_coefficient(term.args[1]))
    return exponent if base is X else ZERO
