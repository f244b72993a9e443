"""Goursat's method: the even and the odd part of a differential under a symmetry of its curve.

The symmetry is a quotient of linear terms that is its own inverse, and that keeps the poles and the
branch points. Each part is then a differential on a simpler curve.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, combinations_with_replacement
from math import prod
from typing import Any

from flint.utils.flint_exceptions import DomainError

from integrule.algebra.curves.differential import (
    UNIT,
    Differential,
    differential_of,
)
from integrule.algebra.curves.fibres import rationalising_pencils
from integrule.algebra.curves.torsion import logarithm_of
from integrule.algebra.ratio import Ratio
from integrule.algebra.ring import irreducible_factors
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import mul
from integrule.terms.clock import check_deadline
from integrule.terms.term import Term

_MAX_QUADRATICS = 16


@function_giving(2)
def symmetric_parts(u: Term) -> tuple[Term, Term]:
    """Two terms whose sum is `u`, each with its root, and each made rational by a substitution."""
    if (found := _parts(u, 2)) is None:
        raise NotApplicable
    return found


def _parts(u: Term, depth: int) -> tuple[Term, Term] | None:
    form = differential_of(u)
    if form is None or any(place.order < -1 for place in form.places) or form.is_plain:
        return None
    whole = form.ring.of(form.rational)
    for mirror in _symmetries(form):
        with suppress(NotApplicable):
            ratio = _reflection(form, mirror)
            if ratio.number is None:
                even, odd = (
                    mul(form.ring.factored(whole * (ratio * sign + 1) / 2), form.radical)
                    for sign in (1, -1)
                )
                if is_elementary(even, depth) and is_elementary(odd, depth):
                    return even, odd
    return None


def is_elementary(u: Term, depth: int = 2) -> bool:
    """Whether a search of this folder succeeds, with at most `depth` symmetries."""
    form = differential_of(u)
    if form is None:
        return False
    if form.is_plain or any(rationalising_pencils(form)) or logarithm_of(u):
        return True
    return depth > 1 and _parts(u, depth - 1) is not None


def _symmetries(form: Differential) -> Iterator[Ratio]:
    """One is fixed by two pairs of points that it swaps. A point that it keeps counts twice."""
    ring, x = form.ring, UNIT.left_shift(1)
    classes: dict[object, list[Any]] = {}
    for place in form.places:
        if place.order < 0 or place.order.denominator > 1:
            classes.setdefault(place.order % 1, []).append(place)
    pairs = [(x, ring.x), (x * x + 1, ring.x**2 + 1), (x * x - 1, ring.x**2 - 1)]
    for places in classes.values():
        lines = combinations_with_replacement([p for p in places if p.degree == 1], 2)
        pairs += [(p.image * q.image, ring.whole(p.polynomial * q.polynomial)) for p, q in lines]
        pairs += [(p.image, ring.whole(p.polynomial)) for p in places if p.degree == 2]
    sets = [
        (prod([p.image for p in places]), sum(p.degree for p in places))
        for places in classes.values()
    ]
    seen, point = set(), UNIT[0] * 123_456_789
    for (p, first), (q, second) in combinations(pairs[:_MAX_QUADRATICS], 2):
        a, b, c = _involution(*[[r[k] for k in range(3)] for r in (p, q)])
        if b * b == a * c or (key := int((-a - b * point) / (b + c * point))) in seen:
            continue
        seen.add(key)
        # The halves under x -> -x are the book's own business.
        if key != int(-point) and all(_is_kept(*each, a, b, c) for each in sets):
            check_deadline()
            a, b, c = _involution(*[[r.coefficient(k) for k in range(3)] for r in (first, second)])
            yield -(a + b * ring.x) / (b + c * ring.x)


def _involution(p: list[Any], q: list[Any]) -> tuple[Any, Any, Any]:
    """`a, b, c` such that `a + b*(x + z) + c*x*z == 0` at the two zeros of either quadratic."""
    return p[0] * q[1] - p[1] * q[0], p[0] * q[2] - p[2] * q[0], p[1] * q[2] - p[2] * q[1]


def _is_kept(image: Any, degree: int, a: Any, b: Any, c: Any) -> bool:
    first, second = (
        image((-a - b * z) / (b + c * z)) * (b + c * z) ** degree / image(z)
        for z in (UNIT[0] * 987_654_321, UNIT[0] * 192_837_465)
    )
    return bool(first == second)


def _reflection(form: Differential, mirror: Ratio) -> Ratio:
    """The reflected differential over the differential, on a branch where twice is the identity."""
    ring = form.ring
    ratio = mirror.derivative() ** form.index
    for place in form.places[:-1]:
        polynomial = ring.whole(place.polynomial)
        ratio *= (_at(polynomial, mirror) / polynomial) ** int(place.order * form.index)
    root = ring.constant(1)
    for side, sign in ((ratio.top, 1), (ratio.bottom, -1)):
        for p, count in irreducible_factors(side)[1]:
            if p.degrees()[0]:
                root *= ring.whole(p) ** (sign * int(count) // form.index)
    square = root * _at(root.numerator, mirror) / _at(root.denominator, mirror)
    try:
        return root * ring.ratio(square.bottom, (square.top * square.bottom).sqrt())
    except (DomainError, ValueError):
        raise NotApplicable from None


def _at(polynomial: Ratio, point: Ratio) -> Ratio:
    value = polynomial.field.constant(0)
    for k in range(polynomial.degree, -1, -1):
        value = value * point + polynomial.coefficient(k)
    return value
