"""Put the rules, the functions, the schema and what is compiled from them into the wheel."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_COMPILE = "import integrule; integrule.RuleBook.load()"


class BookHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return  # an editable install reads them from the checkout
        root = Path(self.root)
        self.cache = tempfile.TemporaryDirectory()
        environment = {**os.environ, "INTEGRULE_CACHE": self.cache.name}
        command = [sys.executable, "-B", "-c", _COMPILE]
        subprocess.run(command, cwd=root / "interpreter", env=environment, check=True)
        [database] = Path(self.cache.name).glob("*.db")
        [table] = Path(self.cache.name).glob("*.json")
        included = build_data["force_include"]
        included[str(database)] = "integrule/data/rules.db"
        included[str(table)] = "integrule/data/functions.json"
        for name in ("rules.yaml", "rules", "functions", "schema"):
            included[str(root / name)] = f"integrule/data/{name}"
