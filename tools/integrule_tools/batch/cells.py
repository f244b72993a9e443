"""What spreadsheets and data frames leave in a cell in place of what was meant.

`n/a` and `2-Jan` are well-formed expressions, so the parser would not object.
"""

from __future__ import annotations

import re
from typing import Any

SPREADSHEET_ERROR = re.compile(r"#(N/A|N/D|NV|NA|NAME\?|DIV/0!|[A-Z]{3,}!)", re.IGNORECASE)
_MISSING = re.compile(
    r"|-?nan|n/?a|n\.a\.?|<na>|nat|null|none|nil|missing|undefined|unknown|tbd|todo|\\n|#n/a"
    r"|[-\u2013\u2014?.]+",
    re.IGNORECASE,
)
# Within a cell, a line break with no operator on either side would make a product of two formulas.
BARE_BREAK = re.compile(r"(?<=[\w)\]])\s*\n\s*(?=[\w(])")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(
    rf"(\d\d?[- ]{_MONTH}([- ]\d+)?|{_MONTH}[- ]\d+|\d{{4}}([-/])\d\d?\5\d\d?"
    r"|\d\d?([-/.])\d\d?\6\d{4})([ T]\d\d?:[\d:.]+)?",
    re.IGNORECASE,
)


def is_missing(cell: Any) -> bool:
    """A SymPy expression never is, although it may print as `n/a`."""
    is_plain = isinstance(cell, str | float | None) or type(cell).__name__ in ("NAType", "NaTType")
    return is_plain and bool(_MISSING.fullmatch(str(cell).strip()))


def objection(cell: Any) -> str:
    """Why the cell is not to be read as an expression, or nothing."""
    text = cell.strip() if isinstance(cell, str) else ""
    if is_missing(cell):
        meant = f"; write ({text}) for the expression" if text.lower() == "n/a" else ""
        return f"`{text}` marks a missing value{meant}" if text else "the cell is empty"
    if SPREADSHEET_ERROR.fullmatch(text) or text.startswith("=") or text in ("TRUE", "FALSE"):
        return f"`{text[:60]}` is a spreadsheet's formula or its outcome; format the cell as text"
    if BARE_BREAK.search(text):
        return "the cell has several lines; give each its own row, or join them with an operator"
    if _DATE.fullmatch(text):
        return f"`{text}` is a date, as a spreadsheet makes of 1/2; format the cell as text"
    return ""
