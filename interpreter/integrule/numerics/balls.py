"""Numerical values of terms, in FLINT's ball arithmetic and on SymPy's principal branches."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from copy import copy
from math import prod
from typing import Any
from zlib import crc32

from flint import acb, acb_poly, arb, fmpq

from integrule.functions.entry import Function
from integrule.functions.table import function_of
from integrule.numerics.ball_limits import is_within_reach, roots_within_reach
from integrule.numerics.library_calls import by_arb
from integrule.numerics.precision import is_precision_set, precision
from integrule.terms.clock import check_deadline
from integrule.terms.term import ADD, CONSTANT, LIST, MUL, POW, E, Term, X, symbol, term_cache
from integrule.terms.traversal import symbols_of
from integrule.text.function_formulas import instance

UNKNOWN = acb("nan")

_CONSTANTS: dict[str, Callable[[], Any]] = {
    "pi": acb.pi,
    "E": lambda: acb(1).exp(),
    "I": lambda: acb(0, 1),
    "Catalan": lambda: acb(arb.const_catalan()),
    "EulerGamma": lambda: acb(arb.const_euler()),
}


class Evaluator:
    """Values at one point. Each is a ball that holds the true value; `UNKNOWN` holds them all.

    It works in 53 bits, or in those of the `precision` block that it is called in.
    """

    def __init__(self, point: Mapping[Term, Any]) -> None:
        self.values: dict[Term, Any] = dict(point)

    def value(self, term: Term) -> Any:
        found = self.values.get(term)
        if found is None:
            if not is_precision_set():
                with precision():
                    return self.value(term)
            found = self.values[term] = self.compute(term)
        return found

    def compute(self, term: Term) -> Any:
        head = term.head
        if term.q:
            return acb(term.p if term.q == 1 else fmpq(term.p, term.q))
        if head == POW:
            return self.power(*term.args)
        if not term.args and head != LIST:
            known = head == CONSTANT and term.name in _CONSTANTS
            return _CONSTANTS[term.name]() if known else self.symbol(term)
        if head == "RootSum":
            return self.root_sum(term)
        args = [self.value(arg) for arg in term.args]
        if head == LIST:
            return args
        try:
            if head == ADD:
                return self.total(args)
            if head == MUL:
                return prod(args[1:], start=args[0])
            return self.function(head, args)
        except (TypeError, AttributeError, ValueError):  # a list where a number belongs
            return UNKNOWN

    def power(self, base: Term, exponent: Term) -> Any:
        if LIST in (base.head, exponent.head):
            return UNKNOWN
        if base is E:
            return self.value(exponent).exp()
        if exponent.q == 1:
            return self.value(base) ** exponent.p
        if exponent.q == 2:
            return self.value(base).sqrt() ** exponent.p
        return self.value(base) ** self.value(exponent)

    def at(self, point: Mapping[Term, Any]) -> Evaluator:
        """An evaluator of the same kind, in which only these names have values."""
        inner = copy(self)
        inner.values = dict(point)
        return inner

    def root_sum(self, term: Term) -> Any:
        if len(term.args) != 3 or term.args[1].head != "Lambda" or len(term.args[1].args) != 2:
            return UNKNOWN
        polynomial, function, variable = term.args
        names = {name: self.value(name) for name in symbols_of(term) if name is not variable}
        roots = self.roots(polynomial, variable, names)
        parts = [self.at({**names, variable: root}).value(function.args[1]) for root in roots]
        return self.total(parts or [UNKNOWN])

    def roots(self, polynomial: Term, variable: Term, names: Mapping[Term, Any]) -> list[Any]:
        """Those of the midpoints of the coefficients, so their balls are not rigorous."""
        try:
            point = Evaluator({**names, variable: acb_poly([0, 1])})
            exact = acb_poly([each.mid() for each in point.value(polynomial).coeffs()])
            return roots_within_reach(exact)
        except (TypeError, AttributeError, ValueError):  # no polynomial, or repeated roots
            return []

    def total(self, parts: list[Any]) -> Any:
        return sum(parts[1:], parts[0])

    def symbol(self, term: Term) -> Any:
        return UNKNOWN

    def function(self, head: str, args: list[Any]) -> Any:
        check_deadline()
        known = function_of(head, len(args))
        if known is None:
            return UNKNOWN
        if known.arb:
            return arb_value(known, args)
        return self.formula(known, known.formula, args) if known.formula else UNKNOWN

    def formula(self, function: Function, text: str, args: list[Any]) -> Any:
        """The value of a formula of the function's entry."""
        names = [symbol(name) for name in function.parameters]
        return self.at(dict(zip(names, args, strict=True))).value(instance(function, text, names))


def arb_value(function: Function, args: list[Any]) -> Any:
    if not is_within_reach(function, args):
        return UNKNOWN
    try:
        return acb(by_arb(function.arb, *function.parameters)(args))
    except (TypeError, ValueError, OverflowError):  # an argument is not of the kind that Arb takes
        return UNKNOWN


def arbitrary_number(name: str) -> float:
    """A number between 0.3 and 1.8 that depends on the name alone."""
    return 0.3 + 1.5 * (crc32(name.encode()) * 0.6180339887498949 % 1)


class _GenericEvaluator(Evaluator):
    """Gives each symbol a value that is unrelated to any other and fits what is assumed of it."""

    def __init__(self, salt: str, values: dict[Term, Any]) -> None:
        self.values, self.salt = values, salt

    def symbol(self, term: Term) -> Any:
        size = arbitrary_number(self.salt + term.name + term.head * term.has_x)
        if "integer" in term.facts:
            size = round(97 * size)
            size += ("odd" if size % 2 == 0 else "even") in term.facts
        if term.facts & {"complex", "imaginary"}:
            return acb(size * ("complex" in term.facts), arbitrary_number(f"{size} I"))
        return acb(-size if term.facts & {"negative", "nonpositive"} else size)


generic_value = _GenericEvaluator("", term_cache()).value
second_generic_value = _GenericEvaluator("'", term_cache()).value


def generic_point(x: float) -> Evaluator:
    """The parameters as `generic_value` has them, and a chosen x."""
    return _GenericEvaluator("", {X: acb(x)})
