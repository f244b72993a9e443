"""Functions that are defined in pieces, and the formula of each where some signs are known."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from typing import Protocol

from integrule.errors import Undecided
from integrule.terms.arithmetic import add, div, mul, neg, power, sub
from integrule.terms.conditions import (
    CONNECTIVES,
    FALSE,
    NO_VALUE,
    PIECEWISE,
    RELATIONS,
    Branch,
    branches_of,
    is_condition,
    is_piecewise,
    piecewise,
    truth,
    with_relations,
)
from integrule.terms.functions import call, with_args
from integrule.terms.term import HALF, LIST, ONE, PI, SYMBOL, ZERO, I, Term, head_mask, number
from integrule.terms.traversal import replace, subterms, transform

SINGULARITY, DELTA = "SingularityFunction", "DiracDelta"
# Their values can be computed, so as constants they may stay.
_EVALUATED = ("Abs", "sign", "Heaviside", "floor", "ceiling", "atan2", "arg")
CHOICES = (PIECEWISE, "Max", "Min", "Mod", "frac", SINGULARITY)
STEPS = (*_EVALUATED, *CHOICES)
STEP_MASK, CHOICE_MASK = head_mask(*STEPS), head_mask(*CHOICES)
NOT_REAL = frozenset({"complex", "imaginary"})
_COUNTS = {"Mod": 2, "frac": 1, SINGULARITY: 3}


class Postponed(Exception):
    """An oracle raises it for a step that is to stay as it is."""


class Oracle(Protocol):
    """What is known of real terms in some place. They have no steps left in them."""

    def sign(self, term: Term) -> int: ...

    def floor(self, term: Term) -> Term: ...


def is_step(term: Term) -> bool:
    if term.head == PIECEWISE:
        return is_piecewise(term)
    if term.head not in STEPS or any(arg.head == LIST for arg in term.args):
        return False
    return len(term.args) == _COUNTS.get(term.head, len(term.args))


def is_real_by_convention(term: Term) -> bool:
    """Whether it is written without `I`, and without a symbol that is declared complex."""
    return not any(
        part is I or (part.head == SYMBOL and part.facts & NOT_REAL) for part in subterms(term)
    )


def edges_of(term: Term) -> list[Term]:
    """The terms in x whose signs choose among the formulas of its steps. Floors have none."""
    edges: list[Term] = []
    for part in subterms(term, only_with_x=True):
        if not (is_step(part) or is_condition(part)):
            continue
        if part.head in (*RELATIONS, SINGULARITY):
            edges.append(sub(*part.args[:2]))
        elif part.head in ("Max", "Min"):
            edges += [sub(*pair) for pair in combinations(part.args, 2)]
        elif part.head in ("Abs", "sign", "Heaviside", "atan2", "arg"):
            edges.append(part.args[0])
    return [edge for edge in edges if edge.has_x]


def constant_condition(term: Term) -> Term | None:
    """A whole condition that is free of x, of a `Piecewise` that is not."""
    for part in filter(is_piecewise, subterms(term, only_with_x=True)):
        pending = [when for _, when in branches_of(part)]
        for when in pending:
            if when.args and not when.has_x:
                return when
            pending += when.args if when.head in CONNECTIVES else ()
    return None


def with_condition(term: Term, condition: Term, outcome: Term) -> Term:
    """The term where the condition is `TRUE` or `FALSE`."""

    def decided(part: Term) -> Term:
        if not is_piecewise(part):
            return part
        conditions = [replace(when, {condition: outcome}) for _, when in branches_of(part)]
        conditions = [with_relations(when, lambda relation: relation) for when in conditions]
        return piecewise(zip([value for value, _ in branches_of(part)], conditions, strict=True))

    return transform(term, decided)


def resolved(term: Term, oracle: Oracle) -> Term:
    """The term with one formula for each step in x, and for each constant among `CHOICES`.

    A branch that is not taken is not looked at.
    """
    done: dict[Term, Term] = {}

    def visit(part: Term) -> Term:
        if not part.heads & STEP_MASK:
            return part
        if part not in done:
            done[part] = rebuilt(part)
        return done[part]

    def decided(relation: Term) -> Term:
        sides = list(map(visit, relation.args))
        with suppress(Postponed):
            return truth(oracle.sign(sub(*sides)) in RELATIONS[relation.head])
        return with_args(relation, sides)

    def open_branches(part: Term) -> Iterator[Branch]:
        for value, when in branches_of(part):
            if (condition := with_relations(when, decided)) is not FALSE:
                yield visit(value), condition

    def rebuilt(part: Term) -> Term:
        has_edge = part.head == "Heaviside" and len(part.args) == 2
        is_due = is_step(part) and (part.has_x or part.head in CHOICES or has_edge)
        if is_due and part.head == PIECEWISE:
            return piecewise(open_branches(part))
        args = list(map(visit, part.args))
        with suppress(Postponed):
            if is_due:
                return formula_of(part.head, args, oracle)
        return with_args(part, args)

    return visit(term)


def formula_of(head: str, args: list[Term], oracle: Oracle) -> Term:
    z = args[0]
    if head in ("Abs", "sign"):
        return mul(number(oracle.sign(z)), z if head == "Abs" else ONE)
    if head == "Heaviside":
        return (args[1] if args[1:] else HALF, ONE, ZERO)[oracle.sign(z)]
    if head in ("Max", "Min"):
        for other in args[1:]:
            z = other if oracle.sign(sub(other, z)) == (1 if head == "Max" else -1) else z
        return z
    if head == "floor":
        return oracle.floor(z)
    if head == "ceiling":
        return neg(oracle.floor(neg(z)))
    if head in ("frac", "Mod"):
        period = args[1] if head == "Mod" else ONE
        return sub(z, mul(period, oracle.floor(div(z, period))))
    if head == SINGULARITY:
        return _bracket(sub(z, args[1]), args[2], oracle)
    return _angle(ZERO if head == "arg" else z, args[-1], oracle)


def _bracket(z: Term, order: Term, oracle: Oracle) -> Term:
    """Macaulay's bracket. Of a negative order it is an impulse, which is 0 away from its place."""
    side = oracle.sign(z)
    if side >= 0 and oracle.sign(order) >= 0:
        return power(z, order)
    if side >= 0 and (not side or order.q != 1):
        raise Undecided("an impulse has no value")
    return ZERO


def _angle(y: Term, x: Term, oracle: Oracle) -> Term:
    if (not x.has_x or y is ZERO) and (side := oracle.sign(x)):
        turn = ZERO if side > 0 else PI if oracle.sign(y) >= 0 else neg(PI)
        return add(call("atan", div(y, x)), turn)
    if side := oracle.sign(y):
        return sub(mul(number(side, 2), PI), call("atan", div(x, y)))
    return (NO_VALUE, ZERO, PI)[oracle.sign(x)]
