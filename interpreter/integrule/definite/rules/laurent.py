"""Laurent series of a constant in one of its names, through the poles of gamma and zeta."""

from __future__ import annotations

from contextlib import suppress
from math import factorial
from typing import NamedTuple

from integrule.algebra.comparison import as_number
from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import simplify
from integrule.algebra.vocabulary import NotApplicable
from integrule.definite.rules.signs import Signs
from integrule.definite.rules.spelling import QUOTIENTS
from integrule.terms.arithmetic import add, div, mul, neg, power, sub
from integrule.terms.functions import call
from integrule.terms.term import ADD, MINUS_ONE, MUL, ONE, POW, ZERO, E, Term, X, number
from integrule.terms.traversal import replace, subterms
from integrule.text.function_formulas import formula

_MOST_EXTRA_TERMS = 12
_LARGEST_COEFFICIENT = 20_000
_QUOTIENTS = {**QUOTIENTS, "factorial": "gamma(z + 1)"}


class Laurent(NamedTuple):
    """The coefficients from that of the power `low`. Nothing is known from the power `end` on."""

    low: int
    coefficients: list[Term]

    @property
    def end(self) -> int:
        return self.low + len(self.coefficients)

    def at(self, order: int) -> Term:
        return self.coefficients[order - self.low] if order >= self.low else ZERO


class _TooShort(Exception):
    pass


def laurent(term: Term, name: Term, order: int, signs: Signs) -> Laurent:
    """The series in `name`, as far as the power `order`. Its first coefficient is not zero."""
    length = max(order, 0) + 1
    most, reached = length + _MOST_EXTRA_TERMS, None
    while length <= most:
        try:
            series = _Expander(name, length, signs).of(term)
        except _TooShort:
            length += 1
            continue
        if series.end > order:
            return series
        if series.end == reached:  # a function's further coefficients are not known
            break
        length, reached = length + order + 1 - series.end, series.end
    raise NotApplicable


class _Expander:
    def __init__(self, name: Term, length: int, signs: Signs) -> None:
        self.name, self.length, self.signs = name, length, signs
        self.done: dict[Term, Laurent] = {}
        self._varies: dict[Term, bool] = {name: True}

    def varies(self, term: Term) -> bool:
        if term not in self._varies:
            self._varies[term] = any(map(self.varies, term.args))
        return self._varies[term]

    def of(self, term: Term) -> Laurent:
        if term not in self.done:
            low, coefficients = self._of(term)
            if any(each.size > _LARGEST_COEFFICIENT for each in coefficients):
                raise NotApplicable
            while coefficients and self.signs.is_zero(coefficients[0]):
                low, coefficients = low + 1, coefficients[1:]
            self.done[term] = Laurent(low, coefficients)
        return self.done[term]

    def _of(self, term: Term) -> Laurent:
        if term is self.name or not self.varies(term):
            first = [ONE if term is self.name else term]
            return Laurent(int(term is self.name), first + [ZERO] * (self.length - 1))
        head, args = term.head, term.args
        if head == ADD:
            parts = list(map(self.of, args))
            end = min(part.end for part in parts)
            low = min(end, *[part.low for part in parts])
            return Laurent(low, [add(ZERO, *[p.at(k) for p in parts]) for k in range(low, end)])
        if head == MUL:
            product = self.of(args[0])
            for arg in args[1:]:
                product = _times(product, self.of(arg))
            return product
        if head == POW and not self.varies(args[1]):
            return _raised(self.of(args[0]), args[1])
        if head in _QUOTIENTS:
            return self.of(formula(_QUOTIENTS[head], z=args[0]))
        if head in ("gamma", "polygamma") and (other := self._off_the_pole(term)):
            return self.of(other)
        if head == "zeta" and self.varies(args[0]):
            return self._zeta(args[0], args[1] if args[1:] else ONE)
        if head == "hyper" and (found := self._near_one(*args)):
            return found
        return self._by_derivatives(term)

    def _centre(self, term: Term) -> Term:
        value = replace(term, {self.name: ZERO})
        return as_number(value) or simplify(value)

    def _off_the_pole(self, term: Term) -> Term | None:
        z = term.args[-1]
        centre = self._centre(z)
        if not self.signs.is_whole(centre) or self.signs.sign(centre) == 1:
            return None
        if term.head == "polygamma":
            if not centre.q:
                raise NotApplicable
            return formula(
                "polygamma(n, z + 1) - (-1)^n*gamma(n + 1)/z^(n + 1)", n=term.args[0], z=z
            )
        step = simplify(sub(z, centre))
        return formula("(-1)^n*pi/(sin(pi*h)*gamma(1 - z))", n=centre, h=step, z=z)

    def _zeta(self, s: Term, a: Term) -> Laurent:
        """Its derivatives in s have no names, except at 0 and at the pole."""
        centre, slope = self._centre(s), derivative(replace(s, {self.name: X}))
        if slope.has_x or (self.varies(a) and centre in (ZERO, ONE)):
            raise NotApplicable
        if centre is ONE:
            return Laurent(-1, [div(ONE, slope), neg(call("polygamma", ZERO, a))])
        if centre is ZERO:
            rate = formula("loggamma(a) - log(2*pi)/2", a=a)
            return Laurent(0, [formula("1/2 - a", a=a), mul(slope, rate)])
        a = self._centre(a)
        return Laurent(0, [call("zeta", centre) if a is ONE else call("zeta", centre, a)])

    def _near_one(self, tops: Term, bottoms: Term, z: Term) -> Laurent | None:
        """With one parameter near 0, every term but the first has it as a factor."""
        small = [top for top in tops.args if self._centre(top) is ZERO]
        if len(small) != 1:
            return None
        above = [self._centre(top) for top in tops.args if top is not small[0]]
        below, z = list(map(self._centre, bottoms.args)), self._centre(z)
        lists = (
            [ONE, ONE, *[add(p, ONE) for p in above]],
            [number(2), *[add(p, ONE) for p in below]],
        )
        rest = call("hyper", *[call(tops.head, *each) for each in lists], z)
        return Laurent(
            0, [ONE, mul(self.of(small[0]).at(1), div(mul(z, *above), mul(ONE, *below)), rest)]
        )

    def _by_derivatives(self, term: Term) -> Laurent:
        if term.head == POW and term.args[0] is not E and not self.of(term.args[0]).coefficients:
            raise NotApplicable
        coefficients = [replace(term, {self.name: ZERO})]
        rate = replace(term, {self.name: X})
        with suppress(NotApplicable):
            for k in range(1, self.length):
                rate = derivative(rate)
                coefficients.append(div(replace(rate, {X: ZERO}), number(factorial(k))))
        return Laurent(0, coefficients)


def _times(left: Laurent, right: Laurent) -> Laurent:
    a, b = left.coefficients, right.coefficients
    count = min(len(a), len(b))
    products = [add(*[mul(a[j], b[k - j]) for j in range(k + 1)]) for k in range(count)]
    return Laurent(left.low + right.low, products)


def _raised(series: Laurent, exponent: Term) -> Laurent:
    """By J. C. P. Miller's recurrence."""
    low, a = series
    if low and exponent.q != 1:
        raise NotApplicable
    if not a:
        if exponent.p > 0:
            return Laurent(low * exponent.p, [])
        raise _TooShort
    b, inverse = [power(a[0], exponent)], power(a[0], MINUS_ONE)
    for k in range(1, len(a)):
        weights = [sub(mul(number(j), add(exponent, ONE)), number(k)) for j in range(k + 1)]
        parts = [mul(weights[j], a[j], b[k - j], inverse, number(1, k)) for j in range(1, k + 1)]
        b.append(add(ZERO, *parts))
    return Laurent(low * exponent.p, b)


def taylor_coefficient(term: Term, name: Term, order: int, signs: Signs) -> Term:
    if name not in subterms(term):
        return ZERO if order else term
    series = laurent(term, name, order, signs)
    if series.low < 0:
        raise NotApplicable
    return series.at(order)
