"""Undetermined coefficients for `r = A*q' + B*q + s`, where all five are rational functions of x.

`q` is chosen to leave the least remainder `s`: simple poles only, and a polynomial part of low
degree. The method cancels the leading term at each pole, and then at infinity, one order at a time.
"""

from __future__ import annotations

from math import floor, gcd

from integrule.algebra.polynomials.division import (
    coprime_basis,
    multiplicity,
    over_power,
    split_poles,
)
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import merge_powers
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import add, mul, power
from integrule.terms.term import ADD, ONE, ZERO, Term, number
from integrule.terms.traversal import subterms


@function_giving(2)
def solve_first_order(r: Term, B: Term, A: Term = ONE, h: Term = ONE) -> tuple[Term, Term]:
    """Rational functions `q, s` with `r == A*q' + B*q + s`, and `s` as simple as it can be.

    Both come as sums of fractions. `q` is 0 if `r` is already that simple.
    With `h`, each fraction comes times `h`, its factors merged with the powers in `h`.
    """
    ring = Ring.in_x(r, B, A)
    weight = ring.of(A)
    if not weight:
        raise NotApplicable
    target, rate = ring.of(r) / weight, ring.of(B) / weight
    sums = _polynomial_sums(B, r, A) if ring.relations else []
    basis = _symmetric_basis(ring, rate, target, [ring.of(part).numerator for part in sums])
    spelling = _Spelling(ring, basis, sums)
    shell, rate = _normalised_rate(ring, rate, weight, basis)
    equation = _Equation(spelling, *_lowest_terms(rate, basis))
    whole, poles = split_poles(target * equation.lead / shell, basis)
    for factor, numerators in poles:
        whole += equation.cancel_pole(factor, numerators)
    equation.cancel_polynomial(whole)
    outside = spelling.term(shell)
    cofactor = spelling.term(weight * shell / equation.lead)
    if h is not ONE:
        outside, cofactor = merge_powers(mul(outside, h)), merge_powers(mul(cofactor, h))
    return (
        add(ZERO, *[mul(part, outside) for part in equation.solution]),
        add(ZERO, *[mul(part, cofactor) for part in equation.remainder]),
    )


def _polynomial_sums(*terms: Term) -> list[Term]:
    parts = dict.fromkeys(part for term in terms for part in subterms(term, only_with_x=True))
    return [part for part in parts if part.head == ADD and is_polynomial(part)]


def _symmetric_basis(ring: Ring, rate: Ratio, target: Ratio, hints: list[Ratio]) -> list[Ratio]:
    """The factors of the denominators. An equation in `x^k` keeps factors like `1 - x^k` whole.

    `hints` may be factors that cannot be found over the rationals, like `1 + I*x` of `1 + x^2`.
    """
    bottoms, step = [rate.denominator, target.denominator], 0
    bottoms += [p for p in hints if p.degree > 0 and any(not bottom % p for bottom in bottoms)]
    for side in (rate, target, *bottoms) if rate else ():
        step = gcd(step, int(side.top.deflation_index()[0][0]) if side.degree > 0 else 0)
    if step < 2 or (rate.degree + 1 - rate.denominator.degree) % step:
        return coprime_basis(ring, *bottoms)
    steps, x = [step] + [1] * (len(ring.generators) - 1), ring.generators[0]
    pairs = [(bottom.top, bottom.top.term_content()) for bottom in bottoms]
    deflated = [ring.whole((bottom / monomial).deflate(steps)) for bottom, monomial in pairs]
    basis = [ring.whole(factor.top.inflate(steps)) for factor in coprime_basis(ring, *deflated)]
    return [ring.x, *basis] if any((monomial % x).is_zero() for _, monomial in pairs) else basis


def _lowest_terms(rate: Ratio, basis: list[Ratio]) -> tuple[Ratio, Ratio]:
    top, bottom = rate.numerator, rate.denominator
    for factor in basis if rate.field.relations else ():
        while not (bottom % factor or top % factor):
            top, bottom = top // factor, bottom // factor
    return top, bottom


def _normalised_rate(
    ring: Ring, rate: Ratio, weight: Ratio, basis: list[Ratio]
) -> tuple[Ratio, Ratio]:
    """A factor of `q`, and the rate `B/A` of the equation for the rest of `q`.

    Taking a power of p out of `q` moves the residue of the rate at p by an integer. Rational
    residues are moved into [0, 1), where no leading term of the method can vanish. A symbolic
    residue is moved so that the remainder has no pole there.
    """
    top, bottom = _lowest_terms(rate, basis)
    shifts, symbolic = [], None
    for factor in basis:
        order, cofactor = multiplicity(bottom, factor)
        if order != 1:
            continue
        residue = top % factor * (cofactor * factor.derivative()).inverse_modulo(factor) % factor
        if residue.number is not None:
            shifts.append((factor, -floor(residue.number)))
        elif residue.degree == 0:
            shifts.append((factor, 1 if weight.numerator % factor else 0))
            symbolic = factor if symbolic is None or factor.degree < symbolic.degree else symbolic
    if symbolic is not None and top.degree < bottom.degree:
        growth = (top.coefficient(bottom.degree - 1) / bottom.coefficient(bottom.degree)).number
        if growth is not None and growth.q == 1:
            total = int(growth) + sum(factor.degree * shift for factor, shift in shifts)
            shifts.append((symbolic, max(0, -((total - 1) // symbolic.degree))))
    shell = ring.constant(1)
    for factor, shift in shifts:
        if shift:
            shell *= factor ** int(shift)
            rate += factor.derivative() * int(shift) / factor
    return shell, rate


class _Spelling:
    """Writes the factors of the basis as the input did.

    Factoring over the rationals would do that, unless the coefficients hold `I` or a root.
    """

    def __init__(self, ring: Ring, basis: list[Ratio], sums: list[Term]) -> None:
        self.ring = ring
        self.written: list[tuple[Ratio, Term]] = []
        for factor in basis if ring.relations else ():
            alike = (s for s in sums if ring.of(s).degree == factor.degree)
            found = next((s for s in alike if not ring.of(s) % factor), None)
            self.written.append((factor, found or ring.collected(factor)))

    def term(self, ratio: Ratio) -> Term:
        if not self.written:
            return self.ring.factored(ratio)
        top, bottom, powers = ratio.numerator, ratio.denominator, []
        for _, text in self.written:
            above, top = multiplicity(top, self.ring.of(text))
            below, bottom = multiplicity(bottom, self.ring.of(text))
            powers.append(power(text, number(above - below)))
        return mul(self.ring.factored(top / bottom), *powers)

    def over_power(self, top: Ratio, factor: Ratio, order: int) -> Term:
        text = next((text for known, text in self.written if known is factor), None)
        if text is None:
            return over_power(self.ring, top, factor, order)
        scale = self.ring.of(text) // factor
        return mul(self.ring.factored(top * scale**order), power(text, number(-order)))


class _Equation:
    """`lead*q' + rate*q` with polynomial coefficients, and the parts of the answer so far."""

    def __init__(self, spelling: _Spelling, rate: Ratio, lead: Ratio) -> None:
        self.spelling, self.ring, self.rate, self.lead = spelling, spelling.ring, rate, lead
        self.solution: list[Term] = []
        self.remainder: list[Term] = []

    def image(self, q: Ratio) -> Ratio:
        return self.lead * q.derivative() + self.rate * q

    def cancel_pole(self, factor: Ratio, numerators: list[Ratio]) -> Ratio:
        """Cancel all that can be of one pole, and give back the polynomial that this leaves."""
        top, slope = self.ring.constant(0), factor.derivative()
        singular = not self.lead % factor
        cofactor = self.lead // factor if singular else self.lead
        for order in range(len(numerators), 0, -1):
            top += numerators[order - 1]
            if not singular and order == 1:
                self.remainder.append(self.spelling.over_power(top % factor, factor, 1))
                return top // factor
            depth = order if singular else order - 1
            from_power = cofactor * slope * -depth
            leading = from_power + self.rate if singular else from_power
            g = top % factor * leading.inverse_modulo(factor) % factor
            self.solution.append(self.spelling.over_power(g, factor, depth))
            image = self.image(g) if singular else self.image(g) * factor
            top = (top - image - from_power * g) // factor
        return top

    def cancel_polynomial(self, rest: Ratio) -> None:
        ring, gain = self.ring, max(self.lead.degree - 1, self.rate.degree)
        while rest and rest.degree >= gain:
            degree = rest.degree
            monomial, wanted = ring.x ** (degree - gain), rest.coefficient(degree)
            image = self.image(monomial)
            if image.degree == degree:
                scale = wanted / image.coefficient(degree)
                self.solution.append(ring.factored(scale * monomial))
                rest -= scale * image
            else:
                self.remainder.append(ring.factored(wanted * ring.x**degree))
                rest -= wanted * ring.x**degree
        self.remainder += ring.collected_terms(rest)
