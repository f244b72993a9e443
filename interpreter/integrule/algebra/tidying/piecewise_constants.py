"""Dropping terms that are constant wherever they are smooth, such as `atan(tan(x)) - x`."""

from __future__ import annotations

from math import gcd

from integrule.algebra.simplification import factor, smallest
from integrule.algebra.tidying.tidy import flatten, has_nothing_to_combine
from integrule.algebra.trig.forms import trig_simplify
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import add, factors_of, mul, neg, split_constant
from integrule.terms.functions import call
from integrule.terms.quadratics import as_quadratic
from integrule.terms.term import ADD, MINUS_ONE, ONE, POW, ZERO, Term, X, remembered

# The slope of f(g(z)), where that is constant.
_INVERSE_PAIRS = {
    ("atan", "tan"): ONE, ("atan", "cot"): MINUS_ONE, ("acot", "cot"): ONE,
    ("acot", "tan"): MINUS_ONE, ("atanh", "tanh"): ONE, ("atanh", "coth"): ONE,
    ("acoth", "coth"): ONE, ("acoth", "tanh"): ONE,
}  # fmt: skip
_RECIPROCALS = {"sec": "cos", "csc": "sin", "sech": "cosh", "csch": "sinh"}


def without_piecewise_constants(term: Term, keep: frozenset[Term] = frozenset()) -> Term:
    """A sum with the same derivative. Only a term with a constant coefficient is changed."""
    flat = flatten(term, keep)
    return add(ZERO, *[mul(c, p if p in keep else _simpler(p)) for p, c in flat.items()])


@remembered
def _simpler(term: Term) -> Term:
    if not term.has_x:
        return ZERO
    if len(term.args) != 1:
        return term
    inner = term.args[0]
    if (term.head, inner.head) in _INVERSE_PAIRS:
        return mul(_INVERSE_PAIRS[term.head, inner.head], inner.args[0])
    if term.head != "log" or inner is X or (inner.head == ADD and has_nothing_to_combine(inner)):
        return term
    if (known := as_quadratic(inner)) and not known.b and gcd(*known) == 1 and max(known) > 0:
        return term  # its factors are no shorter
    try:
        forms = [_logarithm(form) for form in (inner, trig_simplify(inner), factor(inner))]
    except TooLargeError:
        return term
    return smallest(*forms)


def _logarithm(argument: Term) -> Term:
    argument = split_constant(argument)[1]
    if argument.head == POW and not (argument.args[0].has_x and argument.args[1].has_x):
        base, exponent = argument.args
        return mul(exponent, _logarithm(base) if base.has_x else call("log", base))
    if argument.head in _RECIPROCALS:
        return neg(call("log", call(_RECIPROCALS[argument.head], *argument.args)))
    whole = call("log", argument)
    if argument.head == ADD or len(factors_of(argument)) == 1:
        return whole
    return smallest(whole, add(*map(_logarithm, argument.args)))
