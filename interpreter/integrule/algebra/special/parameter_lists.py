"""Arithmetic on the lists of parameters of `hyper`."""

from __future__ import annotations

from integrule.algebra.simplification import simplify
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import add, mul
from integrule.terms.term import LIST, ONE, Term, node


def _items(parameters: Term) -> tuple[Term, ...]:
    if parameters.head != LIST:
        raise NotApplicable
    return parameters.args


@function
def each_plus(parameters: Term, k: Term) -> Term:
    """The list with `k` added to each item."""
    return node(LIST, tuple(add(item, k) for item in _items(parameters)))


@function
def product_over(parameters: Term) -> Term:
    """The product of the items of a list."""
    return mul(ONE, *_items(parameters))


@function
def hyper_with(tops: Term, bottoms: Term, more_tops: Term, more_bottoms: Term, z: Term) -> Term:
    """`hyper` of `z` with more parameters. One that is then above and below is cancelled."""
    above, below = [*_items(tops), *_items(more_tops)], []
    for item in (*_items(bottoms), *_items(more_bottoms)):
        twin = next((top for top in above if simplify(top) is simplify(item)), None)
        if twin is None or (item.q == 1 and item.p <= 0):  # there the series ends, or has a pole
            below.append(item)
        else:
            above.remove(twin)
    return node("hyper", (node(LIST, tuple(above)), node(LIST, tuple(below)), z))
