"""The values of the parameters at which a generic answer does not hold."""

from __future__ import annotations

from collections.abc import Iterable

from integrule.algebra.comparison import signs
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import numerator
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, neg, terms_of
from integrule.terms.signs import NOUGHT
from integrule.terms.term import POW, ZERO, Term
from integrule.terms.traversal import subterms, symbols_of


def provisos(question: Term, answer: Term, assumed: Iterable[Term]) -> list[tuple[Term, Term]]:
    """Pairs that must differ: from the `!=` conditions used, and from the answer's denominators.

    What the question already divides by needs no mention.
    """
    implied = set(_zero_factors(_denominators(question)))
    needed = _zero_factors([*assumed, *_denominators(answer)])
    return [_as_pair(factor) for factor in needed if factor not in implied]


def _denominators(term: Term) -> list[Term]:
    powers = [part.args for part in subterms(term) if part.head == POW]
    return [base for base, exponent in powers if exponent.p < 0]


def _zero_factors(terms: Iterable[Term]) -> dict[Term, None]:
    found: dict[Term, None] = {}
    for term in terms:
        if term.has_x:
            continue
        try:
            parts = factors_of(numerator(term))
        except TooLargeError:
            parts = (term,)
        for base, _ in map(base_and_exponent, parts):
            names = symbols_of(base)
            if names and not any("bound" in name.facts for name in names) and signs(base) & NOUGHT:
                found[add(ZERO, neg(base)) if has_minus_sign(base) else base] = None
    return found


def _as_pair(term: Term) -> tuple[Term, Term]:
    """`n + 1` becomes `n != -1`, and `b^2 - 4*a*c` becomes `b^2 != 4*a*c`."""
    parts = terms_of(term)
    right = [part for part in parts if part.q or (len(parts) == 2 and has_minus_sign(part))]
    if len(right) == len(parts):
        right = [part for part in parts if part.q]
    left = [part for part in parts if part not in right]
    if left and all(map(has_minus_sign, left)):
        return add(*map(neg, left)), add(*right)
    return add(*left), add(*map(neg, right))
