"""One integrand of a batch, and the row that answers it. Both are plain data, so they travel."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from integrule import ExpressionError, RuleBook, RuleError
from integrule.book.library import Library
from integrule.sources.locations import DEFAULT_BOOK
from integrule_tools.batch.cells import is_missing, objection

Row: TypeAlias = dict[str, Any]

BAD_INPUT, ERROR = "bad-input", "error"
ANSWER_KEYS = ("solved", "stopped", "result", "provisos", "explanation")


class Settings(NamedTuple):
    """`run` tells batches apart, so that a long-lived worker does not keep an outdated book."""

    run: str
    rules: tuple[str, ...]
    variable: str | None
    timeout: float
    book: str = DEFAULT_BOOK


@lru_cache(maxsize=2)
def book_for(settings: Settings) -> RuleBook:
    """Unlike `RuleBook.load` it gives no warnings, which each worker would repeat."""
    library = Library([Path(name) for name in settings.rules], book=settings.book)
    if library.faults:
        raise RuleError(library.faults)
    return RuleBook(library)


def unanswered(task: Row, stopped: str, explanation: str) -> Row:
    return {**task, **dict(zip(ANSWER_KEYS, (False, stopped, None, [], explanation), strict=True))}


def answered(task: Row, settings: Settings) -> Row:
    """The task with its answer. It has `integrand`, and may have `variable`, `from` and `to`."""
    book = book_for(settings)
    given = {key: task[key] for key in ("variable", "from", "to") if not is_missing(task.get(key))}
    for key, cell in {"integrand": task.get("integrand"), **given}.items():
        if reason := objection(cell):
            return unanswered(task, BAD_INPUT, f"{key}: {reason}")
    variable: Any = given.pop("variable", settings.variable)
    ends = list(given.values())
    if len(ends) == 1:
        return unanswered(task, BAD_INPUT, "a definite integral needs both `from` and `to`")
    try:
        limits = (variable, *ends) if ends else variable
        data = book.derive(task["integrand"], limits, timeout=settings.timeout).to_dict(steps=False)
    except ExpressionError as error:
        place = "" if error.position is None else f"column {error.position + 1}: "
        return unanswered(task, BAD_INPUT, place + error.reason)
    except Exception as error:  # a fault of the product costs one row, not the batch
        return unanswered(task, ERROR, repr(error))
    return {**task, **{key: data[key] for key in ANSWER_KEYS}}
