"""Choosing between forms by the look of a sign, and the simplest root of a constant."""

from __future__ import annotations

from integrule.algebra.comparison import signs
from integrule.algebra.numbers import required_integer
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, simplify, smallest
from integrule.algebra.trig.constants import with_trig_constants_simplified
from integrule.algebra.vocabulary import NotApplicable, condition, function
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    factors_of,
    mul,
    neg,
    negated,
    power,
    without_coefficient,
)
from integrule.terms.leading_sign import leading_term
from integrule.terms.signs import NEGATIVE, NOUGHT, POSITIVE
from integrule.terms.term import ADD, MINUS_ONE, MUL, ONE, POW, Term, number, remembered


@remembered
def has_minus_sign(term: Term) -> bool:
    """Exactly one of a nonzero term and its negative has it. A proved sign decides first."""
    if term.q:
        return term.p < 0
    known = signs(term) & ~NOUGHT
    if known in (POSITIVE, NEGATIVE):
        return known == NEGATIVE
    if term.head == MUL:
        return sum(map(has_minus_sign, term.args)) % 2 == 1
    if term.head == POW and term.args[1].q == 1:
        return term.args[1].p % 2 == 1 and has_minus_sign(term.args[0])
    return term.head == ADD and has_minus_sign(leading_term(term))


@condition
def looks_positive(u: Term) -> bool:
    """`u` is proved positive, or its sign is unknown and it is written without a leading minus.

    It chooses between forms that are both right, such as `atan` and `atanh`. It proves nothing.
    """
    return not has_minus_sign(simplify(u))


@condition
def looks_negative(u: Term) -> bool:
    """The opposite of `looks_positive(u)`."""
    return has_minus_sign(simplify(u))


@function
def root(u: Term, n: Term) -> Term:
    """The simplest `r` with `r^n == u`, which need not be the principal root: `a` for `a^2`."""
    degree = required_integer(n)
    if degree < 1:
        raise NotApplicable
    u = with_trig_constants_simplified(u)
    factored, written = _root_of_product(factor(u), degree), _root_of_product(u, degree)
    # A number before the root usually cancels later, so 2*sqrt(1 - a^2) beats sqrt(4 - 4*a^2).
    frees_number = u.head == ADD and without_coefficient(factored).size <= written.size
    return factored if frees_number else smallest(factored, written)


def _root_of_product(term: Term, degree: int) -> Term:
    step, negative = number(1, degree), False
    outside, inside = [ONE], []
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        if has_minus_sign(base) and exponent.q == 1:
            base, negative = negated(base), negative != (exponent.p % 2 == 1)
        if base.q or exponent.q != 1 or exponent.p % degree == 0:
            outside.append(power(base, mul(exponent, step)))
        else:
            inside.append((base, exponent))
    if negative and degree % 2:
        outside.append(MINUS_ONE)
    elif negative:
        odd = [pair for pair in inside if pair[1].p % 2]
        if not odd:
            return mul(power(MINUS_ONE, step), _root_of_product(neg(term), degree))
        base, exponent = chosen = max(odd, key=lambda pair: pair[0].head == ADD)
        inside[inside.index(chosen)] = (negated(base), exponent)
    return mul(*outside, *_roots_of_powers(inside, step))


def _roots_of_powers(pairs: list[tuple[Term, Term]], step: Term) -> list[Term]:
    """Sums share one root, as in `sqrt(a^2 - b^2)`, which is real wherever their product is > 0."""
    sums = [base for base, exponent in pairs if base.head == ADD and abs(exponent.p) % step.q == 1]
    if len(sums) < 2 or step.q != 2:
        return [power(base, mul(exponent, step)) for base, exponent in pairs]
    product = mul(*sums)
    ring = Ring(product)
    ratio = ring.of(product)
    if ratio.bottom.is_one():
        product = smallest(ring.expanded(ratio.top), product)
    rest = [power(b, mul(add(e, MINUS_ONE) if b in sums else e, step)) for b, e in pairs]
    return [power(product, step), *rest]
