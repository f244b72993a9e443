"""A book of rules, and the questions that it answers."""

from __future__ import annotations

import os
from functools import cache
from pathlib import Path
from typing import Any

from integrule.book.library import Library
from integrule.engine.run import DEFAULT_TIMEOUT, run
from integrule.errors import RuleError
from integrule.integration.derivation import Derivation
from integrule.integration.question import Question
from integrule.terms.term import X, node


class RuleBook:
    """Rules, ready to use. Books are independent of each other, and threads may share one."""

    def __init__(self, library: Library) -> None:
        self._library = library

    @classmethod
    def load(cls, *paths: str | os.PathLike[str], shipped: bool = True) -> RuleBook:
        """The rules of these files, in this order, and then the shipped ones unless told not to.

        Raises `RuleError` with every fault of the files.
        """
        library = Library([Path(path) for path in paths], shipped=shipped)
        if library.faults:
            raise RuleError(library.faults)
        return cls(library)

    def derive(self, f: Any, x: Any = None, *, timeout: float = DEFAULT_TIMEOUT) -> Derivation:
        """Integrate `f` with respect to `x`, and keep the steps."""
        question = Question()
        goal = node("Int", (question.read_with_variable(f, x), X))
        return Derivation(question, goal, run(self._library, goal, timeout))

    def integrate(self, f: Any, x: Any = None, *, timeout: float = DEFAULT_TIMEOUT) -> Any:
        """An antiderivative as a SymPy expression. What is unsolved stays a `sympy.Integral`."""
        return self.derive(f, x, timeout=timeout).result


@cache
def _default_book() -> RuleBook:
    return RuleBook.load()


def integrate(f: Any, x: Any = None, *, timeout: float = DEFAULT_TIMEOUT) -> Any:
    """An antiderivative of `f`, which is a SymPy expression or text, as a SymPy expression.

    What is unsolved stays a `sympy.Integral`.

    >>> integrate("x*sin(x)", "x")
    -x*cos(x) + sin(x)
    """
    return _default_book().integrate(f, x, timeout=timeout)


def derive(f: Any, x: Any = None, *, timeout: float = DEFAULT_TIMEOUT) -> Derivation:
    """Like `integrate`, with the steps, the provisos and the reason why the run stopped."""
    return _default_book().derive(f, x, timeout=timeout)
