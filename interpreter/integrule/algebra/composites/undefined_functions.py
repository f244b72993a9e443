"""Differential algebra: a function and each of its derivatives count as independent unknowns."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count
from typing import Any

from integrule.algebra.differentiation import derivative
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.structure import is_polynomial
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.functions.table import function_of
from integrule.terms.arithmetic import add, div, mul, sub
from integrule.terms.conditions import is_condition, is_piecewise
from integrule.terms.derivatives import call_and_orders, is_derivative, with_orders
from integrule.terms.functions import with_args
from integrule.terms.term import LIST, ONE, ZERO, Term, X, remembered, symbol
from integrule.terms.traversal import subterms, symbols_of

# No function of their arguments' values.
_BINDERS = ("Int", "Integral", "Subst", "RootSum", "Lambda", "Derivative", "Subs", "Sum", "Product")
_STEPS = ("Max", "Min", "Heaviside")  # they take more arguments than the table has entries for


def is_undefined(term: Term) -> bool:
    """Whether it is a call of a function of which nothing is known, or a derivative of one."""
    if not term.head.isidentifier() or function_of(term.head, len(term.args)):
        return False
    if term.head in (*_BINDERS, *_STEPS) or is_condition(term) or is_piecewise(term):
        return False
    return all(arg.head != LIST for arg in term.args)


def undefined_calls(term: Term) -> list[Term]:
    """Those that depend on x and lie within no other."""
    found: dict[Term, None] = {}
    seen, pending = set(), [term]
    for part in pending:
        if part.has_x and part not in seen:
            seen.add(part)
            if is_undefined(part):
                found[part] = None
            else:
                pending += part.args
    return list(found)


def with_parts_replaced(term: Term, replacements: Mapping[Term, Term]) -> Term:
    """Like `replace`, but `f(x)` is no part of `f'(x)`."""
    done = dict(replacements)

    def visit(part: Term) -> Term:
        if part.args and part not in done:
            call, orders = call_and_orders(part)
            call = with_args(call, list(map(visit, call.args)))
            done[part] = with_orders(call, list(map(visit, orders)))
        return done.get(part, part)

    return visit(term)


def new_names(term: Term, how_many: int) -> list[Term]:
    """They are bound, so that no proviso is put on them."""
    taken = {name.name for name in symbols_of(term)}
    free = (name for k in count() if (name := f"x{k}") not in taken)
    return [symbol(next(free), frozenset({"bound"})) for _ in range(how_many)]


def _with_x_for(term: Term, part: Term) -> tuple[Term, Term]:
    """The term as a function of one of its parts, and the name at which x is held meanwhile."""
    [held] = new_names(term, 1)
    return with_parts_replaced(term, {part: X, X: held}), held


@function
@remembered
def total_derivative(u: Term) -> Term:
    """The derivative of `u`, which may hold undefined functions."""
    calls = undefined_calls(u)
    names = dict(zip(calls, new_names(u, len(calls)), strict=True))
    plain = with_parts_replaced(u, names)
    parts = [derivative(plain)]
    for call, name in names.items():
        exchange = {name: X, X: name}
        partial = with_parts_replaced(derivative(with_parts_replaced(plain, exchange)), exchange)
        parts.append(mul(partial, _slope(call)))
    return with_parts_replaced(add(*parts), {name: call for call, name in names.items()})


def _slope(term: Term) -> Term:
    call, orders = call_and_orders(term)
    if any(order.has_x for order in orders):
        raise NotApplicable
    parts = [
        mul(_changed_order(term, place, 1), total_derivative(argument))
        for place, argument in enumerate(call.args)
        if argument.has_x
    ]
    return add(*parts)


def _changed_order(term: Term, place: int, step: int) -> Term:
    call, orders = call_and_orders(term)
    orders[place] = (add if step > 0 else sub)(orders[place], ONE)
    return with_orders(call, orders)


def _rank(term: Term) -> tuple[Any, ...]:
    """A derivative outranks those within its arguments, and then those of a lower order."""
    call, orders = call_and_orders(term)
    varying = [n.p for n, argument in zip(orders, call.args, strict=True) if argument.has_x]
    return _nesting(call), sum(varying), varying, call.key, term.key


@remembered
def _nesting(term: Term) -> int:
    inner = [call for arg in call_and_orders(term)[0].args for call in undefined_calls(arg)]
    return 1 + max(map(_nesting, inner), default=0)


def _derivatives(term: Term) -> list[Term]:
    """Those in a place that depends on x."""
    found = [part for part in subterms(term, only_with_x=True) if is_derivative(part)]
    return [part for part in found if _rank(part)[1] > 0]


@function_giving(2)
def split_highest_derivative(u: Term) -> tuple[Term, Term]:
    """`A, v`, where `u` is linear in its highest derivative, and `A*v'` is the term that has it."""
    highest = max(_derivatives(u), key=_rank, default=None)
    if highest is None:
        raise NotApplicable
    call, orders = call_and_orders(highest)
    place = next(place for place, argument in enumerate(call.args) if argument.has_x)
    outer, held = _with_x_for(u, highest)
    outer = outer if is_polynomial(outer) else factor(outer)
    if orders[place].q != 1 or orders[place].p < 1:
        raise NotApplicable
    if not is_polynomial(outer) or degree(outer) is not ONE:
        raise NotApplicable
    beside = with_parts_replaced(coefficient(outer, ONE), {held: X})
    beside = simplify(div(beside, total_derivative(call.args[place])))
    return beside, _changed_order(highest, place, -1)


@function_giving(2)
def with_x_held(u: Term, v: Term) -> tuple[Term, Term]:
    """`u` with x for its part `v`, and a new name `K` for each other x; and then `K`."""
    return _with_x_for(u, v)


@condition
def lower_order(u: Term, v: Term) -> bool:
    """Each derivative in `u` ranks below the highest one in `v`."""
    highest = max(map(_rank, _derivatives(v)), default=())
    return u is ZERO or all(_rank(each) < highest for each in _derivatives(u))
