"""Choosing the trigonometric function in terms of which an expression is simplest."""

from __future__ import annotations

from integrule.algebra.composites.change_of_variable import in_terms_of_trig
from integrule.algebra.powers.power_bases import pieces_of, plain_bases
from integrule.algebra.structure import algebraic, is_polynomial, is_rational_function
from integrule.algebra.trig.forms import EXPONENTS, sine_and_cosine, trig_kernels
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import base_and_exponent, div, factors_of, mul, neg, power
from integrule.terms.functions import TRIGONOMETRIC, call
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ADD, MUL, ONE, POW, TWO, Term, X, number, remembered
from integrule.terms.traversal import replace

# What happens to a term when the sine changes its sign, the cosine does, and both do:
# 1 if it stays, -1 if it changes its sign, 0 if neither.
Parity = tuple[int, ...]
_UNCHANGED = (1, 1, 1)
# A root is worth keeping as it is written, even at the price of a few more terms.
_COST_OF_REWRITTEN_ROOT = 20


@remembered
def angles(term: Term) -> tuple[Term, ...]:
    """The sine of each linear argument in a term, and x itself if it stands outside them."""
    if not term.has_x or term is X:
        return (X,) if term is X else ()
    if term.head in TRIGONOMETRIC and linear_form(term.args[0]).keys() <= {ONE, X}:
        return (sine_and_cosine(term)[0],)
    return tuple(dict.fromkeys(sine for arg in term.args for sine in angles(arg)))


def only_sine(term: Term) -> Term:
    found = angles(term)
    if len(found) != 1 or found[0] is X:
        raise NotApplicable
    return found[0]


@function
def angle(u: Term) -> Term:
    """The linear `z`, where `u` has x only in circular, or only in hyperbolic, functions of z."""
    return only_sine(u).args[0]


@function
def trig_of(name: Term, u: Term) -> Term:
    """The named circular function of `angle(u)`, or its twin if those in `u` are hyperbolic."""
    sine = only_sine(u)
    return call(name.name + sine.head[3:], *sine.args)


@remembered
def parity(term: Term) -> Parity:
    if not term.has_x:
        return _UNCHANGED
    if term.head in TRIGONOMETRIC and not angles(term.args[0])[0].args:
        sines, cosines = EXPONENTS[term.head[:3]]
        return tuple(-1 if count % 2 else 1 for count in (sines, cosines, sines + cosines))
    columns = zip(*map(parity, term.args), strict=True)
    if term.head == ADD:
        return tuple(signs[0] if len(set(signs)) == 1 else 0 for signs in columns)
    if term.head == MUL:
        return tuple(0 if 0 in signs else (-1) ** signs.count(-1) for signs in columns)
    if term.head == POW and term.args[1].q == 1:
        return tuple(sign if term.args[1].p % 2 else abs(sign) for sign in parity(term.args[0]))
    return tuple(int(set(signs) == {1}) for signs in columns)


@condition
def even_in_sine(u: Term) -> bool:
    """`u` is written so that it stays the same when the sine of `angle(u)` changes its sign."""
    only_sine(u)
    return parity(u)[0] > 0


@condition
def even_in_cosine(u: Term) -> bool:
    """`u` is written so that it stays the same when the cosine of `angle(u)` changes its sign."""
    only_sine(u)
    return parity(u)[1] > 0


@condition
def trig_rational(u: Term) -> bool:
    """`u` is a rational function of trigonometric or hyperbolic functions of linear arguments."""
    return _is_trig_rational(u)


@remembered
def _is_trig_rational(term: Term) -> bool:
    if not term.has_x:
        return True
    if term.head == POW:
        return term.args[1].q == 1 and _is_trig_rational(term.args[0])
    if term.head in (ADD, MUL):
        return all(map(_is_trig_rational, term.args))
    return term.head in TRIGONOMETRIC and angles(term.args[0]) == (X,) and angles(term) != (X,)


def rate_of(variable: Term) -> Term:
    """The derivative of a trigonometric or hyperbolic function with respect to its argument."""
    name, hyperbolic = variable.head[:3], variable.head.endswith("h")
    sine, cosine = sine_and_cosine(variable)
    rate = {
        "sin": cosine, "cos": sine, "tan": div(ONE, power(cosine, TWO)),
        "cot": div(ONE, power(sine, TWO)), "sec": div(sine, power(cosine, TWO)),
        "csc": div(cosine, power(sine, TWO)),
    }[name]  # fmt: skip
    return neg(rate) if name in ("cot", "csc", "sec" if hyperbolic else "cos") else rate


@function_giving(2)
def trig_variable(u: Term) -> tuple[Term, Term]:
    """The function `t` of `z = angle(u)` and the simplest `f` for which `u` is `at(f, t)*dt/dz`.

    `t` is the sine or cosecant if `u` is odd in the cosine, the cosine or secant if it is odd in
    the sine, and the tangent or cotangent if it stays the same when both change their signs.
    """
    only_sine(u)
    found = _best_variable(u)
    if found is None:
        raise NotApplicable
    return found


@remembered
def _best_variable(term: Term) -> tuple[Term, Term] | None:
    sine, (in_sine, in_cosine, in_both) = only_sine(term), parity(term)
    choices, kernels = [], trig_kernels(term)
    if len(kernels) == 1 and kernels[0].head[:3] in ("tan", "cot"):
        in_sine = in_cosine = 0
    for allowed, name, reciprocal in (
        (in_cosine < 0, "sin", "csc"), (in_sine < 0, "cos", "sec"), (in_both > 0, "tan", "cot"),
    ):  # fmt: skip
        for head in (name, reciprocal) if allowed else ():
            variable = call(head + sine.head[3:], *sine.args)
            written = in_terms_of_trig(div(term, rate_of(variable)), variable)
            plain = plain_bases(written)
            choices.append((cost(plain) + _cost_of_rewriting(written), variable, plain))
    return min(choices, key=lambda choice: choice[0])[1:] if choices else None


def cost(term: Term) -> float:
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
def with_sine_and_cosine(u: Term, s: Term, c: Term) -> Term:
    """`u` with `s` for the sine of `angle(u)` and `c` for its cosine, in all six functions."""
    return replace(u, functions_of(only_sine(u), s, c))


def functions_of(sine: Term, s: Term, c: Term) -> dict[Term, Term]:
    """The six functions with the argument of this sine, given the values of it and its cosine."""
    return {
        call(name + sine.head[3:], *sine.args): mul(power(s, number(i)), power(c, number(j)))
        for name, (i, j) in EXPONENTS.items()
    }
