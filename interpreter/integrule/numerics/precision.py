"""FLINT's working precision, which is one setting for all threads and for the host program.

Ball arithmetic is done in short turns. In each, one thread has the setting to itself, and
afterwards it puts back what it found.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from flint import ctx

DEFAULT_BITS = 53

_lock = threading.RLock()
_turn = threading.local()


def is_precision_set() -> bool:
    """Whether this thread is inside `precision`."""
    return getattr(_turn, "bits", 0) > 0


@contextmanager
def precision(bits: int = DEFAULT_BITS) -> Iterator[None]:
    """A block, or as a decorator a function, of ball arithmetic. Other threads wait for it."""
    with _lock:
        found, outer = ctx.prec, getattr(_turn, "bits", 0)
        try:
            _turn.bits = bits
            if found != bits:
                ctx.prec = bits
            yield
        finally:
            _turn.bits = outer
            if found != bits == ctx.prec:  # else a thread of the host has set it meanwhile
                ctx.prec = found


def _renew_lock() -> None:
    """The thread that held it at a fork does not exist in the child."""
    global _lock
    _lock = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_renew_lock)
