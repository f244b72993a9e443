"""Deciding equality and order. A numerical value settles most questions; algebra proves zero."""

from __future__ import annotations

from integrule.algebra.ring import Ring, rational_term
from integrule.algebra.simplification import simplify
from integrule.algebra.tidying.plain_constants import with_plain_constants
from integrule.algebra.vocabulary import NotApplicable
from integrule.numerics.balls import Evaluator, generic_value, second_generic_value
from integrule.terms.arithmetic import factors_of, mul, sub
from integrule.terms.signs import ANY, NEGATIVE, NOUGHT, POSITIVE, possible_signs
from integrule.terms.term import ADD, LIST, MUL, ONE, POW, ZERO, Term, number, remembered
from integrule.terms.traversal import symbols_of


@remembered
def vanishes(term: Term) -> bool | None:
    """True if it is proved zero, False if it is nonzero in general, None if it only looks zero."""
    if term.q or term.head == LIST:
        return term is ZERO
    value = generic_value(term)
    if not value.contains(0):
        return False
    if not Ring(term).of(term):
        return True
    if (plain := with_plain_constants(term)) is not term and not Ring(plain).of(plain):
        return True
    return None if value.is_finite() and value.rad() < 1e-9 else False


def equal(left: Term, right: Term) -> bool:
    if left is right or (left.q and right.q):
        return left is right
    return not _apart(left, right) and vanishes(sub(left, right)) is True


def decidedly_equal(left: Term, right: Term) -> bool:
    """Like `equal`, but a rule may take neither way on numbers that only look equal."""
    if left is right or (left.q and right.q):
        return left is right
    if _apart(left, right):
        return False
    verdict = vanishes(difference := sub(left, right))
    if verdict is None and not symbols_of(difference):
        raise NotApplicable
    return verdict is True


def differ(left: Term, right: Term) -> bool:
    """Whether they differ for generic values of their symbols."""
    if left is right or (left.q and right.q):
        return left is not right
    return _apart(left, right) or vanishes(sub(left, right)) is False


def _apart(left: Term, right: Term) -> bool:
    if LIST in (left.head, right.head):
        return True
    return not generic_value(left).overlaps(generic_value(right))


def as_number(term: Term) -> Term | None:
    """The rational number that the term simplifies to, if it does."""
    return term if term.q else _hidden_number(term) if term.args else None


@remembered
def _hidden_number(term: Term) -> Term | None:
    if term.head not in (ADD, MUL, POW):
        return None
    if not generic_value(term).overlaps(second_generic_value(term)):
        return None
    value = Ring(term).of(term).number
    return None if value is None else rational_term(value)


@remembered
def signs(term: Term) -> int:
    """Like `possible_signs`, but it also evaluates constants and tries a factored form."""
    known = possible_signs(term)
    if known in (POSITIVE, NEGATIVE, NOUGHT) or not term.args or term.head == LIST:
        return known
    value = Evaluator({}).value(term)
    if value.is_finite() and value.imag.is_zero() and not value.contains(0):
        return POSITIVE if value.real > 0 else NEGATIVE
    if (exact := as_number(term)) is not None:
        return possible_signs(exact)
    if term.head == MUL:
        return known & _signs_by_factor(term)
    return known if known == ANY else known & possible_signs(simplify(term))


def _signs_by_factor(term: Term) -> int:
    stand_ins = {POSITIVE: ONE, NEGATIVE: number(-1)}
    return possible_signs(mul(*[stand_ins.get(signs(f), f) for f in factors_of(term)]))


def less(left: Term, right: Term) -> bool:
    if left.q and right.q:
        return left.p * right.q < right.p * left.q
    return signs(sub(right, left)) == POSITIVE


def at_most(left: Term, right: Term) -> bool:
    if left.q and right.q:
        return left.p * right.q <= right.p * left.q
    return not signs(sub(right, left)) & ~(POSITIVE | NOUGHT)
