"""The terms whose zeros are the points at which another may be infinite, jump or change branch."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from integrule.algebra.comparison import less, vanishes
from integrule.algebra.simplification import simplify
from integrule.algebra.table_formulas import is_integer
from integrule.analysis.complex_parts import complex_parts, looks_complex
from integrule.analysis.constants import settled
from integrule.analysis.region import Region, proved_signs
from integrule.errors import Undecided
from integrule.functions.entry import Function
from integrule.functions.table import function_of
from integrule.numerics.values import NoValue
from integrule.terms.arithmetic import add, div, mul, neg, sub
from integrule.terms.functions import with_args
from integrule.terms.signs import POSITIVE
from integrule.terms.term import LIST, MINUS_ONE, ONE, POW, E, I, Term, remembered
from integrule.terms.traversal import replace, subterms, symbols_of
from integrule.text.function_formulas import instance


def branch_terms(part: Term) -> Iterator[Term]:
    """Terms that are zero at a branch point of the outer function, and negative on its cuts."""
    head, args = part.head, part.args
    if head == POW:
        if args[1].q != 1 and args[0] is not E:
            yield args[0]
    elif head == "hyper":
        if len(args[0].args) > len(args[1].args):
            yield sub(ONE, args[2])
    elif function := _rough_function(part):
        yield from (_without_asin(instance(function, text, args)) for text in function.cuts)


def _rough_function(part: Term) -> Function | None:
    """Its entry in the table, unless it is a polynomial at this degree."""
    function, degree = function_of(part.head, len(part.args)), part.args[0]
    is_natural = is_integer(degree) and less(MINUS_ONE, degree)
    return None if function and function.polynomial and is_natural else function


def _without_asin(term: Term) -> Term:
    """An elliptic integral's amplitude is often `asin(w)`, and its cuts are then algebraic."""
    sines = [part for part in subterms(term) if part.head == "sin" and part.args[0].head == "asin"]
    return replace(term, {sine: sine.args[0].args[0] for sine in sines})


def _singular_terms(part: Term) -> Iterator[Term]:
    if part.head == POW and part.args[1].p < 0:
        yield part.args[0]
    elif function := _rough_function(part):
        for text in function.breaks:
            with suppress(ZeroDivisionError):  # as `gamma(a)` is in `beta(0, x)`
                yield instance(function, text, part.args)


def _varying(terms: list[Term]) -> list[Term]:
    """A term in the roots of a `RootSum` is left out: those that matter are poles already."""
    free = [term for term in terms if not any("bound" in name.facts for name in symbols_of(term))]
    return [term for term in dict.fromkeys(free) if term.has_x]


@remembered
def _cut_terms(term: Term) -> list[Term]:
    parts = [part for part in subterms(term, only_with_x=True) if part.args]
    return _varying([each for part in parts for each in branch_terms(part)])


def own_critical_terms(part: Term) -> list[Term]:
    """Those of its outer function alone."""
    return _varying([*_singular_terms(part), *branch_terms(part)])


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
