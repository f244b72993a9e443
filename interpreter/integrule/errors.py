"""The errors that the library raises on purpose."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass


class IntegruleError(Exception):
    """Base of every error that integrule raises for bad input."""


class ExpressionError(IntegruleError, ValueError):
    """An expression cannot be read. `position` is an offset into `text`, where it is known."""

    def __init__(self, reason: str, text: str = "", position: int | None = None) -> None:
        super().__init__(reason, text, position)
        self.reason, self.text, self.position = reason, text, position

    def __str__(self) -> str:
        if self.position is None:
            return self.reason
        start = max(0, self.position - 60)
        excerpt = "".join(c if c.isprintable() else " " for c in self.text[start : start + 100])
        caret = " " * (self.position - start) + "^"
        return f"column {self.position + 1}: {self.reason}\n  {excerpt}\n  {caret}"


class TooLargeError(IntegruleError):
    """A number or an expansion would pass a stated limit."""


class ProvisoWarning(UserWarning):
    """`integrate` returned a value that holds for only some real values of its parameters."""


class OutOfTime(BaseException):
    """The deadline of a run has passed. It is not an `Exception`, so only the run catches it."""


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong in a rule file, and where."""

    file: str
    line: int
    message: str
    rule: str = ""
    hint: str = ""
    column: int = 0
    excerpt: str = ""
    severity: str = "error"

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        within = f" in rule {self.rule}" if self.rule else ""
        lines = [f"{place}: {self.severity}{within}: {self.message}"]
        if self.excerpt:
            lines.append(f"  {self.line} | {self.excerpt[:200]}")
            if 0 < self.column <= 200:
                lines.append(f"  {' ' * len(str(self.line))} | {' ' * (self.column - 1)}^")
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(lines)


class RuleError(IntegruleError):
    """Rule files cannot be used. `faults` lists everything that is wrong with them."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class Undecided(Exception):
    """Something that a value rests on could not be established. The text says what."""
