"""The deadline of the current run. It is polled, so it holds in any thread and needs no signal."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from time import monotonic

from integrule.errors import OutOfTime

_deadline: ContextVar[float] = ContextVar("deadline", default=inf)


def check_deadline() -> None:
    if monotonic() > _deadline.get():
        raise OutOfTime


def seconds_left() -> float:
    return _deadline.get() - monotonic()


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Within the block `check_deadline` raises after `seconds`, or at an earlier outer deadline."""
    token = _deadline.set(min(_deadline.get(), monotonic() + seconds))
    try:
        yield
    finally:
        _deadline.reset(token)
