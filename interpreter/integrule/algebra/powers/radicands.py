"""Rewriting a product of powers over simpler bases, at the price of a piecewise constant factor."""

from __future__ import annotations

from typing import NamedTuple

from integrule.algebra.comparison import less
from integrule.algebra.numbers import fractional_part
from integrule.algebra.polynomials.division import as_polynomial
from integrule.algebra.ring import Ring, irreducible_factors, rational_term
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import collect, simplify
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable, function_giving, remembered_if_applicable
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    power,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.clock import check_deadline
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.quadratics import as_quadratic, binomial_degree
from integrule.terms.term import ADD, MUL, ONE, POW, ZERO, Term, X, number, remembered
from integrule.terms.traversal import subterms

_MAX_EXPANDED_DEGREE = 4


class Factors(NamedTuple):
    """A constant times powers of irreducible bases, each with the sign that identifies it."""

    constant: Term
    powers: dict[Term, Term]


@remembered
def factors(term: Term) -> Factors:
    """Powers of powers are multiplied out, so the product is right up to a piecewise constant."""
    if not term.has_x:
        return Factors(term, {})
    if term.head == ADD:
        return _factors_of_sum(term)
    if term.head == POW and not term.args[1].has_x:
        inner, exponent = factors(term.args[0]), term.args[1]
        powers = {base: mul(count, exponent) for base, count in inner.powers.items()}
        return Factors(power(inner.constant, exponent), powers)
    if term.head != MUL:
        return Factors(ONE, {term: ONE})
    parts, powers = [factors(part) for part in term.args], {}
    for part in parts:
        for base, count in part.powers.items():
            powers[base] = add(powers[base], count) if base in powers else count
    powers = {base: count for base, count in powers.items() if count is not ZERO}
    return Factors(mul(*[part.constant for part in parts]), powers)


def _factors_of_sum(term: Term) -> Factors:
    ring = Ring(term)
    if any(base_and_exponent(ring.symbols[index])[0] is not X for index in ring.dependent):
        return Factors(ONE, {term: ONE})
    ratio, constants = ring.of(term), [ONE]
    powers: dict[Term, Term] = {}
    for side, sign in ((ratio.top, 1), (ratio.bottom, -1)):
        content, found = irreducible_factors(side)
        constants.append(power(rational_term(content), number(sign)))
        for polynomial, count in found:
            base, exponent = ring.collected(ring.whole(polynomial)), number(sign * int(count))
            if not base.has_x:
                constants.append(power(base, exponent))
            elif base.head == ADD:
                powers[base] = exponent
            else:
                step = mul(base_and_exponent(base)[1], exponent)
                powers[X] = add(powers[X], step) if X in powers else step
    return Factors(mul(*constants), powers)


@function_giving(2)
@remembered_if_applicable
def split_powers(u: Term) -> tuple[Term, Term] | None:
    """`k, v` with `u == k*v`, where `k` is piecewise constant and `v` has simpler bases.

    A base of `v` has no repeated factor and no denominator, and no two radicands share a factor:
    `sqrt(1 + 2*x + x^2)` gives `v = 1 + x`. It does not apply if `u` is already that simple.
    """
    parts = [base_and_exponent(part) for part in factors_of(u)]
    sources = [(b, e) for b, e in parts if b.has_x and not e.has_x]
    if _are_plainly_simple([base for base, _ in sources if base is not X]):
        return None
    if _is_lone_square_free([pair for pair in sources if pair[0] is not X]):
        return None
    written = _written_forms([base for base, _ in sources])
    constants, rest = [ONE], [u]
    for base, exponent in sources:
        check_deadline()
        rivals = [
            factors(other).powers
            for other, other_exponent in sources
            if other is not base
            and (other_exponent.q != 1 or (other is not X and _joins_whole_powers(base, exponent)))
        ]
        if exponent.q > 1 and not rivals and _is_linear_fraction(base):
            continue
        # A lone cube or fourth root of a quadratic is elliptic, which its factors would hide.
        if len(sources) == 1 and exponent.q in (3, 4) and _is_plain_quadratic(base):
            continue
        groups = _groups(base, exponent, rivals, written)
        if groups is None:
            continue
        fraction = fractional_part(exponent)
        whole = mul(*[power(group, count) for group, count in groups])
        if fraction.q == 1:
            constants.append(power(_constant_ratio(base, whole), exponent))
        else:
            whole_part = sub(exponent, fraction)
            constants.append(power(_constant_ratio(base, whole), whole_part))
            if _root_splits(groups) and less(ZERO, ratio := _constant_ratio(base, whole)):
                constants.append(power(ratio, fraction))
            else:
                constants.append(power(base, fraction))
                constants += [power(g, neg(mul(count, fraction))) for g, count in groups]
        rest.append(power(base, neg(exponent)))
        rest += [power(group, mul(count, exponent)) for group, count in groups]
    simpler = mul(*rest)
    return None if simpler is u else (mul(*constants), simpler)


def _are_plainly_simple(bases: list[Term]) -> bool:
    """One quadratic that is no square, or irreducible ones that are no multiples of each other."""
    known = list(filter(None, map(as_quadratic, bases)))
    if len(bases) == 1 and not known:
        return (degree := binomial_degree(bases[0])).q == 1 and degree.p > 1  # like 8 - x^3
    if len(bases) == len(known) == 1:
        return known[0].discriminant != 0
    return len({each.primitive for each in known if each.is_irreducible}) == len(bases)


def _is_lone_square_free(sources: list[tuple[Term, Term]]) -> bool:
    """A whole power of one polynomial, written out, that has neither x nor any factor twice."""
    if len(sources) != 1 or sources[0][1].q != 1:
        return False
    [(base, _)] = sources
    if not (base.head == ADD and base.args[0].q and _is_flat(base) and is_polynomial(base)):
        return False
    ring, ratio = as_polynomial(base)
    return ring.is_univariate and all(count == 1 for _, count in irreducible_factors(ratio.top)[1])


def _root_splits(groups: list[tuple[Term, Term]]) -> bool:
    """The root of `(1 + z)*(1 - z)` is the product of the roots, for every complex z."""
    if len(groups) > 2 or any(count is not ONE for _, count in groups):
        return False
    if len(groups) == 1:
        return True
    first, second = (linear_form(group) for group, _ in groups)
    if len(first) != 2 or first.keys() != second.keys() or ONE not in first:
        return False
    (part,) = first.keys() - {ONE}
    opposite = neg(div(first[part], second[part]))
    return all(less(ZERO, value) for value in (first[ONE], second[ONE], simplify(opposite)))


def _joins_whole_powers(base: Term, exponent: Term) -> bool:
    """Reduction copes with a square root that shares a factor with a whole power."""
    return exponent.q == 1 or (exponent.q != 2 and _is_low_polynomial(factors(base).powers, 2))


def _is_plain_quadratic(base: Term) -> bool:
    return _is_flat(base) and _is_low_polynomial(factors(base).powers, 2) and base.head == ADD


def _is_linear_fraction(base: Term) -> bool:
    powers = factors(base).powers
    counts = sorted(count.p * (count.q == 1) for count in powers.values())
    return counts in ([-1], [-1, 1]) and all(map(is_linear, powers))


def _constant_ratio(base: Term, product: Term) -> Term:
    if all(count.q == 1 for count in factors(base).powers.values()) and not _is_nested(base):
        return simplify(div(factors(base).constant, factors(product).constant))
    return div(base, product)


def _is_nested(base: Term) -> bool:
    pairs = [base_and_exponent(part) for part in factors_of(base)]
    return any(b.has_x and (e.q != 1 or (b.head != ADD and b.args)) for b, e in pairs)


def _written_forms(bases: list[Term]) -> dict[Term, Term]:
    """For an irreducible factor, the multiple of it that the question has."""
    forms: dict[Term, Term] = {}
    inside = [part for base in bases for part in subterms(base, only_with_x=True)]
    radicands = [part.args[0] for part in inside if part.head == POW and part.args[1].q > 1]
    for base in radicands + sorted(bases, key=lambda term: term.size):
        for part in factors_of(split_constant(base)[1]):
            inner = base_and_exponent(part)[0]
            powers = factors(inner).powers
            if inner.head == ADD and list(powers.values()) == [ONE] and _is_flat(inner):
                forms.setdefault(next(iter(powers)), inner)
    return forms


def _is_flat(total: Term) -> bool:
    """Whether a sum is written as constants times powers of x."""
    parts = [split_constant(part)[1] for part in terms_of(total)]
    return all(not part.has_x or base_and_exponent(part)[0] is X for part in parts)


def _groups(
    base: Term, exponent: Term, rivals: list[dict[Term, Term]], written: dict[Term, Term]
) -> list[tuple[Term, Term]] | None:
    """The base as powers of products of its factors, or None if it is best left alone."""
    constant, powers = factors(base)
    if not powers or base is X:
        return None
    classes: dict[tuple[object, ...], list[Term]] = {}
    lone_x = X in powers and (
        exponent.q != 2 or not _is_low_polynomial(powers) or any(X in rival for rival in rivals)
    )
    for factor, count in powers.items():
        shared = [factor in rival and factor is not X for rival in rivals]
        classes.setdefault((count, factor is X and lone_x, *shared), []).append(factor)
    groups = []
    for members in classes.values():
        group = mul(*[written.get(member, member) for member in members])
        groups.append((group if len(members) == 1 else collect(group), powers[members[0]]))
    if len(groups) == 1 and groups[0][1] is ONE:
        alone = len(powers) == 1 and next(iter(powers)) in written
        if alone and written[next(iter(powers))] is not base and base.head == ADD:
            return groups
        if base.head == ADD and (_is_flat(base) or exponent.q == 1 or groups[0][0] is base):
            return None
        if exponent.q != 1 and _is_low_polynomial(powers):
            return [(collect(base), ONE)]
        return None if base.head == ADD else groups
    return groups if exponent.q == 1 else _with_real_signs(groups, constant, set(written.values()))


def _is_low_polynomial(powers: dict[Term, Term], limit: int = _MAX_EXPANDED_DEGREE) -> bool:
    try:
        degrees = [as_polynomial(base)[1].degree for base in powers]
    except NotApplicable:
        return False
    return all(count is ONE for count in powers.values()) and sum(degrees) <= limit


def _with_real_signs(
    groups: list[tuple[Term, Term]], constant: Term, fixed: set[Term]
) -> list[tuple[Term, Term]]:
    """Give a minus sign of the whole to a factor, so that its root is real where the whole is."""
    sign = div(constant, factors(mul(*[power(g, count) for g, count in groups])).constant)
    if not has_minus_sign(sign):
        return groups
    odd = [(g, count) for g, count in groups if count.q == 1 and count.p % 2 and g.head == ADD]
    if not odd:
        return groups
    chosen = min(odd, key=lambda pair: pair[0] in fixed)
    if chosen[0] in fixed:
        return groups
    return [(add(*map(neg, g.args)), n) if (g, n) == chosen else (g, n) for g, n in groups]
