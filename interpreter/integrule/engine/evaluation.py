"""How a definite integral was had from antiderivatives, for its working to show."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from integrule.terms.term import Term


class EndValue(NamedTuple):
    """The antiderivative at one end, or its limit there from within."""

    point: Term
    value: Term
    is_limit: bool


class Stretch(NamedTuple):
    integrand: Term
    antiderivative: Term
    lower: EndValue
    upper: EndValue


class Evaluation(NamedTuple):
    """`value` is `orientation` times the sum over the stretches, which ascend.

    If the answer has several cases, this is the one in which each of `positive` is so.
    """

    integrand: Term
    lower: Term
    upper: Term
    orientation: int
    stretches: Sequence[Stretch]
    value: Term
    positive: Sequence[Term]
