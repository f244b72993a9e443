"""Functions near singular points, in the forms that take a loop, which the table cannot say."""

from __future__ import annotations

from math import factorial

from integrule.algebra.table_formulas import hyper_coefficients, truncated
from integrule.analysis.series import NoSeries
from integrule.analysis.special_values import reciprocal_gamma, zeta
from integrule.terms.arithmetic import add, div, mul, neg, power, split_constant, sub
from integrule.terms.functions import call
from integrule.terms.term import (
    LIST,
    MINUS_ONE,
    ONE,
    ZERO,
    Term,
    X,
    node,
    number,
)
from integrule.text.function_formulas import formula

_MAX_ORDER = 100


def _inverse_factorial(k: int) -> Term:
    return number(1, factorial(k))


def _order(n: Term) -> int:
    if n.q != 1 or not 0 < n.p < _MAX_ORDER:
        raise NoSeries
    return n.p


def polylog_inverted(n: Term, z: Term) -> Term:
    order, logarithm = _order(n), call("log", neg(z))
    parts = [neg(mul(power(MINUS_ONE, n), call("polylog", n, div(ONE, z))))]
    for k in range(order % 2, order + 1, 2):
        rest = number(order - k)
        weight = MINUS_ONE if rest is ZERO else mul(number(2), call("polylog", rest, MINUS_ONE))
        parts.append(mul(weight, _inverse_factorial(k), power(logarithm, number(k))))
    return add(*parts)


def polylog_at_one(n: Term, z: Term, length: int) -> Term:
    order, logarithm = _order(n), call("log", z)
    harmonic = add(ZERO, *[number(1, k) for k in range(1, order)])
    odd_one = sub(harmonic, call("log", neg(logarithm)))
    values = [odd_one if k == order - 1 else zeta(number(order - k)) for k in range(order + length)]
    return truncated(
        [mul(value, _inverse_factorial(k)) for k, value in enumerate(values)], logarithm
    )


def hyper_at_zero(term: Term, length: int) -> Term:
    tops, bottoms, z = term.args
    return truncated(hyper_coefficients(tops, bottoms, length), z)


def root_sum_at_infinity(term: Term, sign: int) -> Term:
    """For a sum of `c*log(x - r)`. Towards -oo, the roots must not be real and negative."""
    polynomial, function, root = term.args
    weight, logarithm = split_constant(function.args[1])
    if logarithm is not call("log", sub(X, root)):
        raise NoSeries

    def summed(part: Term) -> Term:
        return node("RootSum", (polynomial, node("Lambda", (root, part)), root))

    turn = ZERO if sign > 0 else summed(mul(weight, formula("log(-r) - log(r)", r=root)))
    growth = mul(summed(weight), call("log", mul(number(sign), X)))
    return add(growth, turn, node("O", (div(ONE, X),)))


def _gauss(a: Term, b: Term, c: Term, z: Term) -> Term:
    return node("hyper", (node(LIST, (a, b)), node(LIST, (c,)), z))


def _gammas(tops: list[Term], bottoms: list[Term]) -> Term:
    return mul(*[call("gamma", top) for top in tops], *map(reciprocal_gamma, bottoms))


def _gauss_arguments(term: Term) -> tuple[Term, ...]:
    tops, bottoms, z = term.args
    if (len(tops.args), len(bottoms.args)) != (2, 1):
        raise NoSeries
    return (*tops.args, *bottoms.args, z)


def hyper_at_infinity(term: Term) -> Term:
    a, b, c, z = _gauss_arguments(term)
    if sub(a, b).q == 1:
        raise NoSeries
    parts = []
    for p, q in ((a, b), (b, a)):
        series = _gauss(p, add(sub(p, c), ONE), add(sub(p, q), ONE), div(ONE, z))
        parts.append(mul(_gammas([c, sub(q, p)], [q, sub(c, p)]), power(neg(z), neg(p)), series))
    return add(*parts)


def hyper_at_one(term: Term) -> Term:
    a, b, c, z = _gauss_arguments(term)
    excess, t = sub(c, add(a, b)), sub(ONE, z)
    if excess.q == 1 and excess.p <= 0:
        raise NoSeries
    value = _gammas([c, excess], [sub(c, a), sub(c, b)])
    if excess.q == 1:
        return add(value, node("O", (mul(t, call("log", t)),)))
    singular = _gauss(sub(c, a), sub(c, b), add(excess, ONE), t)
    return add(
        mul(value, _gauss(a, b, sub(ONE, excess), t)),
        mul(_gammas([c, neg(excess)], [a, b]), power(t, excess), singular),
    )
