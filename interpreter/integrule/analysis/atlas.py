"""The space of the parameters, divided into regions by the signs that an analysis asks for.

If an analysis at one sample noted the inequalities p, q and r, then the rest of the space is
"not p", "p but not q" and "p and q but not r". Each of these is sampled in turn.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.feasibility import implies, is_contradictory
from integrule.analysis.inequalities import is_polynomial_inequality
from integrule.analysis.region import Region, SpecialSample
from integrule.analysis.sampling import find_sample
from integrule.errors import Undecided
from integrule.numerics.values import DIGITS, NoValue
from integrule.terms.arithmetic import negated
from integrule.terms.term import Term
from integrule.terms.traversal import replace

FAILURES = (Undecided, NoValue, NotApplicable, ZeroDivisionError)
NOT_EVALUATED = "a part of it could not be evaluated"
MAX_VISITS = 64
_MAX_SPECIAL_SAMPLES = 6
_MAX_PERIODS = 2  # of endless regions in a row

T = TypeVar("T")


@dataclass
class Space:
    """Each of `given` is positive in it, and `fixed` has the values of its named constants."""

    parameters: Sequence[Term]
    given: Sequence[Term] = ()
    fixed: Mapping[Term, Term] = field(default_factory=dict)
    digits: int = DIGITS
    avoided: Callable[[], Sequence[Term]] = tuple

    @property
    def has_integers(self) -> bool:
        return any("integer" in name.facts for name in self.parameters)

    def _valued(self, terms: Sequence[Term]) -> list[Term]:
        return [replace(term, self.fixed) for term in terms] if self.fixed else list(terms)

    def region(
        self,
        positive: Sequence[Term],
        nonzero: Sequence[Term] = (),
        seed: int = 0,
        negative_share: float = 0.0,
    ) -> Region | None:
        positive, nonzero = [*self.given, *positive], [*self.avoided(), *nonzero]
        wanted = self._valued(positive), self._valued(nonzero)
        sample = find_sample(self.parameters, *wanted, seed, negative_share)
        return None if sample is None else Region({**self.fixed, **sample}, self.digits)

    def is_empty(self, positive: Sequence[Term], nonnegative: Sequence[Term] = ()) -> bool:
        return is_contradictory(self._valued([*self.given, *positive]), self._valued(nonnegative))

    def implies(self, known: Sequence[Term], term: Term) -> bool:
        return implies(self._valued([*self.given, *known]), *self._valued([term]))

    def essential(self, positive: Sequence[Term], known: Sequence[Term] = ()) -> list[Term]:
        """The inequalities without those that follow from the others."""
        kept = list(dict.fromkeys(positive))
        for term in sorted(kept, key=lambda term: -term.size):
            others = [other for other in kept if other is not term]
            kept = others if self.implies([*known, *others], term) else kept
        return kept

    def needed(self, positive: Sequence[Term]) -> list[Term]:
        """Like `essential`. Beyond polynomials, one that no sample can break counts as implied."""
        kept = self.essential(positive)
        for term in [term for term in kept if not is_polynomial_inequality(term)]:
            others = [other for other in kept if other is not term]
            kept = kept if self.region([*others, negated(term)]) else others
        return kept


@dataclass(eq=False)
class Cell(Generic[T]):
    """What the analysis `found` at the sample of `region` holds where each of `positive` is so."""

    positive: list[Term]
    region: Region
    found: T


class Atlas(Generic[T]):
    """Apart from their boundaries and the zeros of `gaps`, `cells` and `unknown` fill the space.

    The first sample is taken where as many of `likely` as can be are positive.
    """

    def __init__(
        self, space: Space, analyse: Callable[[Region], T], likely: Sequence[Term] = ()
    ) -> None:
        self.space, self.analyse, self.likely = space, analyse, likely
        self.cells: list[Cell[T]] = []
        self.errors: list[Exception] = []
        self.gaps: list[Term] = []
        self.visits = 0
        self.pending: list[tuple[list[Term], int]] = [([], 0)]
        self._given_up: list[list[Term]] = []

    @property
    def unknown(self) -> list[list[Term]]:
        return [*self._given_up, *[positive for positive, _ in self.pending]]

    def explore(self) -> Cell[T] | None:
        """Look into the next region."""
        positive, periods = self.pending.pop(0)
        self._given_up.append(positive)  # in case the time runs out
        special: list[Term] = []
        while (region := self._sampled(positive, special)) is not None:
            self.visits += 1
            cell, error = None, None
            try:
                cell = Cell(positive, region, self.analyse(region))
            except FAILURES as failure:
                error = failure
            zeros = (
                [error.term] if isinstance(error, SpecialSample) else self._avoided_zeros(region)
            )
            if not zeros or len(special) >= _MAX_SPECIAL_SAMPLES:
                self.errors += [error] if error else []
                break
            special += zeros
        if region is None:
            self._unsampled(positive, special, periods)
            return None
        narrowed = self._divided(positive, list(region.positive), periods + region.is_endless)
        self._given_up.remove(positive)
        if cell is None:
            self._given_up.append(narrowed)
        else:
            cell.positive = narrowed
            self.cells.append(cell)
        return cell

    def narrow(self, cell: Cell[T], positive: Sequence[Term]) -> None:
        """The rest of the cell is yet to be explored."""
        cell.positive = self._divided(cell.positive, positive, 0)

    def give_up(self, cell: Cell[T]) -> None:
        self.cells.remove(cell)
        self._given_up.append(cell.positive)

    def _avoided_zeros(self, region: Region) -> list[Term]:
        """The analysis itself may have shown that the integers of its sample are special."""
        avoided = self.space.avoided() if self.space.has_integers else ()
        return [term for term in avoided if region.has_value(term) and not region.value(term)]

    def _sampled(self, positive: list[Term], special: list[Term]) -> Region | None:
        for count in range(0 if self.visits else len(self.likely), -1, -1):
            wanted = [*positive, *self.likely[:count]]
            if count and self.space.is_empty(wanted):
                continue
            if region := self.space.region(wanted, special, self.visits):
                return region
        return None

    def _unsampled(self, positive: list[Term], special: list[Term], periods: int) -> None:
        """Few integers may be left, and all of them special. Only polynomials allow a proof."""
        suspects = [*special, *self.space.avoided()] if self.space.has_integers else []
        suspects = [t for t in suspects if t not in positive and negated(t) not in positive]
        if suspects:
            self.gaps.append(suspects[0])
            for side in (suspects[0], negated(suspects[0])):
                self._queue([*positive, side], periods)
        if suspects or not all(map(is_polynomial_inequality, positive)):
            self._given_up.remove(positive)

    def _divided(self, positive: list[Term], noted: Sequence[Term], periods: int) -> list[Term]:
        noted = [term for term in noted if term not in positive]
        for k in reversed(range(len(noted))):
            self._queue([*positive, *noted[:k], negated(noted[k])], periods)
        return [*positive, *noted]

    def _queue(self, positive: list[Term], periods: int) -> None:
        if self.space.is_empty(positive):
            return
        if periods < _MAX_PERIODS:
            self.pending.append((positive, periods))
        else:
            self._given_up.append(positive)
