"""Special functions in the forms that SymPy would give them.

They are too slow to be left to its evaluation. In any other form an answer would change as soon
as SymPy builds it again, as it does in unpickling.
"""

from __future__ import annotations

from functools import cache

import sympy

from integrule.bridge.conversion import Bridge
from integrule.terms.arithmetic import neg, negated
from integrule.terms.term import Term, head_mask, node
from integrule.terms.traversal import replace, transform

_WITH_ORDER = ("expint", "uppergamma", "lowergamma", "polylog", "polygamma")
_WITH_AMPLITUDE = {"elliptic_f": 2, "elliptic_e": 2, "elliptic_pi": 3}
_MASK = head_mask(*_WITH_ORDER, *_WITH_AMPLITUDE, "appellf1")
_LARGEST_ORDER = 20


def in_stable_form(term: Term, bridge: Bridge) -> Term:
    if not term.heads & _MASK:
        return term
    return transform(term, lambda part: _stable(part, bridge), only_with_x=False)


def _stable(part: Term, bridge: Bridge) -> Term:
    head, args = part.head, part.args
    if head in _WITH_ORDER and args[0].q in (1, 2) and not args[1].q:
        if abs(args[0].value) <= _LARGEST_ORDER and (found := _closed_form(head, args[0])):
            return replace(found[0], {found[1]: args[1]})
    elif _WITH_AMPLITUDE.get(head) == len(args):
        if bridge.to_sympy(args[-2]).could_extract_minus_sign():
            return neg(node(head, (*args[:-2], negated(args[-2]), args[-1])))
    elif head == "appellf1":
        a, b1, b2, c, z1, z2 = args
        deciding = (z1, z2) if b1 is b2 else (b1, b2)
        first, second = (sympy.default_sort_key(bridge.to_sympy(each)) for each in deciding)
        if first > second:
            return node(head, (a, b2, b1, c, z2, z1))
    return part


@cache
def _closed_form(head: str, order: Term) -> tuple[Term, Term] | None:
    """What SymPy makes of the function at this order, and the argument in that."""
    if head == "polylog" and order.p not in (0, -1):
        return None  # SymPy would only spend time on whether its argument is 1
    bridge, z = Bridge(), sympy.Symbol("z")
    value = getattr(sympy, head)(bridge.to_sympy(order), z)
    return None if type(value).__name__ == head else (bridge.to_term(value), bridge.to_term(z))
