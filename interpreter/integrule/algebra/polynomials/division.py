"""Polynomials and rational functions in x: degrees, division and partial fractions."""

from __future__ import annotations

from integrule.algebra import simplification
from integrule.algebra.numbers import required_integer
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring, irreducible_factors
from integrule.algebra.structure import is_polynomial, is_rational_function, split_rational
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power
from integrule.terms.functions import with_args
from integrule.terms.quadratics import as_quadratic
from integrule.terms.term import MUL, ONE, POW, TWO, ZERO, Term, X, number, remembered


@remembered
def as_polynomial(term: Term) -> tuple[Ring, Ratio]:
    if not is_polynomial(term):
        raise NotApplicable
    ring = Ring.in_x(term)
    return ring, ring.of(term)


def as_polynomials(*terms: Term) -> tuple[Ring, list[Ratio]]:
    ring = Ring.in_x(*terms)
    ratios = [ring.of(term) for term in terms]
    if not all(ratio.is_polynomial for ratio in ratios):
        raise NotApplicable
    return ring, ratios


@function
def degree(u: Term) -> Term:
    """The degree of a polynomial in x; -1 for zero."""
    if quadratic := as_quadratic(u):
        return TWO if quadratic.c else ONE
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
        if order == 1:
            poles.append((factor, [top % factor * cofactor.inverse_modulo(factor) % factor]))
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
@remembered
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
    linear = [factor for factor, numerators in poles if factor.degree == 1]
    centres = [ring.as_written(factor.top) for factor in linear if len(linear) == len(poles) == 1]
    return add(_shortest_expansion(ring, whole, centres + _repeated_linear_factors(u)), *fractions)


@function
def expansion(u: Term) -> Term:
    """A polynomial in powers of x, or of one of its repeated linear factors if that is shorter."""
    return _shortest_expansion(*as_polynomial(u), _repeated_linear_factors(u))


def _repeated_linear_factors(product: Term) -> list[Term]:
    powers = [base_and_exponent(part) for part in factors_of(product)]
    powers = [(b, e) for b, e in powers if e.p > 1 and is_polynomial(b) and degree(b) is ONE]
    return [base for base, _ in sorted(powers, key=lambda pair: -pair[1].p)[:2]]


def _shortest_expansion(ring: Ring, polynomial: Ratio, centres: list[Term]) -> Term:
    """Counting monomials picks the winner, which spares factoring the coefficients of the rest."""
    best, fewest = X, len(polynomial.top)
    for centre in centres if polynomial.degree > 1 else ():
        if centre is not X and (count := _weight(_digits(polynomial, ring.of(centre)))) < fewest:
            best, fewest = centre, count
    return ring.collected(polynomial) if best is X else _in_powers(ring, polynomial, best)


def _weight(digits: list[Ratio]) -> int:
    parts = [irreducible_factors(digit.top)[1] for digit in digits if digit]
    return sum(2 + sum(len(factor) for factor, _ in part if len(factor) > 1) for part in parts)


def _digits(polynomial: Ratio, base: Ratio) -> list[Ratio]:
    digits = []
    while polynomial:
        digits.append(polynomial % base)
        polynomial //= base
    return digits


def _in_powers(ring: Ring, polynomial: Ratio, base: Term, variable: Term | None = None) -> Term:
    digits = enumerate(_digits(polynomial, ring.of(base)))
    return add(
        ZERO, *[mul(ring.factored(d), power(variable or base, number(k))) for k, d in digits]
    )


@function
def as_function_of(u: Term, v: Term) -> Term:
    """The `f` for which `at(f, v)` is `u`, where `v` is a polynomial, however `u` is expanded.

    For `v = x + x^2` it turns `sqrt(1 + x^2 + 2*x^3 + x^4)` into `sqrt(1 + x^2)`.
    """
    if not u.has_x or u is v:
        return X if u is v else u
    if u.head == POW and u.args[1].q != 1 and not u.args[1].has_x:
        return power(as_function_of(u.args[0], v), u.args[1])
    if u.head == MUL:
        rational, rest = split_rational(u)
        if rest is not ONE:
            return mul(*[as_function_of(part, v) for part in (rational, *factors_of(rest))])
    if not is_rational_function(u):
        return with_args(u, [as_function_of(arg, v) for arg in u.args])
    ring = Ring.in_x(u, v)
    ratio, base = ring.of(u), ring.of(v)
    sides = [ratio] if ratio.is_polynomial else [ratio.numerator, ratio.denominator]
    if base.degree < 1 or not base.is_polynomial or any(s.degree % base.degree for s in sides):
        raise NotApplicable
    if any(digit.degree > 0 for side in sides for digit in _digits(side, base)):
        raise NotApplicable
    top, *bottom = [_in_powers(ring, side, v, X) for side in sides]
    return simplification.factor(div(top, *bottom)) if bottom else top


@condition
def irreducible(u: Term) -> bool:
    """A polynomial has no factors in x, unless new radicals are brought in."""
    if quadratic := as_quadratic(u):
        return quadratic.is_irreducible
    ring, ratio = as_polynomial(u)
    return [factor.degree for factor in coprime_basis(ring, ratio)] == [ratio.degree]
