"""Feeding tasks to an executor, and giving the rows back in order as they come."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Generator, Iterable, Mapping
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import closing, suppress
from typing import Any
from uuid import uuid4

from integrule.engine.run import DEFAULT_TIMEOUT
from integrule.sources.locations import DEFAULT_BOOK
from integrule_tools.batch.pool import Workers
from integrule_tools.batch.task import Row, Settings, answered, book_for

# Enough to keep a cluster busy behind one slow integrand, without reading all of the input first.
_MOST_IN_FLIGHT = 2000


def integrate_all(
    integrands: Iterable[Any],
    variable: str | None = None,
    *,
    rules: Iterable[str | os.PathLike[str]] = (),
    book: str = DEFAULT_BOOK,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int = 1,
    executor: Executor | None = None,
) -> Generator[Row, None, None]:
    """One dict for each integrand, in the same order, with the keys that `integrule batch` writes.

    An integrand is text, a SymPy expression, or a dict with `integrand` and any of `variable`,
    `from` and `to`; its other keys are passed through. The work goes to `executor`, or else to
    `jobs` processes of its own. What an executor fails to answer is done in those too.
    """
    if isinstance(integrands, str) or isinstance(rules, str):
        raise TypeError("`integrands` and `rules` are lists, not single strings")
    settings = Settings(uuid4().hex, tuple(map(os.path.abspath, rules)), variable, timeout, book)
    book_for(settings)  # a faulty rule file is reported once, and now
    tasks = (
        dict(each) if isinstance(each, Mapping) else {"integrand": each} for each in integrands
    )
    return _rows(tasks, settings, jobs, executor)


def _rows(
    tasks: Iterable[Row], settings: Settings, jobs: int, executor: Executor | None
) -> Generator[Row, None, None]:
    pending: deque[tuple[Row, Future[Row]]] = deque()

    def started(task: Row) -> Future[Row]:
        if executor is not None:
            with suppress(BrokenExecutor):
                return executor.submit(answered, task, settings)
        return own.submit(task)

    def finished(task: Row, future: Future[Row]) -> Row:
        if executor is not None:
            with suppress(Exception, CancelledError):  # each executor has its own word for a death
                return future.result()
            future = own.submit(task)
        return future.result()

    with closing(Workers(jobs, settings)) as own:
        try:
            for task in tasks:
                pending.append((task, started(task)))
                while pending and (len(pending) >= _MOST_IN_FLIGHT or pending[0][1].done()):
                    yield finished(*pending.popleft())
            while pending:
                yield finished(*pending.popleft())
        finally:
            for _, future in pending:
                future.cancel()
