"""Goals that satisfy a rule's conditions, found by a random walk from its examples.

Each move changes a name or two, and then solves the rule's equations for another name.
Every goal passes through the real matcher, so what is checked is what would run.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import permutations
from random import Random

from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.simplification import numerator, simplify
from integrule.book.formulas import Formula, Scope
from integrule.book.rule import Form
from integrule.coverage.truth import NO_VALUE
from integrule.engine.search import Search
from integrule.patterns.compositions import compositions_in
from integrule.patterns.variables import EXPRESSION_IN
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, neg, sqrt, sub
from integrule.terms.functions import ARITIES, CIRCULAR, TRIGONOMETRIC, call
from integrule.terms.term import ADD, MUL, ONE, POW, SYMBOL, TWO, ZERO, Term, X, number, symbol
from integrule.terms.traversal import replace, subterms, swap_variable, symbols_of, transform
from integrule.text.reading import read, subtrees

Values = dict[str, Term]


def _terms(text: str) -> list[Term]:
    return [read(item) for item in text.split(";")]


_HALVES = [number(k, 2) for k in range(-8, 9)]
_EXPONENTS = [*_HALVES, *_terms("1;2;2;3;-1;-2;5;6;-5;1/3;2/3;-1/3;-2/3;4/3;1/4;-1/4;3/4;-3/4")]
_COEFFICIENTS = _terms("1;-1;2;-2;3;-3;4;-4;5;-5;7;1/2;-1/2;2/3;-3/2;9")
_ARGUMENTS = _terms("-x;2*x;1 - 3*x;x/2 + 1;g + h*x")
_POLYNOMIALS = _terms("x;1 + x;2 - 3*x;x^2;1 - x^2;3 + x + 2*x^2;x^3 - 2;g + h*x;1 + x^4")
_RATIONALS = _terms("1/x;1/(2 + x);x/(1 + x^2);1/(1 - x)^2")
_ANYTHING = _terms("sin(x);exp(x);sqrt(x);log(x);cos(2*x + 1);2 + sin(x);sqrt(1 - x)")
_POOLS = {"polynomial": _POLYNOMIALS, "rational": _POLYNOMIALS + _RATIONALS}
_POOLS["anything"] = _POOLS[EXPRESSION_IN] = _POLYNOMIALS + _RATIONALS + _ANYTHING
_UNARY = [symbol(name) for name, counts in ARITIES.items() if counts == (1,) and name != "sqrt"]
_COFUNCTION = dict(zip(CIRCULAR, ("cos", "sin", "cot", "tan", "csc", "sec"), strict=True))
_UNKNOWN = symbol("(unknown)")


def _renamed(term: Term, heads: dict[str, str]) -> Term:
    return transform(
        term, lambda p: call(heads[p.head], *p.args) if p.head in heads else p, only_with_x=False
    )


def twins(goal: Term, source: Form, target: Form) -> Iterator[Term]:
    """Guesses at the goal that does for one variant what this one does for another."""
    rows = [
        re.findall(r"[A-Za-z]\w+", " ".join(f.parsed["variant"].values())) for f in (source, target)
    ]
    renamings = [dict(reversed(list(zip(*rows, strict=False))))]
    for swap in (False, True):
        for suffix in ("", "h"):
            renamings.append(
                {n: (_COFUNCTION[n[:3]] if swap else n[:3]) + suffix for n in TRIGONOMETRIC}
            )
    for heads in renamings:
        with suppress(*NO_VALUE, TypeError):
            yield _renamed(goal, heads)


class Sampler:
    def __init__(self, form: Form, search: Search, random: Random) -> None:
        self.form, self.search, self.random = form, search, random
        self.pattern, self.variables = form.pattern.term, form.pattern.variables
        self.names = list(dict.fromkeys(self.variables.names_in(self.pattern)))
        self.kinds = dict(self.variables.kinds)
        powers = [part for part in subterms(self.pattern) if part.head == POW]
        exponents = [p.args[1] for p in powers if self.variables.is_constant(p.args[1])]
        self.exponents = {name for e in exponents for name in self.variables.names_in(e)}
        self.constants = [
            name for name in self.names if self.kinds.get(name, "constant") == "constant"
        ]
        self.equations = [
            form.body.formula(["+", part[1], ["*", -1, part[2]]])
            for condition in form.parsed["conditions"]
            for part in subtrees(condition)
            if isinstance(part, list) and part[0] == "=="
        ]
        self.accepted: dict[Term, Scope] = {}
        self._tried: set[Term] = set()

    def offer(self, goal: Term | None) -> bool:
        """Keep the goal if it is new and the rule applies to it."""
        if goal is None or goal in self._tried or goal.size > 400:
            return False
        self._tried.add(goal)
        self.search.steps = self.search.dead_ends = 0
        with suppress(*NO_VALUE):
            for scope in self.search.scopes(self.form, goal):
                self.accepted[goal] = scope
                return True
        return False

    def goal_for(self, values: Values) -> Term | None:
        functions = filter(self.variables.is_function, self.names)
        heads = {name: values[name].name for name in functions if values[name].head == SYMBOL}
        try:
            pattern = _renamed(self.pattern, heads) if heads else self.pattern
            named = {symbol(name): values[name] for name in self.names}
            for part in compositions_in(pattern, self.variables):
                named[part] = replace(values[part.head], {X: replace(part.args[0], named)})
            return replace(pattern, named)
        except (*NO_VALUE, TypeError):
            return None

    def values_of(self, scope: Scope) -> Values:
        return {name: scope.get(name) or self.fresh(name, None) for name in self.names}

    def walk(self, starts: list[Values], wanted: int) -> None:
        """`starts` need not satisfy the conditions. Without any, the walk starts from chance."""
        for attempt in range(40 * wanted + 4000):
            found = len(self.accepted)
            if found >= wanted or (found and attempt > 40 * wanted):
                return
            if found:
                goal = self.random.choice(list(self.accepted)[-8 if attempt % 2 else 0 :])
                if attempt % 7 == 0:
                    self.offer(self.changed_goal(goal))
                    continue
                values = self.values_of(self.accepted[goal])
            elif starts and attempt % 3:
                values = dict(self.random.choice(starts))
            else:
                values = {name: self.fresh(name, None) for name in self.names}
            count = min(len(self.names), self.random.choice((1, 2, 2, 3, 4)))
            for name in self.random.sample(self.names, count):
                values[name] = self.fresh(name, values[name])
            self.offer_repaired(values)

    def offer_repaired(self, values: Values, fixed: str = "") -> None:
        if self.offer(self.goal_for(values)) or not self.equations:
            return
        free = [name for name in self.constants if name != fixed]
        for equation in self.equations:
            for name in self.random.sample(free, len(free)):
                if solutions := self.solutions(equation, values, name):
                    values = {**values, name: self.random.choice(solutions)}
                    free.remove(name)
                    if self.offer(self.goal_for(values)):
                        return
                    break

    def solutions(self, equation: Formula, values: Values, name: str) -> list[Term]:
        found: list[Term] = []
        with suppress(*NO_VALUE):
            scope = self.form.body.scope({**values, name: _UNKNOWN}, self.search)
            difference = equation(scope)
            if difference.has_x or _UNKNOWN not in subterms(difference):
                return []
            for part in factors_of(numerator(swap_variable(difference, _UNKNOWN))):
                base = base_and_exponent(part)[0]
                c, b, a = (coefficient(base, number(k)) for k in range(3))
                if degree(base) is ONE and c is not ZERO:
                    found.append(simplify(neg(div(c, b))))
                elif degree(base) is TWO:
                    root = sqrt(simplify(sub(mul(b, b), mul(number(4), a, c))))
                    found += [simplify(div(sub(r, b), mul(TWO, a))) for r in (root, neg(root))]
        return found

    def sweep(self, bases: int) -> None:
        """The cases where formulas divide by zero: small exponents, and coefficients that agree."""
        for scope in self.random.sample(
            list(self.accepted.values()), min(bases, len(self.accepted))
        ):
            values = self.values_of(scope)
            coefficients = [name for name in self.constants if name not in self.exponents]
            changes = [
                (n, value) for n in self.constants if n in self.exponents for value in _HALVES
            ]
            changes += [(n, number(k)) for n in coefficients for k in (0, 1, -1)]
            changes += [
                (n, f(values[m])) for n, m in permutations(coefficients, 2) for f in (mul, neg)
            ]
            for name, value in changes:
                self.offer_repaired({**values, name: value}, name)

    def fresh(self, name: str, old: Term | None) -> Term:
        random, kind = self.random, self.kinds.get(name, "constant")
        if kind == "function":
            return random.choice(_UNARY)
        if kind != "constant":
            if old is None or random.random() < 0.15:
                return random.choice(_POOLS[kind])
            return self.perturbed(old, _POOLS[kind])
        chance = random.random()
        if chance < 0.15:
            return symbol(name)
        if chance < 0.3 and name in self.variables.optional | self.variables.vanishing:
            return random.choice((ZERO, ONE))
        if chance < 0.5 and old is not None:
            return (
                add(old, number(random.choice((-2, -1, 1, 2))))
                if name in self.exponents
                else neg(old)
            )
        return random.choice(_EXPONENTS if name in self.exponents else _COEFFICIENTS)

    def perturbed(self, term: Term, pool: list[Term]) -> Term:
        """The term with one coefficient, exponent or factor changed."""
        random = self.random
        with suppress(*NO_VALUE):
            parts = list(subterms(term, only_with_x=True))
            if not parts or random.random() < 0.1:
                return mul(term, random.choice(pool))
            part = random.choice([p for p in parts if p.head in (ADD, MUL, POW)] or parts)
            args = list(part.args)
            if part.head == POW and not args[1].has_x:
                step = number(random.choice((-2, -1, 1, 2)))
                args[1] = add(args[1], step) if random.random() < 0.7 else random.choice(_EXPONENTS)
            elif part.head == ADD:
                index = random.randrange(len(args))
                args[index] = mul(args[index], random.choice(_COEFFICIENTS))
            elif part.head == MUL:
                args.append(random.choice([*args, *_COEFFICIENTS[:2]]))
            else:
                return replace(term, {part: call(POW, part, random.choice(_EXPONENTS))})
            return replace(term, {part: call(part.head, *args)})
        return term

    def changed_goal(self, goal: Term) -> Term | None:
        """The goal with another argument in place of x, or with a number for a parameter."""
        name = self.random.choice([X, *symbols_of(goal.args[0])])
        value = self.random.choice(_ARGUMENTS if name is X else _COEFFICIENTS)
        with suppress(*NO_VALUE):
            return call(goal.head, replace(goal.args[0], {name: value}), *goal.args[1:])
        return None
