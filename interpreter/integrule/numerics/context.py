"""An mpmath context for each thread, so that no precision is shared and the deadline is heard."""

from __future__ import annotations

import threading
from typing import Any

from mpmath import MPContext

from integrule.terms.clock import check_deadline

_MAX_SERIES_TERMS = 3000
_MAX_SERIES_BITS = 6000
_local = threading.local()


class _PolledContext(MPContext):  # type: ignore[misc]
    """mpmath's long loops all pass through these two methods."""

    def convert(self, value: Any, strings: bool = True) -> Any:
        check_deadline()
        return super().convert(value, strings)

    def hypsum(self, *args: Any, **options: Any) -> Any:
        check_deadline()
        options["maxterms"] = min(options.get("maxterms", _MAX_SERIES_TERMS), _MAX_SERIES_TERMS)
        options["maxprec"] = min(options.get("maxprec", _MAX_SERIES_BITS), _MAX_SERIES_BITS)
        return super().hypsum(*args, **options)


def context() -> Any:
    found = getattr(_local, "context", None)
    if found is None:
        found = _local.context = _PolledContext()
        found._mp = found  # mpmath sets this on its own context only, and some functions use it
    return found
