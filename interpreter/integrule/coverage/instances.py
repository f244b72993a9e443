"""Special cases of a general form: small numbers in place of its parameters."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product
from random import Random

from integrule.terms.signs import possible_signs
from integrule.terms.term import POW, Term, X
from integrule.terms.traversal import subterms, symbols_of
from integrule.text.reading import read

Values = dict[Term, Term]

_NUMBERS = [
    read(text) for text in ("1", "2", "-1", "3", "-2", "1/2", "-1/2", "3/2", "-3/2", "-3", "1/3")
]
_MOST_CASES = 150
_MIXED_TRIALS = 12


def parameters_in(terms: Iterable[Term]) -> list[Term]:
    found = {name for term in terms for name in symbols_of(term) if name is not X}
    return sorted(found, key=lambda name: name.key)


def exponent_parameters(term: Term) -> list[Term]:
    powers = [part.args for part in subterms(term, only_with_x=True) if part.head == POW]
    return parameters_in(exponent for _, exponent in powers if not exponent.has_x)


def is_allowed(name: Term, value: Term) -> bool:
    """Whether what is assumed of the name admits the number."""
    fits = possible_signs(name) & possible_signs(value)
    return bool(fits) and not ("integer" in name.facts and value.q > 1)


def _allowed(name: Term) -> list[Term]:
    return [value for value in _NUMBERS if is_allowed(name, value)]


def special_cases(names: list[Term]) -> list[Values]:
    """Values for some or all of the names, the simplest first."""
    choices = [[name, *_allowed(name)] for name in names]
    if len(names) <= 2:
        rows = list(product(*choices))
    else:
        random = Random(0)
        rows = [tuple(map(random.choice, choices)) for _ in range(_MOST_CASES)]
    cases = [{n: v for n, v in zip(names, row, strict=True) if v is not n} for row in rows]
    cases += [{name: value} for name in names for value in _allowed(name) if len(names) > 2]
    return sorted(filter(None, cases), key=lambda c: (len(c), sum(map(_NUMBERS.index, c.values()))))


def trials(names: list[Term]) -> Iterator[Values]:
    """A few values for all of the names, to see whether a condition can go the other way."""
    choices, random = [_allowed(name) for name in names], Random(0)
    for index in range(len(_NUMBERS) if names else 0):
        yield {name: own[index % len(own)] for name, own in zip(names, choices, strict=True)}
    for _ in range(_MIXED_TRIALS if len(names) > 1 else 0):
        yield dict(zip(names, map(random.choice, choices), strict=True))
