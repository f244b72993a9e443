"""The parts of a term and of its derivatives that are no sums, products or whole powers."""

from __future__ import annotations

from contextlib import suppress
from math import lcm

from integrule.algebra.differentiation import derivative
from integrule.algebra.special.orders import has_recurrence, in_basic_orders
from integrule.algebra.towers.lattice import Combination, as_products, logarithm_of
from integrule.algebra.towers.spellings import OneSpelling, with_prime_logarithms
from integrule.algebra.vocabulary import NotApplicable
from integrule.terms.arithmetic import add, mul, neg, power, sub, terms_of, without_coefficient
from integrule.terms.functions import TRIGONOMETRIC, call
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    POW,
    ZERO,
    E,
    I,
    Term,
    X,
    remembered,
)

_MAX_KERNELS = 60


def as_power(term: Term) -> tuple[Term, ...]:
    if term is I:
        return MINUS_ONE, HALF
    return term.args if term.head == POW else (term, ONE)


def is_exponential(term: Term) -> bool:
    base, exponent = as_power(term)
    return base is E or not exponent.q


def sine_of(wave: Term) -> Term:
    """It names the six functions of one argument."""
    return call("sin" + wave.head[3:], *wave.args)


def is_wave(term: Term) -> bool:
    return term.head in TRIGONOMETRIC and term.has_x


@remembered
def plainer_factors(term: Term) -> tuple[Term, ...]:
    """Factors that must be taken apart, as in `u^(n - 1)` and `exp(x + log(u)/2)`, or none."""
    if term.head == "polylog" and term.args[0] is ONE:
        return (neg(call("log", sub(ONE, term.args[1]))),)
    if term.head != POW or term.args[1].head != ADD:
        return ()
    base, exponent = term.args
    plain = [
        part
        for part in terms_of(exponent)
        if (without_coefficient(part).head == "log" if base is E else part.q)
    ]
    rest = add(ZERO, *[part for part in exponent.args if part not in plain])
    return tuple(power(base, part) for part in (*plain, rest)) if plain else ()


def _slope(part: Term) -> Term:
    return in_basic_orders(derivative(part)) if has_recurrence(part) else derivative(part)


class Kernels:
    """`slopes` has the derivative of each call, of each radicand, angle and exponent, if known.

    `term` is the given one in the spelling of these.
    `roots` has the common denominator of the exponents of each base, and `calls` the rest.
    """

    def __init__(self, term: Term, *, with_slopes: bool = True) -> None:
        self.calls: dict[Term, None] = {X: None}
        self.roots: dict[Term, int] = {}
        self.waves: dict[Term, set[str]] = {}  # the heads, `even` for a square of sin or cos
        self.slopes: dict[Term, Term] = {X: ONE}
        self._exponentials: list[Term] = []
        self._seen = {X}
        self._waiting: list[Term] = []
        respelt = OneSpelling()
        self.term = respelt(with_prime_logarithms(term))
        self._visit(self.term)
        given = set(self.calls)
        for part in self._waiting if with_slopes else ():
            # Without a recurrence orders run on for ever, as those of the polylogarithm do.
            is_shifted = part in self.calls and part not in given and len(part.args) > 1
            is_shifted = is_shifted and not has_recurrence(part)
            if part.has_x and not (is_shifted and any(part.head == g.head for g in given)):
                with suppress(NotApplicable):
                    self.slopes[part] = respelt(_slope(part))
                    self._visit(self.slopes[part])
            if len(self._waiting) > _MAX_KERNELS:
                raise NotApplicable
        self._add_square_roots()
        self.products: dict[Term, Combination] = as_products(
            e for e in self._exponentials if e.has_x
        )
        for product in self.products.values():
            self._visit(product.constant)
        self.products |= as_products(e for e in self._exponentials if not e.has_x)

    def _add_square_roots(self) -> None:
        """`exp(x - exp(2*x))` is the derivative of an error function of `exp(x)`."""
        varying = [term for term in self._exponentials if term.has_x]
        summands = {part for term in varying for part in terms_of(term.args[1])}
        for base, exponent in (term.args for term in varying):
            if exponent.head != ADD and (half := mul(HALF, exponent)) in summands:
                self._visit(power(base, half))

    def _visit(self, term: Term) -> None:
        if term.q or term in self._seen:
            return
        self._seen.add(term)
        base, exponent = as_power(term)
        if parts := term.args if term.head in (ADD, MUL) else plainer_factors(term):
            for part in parts:
                self._visit(part)
        elif is_exponential(term):
            self._exponentials.append(term)
            self._waiting.append(logarithm_of(term))
        elif exponent.q > 1:
            self.roots[base] = lcm(exponent.q, self.roots.get(base, 1))
            self._waiting.append(base)
            self._visit(base)
        elif is_wave(base):
            is_even = exponent.p % 2 == 0 and base.head[:3] not in ("tan", "cot")
            self.waves.setdefault(sine_of(base), set()).add("even" if is_even else base.head[:3])
            self._waiting.append(base.args[0])
        elif exponent is not ONE:
            self._visit(base)
        else:
            self.calls[term] = None
            self._waiting.append(term)
