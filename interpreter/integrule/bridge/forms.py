"""Which terms SymPy's evaluation would leave as they are.

Evaluation asks many questions about assumptions, and would take longer than the integration.
A canonical term mostly is what SymPy would make of it; the exceptions are listed here, and a
property test holds the list to what SymPy builds.
"""

from __future__ import annotations

from typing import Any

from integrule.bridge.cost import is_cheap_to_evaluate
from integrule.terms.arithmetic import factors_of, terms_of
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import (
    ADD,
    CONSTANT,
    HALF,
    LIST,
    MINUS_ONE,
    MUL,
    PI,
    POW,
    SYMBOL,
    E,
    I,
    Term,
    head_bit,
    remembered,
)

_WITH_PARITY = {*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "erf", "erfi", "fresnels", "fresnelc"}
_WITH_PARITY |= {"Si", "Ci", "Shi", "Chi", "Ei"}
_LOG_BIT = head_bit("log")
_PLAIN, _ASSUMED, _CONSTANT = 1, 2, 4


@remembered
def _leaves(term: Term) -> int:
    """Which of plain symbols, symbols with assumptions and constants it has."""
    if term.head == SYMBOL:
        return _PLAIN if term.has_x or not term.facts else _ASSUMED
    found = _CONSTANT if term.head == CONSTANT and term is not E else 0
    if term.head == POW and term.args[0].p < 0 and not term.args[1].q:
        found = _ASSUMED  # SymPy knows the parity of an exponent of -1
    for arg in term.args:
        found |= _leaves(arg)
    return found


def mirrors(term: Term, converted: Any) -> bool:
    """Whether SymPy left the outer form of a term as it was."""
    if term.head == MUL:
        return bool(converted.is_Mul)
    if term.head == POW and term.args[0] is not E:
        return bool(converted.is_Pow) and mirrors(term.args[0], converted.base)
    if term.head == ADD:
        return bool(converted.is_Add) and len(converted.args) == len(term.args)
    name = "exp" if term.head == POW else "Tuple" if term.head == LIST else term.head
    return not term.args or type(converted).__name__ == name


def is_settled(term: Term, args: list[Any]) -> bool:
    """Apart from the sign of an argument. `args` are SymPy's, and each mirrors its term."""
    if not term.args:  # an empty list
        return False
    head, inner = term.head, term.args[0]
    if head == ADD:
        return True
    if head == MUL:
        return _is_settled_product(term)
    if head == "hyper":
        return bool(_leaves(term.args[2]) & _PLAIN) and not {*args[0]} & {*args[1]}
    leaves = _leaves(term)
    if not leaves & _PLAIN or leaves & _ASSUMED:
        return False
    if head == POW:
        return _is_settled_exponent(term.args[1]) if inner is E else _is_settled_power(*term.args)
    if leaves & _CONSTANT and _may_take_out_constant(inner):
        return False
    if head == "log":
        return not (inner.head == POW and inner.args[0] is E)
    if head in TRIGONOMETRIC and inner.head in (*INVERSE_TRIGONOMETRIC, "atan2"):
        return False
    return head in _WITH_PARITY


def _is_settled_product(term: Term) -> bool:
    """SymPy merges powers of numbers, and keeps their exponents between 0 and 1."""
    powers = [part.args for part in term.args if part.head == POW and part.args[0].q]
    return not powers or (len(powers) == 1 and powers[0][0].p > 0 and powers[0][1] is HALF)


def _is_settled_exponent(exponent: Term) -> bool:
    if _leaves(exponent) & _CONSTANT or (exponent.head == ADD and _has_number_term(exponent)):
        return False
    return not any(p.head == "log" for t in (exponent, *exponent.args) for p in (t, *t.args))


def _has_number_term(total: Term) -> bool:
    return any(not _leaves(part) & _PLAIN and not part.q for part in total.args)


def _may_take_out_constant(argument: Term) -> bool:
    """SymPy looks for a factor I, and for a term that is a multiple of pi."""
    terms = terms_of(argument)
    if any(PI in factors_of(part) and not _leaves(part) & _PLAIN for part in terms):
        return True
    return all(I in factors_of(part) for part in terms) or (
        argument.head == MUL and any(part.head == ADD for part in argument.args)
    )


def _is_settled_power(base: Term, exponent: Term) -> bool:
    """SymPy takes out of a root what it knows the sign of, and looks for a log in a divisor."""
    if not _leaves(base) & _PLAIN or exponent.heads & _LOG_BIT:
        return False
    if base.head == MUL:
        parts = [part for part in base.args if part is not MINUS_ONE]
        return all(_is_settled_power(part, exponent) for part in parts)
    if base.head == POW:
        return base.args[1].q > 0 and _is_settled_power(base.args[0], exponent)
    return base.head in (SYMBOL, ADD, "log") or base.head in _WITH_PARITY


def has_minus_to_extract(term: Term, converted: Any) -> bool:
    """Whether SymPy would turn the sign of a function's argument, of which it has `converted`."""
    argument = term.args[0]
    if term.head not in _WITH_PARITY:
        return False
    if argument.head == ADD:  # where the signs of its terms tie, SymPy sorts, which takes long
        negative = sum(map(_has_minus, converted.args))
        if 2 * negative != len(converted.args) or not is_cheap_to_evaluate(argument):
            return bool(2 * negative > len(converted.args))
    return _has_minus(converted)


def _has_minus(expr: Any) -> bool:
    """To answer for a product, SymPy would first build its negative."""
    first = expr.args[0] if expr.is_Mul else expr
    if first.is_Rational or (first is not expr and not first.is_Number):
        return bool(first.is_Rational and first.p < 0)
    return bool(expr.could_extract_minus_sign())
