"""Conditions that the embedding program supplies, as Python functions of SymPy expressions."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from typing import Any

from integrule.algebra.vocabulary import Word
from integrule.terms.term import Term, X, symbol
from integrule.terms.traversal import replace, symbols_of
from integrule.text.syntax import CONNECTIVES

_MANY = 99
_RESERVED = (*CONNECTIVES, "if", "Int", "Subst", "sum_over_terms")


def host_words(conditions: Mapping[str, Callable[..., Any]]) -> dict[str, Word]:
    for name, test in conditions.items():
        if not name.isidentifier() or name in _RESERVED:
            raise ValueError(f"a condition cannot be called {name!r}")
        if not callable(test):
            raise TypeError(f"the condition {name!r} must be a function")
    return {name: Word(_on_terms(test), 0, *_arity(test)) for name, test in conditions.items()}


def _arity(test: Callable[..., Any]) -> tuple[int, int]:
    try:
        parameters = inspect.signature(test).parameters.values()
    except ValueError:  # some built-in functions do not tell
        return 1, _MANY
    positional = [p for p in parameters if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)]
    is_variadic = any(p.kind == p.VAR_POSITIONAL for p in parameters)
    return sum(p.default is p.empty for p in positional), _MANY if is_variadic else len(positional)


def _on_terms(test: Callable[..., Any]) -> Callable[..., bool]:
    def holds(*terms: Term) -> bool:
        import sympy

        from integrule.bridge.conversion import Bridge

        bridge = Bridge()
        verdict = test(*[bridge.to_sympy(_with_one_x(term)) for term in terms])
        # A relation that SymPy cannot decide, such as `n > 0`, is not proved.
        return verdict is sympy.true if isinstance(verdict, sympy.Basic) else bool(verdict)

    return holds


def _with_one_x(term: Term) -> Term:
    """The host knows the variable as `x`, so a parameter of that name must go by another."""
    twins = [name for name in symbols_of(term) if name.name == "x" and name is not X]
    return replace(term, {twin: symbol("x_", twin.facts) for twin in twins}) if twins else term
