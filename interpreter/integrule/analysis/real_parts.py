"""`re`, `im`, `conjugate`, `Abs` and `arg` carried out, where x and every parameter are real."""

from __future__ import annotations

from integrule.algebra.comparison import vanishes
from integrule.analysis.complex_parts import complex_parts, norm_of
from integrule.analysis.region import Region, proved_signs
from integrule.errors import Undecided
from integrule.terms.arithmetic import mul, power, sqrt, sub
from integrule.terms.functions import call
from integrule.terms.signs import NEGATIVE, NONREAL, NOUGHT, POSITIVE
from integrule.terms.term import MUL, POW, ZERO, E, I, Term, X, head_mask, symbol
from integrule.terms.traversal import replace, subterms, transform

_HEADS = ("re", "im", "conjugate", "Abs", "arg")
_MASK = head_mask(*_HEADS)


class _Everywhere(Region):
    """It knows only what is proved for all real values."""

    def _possible(self, term: Term) -> int:
        return proved_signs(replace(term, {X: symbol("x ")}))

    def is_real(self, term: Term) -> bool:
        return not self._possible(term) & NONREAL

    def is_zero(self, term: Term) -> bool:
        return vanishes(term) is True

    def sign(self, term: Term) -> int:
        if (sign := {POSITIVE: 1, NEGATIVE: -1}.get(self._possible(term) & ~NOUGHT)) is None:
            raise Undecided(f"the sign of {term} is not known")
        return sign


def with_parts_taken(term: Term) -> Term:
    return transform(term, _taken, only_with_x=False) if term.heads & _MASK else term


def _taken(part: Term) -> Term:
    if part.head not in _HEADS:
        return part
    head, [z], everywhere = part.head, part.args, _Everywhere({})
    if head in ("Abs", "arg") and I not in subterms(z):
        return part
    if head == "Abs" and z.head == MUL:
        return mul(*[_taken(call(head, each)) for each in z.args])
    if head == "Abs" and z.head == POW and z.args[0] is not E and everywhere.is_real(z.args[1]):
        return power(_taken(call(head, z.args[0])), z.args[1])
    if (parts := real_and_imaginary(z)) is None:
        return part
    a, b = parts
    if head == "Abs":
        return call(head, a) if b is ZERO else sqrt(norm_of(a, b))
    return {"re": a, "im": b, "conjugate": sub(a, mul(I, b)), "arg": call("atan2", b, a)}[head]


def real_and_imaginary(term: Term) -> tuple[Term, Term] | None:
    try:
        parts = complex_parts(term, _Everywhere({}))
    except Undecided:
        return None
    unsplit = [p for each in parts for p in subterms(each) if p.head in ("re", "im")]
    return None if any(p.has_x or I in subterms(p) for p in unsplit) else parts
