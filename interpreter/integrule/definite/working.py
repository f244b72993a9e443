"""What the working of a definite integral shows: the antiderivatives, and their use."""

from __future__ import annotations

from dataclasses import replace as copy

from integrule.analysis.intervals import is_infinite
from integrule.definite.analysis import Piece
from integrule.definite.boundaries import Answer
from integrule.definite.problem import Problem
from integrule.engine.evaluation import EndValue, Evaluation, Stretch
from integrule.engine.run import Outcome


def runs_behind(problem: Problem, answer: Answer | None) -> list[Outcome]:
    """Those of the first region, the last with its evaluation; then any for other branches."""
    analysis = answer.first.found if answer else None
    if answer is None or analysis is None or not analysis.pieces:
        return list(problem.outcomes.values())
    if analysis.working:
        return [analysis.working]
    used = dict.fromkeys(piece.integrand for piece in analysis.pieces)
    *earlier, last = (problem.outcomes[integrand] for integrand in used)
    has_cases = len(answer.branches) > 1
    evaluation = Evaluation(
        problem.integrand, problem.lower, problem.upper, analysis.orientation,
        list(map(_stretch, analysis.pieces)), analysis.value,
        answer.first.positive if has_cases else [],
    )  # fmt: skip
    others = [run for key, run in problem.outcomes.items() if has_cases and key not in used]
    return [*earlier, copy(last, evaluation=evaluation), *others]


def _stretch(piece: Piece) -> Stretch:
    lower, upper = (
        EndValue(end.point, value, is_infinite(end.point) or not end.is_regular)
        for end, value in zip(piece.ends, piece.limits, strict=True)
    )
    return Stretch(piece.integrand, piece.antiderivative, lower, upper)
