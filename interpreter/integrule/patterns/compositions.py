"""Any function of: in a pattern, `f(sin(z))` fits whatever depends on x only through `sin(z)`.

It is matched in two stages. First `f(...)` takes what the rest of the pattern leaves, as `u` would.
Then that is written as a function of the argument, and `f` is bound to `f(x)`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress

from integrule.algebra.comparison import as_number
from integrule.algebra.substitution import in_terms_of
from integrule.algebra.vocabulary import NotApplicable
from integrule.patterns.bindings import Bindings, merged
from integrule.patterns.nodes import Matches
from integrule.patterns.spellings import RECIPROCALS
from integrule.patterns.variables import EXPRESSION_IN, Variables
from integrule.terms.arithmetic import div
from integrule.terms.term import ONE, POW, Term, X, node, symbol
from integrule.terms.traversal import replace, subterms, symbols_of


def compositions_in(pattern: Term, variables: Variables) -> list[Term]:
    heads = [name for name, kind in variables.kinds if kind == EXPRESSION_IN]
    return [part for part in subterms(pattern) if part.head in heads] if heads else []


def first_stage(pattern: Term, variables: Variables) -> tuple[Term, Variables]:
    """The pattern with a name for anything in place of each `f(...)`."""
    names = {part: symbol(part.head) for part in compositions_in(pattern, variables)}
    if not names:
        return pattern, variables
    kinds = {
        (name, "anything" if kind == EXPRESSION_IN else kind) for name, kind in variables.kinds
    }
    return replace(pattern, names), variables._replace(kinds=frozenset(kinds))


class Composition:
    """The second stage for one `f(argument)`. `match` is the matcher of its argument."""

    def __init__(self, part: Term, match: Callable[[Term], Matches]) -> None:
        self.name, self.argument, self.match = part.head, part.args[0], match
        self.names = [name for name in symbols_of(self.argument) if not name.has_x]

    def complete(self, bindings: Bindings) -> Iterator[Bindings]:
        whole = bindings[self.name]
        for inner, both in self._arguments(whole, bindings):
            if (outer := _function_of(whole, inner)) is not None:
                yield {**both, self.name: outer}

    def _arguments(self, whole: Term, bindings: Bindings) -> Iterator[tuple[Term, Bindings]]:
        """Names that the rest of the pattern leaves open are taken from a part that is written."""
        is_named = self.argument.head.isidentifier()
        if not is_named and all(name.name in bindings for name in self.names):
            yield replace(self.argument, {n: bindings[n.name] for n in self.names}), bindings
            return
        for part in subterms(whole, only_with_x=True):
            if part.head == self.argument.head or not is_named:
                for found in self.match(part):
                    if (both := merged(bindings, found)) is not None:
                        yield part, both


def _function_of(whole: Term, inner: Term) -> Term | None:
    with suppress(NotApplicable, ZeroDivisionError):
        if inner.head in RECIPROCALS:
            whole = replace(whole, {node(RECIPROCALS[inner.head], inner.args): div(ONE, inner)})
        if not _has_other_root(whole, inner):
            return in_terms_of(whole, inner)
    return None


def _has_other_root(whole: Term, inner: Term) -> bool:
    """x^(1/3) is no function of t = sqrt(x) here: (t^2)^(1/3) would hide their common root."""
    if inner.head != POW or inner.args[0] is not X or abs(inner.args[1].p) != 1:
        return False  # x is no whole power of `inner`
    powers = [p for p in subterms(whole, only_with_x=True) if p.head == POW and p.args[0] is X]
    counts = [as_number(div(p.args[1], inner.args[1])) for p in powers if not p.args[1].has_x]
    return any(count is None or count.q != 1 for count in counts)
