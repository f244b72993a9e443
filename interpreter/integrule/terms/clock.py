"""The deadline of the current run. It is polled, so it holds in any thread and needs no signal."""

from __future__ import annotations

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


class time_limit:
    """Within the block `check_deadline` raises after `seconds`, or at an earlier outer deadline."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds

    def __enter__(self) -> None:
        self._token = _deadline.set(min(_deadline.get(), monotonic() + self._seconds))

    def __exit__(self, *_: object) -> None:
        _deadline.reset(self._token)
