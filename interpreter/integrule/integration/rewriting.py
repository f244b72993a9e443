"""Carrying out the operators of any book, wherever they stand in an expression."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from integrule.book.library import Library
from integrule.engine.run import run
from integrule.errors import ExpressionError
from integrule.integration.derivation import Derivation
from integrule.integration.question import Question
from integrule.terms.term import LIST, SYMBOL, Term, X, node
from integrule.terms.traversal import subterms, swap_variable, transform


def rewritten(library: Library, expression: Any, timeout: float) -> Derivation:
    question = Question(library.own.spellings)
    goal = _read(library, question, expression)
    return Derivation(question, goal, run(library, goal, timeout))


def read_goal(library: Library, question: Question, form: Any, variable: Any) -> Term:
    """An operator's term as it stands; anything else is an integrand."""
    head = ""
    with suppress(ExpressionError):  # an integrand may be written in more ways
        head = _as_int(Question(library.own.spellings).read_all(_with_int(form))[0]).head
    if head in library.operators:
        return _read(library, question, form)
    return node("Int", (question.read_with_variable(form, variable), X))


def read_definite(question: Question, form: Any) -> Term | None:
    """`Integral(u, (x, a, b))`, if the form is that or `Int(u, x, a, b)`."""
    with suppress(ExpressionError):
        [term] = question.read_all(form)
        if term.head == "Int" and len(term.args) == 4:
            term = node("Integral", (term.args[0], node(LIST, term.args[1:])))
        limits = (
            term.args[-1].args if term.head in ("Int", "Integral") and len(term.args) == 2 else ()
        )
        if len(limits) == 3 and term.args[1].head == LIST and limits[0].head == SYMBOL:
            question.variable = limits[0]
            return node("Integral", term.args)
    return None


def _read(library: Library, question: Question, expression: Any) -> Term:
    [term] = question.read_all(_with_int(expression))
    term = transform(term, _as_int, only_with_x=False)
    variables = [
        _variable(library, part) for part in subterms(term) if part.head in library.operators
    ]
    # The first operator's variable is the run's, so that the answer is tidied as a function of it.
    question.variable = next(filter(None, variables), question.variable)
    return swap_variable(term, question.variable)


def _with_int(expression: Any) -> Any:
    """SymPy's indefinite `Integral` is the operator `Int`."""
    if not hasattr(expression, "replace") or isinstance(expression, str | bytes):
        return expression
    import sympy

    def as_operator(integrand: Any, *limits: Any) -> Any:
        if any(len(limit) > 1 for limit in limits):
            return sympy.Integral(integrand, *limits)
        for (variable,) in limits:
            integrand = sympy.Function("Int")(integrand, variable)
        return integrand

    return expression.replace(sympy.Integral, as_operator)


def _as_int(part: Term) -> Term:
    return node("Int", part.args) if part.head in ("Integral", "Integrate") else part


def _variable(library: Library, goal: Term) -> Term | None:
    names = library.operators[goal.head]["arguments"]
    if len(names) != len(goal.args):
        raise ExpressionError(f"the operator must have the form {goal.head}({', '.join(names)})")
    variable = dict(zip(names, goal.args, strict=True)).get("x")
    if variable is not None and variable.head != SYMBOL:
        raise ExpressionError(f"the variable of {goal.head} must be a symbol, not {variable}")
    return variable
