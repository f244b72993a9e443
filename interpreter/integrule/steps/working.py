"""All the lines from a question to its answer."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress

from integrule.engine.finding import Finding
from integrule.engine.run import Outcome
from integrule.errors import TooLargeError
from integrule.steps.lines import HANDED_OVER, SPLIT, TIDIED, Line, RemarkLine, StepLine
from integrule.steps.remarks import evaluating, tidying
from integrule.steps.textbook import with_results
from integrule.steps.tree import StepTree
from integrule.terms.conditions import PIECEWISE
from integrule.terms.term import Term
from integrule.terms.traversal import replace, symbols_of


def working(goal: Term, outcome: Outcome, variable: Term) -> list[Line]:
    """`variable` is the caller's, which no substitution may take."""
    taken = {name.name for term in (goal, outcome.value, variable) for name in symbols_of(term)}
    if not isinstance(outcome, Finding):
        return list(_run(goal, outcome, {}, taken)[0])
    lines: list[Line] = []
    reached, start = None, 0
    for run, names in outcome.runs:
        more, reached = _run(run.solutions[0].goal if run.solutions else goal, run, names, taken)
        lines += more
        if evaluation := run.evaluation:
            # The steps integrate what the split makes, such as the two sides of an Abs.
            if any(each.integrand is not evaluation.integrand for each in evaluation.stretches):
                lines[start:] = sorted(lines[start:], key=lambda line: not _is_split(line))
            start = len(lines)
    if outcome.is_solved and lines and reached is not outcome.value:
        has_cases = outcome.is_definite and outcome.value.head == PIECEWISE
        words = "Treat the other cases likewise" if has_cases else "Put the parts together and tidy"
        lines.append(RemarkLine(TIDIED, [words], goal, outcome.value))
    return lines


def _is_split(line: Line) -> bool:
    return isinstance(line, RemarkLine) and line.kind == SPLIT


def _run(
    goal: Term, outcome: Outcome, names: Mapping[Term, Term], taken: Collection[str]
) -> tuple[list[Line], Term]:
    """The lines of one run, and the value at which they arrive."""
    tree = StepTree(names, taken, is_textbook=outcome.is_textbook)
    steps = list(tree.lines(outcome.solutions))
    shown = with_results(steps, goal, outcome, names) if outcome.is_textbook else steps
    lines = list(_with_handovers(shown, outcome.handed_over))
    for remark in _remarks(goal, outcome, tree, 0 if outcome.is_textbook else len(steps)):
        sentence = [p if isinstance(p, str) else replace(p, names) for p in remark.sentence]
        before, after = replace(remark.before, names), replace(remark.after, names)
        if before is not after:
            lines.append(RemarkLine(remark.kind, sentence, before, after))
    last = outcome.evaluation.value if outcome.evaluation else outcome.value
    return lines, replace(last, names)


def _with_handovers(lines: Sequence[Line], goals: Collection[Term]) -> Iterator[Line]:
    for line in lines:
        if isinstance(line, StepLine) and line.solution.goal in goals:
            words = "No technique of this book does this integral, so the default book takes over"
            yield RemarkLine(HANDED_OVER, [words], line.before, line.before)
        yield line


def _remarks(goal: Term, outcome: Outcome, tree: StepTree, steps: int) -> Iterator[RemarkLine]:
    assembled = goal
    with suppress(TooLargeError, ZeroDivisionError, RecursionError):
        assembled = tree.assembled(goal, outcome.solutions) if steps else goal
    if steps and assembled is not outcome.value:
        yield tidying(goal, assembled, outcome.value, steps)
    if outcome.evaluation:
        yield from evaluating(outcome.evaluation)
