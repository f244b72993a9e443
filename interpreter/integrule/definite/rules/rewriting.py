"""Other ways to write an integrand, after which it falls into terms that the tables have."""

from __future__ import annotations

from collections.abc import Callable
from math import gcd, lcm

from flint import fmpz_poly

from integrule.algebra.comparison import as_number
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.simplification import denominator, expand, factor, numerator
from integrule.algebra.structure import is_rational_function, split_factors
from integrule.algebra.vocabulary import NotApplicable, words
from integrule.analysis.real_parts import real_and_imaginary
from integrule.definite.rules.gamma_products import line_of
from integrule.definite.rules.interval import Interval
from integrule.definite.rules.signs import Signs
from integrule.definite.rules.spelling import plain_on
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    power,
    sub,
    terms_of,
)
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ADD, HALF, ONE, PI, POW, TWO, E, I, Term, X, number
from integrule.terms.traversal import replace, subterms, transform
from integrule.text.function_formulas import formula

_LARGEST_ORDER = 24
_EXPONENTIALS = {"sinh": "(exp(z) - exp(-z))/2", "cosh": "(exp(z) + exp(-z))/2"}
_ADDITION = {"sin": "sin(a)*cos(b) + cos(a)*sin(b)", "cos": "cos(a)*cos(b) - sin(a)*sin(b)"}


def period(term: Term, line: Interval) -> Term:
    waves = [p for p in subterms(term, only_with_x=True) if p.head in ("sin", "cos", "floor")]
    waves = [p for p in waves if _is_linear(p.args[0])]
    lengths = [
        div(ONE if p.head == "floor" else mul(TWO, PI), line_of(p.args[0])[1]) for p in waves
    ]
    ratios = [ratio for each in lengths if (ratio := as_number(div(each, lengths[0])))]
    if not waves or len(ratios) < len(waves) or not (sign := line.signs.sign(lengths[0])):
        raise NotApplicable
    whole = mul(lengths[0], number(sign * lcm(*[r.p for r in ratios]), gcd(*[r.q for r in ratios])))
    moved = replace(term, {X: add(X, mul(HALF, whole))})
    return mul(HALF, whole) if plain_on(moved, line) is plain_on(term, line) else whole


def common_rate(term: Term, heads: tuple[str, ...], signs: Signs) -> Term:
    """The factors that are such functions themselves may have any rate, as a kernel does."""

    def argument(part: Term) -> Term | None:
        is_exponential = "exp" in heads and part.head == POW and part.args[0] is E
        return part.args[-1] if is_exponential or part.head in heads else None

    inner = [
        part for part in factors_of(term) if not argument(part) or not _is_linear(part.args[-1])
    ]
    found = [z for part in subterms(mul(ONE, *inner), only_with_x=True) if (z := argument(part))]
    rates = [line_of(z)[1] for z in found if _is_linear(z)]
    ratios = [ratio for rate in rates if (ratio := as_number(div(rate, rates[0])))]
    if not rates or len(ratios) < len(rates) or not (sign := signs.sign(rates[0])):
        raise NotApplicable
    return mul(rates[0], number(sign * gcd(*[r.p for r in ratios]), lcm(*[r.q for r in ratios])))


def _is_linear(term: Term) -> bool:
    return {*linear_form(term)} <= {ONE, X}


def without_phases(term: Term) -> Term:
    def apart(part: Term) -> Term:
        is_wave = part.head == POW and part.args[0] is E and I in subterms(part.args[1])
        if is_wave and (parts := real_and_imaginary(part.args[1])) and parts[1].has_x:
            return formula("exp(a)*(cos(b) + I*sin(b))", a=parts[0], b=parts[1])
        if part.head in _ADDITION and len(form := linear_form(part.args[0])) > 1:
            first = ONE if ONE in form else next(iter(form))
            rest = from_linear_form({each: k for each, k in form.items() if each is not first})
            return formula(_ADDITION[part.head], a=mul(form[first], first), b=rest)
        return part

    return mul(*[_in_numerator(part, apart) for part in factors_of(term)])


def _in_numerator(part: Term, change: Callable[[Term], Term]) -> Term:
    base, exponent = base_and_exponent(part)
    is_above = base is E or (exponent.q == 1 and exponent.p > 0)
    return transform(part, change) if is_above else part


def exponential_fractions(term: Term, interval: Interval) -> Term:
    def written_out(part: Term) -> Term:
        text = _EXPONENTIALS.get(part.head)
        return formula(text, z=part.args[0]) if text and _is_linear(part.args[0]) else part

    term = plain_on(transform(term, written_out), interval)
    below, rest = split_factors(term, _is_exponential_divisor)
    if below is ONE or _is_binomial_power(below):
        return term
    function, growing = words()["function_of_exponential"].run(below)
    if interval.signs.peek(line_of(growing.args[1])[1]) == -1:
        function, growing = replace(function, {X: div(ONE, X)}), div(ONE, growing)
    if not is_rational_function(function):
        raise NotApplicable
    falling = factor(replace(function, {X: div(ONE, X)}))
    top, bottom = numerator(falling), denominator(falling)
    fractions = _over_one_binomial(bottom) or words()["partial_fractions"].run(div(ONE, bottom))
    parts = [
        mul(rest, replace(mul(top, each), {X: div(ONE, growing)})) for each in terms_of(fractions)
    ]
    return add(*[plain_on(part, interval) for part in parts])


def _is_exponential_divisor(part: Term) -> bool:
    base, exponent = base_and_exponent(part)
    if base.head != ADD or exponent.q != 1 or exponent.p > 0 or not base.has_x:
        return False
    return all(each is ONE or each.args[:1] == (E,) for each in linear_form(base))


def _is_binomial_power(term: Term) -> bool:
    base = base_and_exponent(term)[0]
    return base.head == ADD and len(linear_form(base)) == 2


def _over_one_binomial(polynomial: Term) -> Term | None:
    """Its reciprocal as `P/(1 - x^n)^k` or `P/(1 + x^n)^k`, if all its zeros are roots of unity."""
    flat = expand(polynomial)
    numbers = [coefficient(flat, number(k)) for k in range(degree(flat).p + 1)]
    if any(each.q != 1 for each in numbers):
        return None
    factors = fmpz_poly([each.p for each in numbers]).factor()[1]
    orders = [int(each.is_cyclotomic()) for each, _ in factors]
    if not all(orders) or (order := lcm(*orders)) > _LARGEST_ORDER:
        return None
    is_plus = order % 2 == 0 and all((order // 2) % each for each in orders)
    binomial = (
        add(ONE, power(X, number(order // 2))) if is_plus else sub(ONE, power(X, number(order)))
    )
    whole = power(binomial, number(max(count for _, count in factors)))
    return div(expand(factor(div(whole, polynomial))), whole)
