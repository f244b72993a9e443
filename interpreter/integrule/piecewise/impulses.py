"""The impulses in an integrand, apart from the rest of it."""

from __future__ import annotations

from integrule.errors import Undecided
from integrule.piecewise.steps import DELTA, SINGULARITY, is_step
from integrule.terms.arithmetic import add, mul
from integrule.terms.conditions import NO_VALUE, branches_of, is_piecewise, piecewise
from integrule.terms.functions import call
from integrule.terms.term import ADD, LIST, MUL, ONE, ZERO, Term, head_mask
from integrule.terms.traversal import subterms

IMPULSE_MASK = head_mask(DELTA, SINGULARITY)


def is_impulse(term: Term) -> bool:
    if term.head == SINGULARITY:
        return is_step(term) and term.args[2].q == 1 and term.args[2].p < 0
    return term.head == DELTA and len(term.args) <= 2 and term.args[0].head != LIST


def has_impulse(term: Term) -> bool:
    parts = subterms(term, only_with_x=True) if term.x_heads & IMPULSE_MASK else ()
    return any(map(is_impulse, parts))


def by_impulse(term: Term) -> dict[Term, Term]:
    """The factor of each impulse in x, and under `ONE` the rest. Raises `Undecided`.

    Of a product of impulses, the simplest counts as the impulse, and the others as its factor.
    """
    if not has_impulse(term):
        return {ONE: term}
    if is_impulse(term):
        is_plain = term.head == DELTA and term.args[1:] == (ZERO,)
        return {call(DELTA, term.args[0]) if is_plain else term: ONE}
    if term.head == ADD:
        splits = list(map(by_impulse, term.args))
        return {key: add(*[split.get(key, ZERO) for split in splits]) for key in _keys(splits)}
    if term.head == MUL:
        first = min(filter(has_impulse, term.args), key=lambda part: part.size)
        others = mul(*[part for part in term.args if part is not first])
        split = {key: mul(factor, others) for key, factor in by_impulse(first).items()}
        more = by_impulse(split.pop(ONE, ZERO))
        return {key: add(split.get(key, ZERO), more.get(key, ZERO)) for key in _keys([split, more])}
    if is_piecewise(term) and not any(has_impulse(when) for _, when in branches_of(term)):
        splits = [by_impulse(value) for value, _ in branches_of(term)]
        conditions = [when for _, when in branches_of(term)]
        return {
            key: piecewise(zip([split.get(key, ZERO) for split in splits], conditions, strict=True))
            for key in _keys([*splits, {ONE: NO_VALUE}])
        }
    raise Undecided("a power or a function of an impulse has no meaning")


def _keys(splits: list[dict[Term, Term]]) -> list[Term]:
    return list(dict.fromkeys(key for split in splits for key in split))
