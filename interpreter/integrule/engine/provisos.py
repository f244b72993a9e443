"""The values of the parameters at which a generic answer does not hold."""

from __future__ import annotations

from collections.abc import Iterable

from integrule.algebra.comparison import signs
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import numerator
from integrule.engine.finding import Finding
from integrule.engine.run import Outcome
from integrule.errors import TooLargeError
from integrule.numerics.balls import Evaluator
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    neg,
    numeric_coefficient,
    sub,
    terms_of,
)
from integrule.terms.signs import NOUGHT
from integrule.terms.term import ONE, POW, ZERO, Term
from integrule.terms.traversal import subterms, symbols_of


def assumed_nonzero(question: Term, outcome: Outcome) -> list[Term]:
    """What must not be zero: from the `!=` conditions used, and from the answer's denominators.

    What the question already divides by needs no mention.
    """
    assumed = [term for _, solution in outcome.steps() for term in solution.nonzero]
    return nonzero_factors(question, outcome.value, assumed)


def nonzero_factors(question: Term, answer: Term, assumed: Iterable[Term]) -> list[Term]:
    implied = set(_zero_factors(_denominators(question)))
    needed = _zero_factors([*assumed, *_denominators(answer)])
    return [factor for factor in needed if factor not in implied]


def provisos(question: Term, outcome: Outcome) -> list[tuple[Term, str, Term]]:
    """Each as a left side, one of `!=`, `>` and `<`, and a right side."""
    if isinstance(outcome, Finding):
        return [*map(as_inequality, outcome.positive), *map(as_unequal, outcome.nonzero)]
    return list(map(as_unequal, assumed_nonzero(question, outcome)))


def _is_unknown(term: Term) -> bool:
    """Whether it has a symbol, or a constant such as `g(1)`."""
    return not Evaluator({}).value(term).is_finite()


def as_inequality(term: Term) -> tuple[Term, str, Term]:
    parts = terms_of(term)
    plus = [part for part in parts if numeric_coefficient(part).p > 0]
    left, right = add(ZERO, *plus), add(ZERO, *[neg(part) for part in parts if part not in plus])
    left, relation, right = (left, ">", right) if _is_unknown(left) else (right, "<", left)
    constant = add(ZERO, *[part for part in terms_of(left) if not _is_unknown(part)])
    left, right = sub(left, constant), sub(right, constant)
    scale = ONE if left is ZERO or _is_unknown(right) else numeric_coefficient(left)
    return div(left, scale), relation, div(right, scale)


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
            if base.head == "Abs":
                found.update(_zero_factors(base.args))
                continue
            if base.head == "log":
                base = sub(base.args[0], ONE)
            names = symbols_of(base)
            if names and not any("bound" in name.facts for name in names) and signs(base) & NOUGHT:
                found[add(ZERO, neg(base)) if has_minus_sign(base) else base] = None
    return found


def as_unequal(term: Term) -> tuple[Term, str, Term]:
    """`n + 1` becomes `n != -1`, and `b^2 - 4*a*c` becomes `b^2 != 4*a*c`."""
    parts = terms_of(term)
    right = [part for part in parts if part.q or (len(parts) == 2 and has_minus_sign(part))]
    if len(right) == len(parts):
        right = [part for part in parts if part.q]
    left = [part for part in parts if part not in right]
    if left and all(map(has_minus_sign, left)):
        return add(*map(neg, left)), "!=", add(*right)
    return add(*left), "!=", add(*map(neg, right))
