"""What can be wrong with a parsed formula: unbound names, unknown conditions, argument counts."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from integrule.algebra.vocabulary import Word
from integrule.functions.table import NAMES
from integrule.sources.validation import did_you_mean
from integrule.terms.derivatives import NTH_DERIVATIVE
from integrule.terms.functions import ARITIES
from integrule.terms.term import CONSTANTS
from integrule.text.reading import subtrees
from integrule.text.syntax import COMPARISONS, CONNECTIVES, Tree

_BUILT_IN_COUNTS = {"if": 3, "Subst": 3, "sum_over_terms": 3}


class Complaint(NamedTuple):
    message: str
    hint: str = ""
    word: str = ""


class Linter:
    def __init__(self, words: Mapping[str, Word], operators: Mapping[str, list[str]]) -> None:
        self.words, self.operators = words, operators

    def condition(self, tree: Tree, bound: Collection[str]) -> Iterator[Complaint]:
        head, *args = tree if isinstance(tree, list) else [str(tree)]
        if head in CONNECTIVES:
            for arg in args:
                yield from self.condition(arg, bound)
            return
        conditions = [name for name, word in self.words.items() if not word.results]
        if args and head in conditions:
            yield from self._count(head, len(args))
        elif args and head.isidentifier() and head not in self.words and head not in ARITIES:
            hint = did_you_mean(head, conditions) or "docs/vocabulary.md lists the conditions"
            yield Complaint(f"`{head}` is not a known condition", hint, head)
        elif head not in COMPARISONS:
            yield Complaint("this is a value, not a condition", "compare it, as in `n > 0`")
        for arg in args:
            yield from self.formula(arg, bound)

    def formula(self, tree: Tree, bound: Collection[str], results: int = 1) -> Iterator[Complaint]:
        head, *args = tree if isinstance(tree, list) else [""]
        given = self.words[head].results if head in self.words else 1
        if head in COMPARISONS or head in CONNECTIVES or not given:
            yield Complaint("a condition stands where a value belongs", "use `if(condition, a, b)`")
            return
        if given != results:
            hint = "name each in a `let`, as in `q, r: divide(u, v)`"
            yield Complaint(f"this gives {given} value(s) where {results} belong", hint, head)
        if isinstance(tree, str):
            yield from self._name(tree, bound)
        wrong_count = list(self._count(head, len(args)))
        yield from wrong_count
        if head == "if" and not wrong_count:
            yield from self.condition(args.pop(0), bound)
        elif head == "Subst" and not wrong_count and args[1] != "x":
            yield from self._substitution(args[0], args[1], bound)
            args = args[2:]
        elif head == "sum_over_terms" and not wrong_count:
            if not isinstance(args[1], str):
                yield Complaint("the second argument of `sum_over_terms` must be a name", "", head)
            yield from self.formula(args[0], {*bound, str(args[1])})
            args = args[2:]
        for arg in args:
            yield from self.formula(arg, bound)

    def _substitution(self, inner: Tree, name: Tree, bound: Collection[str]) -> Iterator[Complaint]:
        if not isinstance(name, str) or name in bound or name in CONSTANTS:
            hint = "write `Subst(Int(f(t), t), t, sin(x))`, where the rule has no other `t`"
            yield Complaint("the second argument of `Subst` must be a new name", hint, "Subst")
        elif "x" in subtrees(inner):
            hint = f"write the new integrand in `{name}` alone"
            yield Complaint(f"`x` is left in an integral over `{name}`", hint, "Subst")
        else:
            yield from self.formula(inner, {*bound, name})

    def _name(self, name: str, bound: Collection[str]) -> Iterator[Complaint]:
        if not any(name in known for known in (("x", NTH_DERIVATIVE), bound, CONSTANTS, NAMES)):
            hint = f"the rule binds {', '.join(sorted(bound)) or 'no name'}"
            hint = "; ".join(filter(None, [hint, did_you_mean(name, bound)]))
            hint = "for Euler's number write `exp(x)` or `E`" if name == "e" else hint
            yield Complaint(f"`{name}` is used, but the pattern does not bind it", hint, name)

    def _count(self, head: str, count: int) -> Iterator[Complaint]:
        if head in self.words:
            fewest, most = self.words[head].fewest, self.words[head].most
        elif head in self.operators:
            fewest = most = len(self.operators[head])
        elif head in _BUILT_IN_COUNTS:
            fewest = most = _BUILT_IN_COUNTS[head]
        elif head in ARITIES:
            fewest, most = min(ARITIES[head]), max(ARITIES[head])
        else:
            return
        if not fewest <= count <= most:
            hint = "functions and conditions take x as read" if head in self.words else ""
            wanted = f"{fewest}" if fewest == most else f"at least {fewest}, at most {most},"
            yield Complaint(f"`{head}` takes {wanted} argument(s), not {count}", hint, head)
