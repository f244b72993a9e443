"""A short way in for the usual question: a small elementary function of a plain symbol.

It gives the term that `Bridge` and a swap of the variable would give, without asking each part
whether it is a float, a matrix, a derivative or anything else that needs care.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import sympy

from integrule.errors import TooLargeError
from integrule.terms.arithmetic import add, mul, power
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC, call
from integrule.terms.term import PI, E, Term, X, head_bit, number

_MOST_PARTS = 60
_LOG_BIT = head_bit("log")


class _NeedsCare(Exception):
    pass


def _raised(base: Term, exponent: Term) -> Term:
    if exponent.heads & _LOG_BIT:  # exp(x*log(2)) becomes 2^x only while x is not yet `X`
        raise _NeedsCare
    return power(base, exponent)


_NAMES = (*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "log")
_BUILDERS: dict[type, Callable[..., Term]] = {
    sympy.Add: add,
    sympy.Mul: mul,
    sympy.Pow: _raised,
    sympy.exp: partial(_raised, E),
    type(sympy.E): lambda: E,
    type(sympy.pi): lambda: PI,
    **{getattr(sympy, name): partial(call, name) for name in _NAMES},
}


def elementary_term(expr: Any, variable: Any, symbol_term: Callable[[Any], Term]) -> Term | None:
    """The expression with `X` for the variable, or None if the question is not the usual one."""
    is_usual = type(variable) is sympy.Symbol and type(expr) in _BUILDERS and expr.is_commutative
    if not is_usual or symbol_term(variable).facts:
        return None
    try:
        return _term(expr, variable, symbol_term, iter(range(_MOST_PARTS, 0, -1)))
    except (_NeedsCare, TooLargeError, ZeroDivisionError):
        return None


def _term(
    expr: Any, variable: Any, symbol_term: Callable[[Any], Term], room: Iterator[int]
) -> Term:
    if expr is variable:
        return X
    build = _BUILDERS.get(type(expr))
    if build and next(room, 0):
        return build(*[_term(arg, variable, symbol_term, room) for arg in expr.args])
    if isinstance(expr, sympy.Rational):
        return number(expr.p, expr.q)
    if type(expr) is sympy.Symbol:
        return X if expr == variable else symbol_term(expr)
    raise _NeedsCare
