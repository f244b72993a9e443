"""Products of gamma functions of one variable, and the hypergeometric series of their values."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from integrule.algebra.comparison import as_number
from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import factor, multiplied_out, simplify
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, neg, power, sub
from integrule.terms.functions import call
from integrule.terms.term import ADD, HALF, LIST, ONE, PI, ZERO, Term, X, node, number
from integrule.terms.traversal import replace

_LARGEST_STEP = 12


class Gamma(NamedTuple):
    """gamma(start + slope*x)^times."""

    start: Term
    slope: Term
    times: int

    def at(self, x: Term) -> Term:
        return plain(add(self.start, mul(self.slope, x)))


class Series(NamedTuple):
    tops: list[Term]
    bottoms: list[Term]
    argument: Term

    @property
    def term(self) -> Term:
        lists = (node(LIST, tuple(each)) for each in (self.tops, self.bottoms))
        return call("hyper", *lists, self.argument)


def plain(term: Term) -> Term:
    """A parameter in a form that shows whole differences."""
    return term if term.q else as_number(term) or multiplied_out(term)


def is_pole(term: Term) -> bool:
    return term.q == 1 and term.p <= 0


def line_of(term: Term) -> tuple[Term, Term]:
    """`a, b` of `a + b*x`."""
    slope = simplify(derivative(term))
    if slope.has_x:
        raise NotApplicable
    return replace(term, {X: ZERO}), slope


class GammaProduct:
    """`whole` is `constant` times the `gammas`, times `base^(slope*x)` for each of `powers`."""

    def __init__(self, whole: Term) -> None:
        self.whole, self.constant = whole, ONE
        self.gammas: list[Gamma] = []
        self.powers: list[tuple[Term, Term]] = []
        for part in factors_of(whole):
            base, exponent = base_and_exponent(part)
            if base.head == ADD and base.has_x and exponent.q == 1:
                for each in factors_of(power(factor(base), exponent)):
                    self._take(*base_and_exponent(each))
            else:
                self._take(base, exponent)

    def _take(self, base: Term, exponent: Term) -> None:
        if not base.has_x:
            start, slope = line_of(exponent)
            self.constant = mul(self.constant, power(base, start))
            self.powers += [(base, slope)] * exponent.has_x
            return
        if exponent.q != 1:
            raise NotApplicable
        if base.head == "gamma":
            pairs = [(base.args[0], 1)]
        elif base.head in ("sin", "cos"):
            y = add(div(base.args[0], PI), HALF if base.head == "cos" else ZERO)
            pairs = [(y, -1), (sub(ONE, y), -1)]
            self.constant = mul(self.constant, power(PI, exponent))
        else:
            pairs = [(add(base, ONE), 1), (base, -1)]
        self.gammas += [Gamma(*line_of(y), count * exponent.p) for y, count in pairs]

    def rate(self, step: Term) -> Term:
        """What the powers are multiplied by in a step."""
        return mul(ONE, *[power(base, simplify(mul(slope, step))) for base, slope in self.powers])

    def strides(self, step: Term) -> Iterator[tuple[Gamma, int]]:
        """How far the argument of each gamma function moves in a step."""
        for gamma in self.gammas:
            stride = as_number(mul(gamma.slope, step))
            if stride is None or stride.q != 1 or abs(stride.p) > _LARGEST_STEP:
                raise NotApplicable
            yield gamma, stride.p

    def series(self, start: Term, step: Term, beside: Series | None = None) -> Series:
        """The sum over `start + k*step` for k >= 0, over its first term, termwise by `beside`."""
        tops, bottoms, z = beside or Series([ONE], [], ONE)
        tops, bottoms, z = [*tops], [*bottoms], mul(z, self.rate(step))
        for gamma, stride in self.strides(step):
            y, size = gamma.at(start), abs(stride)
            if stride > 0:
                parameters = [add(y, number(j)) for j in range(size)]
            else:
                parameters = [add(neg(y), number(j + 1)) for j in range(size)]
            side = tops if stride * gamma.times > 0 else bottoms
            side += [plain(div(p, number(size))) for p in parameters] * abs(gamma.times)
            z = mul(z, power(number(stride), number(stride * gamma.times)))
        return cancelled(Series(tops, bottoms, simplify(z)))


def cancelled(series: Series) -> Series:
    tops, bottoms = list(map(plain, series.tops)), []
    for bottom in map(plain, series.bottoms):
        twin = next((top for top in tops if as_number(sub(top, bottom)) is ZERO), None)
        if twin is None:
            bottoms.append(bottom)
        else:
            tops.remove(twin)
    return Series(tops, bottoms, series.argument)
