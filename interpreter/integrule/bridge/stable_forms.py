"""Special functions with their arguments as SymPy would arrange them.

They are too slow to be left to its evaluation. In any other form an answer would differ from the
same formula as its reader builds it.
"""

from __future__ import annotations

import sympy

from integrule.bridge.conversion import Bridge
from integrule.terms.arithmetic import neg, negated
from integrule.terms.term import Term, head_mask, node
from integrule.terms.traversal import transform

_WITH_AMPLITUDE = {"elliptic_f": 2, "elliptic_e": 2, "elliptic_pi": 3}
_MASK = head_mask(*_WITH_AMPLITUDE, "appellf1")


def in_stable_form(term: Term, bridge: Bridge) -> Term:
    if not term.heads & _MASK:
        return term
    return transform(term, lambda part: _stable(part, bridge), only_with_x=False)


def _stable(part: Term, bridge: Bridge) -> Term:
    head, args = part.head, part.args
    if _WITH_AMPLITUDE.get(head) == len(args):
        if bridge.to_sympy(args[-2]).could_extract_minus_sign():
            return neg(node(head, (*args[:-2], negated(args[-2]), args[-1])))
    elif head == "appellf1":
        a, b1, b2, c, z1, z2 = args
        deciding = (z1, z2) if b1 is b2 else (b1, b2)
        first, second = (sympy.default_sort_key(bridge.to_sympy(each)) for each in deciding)
        if first > second:
            return node(head, (a, b2, b1, c, z2, z1))
    return part
