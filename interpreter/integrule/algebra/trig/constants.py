"""Constants that hold trigonometric functions, which the other modules take for plain names."""

from __future__ import annotations

from integrule.algebra.simplification import smallest
from integrule.algebra.trig.forms import TRIG_MASK, trig_simplify
from integrule.terms.arithmetic import mul, power, sub
from integrule.terms.functions import TRIGONOMETRIC, call
from integrule.terms.term import ADD, ONE, TWO, Term, X, head_bit, remembered
from integrule.terms.traversal import replace, subterms

_ADD_BIT = head_bit(ADD)
_LARGEST_SIMPLIFIED = 60


def with_trig_constants_simplified(term: Term) -> Term:
    """A term without x, shortened by `sin^2 + cos^2 == 1` and the formulas for a double angle."""
    if term.has_x or not term.heads & TRIG_MASK or not term.heads & _ADD_BIT:
        return term
    return _simplified(term) if term.size <= _LARGEST_SIMPLIFIED else term


@remembered
def _simplified(constant: Term) -> Term:
    angles = [part.args[0] for part in subterms(constant) if part.head in TRIGONOMETRIC]
    for angle in dict.fromkeys(angles):
        # `trig_simplify` leaves constants alone, so x stands in for the angle.
        waves = {call(head, angle): call(head, X) for head in TRIGONOMETRIC}
        for suffix in ("", "h"):
            sine, cosine = call("sin" + suffix, X), call("cos" + suffix, X)
            waves[call(sine.head, mul(TWO, angle))] = mul(TWO, sine, cosine)
            waves[call(cosine.head, mul(TWO, angle))] = sub(mul(TWO, power(cosine, TWO)), ONE)
        constant = smallest(constant, replace(trig_simplify(replace(constant, waves)), {X: angle}))
    return constant
