"""The declared functions of one book, and its users' rules with their heads put in.

Rules are stored with plain names, so that a declaration holds in the whole book.
"""

from __future__ import annotations

import json
import posixpath
import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from integrule.book.store import IndexEntry, Store
from integrule.errors import Fault
from integrule.functions.entry import Function, plain_name
from integrule.functions.table import NAMES
from integrule.sources.locations import FRONT_PAGE
from integrule.terms.functions import ARITIES
from integrule.text.function_formulas import renamed
from integrule.text.python_names import PYTHON_CALLS
from integrule.text.reading import subtrees


class OwnFunctions:
    """`heads` has the head for each declared name. `stores` are the users'."""

    def __init__(self, stores: Sequence[Store]) -> None:
        self._stores = list(stores)
        self.functions: list[Function] = []
        self.faults: list[Fault] = []
        entries = [
            (str(store.folder / path), form, fields)
            for store in stores
            for path, header in store.headers.items()
            for form, fields in header.get("functions", {}).items()
        ]
        if entries:
            from integrule.functions.declared import declare  # few books have any

            self.functions, self.faults = declare(entries)
        self.heads = {function.name: function.head for function in self.functions}

    @cached_property
    def spellings(self) -> dict[str, str]:
        """The head for each name in a question that the users' files have a claim to.

        A file may have rules for a function or an operator whose name the table took later.
        """
        later = (NAMES - ARITIES.keys()) | PYTHON_CALLS
        found = {name: name for name in self._mentioned() & later}
        for function in self.functions:
            found |= dict.fromkeys(
                filter(str.isidentifier, (*function.typed, function.mathematica)), function.head
            )
        return found | self.heads

    def _mentioned(self) -> set[str]:
        names = {name for store in self._stores for name in store.operators}
        for store in self._stores:
            for rule, pattern in store.query("select rule, pattern from forms"):
                if rule in self._users_rules[store]:
                    names.update(re.findall(r'\["(\w+)"', pattern))
        return names

    @cached_property
    def _users_rules(self) -> dict[Store, set[str]]:
        """A snapshot holds the shipped rules too, and they mean the shipped functions."""
        found = {}
        for store in self._stores:
            shipped = [FRONT_PAGE.name] if store.is_snapshot else []
            for path in shipped:
                chapters = store.headers.get(path, {}).get("chapters", [])
                shipped += [posixpath.join(posixpath.dirname(path), each) for each in chapters]
            rows = store.query("select id, file from rules")
            found[store] = {rule for rule, file in rows if file not in shipped}
        return found

    def _applies_to(self, store: Store, rule_id: str) -> bool:
        return bool(self.heads) and rule_id in self._users_rules.get(store, ())

    def entries(self, store: Store, operator: str, head: str) -> list[IndexEntry]:
        """What the store's index has for a head."""
        if not self.heads or store not in self._stores:
            return store.entries(operator, head)
        name = plain_name(head)

        def with_heads(names: str) -> str:
            return re.sub(r"\w+", lambda found: self.heads.get(found[0], found[0]), names)

        found = []
        for entry in store.entries(operator, name):
            if not self._applies_to(store, entry.rule):
                found += [entry] if name == head else []
            elif self.heads.get(name, name) == head:
                allows = entry.allows and with_heads(entry.allows)
                found.append(entry._replace(needs=with_heads(entry.needs), allows=allows))
        return found

    def encoded_form(self, store: Store, rule_id: str, variant: int) -> tuple[str, str]:
        encoded = store.encoded_form(rule_id, variant)
        if not self._applies_to(store, rule_id):
            return encoded
        pattern, body = map(json.loads, encoded)
        bound = {part for part in subtrees(pattern["pattern"]) if isinstance(part, str)}
        bound.update(name for names, _ in body["let"] for name in names)

        def changed(tree: Any) -> Any:
            """A bare name is the function too, as in `has(u, f)`, unless it is bound."""
            if isinstance(tree, list):
                return [self.heads.get(tree[0], tree[0]), *map(changed, tree[1:])]
            return tree if tree in bound else self.heads.get(tree, tree)

        pattern["pattern"] = renamed(pattern["pattern"], self.heads)
        pattern["plan"] = None  # it has the plain names
        pattern["kinds"] = {
            k: v for k, v in pattern["kinds"].items() if k in bound or k not in self.heads
        }
        body["let"] = [[names, changed(tree)] for names, tree in body["let"]]
        body["conditions"] = list(map(changed, body["conditions"]))
        body["result"] = changed(body["result"])
        if "step" in body:
            body["step"][1::2] = map(changed, body["step"][1::2])
        return json.dumps(pattern), json.dumps(body)
