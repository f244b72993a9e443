"""Standing in for `Integral.doit`, in one thread or task and for the length of a block."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, TypeAlias

import sympy
from sympy.core.cache import clear_cache

# It gives the value for an `Integral` and the hints of `doit`, or None.
Integrator: TypeAlias = Callable[[Any, dict[str, Any]], Any]

_METHODS = ("meijerg", "risch", "manual", "heurisch")
_integrator: ContextVar[Integrator | None] = ContextVar("integrator", default=None)
_lock = threading.Lock()
_blocks = 0
_sympys_own: Any = None


@contextmanager
def asked_first(integrator: Integrator) -> Iterator[None]:
    """SymPy's cache is emptied at both ends, so that no answer crosses the edge of the block."""
    _count_block(1)
    try:
        with _with_integrator(integrator):
            yield
    finally:
        _count_block(-1)


@contextmanager
def _with_integrator(integrator: Integrator | None) -> Iterator[None]:
    token = _integrator.set(integrator)
    try:
        yield
    finally:
        _integrator.reset(token)


def _count_block(change: int) -> None:
    """The method is replaced while any thread is in a block."""
    global _blocks, _sympys_own
    with _lock:
        if not _blocks:
            _sympys_own = sympy.Integral.doit
            sympy.Integral.doit = _asking_first(_sympys_own)
        _blocks += change
        if not _blocks:
            sympy.Integral.doit = _sympys_own
        clear_cache()


def _asking_first(own_doit: Any) -> Any:
    @wraps(own_doit)
    def doit(self: Any, **hints: Any) -> Any:
        integrator = _integrator.get()
        is_ours = type(self) is sympy.Integral and hints.get("integrals", True)
        if integrator is None or not is_ours or any(map(hints.get, _METHODS)):
            return own_doit(self, **hints)
        integral = _with_arguments_done(self, hints) if hints.get("deep", True) else self
        if not isinstance(integral, sympy.Integral):
            return integral.doit(**hints)
        with _with_integrator(None):  # SymPy's methods would ask again for what we left
            value = integrator(integral, hints)
            if value is None:
                return own_doit(integral, **hints)
            return _finished(value, lambda left: own_doit(left, **hints))

    return doit


def _with_arguments_done(integral: Any, hints: dict[str, Any]) -> Any:
    """Integrals within it stay, so that their conditions are those of the whole."""
    inner = {**hints, "integrals": False}
    args = [integral.function.doit(**inner)]
    args += [(name, *[end.doit(**hints) for end in ends]) for name, *ends in integral.limits]
    return integral if tuple(args) == integral.args else sympy.Integral(*args)


def _finished(value: Any, finish: Callable[[Any], Any]) -> Any:
    """SymPy gets what is left, but not the branch that stands for "nothing is claimed here"."""
    if isinstance(value, tuple) or not value.has(sympy.Integral):
        return value
    unclaimed = {each.args[-1].expr for each in value.atoms(sympy.Piecewise)}

    def outermost(part: Any) -> Iterator[Any]:
        walk = sympy.preorder_traversal(part)
        for each in walk:
            if isinstance(each, sympy.Integral):
                walk.skip()
                yield each

    left = {each for each in outermost(value) if each not in unclaimed}
    return value.xreplace({each: finish(each) for each in left})
