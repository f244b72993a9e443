"""The number that quadrature gives for an integral, with no closed form to compare it with."""

from __future__ import annotations

from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from integrule.analysis.atlas import FAILURES
from integrule.analysis.breakpoints import critical_terms
from integrule.analysis.region import Region
from integrule.analysis.zeros import Zeros
from integrule.numerics.integrals import Integrand, halves
from integrule.numerics.quadrature import Quadrature
from integrule.numerics.values import NoValue
from integrule.piecewise.steps import CHOICE_MASK
from integrule.piecewise.stretches import Cutter, Stretch, in_order
from integrule.terms.term import Term

_ERROR, _EXTRAPOLATED_ERROR = 1e-10, 1e-6


class Estimate(NamedTuple):
    """`error` is what the method usually achieves, and no bound."""

    value: complex
    error: float


def estimate(integrand: Term, lower: Term, upper: Term, region: Region) -> Estimate | None:
    """None if the integral is not seen to converge. The parameters have the region's sample."""
    with suppress(*FAILURES):
        orientation = region.compare(upper, lower)
        if not orientation:
            return Estimate(0, 0)
        start, stop = (lower, upper)[::orientation]
        stretches = _stretches(integrand, start, stop, region)
        for is_wary in (False, True):
            with suppress(NoValue):
                quadrature = Quadrature(is_wary)
                for formula, a, b in stretches:
                    curve = Integrand(formula, region.point, switches=critical_terms(formula))
                    for half in halves(a, b, region.point):
                        curve.add_to(quadrature, half, False)
                if not quadrature.is_fading:
                    return None
                error = _EXTRAPOLATED_ERROR if quadrature.is_extrapolated else _ERROR
                return Estimate(orientation * quadrature.total, error * quadrature.size)
    return None


def _stretches(integrand: Term, lower: Term, upper: Term, region: Region) -> list[Stretch]:
    whole = [Stretch(integrand, lower, upper)]
    if integrand.heads & CHOICE_MASK:
        whole = Cutter(region).stretches(integrand, lower, upper)
    found = []
    for formula, a, b in whole:
        points = [a, b]
        with suppress(*FAILURES):  # quadrature finds endless corners by itself
            zeros = Zeros(region, a, b)
            roots = [root for term in critical_terms(formula) for root in zeros.inside(term)]
            points = in_order(roots, a, b, region)
        found += [Stretch(formula, *ends) for ends in pairwise(points)]
    return found
