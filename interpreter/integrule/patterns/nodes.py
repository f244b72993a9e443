"""The parts of a compiled pattern. Each lists every way in which it fits a term.

A node matches on its own, knowing nothing of the rest of the pattern, and its parent merges the
bindings. So a node can remember its answers, and all the rules that contain it share them.
The parts of a sum or a product that are free of x are never permuted: one slot takes them all.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from integrule.algebra.comparison import equal
from integrule.patterns.bindings import Bindings, merged
from integrule.patterns.spellings import respelled
from integrule.terms.arithmetic import add, mul, split_constant
from integrule.terms.clock import check_deadline
from integrule.terms.linear_form import linear_form
from integrule.terms.term import MUL, ONE, POW, ZERO, Term, remembered, symbol, term_cache

Matches = Sequence[Bindings]
NO_MATCH: Matches = ()
PLAIN_MATCH: Matches = ({},)


def combined(left: Matches, right: Matches) -> Matches:
    if left is PLAIN_MATCH or not right:
        return right
    if right is PLAIN_MATCH:
        return left
    if len(left) == 1 and len(right) == 1:
        both = merged(left[0], right[0])
        return NO_MATCH if both is None else (both,)
    return [both for a in left for b in right if (both := merged(a, b)) is not None]


class Node:
    absent: Matches = NO_MATCH  # its bindings when it is left out of a sum or a product
    has_equations = False  # whether its bindings hold constant expressions, which must be settled

    def match(self, term: Term) -> Matches:
        raise NotImplementedError


class Literal(Node):
    def __init__(self, value: Term) -> None:
        self.value = value

    def match(self, term: Term) -> Matches:
        value = self.value
        fits = term is value or not (term.has_x or value.has_x or not equal(term, value))
        return PLAIN_MATCH if fits else NO_MATCH


class Constant(Node):
    """A name, or an expression in names, for something free of x other than `excluded`."""

    def __init__(self, key: str | Term, excluded: Term | None = None) -> None:
        self.key, self.excluded = key, excluded
        self.has_equations = isinstance(key, Term)

    def match(self, term: Term) -> Matches:
        return NO_MATCH if term.has_x or term is self.excluded else ({self.key: term},)


class Wildcard(Node):
    """A name that may depend on x."""

    def __init__(self, name: str, accepts: Callable[[Term], bool], optional: bool) -> None:
        self.name, self.accepts, self.optional = name, accepts, optional

    def match(self, term: Term) -> Matches:
        return ({self.name: term},) if self.accepts(term) else NO_MATCH


class Compound(Node):
    def __init__(self, *parts: Node | None) -> None:
        self.answers: dict[Term, Matches] = term_cache()
        self.has_equations = any([part and part.has_equations for part in parts])

    def match(self, term: Term) -> Matches:
        found = self.answers.get(term)
        if found is None:
            found = self.answers[term] = self.search(term) or NO_MATCH
        return found

    def search(self, term: Term) -> Matches:
        raise NotImplementedError


class Call(Compound):
    """With `any_head`, the head is a name that stands for any function."""

    def __init__(self, head: str, args: list[Node], any_head: bool) -> None:
        super().__init__(*args)
        self.head, self.args, self.any_head = head, args, any_head

    def search(self, term: Term) -> Matches:
        fits = term.head.isidentifier() if self.any_head else term.head == self.head
        if not fits or len(term.args) != len(self.args):
            return NO_MATCH
        found: Matches = ({self.head: symbol(term.head)},) if self.any_head else PLAIN_MATCH
        for part, arg in zip(self.args, term.args, strict=True):
            found = found and combined(found, part.match(arg))
        return found


class Power(Compound):
    def __init__(self, base: Node, exponent: Node, absent: Matches) -> None:
        super().__init__(base, exponent)
        self.base, self.exponent, self.absent = base, exponent, absent
        self.first_power = NO_MATCH if isinstance(exponent, Wildcard) else exponent.match(ONE)

    def search(self, term: Term) -> Matches:
        if term is ONE:
            return self.absent
        found = NO_MATCH
        if term.head == POW and (exponents := self.exponent.match(term.args[1])):
            found = combined(exponents, self.base.match(term.args[0]))
        if self.first_power and (whole := self.base.match(term)):
            return [*found, *combined(self.first_power, whole)]
        return found


class Respelling(Compound):
    """A function or a power that also fits a whole power of the reciprocal function."""

    def __init__(self, plain: Compound, other_heads: frozenset[str]) -> None:
        super().__init__(plain)
        self.plain, self.other_heads, self.absent = plain, other_heads, plain.absent

    def search(self, term: Term) -> Matches:
        return self.plain.search(respelled(term, self.other_heads))


class Monomial(NamedTuple):
    """One term of a sum: a constant coefficient times a part that depends on x."""

    coefficient: Node
    part: Node
    absent: Matches


class Collection(Compound):
    """A sum or a product: a slot for the constant, parts that take a piece each, and wildcards."""

    unit: Term

    def __init__(self, constant: Node | None, wildcards: list[Wildcard], *parts: Node) -> None:
        super().__init__(constant, *parts)
        self.constant, self.wildcards = constant, wildcards

    def join(self, pieces: Sequence[Term]) -> Term:
        raise NotImplementedError

    def assign(
        self, constant: Term, pieces: Sequence[Term], options: list[list[tuple[int, Matches]]]
    ) -> Matches:
        """Each part's options pair the bit of a piece, or 0 for none, with the part's bindings."""
        extra = []
        if self.constant is not None:
            first = self.constant.match(constant)
        elif constant is self.unit or self.wildcards:
            first, extra = PLAIN_MATCH, [] if constant is self.unit else [constant]
        else:
            first = NO_MATCH
        states = [(0, first)] if first else []
        for choices in options:
            if len(states) > 1:
                check_deadline()
            states = [
                (used | bit, both)
                for used, found in states
                for bit, matches in choices
                if not used & bit and (both := combined(found, matches))
            ]
        complete: list[Bindings] = []
        for used, found in states:
            if self.wildcards:
                left = [piece for index, piece in enumerate(pieces) if not used >> index & 1]
                complete += combined(found, self.share(extra + left, 0))
            elif used + 1 == 1 << len(pieces):
                complete += found
        return complete

    def share(self, pieces: list[Term], index: int) -> Matches:
        """A wildcard takes every piece of its kind, or just one if another of its kind follows."""
        if index == len(self.wildcards):
            return NO_MATCH if pieces else PLAIN_MATCH
        wildcard, *later = self.wildcards[index:]
        fitting = list(filter(wildcard.accepts, pieces))
        if not later:
            fits = len(fitting) == len(pieces) and (pieces or wildcard.optional)
            return ({wildcard.name: self.join(pieces)},) if fits else NO_MATCH
        shares = [fitting] if fitting else []
        if later[0].accepts is wildcard.accepts:
            shares = [[piece] for piece in fitting]
        if wildcard.optional:
            shares.append([])
        found: list[Bindings] = []
        for taken in shares:
            gone = set(taken)
            rest = self.share([piece for piece in pieces if piece not in gone], index + 1)
            found += combined(({wildcard.name: self.join(taken)},), rest)
        return found


@remembered
def _constant_and_factors(term: Term) -> tuple[Term, tuple[Term, ...]]:
    constant, rest = split_constant(term)
    return constant, rest.args if rest.head == MUL else () if rest is ONE else (rest,)


class Product(Collection):
    unit = ONE

    def __init__(self, constant: Node | None, parts: list[Node], wildcards: list[Wildcard]) -> None:
        super().__init__(constant, wildcards, *parts)
        self.parts = parts

    def join(self, pieces: Sequence[Term]) -> Term:
        return mul(*pieces)

    def search(self, term: Term) -> Matches:
        constant, pieces = _constant_and_factors(term)
        if len(pieces) > len(self.parts) and not self.wildcards:
            return NO_MATCH
        options = []
        for part in self.parts:
            choices, bit = [], 1
            for piece in pieces:
                if found := part.match(piece):
                    choices.append((bit, found))
                bit += bit
            if part.absent:
                choices.append((0, part.absent))
            elif not choices:
                return NO_MATCH
            options.append(choices)
        return self.assign(constant, pieces, options)


class Sum(Collection):
    unit = ZERO

    def __init__(
        self, constant: Node | None, parts: list[Monomial], wildcards: list[Wildcard]
    ) -> None:
        super().__init__(constant, wildcards, *[each for part in parts for each in part[:2]])
        self.parts = parts

    def join(self, pieces: Sequence[Term]) -> Term:
        return add(*pieces)

    def search(self, term: Term) -> Matches:
        form = linear_form(term)
        pieces = [piece for piece in form if piece is not ONE]
        if len(pieces) > len(self.parts) and not self.wildcards:
            return NO_MATCH
        options = []
        for coefficient, part, absent in self.parts:
            choices = [
                (1 << index, both)
                for index, piece in enumerate(pieces)
                if (found := part.match(piece))
                and (both := combined(found, coefficient.match(form[piece])))
            ]
            if absent:
                choices.append((0, absent))
            elif not choices:
                return NO_MATCH
            options.append(choices)
        if self.wildcards:
            pieces = [mul(form[piece], piece) for piece in pieces]
        return self.assign(form.get(ONE, ZERO), pieces, options)
