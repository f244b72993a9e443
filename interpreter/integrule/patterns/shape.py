"""What a term must look like for a pattern to have a chance: the keys of the rule index."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from integrule.patterns.compositions import compositions_in, first_stage
from integrule.patterns.spellings import RECIPROCALS, other_heads
from integrule.patterns.traits import needed_traits, needed_within
from integrule.patterns.variables import Variables
from integrule.terms.term import ADD, EXPONENTIAL, MUL, POW, ROOT, SYMBOL, Term, X
from integrule.terms.traversal import subterms

ANY_HEAD, CONSTANT_HEAD, VARIABLE_HEAD = "(any)", "(constant)", "(variable)"
MANY = 1_000_000
ALTERNATIVE = "|"


class Shape(NamedTuple):
    """A matching term has one of `heads`, and between `fewest` and `most` factors with x.

    It contains every head in `needs`, or one of its alternatives, as in `sin|csc`. Unless `allows`
    is None, x is under no function outside it. It has all the `traits`.
    """

    heads: list[str]
    needs: list[str]
    allows: list[str] | None
    fewest: int
    most: int
    traits: int


def index_head(term: Term) -> str:
    return VARIABLE_HEAD if term is X else term.head if term.has_x else CONSTANT_HEAD


def factor_count(term: Term) -> int:
    return sum([arg.has_x for arg in term.args]) if term.head == MUL else int(term.has_x)


def shape_of(pattern: Term, variables: Variables, algebraic: Collection[str] = ()) -> Shape:
    """The `algebraic` names are known to hold no function."""
    compositions = compositions_in(pattern, variables)
    arguments = [part.args[0] for part in compositions]
    pattern, variables = first_stage(pattern, variables)
    reader = _ShapeReader(variables)
    # An algebraic f(x) does not make f(sin(x)) algebraic.
    opaque = [part.head for part in compositions if reader.allows(part.args[0], ()) != []]
    algebraic = [name for name in algebraic if name not in opaque]
    heads = reader.heads(pattern)
    needs = reader.needs(pattern).union(*map(reader.needs, arguments)) - (
        {ROOT} if arguments else set()  # x is a function of sqrt(x)
    )
    traits = needed_traits(pattern, variables)
    for argument in arguments:
        if not {*variables.names_in(argument)} <= {*variables.names_in(pattern)}:
            traits |= needed_within(argument, variables)  # only a written part can bind its names
    return Shape(
        [ANY_HEAD] if ANY_HEAD in heads else sorted(heads),
        sorted(ALTERNATIVE.join(sorted(_spellings(head))) for head in needs),
        reader.allows(pattern, algebraic),
        *reader.factor_range(pattern),
        traits,
    )


def _spellings(head: str) -> set[str]:
    return {head, RECIPROCALS.get(head, head)}


class _ShapeReader:
    def __init__(self, variables: Variables) -> None:
        self.variables = variables

    def heads(self, pattern: Term) -> set[str]:
        if self.variables.is_constant(pattern):
            return {CONSTANT_HEAD}
        if pattern is X:
            return {VARIABLE_HEAD}
        if pattern.head == SYMBOL or self.variables.is_function(pattern.head):
            return {ANY_HEAD}
        found = {pattern.head} if pattern.has_x else {pattern.head, CONSTANT_HEAD}
        if pattern.head in RECIPROCALS:
            found.add(POW)
        elif pattern.head == POW:
            found |= other_heads(pattern.args[0])
            if self.variables.may_be_first_power(pattern):
                found |= self.heads(pattern.args[0])
            if self.variables.may_be_absent(pattern, MUL):
                found.add(CONSTANT_HEAD)
        elif pattern.head in (ADD, MUL):
            found.add(MUL)
            required = self.variables.required(pattern)
            for part in self.variables.dependent(pattern.args) if len(required) < 2 else ():
                found |= self.heads(part) if required in ([], [part]) else set()
            found |= set() if required else {CONSTANT_HEAD}
        return found

    def needs(self, pattern: Term, has_x: bool = False) -> set[str]:
        """`has_x` says that whatever it matches has x, as each piece of a sum or a product does."""
        variables = self.variables
        if variables.is_constant(pattern) or variables.may_be_absent(pattern, MUL):
            return set()
        if pattern.head in (ADD, MUL):
            return set().union(*[self.needs(part, True) for part in variables.required(pattern)])
        if pattern.head != POW:
            is_named = pattern.args and not variables.is_function(pattern.head)
            own = {pattern.head} if is_named and pattern.head.isidentifier() else set()
            return own.union(*map(self.needs, pattern.args))
        base, exponent = pattern.args
        found = self.needs(base, has_x and variables.is_constant(exponent)) | self.needs(exponent)
        is_exponential = has_x and variables.is_constant(base) and exponent.head == SYMBOL
        if is_exponential or variables.surely_has_x(exponent):
            found.add(EXPONENTIAL)
        elif exponent.q > 1 and (has_x or variables.surely_has_x(base)):
            found.add(ROOT)
        return found

    def allows(self, pattern: Term, algebraic: Collection[str]) -> list[str] | None:
        found = set()
        for part in self.variables.dependent(tuple(subterms(pattern))):
            kind = self.variables.dependent_kind(part)
            is_open = kind == "anything" and part.name not in algebraic
            if is_open or self.variables.is_function(part.head):
                return None
            if part.head == POW and not self.variables.is_constant(part.args[1]):
                found.add(EXPONENTIAL)
            elif part.args and part.head not in (ADD, MUL, POW):
                found |= _spellings(part.head)
        return sorted(found)

    def factor_range(self, pattern: Term) -> tuple[int, int]:
        if pattern.head != MUL:
            return 0, MANY if self.heads(pattern) & {MUL, ANY_HEAD} else 1
        parts = self.variables.dependent(pattern.args)
        open_ended = any(part.head == SYMBOL and part is not X for part in parts)
        fewest = sum(part.head != SYMBOL or part is X for part in self.variables.required(pattern))
        return fewest, MANY if open_ended else len(parts)
