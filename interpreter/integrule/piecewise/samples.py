"""Steps whose arguments are numbers, or have numbers for their symbols."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.comparison import signs
from integrule.algebra.table_formulas import is_integer
from integrule.analysis.constants import settled
from integrule.analysis.region import Region
from integrule.errors import Undecided
from integrule.numerics.context import context
from integrule.numerics.values import NoValue, Point, is_known_function
from integrule.piecewise.impulses import is_impulse
from integrule.piecewise.steps import DELTA, SINGULARITY, formula_of, is_step, resolved
from integrule.terms.arithmetic import add, sub, terms_of
from integrule.terms.conditions import (
    CONNECTIVES,
    PIECEWISE,
    RELATIONS,
    branches_of,
    piecewise,
    truth,
    with_relations,
)
from integrule.terms.functions import CIRCULAR, INVERSE_TRIGONOMETRIC, call
from integrule.terms.signs import NEGATIVE, NOUGHT, POSITIVE
from integrule.terms.term import ZERO, Term, number
from integrule.terms.traversal import subterms, symbols_of, transform


def unknown_parts(term: Term) -> list[Term]:
    """The calls of functions that cannot be evaluated, outer ones first."""
    parts = [part for part in subterms(term) if part.args]
    bodies = {part.args[1] for part in parts if part.head == "RootSum"}
    known = (*RELATIONS, *CONNECTIVES)
    parts = [part for part in parts if part.head not in known and part not in bodies]
    return [p for p in parts if p.head == DELTA or not (is_known_function(p.head) or is_step(p))]


class _AtPoint:
    def __init__(self, point: Point) -> None:
        self.point = point

    def sign(self, term: Term) -> int:
        value = self.point.value(term)
        if value.imag:
            raise NoValue
        return int(value > 0) - int(value < 0)

    def floor(self, term: Term) -> Term:
        return call("floor", term)


def value_at(term: Term, point: Point) -> Term:
    """The formula that a constant has at the point, which `Point.value` can evaluate."""
    return resolved(term, _AtPoint(point))


class _Proofs(_AtPoint):
    """It raises `NoValue` for what depends on a symbol."""

    def __init__(self) -> None:
        super().__init__(Point({}))

    def sign(self, term: Term) -> int:
        known = {POSITIVE: 1, NOUGHT: 0, NEGATIVE: -1}.get(signs(term))
        return super().sign(term) if known is None else known

    def floor(self, term: Term) -> Term:
        whole = [part for part in terms_of(term) if is_integer(part)]
        if symbols_of(term):
            rest = sub(term, add(ZERO, *whole))
            return add(*whole, call("floor", rest) if symbols_of(rest) else self.floor(rest))
        self.sign(term)  # it must be real
        return number(int(context().floor(self.point.value(term))))

    def decided(self, relation: Term) -> Term:
        with suppress(NoValue):
            return truth(self.sign(sub(*relation.args)) in RELATIONS[relation.head])
        return relation


def with_plain_numbers(term: Term) -> Term:
    """`Heaviside(2)` is 1 and `cos(pi)` is -1. An impulse at its own place raises `Undecided`."""
    proofs = _Proofs()

    def plain(part: Term) -> Term:
        if part.has_x:
            return part
        with suppress(NoValue):
            if is_impulse(part):
                if not proofs.sign(
                    sub(*part.args[:2]) if part.head == SINGULARITY else part.args[0]
                ):
                    raise Undecided("an impulse has no value at its own place")
                return ZERO
            if is_step(part) and part.head == PIECEWISE:
                return piecewise(
                    (v, with_relations(c, proofs.decided)) for v, c in branches_of(part)
                )
            if is_step(part) and not (part.head in ("frac", "Mod", "ceiling") and symbols_of(part)):
                return formula_of(part.head, list(part.args), proofs)
            if part.head in (*CIRCULAR, *INVERSE_TRIGONOMETRIC) and not symbols_of(part):
                return settled(part, Region({}))
        return part

    return transform(term, plain, only_with_x=False)
