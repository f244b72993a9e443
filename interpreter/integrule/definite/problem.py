"""One definite integral, and the antiderivatives that have been asked for on its behalf."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from dataclasses import replace as copy
from typing import NamedTuple

from integrule.book.library import Library
from integrule.engine.run import SOLVED, Outcome
from integrule.errors import Undecided
from integrule.terms.arithmetic import power
from integrule.terms.term import LIST, POW, Term, node, symbol
from integrule.terms.traversal import replace, transform


class NoAntiderivative(Undecided):
    def __init__(self, outcome: Outcome) -> None:
        super().__init__("the book has no antiderivative")
        self.outcome = outcome
        self.ends_survey = True  # unless a rule may give a value in another region


class Constant(NamedTuple):
    """What SymPy knows of a constant that has no evaluator here, such as `erfinv(1/2)`."""

    facts: frozenset[str]
    is_number: bool = False
    parts: tuple[Term, Term] | None = None  # its real and imaginary parts, to many digits


@dataclass
class RuleState:
    """The book whose rules for definite integrals are tried, and what they leave for other regions.

    `hints` are the terms whose other sign a formula would have needed.
    """

    library: Library
    antiderivatives: dict[Term, Outcome] = field(default_factory=dict)
    hints: list[Term] = field(default_factory=list)
    were_used: bool = False
    vain_searches: int = 0
    vain_seconds: float = 0


@dataclass
class Problem:
    """`integrand` is in `X`. Each of `needed` must be positive throughout the interval.

    The integrand is known only where each of `apart` is nonzero, which only an impulse feels.
    Each of `given` is known to be positive, and each of `likely` is where the search begins.
    `outer` has the variables of the definite integrals around this one.
    If `exponents` is a dict, the rules see symbols for fractional exponents, and it lists them.
    """

    integrand: Term
    variable: Term
    lower: Term
    upper: Term
    solve: Callable[[Term], Outcome]
    describe: Callable[[Term], Constant]
    needed: Sequence[Term] = ()
    apart: Sequence[Term] = ()
    given: Sequence[Term] = ()
    likely: Sequence[Term] = ()
    outer: Collection[Term] = ()
    fixed: Mapping[Term, Term] = field(default_factory=dict)
    outcomes: dict[Term, Outcome] = field(default_factory=dict)
    exponents: dict[Term, Term] | None = None
    rules: RuleState | None = None

    @property
    def terms(self) -> Term:
        return node(LIST, (self.integrand, self.lower, self.upper, *self.needed))

    def changed(self, change: Callable[[Term], Term]) -> Problem:
        """A problem with each term changed, and no antiderivatives yet."""
        integrand, lower, upper, *needed = map(change, self.terms.args)
        return copy(
            self,
            integrand=integrand,
            lower=lower,
            upper=upper,
            needed=needed,
            given=list(map(change, self.given)),
            likely=list(map(change, self.likely)),
            outcomes={},
        )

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
