"""Picking out a call of a function, and the factors that hold it."""

from __future__ import annotations

from integrule.algebra.structure import contains
from integrule.algebra.substitution import in_terms_of
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import add, div, factors_of, mul, terms_of
from integrule.terms.functions import TRIGONOMETRIC
from integrule.terms.term import ONE, SYMBOL, ZERO, Term, head_mask, remembered
from integrule.terms.traversal import subterms


@function
def innermost(u: Term, *names: Term) -> Term:
    """The one call of a named function in `u` that depends on x and holds no other such call."""
    heads = [name.name for name in names if name.head == SYMBOL]
    mask = head_mask(*heads)
    calls = [
        part
        for part in subterms(u, only_with_x=True)
        if part.head in heads and not any(arg.x_heads & mask for arg in part.args)
    ]
    if len(calls) != 1:
        raise NotApplicable
    return calls[0]


@function
def argument(u: Term) -> Term:
    """The last argument of a function."""
    if not u.head.isidentifier():
        raise NotApplicable
    return u.args[-1]


@function_giving(2)
def split_by_function(u: Term, v: Term) -> tuple[Term, Term]:
    """`r, f` with `u == r*at(f, v)`, where `r` has the factors of `u` that are without `v`."""
    inside = mul(ONE, *[part for part in factors_of(u) if contains(part, v)])
    return div(u, inside), in_terms_of(inside, v)


@function
def terms_without_new_primitives(u: Term, v: Term) -> Term:
    """The terms of `u` without a logarithm, inverse function or special function that `v` lacks."""
    known = set(_function_calls(v))
    return add(ZERO, *[term for term in terms_of(u) if known.issuperset(_function_calls(term))])


@remembered
def _function_calls(term: Term) -> list[Term]:
    return [
        part
        for part in subterms(term, only_with_x=True)
        if part.head.isidentifier() and part.head not in TRIGONOMETRIC
    ]
