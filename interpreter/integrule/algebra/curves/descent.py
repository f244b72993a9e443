"""A differential with one radical, written exactly in the variable that `fibres` has found."""

from __future__ import annotations

from contextlib import suppress
from itertools import islice
from math import prod
from typing import NamedTuple

from integrule.algebra.curves.differential import (
    Differential,
    differential_of,
    factors_in_x,
    image_of,
    multiplicity,
)
from integrule.algebra.curves.fibres import Fibre, Pencil, rationalising_pencils
from integrule.algebra.curves.radicals import shortest_root
from integrule.algebra.ratio import Polynomial, Ratio
from integrule.algebra.simplification import merge_powers
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import mul, power, sqrt
from integrule.terms.term import ONE, POW, Term, X, number, remembered
from integrule.terms.traversal import replace

_MAX_COMPARED = 3
_SMALL_POINTS = (0, 1, -1, 2, -2, 3, -3, 5, 7)


class Descent(NamedTuple):
    """The differential is `f(t)*dt`. If f has the root of a `quadratic`, that stands for `root`."""

    f: Term
    t: Term
    quadratic: Term | None = None
    root: Term = ONE


@function_giving(2)
def rationalising_variable(u: Term) -> tuple[Term, Term]:
    """A rational function `f`, and `t` with `u == f(t)*t'`: a rational function times a root."""
    found = descent_of(u)
    if found is None or found.quadratic:
        raise NotApplicable
    return found.f, found.t


@function_giving(4)
def conic_variable(u: Term) -> tuple[Term, Term, Term, Term]:
    """`f, t, Q, w` with `u == f(t)*t'`, for a rational `t`. `f` has the root of a quadratic Q.

    That root stands for `w`, whose square is `Q(t)`.
    """
    found = descent_of(u)
    if found is None or found.quadratic is None:
        raise NotApplicable
    return found.f, found.t, found.quadratic, found.root


@remembered
def descent_of(u: Term) -> Descent | None:
    form = differential_of(u)
    if form is None or form.is_plain:
        return None
    found = []
    for pencil in islice(rationalising_pencils(form), _MAX_COMPARED):
        with suppress(NotApplicable):  # the images may mislead
            descent = _descend(form, *_simplest_basis(*_exact_fibres(form, pencil)))
            if descent is None:
                return None
            found.append(descent)
    # The answer holds t about once for each part of f.
    return min(found, key=lambda d: d.f.size * (d.t.size + d.root.size), default=None)


def _exact_fibres(form: Differential, pencil: Pencil) -> tuple[Ratio, Ratio]:
    ring = form.ring

    def expanded(fibre: Fibre) -> Polynomial:
        return prod([form.places[k].polynomial ** e for k, e in fibre.items()], start=ring.one)

    top, bottom = expanded(pencil.above), expanded(pencil.below)
    if max(top.degrees()[0], bottom.degrees()[0]) == pencil.degree:
        return ring.whole(top), ring.whole(bottom)
    found: list[Polynomial] = []
    for point in _SMALL_POINTS:
        if found and image_of(found[0])(point) == 0:
            continue
        wide = top * bottom.subs({0: point}) - bottom * top.subs({0: point})
        image = pencil.fibre_through(point)
        factors = [factor for factor, _ in factors_in_x(ring.whole(wide))]
        found.append(prod([p ** multiplicity(image_of(p), image)[0] for p in factors]))
        if len(found) == 2:
            return ring.whole(found[0]), ring.whole(found[1])
    raise NotApplicable


def _simplest_basis(first: Ratio, second: Ratio) -> tuple[Ratio, Ratio]:
    """Two polynomials with the same span, in echelon form."""
    low, high = sorted((first, second), key=lambda side: side.degree)
    if low.degree == high.degree:
        low = low * high.coefficient(high.degree) - high * low.coefficient(low.degree)
    high = high * low.coefficient(low.degree) - low * high.coefficient(low.degree)
    return _primitive(high), _primitive(low)


def _primitive(polynomial: Ratio) -> Ratio:
    field = polynomial.field
    return field.whole(prod([p**e for p, e in factors_in_x(polynomial)], start=field.one))


def _descend(form: Differential, top: Ratio, bottom: Ratio) -> Descent | None:
    ring = form.ring
    critical = top.derivative() * bottom - top * bottom.derivative()
    orders = {str(place.polynomial): place.order for place in form.places[:-1]}
    counts = {str(place.polynomial): (place.polynomial, 1) for place in form.places[:-1]}
    counts |= {str(factor): (factor, count + 1) for factor, count in factors_in_x(critical)}
    branches = [p**e for key, (p, e) in counts.items() if (orders.get(key, 0) + 1) % e]
    quadratic = _as_form(ring.whole(prod(branches, start=ring.one)), top, bottom, 2)
    lines = [ring.whole(p) for p, _ in factors_in_x(quadratic.numerator)]
    if any(line.degree == 2 for line in lines):
        return _onto_conic(form, top / bottom, lines[0])
    ends = [top * line.coefficient(1) + bottom * line.coefficient(0) for line in lines]
    return _onto_line(form, ends[0] / (ends[1] if len(ends) == 2 else bottom))


def _onto_line(form: Differential, inner: Ratio) -> Descent | None:
    """The branch points are at 0 and infinity, so a root of `inner` is the variable."""
    ring, n = form.ring, form.index
    t = shortest_root(form, inner, inner**-1)
    if t.term.head == POW:
        return None  # the radicand itself is the variable, which plainer rules see
    j, cofactor = t.divide_integrand()
    g = _as_function(cofactor * t.power * n / t.power.derivative(), t.power)
    f = mul(replace(ring.factored(g), {X: power(X, number(n))}), power(X, number(j - 1)))
    return Descent(f, t.term)


def _onto_conic(form: Differential, inner: Ratio, quadratic: Ratio) -> Descent:
    ring = form.ring
    a, b, c = (quadratic.coefficient(k) for k in range(3))
    w = shortest_root(form, a + (b + c * inner) * inner)
    radicand = ring.collected(_as_function(w.power, inner))
    g = _as_function(w.divide_integrand()[1] / inner.derivative(), inner)
    f = merge_powers(mul(ring.factored(g), sqrt(radicand)))
    return Descent(f, ring.factored(inner), radicand, w.term)


def _as_function(value: Ratio, inner: Ratio) -> Ratio:
    """The rational function that gives `value` at `inner`."""
    top, bottom = inner.numerator, inner.denominator
    degree = max(value.degree, value.denominator.degree) // max(top.degree, bottom.degree)
    above, below = (_as_form(p, top, bottom, degree) for p in (value.numerator, value.denominator))
    return above / below


def _as_form(value: Ratio, top: Ratio, bottom: Ratio, degree: int) -> Ratio:
    """The polynomial p with `value == p(top/bottom)*bottom^degree`."""
    field = value.field
    is_swapped = top.degree == 0 or 0 < bottom.degree < top.degree
    modulus, other = (bottom, top) if is_swapped else (top, bottom)
    place = field.whole(min((p for p, _ in factors_in_x(modulus)), key=lambda p: p.degrees()[0]))
    found = field.constant(0)
    for k in range(degree + 1):
        share = other ** (degree - k)
        if rest := value % place:
            coefficient = rest / (share % place)
            if coefficient.degree or not coefficient.is_polynomial:
                raise NotApplicable
            found += coefficient * field.x ** (degree - k if is_swapped else k)
            value -= coefficient * share
        value /= modulus
        if not value.is_polynomial:
            raise NotApplicable
    if value:
        raise NotApplicable
    return found
