"""The terms whose zeros are the points at which another may be infinite, jump or change branch."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from integrule.algebra.comparison import vanishes
from integrule.algebra.simplification import simplify
from integrule.analysis.complex_parts import complex_parts, looks_complex
from integrule.analysis.constants import settled
from integrule.analysis.region import Region, proved_signs
from integrule.errors import Undecided
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import add, div, mul, neg, power, sub
from integrule.terms.functions import call, with_args
from integrule.terms.signs import POSITIVE
from integrule.terms.term import LIST, ONE, PI, POW, TWO, E, I, Term, remembered
from integrule.terms.traversal import replace, subterms, symbols_of

_POLES = {"tan": "cos", "sec": "cos", "cot": "sin", "csc": "sin"}
_POLES |= {name + "h": wave + "h" for name, wave in _POLES.items()}
_CUT_AT_ZERO = {"log", "Ei", "Ci", "Chi", "uppergamma", "lowergamma", "expint", "loggamma"}
_CUT_AT_ZERO |= {"besselj", "bessely", "besseli", "besselk", "arg", "LambertW"}
_CUT_AT_ONE = {"polylog", "elliptic_k", "li"}
_CUT_BEYOND_ONE = {"asin", "acos", "atanh", "acosh", "asec", "acsc", "acoth", "asech"}
_CUT_BEYOND_I = {"atan", "asinh", "acot", "acsch"}
_OF_RECIPROCAL = {"asec", "acsc", "acoth", "asech", "acot", "acsch"}
_SINGULAR_AT_ZERO = {*_OF_RECIPROCAL, "li", "Abs", "sign", "Heaviside", "atan2"}


def _branch_terms(part: Term) -> Iterator[Term]:
    """Terms that are zero at a branch point of the outer function, and negative on its cuts."""
    head, z = part.head, part.args[-1]
    if head == POW:
        if part.args[1].q != 1 and part.args[0] is not E:
            yield part.args[0]
    elif head in _CUT_AT_ZERO:
        yield z
    elif head in _CUT_AT_ONE or (
        head == "hyper" and len(part.args[0].args) > len(part.args[1].args)
    ):
        yield sub(ONE, z)
    elif head in _CUT_BEYOND_ONE or head in _CUT_BEYOND_I:
        z = div(ONE, z) if head in _OF_RECIPROCAL else z
        z = mul(I, z) if head in _CUT_BEYOND_I else z
        yield from (sub(z, ONE) if head in ("acosh", "asech") else sub(ONE, z), add(ONE, z))
    elif head == "appellf1":
        yield from (sub(ONE, each) for each in part.args[4:])
    elif head.startswith("elliptic"):
        square = ONE
        if len(part.args) == 2 + (head == "elliptic_pi"):
            angle = part.args[-2]
            square = power(angle.args[0] if angle.head == "asin" else call("sin", angle), TWO)
        for parameter in (z, part.args[0]) if head == "elliptic_pi" else (z,):
            yield sub(ONE, mul(parameter, square))


def _singular_terms(part: Term) -> Iterator[Term]:
    head, z = part.head, part.args[0]
    if (head == POW and part.args[1].p < 0) or head in _SINGULAR_AT_ZERO:
        yield z
    elif head in _POLES:
        yield call(_POLES[head], z)
    elif head in ("floor", "ceiling"):
        yield call("sin", mul(PI, z))
    elif head in ("gamma", "polygamma", "factorial"):
        yield call("gamma", add(part.args[-1], ONE) if head == "factorial" else part.args[-1])


def _varying(terms: list[Term]) -> list[Term]:
    """A term in the roots of a `RootSum` is left out: those that matter are poles already."""
    free = [term for term in terms if not any("bound" in name.facts for name in symbols_of(term))]
    return [term for term in dict.fromkeys(free) if term.has_x]


@remembered
def _cut_terms(term: Term) -> list[Term]:
    parts = [part for part in subterms(term, only_with_x=True) if part.args]
    return _varying([each for part in parts for each in _branch_terms(part)])


@remembered
def critical_terms(term: Term) -> list[Term]:
    """The term is smooth where none of these is zero and no argument crosses a cut."""
    parts = [part for part in subterms(term, only_with_x=True) if part.args]
    return _varying([each for part in parts for each in _singular_terms(part)] + _cut_terms(term))


def crossing_terms(term: Term, region: Region) -> list[Term]:
    """The imaginary parts of the arguments that have complex constants, and may cross a cut."""
    found = []
    for argument in _cut_terms(term):
        with suppress(Undecided, NoValue, ZeroDivisionError):
            split = _with_constants_split(argument, region)
            mirrored = replace(split, {I: neg(I)})
            if mirrored is not split and proved_signs(simplify(add(split, mirrored))) != POSITIVE:
                found.append(div(sub(split, mirrored), I))
    return [each for each in _varying(found) if vanishes(each) is False]


def _with_constants_split(term: Term, region: Region) -> Term:
    if term.has_x or term.head == LIST:
        return with_args(term, [_with_constants_split(arg, region) for arg in term.args])
    if region.is_real(term) and not looks_complex(term):
        return term
    real, imaginary = complex_parts(term, region)
    return add(settled(real, region), mul(I, settled(imaginary, region)))


def is_regular(term: Term, point: Term, region: Region) -> bool:
    """Whether the term's value at the point is plainly its limit from both sides."""
    try:
        x = region.value(point)
        if not all(region.point.value(each, x) for each in critical_terms(term)):
            return False
        values = [region.point.value(each, x) for each in _cut_terms(term)]
        region.point.value(term, x)
    except NoValue:
        return False
    return all(value.imag or value.real > 0 for value in values)
