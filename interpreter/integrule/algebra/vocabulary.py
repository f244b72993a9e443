"""The closed list of conditions and functions that rules may call.

Each takes terms, and `x` is always the variable. A function that does not apply to its arguments
raises `NotApplicable`, and then the rule that called it does not apply either.
Users' rule files and databases call these words, so a released one keeps its name and meaning.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, wraps
from importlib import import_module
from pkgutil import walk_packages
from typing import Any, NamedTuple, TypeVar

from integrule.terms.term import Term, remembered

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])

_VARIADIC = 0x04  # the flag of a code object that takes *args
_MANY = 99


class NotApplicable(Exception):
    """The arguments are not of the kind that a function handles."""


class Word(NamedTuple):
    """`results` is how many terms a function gives, and 0 for a condition."""

    run: Callable[..., Any]
    results: int
    fewest: int
    most: int


_words: dict[str, Word] = {}


def _register(run: F, results: int) -> F:
    count = run.__code__.co_argcount
    most = _MANY if run.__code__.co_flags & _VARIADIC else count
    name = run.__name__.rstrip("_")
    if name in _words:
        raise ValueError(f"the vocabulary has `{name}` twice")
    _words[name] = Word(run, results, count - len(run.__defaults__ or ()), most)
    return run


def condition(run: F) -> F:
    """Let rules test this. Its docstring is its entry in the reference."""
    return _register(run, 0)


def function(run: F) -> F:
    """Let rules call this. Its docstring is its entry in the reference."""
    return _register(run, 1)


def function_giving(results: int) -> Callable[[F], F]:
    """Like `function`, for one that gives a tuple, which a `let` takes apart."""
    return lambda run: _register(run, results)


def remembered_if_applicable(attempt: Callable[[Term], T | None]) -> Callable[[Term], T]:
    """Cache a costly word of one term. It gives None where it does not apply, to cache that too."""
    cached = remembered(attempt)

    @wraps(attempt)
    def word(term: Term) -> T:
        found = cached(term)
        if found is None:
            raise NotApplicable
        return found

    return word


@cache
def words() -> dict[str, Word]:
    """Every word that a module of this package registers."""
    from integrule import algebra

    for module in walk_packages(algebra.__path__, f"{algebra.__name__}."):
        import_module(module.name)
    return _words
