"""Moving whole powers into and out of the fractional powers of functions of one sine."""

from __future__ import annotations

from integrule.algebra.ring import Ring
from integrule.algebra.simplification import smallest
from integrule.algebra.structure import at
from integrule.algebra.trig.factors import (
    Factored,
    companion_square,
    exponents,
    factored,
    leaves,
    main_sine,
    main_trig,
    written_in,
)
from integrule.algebra.trig.forms import EXPONENTS
from integrule.algebra.trig.parity import companion
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    power,
    split_constant,
    terms_of,
)
from integrule.terms.functions import TRIGONOMETRIC
from integrule.terms.term import ADD, LIST, ONE, TWO, ZERO, Term, X, node, number, remembered

_SQUARE = power(X, TWO)
_BRACKET_SLACK = 20
_OF_SINE = ("sin", "csc")
_RECIPROCALS = ("sec", "csc")


def whole_and_fractional(term: Term) -> tuple[Term, Term]:
    parts = factors_of(term)
    roots = [p for p in parts if p.has_x and base_and_exponent(p)[1].q != 1]
    return mul(ONE, *[p for p in parts if p not in roots]), mul(ONE, *roots)


@function_giving(2)
def split_trig_rational(u: Term, t: Term) -> tuple[Term, Term]:
    """A rational function `r` of x and the rest `h`, with `u == at(r, t)*h`.

    `h` holds the fractional powers, and beside a symbolic power of `t` its whole ones too. If `t`
    is a secant or a cosecant, `h` also holds `1/t`.
    """
    whole, roots = whole_and_fractional(u)
    rational, odd = written_in(whole, t)
    count = 0 if exponents(roots, t).get(X, ZERO).q else rational.counts.get(X, 0)
    count -= t.head[:3] in _RECIPROCALS
    rest = mul(roots, power(t, number(count)), companion(t) if odd else ONE)
    return rational.times(factored(X), -count).term(), rest


@function
def times_powers(r: Term, h: Term, t: Term) -> Term:
    """`at(r, t)*h`, term by term, each power in `h` taking in the copies of its base."""
    parts = [split_constant(part) for part in terms_of(r)]
    # A sum loses the brackets of a term like 2*(1 + x), which may be a copy of a base.
    low = [(c, part) for c, part in parts if part in (ONE, X, _SQUARE)]
    total = add(ZERO, *[mul(c, part) for c, part in low])
    if len(low) > 1 and total.size < h.size + _BRACKET_SLACK:
        bases = [written_in(leaf, t)[0] for leaf, _ in leaves(h) if leaf.head == ADD]
        copies = [base.counts.keys() - {X} for base in (*bases, companion_square(t))]
        if factored(total).counts.keys() in copies:
            parts = [(ONE, total), *[pair for pair in parts if pair not in low]]
    return add(*[mul(c, _merged(node(LIST, (part, h, t)))) for c, part in parts])


@function
def merge_trig_powers(u: Term) -> Term:
    """A product of powers of functions of one sine, each power taking in the copies of its base."""
    return _merged(node(LIST, (ONE, u, main_sine(u)))) if u.has_x else u


@remembered
def _merged(parts: Term) -> Term:
    r, h, t = parts.args
    whole, roots = whole_and_fractional(h)
    rational, odd = written_in(whole, t)
    rational = rational.times(factored(r))
    square = companion_square(t)
    ends = [rational.counts.get(factor, 0) for factor in square.counts if factor is not X]
    choices = [
        _absorbed(rational.times(square, -count), odd + 2 * count, roots, t)
        for count in dict.fromkeys((0, *ends))
    ]
    return smallest(*choices)


def _absorbed(rational: Factored, companions: int, roots: Term, t: Term) -> Term:
    powers = []
    # Sums come first, because a copy of one may leave a power of t.
    for part in sorted(factors_of(roots), key=lambda p: base_and_exponent(p)[0].head != ADD):
        base, exponent = base_and_exponent(part)
        unit, count, turn = split_constant(base)[1], 0, 0
        if unit.head in TRIGONOMETRIC:
            copy, turn = written_in(base, t)[0], EXPONENTS[unit.head[:3]][t.head[:3] in _OF_SINE]
            if turn < 0:
                copy = copy.times(companion_square(t))
            count = companions * turn if turn else rational.counts.get(X, 0) * copy.counts[X]
        elif unit.head == ADD and not written_in(base, t)[1]:
            copy = written_in(base, t)[0]
            own = [int(rational.counts.get(f, 0) / n) for f, n in copy.counts.items() if f is not X]
            count = min(own, key=abs, default=0)
        if count:
            rational, companions = rational.times(copy, -count), companions - count * turn
        powers.append(power(base, add(exponent, number(count))))
    return mul(at(rational.term(), t), power(companion(t), number(companions)), *powers)


@function
def in_powers_of_base(u: Term) -> Term:
    """`u` with its polynomial factor spread over powers of the first sum that is under a root.

    One factor `main_trig(u)` stays if that is a secant or a cosecant. It does not apply if there is
    nothing to spread.
    """
    t = main_trig(u)
    rational, roots = split_trig_rational(u, t)
    kept = _SQUARE if t.head[:3] in _RECIPROCALS else ONE
    sums = [leaf for leaf, exponent in leaves(roots) if leaf.head == ADD]
    bases = [f for leaf in sums for f in written_in(leaf, t)[0].counts if f is not X]
    if not bases:
        raise NotApplicable
    ring = Ring.in_x(rational, bases[0])
    rest, base = ring.of(div(rational, kept)), ring.of(bases[0])
    if not rest.is_polynomial or rest.degree < 1 or base.degree != 1:
        raise NotApplicable
    parts: list[Term] = []
    while rest:
        part = _merged(node(LIST, (mul(kept, power(bases[0], number(len(parts)))), roots, t)))
        parts.append(mul(ring.factored(rest % base), part))
        rest //= base
    return add(*parts)
