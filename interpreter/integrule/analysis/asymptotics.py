"""Functions near their singular points, written in simpler functions and `O(...)`."""

from __future__ import annotations

from math import factorial

from integrule.analysis.series import NoSeries
from integrule.analysis.special_values import formula, reciprocal_gamma, rising, zeta
from integrule.terms.arithmetic import add, div, mul, neg, power, split_constant, sub
from integrule.terms.functions import call
from integrule.terms.term import (
    EULER_GAMMA,
    HALF,
    LIST,
    MINUS_ONE,
    ONE,
    ZERO,
    Term,
    X,
    node,
    number,
)

# These hold everywhere, on the principal branches.
IDENTITIES = {
    "tan": "sin(z)/cos(z)", "cot": "cos(z)/sin(z)", "sec": "1/cos(z)", "csc": "1/sin(z)",
    "tanh": "sinh(z)/cosh(z)", "coth": "cosh(z)/sinh(z)", "sech": "1/cosh(z)", "csch": "1/sinh(z)",
    "acot": "atan(1/z)", "asec": "acos(1/z)", "acsc": "asin(1/z)", "acoth": "atanh(1/z)",
    "asech": "acosh(1/z)", "acsch": "asinh(1/z)", "erfc": "1 - erf(z)", "li": "Ei(log(z))",
}  # fmt: skip
# So do these, but they are used only where a Taylor series will not do.
SINGULAR_IDENTITIES = {
    "sin": "(exp(I*z) - exp(-I*z))/(2*I)", "cos": "(exp(I*z) + exp(-I*z))/2",
    "sinh": "(exp(z) - exp(-z))/2", "cosh": "(exp(z) + exp(-z))/2",
    "atan": "I*(log(1 - I*z) - log(1 + I*z))/2", "atanh": "(log(1 + z) - log(1 - z))/2",
    "asin": "-I*log(I*z + sqrt(1 - z^2))", "acos": "pi/2 + I*log(I*z + sqrt(1 - z^2))",
    "asinh": "log(z + sqrt(1 + z^2))", "acosh": "log(z + sqrt(z + 1)*sqrt(z - 1))",
    "erfi": "-I*erf(I*z)",
    "fresnels": "(1 + I)*(erf((1 + I)*sqrt(pi)*z/2) - I*erf((1 - I)*sqrt(pi)*z/2))/4",
    "fresnelc": "(1 - I)*(erf((1 + I)*sqrt(pi)*z/2) + I*erf((1 - I)*sqrt(pi)*z/2))/4",
    "Ei": "(log(z) - log(1/z))/2 - log(-z) - uppergamma(0, -z)",
    "Si": "I*(uppergamma(0, -I*z) - uppergamma(0, I*z) + log(-I*z) - log(I*z))/2",
    "Ci": "log(z) - (uppergamma(0, -I*z) + uppergamma(0, I*z) + log(-I*z) + log(I*z))/2",
    "Shi": "(uppergamma(0, z) - uppergamma(0, -z) + log(z) - log(-z))/2",
    "Chi": "(log(z) - log(-z) - uppergamma(0, z) - uppergamma(0, -z))/2",
    "expint": "z^(n - 1)*uppergamma(1 - n, z)", "lowergamma": "gamma(n) - uppergamma(n, z)",
}  # fmt: skip
_MAX_ORDER = 100


def _sum(coefficients: list[Term], z: Term) -> Term:
    """The start of a power series, and its error."""
    powers = [power(z, number(k)) for k in range(len(coefficients) + 1)]
    return add(*map(mul, coefficients, powers), node("O", (powers[-1],)))


def _inverse_factorial(k: int) -> Term:
    return number(1, factorial(k))


def erf_at_infinity(z: Term, side: int, length: int) -> Term:
    tail = _sum([rising(HALF, k) for k in range(length)], formula("-1/z^2", z=z))
    return formula("s - exp(-z^2)/(z*sqrt(pi))*t", s=number(side), z=z, t=tail)


def uppergamma_at_infinity(n: Term, z: Term, length: int) -> Term:
    tail = _sum([rising(sub(ONE, n), k) for k in range(length)], div(MINUS_ONE, z))
    return formula("z^(n - 1)*exp(-z)*t", n=n, z=z, t=tail)


def uppergamma_at_zero(n: Term, z: Term, length: int) -> Term:
    if n.q == 1 and -_MAX_ORDER < n.p < 0:
        return formula("(uppergamma(n + 1, z) - z^n*exp(-z))/n", n=n, z=z)
    parts = [
        ZERO if n is ZERO and not k else div(_inverse_factorial(k), add(n, number(k)))
        for k in range(length)
    ]
    start = neg(add(EULER_GAMMA, call("log", z))) if n is ZERO else call("gamma", n)
    return sub(start, mul(power(z, n), _sum(parts, neg(z))))


def polylog_at_zero(n: Term, z: Term, length: int) -> Term:
    return mul(z, _sum([power(number(k + 1), neg(n)) for k in range(length)], z))


def lambert_at_zero(z: Term, length: int) -> Term:
    return mul(z, _sum([number((-k - 1) ** k, factorial(k + 1)) for k in range(length)], z))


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
    return _sum([mul(value, _inverse_factorial(k)) for k, value in enumerate(values)], logarithm)


def hyper_at_zero(term: Term, length: int) -> Term:
    def product(parameters: tuple[Term, ...], k: int) -> Term:
        return mul(ONE, *[rising(parameter, k) for parameter in parameters])

    tops, bottoms, z = term.args
    ratios = [div(product(tops.args, k), product((ONE, *bottoms.args), k)) for k in range(length)]
    return _sum(ratios, z)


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
