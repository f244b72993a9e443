"""One definite integral, and the antiderivatives that have been asked for on its behalf."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from integrule.engine.run import SOLVED, Outcome
from integrule.terms.arithmetic import neg
from integrule.terms.term import INFINITY, Term

MINUS_INFINITY = neg(INFINITY)


class Undecided(Exception):
    """Something that the value rests on could not be established. The text says what."""


class NoAntiderivative(Exception):
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


@dataclass
class Problem:
    """`integrand` is in `X`. Each of `needed` must be positive throughout the interval."""

    integrand: Term
    variable: Term
    lower: Term
    upper: Term
    needed: Sequence[Term]
    solve: Callable[[Term], Outcome]
    outcomes: dict[Term, Outcome] = field(default_factory=dict)

    def antiderivative(self, integrand: Term) -> Term:
        if integrand not in self.outcomes:
            self.outcomes[integrand] = self.solve(integrand)
        outcome = self.outcomes[integrand]
        if outcome.stopped != SOLVED:
            raise NoAntiderivative(outcome)
        return outcome.value


def is_infinite(end: Term) -> bool:
    return end is INFINITY or end is MINUS_INFINITY
