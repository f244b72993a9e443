"""Each folder of the library imports only those before it in the manual's table.

No modules import each other in a circle, not even within a function. An annotation may name any.
"""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).parent.parent
LIBRARY = ROOT / "interpreter" / "integrule"
MANUAL = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
TABLE = MANUAL.partition("| Folder |")[2].partition("\n\n")[0]
LAYERS = re.findall(r"^\| `(\w+)/` \|", TABLE, re.MULTILINE)


def imported_names(path, *, for_types=True):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for node in [] if for_types else tree.body:
        if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
            node.body = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_the_manual_lists_every_folder():
    assert sorted(LAYERS) == sorted(path.parent.name for path in LIBRARY.glob("*/__init__.py"))


def test_no_folder_imports_a_later_one_or_the_tools():
    upward = []
    for place, layer in enumerate(LAYERS, 1):
        later = ("integrule_tools.", *[f"integrule.{name}." for name in LAYERS[place:]])
        for path in (LIBRARY / layer).rglob("*.py"):
            upward += [
                (path, name) for name in imported_names(path) if f"{name}.".startswith(later)
            ]
    assert not upward


def test_no_modules_import_each_other_in_a_circle():
    paths = {}
    for package in (LIBRARY, ROOT / "tools" / "integrule_tools"):
        for path in package.rglob("*.py"):
            parts = path.relative_to(package.parent).with_suffix("").parts
            paths[".".join(parts).removesuffix(".__init__")] = path
    graph = {
        module: {
            name if name in paths else name.rpartition(".")[0]
            for name in imported_names(path, for_types=False)
        }
        - {module}
        for module, path in paths.items()
    }
    TopologicalSorter(graph).prepare()  # it raises CycleError, which names the circle
