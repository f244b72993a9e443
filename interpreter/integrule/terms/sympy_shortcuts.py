"""Building a SymPy object without SymPy's evaluation, where that would change nothing.

Evaluation asks many questions about assumptions, and would take longer than the integration.
A canonical term mostly is what SymPy would make of it; the exceptions are listed here, and a
property test holds the shortcuts to what SymPy builds.
"""

from __future__ import annotations

from functools import cache, cmp_to_key
from typing import Any

import sympy
from sympy.functions.special.hyper import TupleArg

from integrule.terms.arithmetic import factors_of, terms_of
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import (
    ADD,
    CONSTANT,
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

_in_sympy_order = cmp_to_key(sympy.Basic.compare)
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


def unevaluated(term: Term, args: list[Any]) -> Any:
    """The object, or None if SymPy might evaluate it. Each of `args` mirrors its term."""
    head = term.head
    if head == ADD:
        return _collection(sympy.Add, args)
    if head == MUL:
        return _product(term, args)
    if head == "hyper" and _leaves(term.args[2]) & _PLAIN and not {*args[0]} & {*args[1]}:
        tops, bottoms = (TupleArg(*sympy.ordered(parameters)) for parameters in args[:2])
        return _applied("hyper", tops, bottoms, args[2])
    if not _leaves(term) & _PLAIN or _leaves(term) & _ASSUMED:
        return None
    inner = term.args[0]
    if _leaves(term) & _CONSTANT and term.head != POW and _may_take_out_constant(inner):
        return None
    if head == POW and inner is E:
        exponent = term.args[1]
        has_log = any(p.head == "log" for t in (exponent, *exponent.args) for p in (t, *t.args))
        settled = not has_log and not _leaves(exponent) & _CONSTANT
        settled = settled and not (exponent.head == ADD and _has_number_term(exponent))
        return _applied("exp", args[1]) if settled else None
    if head == POW and _is_settled_power(*term.args):
        return sympy.Pow(*args, evaluate=False)
    if head == "log" and not (inner.head == POW and inner.args[0] is E):
        return _applied("log", args[0])
    if head in _WITH_PARITY and _is_settled_argument(head, inner, args[0]):
        return _applied(head, args[0])
    return None


def _collection(kind: Any, args: list[Any]) -> Any:
    first = int(args[0].is_Rational)
    return kind._from_args(args[:first] + sorted(args[first:], key=_in_sympy_order))


def _product(term: Term, args: list[Any]) -> Any:
    """SymPy distributes a number over one sum, and merges powers of numbers."""
    if len(args) == 2 and term.args[0].q and term.args[1].head == ADD:
        return None
    powers = [part.args for part in term.args if part.head == POW and part.args[0].q]
    if not powers:
        return _collection(sympy.Mul, args)
    if any(base.p < 0 or not exponent.q for base, exponent in powers):
        return None
    numbers = [arg for arg in args if arg.is_Rational or (arg.is_Pow and arg.base.is_Rational)]
    merged = sympy.Mul.make_args(sympy.Mul(*numbers))
    return _collection(sympy.Mul, [*merged, *[arg for arg in args if arg not in numbers]])


@cache
def _prototype(name: str) -> Any:
    x = sympy.Symbol("x")
    return sympy.hyper((x,), (), x) if name == "hyper" else getattr(sympy, name)(x)


def _applied(name: str, *args: Any) -> Any:
    """Even unevaluated, SymPy's constructor spends most of its time on building `nargs` anew."""
    prototype = _prototype(name)
    applied = sympy.Expr.__new__(type(prototype), *args)
    vars(applied).update(vars(prototype))
    return applied


def _has_number_term(total: Term) -> bool:
    return any(not _leaves(part) & _PLAIN and not part.q for part in total.args)


def _may_take_out_constant(argument: Term) -> bool:
    """SymPy looks for a factor I, and for a term that is a multiple of pi."""
    terms = terms_of(argument)
    if any(PI in factors_of(part) for part in terms):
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


def _is_settled_argument(head: str, argument: Term, converted: Any) -> bool:
    if head in TRIGONOMETRIC and argument.head in (*INVERSE_TRIGONOMETRIC, "atan2"):
        return False
    return not converted.could_extract_minus_sign()
