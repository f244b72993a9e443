"""One definite integral, and the antiderivatives that have been asked for on its behalf."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from integrule.engine.run import SOLVED, Outcome
from integrule.terms.arithmetic import power
from integrule.terms.term import POW, Term, symbol
from integrule.terms.traversal import replace, transform


class NoAntiderivative(Exception):
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


@dataclass
class Problem:
    """`integrand` is in `X`. Each of `needed` must be positive throughout the interval.

    If `exponents` is a dict, the rules see symbols for fractional exponents, and it lists them.
    """

    integrand: Term
    variable: Term
    lower: Term
    upper: Term
    needed: Sequence[Term]
    solve: Callable[[Term], Outcome]
    outcomes: dict[Term, Outcome] = field(default_factory=dict)
    exponents: dict[Term, Term] | None = None

    def antiderivative(self, integrand: Term) -> Term:
        if integrand not in self.outcomes:
            outcome = self.solve(transform(integrand, self._generalised))
            outcome.value = replace(outcome.value, self.exponents or {})
            self.outcomes[integrand] = outcome
        outcome = self.outcomes[integrand]
        if outcome.stopped != SOLVED:
            raise NoAntiderivative(outcome)
        return outcome.value

    def _generalised(self, part: Term) -> Term:
        if self.exponents is None or part.head != POW or part.args[1].q <= 1:
            return part
        name = symbol(f"exponent {len(self.exponents)}")
        self.exponents[name] = part.args[1]
        return power(part.args[0], name)
