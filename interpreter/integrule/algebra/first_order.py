"""Undetermined coefficients for `r = A*q' + B*q + s`, where all five are rational functions of x.

`q` is chosen to leave the least remainder `s`: simple poles only, and a polynomial part of low
degree. The method cancels the leading term at each pole, and then at infinity, one order at a time.
"""

from __future__ import annotations

from math import floor, gcd

from integrule.algebra.polynomials import coprime_basis, multiplicity, over_power, split_poles
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import Ring
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import add, mul
from integrule.terms.term import ONE, ZERO, Term


@function_giving(2)
def solve_first_order(r: Term, B: Term, A: Term = ONE) -> tuple[Term, Term]:
    """Rational functions `q, s` with `r == A*q' + B*q + s`, and `s` as simple as it can be.

    Both come as sums of fractions. `q` is 0 if `r` is already that simple.
    """
    ring = Ring.in_x(r, B, A)
    weight = ring.of(A)
    if not weight:
        raise NotApplicable
    target, rate = ring.of(r) / weight, ring.of(B) / weight
    basis = _symmetric_basis(ring, rate, target)
    shell, rate = _normalised_rate(ring, rate, weight, basis)
    equation = _Equation(ring, *_lowest_terms(rate, basis))
    whole, poles = split_poles(target * equation.lead / shell, basis)
    for factor, numerators in poles:
        whole += equation.cancel_pole(factor, numerators)
    equation.cancel_polynomial(whole)
    outside = ring.factored(shell)
    cofactor = ring.factored(weight * shell / equation.lead)
    return (
        add(ZERO, *[mul(part, outside) for part in equation.solution]),
        add(ZERO, *[mul(part, cofactor) for part in equation.remainder]),
    )


def _symmetric_basis(ring: Ring, rate: Ratio, target: Ratio) -> list[Ratio]:
    """The factors of the denominators. An equation in `x^k` keeps factors like `1 - x^k` whole."""
    step = 0
    for part in (rate * ring.x, target) if rate else ():
        for side in (part.top, part.bottom):
            step = gcd(step, int(side.deflation_index()[0][0]) if side.degrees()[0] > 0 else 0)
    if step < 2 or rate.top.degrees()[0] % step != (rate.bottom.degrees()[0] - 1) % step:
        return coprime_basis(ring, rate.denominator, target.denominator)
    steps, x = [step] + [1] * (len(ring.generators) - 1), ring.generators[0]
    bottoms = [(part.bottom, part.bottom.term_content()) for part in (rate, target)]
    deflated = [ring.whole((bottom / monomial).deflate(steps)) for bottom, monomial in bottoms]
    basis = [ring.whole(factor.top.inflate(steps)) for factor in coprime_basis(ring, *deflated)]
    return [ring.x, *basis] if any((monomial % x).is_zero() for _, monomial in bottoms) else basis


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


class _Equation:
    """`lead*q' + rate*q` with polynomial coefficients, and the parts of the answer so far."""

    def __init__(self, ring: Ring, rate: Ratio, lead: Ratio) -> None:
        self.ring, self.rate, self.lead = ring, rate, lead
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
                self.remainder.append(over_power(self.ring, top % factor, factor, 1))
                return top // factor
            depth = order if singular else order - 1
            from_power = cofactor * slope * -depth
            leading = from_power + self.rate if singular else from_power
            g = top % factor * leading.inverse_modulo(factor) % factor
            self.solution.append(over_power(self.ring, g, factor, depth))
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
