"""Exact powers of rational numbers: a rational times primes to exponents between 0 and 1."""

from __future__ import annotations

from functools import lru_cache

from integrule.errors import TooLargeError
from integrule.terms.term import MINUS_ONE, POW, I, Term, node, number

MAX_NUMBER_BITS = 1_000_000
_MAX_RADICAND_BITS = 100_000
_LARGEST_TRIAL_DIVISOR = 1000


def rational_power(base: Term, exponent: Term) -> list[Term]:
    """The factors of `base ** exponent` on the principal branch. The base is not zero."""
    p, q = exponent.p, exponent.q
    bits = max(abs(base.p), base.q).bit_length() - 1
    if bits * abs(p) > MAX_NUMBER_BITS * q:
        raise TooLargeError(f"a number would have more than {MAX_NUMBER_BITS:,} bits")
    if q == 1:
        return [number(base.p**p, base.q**p) if p >= 0 else number(base.q**-p, base.p**-p)]
    factors = []
    if base.p < 0:
        whole, part = divmod(p, q)
        factors.append(number(-1 if whole % 2 else 1))
        factors.append(I if q == 2 else node(POW, (MINUS_ONE, number(part, q))))
    for integer, sign in ((abs(base.p), 1), (base.q, -1)):
        for prime, count in prime_powers(integer):
            whole, part = divmod(sign * count * p, q)
            factors.append(number(prime**whole) if whole >= 0 else number(1, prime**-whole))
            if part:
                factors.append(node(POW, (number(prime), number(part, q))))
    return factors


@lru_cache(maxsize=4096)
def prime_powers(integer: int) -> tuple[tuple[int, int], ...]:
    """Small primes with their counts. What remains is treated as a power of one more prime."""
    if integer.bit_length() > _MAX_RADICAND_BITS:
        raise TooLargeError(f"a number under a root has more than {_MAX_RADICAND_BITS:,} bits")
    found: list[tuple[int, int]] = []
    for divisor in range(2, _LARGEST_TRIAL_DIVISOR):
        if divisor * divisor > integer:
            return (*found, (integer, 1)) if integer > 1 else tuple(found)
        if integer % divisor == 0:
            integer, count = _without_factor(integer, divisor)
            found.append((divisor, count))
    return (*found, _as_perfect_power(integer)) if integer > 1 else tuple(found)


def _without_factor(integer: int, factor: int) -> tuple[int, int]:
    """What is left, and how often it divided. Squares go first, which is quick for a high power."""
    if integer % factor:
        return integer, 0
    rest, pairs = _without_factor(integer, factor * factor)
    return (rest, 2 * pairs) if rest % factor else (rest // factor, 2 * pairs + 1)


def _as_perfect_power(integer: int) -> tuple[int, int]:
    from flint import fmpz

    for degree in (2, 3, 5, 7):
        root = int(fmpz(integer).root(degree))
        if root**degree == integer:
            inner, count = _as_perfect_power(root)
            return inner, count * degree
    return integer, 1
