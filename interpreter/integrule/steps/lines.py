"""The lines of a working. Their terms are in the variables that the reader sees."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from integrule.engine.search import Solution
from integrule.terms.term import Term

Sentence: TypeAlias = Sequence[str | Term]

TIDIED, SPLIT, EVALUATED = "tidied", "split", "evaluated"
RETURNED, HANDED_OVER = "returned", "handed-over"


class Substitution(NamedTuple):
    """The new `variable` stands for `value`, which is in `X`."""

    variable: Term
    value: Term


class StepLine(NamedTuple):
    """One application of a rule. `names` turns the terms of `solution` into the reader's."""

    solution: Solution
    depth: int
    before: Term
    after: Term
    substitutions: Sequence[Substitution]
    names: Mapping[Term, Term]


class RemarkLine(NamedTuple):
    """What is done between the steps or after them, by no rule."""

    kind: str
    sentence: Sentence
    before: Term
    after: Term


Line: TypeAlias = StepLine | RemarkLine
