"""Derivatives with respect to x."""

from __future__ import annotations

from integrule.algebra.vocabulary import NotApplicable, function
from integrule.functions.table import function_of
from integrule.terms.arithmetic import add, div, factors_of, mul, power
from integrule.terms.functions import call
from integrule.terms.term import (
    ADD,
    LIST,
    MINUS_ONE,
    MUL,
    ONE,
    POW,
    ZERO,
    Term,
    X,
    node,
    remembered,
)
from integrule.text.function_formulas import instance


@function
@remembered
def derivative(u: Term) -> Term:
    """The derivative of `u`. It does not apply to an unknown function of x."""
    if not u.has_x or u is X:
        return ONE if u is X else ZERO
    if u.head == ADD:
        return add(*map(derivative, u.args))
    if u.head == MUL:
        return add(*[mul(div(u, part), derivative(part)) for part in u.args if part.has_x])
    if u.head == POW:
        base, exponent = u.args
        from_base = mul(exponent, power(base, add(exponent, MINUS_ONE)), derivative(base))
        if not exponent.has_x:
            return from_base
        return add(from_base, mul(u, call("log", base), derivative(exponent)))
    if u.head == "hyper":
        return _of_hypergeometric(*u.args)
    known = function_of(u.head, len(u.args))
    if known is None:
        raise NotApplicable
    if known.formula and not known.derivative:
        return derivative(instance(known, known.formula, u.args))
    varying = {name: arg for name, arg in zip(known.parameters, u.args, strict=True) if arg.has_x}
    if not varying.keys() <= known.derivative.keys():
        raise NotApplicable
    slopes = [instance(known, known.derivative[name], u.args) for name in varying]
    parts = list(map(mul, slopes, map(derivative, varying.values())))
    return add(*parts) if len(parts) > 1 else parts[0]


def _of_hypergeometric(tops: Term, bottoms: Term, z: Term) -> Term:
    """The table has no notation for a product over a list."""
    if tops.has_x or bottoms.has_x:
        raise NotApplicable
    raised = [node(LIST, tuple(add(p, ONE) for p in each.args)) for each in (tops, bottoms)]
    ratio = div(mul(ONE, *tops.args), mul(ONE, *bottoms.args))
    return mul(ratio, call("hyper", *raised, z), derivative(z))


@function
@remembered
def log_derivative(u: Term) -> Term:
    """`derivative(u)/u`, taken factor by factor, so that roots and exponentials cancel."""
    if not u.has_x:
        return ZERO
    if u.head == MUL:
        return add(*map(log_derivative, factors_of(u)))
    if u.head == POW and not u.args[1].has_x:
        return mul(u.args[1], log_derivative(u.args[0]))
    return div(derivative(u), u)
