"""The numbers of an answer to a question that had floats: `sqrt(10)/5` is 0.632455532033676."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from time import monotonic
from typing import Any

from integrule.errors import OutOfTime, TooLargeError
from integrule.numerics.balls import Evaluator
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, terms_of
from integrule.terms.clock import time_limit
from integrule.terms.functions import call, with_args
from integrule.terms.term import ADD, CONSTANT, LIST, MUL, ONE, I, Term, number, remembered
from integrule.terms.traversal import symbols_of
from integrule.text.decimals import FLOAT_DIGITS

_ENOUGH_BITS = 49
_GUARD_DIGITS, _MOST_GUARD_DIGITS = 20, 10_000
_MOST_SECONDS = 3.0
_LARGEST_EXPONENT = 50_000


class Rounding:
    """One question's. All the numbers that FLINT cannot settle share one allowance of time."""

    def __init__(self, digits: int) -> None:
        self.digits, self._seconds = digits, _MOST_SECONDS
        self._done: dict[Term, Term] = {}
        self._settled: dict[Term, Term | None] = {}

    def rounded(self, term: Term) -> Term:
        """With a fraction for each irrational number in it. `2*pi` stays within a formula."""
        if not _has_symbols(term):
            return self._slow_value(term) or term
        return self._visit(add(*map(_as_sum_of_powers, terms_of(term))))

    def is_unsettled(self, term: Term) -> bool:
        """A number that cancels beyond reach. Floats within its formula would falsify it."""
        if not term.args or _has_symbols(term) or self._slow_value(term):
            return False
        return bool(Evaluator({}).value(term).is_finite())

    def _visit(self, part: Term) -> Term:
        if part not in self._done:
            self._done[part] = part
            # Rounded, a hidden zero may divide, and a power may grow too large to work out.
            with suppress(ZeroDivisionError, TooLargeError):
                if not (_is_plain(part) or part.head == "Integral"):
                    self._done[part] = self._changed(part)
        return self._done[part]

    def _changed(self, part: Term) -> Term:
        if part.head != LIST and not _has_symbols(part) and (value := self._value(part)):
            return value
        if part.head in (ADD, MUL):
            numbers = [arg for arg in part.args if not _has_symbols(arg)]
            if 1 < len(numbers) < len(part.args):
                others = [self._visit(arg) for arg in part.args if arg not in numbers]
                return call(part.head, self._visit(call(part.head, *numbers)), *others)
        return with_args(part, [self._visit(arg) for arg in part.args])

    def _value(self, term: Term) -> Term | None:
        """Most coefficients need no more than FLINT's 53 bits, which spares importing mpmath."""
        ball = Evaluator({}).value(term)
        is_accurate = ball.is_finite() and ball.rel_accuracy_bits() >= _ENOUGH_BITS
        if self.digits > FLOAT_DIGITS or not is_accurate:
            return self._slow_value(term)
        sides = (ball.real, ball.imag)
        return _number([(0, 0) if side.contains(0) else side.mid().man_exp() for side in sides])

    def _slow_value(self, term: Term) -> Term | None:
        if term.q:
            return term
        if term not in self._settled:
            start, value = monotonic(), None
            with suppress(OutOfTime), time_limit(self._seconds):
                value = _settled_value(term, self.digits)
            self._seconds -= monotonic() - start
            parts = None if value is None else [_signed(value.real), _signed(value.imag)]
            self._settled[term] = _number(parts) if parts else None
        return self._settled[term]


@remembered
def _has_symbols(term: Term) -> bool:
    """The variable of a `RootSum` is not one, seen from outside."""
    if term.head == "RootSum":
        return any(name is not term.args[2] for name in symbols_of(term))
    return bool(symbols_of(term)) and (not term.args or any(map(_has_symbols, term.args)))


def _as_sum_of_powers(term: Term) -> Term:
    """With decimals, `2*x^(3/2)*(3*x + 5)/15` reads better as a sum of powers."""
    sums = [part for part in factors_of(term) if part.head == ADD]
    if len(sums) != 1:
        return term
    parts = [mul(div(term, sums[0]), part) for part in sums[0].args]
    bases = [base_and_exponent(factor)[0] for part in parts for factor in factors_of(part)]
    return term if any(base.args for base in bases) else add(*parts)


def _is_plain(term: Term) -> bool:
    pairs = map(base_and_exponent, factors_of(term))
    return not term.args or all((b.q or b.head == CONSTANT) and e.q == 1 for b, e in pairs)


def _number(parts: list[tuple[int, int]]) -> Term | None:
    """From the mantissa and the exponent of its real and imaginary parts."""
    if any(abs(exponent) > _LARGEST_EXPONENT for _, exponent in parts):
        return None
    real, imaginary = (int(m) * Fraction(2) ** int(e) for m, e in parts)
    pairs = ((real, ONE), (imaginary, I))
    return add(*[mul(number(*part.as_integer_ratio()), unit) for part, unit in pairs])


def _settled_value(term: Term, digits: int) -> Any:
    """Sums may cancel to any depth, so the precision doubles until it no longer matters.

    Zero is what a cancellation leaves too, so it is never believed.
    """
    from integrule.numerics.values import NoValue, Point  # it imports mpmath

    last, working = None, digits + _GUARD_DIGITS
    while working <= 2 * digits + _MOST_GUARD_DIGITS:
        with suppress(NoValue):
            value = Point({}, working).value(term)
            if value and last is not None and abs(last - value) * 10 ** (digits + 1) < abs(value):
                return value
            last = value
        working *= 2
    return None


def _signed(value: Any) -> tuple[int, int]:
    return (-value.man if value < 0 else value.man), value.exp
