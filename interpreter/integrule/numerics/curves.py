"""A term as a function of x that is quick to call many times, in ball arithmetic."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from operator import add, itemgetter, mul
from typing import Any, TypeAlias

from flint import acb, ctx

from integrule.functions.table import NAMES, function_of
from integrule.numerics.balls import UNKNOWN, arb_value
from integrule.numerics.library_calls import by_arb
from integrule.numerics.point_functions import as_mpmath
from integrule.numerics.values import NoValue, Point
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import ADD, LIST, MUL, POW, E, Term, X, head_mask
from integrule.text.function_formulas import instance

Step: TypeAlias = Callable[[list[Any]], Any]

_QUICK = {"log", "Abs", "sign", "Heaviside", *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC}
_SPECIAL = head_mask(*{*NAMES} - _QUICK)
_MOST_SPECIAL_BITS = 1300
_LARGEST_ARGUMENT = acb(2).real ** 500
_DIGITS_A_BIT = 0.31


class Curve:
    """`point` has the values of the parameters. Call it within a `precision` block."""

    def __init__(self, term: Term, point: Point) -> None:
        self.term, self.point = term, point
        self.is_special = bool(term.x_heads & _SPECIAL)
        self._programs: dict[int, _Program | None] = {}

    def point_for(self, bits: int) -> Point:
        digits = int(bits * _DIGITS_A_BIT)
        return self.point if digits <= self.point.digits else self.point.to(digits)

    def ball(self, x: Any) -> Any:
        """It is not finite where Arb cannot tell, as on a branch cut."""
        bits = ctx.prec
        if bits not in self._programs:
            try:
                self._programs[bits] = _Program(self.term, self.point_for(bits))
            except NoValue:
                self._programs[bits] = None
        program = self._programs[bits]
        return UNKNOWN if program is None else program.run(x)

    def midpoint(self, x: Any) -> Any:
        """By the slow evaluator, which knows more functions and their cuts. Raises `NoValue`."""
        return acb(self.point_for(ctx.prec).value(self.term, as_mpmath(x)))


class _Program:
    """Each distinct part of the term has a slot. Constants are filled in once."""

    def __init__(self, term: Term, point: Point) -> None:
        self.point = point
        self.slots: list[Any] = [None]
        self.places = {X: 0}
        self.steps: list[tuple[int, Step]] = []
        self.result = self._place(term)

    def run(self, x: Any) -> Any:
        slots = self.slots
        slots[0] = x
        for place, step in self.steps:
            slots[place] = step(slots)
        return slots[self.result]

    def _place(self, term: Term) -> int:
        if term not in self.places:
            step = self._step(term) if term.has_x else None
            self.places[term] = len(self.slots)
            self.slots.append(None if step else self._constant(term))
            self.steps += [(self.places[term], step)] if step else []
        return self.places[term]

    def _constant(self, term: Term) -> Any:
        if term.head == LIST:
            return list(map(self._constant, term.args))
        return acb(term.p) if term.q == 1 else acb(self.point.value(term))

    def _step(self, term: Term) -> Step:
        head = term.head
        if head == POW:
            return self._power(*term.args)
        function = function_of(head, len(term.args))
        if function and function.formula and not function.arb:
            return itemgetter(self._place(instance(function, function.formula, term.args)))
        if head not in (ADD, MUL) and not (function and function.arb):
            raise NoValue
        places = list(map(self._place, term.args))
        if function is None:
            combine, parts = add if head == ADD else mul, itemgetter(*places)
            return lambda slots: reduce(combine, parts(slots))
        if head in _QUICK:
            routine = by_arb(function.arb, *function.parameters)
        else:
            routine = partial(_special, function)
        return lambda slots: acb(routine([slots[place] for place in places]))

    def _power(self, base: Term, exponent: Term) -> Step:
        if base is E:
            w = self._place(exponent)
            return lambda slots: slots[w].exp()
        z, count = self._place(base), exponent.p
        if exponent.q == 1:
            return lambda slots: slots[z] ** count
        if exponent.q == 2:
            return lambda slots: slots[z].sqrt() ** count
        w = self._place(exponent)
        return lambda slots: slots[z] ** slots[w]


def _special(function: Any, args: list[Any]) -> Any:
    if ctx.prec > _MOST_SPECIAL_BITS or not args[function.place].abs_upper() < _LARGEST_ARGUMENT:
        return UNKNOWN
    return arb_value(function, args)
