"""Factors that differentiation makes simpler: logarithms, inverse functions, erf and the like."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.differentiation import derivative, log_derivative
from integrule.algebra.powers.inner_roots import expand_roots, root_in_sum
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, merge_powers, simplify, smallest
from integrule.algebra.structure import algebraic, is_rational_function, split_rational
from integrule.algebra.trig.forms import TRIG_MASK, trig_product, trig_simplify
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.functions.table import SHIPPED, function_of
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power, terms_of
from integrule.terms.functions import INVERSE_TRIGONOMETRIC
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ONE, ZERO, Term, head_mask, remembered
from integrule.terms.traversal import subterms

_LOGARITHMIC = ("log", *INVERSE_TRIGONOMETRIC)
_PRIMITIVE_MASK = head_mask(*[each.head for each in SHIPPED if each.primitive])


@condition
@remembered
def has_added_function(u: Term) -> bool:
    """`u` applies to something with x a function of a user's, or one that is not reserved."""
    entries = (function_of(part.head, len(part.args)) for part in subterms(u, only_with_x=True))
    return any(entry and not entry.reserved for entry in entries)


@condition
def logarithmic(u: Term) -> bool:
    """`u` is `a + b*F(v)`, or a sum of such, where `F` is a logarithm or an inverse function."""
    return _is_primitive(u) and all(p is ONE or p.head in _LOGARITHMIC for p in linear_form(u))


@remembered
def _is_primitive(term: Term) -> bool:
    parts = [part for part in linear_form(term) if part is not ONE]
    return bool(parts) and all(map(_is_primitive_function, parts))


def _is_primitive_function(term: Term) -> bool:
    if term.head == "polylog":  # only a natural order comes down to a logarithm
        return term.args[0].q == 1 and term.args[0].p > 0
    known = function_of(term.head, len(term.args))
    return known is not None and known.primitive


@function_giving(2)
def split_primitives(u: Term) -> tuple[Term, Term]:
    """`v, w` with `u == v*w`, where `w` is made of the factors that differentiation simplifies.

    Those are the natural powers of `a + b*F(z)` for a logarithm, an inverse function, a
    polylogarithm, or a named integral such as `erf`. It does not apply if there is none.
    """
    found = _split_primitives(u) if u.x_heads & _PRIMITIVE_MASK or has_added_function(u) else None
    if found is None:
        raise NotApplicable
    return found


@remembered
def _split_primitives(term: Term) -> tuple[Term, Term] | None:
    others: list[Term] = []
    primitives: list[Term] = []
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        natural = exponent.q == 1 and exponent.p > 0
        (primitives if natural and _is_primitive(base) else others).append(part)
    return (mul(ONE, *others), mul(*primitives)) if primitives else None


@function
@remembered
def short_derivative(u: Term) -> Term:
    """The derivative of `a + b*F(v)`, or of a sum of such, cancelled and factored."""
    slopes = [
        mul(scale, log_derivative(part.args[0]) if part.head == "log" else derivative(part))
        for part, scale in linear_form(u).items()
    ]
    total = add(*slopes)
    if total.x_heads & TRIG_MASK:
        return trig_simplify(total)
    return factor(total) if is_rational_function(total) else _with_short_radicands(total)


def _with_short_radicands(term: Term) -> Term:
    pairs = map(base_and_exponent, factors_of(term))
    plain = simplify(mul(*[power(simplify(base), exponent) for base, exponent in pairs]))
    with suppress(NotApplicable):
        if algebraic(plain) and root_in_sum(plain):
            return smallest(plain, merge_powers(factor(expand_roots(plain))))
    return plain


@function
def times_derivative(v: Term, w: Term) -> Term:
    """`v*derivative(w)`, as a sum with one term for each product of irrational factors."""
    groups: dict[Term, list[Term]] = {}
    for part in factors_of(w):
        base, exponent = base_and_exponent(part)
        slope = mul(exponent, div(w, base), short_derivative(base))
        for term in terms_of(v) if slope is not ZERO else ():
            rational, irrational = split_rational(mul(term, slope))
            groups.setdefault(irrational, []).append(rational)
    terms = [mul(simplify(add(*parts)), irrational) for irrational, parts in groups.items()]
    return add(ZERO, *[trig_product(merge_powers(term)) for term in terms])


@function
def vanishing_at_poles(v: Term, w: Term) -> Term:
    """`v` plus the constant that makes it 0 at every pole of the derivatives of the factors of `w`.

    It is just `v` if there is no such constant, or if `w` is a power of one function.
    """
    slopes = [short_derivative(base_and_exponent(part)[0]) for part in factors_of(w)]
    if len(slopes) < 2 or not all(map(is_rational_function, [v, *slopes])):
        return v
    ring = Ring.in_x(v, *slopes)
    value, poles = ring.of(v), ring.of(slopes[0]).denominator
    if poles.degree < 1 or any(poles % ring.of(slope).denominator for slope in slopes):
        return v
    with suppress(NotApplicable):
        rest = value.numerator * value.denominator.inverse_modulo(poles) % poles
        if rest.degree == 0:
            return ring.factored(value - rest)
    return v
