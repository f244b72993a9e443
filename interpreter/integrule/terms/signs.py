"""What the shape of a term and the facts of its symbols prove about it. False means "not shown"."""

from __future__ import annotations

from integrule.terms.term import ADD, MUL, POW, Term, remembered

NEGATIVE, NOUGHT, POSITIVE, NONREAL = 1, 2, 4, 8
REAL = NEGATIVE | NOUGHT | POSITIVE
ANY = REAL | NONREAL

_SIGN_OF_ARGUMENT = {"sinh", "tanh", "atan", "asinh", "erf", "erfi", "sign", "Si", "Shi"}
_REAL_ON_REALS = {"sin", "cos", "tan", "cot", "sec", "csc", "coth", "csch", "acot", "floor"}


@remembered
def possible_signs(term: Term) -> int:
    """The union of NEGATIVE, NOUGHT, POSITIVE and NONREAL that the value may be."""
    if term.q:
        return POSITIVE if term.p > 0 else NEGATIVE if term.p else NOUGHT
    if not term.args:
        return _signs_of_facts(getattr(term, "facts", frozenset()))
    if term.head == "Abs":
        return NOUGHT | POSITIVE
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
    if term.head in ("cosh", "sech"):
        return POSITIVE
    if term.head in _SIGN_OF_ARGUMENT:
        return signs[0]
    if term.head in _REAL_ON_REALS or (term.head == "log" and signs[0] == POSITIVE):
        return REAL
    return ANY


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
