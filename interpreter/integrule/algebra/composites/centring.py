"""Undoing a shift of x that has been multiplied out."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.polynomials.linear import shifted_to
from integrule.algebra.polynomials.radical_factors import centre
from integrule.algebra.simplification import collect, simplify, smallest
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable, function_giving
from integrule.terms.arithmetic import sub
from integrule.terms.linear_form import is_linear
from integrule.terms.term import ADD, ZERO, Term, X
from integrule.terms.traversal import subterms, transform

_MOST_CENTRES = 3
_LARGEST = 400


def _shortest(part: Term) -> Term:
    return smallest(part, collect(part)) if is_polynomial(part) else part


@function_giving(2)
def centred(u: Term) -> tuple[Term, Term]:
    """A shorter `f` with `u == at(f, v)`, where `v` is x less the centre of a polynomial."""
    parts = subterms(u, only_with_x=True) if u.size <= _LARGEST else ()
    centres: dict[Term, None] = {}
    for part in parts:
        if part.head == ADD and is_polynomial(part) and not is_linear(part):
            with suppress(NotApplicable):
                centres[centre(part)] = None
    lines = [sub(X, each) for each in centres if each is not ZERO][:_MOST_CENTRES]
    found = [(simplify(transform(shifted_to(u, line), _shortest)), line) for line in lines]
    shorter = [pair for pair in found if pair[0].size < u.size - 2]
    if not shorter:
        raise NotApplicable
    return min(shorter, key=lambda pair: pair[0].size)
