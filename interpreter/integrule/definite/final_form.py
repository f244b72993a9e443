"""The value of an integral in the form that a person would write."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.simplification import factor, multiplied_out, simplify, smallest
from integrule.algebra.table_formulas import is_integer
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
from integrule.definite.gamma_identities import (
    with_duplications,
    with_fewer_gammas,
    with_fewer_polygammas,
)
from integrule.definite.rules.plainness import cost
from integrule.errors import OutOfTime, TooLargeError, Undecided
from integrule.functions.table import function_of
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    numeric_coefficient,
    power,
    sub,
    terms_of,
    without_coefficient,
)
from integrule.terms.clock import seconds_left, time_limit
from integrule.terms.functions import call
from integrule.terms.radicals import prime_powers
from integrule.terms.term import MINUS_ONE, ONE, PI, POW, ZERO, E, I, Term, number
from integrule.terms.traversal import replace, subterms, transform
from integrule.text.function_formulas import formula, instance

_LOGARITHMS = ("log", "atanh", "asinh", "acosh")
_TURNED = {"sin": "k*cos(z)", "cos": "-k*sin(z)", "tan": "-cot(z)", "cot": "-tan(z)"}
_MAX_SPLIT_SIZE = 3000
_MAX_FACTORED_SIZE = 1000


def final_form(term: Term, region: Region) -> Term:
    """The shortest form, and one without `I` if the value is real."""
    term = settled(transform(term, _with_least_exponent, only_with_x=False), region)
    failures = (TooLargeError, NoValue, Undecided, ZeroDivisionError, OutOfTime)
    with suppress(*failures), time_limit(seconds_left() / 3):  # a long value is better than none
        term = _shortest(term, region)
        if looks_complex(term) and term.size < _MAX_SPLIT_SIZE:
            real, imaginary = (settled(part, region) for part in complex_parts(term, region))
            if not has_unsplit(real) and region.is_zero(imaginary):
                term = _shortest(real, region)
            elif not has_unsplit(add(real, imaginary)):
                term = smallest(_shortest(add(real, mul(I, imaginary)), region), term)
        for rewrite in _REWRITINGS:
            if (other := rewrite(term, region)) is not term:
                other = _shortest(settled(other, region), region)
                term = min((term, other) if has_parameters(term) else (other, term), key=cost)
    return term


def _with_least_exponent(part: Term) -> Term:
    """`(-1)^(2*k + 1)` is -1 for a whole k."""
    if part.head != POW or part.args[0] is not MINUS_ONE or not is_integer(part.args[1]):
        return part
    odd = [each for each in terms_of(part.args[1]) if numeric_coefficient(each).p % 2]
    return mul(ONE, *[power(MINUS_ONE, without_coefficient(each)) for each in odd])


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


def _with_one_error_function(term: Term, _: Region) -> Term:
    """`erfc(-z)` and `erfc(z)` may cancel."""
    calls = [part for part in subterms(term) if part.head in ("erf", "erfc")]
    forms = {each: sub(ONE, call("erf", *each.args)) for each in calls if each.head == "erfc"}
    return replace(term, forms) if len(calls) > 1 else term


def _without_right_angles(term: Term, _: Region) -> Term:
    """`sin(pi*(p + 1/2))` is `cos(pi*p)`."""
    forms = {}
    for wave in [part for part in subterms(term) if part.head in _TURNED and has_parameters(part)]:
        first, *others = terms_of(multiplied_out(div(wave.args[0], PI)))
        if first.q == 2:
            sign = number(-1 if first.p % 4 == 3 else 1)
            forms[wave] = formula(_TURNED[wave.head], k=sign, z=mul(PI, simplify(add(*others))))
    return replace(term, forms) if forms else term


def _with_merged_powers(term: Term, region: Region) -> Term:
    """Each power of a positive product is spread over its factors and primes, which then meet."""

    def spread(part: Term) -> Term:
        if part.head != POW or part.args[1].q == 1 or part.args[0] is E:
            return part
        base, exponent = part.args
        if base.p > 0 and not exponent.q:
            primes = [
                (p, sign * k) for n, sign in ((base.p, 1), (base.q, -1)) for p, k in prime_powers(n)
            ]
            return mul(*[power(number(p), mul(number(k), exponent)) for p, k in primes])
        pairs = [base_and_exponent(each) for each in factors_of(factor(base))]
        if base.q or not all(is_implied(b, region.positive, strictly=True) for b, _ in pairs):
            return part
        if not all(region.is_real(e) for _, e in pairs) or (len(pairs) == 1 and pairs[0][1] is ONE):
            return part
        return mul(*[spread(power(b, multiplied_out(mul(e, exponent)))) for b, e in pairs])

    return transform(term, spread, only_with_x=False) if has_parameters(term) else term


_REWRITINGS = (
    with_fewer_gammas,
    with_duplications,
    with_fewer_polygammas,
    _with_one_error_function,
    _without_right_angles,
    _with_merged_powers,
    _without_sinh_and_cosh,
)
