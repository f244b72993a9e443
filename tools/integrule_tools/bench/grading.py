"""The grade of an answer: first whether it is right, then how it compares with the best known."""

from __future__ import annotations

from itertools import islice
from random import Random

from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import I, Term
from integrule.terms.traversal import subterms
from integrule_tools.points import parameters_of, real_points
from integrule_tools.verification import Point, agrees, value_at

SOLVED_GRADES = "ABC"
_ELEMENTARY = {*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "log", "Abs", "sign", "floor", "atan2"}
_CLASSES = {"hyper": 2, "appellf1": 3, "RootSum": 4, "meijerg": 4}
_POINTS = 8


def verdicts(answer: Term, integrand: Term) -> list[tuple[Point, bool]]:
    """At real points, those where the integrand is real first: is the derivative the integrand?"""
    points = list(islice(real_points(parameters_of([integrand, answer]), Random(0)), 3 * _POINTS))
    heights = [(value_at(integrand, point, {}), point) for point in points]
    finite = [(abs(h.imag) > 1e-12 * abs(h), point) for h, point in heights if h is not None]
    chosen = [point for _, point in sorted(finite, key=lambda pair: pair[0])[:_POINTS]]
    found = [(point, agrees(answer, integrand, point, {}, derivative=True)) for point in chosen]
    return [(point, verdict) for point, verdict in found if verdict is not None]


def function_class(term: Term) -> int:
    """0 elementary, 1 special, 2 hypergeometric, 3 Appell, 4 a sum over roots."""
    heads = {part.head for part in subterms(term) if part.head.isidentifier()} - _ELEMENTARY
    return max((_CLASSES.get(head, 1) for head in heads), default=0)


def quality(answer: Term, best: Term, spare: int = 0) -> str:
    """C for a needless I or class of function, B for over twice the size, and otherwise A."""
    needless_i = I in subterms(answer) and I not in subterms(best)
    if needless_i or function_class(answer) > function_class(best):
        return "C"
    return "B" if answer.size > 2 * best.size + spare else "A"
