"""Products of powers of rational functions, with their bases in the shapes that patterns expect."""

from __future__ import annotations

from integrule.algebra.comparison import equal
from integrule.algebra.ratio import Polynomial
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import simplify, simplify_coefficients
from integrule.algebra.structure import is_polynomial, is_rational_function
from integrule.algebra.vocabulary import condition, function
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, neg, power, sub
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ADD, MUL, ONE, TWO, I, Term, X, number, remembered
from integrule.terms.traversal import subterms

Pieces = tuple[Term, list[tuple[Term, int]]]
_SQUARES = (add(ONE, power(X, TWO)), sub(ONE, power(X, TWO)))


@remembered
def pieces_of(term: Term) -> Pieces:
    """A rational function as a constant and powers of x, `1 + x^2`, `1 - x^2` and what is left."""
    if term is X or term in _SQUARES:
        return ONE, [(term, 1)]
    ring = Ring.in_x(term, *_SQUARES)
    ratio = ring.of(term)
    constant, pieces = [ONE], []
    for side, sign in ((ratio.top, 1), (ratio.bottom, -1)):
        for known in (X, *_SQUARES):
            side, count = _divided_out(side, ring.of(known).top)
            if count:
                pieces.append((known, sign * count))
        for piece, count in _repeated_factors(ring, side):
            if piece.has_x:
                pieces.append((piece, sign * count))
            else:
                constant.append(power(piece, number(sign * count)))
    whole = len(pieces) == 1 and pieces[0][1] == 1 and pieces[0][0] not in (X, *_SQUARES)
    if whole and term.head == ADD and _is_expanded(term):
        return ONE, [(term, 1)]
    return mul(*constant), pieces


def _is_expanded(term: Term) -> bool:
    bases = [base_and_exponent(part)[0] for part in linear_form(term)]
    return is_polynomial(term) and all(base is X or base is ONE for base in bases)


def _divided_out(polynomial: Polynomial, factor: Polynomial) -> tuple[Polynomial, int]:
    count = 0
    while polynomial.degrees()[0] > 0 and (polynomial % factor).is_zero():
        polynomial, count = polynomial / factor, count + 1
    return polynomial, count


def _repeated_factors(ring: Ring, polynomial: Polynomial) -> list[tuple[Term, int]]:
    if polynomial.degrees()[0] < 1:
        return [(ring.factored_polynomial(polynomial), 1)]
    if polynomial.degrees()[0] > 1:
        repeated = [(p, k) for p, k in polynomial.factor_squarefree()[1] if k > 1]
        for factor, count in repeated:
            if factor.degrees()[0] > 0:
                rest = _repeated_factors(ring, polynomial / factor**count)
                return [(ring.collected(ring.whole(factor)), int(count)), *rest]
    return [(ring.collected(ring.whole(polynomial)), 1)]


@function
def plain_bases(u: Term) -> Term:
    """`u` with each rational base over one denominator, and `x`, `1 + x^2`, `1 - x^2` taken out.

    Beside a power of `1 + I*x` or `1 - I*x`, a whole power of `1 + x^2` is split into those two.
    """
    return _with_bases(u, split_roots=False)


@function
def separate_powers(u: Term) -> Term:
    """Like `plain_bases`, but it also spreads a fractional power over the factors of its base.

    So it equals `u` only up to a piecewise constant factor.
    """
    return _with_bases(u, split_roots=True)


def _with_bases(term: Term, split_roots: bool) -> Term:
    parts = [ONE]
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        if not base.has_x or base is X or exponent.has_x or not is_rational_function(base):
            parts.append(part)
            continue
        constant, pieces = pieces_of(base)
        powers = [power(piece, number(count)) for piece, count in pieces]
        if exponent.q == 1:
            parts.append(power(mul(constant, *powers), exponent))
        elif split_roots and [count for _, count in pieces] != [1]:
            parts += [power(piece, mul(number(count), exponent)) for piece, count in pieces]
        elif base.head == MUL or _is_expanded(base):
            parts.append(part)
        else:
            parts.append(power(mul(constant, *powers), exponent))
    return _with_square_split(mul(*parts), split_roots)


def _with_square_split(term: Term, split_roots: bool) -> Term:
    powers = dict(map(base_and_exponent, factors_of(term)))
    for square, unit in zip(_SQUARES, (I, ONE), strict=True):
        exponent = powers.get(square)
        if exponent is None or not (split_roots or exponent.q == 1):
            continue
        halves = [_multiple_of(powers, slope) for slope in (unit, neg(unit))]
        if any(half in powers for half in halves):
            constant = mul(*[linear_form(half)[ONE] for half in halves])
            scale = power(simplify(constant), neg(exponent)) if exponent.q == 1 else ONE
            split = [power(half, exponent) for half in halves]
            term = mul(term, power(square, neg(exponent)), scale, *split)
    return term


def _multiple_of(powers: dict[Term, Term], slope: Term) -> Term:
    """The base that is a multiple of `1 + slope*x`; without one, that itself."""
    for base in powers:
        form = linear_form(base)
        likely = form.keys() == {ONE, X} and (slope.q or I in subterms(base))
        if likely and equal(div(form[X], form[ONE]), slope):
            return base
    return add(ONE, mul(slope, X))


@condition
def polynomial_bases(u: Term) -> bool:
    """No factor of `u` is a power of a rational function that has a sum in its denominator."""
    bases = [base for base, _ in map(base_and_exponent, factors_of(u)) if base.has_x]
    pieces = [pair for base in filter(is_rational_function, bases) for pair in pieces_of(base)[1]]
    return all(count > 0 or piece is X for piece, count in pieces)


@function
def simplify_bases(u: Term) -> Term:
    """`u` with the base of each factor simplified on its own, as after a substitution."""
    powers = map(base_and_exponent, factors_of(u))
    return mul(*[power(_simplest(base), exponent) for base, exponent in powers])


def _simplest(base: Term) -> Term:
    if base.head != ADD or not base.has_x:
        return base
    return simplify_coefficients(base)
