"""The value of an integral in the form that a person would write."""

from __future__ import annotations

from contextlib import suppress
from math import floor

from integrule.algebra.simplification import factor, multiplied_out, simplify, smallest
from integrule.algebra.table_formulas import rising
from integrule.analysis.complex_parts import complex_parts, looks_complex
from integrule.analysis.constants import (
    ANGLES,
    ARITHMETIC,
    LARGEST_DENOMINATOR,
    has_unsplit,
    recognised_fraction,
    settled,
)
from integrule.analysis.inequalities import is_implied
from integrule.analysis.region import Region, has_parameters
from integrule.errors import OutOfTime, TooLargeError, Undecided
from integrule.functions.table import function_of
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, sub, terms_of
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.functions import call
from integrule.terms.term import ONE, PI, ZERO, E, I, Term, number
from integrule.terms.traversal import replace, subterms
from integrule.text.function_formulas import instance

_LOGARITHMS = ("log", "atanh", "asinh", "acosh")
_MAX_SHIFT = 30
_MAX_SPLIT_SIZE = 3000
_MAX_FACTORED_SIZE = 1000


def final_form(term: Term, region: Region) -> Term:
    """The shortest form, and one without `I` if the value is real."""
    term = settled(term, region)
    failures = (TooLargeError, NoValue, Undecided, ZeroDivisionError, OutOfTime)
    with suppress(*failures), time_limit(seconds_left() / 3):  # a long value is better than none
        term = _shortest(term, region)
        if looks_complex(term) and term.size < _MAX_SPLIT_SIZE:
            real, imaginary = (settled(part, region) for part in complex_parts(term, region))
            if not has_unsplit(real) and region.is_zero(imaginary):
                term = _shortest(real, region)
            elif not has_unsplit(add(real, imaginary)):
                term = smallest(_shortest(add(real, mul(I, imaginary)), region), term)
        for rewrite in (_with_fewer_gammas, _without_sinh_and_cosh):
            if (other := rewrite(term, region)) is not term:
                other = _shortest(settled(other, region), region)
                term = smallest(term, other) if has_parameters(term) else smallest(other, term)
    return term


def _shortest(term: Term, region: Region) -> Term:
    flat = multiplied_out(term)
    if not has_parameters(flat):
        flat = _with_sums_recognised(flat, region)
    forms = [flat, _grouped(flat)] + ([factor(flat)] if flat.size < _MAX_FACTORED_SIZE else [])
    return smallest(*forms, term)


def _split(term: Term) -> tuple[Term, Term]:
    """A product as its algebraic factors, and the others."""
    plain = [part for part in factors_of(term) if not part.heads & ~ARITHMETIC]
    coefficient = mul(ONE, *[part for part in plain if base_and_exponent(part)[0] not in (PI, E)])
    return coefficient, div(term, coefficient)


def _grouped(total: Term) -> Term:
    groups: dict[Term, list[Term]] = {}
    for coefficient, rest in map(_split, terms_of(total) if total is not ZERO else ()):
        groups.setdefault(rest, []).append(coefficient)
    return add(ZERO, *[mul(simplify(add(*parts)), rest) for rest, parts in groups.items()])


def _with_sums_recognised(total: Term, region: Region) -> Term:
    """`atan(2) + atan(3)` is `3*pi/4`, and logarithms may cancel."""
    for heads in (ANGLES, _LOGARITHMS):
        group = [part for part in terms_of(total) if part.args and _split(part)[1].head in heads]
        if len(group) < 2 or not all(1e-6 < abs(region.value(part)) < 1e6 for part in group):
            continue
        if any(E in subterms(part) for part in group):  # atan(exp(200)) only looks like pi/2
            continue
        rest = add(ZERO, *[part for part in terms_of(total) if part not in group])
        if region.is_zero(add(*group)):
            total = rest
        elif heads is ANGLES:
            scale = mul(_split(group[0])[0], PI)
            ratio = region.value(div(add(*group), scale))
            if turns := recognised_fraction(ratio, LARGEST_DENOMINATOR, region.point.digits):
                total = add(rest, mul(turns, scale))
    return total


def _without_sinh_and_cosh(term: Term, _: Region) -> Term:
    forms = {}
    for part in subterms(term):
        if part.head in ("sinh", "cosh") and (wave := function_of(part.head, 1)):
            forms[part] = instance(wave, wave.singular_form, part.args)
    return replace(term, forms)


def _with_fewer_gammas(term: Term, region: Region) -> Term:
    """By the recurrence and the reflection formula."""
    kept: list[Term] = []
    forms = {}
    for gamma in sorted((p for p in subterms(term) if p.head == "gamma"), key=lambda p: p.size):
        [z] = gamma.args
        for known in kept:
            shift, mirror = simplify(sub(z, known)), simplify(sub(add(z, known), ONE))
            if shift.q == 1 and abs(shift.p) < _MAX_SHIFT:
                forms[gamma] = mul(call("gamma", known), rising(known, shift.p))
            elif mirror.q == 1 and abs(mirror.p) < _MAX_SHIFT:
                reflected = div(PI, mul(call("sin", mul(PI, known)), call("gamma", known)))
                forms[gamma] = mul(reflected, rising(sub(ONE, known), mirror.p))
        if gamma not in forms:
            first = terms_of(multiplied_out(z))[0]
            whole = floor(first.value) if first.q and abs(first.p) < _MAX_SHIFT else 0
            base = simplify(sub(z, number(whole)))
            if not is_implied(base, region.positive, strictly=True):
                base, whole = z, 0  # n*gamma(n) has no value at 0
            kept.append(base)
            forms[gamma] = mul(call("gamma", base), rising(base, whole))
    return replace(term, forms) if forms else term
