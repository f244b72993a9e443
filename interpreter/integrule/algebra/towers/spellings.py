"""Equal terms that show a tower more of the relations among their parts."""

from __future__ import annotations

from integrule.algebra.comparison import as_number, equal
from integrule.algebra.towers.lattice import as_sums, prime_logarithms
from integrule.algebra.trig.forms import EXPONENTS, trig_kernels
from integrule.algebra.waves.exponentials import to_exponentials
from integrule.terms.arithmetic import add, div, factors_of, mul, neg, power, sub, terms_of
from integrule.terms.functions import HYPERBOLIC, call, with_args
from integrule.terms.signs import is_positive
from integrule.terms.term import (
    ADD,
    EXPONENTIAL,
    MUL,
    ONE,
    POW,
    ZERO,
    Term,
    head_mask,
    number,
    remembered,
)
from integrule.terms.traversal import replace, subterms, transform

_MAX_ANGLE_PARTS = 8
_HYPERBOLIC_MASK, _EXPONENTIAL_BIT = head_mask(*HYPERBOLIC), head_mask(EXPONENTIAL)


class OneSpelling:
    """Writes equal arguments alike, and radicands that are positive multiples of each other."""

    def __init__(self) -> None:
        self._done: dict[Term, Term] = {}
        self._arguments: list[Term] = []
        self._radicands: list[Term] = []

    def __call__(self, term: Term) -> Term:
        if not term.has_x or not term.args:
            return term
        if term not in self._done:
            self._done[term] = self._respelt(term, list(map(self, term.args)))
        return self._done[term]

    def _respelt(self, term: Term, args: list[Term]) -> Term:
        if term.head == POW and args[1].q != 1 and args[0].has_x and args[0].args:
            scale, base = self._radicand(args[0])
            return mul(power(scale, args[1]), power(base, args[1]))
        if term.head not in (ADD, MUL, POW):
            args = [self._argument(arg) if arg.has_x else arg for arg in args]
        return with_args(term, args)

    def _argument(self, term: Term) -> Term:
        for known in self._arguments:
            if equal(known, term):
                return known
        self._arguments.append(term)
        return term

    def _radicand(self, term: Term) -> tuple[Term, Term]:
        for known in self._radicands if term not in self._radicands else ():
            scale = as_number(div(term, known))
            if scale is not None and scale.p > 0:
                return scale, known
        self._radicands.append(term)
        return ONE, term


def with_prime_logarithms(term: Term) -> Term:
    """Beside `6^x`, whose slope is written with `log(2)` and `log(3)`, so is any `log(6)`."""
    parts = list(subterms(term))
    if not any(part.head == POW and part.args[0].q and part.has_x for part in parts):
        return term
    numbers = [part for part in parts if part.head == "log" and part.args[0].p > 0]
    return replace(term, {part: prime_logarithms(part.args[0]) for part in numbers})


def with_relations_shown(term: Term) -> Term:
    """With related angles and logarithms taken apart, which is slower and reads worse."""
    if term.x_heads & _HYPERBOLIC_MASK and term.x_heads & _EXPONENTIAL_BIT:
        term = to_exponentials(term)
    if sum(part.head == "log" for part in subterms(term)) > 1:
        term = transform(term, _without_positive_factors, only_with_x=False)
    for suffix in ("", "h"):
        waves = [wave for wave in trig_kernels(term) if wave.head[3:] == suffix]
        angles = [wave.args[0] for wave in waves]
        if len({m for each in as_sums(angles).values() for m in each.counts}) == len({*angles}):
            continue
        sums = as_sums([*angles, *[t for angle in angles for t in terms_of(angle) if t.has_x]])
        plain = {}
        for wave in waves:
            counts, constant = sums[wave.args[0]]
            if sum(map(abs, counts.values())) <= _MAX_ANGLE_PARTS:
                parts = [(angle, k < 0) for angle, k in counts.items() for _ in range(abs(k))]
                parts += [(constant, False)] * (constant is not ZERO)
                plain[wave] = wave if parts == [(wave.args[0], False)] else _added(wave.head, parts)
        term = replace(term, {wave: new for wave, new in plain.items() if new is not wave})
    return term


@remembered
def _without_positive_factors(term: Term) -> Term:
    if term.head != "log":
        return term
    positive = [part for part in factors_of(term.args[0]) if is_positive(part) and not part.has_x]
    logarithms = [prime_logarithms(part) if part.q else call("log", part) for part in positive]
    return add(*logarithms, call("log", div(term.args[0], mul(ONE, *positive))))


def _added(head: str, parts: list[tuple[Term, bool]]) -> Term:
    """A function of a sum of angles, each with whether it is subtracted."""
    suffix, sine, cosine = head[3:], ZERO, ONE
    for angle, is_subtracted in parts:
        s, c = call("sin" + suffix, angle), call("cos" + suffix, angle)
        s = neg(s) if is_subtracted else s
        combine = add if suffix else sub
        sine, cosine = add(mul(sine, c), mul(cosine, s)), combine(mul(cosine, c), mul(sine, s))
    sines, cosines = map(number, EXPONENTS[head[:3]])
    return mul(power(sine, sines), power(cosine, cosines))
