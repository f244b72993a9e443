"""What `covers` answers with. Expressions in it are text, in SymPy's spelling."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, overload

from integrule.book.rule import Rule
from integrule.engine.run import NO_CLOSED_FORM

TRUE, FALSE, DEPENDS, UNTESTED = "true", "false", "depends", "untested"
APPLIES, FAILS = "applies", "fails"
_MOST_LINES, _MOST_LINES_A_RULE = 14, 2


@dataclass(frozen=True)
class Match:
    """How one rule stands to `form`, which the rules in `via` made of the question.

    `status` is applies, depends (on a parameter) or fails. `conditions` pairs each condition with
    true, false, depends or untested. `example` holds values of the parameters for which this rule
    comes first. `taken` marks the rule that the derivation uses.
    """

    rule: Rule
    status: str
    form: str
    via: tuple[str, ...] = ()
    taken: bool = False
    variant: Mapping[str, str] = field(default_factory=dict)
    bindings: Mapping[str, str] = field(default_factory=dict)
    conditions: tuple[tuple[str, str], ...] = ()
    example: Mapping[str, str] = field(default_factory=dict)
    result: str = ""
    note: str = ""

    def to_dict(self) -> dict[str, Any]:
        data = {each.name: getattr(self, each.name) for each in fields(self)[1:]}
        conditions = [{"condition": text, "value": value} for text, value in self.conditions]
        rule = {"rule": self.rule.id, "pattern": self.rule.pattern}
        return {**rule, **data, "via": list(self.via), "conditions": conditions}


@dataclass(frozen=True)
class Case:
    """A line of the table of cases. It holds `when` the exponents are so and no earlier line does.

    `rule` takes the form then, or is None if the search ends as `stopped` says. `given` is an
    equation between the coefficients, or empty for generic ones. `share` is the part of the values
    tried that fall under it, and `example` is the simplest of them.
    """

    when: str
    rule: Rule | None
    stopped: str
    given: str
    share: float
    example: Mapping[str, str]

    @property
    def outcome(self) -> str:
        """What is done, in a few words."""
        if self.rule:
            return self.rule.derivation or "a formula"
        return "no closed form is known" if self.stopped == NO_CLOSED_FORM else "not solved"

    def to_dict(self) -> dict[str, Any]:
        data = {each.name: getattr(self, each.name) for each in fields(self)}
        return {**data, "rule": self.rule and self.rule.id, "outcome": self.outcome}


def main_cases(cases: Sequence[Case]) -> list[Case]:
    """The lines that take the most values and the last, in their order."""
    ranked: list[Case] = []
    for case in sorted(cases[:-1], key=lambda case: -case.share):
        of_its_rule = sum(other.rule is case.rule for other in ranked)
        if len(ranked) < _MOST_LINES - 1 and of_its_rule < _MOST_LINES_A_RULE:
            ranked.append(case)
    return [case for case in cases if case in ranked or case is cases[-1]]


@dataclass(frozen=True)
class Coverage(Sequence[Match]):
    """The matches in the order tried. `stuck` maps each dead end to its nearest misses.

    `complete` is false if the time limit cut the list short.
    """

    form: str
    solved: bool
    stopped: str
    explanation: str
    complete: bool
    matches: tuple[Match, ...]
    stuck: Mapping[str, tuple[Match, ...]]
    cases: tuple[Case, ...] = ()

    def __len__(self) -> int:
        return len(self.matches)

    def __iter__(self) -> Iterator[Match]:
        return iter(self.matches)

    @overload
    def __getitem__(self, index: int) -> Match: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Match]: ...
    def __getitem__(self, index: int | slice) -> Match | Sequence[Match]:
        return self.matches[index]

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON."""
        return {
            "form": self.form,
            "solved": self.solved,
            "stopped": self.stopped,
            "explanation": self.explanation,
            "complete": self.complete,
            "cases": [case.to_dict() for case in self.cases],
            "matches": [match.to_dict() for match in self.matches],
            "stuck": [
                {"form": form, "misses": [miss.to_dict() for miss in misses]}
                for form, misses in self.stuck.items()
            ],
        }

    def __repr__(self) -> str:
        listed = ", ".join(f"{match.rule.id} {match.status}" for match in self.matches)
        return f"<Coverage of {self.form}: {listed or 'no rule'}>"

    def _repr_html_(self) -> str:
        from integrule.coverage.notebook import notebook_html

        return notebook_html(self, main_cases)
