"""Roots of rational functions, written with the very radicals of the integrand.

A substitution that is so written needs no choice of branch, and holds for negative radicands too.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import product

from integrule.algebra.curves.differential import Differential, factors_in_x, radical
from integrule.algebra.ratio import Ratio
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import mul, power, split_constant
from integrule.terms.term import ONE, Term, number


class Radical:
    """A rational function `outside`, times powers of the radicands of a differential."""

    def __init__(self, form: Differential, outside: Term, roots: list[tuple[Term, Fraction]]):
        self.form, self.outside, self.roots = form, outside, roots
        self.term = mul(outside, radical(roots))

    @cached_property
    def power(self) -> Ratio:
        """Its nth power, which is rational."""
        form, n = self.form, self.form.index
        return form.ring.of(self.outside) ** n * form.value_of([(b, e * n) for b, e in self.roots])

    def divide_integrand(self) -> tuple[int, Ratio]:
        """The power of it that leaves a rational function of the integrand, and that function."""
        form = self.form
        for j in range(1, form.index):
            gaps = [
                (b, its - j * e) for (b, its), (_, e) in zip(form.roots, self.roots, strict=True)
            ]
            if all(gap.denominator == 1 for _, gap in gaps):
                outside = form.ring.of(self.outside) ** j
                return j, form.ring.of(form.rational) * form.value_of(gaps) / outside
        raise NotApplicable


def shortest_root(form: Differential, *choices: Ratio) -> Radical:
    """An nth root of a multiple of one choice. A tie puts the radical in the denominator."""
    found = [root for choice in choices for root in _roots(form, choice)]
    if not found:
        raise NotApplicable
    return min(found, key=lambda root: (root.term.size, root.roots[0][1]))


def _roots(form: Differential, ratio: Ratio) -> Iterator[Radical]:
    factors = factors_in_x(ratio)
    for k, *shifts in product(range(1, form.index), *[(0, 1)] * len(form.roots)):
        roots = [(b, k * e % 1 - shift) for (b, e), shift in zip(form.roots, shifts, strict=True)]
        orders = {str(p): (p, Fraction(count, form.index)) for p, count in factors}
        for base, exponent in roots:
            for p, count in form.factors(base):
                orders[str(p)] = p, orders.get(str(p), (p, 0))[1] - count * exponent
        if all(order.denominator == 1 for _, order in orders.values()):
            powers = [
                power(form.ring.as_written(p), number(int(e))) for p, e in orders.values() if e
            ]
            yield Radical(form, split_constant(mul(ONE, *powers))[1], roots)
