"""Rational functions: their poles, residues, parity and growth."""

from __future__ import annotations

from integrule.algebra.polynomials.division import as_polynomials, coprime_basis
from integrule.algebra.polynomials.equations import constant_combination
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.structure import at, is_polynomial, is_rational_function
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import base_and_exponent, div, factors_of, neg
from integrule.terms.quadratics import as_quadratic
from integrule.terms.term import Term, X, number, remembered


@remembered
def _fraction(term: Term) -> tuple[Ring, Ratio, list[Ratio]]:
    ring = Ring.in_x(term)
    ratio = ring.of(term)
    return ring, ratio, coprime_basis(ring, ratio.denominator)


@function_giving(2)
def simple_fraction(u: Term) -> tuple[Term, Term]:
    """The numerator and the denominator of a proper fraction whose denominator is irreducible."""
    if not is_rational_function(u):
        raise NotApplicable
    ring, ratio, basis = _fraction(u)
    if len(basis) != 1 or not ratio.degree < basis[0].degree == ratio.denominator.degree:
        raise NotApplicable
    top = ratio.numerator / (ratio.denominator // basis[0])
    return ring.collected(top), ring.as_written(basis[0].top)


def _has_plain_poles(term: Term) -> bool:
    """Whether it is written over powers of linear factors, and at most one quadratic."""
    quadratics = 0
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        if not is_polynomial(part):
            quadratic = as_quadratic(base)
            if exponent.q != 1 or not (quadratic or base is X):
                return False
            quadratics -= exponent.p if quadratic and quadratic.c else 0
    return quadratics <= 1


@condition
def repeated_nonlinear_pole(u: Term) -> bool:
    """The denominator of a rational function has a repeated factor of degree 2 or more."""
    if _has_plain_poles(u):
        return False
    _, ratio, basis = _fraction(u)
    return any(p.degree > 1 and not ratio.denominator % p**2 for p in basis)


@condition
def quadratic_poles(u: Term, n: Term) -> bool:
    """Each repeated factor of the denominator is linear, or quadratic and there at most n times."""
    _, ratio, basis = _fraction(u)
    return all(
        ratio.denominator % p ** (n.p + 1 if p.degree == 2 else 2) for p in basis if p.degree > 1
    )


@function_giving(4)
def quadratic_residues(u: Term, v: Term) -> tuple[Term, Term, Term, Term]:
    """`m, k, A, B`, if the residues of `u/v` are `m + sqrt(k)` and `m - sqrt(k)`.

    They belong to the roots of `A + sqrt(k)*B` and of `A - sqrt(k)*B`. `v` is irreducible.
    """
    ring, (top, bottom) = as_polynomials(u, v)
    slope = bottom.derivative()
    if bottom.degree % 2:
        raise NotApplicable
    trace, rest = constant_combination(top**2 % bottom, top * slope % bottom, slope**2 % bottom)
    mean = trace / 2
    k, deviation = rest + mean * mean, top - mean * slope
    if not deviation:
        raise NotApplicable
    # Euclid's algorithm, stopped half way, writes -deviation/slope as A/B modulo v.
    older, a = bottom, -deviation * slope.inverse_modulo(bottom) % bottom
    older_b, b = ring.constant(0), ring.constant(1)
    while 2 * a.degree > bottom.degree:
        older, a, older_b, b = a, older % a, b, older_b - older // a * b
    leading = a.coefficient(a.degree)
    a, b = a / leading, b / leading
    return ring.factored(mean), ring.factored(k), ring.collected(a), ring.collected(b)


@function_giving(2)
def even_and_odd(u: Term) -> tuple[Term, Term]:
    """The even and the odd part of a rational function."""
    ring = Ring.in_x(u)
    ratio, mirror = ring.of(u), ring.of(at(u, neg(X)))
    even, odd = (ratio + mirror) / 2, (ratio - mirror) / 2
    return _unfactored(ring, even), _unfactored(ring, odd)


def _unfactored(ring: Ring, ratio: Ratio) -> Term:
    """Factors of the denominator would hide that it is even."""
    return div(ring.collected(ratio.numerator), ring.collected(ratio.denominator))


@function
def net_degree(u: Term) -> Term:
    """The degree of the numerator of a rational function less that of its denominator."""
    return number(_growth_and_simplicity(u)[0])


@condition
def simple_poles(u: Term) -> bool:
    """The denominator of the rational function `u` has no repeated factor."""
    return _growth_and_simplicity(u)[1]


@remembered
def _growth_and_simplicity(term: Term) -> tuple[int, bool]:
    if not is_rational_function(term):
        raise NotApplicable
    if not term.has_x:
        return 0, True
    ratio = Ring.in_x(term).of(term)
    repeated = ratio.bottom.gcd(ratio.bottom.derivative(0))
    return ratio.degree - ratio.denominator.degree, repeated.degrees()[0] == 0
