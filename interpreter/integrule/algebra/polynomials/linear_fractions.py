"""Partial fractions taken all the way to linear denominators, by roots in radicals."""

from __future__ import annotations

from math import gcd

from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials.division import coprime_basis, over_power, split_poles
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.roots import has_minus_sign, root
from integrule.algebra.simplification import denominator, simplify
from integrule.algebra.structure import at
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, div, mul, neg, power, split_constant, sub, terms_of
from integrule.terms.functions import call
from integrule.terms.linear_form import is_linear
from integrule.terms.term import MINUS_ONE, ONE, TWO, ZERO, Term, X, number, remembered

_MAX_ROOTS = 12


@function
@remembered
def linear_fractions(u: Term) -> Term:
    """A rational function as a polynomial plus constants over powers of linear polynomials.

    Each other factor of the denominator must occur once, and be at most quadratic in some x^k.
    """
    ring = Ring.in_x(u)
    ratio = ring.of(u)
    whole, poles = split_poles(ratio, coprime_basis(ring, ratio.denominator))
    parts = [ring.collected(whole)]
    for factor, numerators in poles:
        if factor.degree == 1:
            parts += [over_power(ring, top, factor, k) for k, top in enumerate(numerators, 1)]
        elif len(numerators) == 1:
            parts += _over_roots(ring, numerators[0], factor)
        else:
            raise NotApplicable
    return add(*parts)


def _over_roots(ring: Ring, top: Ratio, factor: Ratio) -> list[Term]:
    residue = ring.factored(top * factor.derivative().inverse_modulo(factor) % factor)
    plain = div(ring.factored(top), derivative(ring.collected(factor)))
    parts = []
    for value in _roots(ring, factor):
        scale = denominator(value)
        weights = [simplify(at(form, value)) for form in (plain, residue)]
        weight = min(weights, key=lambda term: term.size)
        parts.append(div(mul(weight, scale), sub(mul(scale, X), simplify(mul(scale, value)))))
    return parts


def _roots(ring: Ring, polynomial: Ratio) -> list[Term]:
    degree = polynomial.degree
    step = gcd(*[k for k in range(degree + 1) if polynomial.coefficient(k)])
    if degree > min(2 * step, _MAX_ROOTS):
        raise NotApplicable
    c, b, a = (ring.factored(polynomial.coefficient(k * step)) for k in range(3))
    if a is ZERO:
        powers = [neg(div(c, b))]
    else:
        radical = root(sub(mul(b, b), mul(number(4), a, c)), TWO)
        powers = [div(sub(r, b), mul(TWO, a)) for r in (radical, neg(radical))]
    if step == 1:
        return list(map(simplify, powers))
    turns = [ONE, *[power(MINUS_ONE, number(2 * k, step)) for k in range(1, step)]]
    return [mul(turn, root(simplify(value), number(step))) for value in powers for turn in turns]


@function
def sum_of_logarithms(r: Term) -> Term:
    """The sum of `k*log(l)` over the simple poles of `r`: `k` is the residue where `l` is 0."""
    return add(ZERO, *[mul(residue, call("log", line)) for residue, line in _poles(r)])


@function_giving(3)
def pole_pair(r: Term) -> tuple[Term, Term, Term]:
    """`k, p, q` with `r == k*log_derivative(p/q)`, where `p` is linear and `q` is linear or 1."""
    poles = _poles(r)
    if len(poles) == 1:
        return *poles[0], ONE
    if len(poles) != 2 or simplify(add(poles[0][0], poles[1][0])) is not ZERO:
        raise NotApplicable
    first, second = sorted(poles, key=lambda pole: has_minus_sign(pole[0]))
    return *first, second[1]


@remembered
def _poles(term: Term) -> list[tuple[Term, Term]]:
    """Each residue, with the linear term that vanishes at its pole."""
    found = []
    for fraction in terms_of(linear_fractions(term)):
        constant, rest = split_constant(fraction)
        if not is_linear(line := div(ONE, rest)):
            raise NotApplicable
        found.append((simplify(div(constant, derivative(line))), line))
    return found
