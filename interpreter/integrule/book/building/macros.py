"""Definitions and variants: names that are replaced in a formula before anything else is done."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeAlias

from integrule.errors import ExpressionError
from integrule.text.syntax import Tree, parse_formula

# A name maps to its parameters, or None if it has no brackets, and to its body.
Macros: TypeAlias = Mapping[str, tuple[list[str] | None, Tree]]

_MAX_EXPANDED_PARTS = 50_000
_MAX_DEPTH = 150


def parse_macro(name: str, body: str) -> tuple[str, tuple[list[str] | None, Tree]]:
    """`name` is like `k` or `f(a, b)`."""
    form = parse_formula(name)
    if isinstance(form, str):
        return form, (None, parse_formula(body))
    if isinstance(form, int) or not all(isinstance(p, str) and p.isidentifier() for p in form):
        raise ExpressionError(f"`{name}` must be a name, or a name with parameters like `f(a, b)`")
    return form[0], (form[1:], parse_formula(body))


def expand_macros(tree: Tree, definitions: Macros, variant: Macros) -> Tree:
    """Definitions may use each other and the variant. The entries of a variant apply at once."""
    return _Expander(variant, False).expand(_Expander(definitions, True).expand(tree, {}), {})


class _Expander:
    def __init__(self, macros: Macros, again: bool) -> None:
        self.macros, self.again, self.parts = macros, again, 0

    def expand(self, tree: Tree, arguments: Mapping[str, Tree], depth: int = 0) -> Tree:
        self.parts += 1
        if self.parts > _MAX_EXPANDED_PARTS or depth > 3 * _MAX_DEPTH:
            raise ExpressionError("a definition refers to itself, or grows too large")
        if isinstance(tree, int):
            return tree
        if isinstance(tree, str):
            if tree in arguments:
                self.parts += len(str(arguments[tree])) // 4
                return arguments[tree]
            parameters, body = self.macros.get(tree, ([], tree))
            return tree if parameters is not None else self.body(body, {}, depth)
        head, args = tree[0], []
        for arg in tree[1:]:
            args.append(self.expand(arg, arguments, depth + 1))
        if head not in self.macros:
            passed = arguments.get(head)
            return [passed if isinstance(passed, str) else head, *args]
        parameters, body = self.macros[head]
        if parameters is None and isinstance(body, str):
            return [body, *args]
        if parameters is None or len(parameters) != len(args):
            count = len(parameters or ())
            raise ExpressionError(f"`{head}` takes {count} argument(s), not {len(args)}")
        return self.body(body, dict(zip(parameters, args, strict=True)), depth)

    def body(self, tree: Tree, arguments: Mapping[str, Tree], depth: int) -> Tree:
        expander = self if self.again else _Expander({}, False)
        return expander.expand(tree, arguments, depth + 5)
