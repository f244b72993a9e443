"""An mpmath context for each thread, so that no precision is shared and the deadline is heard."""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import partial
from typing import Any

from mpmath import MPContext
from mpmath.libmp import NoConvergence

from integrule.terms.clock import check_deadline

NOISE_BITS = 20  # so many of the last bits of a value may be rounding

_MAX_SERIES_TERMS = 3000
_MAX_SERIES_BITS = 6000
_MAX_TERM_BITS = 60_000
_MAX_GAMMA_BITS = 1500
_local = threading.local()


class _PolledContext(MPContext):  # type: ignore[misc]
    """mpmath's long loops all pass through these methods."""

    def convert(self, value: Any, strings: bool = True) -> Any:
        check_deadline()
        return super().convert(value, strings)

    def init_builtins(self) -> None:
        super().init_builtins()
        for name in ("gamma", "rgamma"):
            setattr(self, name, partial(self._bounded, getattr(self, name)))

    def _bounded(self, function: Callable[..., Any], *args: Any, **options: Any) -> Any:
        """For each new precision the gamma function builds a table, in a time that soon soars."""
        if self.prec > _MAX_GAMMA_BITS:
            raise NoConvergence
        return function(*args, **options)

    def hypsum(self, *args: Any, **options: Any) -> Any:
        check_deadline()
        growth = max(1, self.mag(args[4]))  # each term may be longer by the bits of the argument
        most = min(_MAX_SERIES_TERMS, _MAX_TERM_BITS // growth)
        options["maxterms"] = min(options.get("maxterms", most), most)
        options["maxprec"] = min(options.get("maxprec", _MAX_SERIES_BITS), _MAX_SERIES_BITS)
        return super().hypsum(*args, **options)


def context() -> Any:
    found = getattr(_local, "context", None)
    if found is None:
        found = _local.context = _PolledContext()
        found._mp = found  # mpmath sets this on its own context only, and some functions use it
    return found
