"""Logarithms in a sum, rewritten to be short and real. The sum changes by a piecewise constant.

Samples only choose between forms with one derivative, so a poor sample cannot make one wrong.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import combinations
from typing import Any

from integrule.algebra.simplification import collect, simplify, smallest
from integrule.algebra.structure import algebraic, is_rational_function
from integrule.algebra.tidying.piecewise_constants import without_piecewise_constants
from integrule.algebra.tidying.symmetries import with_plain_argument
from integrule.algebra.trig.forms import trig_product
from integrule.numerics.balls import generic_point
from integrule.numerics.precision import precision
from integrule.terms.arithmetic import (
    add,
    by_key,
    div,
    mul,
    negated,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.functions import TRIGONOMETRIC, call
from integrule.terms.linear_form import linear_form
from integrule.terms.quadratics import as_quadratic
from integrule.terms.term import (
    ADD,
    HALF,
    MUL,
    ONE,
    POW,
    ZERO,
    E,
    I,
    Term,
    X,
    head_mask,
    remembered,
)
from integrule.terms.traversal import subterms

_LOGARITHMS = head_mask("log", "atanh")
_SAMPLES = (0.31, 1.73, -0.87, 4.13, -2.61, 0.93, -0.23, 2.9, 7.7, -4.4, 23.3, -23.3)
_FAR = 1e40
_MAX_PAIRED = 12


def with_real_logarithms(total: Term, derivative: Term) -> Term:
    """Pair logarithms into `atanh`, and make each real where `derivative` is, if one form is."""
    if not total.x_heads & _LOGARITHMS:
        return total
    terms = [split_constant(term) for term in terms_of(total)]
    logs = {part.args[0]: c for c, part in terms if part.head == "log" and part.args[0].head == ADD}
    others = [(c, part) for c, part in terms if part.head != "log" or part.args[0] not in logs]
    for first, second in combinations(list(logs), 2) if len(logs) <= _MAX_PAIRED else ():
        if first in logs and second in logs:
            paired = _paired(first, logs[first], second, logs[second])
            if paired is not None:
                others += map(split_constant, terms_of(paired))
                del logs[first], logs[second]
    others += [(c, call("log", argument)) for argument, c in logs.items()]
    real = [(c, _real(part, derivative)) for c, part in others]
    return total if {*real} == {*terms} else add(*[mul(c, part) for c, part in real])


def _paired(first: Term, c: Term, second: Term, d: Term) -> Term | None:
    """c*log(s + t) + d*log(s - t) as a logarithm of the product and an atanh, if it is shorter."""
    if linear_form(first).keys() != linear_form(second).keys():
        return None
    one, other = as_quadratic(first), as_quadratic(second)
    if one and other and not one.c and abs(one.a * other.b) != abs(other.a * one.b):
        return None
    separate = add(mul(c, call("log", first)), mul(d, call("log", second)))
    part = max(linear_form(first), key=by_key)
    scale = div(linear_form(first)[part], linear_form(second)[part])
    second = add(*[mul(scale, term) for term in terms_of(second)])
    s, t = (add(ZERO, mul(HALF, part)) for part in (add(first, second), sub(first, second)))
    if len(terms_of(s)) + len(terms_of(t)) != len(first.args):
        return None
    ratios = [r for r in (trig_product(div(t, s)), trig_product(div(s, t))) if not _near_cut(r)]
    if not ratios:
        return None
    ratio = smallest(*ratios)
    paired = mul(simplify(sub(c, d)), with_plain_argument(call("atanh", ratio)))
    if (mean := simplify(mul(HALF, add(c, d)))) is not ZERO:
        product = without_piecewise_constants(call("log", collect(mul(first, second))))
        paired = add(paired, *[mul(mean, part) for part in terms_of(product)])
    return paired if paired.size < separate.size else None


@precision()
def _near_cut(ratio: Term) -> bool:
    """Whether complex parts give it a value on the cut of atanh, where rounding picks the side."""
    if I not in subterms(ratio):
        return False
    values = (generic_point(x).value(ratio) for x in _SAMPLES)
    return any(value.imag.contains(0) and abs(value) > 1 for value in values)


def _real(term: Term, derivative: Term) -> Term:
    if term.head not in ("log", "atanh"):
        return term
    [argument] = term.args
    if (
        term.head == "atanh"
        and argument.head in ("sin", "cos", "tanh")
        and _is_real_for_reals(argument)
    ):
        return term
    if term.head == "log" and _is_plainly_real(argument, derivative):
        return term
    if term.head == "log" and _always(argument, lambda value: value < 0, derivative):
        if is_rational_function(argument) and _turns_positive(argument, derivative):
            return term
        return call("log", negated(argument))
    if term.head == "log" and _is_reversed(argument, derivative):
        return call("log", negated(argument))
    if term.head == "atanh" and _always(argument, lambda value: abs(value) > 1, derivative):
        return smallest(call("atanh", trig_product(div(ONE, argument))), call("acoth", argument))
    return term


def _is_plainly_real(argument: Term, derivative: Term) -> bool:
    """Whether the logarithm is real far to the right, and the question has no other sign for it."""
    known = as_quadratic(argument)
    if known and not known.b and min(known) >= 0:  # it is positive for every real x
        return not _is_reversed(argument, derivative)
    if not (argument is X or (known and (known.c or known.b) > 0)):
        return False
    is_real = algebraic(derivative) and _is_real_for_reals(derivative)
    return is_real and not _is_reversed(argument, derivative)


@remembered
def _is_real_for_reals(term: Term) -> bool:
    """Whether it is a rational function, over the rationals, of x and of waves in such."""
    if term.head == POW and term.args[0] is not E:
        return term.args[1].q == 1 and _is_real_for_reals(term.args[0])
    if term.head in (ADD, MUL, POW) or term.head in TRIGONOMETRIC:
        return all(map(_is_real_for_reals, term.args))
    return term is X or term is E or term.q > 0


def _is_reversed(argument: Term, derivative: Term) -> bool:
    """Whether the question holds this sum only with the other sign: 1 - x/K for x - K."""
    if argument.head != ADD:
        return False
    sums = [part for part in subterms(derivative, only_with_x=True) if part.head == ADD]
    if argument in sums:
        return False
    if own := as_quadratic(argument):
        sums = [each for each in sums if (as_quadratic(each) or own).primitive == own.primitive]
    parts = linear_form(argument).keys()
    ratios = [div(each, argument) for each in sums if linear_form(each).keys() == parts]
    values = [[generic_point(x).value(ratio) for x in _SAMPLES[:2]] for ratio in ratios]
    constants = [first for first, second in values if first.overlaps(second)]
    if not constants or not all(c.imag.is_zero() and c.real < 0 for c in constants):
        return False
    return not _always(argument, lambda value: value > 0, derivative)


def _turns_positive(argument: Term, derivative: Term) -> bool:
    """The zero of x - 100 lies beyond all samples, but log(100 - x) is no better for that."""
    point = generic_point(_FAR)
    return bool(point.value(derivative).imag.contains(0) and point.value(argument).real > 0)


def _always(term: Term, holds: Callable[[Any], bool], derivative: Term) -> bool:
    """Whether the term is real and passes the test at each sample where the derivative is real.

    Where no form is real on both sides of zero, the one for a positive x is wanted.
    """
    verdict = _at_samples(term, holds, derivative, 1)
    return bool(_at_samples(term, holds, derivative, -1) if verdict is None else verdict)


@precision()
def _at_samples(
    term: Term, holds: Callable[[Any], bool], derivative: Term, sign: int
) -> bool | None:
    """The verdict of the samples of one sign, or None if none of them can give one."""
    seen = False
    for x in (x for x in _SAMPLES if sign * x > 0):
        point = generic_point(x)
        if _is_real_for_reals(derivative) or point.value(derivative).imag.contains(0):
            value = point.value(term)
            if not value.imag.contains(0):
                return False
            # A value like sqrt(1 + exp(-46)) is too near the border to speak for either side.
            verdicts = {holds(value.real.lower()), holds(value.real.upper())}
            if True not in verdicts:
                return False
            seen |= False not in verdicts
    return seen or None
