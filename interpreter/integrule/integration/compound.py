"""The derivation for a matrix, an equation or a series: those of its parts, one after another."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from functools import cached_property
from time import monotonic
from typing import Any

import sympy

from integrule.book.library import Library
from integrule.bridge.writing import written
from integrule.engine.finding import DIVERGENT
from integrule.engine.run import NO_RULE, SOLVED, TIME_LIMIT, Outcome
from integrule.errors import ExpressionError, OutOfTime
from integrule.integration.derivation import Derivation
from integrule.integration.question import Question
from integrule.integration.ranges import declare_variables, read_ranges
from integrule.integration.solving import checked_timeout, derived
from integrule.integration.step import Remark, Step
from integrule.objects.kinds import is_compound
from integrule.objects.linearity import Linearity, has_series, unevaluated
from integrule.objects.parts import Part, Ranges
from integrule.objects.unevaluated import written_out
from integrule.terms.clock import time_limit
from integrule.terms.term import ZERO

_LAST_MOMENT = 1e-9  # a part that comes after the deadline stays an integral
_GRACE = 2.0  # for putting together the parts that were done in time


def derived_in_parts(
    library: Library, integrand: Any, given: Sequence[Any], timeout: Any, conds: Any
) -> Derivation:
    seconds = checked_timeout(timeout)
    deadline, question = monotonic() + seconds, Question(library.own.spellings)
    if isinstance(integrand, sympy.Integral) and tuple(given) == (None,):
        integrand, given = integrand.function, integrand.limits
    groups, sign = read_ranges(given)
    ranges, parts = _in_sympy(question, integrand, groups), []

    def plain(expr: Any, over: Sequence[Any]) -> Derivation:
        left = max(deadline - monotonic(), _LAST_MOMENT)
        return derived(library, expr if sign > 0 else -expr, over, left, conds)

    def of_part(expr: Any, over: Ranges) -> Part:
        parts.append(plain(expr, over))
        return Part(parts[-1].result, parts[-1].provisos)

    linearity, asked = Linearity(of_part, sign), unevaluated(integrand, ranges, sign)
    try:
        with time_limit(seconds + _GRACE):
            if not is_compound(integrand):
                integrand = written_out(integrand, ranges)
            if not (is_compound(integrand) or has_series(integrand, ranges)):
                return plain(integrand, ranges)
            whole = linearity.integral(integrand, ranges)
    except OutOfTime:
        return CompoundDerivation(question, asked, Part(asked), [], TIME_LIMIT)
    except RecursionError:
        raise ExpressionError("the expression is nested too deeply") from None
    stops = [part.stopped for part in parts if not part.solved] + [NO_RULE] * bool(linearity.left)
    stops += [DIVERGENT for part in parts if part.stopped == DIVERGENT]
    return CompoundDerivation(question, asked, whole, parts, [*stops, SOLVED][0])


def _in_sympy(question: Question, integrand: Any, groups: list[tuple[Any, ...]]) -> Ranges:
    """Text and Python's numbers are read as they are beside a plain integrand."""
    names = sympy.Add(*[s for s in integrand.free_symbols if isinstance(s, sympy.Symbol)])
    declare_variables(question, [group[0] for group in groups], None)
    first, *others = [value for group in groups for value in group]
    _, *ends = question.read_with_ends(names.subs(_noncommuting(names)), first, others)
    terms = iter([question.variable, *ends])

    def converted(value: Any) -> Any:
        term = next(terms)
        if isinstance(value, sympy.Basic):
            return value
        exact = question.to_exact_sympy(term)
        is_float = isinstance(value, float | complex) or (isinstance(value, str) and "." in value)
        return sympy.nfloat(exact) if is_float else exact

    return Ranges([tuple(map(converted, group)) for group in groups])


def _noncommuting(names: Any) -> dict[Any, int]:
    return {name: 0 for name in names.free_symbols if not name.is_commutative}


class CompoundDerivation(Derivation):
    def __init__(
        self, question: Question, asked: Any, whole: Part, parts: list[Derivation], stopped: str
    ) -> None:
        super().__init__(question, ZERO, Outcome(ZERO, stopped))
        self._parts, self._asked = parts, asked
        self.result, self.provisos = whole.value, list(whole.provisos)

    @cached_property
    def working(self) -> list[Step | Remark]:
        lines: list[Step | Remark] = []
        for part in self._parts:
            earlier = sum(isinstance(line, Step) for line in lines)
            for line in map(copy, part.working):
                if isinstance(line, Remark):
                    line.position += earlier
                lines.append(line)
        return lines

    @property
    def is_definite(self) -> bool:
        return any(part.is_definite for part in self._parts)

    @property
    def restriction(self) -> str:
        is_narrow = any(part.restriction for part in self._parts)
        return ", ".join(self._proviso_texts()) if is_narrow else ""

    @property
    def explanation(self) -> str:
        alike = [part for part in self._parts if part.stopped == self.stopped != SOLVED]
        return alike[0].explanation if alike else super().explanation

    def _proviso_texts(self) -> list[str]:
        return [f"{self._text(p.lhs)} {p.rel_op} {self._text(p.rhs)}" for p in self.provisos]

    def _text(self, value: Any, style: str = "text") -> str:
        def of_plain(expr: Any) -> str:
            question = Question(self._question.own_heads)
            return question.to_text(question.read_all(expr)[0], style)

        return written(value, style, of_plain)

    def _result_text(self, style: str) -> str:
        return self._text(self.result, style)

    def _input_text(self) -> str:
        return self._text(self._asked)

    def _input(self) -> Any:
        return self._asked

    def _stuck_texts(self) -> list[str]:
        return [text for part in self._parts for text in part._stuck_texts()]
