"""A book of rules, and the questions that it answers."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

from integrule.book.host_conditions import host_words
from integrule.book.library import Library
from integrule.book.rule import Rule
from integrule.book.switches import needless_switches
from integrule.coverage import COVERS_TIMEOUT
from integrule.engine.run import DEFAULT_TIMEOUT
from integrule.errors import ProvisoWarning, RuleError
from integrule.integration.calls import answered
from integrule.integration.derivation import Derivation
from integrule.integration.rewriting import rewritten
from integrule.integration.solving import checked_timeout
from integrule.sources.locations import DEFAULT_BOOK

if TYPE_CHECKING:
    from integrule.coverage.records import Coverage


class _SympyMethods(TypedDict, total=False):
    meijerg: bool | None
    risch: bool | None
    manual: bool | None
    heurisch: bool | None


def _check_names(method: _SympyMethods) -> None:
    for name in method:
        if name not in _SympyMethods.__optional_keys__:
            raise TypeError(f"integrate() got an unexpected keyword argument {name!r}")


class RuleBook:
    """Rules, ready to use. Books are independent of each other, and threads may share one."""

    def __init__(self, library: Library) -> None:
        self._library = library

    @classmethod
    def load(
        cls,
        *paths: str | os.PathLike[str],
        shipped: bool = True,
        book: str = DEFAULT_BOOK,
        conditions: Mapping[str, Callable[..., Any]] | None = None,
    ) -> RuleBook:
        """The rules of these files, in this order, and then the shipped ones unless told not to.

        `book` chooses the shipped ones: "default" or "classroom".
        `conditions` are functions of SymPy expressions that the files may call by these names.
        Raises `RuleError` with every fault of the files.
        """
        extra = host_words(conditions or {})
        library = Library([Path(path) for path in paths], shipped=shipped, book=book, extra=extra)
        if library.faults:
            raise RuleError(library.faults)
        for fault in needless_switches(library):
            warnings.warn(str(fault), stacklevel=2)
        return cls(library)

    @property
    def rules(self) -> tuple[Rule, ...]:
        """The rules in force, in the order tried."""
        return tuple(self._library.rules())

    def rule(self, rule_id: str) -> Rule:
        """The rule with this id. `book[rule_id]` is the same. Either may raise `KeyError`."""
        if rule_id not in self:
            from difflib import get_close_matches

            close = get_close_matches(str(rule_id), self._library.places, 1)
            advice = f"; did you mean {close[0]}?" if close else ""
            raise KeyError(f"no rule has the id {rule_id}{advice}")
        return self._library.rule(rule_id)

    __getitem__ = rule

    def __contains__(self, rule_id: object) -> bool:
        return rule_id in self._library.places

    def __iter__(self) -> Iterator[Rule]:
        return self._library.rules()

    def search(self, words: str) -> list[Rule]:
        """The rules that mention all the words, or other names for them, the best first."""
        from integrule.book.full_text import search

        return [self._library.rule(rule_id) for rule_id in search(self._library, words)]

    def derive(
        self,
        f: Any,
        x: Any = None,
        *outer: Any,
        timeout: float = DEFAULT_TIMEOUT,
        conds: str | None = None,
    ) -> Derivation:
        """Like `integrate`, and keep the steps."""
        return answered(self._library, f, (x, *outer), timeout, conds)

    def integrate(
        self,
        f: Any,
        x: Any = None,
        *outer: Any,
        timeout: float = DEFAULT_TIMEOUT,
        conds: str | None = None,
        **method: Unpack[_SympyMethods],
    ) -> Any:
        """As `integrule.integrate`, by the rules of this book."""
        _check_names(method)
        return _bare_result(self.derive(f, x, *outer, timeout=timeout, conds=conds), conds)

    def in_sympy(self, *, timeout: float = DEFAULT_TIMEOUT) -> AbstractContextManager[None]:
        """As `integrule.in_sympy`, by the rules of this book."""
        from integrule.integration.within_sympy import value_for_sympy  # these import SymPy
        from integrule.objects.hook import asked_first

        return asked_first(partial(value_for_sympy, self._library, checked_timeout(timeout)))

    def trace(self, expression: Any, *, timeout: float = DEFAULT_TIMEOUT) -> Derivation:
        """Like `rewrite`, and keep the steps."""
        return rewritten(self._library, expression, checked_timeout(timeout))

    def rewrite(self, expression: Any, *, timeout: float = DEFAULT_TIMEOUT) -> Any:
        """The expression with the book's operators carried out, as far as they can be."""
        return self.trace(expression, timeout=timeout).result

    def covers(
        self, form: Any, x: Any = None, *, everything: bool = False, timeout: float = COVERS_TIMEOUT
    ) -> Coverage:
        """The rules for an integrand or an operator's term, in the order tried.

        With `everything`, the general rules that fail are listed too.
        """
        from integrule.integration.covering import covers  # integrating does not need it

        return covers(self._library, form, x, checked_timeout(timeout), everything)


def _bare_result(derivation: Derivation, conds: str | None) -> Any:
    if conds == "separate" and derivation.solved and derivation.is_definite:
        import sympy

        return derivation.result, sympy.And(*derivation.provisos)
    if conds is None and (restriction := derivation.restriction):
        warnings.warn(
            f"the value {derivation.format()[:200]} is established only where {restriction}. "
            "Give the symbols assumptions, or call `derive` and read its `provisos`.",
            ProvisoWarning,
            stacklevel=3,
        )
    return derivation.result


@cache
def _default_book() -> RuleBook:
    return RuleBook.load()


def integrate(
    f: Any,
    x: Any = None,
    *outer: Any,
    timeout: float = DEFAULT_TIMEOUT,
    conds: str | None = None,
    **method: Unpack[_SympyMethods],
) -> Any:
    """The integral of `f`, which is a SymPy expression or text, as a SymPy expression.

    `x` is the variable, or `(variable, lower, upper)` for a definite integral. Each of `outer` is
    another such, for an iterated integral. What is unsolved stays a `sympy.Integral`.
    A definite value that needs an inequality, such as `a > 0`, comes with a `ProvisoWarning`.
    `conds` replaces that as in SymPy: "piecewise" writes the provisos and the special cases into a
    `Piecewise`, "separate" gives a definite value and its condition, and "none" only the value.
    SymPy's `meijerg`, `risch`, `manual` and `heurisch` are accepted, and change nothing.

    >>> integrate("x*sin(x)", "x")
    -x*cos(x) + sin(x)
    >>> integrate("x*sin(x)", ("x", 0, "pi"))
    pi
    """
    _check_names(method)
    return _bare_result(derive(f, x, *outer, timeout=timeout, conds=conds), conds)


def derive(
    f: Any, x: Any = None, *outer: Any, timeout: float = DEFAULT_TIMEOUT, conds: str | None = None
) -> Derivation:
    """Like `integrate`, with the steps, the provisos and the reason why the run stopped."""
    return _default_book().derive(f, x, *outer, timeout=timeout, conds=conds)


def in_sympy(*, timeout: float = DEFAULT_TIMEOUT) -> AbstractContextManager[None]:
    """Within this block, and in this thread or task, SymPy asks integrule for each integral first.

    SymPy's own methods get what is not solved in `timeout` seconds.

    >>> import sympy
    >>> x, n = sympy.symbols("x n")
    >>> with in_sympy():
    ...     sympy.Integral(x**n, x).doit()
    Piecewise((x**(n + 1)/(n + 1), Ne(n, -1)), (log(x), True))
    """
    return _default_book().in_sympy(timeout=timeout)
