"""Taking signs, factors of I and quarter periods out of the arguments of functions."""

from __future__ import annotations

from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify, smallest
from integrule.functions.entry import Function
from integrule.functions.table import function_of
from integrule.terms.arithmetic import (
    add,
    div,
    factors_of,
    mul,
    neg,
    numeric_coefficient,
    sub,
    terms_of,
    without_coefficient,
)
from integrule.terms.functions import CIRCULAR, HYPERBOLIC, call, mirror_sign
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ADD, HALF, MINUS_ONE, MUL, ONE, PI, ZERO, I, Term, X, number
from integrule.text.function_formulas import instance

_TURNED, _SHIFTED = "I*{}", "{}+pi/2"


def with_plain_argument(term: Term) -> Term:
    """The same value, without a leading minus, a factor I or a multiple of pi/2 in the argument."""
    head, args = term.head, term.args
    if (
        len(args) == 1
        and args[0].args[1:] == (X,)
        and args[0].head == MUL
        and args[0].args[0].p > 0
    ):
        return term
    sign = mirror_sign(head, len(args))
    function = function_of(head, len(args)) if sign else None
    if function is None:
        return term
    argument = args[function.place]
    if head in CIRCULAR and (quarters := _quarter_periods(argument)):
        return _shifted(head, _scaled(sub(argument, mul(number(quarters, 2), PI)), ONE), quarters)
    is_turned = head in HYPERBOLIC and _quarter_periods(_scaled(argument, neg(I)))
    if (is_turned or _is_imaginary(argument)) and (text := function.symmetry(_TURNED)):
        turned = instance(function, text, _moved(function, args, _scaled(argument, neg(I))))
        return mul(*map(with_plain_argument, factors_of(turned)))
    if _has_leading_minus(argument):
        return mul(number(sign), call(head, *_moved(function, args, _scaled(argument, MINUS_ONE))))
    return term


def _moved(function: Function, args: tuple[Term, ...], argument: Term) -> list[Term]:
    return [argument if place == function.place else arg for place, arg in enumerate(args)]


def _shifted(head: str, argument: Term, quarters: int) -> Term:
    sign = ONE
    for _ in range(quarters % 4):
        function = function_of(head, 1)
        assert function is not None
        shifted = instance(function, function.symmetry(_SHIFTED) or "", [X])
        sign, head = mul(sign, numeric_coefficient(shifted)), without_coefficient(shifted).head
    return mul(sign, with_plain_argument(call(head, argument)))


def _scaled(term: Term, scale: Term) -> Term:
    form = {
        part: add(*[mul(scale, piece) for piece in terms_of(coefficient)])
        for part, coefficient in linear_form(term).items()
    }
    return smallest(from_linear_form(form), mul(scale, term))


def _quarter_periods(argument: Term) -> int:
    """How often pi/2 can be taken out whole."""
    constant = linear_form(argument).get(ONE, ZERO)
    for part in terms_of(add(constant, ZERO)):
        if without_coefficient(part) is PI:
            quarters = div(numeric_coefficient(part), HALF)
            return quarters.p if quarters.q == 1 else 0
    return 0


def _is_imaginary(argument: Term) -> bool:
    coefficients = linear_form(argument).values()
    return bool(coefficients) and all(
        I in factors_of(part) or I in factors_of(simplify(part)) for part in coefficients
    )


def _has_leading_minus(argument: Term) -> bool:
    if argument.head != ADD:
        return numeric_coefficient(argument).p < 0
    return all(map(has_minus_sign, argument.args)) or (
        not argument.has_x and has_minus_sign(argument)
    )
