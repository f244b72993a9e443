"""The numbers of an answer to a question that had floats: `sqrt(10)/5` is 0.632455532033676."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from typing import Any

from integrule.algebra.numeric import Evaluator
from integrule.errors import OutOfTime, TooLargeError
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, terms_of
from integrule.terms.clock import time_limit
from integrule.terms.decimals import FLOAT_DIGITS
from integrule.terms.functions import call, with_args
from integrule.terms.term import ADD, CONSTANT, LIST, MUL, ONE, I, Term, number, remembered
from integrule.terms.traversal import symbols_of

_ENOUGH_BITS = 49
_GUARD_DIGITS, _MOST_GUARD_DIGITS = 20, 10_000
_MOST_SECONDS = 2.0
_LARGEST_EXPONENT = 50_000


def rounded(term: Term, digits: int) -> Term:
    """The term with a fraction for each irrational number in it. `2*pi` stays within a formula."""
    done: dict[Term, Term] = {}

    def visit(part: Term) -> Term:
        if part not in done:
            done[part] = part
            # Rounded, a hidden zero may divide, and a power may grow too large to work out.
            with suppress(ZeroDivisionError, TooLargeError):
                if not (_is_plain(part) or part.head == "Integral"):
                    done[part] = change(part)
        return done[part]

    def change(part: Term) -> Term:
        if part.head != LIST and not _has_symbols(part) and (value := _quick_value(part, digits)):
            return value
        if part.head in (ADD, MUL):
            numbers = [arg for arg in part.args if not _has_symbols(arg)]
            if 1 < len(numbers) < len(part.args):
                others = [visit(arg) for arg in part.args if arg not in numbers]
                return call(part.head, visit(call(part.head, *numbers)), *others)
        return with_args(part, [visit(arg) for arg in part.args])

    with suppress(OutOfTime), time_limit(_MOST_SECONDS):
        if not _has_symbols(term):
            return _value(term, digits) or term
        return visit(add(*map(_multiplied_out, terms_of(term))))
    return term


@remembered
def _has_symbols(term: Term) -> bool:
    """The variable of a `RootSum` is not one, seen from outside."""
    if term.head == "RootSum":
        return any(name is not term.args[2] for name in symbols_of(term))
    return bool(symbols_of(term)) and (not term.args or any(map(_has_symbols, term.args)))


def _multiplied_out(term: Term) -> Term:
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


def _quick_value(term: Term, digits: int) -> Term | None:
    """Most coefficients need no more than FLINT's 53 bits, which spares importing mpmath."""
    ball = Evaluator({}).value(term)
    if digits > FLOAT_DIGITS or not ball.is_finite() or ball.rel_accuracy_bits() < _ENOUGH_BITS:
        return _value(term, digits)
    return _number([(0, 0) if p.contains(0) else p.mid().man_exp() for p in (ball.real, ball.imag)])


def _value(term: Term, digits: int) -> Term | None:
    if term.q:
        return term
    value = _settled_value(term, digits)
    return None if value is None else _number([_signed(value.real), _signed(value.imag)])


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
