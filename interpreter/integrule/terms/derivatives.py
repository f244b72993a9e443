"""Derivatives of undefined functions.

`nth_derivative(f(u, v), m, n)` is `f`, differentiated `m` times in its first place and `n` times in
its second, at `u` and `v`. It binds no variable, so anything may be put for x in it.
"""

from __future__ import annotations

from collections.abc import Sequence

from integrule.terms.term import ZERO, Term, head_bit, node

NTH_DERIVATIVE = "nth_derivative"
NTH_DERIVATIVE_BIT = head_bit(NTH_DERIVATIVE)


def is_derivative(term: Term) -> bool:
    return term.head == NTH_DERIVATIVE and 0 < len(term.args[0].args) == len(term.args) - 1


def call_and_orders(term: Term) -> tuple[Term, list[Term]]:
    """A call that is no derivative has the order 0 in each place."""
    if is_derivative(term):
        return term.args[0], list(term.args[1:])
    return term, [ZERO] * len(term.args)


def with_orders(call: Term, orders: Sequence[Term]) -> Term:
    return call if {*orders} == {ZERO} else node(NTH_DERIVATIVE, (call, *orders))
