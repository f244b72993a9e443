"""Where the shipped book and the cache are."""

from __future__ import annotations

import os
import sys
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the data inside the package; a checkout has it at its top.
DATA = _PACKAGE / "data" if (_PACKAGE / "data" / "rules.yaml").exists() else _PACKAGE.parent.parent
FRONT_PAGE = DATA / "rules.yaml"
SCHEMA = DATA / "schema" / "rules.schema.json"
PREBUILT = DATA / "rules.db"
BOOKS = DATA / "books"  # those beside the default, each as NAME.yaml and, in a wheel, NAME.db
DEFAULT_BOOK = "default"
BOOK_NAMES = (DEFAULT_BOOK, "classroom")
TABLE = DATA / "functions"
PREBUILT_TABLE = DATA / "functions.json"


def cache_folder() -> Path:
    if chosen := os.environ.get("INTEGRULE_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(base or os.path.expanduser("~/.cache")) / "integrule"
