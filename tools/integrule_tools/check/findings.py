"""What a check says of a rule, before it is given its place in the file."""

from __future__ import annotations

from typing import NamedTuple

from integrule.book.rule import Rule
from integrule.errors import Fault

ERROR, WARNING, UNCHECKED = "error", "warning", "unchecked"


class Finding(NamedTuple):
    severity: str
    message: str
    hint: str = ""

    def placed(self, rule: Rule, field: str) -> Fault:
        line = rule.lines.get(field, rule.line)
        return Fault(rule.file, line, self.message, rule.id, self.hint, severity=self.severity)
