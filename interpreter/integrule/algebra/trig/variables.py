"""Choosing the trigonometric function in terms of which an expression is simplest."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.powers.power_bases import pieces_of, plain_bases
from integrule.algebra.structure import algebraic, is_polynomial, is_rational_function
from integrule.algebra.trig.angles import only_sine
from integrule.algebra.trig.forms import sibling, sine_and_cosine, to_sine_and_cosine, trig_kernels
from integrule.algebra.trig.parity import in_terms_of_trig, parity, split_by_parity
from integrule.algebra.vocabulary import (
    NotApplicable,
    function,
    function_giving,
    remembered_if_applicable,
)
from integrule.terms.arithmetic import base_and_exponent, div, factors_of, neg, power
from integrule.terms.functions import TRIGONOMETRIC
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ADD, ONE, POW, TWO, ZERO, Term, X
from integrule.terms.traversal import subterms

# A root is worth keeping as it is written, even at the price of a few more terms.
_COST_OF_REWRITTEN_ROOT = 20


@function
def trig_derivative(t: Term) -> Term:
    """The derivative of a trigonometric or hyperbolic function with respect to its argument."""
    if t.head not in TRIGONOMETRIC:
        raise NotApplicable
    name, hyperbolic = t.head[:3], t.head.endswith("h")
    sine, cosine = sine_and_cosine(t)
    rate = {
        "sin": cosine, "cos": sine, "tan": div(ONE, power(cosine, TWO)),
        "cot": div(ONE, power(sine, TWO)), "sec": div(sine, power(cosine, TWO)),
        "csc": div(cosine, power(sine, TWO)),
    }[name]  # fmt: skip
    return neg(rate) if name in ("cot", "csc", "sec" if hyperbolic else "cos") else rate


@function_giving(2)
@remembered_if_applicable
def trig_variable(u: Term) -> tuple[Term, Term] | None:
    """The function `t` of `z = angle(u)` and the simplest `f` for which `u` is `at(f, t)*dt/dz`.

    `t` is the sine or cosecant if `u` is odd in the cosine, the cosine or secant if it is odd in
    the sine, and the tangent or cotangent if it stays the same when both change their signs.
    """
    sine, (in_sine, in_cosine, in_both) = only_sine(u), parity(u)
    choices, kernels = [], trig_kernels(u)
    if len(kernels) == 1 and kernels[0].head[:3] in ("tan", "cot"):
        in_sine = in_cosine = 0
    for allowed, name, reciprocal in (
        (in_cosine < 0, "sin", "csc"), (in_sine < 0, "cos", "sec"), (in_both > 0, "tan", "cot"),
    ):  # fmt: skip
        for head in (name, reciprocal) if allowed else ():
            variable = sibling(head, sine)
            written = in_terms_of_trig(div(u, trig_derivative(variable)), variable)
            plain = plain_bases(written)
            choices.append((spread_cost(plain) + _cost_of_rewriting(written), variable, plain))
    return min(choices, key=lambda choice: choice[0])[1:] if choices else None


def spread_cost(term: Term) -> float:
    """Roughly how many terms a product of powers has, once it is spread out into simple ones."""
    total = 0.0
    parts = [base_and_exponent(part) for part in factors_of(term) if part.has_x]
    for base, exponent in parts:
        if not is_rational_function(base) or exponent.has_x:
            total += base.size + exponent.size
        elif exponent.q != 1:
            total += 2 * len(pieces_of(base)[1]) + (not is_polynomial(base))
        elif base is not X:
            spread = abs(exponent.p) * (len(linear_form(base)) - 1)
            total += spread if exponent.p > 0 else 2 * spread
    return total


def _cost_of_rewriting(term: Term) -> float:
    total = 0.0
    for base, exponent in map(base_and_exponent, factors_of(term)):
        if base.head == ADD and algebraic(base):
            powers = [part for part in linear_form(base) if part.has_x]
            if not all(base_and_exponent(part)[0] is X and is_polynomial(part) for part in powers):
                total += 1 if exponent.q == 1 else _COST_OF_REWRITTEN_ROOT
    return total


@function
@remembered_if_applicable
def pole_variable(u: Term) -> Term | None:
    """The sine, cosine or tangent of which the denominator of `u` is a polynomial.

    `u` must be a rational function of trigonometric or hyperbolic functions of one angle, and have
    a denominator. A tangent is chosen only if all of `u` is a function of it.
    """
    if len({sine_and_cosine(kernel)[0] for kernel in trig_kernels(u)}) != 1:
        return None
    sine, cosine = sine_and_cosine(trig_kernels(u)[0])
    tangent = sibling("tan", sine)
    parts = subterms(to_sine_and_cosine(u), only_with_x=True)
    poles = [part.args[0] for part in parts if part.head == POW and part.args[1].p < 0]
    sums = [pole for pole in poles if pole.head == ADD]
    if not poles:
        return None
    choices = [sine, cosine] if sine in poles else [cosine, sine]
    for variable in [*choices, tangent] if sums else [tangent, *choices]:
        with suppress(NotApplicable):
            if all(split_by_parity(total, variable)[1] is ZERO for total in sums):
                even, odd = split_by_parity(u, variable)
                fits = odd is ZERO if variable is tangent else is_rational_function(odd)
                if fits and is_rational_function(even):
                    return variable
    return None
