"""What a rule made of its goal, with the integrals that it leads to still standing.

A rule may have an integral solved at once, in a `let`, in order to rewrite the answer. A reader
wants that integral first and the rewriting last, so the rule is evaluated again without either.
Where the rule builds on the answer, as integration by parts does, the integral stays an aside.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from contextlib import suppress
from functools import partial
from typing import Any

from integrule.algebra import vocabulary
from integrule.algebra.slopes import is_shown_to_differ
from integrule.algebra.vocabulary import NotApplicable
from integrule.book.declarations import Json
from integrule.book.formulas import Body
from integrule.engine.search import Solution, without_zero_terms
from integrule.errors import TooLargeError
from integrule.terms.functions import ARITIES
from integrule.terms.term import SYMBOL, ZERO, Term, X, head_mask, node
from integrule.terms.traversal import subterms, transform
from integrule.text.reading import subtrees

_INTEGRAL = head_mask("Int")
_REWRITING_WORDS = ("cancel_inverses", "without_jumps", "simplify", "factor", "replace")


class _LeavesIntegrals:
    operator_mask = 0

    def value_of(self, term: Term) -> Term:
        return term


def unsolved_form(solution: Solution) -> tuple[Term, list[Term]]:
    """The right side of the step, and the terms that were worked out beside it."""
    after, asides = solution.replacement, list(solution.asides)
    if asides and solution.goal.head == "Int":
        with suppress(NotApplicable, ZeroDivisionError, TooLargeError):
            after, asides = _evaluated_again(solution), []
    if after is solution.goal or not after.heads & _INTEGRAL:
        return after, asides
    with suppress(ZeroDivisionError, TooLargeError):
        after = transform(without_zero_terms(after), _without_nothing, only_with_x=False)
    return after, asides


def _without_nothing(part: Term) -> Term:
    return ZERO if part.head in ("Int", "Subst") and part.args[:1] == (ZERO,) else part


def _evaluated_again(solution: Solution) -> Term:
    form, integrand = solution.form, solution.goal.args[0]
    words = {
        name: word._replace(run=partial(_around_integrals, name, word.run))
        for name, word in form.body.words.items()
    }
    body, solved = Body(form.parsed, words), _names_with_integrals(form.parsed)
    known = {name: value for name, value in solution.names.items() if name not in solved}
    after: Term = body.result(body.scope(known, _LeavesIntegrals())) if body.result else ZERO
    goals = {part for part in subterms(after) if part.head == "Int" and part.args[0] is not ZERO}
    if not goals <= {part.goal for part in solution.parts}:
        raise NotApplicable
    # A user's `replace` may do more than rewrite, and then only numbers can tell.
    if _has_unknown_function(integrand) or is_shown_to_differ(after, integrand, ["Int"]):
        raise NotApplicable
    return after


def _has_unknown_function(term: Term) -> bool:
    return any(p.args and p.head.isidentifier() and p.head not in ARITIES for p in subterms(term))


def _around_integrals(name: str, run: Callable[..., Any], *args: Term) -> Any:
    if not any(arg.heads & _INTEGRAL for arg in args):
        return run(*args)
    if run is not vocabulary.words().get(name, (None,))[0]:  # it is the host's
        raise NotApplicable
    if name == "at":
        return node("Subst", (args[0], X, args[1]))
    if name == "replace" and args[1].head == SYMBOL:
        return node("Subst", args)
    if name in _REWRITING_WORDS:
        return args[0]
    raise NotApplicable


def _names_with_integrals(parsed: Json) -> Collection[str]:
    found = {"Int"}
    for names, tree in parsed["let"]:
        if any((part[0] if isinstance(part, list) else part) in found for part in subtrees(tree)):
            found.update(names)
    return found
