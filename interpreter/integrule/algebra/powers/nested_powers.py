"""Products of roots and symbolic powers, rewritten up to a piecewise constant factor."""

from __future__ import annotations

from integrule.algebra.numbers import fractional_part
from integrule.algebra.polynomials.division import coprime_basis, multiplicity
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, merge_powers, simplify
from integrule.algebra.structure import is_polynomial, is_rational_function
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    power,
    split_constant,
    sub,
)
from integrule.terms.term import ADD, HALF, MUL, ONE, POW, Term, number, remembered


@function
def spread_power(v: Term, p: Term) -> Term:
    """`v^p` with the exponent handed to each factor of `v` and constants dropped.

    The quotient of the two is piecewise constant. It applies to a product, to a power, and to a
    sum with a repeated factor or a denominator.
    """
    if v.head == ADD:
        v = factor(v)
        if all(base_and_exponent(part)[0] is part for part in factors_of(v) if part.has_x):
            raise NotApplicable
    if v.head not in (MUL, POW):
        raise NotApplicable
    pairs = [base_and_exponent(part) for part in factors_of(v) if part.has_x]
    return mul(*[power(base, mul(exponent, p)) for base, exponent in pairs])


@function
def fewest_roots(u: Term) -> Term:
    """`u` with the roots of rational functions that share a factor joined or cancelled.

    `sqrt(d - d*x^2)/sqrt(1 - x^2)` becomes 1. What is lost is `root_ratio(u)`.
    """
    return _joined_roots(u)[1]


@function
def root_ratio(u: Term) -> Term:
    """`u/fewest_roots(u)`, which is piecewise constant."""
    return _joined_roots(u)[0]


@remembered
def _joined_roots(term: Term) -> tuple[Term, Term]:
    roots = [
        (base, fractional_part(exponent))
        for base, exponent in map(base_and_exponent, factors_of(term))
        if base.has_x and exponent.q != 1 and not exponent.has_x and is_rational_function(base)
    ]
    if not roots or (len(roots) == 1 and roots[0][0].head not in (MUL, POW)):
        return ONE, term
    ring = Ring.in_x(*[base for base, _ in roots])
    values = [ring.of(base) for base, _ in roots]
    basis = coprime_basis(ring, *[side for v in values for side in (v.numerator, v.denominator)])
    orders = [[_order(value, prime) for prime in basis] for value in values]
    totals = [
        simplify(add(*[mul(number(row[i]), e) for row, (_, e) in zip(orders, roots, strict=True)]))
        for i in range(len(basis))
    ]
    new = _product_of_powers(ring, basis, totals, [base for base, _ in roots], orders)
    shared = any(sum(bool(row[i]) for row in orders) > 1 for i in range(len(basis)))
    if not shared and _count_of_roots(new) >= len(roots):
        return ONE, term
    ratio = div(mul(*[power(*root) for root in roots]), new)
    rest = div(term, ratio)
    constant, ratio = split_constant(merge_powers(ratio))
    return ratio, mul(constant, merge_powers(rest))


def _order(value: Ratio, prime: Ratio) -> int:
    return multiplicity(value.numerator, prime)[0] - multiplicity(value.denominator, prime)[0]


def _count_of_roots(term: Term) -> int:
    return sum(part.has_x and base_and_exponent(part)[1].q != 1 for part in factors_of(term))


def _product_of_powers(
    ring: Ring, basis: list[Ratio], totals: list[Term], bases: list[Term], orders: list[list[int]]
) -> Term:
    """Square roots stay under one of the old radicands, if one has just the right factors."""
    halves = [total.q == 2 for total in totals]
    fitting = [
        (base, row)
        for base, row in zip(bases, orders, strict=True)
        if [order % 2 == 1 for order in row] == halves and any(halves)
    ]
    root = ONE
    if fitting:
        base, row = min(fitting, key=lambda pair: (not is_polynomial(pair[0]), pair[0].size))
        root = power(base, HALF)
        totals = [add(total, number(-order, 2)) for total, order in zip(totals, row, strict=True)]
    elif (pair := _mirrored_pair(basis, halves)) is not None:
        root = power(ring.collected(basis[pair[0]] * basis[pair[1]]), HALF)
        totals = [sub(total, HALF) if i in pair else total for i, total in enumerate(totals)]
    primes = [split_constant(ring.as_written(prime.top))[1] for prime in basis]
    return mul(root, *map(power, primes, totals))


def _mirrored_pair(basis: list[Ratio], halves: list[bool]) -> list[int] | None:
    """The places of `c*x - 1` and `c*x + 1`, if they and a higher polynomial are under roots."""
    lines = [i for i, half in enumerate(halves) if half and basis[i].degree == 1]
    if len(lines) != 2 or sum(halves) == 2 or (basis[lines[0]] * basis[lines[1]]).coefficient(1):
        return None
    return lines
