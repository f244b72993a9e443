"""Exact values of functions at special arguments: `sin(pi/3)`, `gamma(5/2)`, `polylog(2, -1)`."""

from __future__ import annotations

from fractions import Fraction
from math import factorial, floor
from typing import Any

from flint import fmpq

from integrule.algebra.ring import rational_term
from integrule.algebra.table_formulas import holds, is_integer, polynomial_written_out, rising
from integrule.algebra.tidying.symmetries import with_plain_argument
from integrule.algebra.trig.forms import EXPONENTS
from integrule.algebra.trig.inverse_functions import sine_and_cosine_of
from integrule.functions.entry import INFINITE, Function, split_case
from integrule.functions.table import function_of
from integrule.terms.arithmetic import (
    add,
    div,
    factors_of,
    mul,
    neg,
    numeric_coefficient,
    power,
    sqrt,
    sub,
    terms_of,
    without_coefficient,
)
from integrule.terms.functions import TRIGONOMETRIC, call
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    ONE,
    PI,
    TWO,
    ZERO,
    E,
    I,
    Term,
    number,
)
from integrule.text.function_formulas import formula, instance, names_of, tree_of
from integrule.text.reading import build

_LARGEST_FACTORIAL = 2000
_LARGEST_MULTIPLE = 8
# sin(k*pi/12)
_SINES = (
    "0",
    "(sqrt(6) - sqrt(2))/4",
    "1/2",
    "sqrt(2)/2",
    "sqrt(3)/2",
    "(sqrt(6) + sqrt(2))/4",
    "1",
)


def special_value(term: Term) -> Term:
    """An equal term without the outer function, or the term. A pole raises `ZeroDivisionError`."""
    head, args = term.head, term.args
    if head in TRIGONOMETRIC:
        return _trigonometric(term)
    if (value := _from_table(term)) is not None:
        return value
    if head in ("gamma", "factorial"):
        return _gamma(add(args[0], ONE) if head == "factorial" else args[0])
    if head == "zeta" and len(args) == 1:
        return zeta(args[0])
    if head == "polylog":
        return _polylogarithm(*args) or term
    if head == "hyper":
        return _hypergeometric(args[0].args, args[1].args, args[2]) or term
    if head in ("elliptic_f", "elliptic_e", "elliptic_pi") and len(args) == 2 + (head[-1] == "i"):
        *others, angle, parameter = args
        if (quarters := div(angle, mul(HALF, PI))).q == 1:
            return mul(quarters, call(head.replace("_f", "_k"), *others, parameter))
    return with_plain_argument(term)


def _from_table(term: Term) -> Term | None:
    function, args = function_of(term.head, len(term.args)), term.args
    if function is None:
        return None
    for case, text in function.values.items():
        form, condition = split_case(case)
        if _is_at(function, tree_of(function, form), args) and holds(function, condition, args):
            if text == INFINITE:
                raise ZeroDivisionError
            return instance(function, text, args)
    if function.polynomial:
        return polynomial_written_out(term)
    is_numeric = all(arg.q or arg is PI for arg in args)
    if function.formula and not function.reserved and is_numeric:
        return instance(function, function.formula, args)
    return None


def _is_at(function: Function, form: Any, args: tuple[Term, ...]) -> bool:
    names = names_of(function, args)
    return all(build(slot, names) is arg for slot, arg in zip(form[1:], args, strict=True))


def _trigonometric(term: Term) -> Term:
    [angle], suffix = term.args, term.head[3:]
    pair = _of_inverse(angle, suffix) or (None if suffix else _of_multiple_of_pi(angle))
    if pair is None:
        return with_plain_argument(term)
    return mul(*[power(b, number(k)) for b, k in zip(pair, EXPONENTS[term.head[:3]], strict=True)])


def _of_multiple_of_pi(angle: Term) -> tuple[Term, Term] | None:
    turns = terms_of(add(ZERO, *[div(part, PI) for part in _distributed_terms(angle)]))
    whole = [part for part in turns if not part.q and is_integer(part)]
    rest = add(ZERO, *[part for part in turns if part not in whole])
    if rest.q and 12 % rest.q == 0:
        sine, cosine = _sine(rest.value), _sine(rest.value + Fraction(1, 2))
    elif whole:
        sine, cosine = (call(head, mul(rest, PI)) for head in ("sin", "cos"))
    elif rest.q and not 0 < rest.value < Fraction(1, 2):
        quarters = floor(2 * rest.value)
        shifted = add(mul(sub(rest, number(quarters, 2)), PI), ZERO)
        sine, cosine = call("sin", shifted), call("cos", shifted)
        for _ in range(quarters % 4):
            sine, cosine = cosine, neg(sine)
    else:
        return None
    odd = [without_coefficient(part) for part in whole if numeric_coefficient(part).p % 2]
    sign = power(MINUS_ONE, add(ZERO, *odd))
    return mul(sign, sine), mul(sign, cosine)


def _distributed_terms(term: Term) -> list[Term]:
    if term.head == ADD:
        return [part for arg in term.args for part in _distributed_terms(arg)]
    total = next((part for part in factors_of(term) if part.head == ADD), None)
    if total is None:
        return [term]
    return [part for arg in total.args for part in _distributed_terms(mul(div(term, total), arg))]


def _sine(turns: Fraction) -> Term:
    half_turns, twelfths = divmod(int(12 * turns), 12)
    value = formula(_SINES[min(twelfths, 12 - twelfths)])
    return neg(value) if half_turns % 2 else value


def _of_inverse(angle: Term, suffix: str) -> tuple[Term, Term] | None:
    count, inner = numeric_coefficient(angle), without_coefficient(angle)
    if count.q != 1 or abs(count.p) > _LARGEST_MULTIPLE:
        return None
    if (pair := sine_and_cosine_of(inner, suffix)) is None:
        return None
    s, c = pair
    sine, cosine, square = ZERO, ONE, ONE if suffix else MINUS_ONE
    for _ in range(abs(count.p)):
        sine, cosine = add(mul(sine, c), mul(cosine, s)), add(mul(cosine, c), mul(square, sine, s))
    return (sine if count.p > 0 else neg(sine)), cosine


def _gamma(z: Term) -> Term:
    if z.q not in (1, 2) or abs(z.p) > _LARGEST_FACTORIAL:
        return call("gamma", z)
    if z.q == 1:
        return rising(ONE, z.p - 1)
    return mul(sqrt(PI), rising(HALF, floor(z.value)))


def reciprocal_gamma(z: Term) -> Term:
    return ZERO if z.q == 1 and z.p <= 0 else div(ONE, call("gamma", z))


def zeta(n: Term) -> Term:
    if n.q != 1 or abs(n.p) > _LARGEST_FACTORIAL or (n.p > 0 and n.p % 2):
        return call("zeta", n)
    if n.p <= 0:
        return rational_term(-fmpq.bernoulli(1 - n.p) / (1 - n.p)) if n.p else number(-1, 2)
    size = abs(fmpq.bernoulli(n.p)) * 2 ** (n.p - 1) / factorial(n.p)
    return mul(rational_term(size), power(PI, n))


def _polylogarithm(n: Term, z: Term) -> Term | None:
    if n.q != 1 or n.p < 2 or z not in (ONE, MINUS_ONE):
        return None
    return mul(zeta(n), ONE if z is ONE else sub(power(TWO, sub(ONE, n)), ONE))


def _hypergeometric(tops: tuple[Term, ...], bottoms: tuple[Term, ...], z: Term) -> Term | None:
    if z is not ONE or (len(tops), len(bottoms)) != (2, 1):
        return None
    excess = sub(bottoms[0], add(*tops))
    if not excess.q or excess.p <= 0:
        return None
    others = [reciprocal_gamma(sub(bottoms[0], top)) for top in tops]
    return mul(call("gamma", bottoms[0]), call("gamma", excess), *others)


def unit(turns: Term) -> Term:
    """exp(I*pi*turns)."""
    return power(MINUS_ONE, turns) if turns.q else power(E, mul(I, PI, turns))
