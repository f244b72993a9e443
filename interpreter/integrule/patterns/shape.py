"""What a term must look like for a pattern to have a chance: the keys of the rule index."""

from __future__ import annotations

from typing import NamedTuple

from integrule.patterns.variables import Variables
from integrule.terms.arithmetic import factors_of
from integrule.terms.term import ADD, EXPONENTIAL, MUL, POW, ROOT, SYMBOL, Term, X
from integrule.terms.traversal import subterms

ANY_HEAD, CONSTANT_HEAD, VARIABLE_HEAD = "(any)", "(constant)", "(variable)"
MANY = 1_000_000


class Shape(NamedTuple):
    """A matching term has one of `heads`, and between `fewest` and `most` factors with x.

    It contains every head in `needs`. Unless `allows` is None, x is under no function outside it.
    """

    heads: list[str]
    needs: list[str]
    allows: list[str] | None
    fewest: int
    most: int


def index_head(term: Term) -> str:
    return VARIABLE_HEAD if term is X else term.head if term.has_x else CONSTANT_HEAD


def factor_count(term: Term) -> int:
    return sum([arg.has_x for arg in term.args]) if term.head == MUL else int(term.has_x)


def shape_of(pattern: Term, variables: Variables) -> Shape:
    reader = _ShapeReader(variables)
    heads = reader.heads(pattern)
    return Shape(
        [ANY_HEAD] if ANY_HEAD in heads else sorted(heads),
        sorted(reader.needs(pattern)),
        reader.allows(pattern),
        *reader.factor_range(pattern),
    )


class _ShapeReader:
    def __init__(self, variables: Variables) -> None:
        self.variables = variables

    def dependent(self, parts: tuple[Term, ...]) -> list[Term]:
        return [part for part in parts if not self.variables.is_constant(part)]

    def may_be_absent(self, part: Term, within: str) -> bool:
        variables = self.variables
        if part.head == SYMBOL:
            return part is not X and part.name in variables.optional
        slots = factors_of(part) if within == ADD else part.args[1:] if part.head == POW else ()
        return any(slot.head == SYMBOL and slot.name in variables.vanishing for slot in slots)

    def required(self, pattern: Term) -> list[Term]:
        return [p for p in self.dependent(pattern.args) if not self.may_be_absent(p, pattern.head)]

    def may_be_first_power(self, pattern: Term) -> bool:
        exponent = pattern.args[1]
        if exponent.head == SYMBOL:
            return exponent is not X and exponent.name in self.variables.optional
        return not exponent.q and (self.variables.is_constant(exponent) or not exponent.has_x)

    def heads(self, pattern: Term) -> set[str]:
        if self.variables.is_constant(pattern):
            return {CONSTANT_HEAD}
        if pattern is X:
            return {VARIABLE_HEAD}
        if pattern.head == SYMBOL or self.variables.is_function(pattern.head):
            return {ANY_HEAD}
        found = {pattern.head} if pattern.has_x else {pattern.head, CONSTANT_HEAD}
        if pattern.head == POW:
            found |= self.heads(pattern.args[0]) if self.may_be_first_power(pattern) else set()
            found |= {CONSTANT_HEAD} if self.may_be_absent(pattern, MUL) else set()
        elif pattern.head in (ADD, MUL):
            found.add(MUL)
            required = self.required(pattern)
            for part in self.dependent(pattern.args) if len(required) < 2 else ():
                found |= self.heads(part) if required in ([], [part]) else set()
            found |= set() if required else {CONSTANT_HEAD}
        return found

    def needs(self, pattern: Term) -> set[str]:
        if self.variables.is_constant(pattern) or self.may_be_absent(pattern, MUL):
            return set()
        parts = self.required(pattern) if pattern.head in (ADD, MUL) else pattern.args
        found = set().union(*map(self.needs, parts))
        if pattern.head.isidentifier() and not self.variables.is_function(pattern.head):
            found.add(pattern.head)
        elif pattern.head == POW and self.surely_has_x(pattern.args[1]):
            found.add(EXPONENTIAL)
        elif pattern.head == POW and pattern.args[1].q > 1 and self.surely_has_x(pattern.args[0]):
            found.add(ROOT)
        return found

    def surely_has_x(self, pattern: Term) -> bool:
        if self.may_be_absent(pattern, MUL):
            return False
        parts = self.required(pattern) if pattern.head in (ADD, MUL) else pattern.args
        return pattern is X or any(map(self.surely_has_x, parts))

    def allows(self, pattern: Term) -> list[str] | None:
        found = set()
        for part in self.dependent(tuple(subterms(pattern))):
            kind = self.variables.dependent_kind(part)
            if kind == "anything" or self.variables.is_function(part.head):
                return None
            if part.head == POW and not self.variables.is_constant(part.args[1]):
                found.add(EXPONENTIAL)
            elif part.args and part.head not in (ADD, MUL, POW):
                found.add(part.head)
        return sorted(found)

    def factor_range(self, pattern: Term) -> tuple[int, int]:
        if pattern.head != MUL:
            return 0, MANY if self.heads(pattern) & {MUL, ANY_HEAD} else 1
        parts = self.dependent(pattern.args)
        open_ended = any(part.head == SYMBOL and part is not X for part in parts)
        fewest = sum(part.head != SYMBOL or part is X for part in self.required(pattern))
        return fewest, MANY if open_ended else len(parts)
