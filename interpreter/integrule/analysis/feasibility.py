"""Whether some inequalities in real parameters contradict each other. False means "not shown"."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from math import floor, isfinite, lcm, pi, prod
from typing import NamedTuple

from flint import fmpq, fmpq_poly

from integrule.algebra.simplification import multiplied_out
from integrule.algebra.table_formulas import is_integer
from integrule.analysis.inequalities import is_implied, is_polynomial_inequality
from integrule.analysis.region import has_parameters, proved_signs
from integrule.numerics.balls import Evaluator
from integrule.numerics.precision import precision
from integrule.terms.arithmetic import (
    base_and_exponent,
    div,
    factors_of,
    mul,
    negated,
    numeric_coefficient,
    terms_of,
)
from integrule.terms.clock import check_deadline
from integrule.terms.signs import NEGATIVE, NONREAL, NOUGHT, POSITIVE
from integrule.terms.term import ONE, POW, SYMBOL, ZERO, Term, remembered, term_cache
from integrule.terms.traversal import symbols_of

_MAX_ROWS, _MAX_DEGREE, _CLOSEST = 400, 8, 1e-10
_SIDES = (("positive", 1), ("negative", -1))
_PI = Fraction(pi)
# Where an inequality has one of these, it is real.
_RANGES = {"acos": (Fraction(0), _PI), **dict.fromkeys(("asin", "atan"), (-_PI / 2, _PI / 2))}
_opposite = remembered(negated)
_verdicts: dict[tuple[frozenset[Term], frozenset[Term]], bool] = term_cache()


class _Row(NamedTuple):
    """The sum of weights times unknowns is positive, or at least 0. `ONE` has the constant."""

    weights: frozenset[tuple[Term, Fraction]]
    is_strict: bool


def is_contradictory(positive: Sequence[Term], nonnegative: Sequence[Term] = ()) -> bool:
    key = frozenset(positive), frozenset(nonnegative)
    if (verdict := _verdicts.get(key)) is None:
        verdict = _verdicts[key] = _is_contradictory(positive, nonnegative)
    return verdict


def _is_contradictory(positive: Sequence[Term], nonnegative: Sequence[Term]) -> bool:
    if not {*positive}.isdisjoint(map(_opposite, positive)):
        return True
    rows = [_row(_weights(term), is_strict=True) for term in positive]
    rows += [_row(_weights(term), is_strict=False) for term in nonnegative]
    unknowns = {unknown for row in rows for unknown, _ in row.weights} - {ONE}
    if _has_no_solution({*rows, *(row for each in unknowns for row in _known_bounds(each))}):
        return True
    if any(_fails_on_line(positive, nonnegative, name) for name in _squared_names(unknowns)):
        return True
    linear = list(filter(_is_linear, positive))
    return any(
        is_implied(_opposite(term), [each for each in linear if _share_names(each, term)])
        for term in positive
        if term not in linear and is_polynomial_inequality(term)
    )


def _squared_names(unknowns: set[Term]) -> set[Term]:
    return {each.args[0] for each in unknowns if each.head == POW and each.args[0].head == SYMBOL}


def _fails_on_line(positive: Sequence[Term], nonnegative: Sequence[Term], name: Term) -> bool:
    """For the polynomials in one name. Their signs are constant between their real roots."""
    strict = [p for term in positive if (p := _polynomial(term, name)) is not None]
    strict += [fmpq_poly([0, k]) for fact, k in _SIDES if fact in name.facts]
    weak = [p for term in nonnegative if (p := _polynomial(term, name)) is not None]
    strict += [p for p in weak if not _real_roots(p)]
    roots = _real_roots(prod(strict, start=fmpq_poly([1])))
    if any(b - a < _CLOSEST * (1 + abs(a)) for a, b in pairwise(roots)):
        return False
    marks = [-2 * abs(roots[0]) - 1, *roots, 2 * abs(roots[-1]) + 1] if roots else [0.0, 0.0]
    points = [fmpq(*((a + b) / 2).as_integer_ratio()) for a, b in pairwise(marks)]
    return not any(all(p(point) > 0 for p in strict) for point in points)


def _polynomial(term: Term, name: Term) -> fmpq_poly | None:
    coefficients = [fmpq(0)] * (_MAX_DEGREE + 1)
    for unknown, weight in _weights(term).items():
        base, exponent = (name, ZERO) if unknown is ONE else base_and_exponent(unknown)
        if base is not name or exponent.q != 1 or not 0 <= exponent.p <= _MAX_DEGREE:
            return None
        coefficients[exponent.p] = fmpq(weight.numerator, weight.denominator)
    return fmpq_poly(coefficients) or None


@precision()
def _real_roots(polynomial: fmpq_poly) -> list[float]:
    roots = [root for root, _ in polynomial.complex_roots() if root.imag.is_zero()]
    return sorted(max(-1e300, min(1e300, float(root.real))) for root in roots)


def _is_linear(term: Term) -> bool:
    return all(unknown is ONE or unknown.head == SYMBOL for unknown in _weights(term))


def _share_names(left: Term, right: Term) -> bool:
    return not {*symbols_of(left)}.isdisjoint(symbols_of(right))


def implies(known: Sequence[Term], term: Term) -> bool:
    """Whether the term is positive, or perhaps zero, where all of `known` are positive."""
    return term in known or is_contradictory([*known, negated(term)])


def is_never_zero(term: Term) -> bool:
    """By its signs, or because no integers solve it, as with `2*n - 1`."""
    return not proved_signs(term) & NOUGHT or is_contradictory((), [term, negated(term)])


@remembered
def _weights(term: Term) -> dict[Term, Fraction]:
    """Each product of parameters counts as an unknown of its own, which only adds solutions."""
    weights: dict[Term, Fraction] = {}
    for part in terms_of(multiplied_out(term)):
        constant = mul(ONE, *[each for each in factors_of(part) if not has_parameters(each)])
        ratio = numeric_coefficient(constant)
        size = None if constant.q else _approximate(div(constant, ratio))
        constant, weight = (constant, ratio.value * size) if size else (ratio, ratio.value)
        if weight:
            unknown = div(part, constant)
            weights[unknown] = weights.get(unknown, 0) + weight
    return weights


def _approximate(constant: Term) -> Fraction | None:
    ball = Evaluator({}).value(constant)
    is_known = ball.imag.is_zero() and not ball.contains(0) and isfinite(float(ball.real))
    return Fraction(float(ball.real)) or None if is_known else None


def _known_bounds(unknown: Term) -> list[_Row]:
    if unknown.head in _RANGES:
        low, high = _RANGES[unknown.head]
        above, below = {unknown: Fraction(1), ONE: -low}, {unknown: Fraction(-1), ONE: high}
        return [_row(above, is_strict=False), _row(below, is_strict=False)]
    possible = proved_signs(unknown)
    sides = [side for side, other in ((1, NEGATIVE), (-1, POSITIVE)) if not possible & other]
    sides = [] if possible & NONREAL else sides
    return [_row({unknown: Fraction(side)}, not possible & NOUGHT) for side in sides]


def _row(weights: dict[Term, Fraction], is_strict: bool) -> _Row:
    """In a normal form. Among integers, `2*n > 1` is `n >= 1`."""
    varying = {unknown: w for unknown, w in weights.items() if w and unknown is not ONE}
    constant = Fraction(weights.get(ONE, 0))
    if varying:
        size = min(map(abs, varying.values()))
        scale = lcm(*[(weight / size).denominator for weight in varying.values()]) / size
        varying = {unknown: weight * scale for unknown, weight in varying.items()}
        constant *= scale
        if all(map(is_integer, varying)):
            is_whole = is_strict and constant.denominator == 1
            constant, is_strict = Fraction(floor(constant) - is_whole), False
    return _Row(frozenset({**varying, ONE: constant}.items()), is_strict)


def _has_no_solution(rows: set[_Row]) -> bool:
    """By the elimination of Fourier and Motzkin."""
    while len(rows) < _MAX_ROWS:
        check_deadline()
        systems = [(dict(row.weights), row) for row in rows]
        if any(len(w) == 1 and (w[ONE] < 0 or (not w[ONE] and r.is_strict)) for w, r in systems):
            return True
        unknowns = {unknown for weights, _ in systems for unknown in weights} - {ONE}
        if not unknowns:
            break
        gone = min(unknowns, key=lambda unknown: (is_integer(unknown), unknown.key))
        rows = {row for weights, row in systems if gone not in weights}
        for above, first in (pair for pair in systems if pair[0].get(gone, 0) > 0):
            for below, second in (pair for pair in systems if pair[0].get(gone, 0) < 0):
                total = {
                    unknown: above[gone] * below.get(unknown, 0)
                    - below[gone] * above.get(unknown, 0)
                    for unknown in {*above, *below}
                }
                rows.add(_row(total, first.is_strict or second.is_strict))
    return False
