"""Sets of bindings, and the constant expressions of a pattern such as `2*n` or `a^2`.

While a match is under way, a key that is a term records that this expression must equal the value.
`settle` then solves for the names in such expressions, or compares if they are bound elsewhere.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations
from typing import Any, TypeAlias

from integrule.algebra.comparison import equal
from integrule.algebra.roots import looks_negative, root
from integrule.algebra.simplification import simplify
from integrule.terms.arithmetic import add, div, mul, sub
from integrule.terms.term import ADD, MUL, ONE, POW, SYMBOL, Term, number, remembered
from integrule.terms.traversal import replace, symbols_of

Bindings: TypeAlias = dict[Any, Term]


def merged(left: Bindings, right: Bindings) -> Bindings | None:
    """Both sets at once, or None if they disagree. Neither is changed."""
    if not left or not right:
        return left or right
    both = {**right, **left}
    if len(both) < len(left) + len(right):
        for name, value in right.items():
            other = both[name]
            if other is not value and (other.has_x or value.has_x or not equal(other, value)):
                return None
    return both


_symbols = remembered(symbols_of)


def settle(bindings: Bindings) -> Iterator[Bindings]:
    equations = [(key, value) for key, value in bindings.items() if isinstance(key, Term)]
    if not equations:
        return iter((bindings,))
    return _solutions(equations, {k: v for k, v in bindings.items() if isinstance(k, str)})


def _solutions(equations: list[tuple[Term, Term]], known: Bindings) -> Iterator[Bindings]:
    def unknowns(pattern: Term) -> int:
        return sum(name.name not in known for name in _symbols(pattern))

    def filled(pattern: Term) -> Term:
        return replace(pattern, {name: known[name.name] for name in _symbols(pattern)})

    if not equations:
        yield known
        return
    (pattern, value), *rest = sorted(equations, key=lambda equation: unknowns(equation[0]))
    open_parts = [arg for arg in pattern.args if unknowns(arg)]
    if not unknowns(pattern):
        if equal(filled(pattern), value):
            yield from _solutions(rest, known)
    elif pattern.head == SYMBOL:
        yield from _solutions(rest, {**known, pattern.name: value})
    elif pattern.head in (ADD, MUL) and len(open_parts) == 1:
        closed = [filled(arg) for arg in pattern.args if not unknowns(arg)]
        part = sub(value, add(*closed)) if pattern.head == ADD else div(value, mul(*closed))
        yield from _solutions([(open_parts[0], simplify(part)), *rest], known)
    elif pattern.head == POW and pattern.args[1].q == 1:
        base, exponent = pattern.args
        if exponent.p % 2 or not looks_negative(value):
            part = root(value if exponent.p > 0 else div(ONE, value), number(abs(exponent.p)))
            yield from _solutions([(base, part), *rest], known)
    elif pattern.head == value.head and len(pattern.args) == len(value.args):
        for order in permutations(value.args) if value.head in (ADD, MUL) else [value.args]:
            yield from _solutions([*zip(pattern.args, order, strict=True), *rest], known)
