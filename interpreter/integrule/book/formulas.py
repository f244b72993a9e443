"""The conditions, local names and result of a rule, compiled to functions of its bindings.

Most rules that are tried fail an early condition, so a part is compiled when it is first reached.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property, partial
from operator import itemgetter
from typing import Any, Protocol, TypeAlias

from integrule.algebra.comparison import at_most, decidedly_equal, differ, less
from integrule.algebra.definite_words import DECIDED_WORDS, in_force
from integrule.algebra.simplification import simplify
from integrule.algebra.vocabulary import Word
from integrule.book.declarations import Json
from integrule.book.tiers import DEFINITE, SERIES, VALUE
from integrule.patterns.variables import EXPRESSION_IN
from integrule.terms.arithmetic import add, mul, power, sub, terms_of
from integrule.terms.functions import call
from integrule.terms.term import ADD, MUL, POW, Term, X, number
from integrule.terms.traversal import replace
from integrule.text.reading import build, subtrees
from integrule.text.syntax import DECIMAL, Tree


class Solver(Protocol):
    """Whoever applies the rule. A local name or a function needs its operators carried out."""

    operator_mask: int

    def value_of(self, term: Term) -> Term: ...


class Scope(dict[str, Term]):
    """The bindings of one match. A local name is computed when it is first used."""

    __slots__ = ("asides", "body", "nonzero", "solver")

    body: Body
    solver: Solver
    nonzero: list[Term]  # what `!=` has taken to be nonzero
    asides: tuple[Term, ...]  # what the solver has worked out for it

    def __missing__(self, name: str) -> Term:
        names, formula = self.body.let(name)
        if len(names) == 1:
            self[name] = self.carried_out(formula(self))
        else:
            self.update(zip(names, formula(self), strict=True))
        return self[name]

    def carried_out(self, term: Term) -> Term:
        if not term.heads & self.solver.operator_mask:
            return term
        value = self.solver.value_of(term)
        self.asides += (term,)
        return value


Formula: TypeAlias = Callable[[Scope], Any]
Test: TypeAlias = Callable[[Scope], bool]

_RELATIONS: dict[str, Callable[[Term, Term], bool]] = {
    "==": decidedly_equal,
    "<": less,
    "<=": at_most,
    ">": lambda left, right: less(right, left),
    ">=": lambda left, right: at_most(right, left),
}


class Body:
    def __init__(self, parsed: Json, words: Mapping[str, Word]) -> None:
        self.words = words
        parts = subtrees(parsed["pattern"])
        self.names = {part for part in parts if isinstance(part, str)} - {"x", "E", "I", "pi", "oo"}
        self.functions = {name for name, kind in parsed["kinds"].items() if kind == "function"}
        self.outer = {name for name, kind in parsed["kinds"].items() if kind == EXPRESSION_IN}
        self.names |= self.functions | self.outer
        self.local_names = [name for names, _ in parsed["let"] for name in names]
        self.names.update(self.local_names)
        self._parsed = parsed
        self.has_provisos = parsed["pattern"][0] in (DEFINITE, SERIES, VALUE)
        self._lets: dict[str, tuple[list[str], Formula]] = {}
        self.holds = self.joined(parsed["conditions"], False)

    def let(self, name: str) -> tuple[list[str], Formula]:
        if name not in self._lets:
            for names, tree in self._parsed["let"]:
                if name in names:
                    self._lets[name] = (names, self.formula(tree))
        return self._lets[name]

    @cached_property
    def result(self) -> Formula | None:
        return None if self._parsed["result"] is None else self.formula(self._parsed["result"])

    def scope(self, bindings: Mapping[str, Term], solver: Solver) -> Scope:
        scope = Scope(bindings)
        scope.body, scope.solver, scope.nonzero, scope.asides = self, solver, [], ()
        return scope

    def test(self, tree: Any) -> Test:
        head, *args = tree
        if head == "not":
            inner = self.test(args[0])
            return lambda scope: not inner(scope)
        if head in ("and", "or"):
            return self.joined(args, head == "or")
        if self.has_provisos and head != "==" and head in (*_RELATIONS, *DECIDED_WORDS):
            proved = _RELATIONS.get(head) or self.words[head].run
            return self.applied(partial(_decided, head, proved), args)
        if head in self.words:
            return self.applied(self.words[head].run, args)
        if head != "!=":
            return self.called(_RELATIONS[head], args)
        left, right = self.formula(args[0]), self.formula(args[1])
        return lambda scope: _taken_to_differ(left(scope), right(scope), scope)

    def joined(self, trees: list[Any], settling: bool) -> Test:
        """The tests in turn, until one gives the `settling` verdict."""
        tests: list[Test | None] = [None] * len(trees)

        def joined(scope: Scope) -> bool:
            for index, test in enumerate(tests):
                if test is None:
                    test = tests[index] = self.test(trees[index])
                if bool(test(scope)) is settling:
                    return settling
            return not settling

        return joined

    def chosen(self, condition: Tree, *trees: Tree) -> Formula:
        test = self.test(condition)
        branches: list[Formula | None] = [None, None]

        def chosen(scope: Scope) -> Any:
            index = 0 if test(scope) else 1
            branch = branches[index] = branches[index] or self.formula(trees[index])
            return branch(scope)

        return chosen

    def applied(self, run: Callable[..., Any], args: list[Tree]) -> Formula:
        first, *others = args or [0]
        if isinstance(first, str) and first in self.names and not any(map(self.varies, others)):
            fixed = [build(arg) for arg in others]
            if not fixed:
                return lambda scope: run(scope[first])
            return lambda scope: run(scope[first], *fixed)
        if not any(map(self.may_hold_operator, args)):
            return self.called(run, args)
        parts = [self.formula(arg) for arg in args]
        if len(parts) == 1:
            only = parts[0]
            return lambda scope: run(scope.carried_out(only(scope)))
        return lambda scope: run(*[scope.carried_out(part(scope)) for part in parts])

    def may_hold_operator(self, tree: Tree) -> bool:
        """Names and the results of words have theirs carried out already."""
        if not isinstance(tree, list) or tree[0] == DECIMAL or tree[0] in self.words:
            return False
        return tree[0] not in (ADD, MUL, POW) or any(map(self.may_hold_operator, tree[1:]))

    def varies(self, tree: Tree) -> bool:
        return isinstance(tree, list) or tree in self.names

    def formula(self, tree: Tree) -> Formula:
        if isinstance(tree, str) and tree in self.names:
            return itemgetter(tree)
        if (value := self.fixed(tree)) is not None:
            return lambda _: value
        assert isinstance(tree, list)
        head, *args = tree
        if head in self.words:
            return self.applied(self.words[head].run, args)
        if head == "if":
            return self.chosen(*args)
        if head == "sum_over_terms":
            return self.summed(*args)
        if head == "Subst" and args[1] != "x":
            args = [_in_x(args[0], args[1]), "x", args[2]]
        if head in _ARITHMETIC:
            return self.called(_ARITHMETIC[head], args)
        parts = [self.formula(arg) for arg in args]
        if head in self.outer:
            if args == ["x"]:
                return itemgetter(head)
            return lambda scope: replace(scope[head], {X: parts[0](scope)})
        if head in self.functions:
            return lambda scope: call(scope[head].name, *[part(scope) for part in parts])
        return _called(partial(call, head), parts)

    def fixed(self, tree: Tree) -> Term | None:
        """The value of a number, or of a name that the rule does not bind."""
        if isinstance(tree, int):
            return number(tree)
        if isinstance(tree, str):
            return None if tree in self.names else build(tree)
        if tree[0] == POW and tree[2] == -1 and isinstance(tree[1], int) and tree[1]:
            return number(1, tree[1])
        return build(tree) if tree[0] == DECIMAL else None

    def called(self, run: Callable[..., Any], args: list[Tree]) -> Formula:
        """Most operations have two arguments, of which one is a number."""
        if len(args) == 2:
            first, second = args
            if isinstance(second, int):
                left, last = self.formula(first), number(second)
                return lambda scope: run(left(scope), last)
            if isinstance(first, int):
                leading, right = number(first), self.formula(second)
                return lambda scope: run(leading, right(scope))
        return _called(run, list(map(self.formula, args)))

    def summed(self, each: Tree, name: str, total: Tree) -> Formula:
        whole = self.formula(total)
        self.names.add(name)
        summand = self.formula(each)

        def summed(scope: Scope) -> Term:
            parts = []
            for term in terms_of(scope.carried_out(whole(scope))):
                scope[name] = term
                parts.append(summand(scope))
            return add(*parts)

        return summed


def _in_x(tree: Tree, variable: str) -> Tree:
    """A substitution names its variable for the reader. Every goal is in x."""
    if not isinstance(tree, list) or tree[0] == DECIMAL:
        return "x" if tree == variable else tree
    return [tree[0], *[_in_x(arg, variable) for arg in tree[1:]]]


def _called(run: Callable[..., Any], parts: list[Formula]) -> Formula:
    if len(parts) == 1:
        [only] = parts
        return lambda scope: run(only(scope))
    if len(parts) == 2:
        first, second = parts
        return lambda scope: run(first(scope), second(scope))
    if len(parts) == 3:
        first, second, third = parts
        return lambda scope: run(first(scope), second(scope), third(scope))
    return lambda scope: run(*[part(scope) for part in parts])


def _raised(base: Term, exponent: Term) -> Term:
    """An exponent such as `(m + 1)/n - 1` may be a number in disguise, and patterns must see it."""
    if exponent.depth > 2 and not exponent.has_x:
        exponent = simplify(exponent)
    return power(base, exponent)


_ARITHMETIC: dict[str, Callable[..., Term]] = {ADD: add, MUL: mul, POW: _raised}


def _taken_to_differ(left: Term, right: Term, scope: Scope) -> bool:
    if not differ(left, right):
        return False
    if not (left.q and right.q):
        scope.nonzero.append(sub(left, right))
    return True


def _decided(head: str, proved: Callable[..., bool], *terms: Term) -> bool:
    setting = in_force.get()
    return proved(*terms) if setting is None else setting.decides(head, *terms)
