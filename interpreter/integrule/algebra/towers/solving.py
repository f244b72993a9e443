"""The words that take a derivative out of an integrand, by a `Problem` in its tower."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.differentiation import derivative
from integrule.algebra.structure import algebraic
from integrule.algebra.towers.problem import Parts, Problem, difficulty
from integrule.algebra.towers.spellings import with_relations_shown
from integrule.algebra.towers.tangles import looks_hard
from integrule.algebra.vocabulary import (
    NotApplicable,
    condition,
    function,
    function_giving,
    remembered_if_applicable,
)
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import add, mul, terms_of
from integrule.terms.term import ADD, LIST, ZERO, Term, X, head_bit, node
from integrule.terms.traversal import replace


@function_giving(2)
def solve_in_tower(u: Term) -> tuple[Term, Term]:
    """`q, s` with `u == derivative(q)` plus a leftover for each term `t` of `s`.

    The leftover is `at(outer(t), inner(t))*derivative(inner(t))`. It is simple, or else a part of
    the sum `u`.
    """
    q, leftovers = _solved(u)
    return q, add(ZERO, *[node(LIST, (f, w)) for w, f in leftovers.items()])


@condition
def solvable_in_tower(u: Term) -> bool:
    """`solve_in_tower` applies to `u`."""
    try:
        return bool(_solved(u))
    except NotApplicable:
        return False


@condition
def integrable_only_together(u: Term) -> bool:
    """The sum `u` is a derivative in its tower, and one of its terms is none on its own."""
    hard = [term for term in terms_of(u) if term is not u and looks_hard(term)]
    if len(hard) < 2 or _solved(u)[1]:
        return False
    found = _attempt(min(hard, key=difficulty))
    return not found or not all(map(algebraic, found[1].values()))


@function
def outer(t: Term) -> Term:
    """The `f` of a leftover `f(w)*dw` that `solve_in_tower` gave."""
    return t.args[0] if t.head == LIST else ZERO


@function
def inner(t: Term) -> Term:
    """The `w` of a leftover `f(w)*dw` that `solve_in_tower` gave."""
    return t.args[1] if t.head == LIST else X


@function_giving(2)
def solve_by_ansatz(u: Term) -> tuple[Term, Term]:
    """`q, s` with `u == derivative(q) + s`, where `s` is a sum of simple leftovers.

    Each is a constant times `p'/p`, `exp(p)*p'/p` or `p'/log(p)`.
    It applies only if `u` holds a sum, and if such a `q` is found among the parts of `u`.
    """
    if not u.x_heads & head_bit(ADD):
        raise NotApplicable
    q, leftovers = Problem(u).solve(is_plain=True)
    parts = [
        mul(replace(t, {X: w}), derivative(w)) for w, f in leftovers.items() for t in terms_of(f)
    ]
    return q, add(ZERO, *parts)


@remembered_if_applicable
def _solved(term: Term) -> Parts | None:
    found = _attempt(term)
    if not found or not algebraic(found[1].get(X, ZERO)):
        plain = with_relations_shown(term)
        again = _attempt(plain) if plain is not term else None
        if again and (algebraic(again[1].get(X, ZERO)) or not found):
            return again
    return found


def _attempt(term: Term) -> Parts | None:
    with suppress(NotApplicable, TooLargeError):
        return Problem(term).solve(is_plain=False)
    return None
