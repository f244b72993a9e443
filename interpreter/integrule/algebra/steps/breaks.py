"""Finding the steps in an expression, and its value at one."""

from __future__ import annotations

from integrule.algebra.vocabulary import NotApplicable, function
from integrule.functions.table import function_of
from integrule.numerics.balls import generic_value
from integrule.terms.arithmetic import div, mul, neg, sub
from integrule.terms.functions import call
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import LIST, ONE, POW, ZERO, Term, X
from integrule.terms.traversal import replace, subterms, symbols_of, transform


@function
def linear_call(u: Term, name: Term) -> Term:
    """A call in `u` of the named function with a linear argument: the one of the least slope."""
    calls = [part for part in subterms(u, only_with_x=True) if part.head == name.name]
    calls = [part for part in calls if len(part.args) == 1 and is_linear(part.args[0])]
    if not calls:
        raise NotApplicable
    return min(calls, key=lambda part: abs(complex(generic_value(linear_form(part.args[0])[X]))))


@function
def finite_at(u: Term, v: Term) -> Term:
    """`at(u, v)`, where a symbolic power of 0 is 0. It does not apply at a pole."""
    try:
        value = transform(replace(u, {X: v}), _without_power_of_zero, only_with_x=False)
    except ZeroDivisionError:
        raise NotApplicable from None
    if has_pole(value):
        raise NotApplicable
    return value


def _without_power_of_zero(part: Term) -> Term:
    return ZERO if part.head == POW and part.args[0] is ZERO else part


def has_pole(constant: Term) -> bool:
    """Whether it has an infinite number that terms do not see, such as atanh(1)."""
    parts = [part for part in subterms(constant) if part.args and not symbols_of(part)]
    known = [part for part in parts if function_of(part.head, len(part.args))]
    known += [part for part in parts if part.head == POW and _is_known(part.args[0])]
    return not all(
        generic_value(part).is_finite() for part in known if all(map(_is_known, part.args))
    )


def _is_known(constant: Term) -> bool:
    return constant.head == LIST or bool(generic_value(constant).is_finite())


@function
def in_floors(u: Term) -> Term:
    """`u` with `frac`, `Mod` and `ceiling` written by `floor`."""

    def rewritten(part: Term) -> Term:
        if (part.head, len(part.args)) in (("frac", 1), ("Mod", 2)):
            z, period, *_ = *part.args, ONE
            return sub(z, mul(period, call("floor", div(z, period))))
        return neg(call("floor", neg(part.args[0]))) if part.head == "ceiling" else part

    return transform(u, rewritten)
