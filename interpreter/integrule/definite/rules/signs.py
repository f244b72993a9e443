"""Signs at the sample of a region, with a record of those that an answer rests on.

A search asks for many signs that lead nowhere. So nothing is noted in the region until it ends.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from integrule.algebra.comparison import as_number
from integrule.algebra.table_formulas import is_integer
from integrule.algebra.vocabulary import NotApplicable
from integrule.analysis.intervals import MINUS_INFINITY, is_infinite
from integrule.analysis.real_parts import with_parts_taken
from integrule.analysis.region import Region, has_parameters
from integrule.numerics.values import NoValue, Point
from integrule.terms.arithmetic import add, mul, power, sub
from integrule.terms.term import HALF, INFINITY, MINUS_ONE, ZERO, Term, number, remembered, symbol
from integrule.terms.traversal import replace, symbols_of

# The kinds of name that a method may bring in. See `small_name` and its neighbours.
SMALL, FREE, MELLIN = "small", "free", "mellin"
_LETTERS = {SMALL: ("epsilon", "delta", "eta"), FREE: ("sigma",), MELLIN: ("tau",)}
_NAMES = {
    kind: [symbol(letter, frozenset({"real", kind})) for letter in letters]
    for kind, letters in _LETTERS.items()
}
_ARBITRARY = {
    name: number(1301 + 977 * k, 99_991)
    for k, name in enumerate(name for names in _NAMES.values() for name in names)
}

SIGN, REAL, NONZERO, EDGE = "sign", "real", "nonzero", "edge"


class Taken(NamedTuple):
    """What was taken for granted of a term. With a free name in it, it was taken as positive."""

    kind: str
    term: Term


@remembered
def own_names(term: Term) -> frozenset[Term]:
    return frozenset(name for name in symbols_of(term) if name in _ARBITRARY)


def has_name(term: Term, *kinds: str) -> bool:
    return any(not name.facts.isdisjoint(kinds) for name in own_names(term))


def new_name(term: Term, kind: str) -> Term:
    for name in _NAMES[kind]:
        if name not in own_names(term):
            return name
    raise NotApplicable


def centred(term: Term) -> Term:
    """With 0 for each small name."""
    small = [name for name in own_names(term) if SMALL in name.facts]
    return replace(term, dict.fromkeys(small, ZERO)) if small else term


class Signs:
    """`taken` is the record of the rule that is being applied."""

    def __init__(self, region: Region) -> None:
        self.region = region
        self.taken: list[Taken] = []
        self.refused: Term | None = None  # by the last `grants`
        self.anywhere = Point({**region.sample, **_ARBITRARY}, region.point.digits)

    def peek(self, term: Term) -> int | None:
        """The sign, for a choice between forms that are both right. None if it has none."""
        if term.q:
            return (term.p > 0) - (term.p < 0)
        if is_infinite(term):
            return 1 if term is INFINITY else -1
        try:
            value = self.region.value(with_parts_taken(centred(term)))
        except (NoValue, ZeroDivisionError):
            return None
        return None if value.imag else (value > 0) - (value < 0)

    def sign(self, term: Term) -> int | None:
        if (sign := self.peek(term)) is not None and has_parameters(term):
            self.taken.append(Taken(SIGN, with_parts_taken(centred(term))))
        return sign

    def compare(self, left: Term, right: Term) -> int | None:
        if left is right:
            return 0
        if is_infinite(left) or is_infinite(right):
            return 1 if left is INFINITY or right is MINUS_INFINITY else -1
        return self.sign(sub(left, right))

    def grants(self, term: Term) -> bool:
        """Whether the term is positive. With a free name in it, it is taken to be."""
        if not has_name(term, FREE, MELLIN):
            self.refused = None if self.sign(term) == 1 else term
            return self.refused is None
        term = with_parts_taken(centred(term))
        self.taken.append(Taken(SIGN, term))
        return not self.anywhere.value(term).imag

    def is_real(self, term: Term) -> bool:
        if term.q or term.has_x or not self.has_value(term):
            return bool(term.q)
        if not own_names(term):
            self.taken.append(Taken(REAL, term))
        return not self.anywhere.value(term).imag

    def is_whole(self, term: Term) -> bool:
        exact = as_number(term)
        return exact.q == 1 if exact else is_integer(term)

    def parity(self, term: Term) -> int | None:
        """1 for an even integer, and -1 for an odd one."""
        if not self.is_whole(term):
            return None
        halved = add(mul(HALF, term), ZERO)
        if self.is_whole(halved) or self.is_whole(add(halved, HALF)):
            return 1 if self.is_whole(halved) else -1
        return self.sign(power(MINUS_ONE, term))

    def has_value(self, term: Term) -> bool:
        try:
            self.anywhere.value(term)
        except NoValue:
            return False
        return True

    def is_zero(self, term: Term) -> bool:
        """For all values of the parameters and of the new names. Raises `NoValue`."""
        if term.q or self.anywhere.value(term):
            return term is ZERO
        scratch = Region(self.anywhere.symbols, self.anywhere.digits)
        is_zero = scratch.is_zero(term)
        self.adopt(scratch)
        return is_zero

    def scratch(self) -> Region:
        """A region with the same sample, for an analysis that may come to nothing."""
        return Region(self.region.sample, self.region.point.digits)

    def adopt(self, scratch: Region) -> None:
        noted = (SIGN, scratch.positive), (NONZERO, scratch.nonzero), (EDGE, scratch.edges)
        self.taken += [Taken(kind, t) for kind, terms in noted for t in terms if not own_names(t)]

    def note(self, record: Iterable[Taken], region: Region | None = None) -> None:
        """Make provisos of it."""
        region = region or self.region
        for kind, term in dict.fromkeys(record):
            if own_names(term):
                continue
            if kind == SIGN:
                region.sign(term)
            elif kind == REAL:
                region.is_real_throughout(term)
            elif kind == NONZERO:
                region.note_nonzero(term)
            else:
                region.edges[term] = None
