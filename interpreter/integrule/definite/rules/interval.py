"""The sign of a term throughout an interval, from its shape and from its values at the ends."""

from __future__ import annotations

from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.special_values import special_value
from integrule.definite.rules.signs import Signs
from integrule.terms.arithmetic import add, mul, neg, power, split_constant, sub
from integrule.terms.functions import call
from integrule.terms.term import ADD, HALF, INFINITY, MUL, ONE, PI, POW, ZERO, E, Term, X

RIGHT_ANGLE = mul(HALF, PI)
_ODD = ("sinh", "tanh", "atan", "asinh", "erf")

Ends = tuple[Term, Term]


class Interval:
    def __init__(self, lower: Term, upper: Term, signs: Signs) -> None:
        self.lower, self.upper, self.signs = lower, upper, signs

    def sign(self, term: Term) -> int:
        """It is 0 if it is not known."""
        if not term.has_x:
            return self.signs.sign(term) or 0
        head, args = term.head, term.args
        if head == MUL:
            sign = 1
            for arg in args:
                sign = sign and sign * self.sign(arg)
            return sign
        if head == POW:
            base = self.sign(args[0])
            if base < 0 and args[1].q == 1:
                return -1 if args[1].p % 2 else 1
            return int(base > 0 and self.is_real(args[1]))
        if head in _ODD or (head == "asin" and self.lies_within(args[0], neg(ONE), ONE)):
            return self.sign(args[0])
        if head == "cosh" or (head == "acos" and self.lies_within(args[0], neg(ONE), ONE)):
            return int(self.is_real(args[0]))
        if head in ("sin", "cos"):
            start = ZERO if head == "sin" else neg(RIGHT_ANGLE)
            return int(self.lies_within(args[0], start, add(start, PI)))
        sign = self.sign(args[0]) if head == ADD else 0
        if sign and all(self.sign(arg) == sign for arg in args[1:]):
            return sign
        signs = {self.signs.compare(end, ZERO) for end in self.ends(term) or ()} - {0}
        return (signs.pop() or 0) if len(signs) == 1 else 0

    def is_real(self, term: Term) -> bool:
        if not term.has_x:
            return self.signs.is_real(term)
        if term.head in (ADD, MUL, "sin", "cos") or (term.head == POW and term.args[1].q == 1):
            return all(map(self.is_real, term.args))
        if term.head == "log":
            return self.sign(term.args[0]) == 1
        return term is X or bool(self.sign(term))

    def lies_within(self, term: Term, low: Term, high: Term) -> bool:
        ends, compare = self.ends(term), self.signs.compare
        return ends is not None and all(
            compare(end, low) in (0, 1) and compare(high, end) in (0, 1) for end in ends
        )

    def ends(self, term: Term) -> Ends | None:
        """Two values between which the term stays."""
        if term is X:
            return self.lower, self.upper
        varying = [arg for arg in term.args if arg.has_x]
        if len(varying) != 1 or (inner := self.ends(varying[0])) is None:
            return None
        if term.head in ("sin", "cos"):
            top = PI if term.head == "cos" else RIGHT_ANGLE
            if not self.lies_within(varying[0], ZERO, top):
                return neg(ONE), ONE
        needs_sign = term.head in ("log", "cosh") or (term.head == POW and term.args[0].has_x)
        if needs_sign and self.sign(varying[0]) != 1:
            return None
        bounds = [ZERO if needs_sign and end.p < 0 else end for end in inner]
        if needs_sign and any(self.signs.peek(end) == -1 for end in bounds):
            return None
        first, last = (self._at(term, varying[0], end) for end in bounds)
        return None if first is None or last is None else (first, last)

    def _at(self, term: Term, inner: Term, value: Term) -> Term | None:
        """The limit of a monotonic function where its one argument with x tends to the value."""
        head, is_far = term.head, is_infinite(value)
        if head == ADD:
            return value if is_far else add(sub(term, inner), value)
        if head == MUL:
            scale = split_constant(term)[0]
            if not is_far:
                return mul(scale, value)
            return {1: value, -1: neg(value)}.get(self.signs.sign(scale) or 0)
        if head == POW and term.args[0] is E:
            return {INFINITY: INFINITY, MINUS_INFINITY: ZERO}.get(value) or power(E, value)
        if head == POW and inner is term.args[0]:
            if not is_far and value is not ZERO:
                return power(value, term.args[1])
            other = ZERO if is_far else INFINITY
            return {1: value, -1: other}.get(self.signs.sign(term.args[1]) or 0)
        if head == "log" and value is ZERO:
            return MINUS_INFINITY
        if head in ("log", "sinh", "cosh", "sin", "cos"):
            there = value if is_far else call(head, value)
            return special_value(there) if there.head in ("sin", "cos") else there
        return None
