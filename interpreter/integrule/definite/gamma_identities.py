"""Fewer gamma and polygamma functions in a value, by recurrence, reflection and duplication."""

from __future__ import annotations

from itertools import permutations
from math import factorial, floor

from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import multiplied_out, simplify
from integrule.algebra.table_formulas import is_integer, rising
from integrule.analysis.inequalities import is_implied
from integrule.analysis.region import Region, has_parameters
from integrule.terms.arithmetic import add, div, mul, power, sub, terms_of
from integrule.terms.functions import call
from integrule.terms.term import HALF, ONE, PI, TWO, ZERO, Term, X, number
from integrule.terms.traversal import replace, subterms
from integrule.text.function_formulas import formula

_MAX_SHIFT = 30
_MOST_PAIRED = 6


def _calls(term: Term, head: str) -> list[Term]:
    return sorted((part for part in subterms(term) if part.head == head), key=lambda p: p.size)


def _whole(term: Term) -> int | None:
    plain = simplify(term)
    return plain.p if plain.q == 1 and abs(plain.p) < _MAX_SHIFT else None


def with_fewer_gammas(term: Term, region: Region) -> Term:
    kept: list[Term] = []
    forms = {}
    for gamma in _calls(term, "gamma"):
        [z] = gamma.args
        for known in kept:
            if (shift := _whole(sub(z, known))) is not None:
                forms[gamma] = mul(call("gamma", known), rising(known, shift))
            elif (mirror := _whole(sub(add(z, known), ONE))) is not None and not is_integer(z):
                reflected = div(PI, mul(call("sin", mul(PI, known)), call("gamma", known)))
                forms[gamma] = mul(reflected, rising(sub(ONE, known), mirror))
        if gamma not in forms:
            first = terms_of(multiplied_out(z))[0]
            whole = floor(first.value) if first.q and abs(first.p) < _MAX_SHIFT else 0
            base = simplify(sub(z, number(whole)))
            if not is_implied(base, region.positive, strictly=True):
                base, whole = z, 0  # n*gamma(n) has no value at 0
            kept.append(base)
            forms[gamma] = mul(call("gamma", base), rising(base, whole))
    return replace(term, forms) if forms else term


def with_duplications(term: Term, region: Region) -> Term:
    """The duplication formula is applied wherever that leaves fewer gamma functions."""
    gammas = _calls(term, "gamma")
    for first, second in permutations(gammas, 2) if len(gammas) <= _MOST_PAIRED else ():
        y, z = first.args[0], second.args[0]
        if _whole(sub(sub(y, z), HALF)) is not None:
            text = "2^(2 - 2*y)*sqrt(pi)*gamma(2*y - 1)/gamma(y - 1/2)"
        elif _whole(sub(y, mul(TWO, z))) is not None:
            text = "2^(y - 1)*gamma(y/2)*gamma(y/2 + 1/2)/sqrt(pi)"
        else:
            continue
        if y.q and y.q <= 2:
            continue
        other = with_fewer_gammas(replace(term, {first: formula(text, y=y)}), region)
        other = multiplied_out(other)
        if len(_calls(other, "gamma")) < len(gammas) and region.has_value(other):
            return with_duplications(other, region)
    return term


def with_fewer_polygammas(term: Term, _: Region) -> Term:
    kept: list[Term] = []
    forms = {}
    for each in _calls(term, "polygamma"):
        order, z = each.args
        if order.q != 1 or not 0 <= order.p < _MAX_SHIFT or not has_parameters(z):
            continue
        for known in [other for other in kept if other.args[0] is order]:
            y = known.args[1]
            if (shift := _whole(sub(z, y))) is not None:
                forms[each] = add(known, _rise(order.p, y, shift))
            elif (mirror := _whole(sub(add(z, y), ONE))) is not None and not is_integer(z):
                rate = formula("pi*cot(pi*x)", x=X)
                for _k in range(order.p):
                    rate = derivative(rate)
                reflected = mul(number((-1) ** order.p), add(known, replace(rate, {X: y})))
                forms[each] = add(reflected, _rise(order.p, sub(ONE, y), mirror))
        kept += [each] * (each not in forms)
    return replace(term, forms) if forms else term


def _rise(order: int, z: Term, shift: int) -> Term:
    """polygamma(order, z + shift) - polygamma(order, z)."""
    places = range(shift) if shift > 0 else range(shift, 0)
    scale = number((-1) ** order * factorial(order) * (1 if shift > 0 else -1))
    return add(ZERO, *[mul(scale, power(add(z, number(k)), number(-order - 1))) for k in places])
