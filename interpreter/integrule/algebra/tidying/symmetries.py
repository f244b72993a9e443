"""Taking signs, factors of I and quarter periods out of the arguments of functions."""

from __future__ import annotations

from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify, smallest
from integrule.terms.arithmetic import (
    add,
    div,
    factors_of,
    mul,
    neg,
    numeric_coefficient,
    power,
    sub,
    terms_of,
    without_coefficient,
)
from integrule.terms.functions import CIRCULAR, EVEN, HYPERBOLIC, ODD, call
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ADD, HALF, MINUS_ONE, ONE, PI, ZERO, I, Term, number

# f(I*z) == I^k*g(z)
_TURNED = {
    "sin": ("sinh", 1), "cos": ("cosh", 0), "tan": ("tanh", 1), "cot": ("coth", -1),
    "sec": ("sech", 0), "csc": ("csch", -1), "asin": ("asinh", 1), "atan": ("atanh", 1),
    "erf": ("erfi", 1), "Si": ("Shi", 1),
}  # fmt: skip
_TURNED |= {other: (name, turns) for name, (other, turns) in _TURNED.items()}
_TURNED |= {"fresnels": ("fresnels", -1), "fresnelc": ("fresnelc", 1)}
# f(z + pi/2) == sign*g(z)
_SHIFTED = {
    "sin": ("cos", 1), "cos": ("sin", -1), "tan": ("cot", -1), "cot": ("tan", -1),
    "sec": ("csc", -1), "csc": ("sec", 1),
}  # fmt: skip


def with_plain_argument(term: Term) -> Term:
    """The same value, without a leading minus, a factor I or a multiple of pi/2 in the argument."""
    head = term.head
    if head not in ODD and head not in EVEN:
        return term
    argument, *others = term.args
    if head.startswith("elliptic") and not others:
        return term
    if head in CIRCULAR and (quarters := _quarter_periods(argument)):
        return _shifted(head, _scaled(sub(argument, mul(number(quarters, 2), PI)), ONE), quarters)
    if head in HYPERBOLIC and _quarter_periods(turned := _scaled(argument, neg(I))):
        circular, turns = _TURNED[head]
        return mul(power(I, number(turns)), with_plain_argument(call(circular, turned)))
    if head in _TURNED and _is_imaginary(argument):
        other, turns = _TURNED[head]
        inner = with_plain_argument(call(other, _scaled(argument, neg(I))))
        return mul(power(I, number(turns)), inner)
    if _has_leading_minus(argument):
        mirrored = call(head, _scaled(argument, MINUS_ONE), *others)
        return mirrored if head in EVEN else neg(mirrored)
    return term


def _shifted(head: str, argument: Term, quarters: int) -> Term:
    sign = 1
    for _ in range(quarters % 4):
        head, step = _SHIFTED[head]
        sign *= step
    return mul(number(sign), with_plain_argument(call(head, argument)))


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
