"""Polynomials and rational functions in x: degrees, division and partial fractions."""

from __future__ import annotations

from integrule.algebra.numbers import required_integer
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring, irreducible_factors
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, mul, power
from integrule.terms.term import ZERO, Term, number, remembered


@remembered
def as_polynomial(term: Term) -> tuple[Ring, Ratio]:
    if not is_polynomial(term):
        raise NotApplicable
    ring = Ring.in_x(term)
    return ring, ring.of(term)


@function
def degree(u: Term) -> Term:
    """The degree of a polynomial in x; -1 for zero."""
    return number(as_polynomial(u)[1].degree)


@function
def coefficient(u: Term, n: Term) -> Term:
    """The coefficient of `x^n` in a polynomial."""
    ring, ratio = as_polynomial(u)
    index = required_integer(n)
    return ring.factored(ratio.coefficient(index)) if 0 <= index <= ratio.degree else ZERO


@function_giving(2)
def divide(u: Term, v: Term) -> tuple[Term, Term]:
    """The quotient and the remainder of two polynomials in x."""
    ring = Ring.in_x(u, v)
    top, bottom = ring.of(u), ring.of(v)
    if not (top.is_polynomial and bottom.is_polynomial and bottom):
        raise NotApplicable
    return ring.collected(top // bottom), ring.collected(top % bottom)


def coprime_basis(ring: Ring, *polynomials: Ratio) -> list[Ratio]:
    """Square-free polynomials without common roots, of whose powers each of these is a product."""
    pending: list[Ratio] = []
    for polynomial in polynomials:
        for factor, _ in irreducible_factors(polynomial.top)[1] if polynomial.degree > 0 else ():
            if factor.degrees()[0] > 0 and not any(factor == known.top for known in pending):
                pending.append(ring.whole(factor))
    if not ring.relations:
        return pending
    # FLINT factors over the rationals, and so misses that 1 + I*x divides 1 + x^2.
    basis: list[Ratio] = []
    while pending:
        new = pending.pop(0)
        if new.degree > 1 and (repeated := new.gcd(new.derivative())).degree > 0:
            pending += [repeated, _primitive_part(new // repeated)]
            continue
        for old in basis:
            if (common := new.gcd(old)).degree > 0:
                basis.remove(old)
                common = next((p for p in (old, new) if p.degree == common.degree), common)
                rest = [
                    _primitive_part(p // common) for p in (old, new) if p.degree > common.degree
                ]
                pending += [common, *rest]
                break
        else:
            basis.append(new)
    return basis


def _primitive_part(polynomial: Ratio) -> Ratio:
    return (polynomial / polynomial.coefficient(polynomial.degree)).numerator


def multiplicity(polynomial: Ratio, factor: Ratio) -> tuple[int, Ratio]:
    """How often the factor divides a nonzero polynomial, and what is left."""
    count = 0
    while polynomial.degree >= factor.degree:
        exact = (polynomial.top % factor.top).is_zero()
        if not exact and (not polynomial.field.relations or polynomial % factor):
            break
        polynomial, count = polynomial // factor, count + 1
    return count, polynomial


def split_poles(ratio: Ratio, basis: list[Ratio]) -> tuple[Ratio, list[tuple[Ratio, list[Ratio]]]]:
    """The polynomial part, and for each factor p its numerators over p, p^2, p^3 and so on."""
    top, bottom = ratio.numerator, ratio.denominator
    whole, poles = top // bottom, []
    for factor in basis:
        order, cofactor = multiplicity(bottom, factor)
        if not order:
            continue
        modulus = factor**order
        rest, cofactor, numerators = top % modulus, cofactor % modulus, []
        inverse = cofactor.inverse_modulo(factor)
        for _ in range(order):
            numerators.append(rest % factor * inverse % factor)
            rest = (rest - numerators[-1] * cofactor) // factor
        poles.append((factor, numerators[::-1]))
    return whole, poles


def over_power(ring: Ring, top: Ratio, factor: Ratio, order: int) -> Term:
    return mul(ring.factored(top), power(ring.as_written(factor.top), number(-order)))


@function
def partial_fractions(u: Term) -> Term:
    """A rational function as a polynomial plus fractions over powers of irreducible factors."""
    ring = Ring.in_x(u)
    ratio = ring.of(u)
    whole, poles = split_poles(ratio, coprime_basis(ring, ratio.denominator))
    fractions = [
        over_power(ring, top, factor, order)
        for factor, numerators in poles
        for order, top in enumerate(numerators, 1)
    ]
    return add(ring.collected(whole), *fractions)


@function
def powers_of(u: Term, v: Term) -> Term:
    """The polynomial `u` as a sum of powers of the polynomial `v`, times polynomials below it."""
    ring = Ring.in_x(u, v)
    rest, base, parts = ring.of(u), ring.of(v), [ZERO]
    if not (rest.is_polynomial and base.is_polynomial and base.degree > 0):
        raise NotApplicable
    while rest:
        parts.append(mul(ring.factored(rest % base), power(v, number(len(parts) - 1))))
        rest //= base
    return add(*parts)
