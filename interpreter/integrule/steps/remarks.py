"""What leads from the steps to the answer: tidying, and the limits of a definite integral."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from integrule.algebra.comparison import vanishes
from integrule.algebra.simplification import expand
from integrule.algebra.tidying.symmetries import with_plain_argument
from integrule.algebra.trig.forms import to_sine_and_cosine
from integrule.algebra.vocabulary import NotApplicable
from integrule.engine.evaluation import Evaluation, Stretch
from integrule.errors import OutOfTime, TooLargeError
from integrule.steps.lines import EVALUATED, SPLIT, TIDIED, RemarkLine
from integrule.terms.arithmetic import add, mul, sub
from integrule.terms.clock import time_limit
from integrule.terms.functions import with_args
from integrule.terms.linear_form import linear_form
from integrule.terms.term import LIST, ONE, Term, X, node, number
from integrule.terms.traversal import transform

_SECONDS = 1.0
_LARGEST_SHOWN = 400


def tidying(goal: Term, assembled: Term, value: Term, steps: int) -> RemarkLine:
    """`assembled` is what the steps give, and `value` the answer that was made of it."""
    is_long = assembled.size > _LARGEST_SHOWN + value.size
    words = "Tidy" if steps == 1 else "Put the steps together and tidy"
    if goal.head == "Int":
        words += ", up to a constant" if is_long else _change_of_constant(assembled, value)
    return RemarkLine(TIDIED, [words], goal if is_long else assembled, value)


def _change_of_constant(assembled: Term, value: Term) -> str:
    failures = (NotApplicable, OutOfTime, TooLargeError, ZeroDivisionError)
    with suppress(*failures), time_limit(_SECONDS):
        difference = expand(transform(sub(assembled, value), _plain_call, only_with_x=False))
        if vanishes(difference) or vanishes(to_sine_and_cosine(difference)):
            return ""
        if all(vanishes(c) for part, c in linear_form(difference).items() if part is not ONE):
            return ", leaving out a constant"
    return ", up to a constant"


def _plain_call(term: Term) -> Term:
    """One spelling for `erf((1 - 2*x)/2)` and `-erf(x - 1/2)`."""
    if not term.head.isidentifier():
        return term
    sums = [add(*[mul(*pair) for pair in linear_form(arg).items()]) for arg in term.args]
    return with_plain_argument(with_args(term, sums))


def evaluating(evaluation: Evaluation) -> Iterator[RemarkLine]:
    """F(b) - F(a) on each stretch, and their sum."""
    evaluation = evaluation._replace(stretches=_joined(evaluation.stretches))
    integrand, lower, upper, orientation, stretches, value, positive = evaluation
    whole, sign = _integral(integrand, lower, upper), number(orientation)
    parts = [_integral(each.integrand, each.lower.point, each.upper.point) for each in stretches]
    case: list[str | Term] = [w for term in positive for w in (" and ", term, " > 0")]
    case = [", in the case that ", *case[1:]] if case else []
    if parts != [whole]:
        yield RemarkLine(SPLIT, _splitting(evaluation) + case, whole, mul(sign, add(*parts)))
    differences = [sub(each.upper.value, each.lower.value) for each in stretches]
    for stretch, part, difference in zip(stretches, parts, differences, strict=True):
        words = _difference(stretch, stretch is not stretches[0], stretch is not stretches[-1])
        yield RemarkLine(EVALUATED, words + case, part, difference)
    total = mul(sign, add(*differences))
    if differences != [value]:
        opening = "Add up" if parts[1:] else "Change the sign" if orientation < 0 else ""
        words = [opening if total is value else f"{opening} and tidy" if opening else "Tidy"]
        yield RemarkLine(TIDIED, words, whole if opening else total, value)


def _joined(stretches: Sequence[Stretch]) -> list[Stretch]:
    """Where nothing changes, as at 0 on the whole line, a reader needs no split."""
    joined = list(stretches[:1])
    for stretch in stretches[1:]:
        last = joined[-1]
        is_smooth = last.upper == stretch.lower and not last.upper.is_limit
        if is_smooth and last[:2] == stretch[:2]:
            joined[-1] = last._replace(upper=stretch.upper)
        else:
            joined.append(stretch)
    return joined


def _integral(integrand: Term, lower: Term, upper: Term) -> Term:
    return node("Integral", (integrand, node(LIST, (X, lower, upper))))


def _splitting(evaluation: Evaluation) -> list[str | Term]:
    points = [stretch.lower.point for stretch in evaluation.stretches[1:]]
    opening = "Exchange the limits" if evaluation.orientation < 0 else ""
    if not points:
        return [opening or "Write the integrand as it is within the interval"]
    listed: list[str | Term] = [each for point in points for each in (", ", point)]
    opening = f"{opening}, and split" if opening else "Split"
    reason = ", where the integrand or its antiderivative is not smooth"
    return [f"{opening} the interval at ", X, " = ", *listed[1:], reason]


def _difference(stretch: Stretch, follows: bool, precedes: bool) -> list[str | Term]:
    """Where it meets another stretch, the antiderivative may jump."""
    lower, upper = stretch.lower, stretch.upper
    words: list[str | Term] = ["Evaluate F(", upper.point, ") - F(", lower.point, "), where F("]
    words += [X, ") = ", stretch.antiderivative]
    for joint, end, meets, side in (
        (", ", upper, precedes, "left"),
        (" and ", lower, follows, "right"),
    ):
        note = f" from the {side}" if meets else " as a limit" * end.is_limit
        words += [f"{joint}F(", end.point, ") = ", end.value, note]
    return words
