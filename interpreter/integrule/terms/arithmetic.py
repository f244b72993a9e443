"""Canonical sums, products and powers. Every simplification holds for all complex values.

A sum holds no sum and no like terms. A product holds no product and each base once, with its
number first. `2*(a + b)` stays a product, except as a term of a sum or as an exponent.
"""

from __future__ import annotations

from operator import attrgetter

from integrule.terms.radicals import rational_power
from integrule.terms.signs import is_positive, is_real
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    PI,
    POW,
    ZERO,
    E,
    I,
    Term,
    node,
    number,
    term_cache,
)

by_key = attrgetter("key")
_products: dict[tuple[Term, ...], Term] = term_cache()
_powers: dict[tuple[Term, Term], Term] = term_cache()


def add(*terms: Term) -> Term:
    if len(terms) == 1:
        return terms[0]
    if len(terms) == 2:
        first, second = terms
        if first.q and second.q:
            return number(first.p * second.q + second.p * first.q, first.q * second.q)
        other = second if first is ZERO else first if second is ZERO else None
        if other and (other.head != MUL or len(other.args) > 2 or other.args[1].head != ADD):
            return other
        if first.p and second.head not in (ADD, MUL):
            return node(ADD, terms)
    p, q = 0, 1
    like: dict[tuple[Term, ...], Term] = {}
    pending = list(terms)
    for term in pending:
        if term.q:
            p, q = (p + term.p, q) if term.q == q else (p * term.q + term.p * q, q * term.q)
            continue
        if term.head == ADD:
            pending += term.args
            continue
        rest = (term,) if term.head != MUL else term.args[1:] if term.args[0].q else term.args
        if rest[0].head == ADD and len(rest) == 1:
            pending += [mul(term.args[0], part) for part in rest[0].args]
            continue
        earlier = like.get(rest)
        if earlier is None:
            like[rest] = term
            continue
        first, second = numeric_coefficient(earlier), numeric_coefficient(term)
        total = number(first.p * second.q + second.p * first.q, first.q * second.q)
        if total is ZERO:
            del like[rest]
        else:
            like[rest] = product_of(rest if total is ONE else (total, *rest))
    parts = sorted(like.values(), key=by_key)
    if p:
        parts.insert(0, number(p, q))
    if len(parts) > 1:
        return node(ADD, tuple(parts))
    return parts[0] if parts else ZERO


def mul(*terms: Term) -> Term:
    if len(terms) == 1:
        return terms[0]
    if len(terms) == 2:
        first, second = terms
        if first is ONE or second is ONE:
            return second if first is ONE else first
        if first.q and second.q:
            return number(first.p * second.p, first.q * second.q)
    product = _products.get(terms)
    if product is None:
        product = _products[terms] = _multiply(terms)
    return product


def _multiply(terms: tuple[Term, ...]) -> Term:
    if len(terms) == 2 and terms[0].q:
        return _scaled(*terms)
    p = q = 1
    by_base: dict[Term, Term] = {}
    pending = list(terms)
    for term in pending:
        if term.q:
            p *= term.p
            q *= term.q
        elif term.head == MUL:
            pending += term.args
        else:
            base = term.args[0] if term.head == POW else term
            earlier = by_base.pop(base, None)
            if earlier is None:
                by_base[base] = term
            else:
                exponent = add(base_and_exponent(earlier)[1], base_and_exponent(term)[1])
                pending.append(power(base, exponent))
    if not p:
        return ZERO
    factors = sorted(by_base.values(), key=by_key)
    if p != q:
        factors.insert(0, number(p, q))
    return product_of(tuple(factors))


def _scaled(scale: Term, term: Term) -> Term:
    factors = term.args if term.head == MUL else (term,)
    if (own := factors[0]).q:
        scale, factors = number(scale.p * own.p, scale.q * own.q), factors[1:]
    if scale is ZERO:
        return ZERO
    return product_of(factors) if scale is ONE else node(MUL, (scale, *factors))


def product_of(factors: tuple[Term, ...]) -> Term:
    """The product of some factors of one canonical product, in their order."""
    if len(factors) > 1:
        return node(MUL, factors)
    return factors[0] if factors else ONE


def power(base: Term, exponent: Term) -> Term:
    if exponent is ONE:
        return base
    raised = _powers.get((base, exponent))
    if raised is None:
        raised = _powers[base, exponent] = _raise(base, exponent)
    return raised


def _raise(base: Term, exponent: Term) -> Term:
    if exponent is ZERO or base is ONE:
        return ONE
    if base is ZERO and exponent.q:
        if exponent.p < 0:
            raise ZeroDivisionError("division by zero")
        return ZERO
    if exponent.q:
        if base.q:
            return mul(ONE, *rational_power(base, exponent))
        if base is I:
            return power(MINUS_ONE, mul(HALF, exponent))
        if base.head == MUL:
            return _raise_product(base, exponent)
    else:
        exponent = add(exponent, ZERO)
        if base is E and (special := _special_exponential(exponent)):
            return special
    if base.head == POW:
        inner, first = base.args
        if exponent.q == 1 or abs(first.p) < first.q or (is_positive(inner) and is_real(first)):
            return power(inner, mul(first, exponent))
    return node(POW, (base, exponent))


def _raise_product(base: Term, exponent: Term) -> Term:
    if exponent.q == 1:
        return mul(*[power(factor, exponent) for factor in base.args])
    outside, inside = [], []
    for factor in base.args:
        if factor.p < 0 and factor is not MINUS_ONE:
            outside.append(neg(factor))
            inside.append(MINUS_ONE)
        else:
            (outside if is_positive(factor) else inside).append(factor)
    if not outside:
        return node(POW, (base, exponent))
    return mul(*[power(factor, exponent) for factor in (*outside, mul(ONE, *inside))])


def _special_exponential(exponent: Term) -> Term | None:
    """exp(c*log(u)) is u^c by definition, and exp(I*pi*k/2) is a power of I."""
    factors = factors_of(exponent)
    logarithms = [factor for factor in factors if factor.head == "log"]
    if len(logarithms) == 1:
        rest = product_of(tuple(factor for factor in factors if factor.head != "log"))
        if not rest.has_x:
            return power(logarithms[0].args[0], rest)
    turns = numeric_coefficient(exponent)
    if turns.q <= 2 and [factor for factor in factors if not factor.q] == [I, PI]:
        return power(MINUS_ONE, turns)
    return None


def neg(term: Term) -> Term:
    return mul(MINUS_ONE, term)


def negated(term: Term) -> Term:
    """Like `neg`, but a sum stays a sum."""
    return add(*map(neg, terms_of(term)))


def sub(left: Term, right: Term) -> Term:
    return add(left, mul(MINUS_ONE, right))


def div(top: Term, bottom: Term) -> Term:
    return mul(top, power(bottom, MINUS_ONE))


def sqrt(term: Term) -> Term:
    return power(term, HALF)


def terms_of(term: Term) -> tuple[Term, ...]:
    return term.args if term.head == ADD else (term,)


def factors_of(term: Term) -> tuple[Term, ...]:
    return term.args if term.head == MUL else (term,)


def base_and_exponent(term: Term) -> tuple[Term, Term]:
    return (term.args[0], term.args[1]) if term.head == POW else (term, ONE)


def numeric_coefficient(term: Term) -> Term:
    first = term.args[0] if term.head == MUL else term
    return first if first.q else ONE


def without_coefficient(term: Term) -> Term:
    if term.head == MUL and term.args[0].q:
        return product_of(term.args[1:])
    return ONE if term.q else term


def split_constant(term: Term) -> tuple[Term, Term]:
    """The factors that are free of x, and the others."""
    if not term.has_x:
        return term, ONE
    if term.head != MUL:
        return ONE, term
    constant, rest = [], []
    for factor in term.args:
        if factor.has_x:
            rest.append(factor)
        else:
            constant.append(factor)
    return (product_of(tuple(constant)), product_of(tuple(rest))) if constant else (ONE, term)
