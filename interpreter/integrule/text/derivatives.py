"""The derivative of an undefined function, as SymPy and Mathematica write it."""

from __future__ import annotations

from itertools import count

from integrule.terms.derivatives import call_and_orders
from integrule.terms.term import LIST, ONE, SYMBOL, ZERO, Term, node, symbol
from integrule.terms.traversal import symbols_of


def written_derivative(term: Term, style: str) -> Term:
    """An argument that is no variable of its own is put in afterwards."""
    call, orders = call_and_orders(term)
    taken = {name.name for name in symbols_of(term)}
    free = (symbol(name) for k in count(1) if (name := f"xi{k}") not in taken)
    places, counts, points = list(call.args), [], {}
    for index, (argument, order) in enumerate(zip(call.args, orders, strict=True)):
        if order is ZERO:
            continue
        if argument.head != SYMBOL or sum(argument in symbols_of(arg) for arg in call.args) > 1:
            places[index] = next(free)
            points[places[index]] = argument
        counts.append(places[index] if order is ONE else node(LIST, (places[index], order)))
    found = node("Derivative" if style == "text" else "D", (node(call.head, (*places,)), *counts))
    for place, point in points.items():
        if style == "text":
            found = node("Subs", (found, place, point))
        else:
            found = node("ReplaceAll", (found, node("Rule", (place, point))))
    return found
