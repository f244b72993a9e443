"""Put the rules, the functions, the schema and what is compiled from them into the wheel."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_COMPILE = """
import sys
from pathlib import Path
from integrule.book.library import Library
from integrule.errors import RuleError
from integrule.sources.locations import BOOK_NAMES

for name in BOOK_NAMES:
    library = Library([], book=name)
    if library.faults:
        raise RuleError(library.faults)
    Path(sys.argv[1], f"{name}.book").write_bytes(library.shipped.content)
"""


class BookHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return  # an editable install reads them from the checkout
        root = Path(self.root)
        self.cache = tempfile.TemporaryDirectory()
        environment = {**os.environ, "INTEGRULE_CACHE": self.cache.name}
        command = [sys.executable, "-B", "-c", _COMPILE, self.cache.name]
        subprocess.run(command, cwd=root / "interpreter", env=environment, check=True)
        [table] = Path(self.cache.name).glob("*.json")
        included = build_data["force_include"]
        for book in Path(self.cache.name).glob("*.book"):
            place = "rules" if book.stem == "default" else f"books/{book.stem}"
            included[str(book)] = f"integrule/data/{place}.db"
        included[str(table)] = "integrule/data/functions.json"
        for name in ("rules.yaml", "rules", "books", "functions", "schema"):
            included[str(root / name)] = f"integrule/data/{name}"
