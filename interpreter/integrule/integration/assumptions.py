"""Assumptions that come as text. Each is used, or else refused.

What concerns one symbol becomes a fact of it, which the rules see. Bounds choose the region in
which a definite integral is worked, and settle the provisos, branches and form of any answer.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from integrule.algebra.table_formulas import is_integer
from integrule.analysis.bounds import Bounds
from integrule.definite.outer_ranges import bounds_of
from integrule.engine.finding import Finding
from integrule.errors import ExpressionError, OutOfTime, TooLargeError
from integrule.integration.question import Question
from integrule.terms.arithmetic import add, negated, sub
from integrule.terms.clock import time_limit
from integrule.terms.signs import is_positive
from integrule.terms.term import INFINITY, LIST, ONE, SYMBOL, E, I, Term, symbol
from integrule.terms.traversal import replace, subterms, symbols_of
from integrule.text.claims import Claim, claims_in

_SETTLING_TIME = 2.0
_AGAINST_ZERO = {"positive": ">", "negative": "<", "nonnegative": ">=", "nonpositive": "<="}
_AGAINST_ZERO["nonzero"] = "!="
_IMPLIED = {"integer": {"real"}, "even": {"integer", "real"}, "odd": {"integer", "real", "nonzero"}}
_SIGNS = {"positive": {1}, "negative": {-1}, "nonnegative": {0, 1}, "nonpositive": {-1, 0}}
_SIGNS["nonzero"] = {-1, 1}


class Assumptions:
    """`goal` is the question with them put in. The variable of `question` is changed to match."""

    def __init__(self, texts: Sequence[str], question: Question, goal: Term) -> None:
        self._names = {*symbols_of(goal), question.variable}
        limits = [each for p in subterms(goal) if p.head == "Integral" for each in p.args[1:]]
        self._ranges = [each.args for each in limits if each.head == LIST and len(each.args) == 3]
        self._facts: dict[Term, set[str]] = {}
        self._relations: list[tuple[str, Term]] = []  # each term is >, >= or != 0
        for text in texts:
            try:
                for claim in claims_in(text):
                    self._note(claim, Question(question.own_heads))
            except ExpressionError as error:
                raise ExpressionError(f"cannot assume '{text}': {error.reason}") from None
        self.bounds = self._bounds(self._marks())
        clashes = [{"even", "odd"} <= f or {"complex", "real"} <= f for f in self._facts.values()]
        if any(clashes) or self.bounds.is_empty:
            raise ExpressionError("the assumptions contradict each other")
        for name, marked in self._marks().items():
            possible = self.bounds.signs(marked) if "real" in marked.facts else {-1, 0, 1}
            self._facts[name] |= {fact for fact, allowed in _SIGNS.items() if possible <= allowed}
        marks = self._marks()
        self.bounds = self._bounds(marks)
        self._variable = question.variable = marks.get(question.variable, question.variable)
        try:
            self.goal = self.bounds.settled(replace(goal, marks))
        except ZeroDivisionError as error:
            raise ExpressionError(f"as assumed, the expression is undefined: {error}") from None

    def _note(self, claim: Claim, reader: Question) -> None:
        if claim.relation in _AGAINST_ZERO:
            claim = Claim(claim.left, _AGAINST_ZERO[claim.relation], "0")
        if claim.relation == "=":
            raise ExpressionError("put the value into the integrand instead")
        is_property = claim.relation.isalpha()
        sides = reader.read_all(claim.left, "0" if is_property else claim.right)
        euler = {} if symbol("e") in self._names else {symbol("e"): E}
        left, right = (replace(side, euler) for side in sides)
        names = [*symbols_of(left), *symbols_of(right)]
        if not names or (is_property and left.head != SYMBOL):
            raise ExpressionError("it must be about a symbol of the integral")
        if stranger := next((name for name in names if name not in self._names), None):
            known = ", ".join(sorted(name.name for name in self._names))
            raise ExpressionError(f"the integral has no {stranger.name}, only {known}")
        if not is_property:
            self._note_relation(left, claim.relation, right)
        elif left not in self._running:
            self._facts.setdefault(left, set()).update(_IMPLIED.get(claim.relation, ()))
            self._facts[left].add(claim.relation)
        elif claim.relation != "real":
            raise ExpressionError(f"{left.name} runs through a real interval")

    @property
    def _running(self) -> set[Term]:
        return {limit[0] for limit in self._ranges}

    def _note_relation(self, left: Term, relation: str, right: Term) -> None:
        if relation[0] == "<":
            left, relation, right = right, relation.replace("<", ">"), left
        if relation != "!=" and right.head == "Abs":
            for side in (right.args[0], negated(right.args[0])):
                self._note_relation(left, relation, side)
            return
        is_endless = relation != "!=" and (left is INFINITY or right is negated(INFINITY))
        parts = [] if is_endless else [*subterms(left), *subterms(right)]
        if INFINITY in parts or (relation != "!=" and I in parts):
            raise ExpressionError("both sides must be real and finite")
        if any(part.head in ("re", "im", "Re", "Im", "arg") for part in parts):
            raise ExpressionError("a bound is for real parameters: write 's > 0' for Re(s) > 0")
        names = {*symbols_of(left), *symbols_of(right)}
        for name in names - self._running:
            self._facts.setdefault(name, set()).update(() if relation == "!=" else ["real"])
        if is_endless:
            return
        if names.isdisjoint(self._running):
            self._relations.append((relation, sub(left, right)))
        elif not self._follows_from_limits(sub(left, right), relation):
            raise ExpressionError("the limits say where the variable lies, and do not imply this")

    def _follows_from_limits(self, term: Term, relation: str) -> bool:
        certain, likely = bounds_of(self._ranges)
        real = {name: symbol(name.name, frozenset({"real"})) for name in self._names}
        known = Bounds([replace(each, real) for each in (*certain, *likely)])
        return known.signs(replace(term, real)) in ([{1}, {-1}] if relation == "!=" else [{1}])

    def _marks(self) -> dict[Term, Term]:
        return {name: symbol(name.name, frozenset(facts)) for name, facts in self._facts.items()}

    def _bounds(self, marks: dict[Term, Term]) -> Bounds:
        bounds = Bounds()
        lists = {">": bounds.positive, ">=": bounds.nonnegative, "!=": bounds.nonzero}
        for relation, plain in self._relations:
            term = replace(plain, marks)
            if relation == ">=" and is_integer(term):
                relation, term = ">", add(term, ONE)
            lists[relation].append(term)
        return bounds

    @property
    def given(self) -> list[Term]:
        """The strict bounds that the facts of the symbols do not already hold."""
        return [term for term in self.bounds.positive if not is_positive(term)]

    def settled(self, found: Finding) -> Finding:
        """If the time runs out, what is left unsettled is still true."""
        with suppress(OutOfTime, TooLargeError, ZeroDivisionError), time_limit(_SETTLING_TIME):
            self._settle(found)
        return found

    def _settle(self, found: Finding) -> None:
        bounds = self.bounds
        if any(1 not in bounds.signs(term) for term in found.positive):
            raise ExpressionError(
                "the value that was found lies outside the assumptions:"
                " assume a strict bound, and put in the value at its edge separately"
            )
        within = Bounds([*bounds.positive, *found.positive], bounds.nonnegative, bounds.nonzero)
        found.positive = [term for term in found.positive if bounds.signs(term) != {1}]
        found.nonzero = [term for term in found.nonzero if 0 in within.signs(term)]
        if found.is_solved:
            found.value = bounds.settled(found.value)
            if not found.is_definite and self._is_one_integral:
                found.value = bounds.real_form(found.value, self._variable)

    @property
    def _is_one_integral(self) -> bool:
        integrals = [part for part in subterms(self.goal) if part.head == "Integral"]
        return integrals == [self.goal] and self.goal.args[1:] == (self._variable,)
