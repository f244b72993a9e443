"""Sums in closed form of a polynomial times an exponential times a sine, over the integers."""

from __future__ import annotations

from integrule.algebra.comparison import vanishes
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.polynomials.linear import slope
from integrule.algebra.simplification import expand, simplify
from integrule.algebra.structure import is_polynomial, split_factors
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import add, div, factors_of, mul, power, sub
from integrule.terms.functions import call
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import MINUS_ONE, ONE, PI, POW, TWO, ZERO, Term, X, number
from integrule.terms.traversal import replace, swap_variable, transform


@function
def running_sum(u: Term, k: Term) -> Term:
    """An `s` that is `u` more at each integer `k` than at `k - 1`."""
    summand = expand(transform(swap_variable(u, k), _at_integers))
    polynomials: dict[Term, list[Term]] = {}
    for part, weight in linear_form(summand).items():
        polynomial, rest = split_factors(part, is_polynomial)
        polynomials.setdefault(rest, []).append(mul(weight, polynomial))
    sums = [_sum_of_product(add(*parts), rest) for rest, parts in polynomials.items()]
    return swap_variable(add(ZERO, *sums), k)


def _at_integers(part: Term) -> Term:
    """A simpler form for an integer x, and one base for a power of -1."""
    if not part.args or not is_linear(z := part.args[-1]):
        return part
    rate, start = simplify(slope(z)), linear_form(z).get(ONE, ZERO)
    if part.head == POW and not part.args[0].has_x:
        return mul(power(part.args[0], start), power(part.args[0], mul(rate, X)))
    if part.head == "floor" and rate.q == 1:
        whole = number(start.p // start.q) if start.q else call("floor", start)
        return add(mul(rate, X), whole)
    if part.head in ("sin", "cos") and (turns := div(rate, PI)).q == 1:
        return mul(power(MINUS_ONE, X) if turns.p % 2 else ONE, call(part.head, start))
    return part


def _shifted(term: Term, step: int) -> Term:
    return replace(term, {X: add(X, number(step))})


def _sum_of_product(polynomial: Term, rest: Term) -> Term:
    """By parts: each step lowers the degree of the polynomial."""
    ratio, frequency = _growth(rest)
    if frequency is None and vanishes(sub(ratio, ONE)) is not False:
        return mul(_sum_of_polynomial(polynomial), replace(rest, {X: ZERO}))
    parts = [ZERO]
    while vanishes(polynomial) is not True:
        if frequency is None:
            rest = mul(rest, simplify(div(ratio, sub(ratio, ONE))))
        else:  # it obeys g(x + 1) = trace*g(x) - ratio^2*g(x - 1)
            trace, square = mul(TWO, ratio, call("cos", frequency)), power(ratio, TWO)
            rest = div(sub(mul(square, rest), _shifted(rest, 1)), sub(add(ONE, square), trace))
        parts.append(mul(polynomial, rest))
        polynomial, rest = expand(sub(_shifted(polynomial, -1), polynomial)), _shifted(rest, -1)
    return add(*parts)


def _growth(product: Term) -> tuple[Term, Term | None]:
    """The factor by which its exponentials grow in a step, and the frequency of its one wave."""
    ratio, frequency = ONE, None
    for part in factors_of(product) if product is not ONE else ():
        if part.head == POW and not part.args[0].has_x:
            ratio = mul(ratio, power(part.args[0], slope(part.args[1])))
        elif part.head in ("sin", "cos") and frequency is None:
            frequency = slope(part.args[0])
        else:
            raise NotApplicable
    return ratio, frequency


def _sum_of_polynomial(polynomial: Term) -> Term:
    """The leading term of the sum accounts for that of the polynomial, and so on down."""
    total = ZERO
    for n in range(degree(polynomial).p, -1, -1):
        part = mul(coefficient(polynomial, number(n)), number(1, n + 1), power(X, number(n + 1)))
        total = add(total, part)
        polynomial = expand(add(polynomial, sub(_shifted(part, -1), part)))
    return total
