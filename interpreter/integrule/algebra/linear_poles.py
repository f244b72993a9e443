"""Rational functions with simple poles, split into fractions with linear denominators."""

from __future__ import annotations

from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials import coprime_basis, split_poles
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.roots import has_minus_sign, root
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.structure import at
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, div, mul, neg, power, split_constant, sub
from integrule.terms.functions import call
from integrule.terms.term import MINUS_ONE, ONE, POW, TWO, ZERO, Term, X, number, remembered

_MAX_BINOMIAL_DEGREE = 6


@function
def linear_fractions(r: Term) -> Term:
    """`r` as a polynomial plus constants over linear terms, with roots and `I` where needed.

    Each pole must be simple, and a root of a linear, quadratic, biquadratic or binomial factor.
    """
    whole, poles = _poles(r)
    return add(whole, *[div(mul(residue, derivative(line)), line) for residue, line in poles])


@function
def sum_of_logarithms(r: Term) -> Term:
    """The sum of `k*log(l)` over the simple poles of `r`: `k` is the residue where `l` is 0."""
    return add(ZERO, *[mul(residue, call("log", line)) for residue, line in _poles(r)[1]])


@function_giving(3)
def pole_pair(r: Term) -> tuple[Term, Term, Term]:
    """`k, p, q` with `r == k*log_derivative(p/q)`, where `p` is linear and `q` is linear or 1."""
    whole, poles = _poles(r)
    if whole is ZERO and len(poles) == 1:
        return *poles[0], ONE
    if whole is not ZERO or len(poles) != 2 or simplify(add(poles[0][0], poles[1][0])) is not ZERO:
        raise NotApplicable
    first, second = sorted(poles, key=lambda pole: has_minus_sign(pole[0]))
    return *first, second[1]


@function
def zero_of(u: Term) -> Term:
    """The x at which a linear `u` is 0."""
    slope = derivative(u)
    if slope.has_x or slope is ZERO:
        raise NotApplicable
    return simplify(neg(div(at(u, ZERO), slope)))


@remembered
def _poles(term: Term) -> tuple[Term, list[tuple[Term, Term]]]:
    """The polynomial part, and each residue with the linear term that vanishes at its pole."""
    ring = Ring.in_x(term)
    ratio = ring.of(term)
    whole, poles = split_poles(ratio, coprime_basis(ring, ratio.denominator))
    found = []
    for prime, numerators in poles:
        if any(numerators[1:]):
            raise NotApplicable
        residue = ring.collected(numerators[0] * prime.derivative().inverse_modulo(prime) % prime)
        for line in _linear_factors(ring, prime) if residue is not ZERO else ():
            found.append((factor(at(residue, zero_of(line))), line))
    return ring.collected(whole), found


def _linear_factors(ring: Ring, prime: Ratio) -> list[Term]:
    if prime.degree == 1:
        return [split_constant(ring.as_written(prime.top))[1]]
    coefficients = [ring.factored(prime.coefficient(k)) for k in range(prime.degree + 1)]
    first, *middle, last = coefficients
    if all(c is ZERO for c in middle) and prime.degree <= _MAX_BINOMIAL_DEGREE:
        return _factors_of_binomial(first, last, prime.degree)
    if prime.degree == 2:
        return [add(c, mul(TWO, last, X)) for c in _shifts(*coefficients)]
    if prime.degree == 4 and middle[0] is ZERO and middle[2] is ZERO:
        shifts = _shifts(*coefficients[::2])
        return [line for c in shifts for line in _factors_of_binomial(c, mul(TWO, last), 2)]
    raise NotApplicable


def _shifts(a: Term, b: Term, c: Term) -> list[Term]:
    """The two `s` for which `s + 2*c*y` divides `a + b*y + c*y^2`."""
    spread = root(simplify(sub(mul(b, b), mul(number(4), a, c))), TWO)
    return [sub(b, spread), add(b, spread)]


def _factors_of_binomial(a: Term, b: Term, degree: int) -> list[Term]:
    if has_minus_sign(a):
        a, b = neg(a), neg(b)
    order, minus = number(degree), has_minus_sign(b)
    constant, slope = root(a, order), root(neg(b) if minus else b, order)
    # The roots of a + b*x^n are those of 1, or of -1, times constant/slope.
    turns = [number(2 * k + (not minus), degree) for k in range(degree)]
    if degree == 2 and not minus and constant.head == POW and not constant.args[0].q:
        return [add(root(neg(a), order), mul(sign, slope, X)) for sign in (ONE, MINUS_ONE)]
    return [sub(constant, mul(power(MINUS_ONE, turn), slope, X)) for turn in turns]
