"""The outcome of a question that took more than one run of the rules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from integrule.engine.run import SOLVED, Outcome
from integrule.engine.search import Solution
from integrule.terms.term import Term
from integrule.terms.traversal import replace

DIVERGENT = "divergent"
UNCONFIRMED = "unconfirmed"


@dataclass
class Finding(Outcome):
    """`value` is in the caller's symbols, and holds where each of `positive` and `nonzero` is so.

    Each of `runs` comes with the caller's terms for the symbols that stood in for them.
    """

    reason: str = ""
    is_definite: bool = False
    positive: list[Term] = field(default_factory=list)
    nonzero: list[Term] = field(default_factory=list)
    runs: list[tuple[Outcome, Mapping[Term, Term]]] = field(default_factory=list)

    @property
    def is_solved(self) -> bool:
        return self.stopped == SOLVED

    def absorb(self, earlier: Finding) -> None:
        """Take on the provisos and the steps of what this finding rests on."""
        self.positive = list(dict.fromkeys(earlier.positive + self.positive))
        self.nonzero = list(dict.fromkeys(earlier.nonzero + self.nonzero))
        self.is_definite |= earlier.is_definite
        self.runs = earlier.runs + self.runs

    def rename(self, names: Mapping[Term, Term]) -> None:
        """Put the caller's terms back for those that stood in for them."""
        self.value = replace(self.value, names)
        self.stuck, self.positive, self.nonzero = (
            [replace(term, names) for term in terms]
            for terms in (self.stuck, self.positive, self.nonzero)
        )
        self.runs = [
            (outcome, {**names, **{name: replace(term, names) for name, term in own.items()}})
            for outcome, own in self.runs
        ]

    def steps(self) -> Iterator[tuple[int, Solution]]:
        for outcome, names in self.runs:
            for depth, step in outcome.steps():
                before, after = replace(step.goal, names), replace(step.replacement, names)
                yield depth, step._replace(goal=before, replacement=after)
