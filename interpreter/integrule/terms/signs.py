"""What the shape of a term and the facts of its symbols prove about it. False means "not shown"."""

from __future__ import annotations

from integrule.functions.table import function_of
from integrule.terms.term import ADD, MUL, POW, Term, remembered

NEGATIVE, NOUGHT, POSITIVE, NONREAL = 1, 2, 4, 8
REAL = NEGATIVE | NOUGHT | POSITIVE
ANY = REAL | NONREAL

_ON_REALS = {"positive": POSITIVE, "real": REAL}


@remembered
def possible_signs(term: Term) -> int:
    """The union of NEGATIVE, NOUGHT, POSITIVE and NONREAL that the value may be."""
    if term.q:
        return POSITIVE if term.p > 0 else NEGATIVE if term.p else NOUGHT
    if not term.args:
        return _signs_of_facts(getattr(term, "facts", frozenset()))
    if term.head == "Abs":
        return NOUGHT | POSITIVE
    if term.head in ("re", "im", "arg"):
        return REAL
    if term.has_x:
        return ANY
    signs = [possible_signs(arg) for arg in term.args]
    if any(sign & NONREAL for sign in signs):
        return ANY
    if term.head == ADD:
        return _signs_of_sum(signs)
    if term.head == MUL:
        return _signs_of_product(signs)
    if term.head == POW:
        return _signs_of_power(signs[0], term.args[1])
    if term.head == "log" and signs[0] == POSITIVE:
        return REAL
    function = function_of(term.head, len(signs))
    if function is None:
        return ANY
    if function.on_reals == "sign of z":
        return signs[function.place]
    return _ON_REALS.get(function.on_reals, ANY)


def _signs_of_facts(facts: frozenset[str]) -> int:
    signs = ANY
    for fact, allowed in (
        ("real", REAL), ("integer", REAL), ("positive", POSITIVE), ("negative", NEGATIVE),
        ("nonnegative", NOUGHT | POSITIVE), ("nonpositive", NOUGHT | NEGATIVE),
        ("nonzero", ANY & ~NOUGHT),
    ):  # fmt: skip
        if fact in facts:
            signs &= allowed
    return signs


def _signs_of_sum(signs: list[int]) -> int:
    union = 0
    for sign in signs:
        union |= sign
    if union & POSITIVE and union & NEGATIVE:
        return REAL
    return union if all(sign & NOUGHT for sign in signs) else union & ~NOUGHT


def _signs_of_product(signs: list[int]) -> int:
    product = POSITIVE
    for sign in signs:
        before, product = product, (product | sign) & NOUGHT
        if before & sign & (POSITIVE | NEGATIVE):
            product |= POSITIVE
        if (before & POSITIVE and sign & NEGATIVE) or (before & NEGATIVE and sign & POSITIVE):
            product |= NEGATIVE
    return product


def _signs_of_power(base: int, exponent: Term) -> int:
    if not base & NEGATIVE:
        return base | POSITIVE
    if exponent.q != 1:
        return ANY
    return base if exponent.p % 2 else POSITIVE | (base & NOUGHT)


def is_positive(term: Term) -> bool:
    return possible_signs(term) == POSITIVE


def is_real(term: Term) -> bool:
    return not possible_signs(term) & NONREAL
