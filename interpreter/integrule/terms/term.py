"""The term type. Equal terms are one object, so `is` compares them and a dict remembers them.

`node` builds a term exactly as given. Canonical forms come from `arithmetic` and `functions`.
"""

from __future__ import annotations

import threading
import weakref
from collections.abc import Callable
from fractions import Fraction
from functools import wraps
from math import gcd
from typing import Any, ClassVar, TypeVar

from integrule.terms.clock import check_deadline

# These heads are not identifiers, so no function of a user's can be mistaken for one.
NUMBER, SYMBOL, CONSTANT, ADD, MUL, POW, LIST = "#", "$", "%", "+", "*", "^", "[]"
# Not heads, but marks: of an exponent with x, and of a base with x whose exponent is no integer.
EXPONENTIAL, ROOT = "^x", "x^"

_SMALLEST_SWEEP = 40_000
_DISTINCT_BITS = 400

T = TypeVar("T")


class Term:
    """A number `p/q`, a `name` with `facts` assumed of it, or a `head` applied to `args`.

    `has_x` tells whether it depends on `X`. `x_heads` is the set of heads that do, and `heads` the
    set of all of them and of `ROOT`, both as masks of `head_bit`. `size` counts nodes, a fraction
    as three. `key` orders terms by their structure alone.
    """

    __slots__ = (
        "__weakref__", "args", "depth", "facts", "has_x", "head", "heads", "key", "name", "p", "q",
        "size", "x_heads",
    )  # fmt: skip

    head: str
    args: tuple[Term, ...]
    p: int
    q: int  # 0 for anything but a number, so `q == 1` tests for an integer
    name: str
    facts: frozenset[str]
    has_x: bool
    heads: int
    x_heads: int
    size: int
    depth: int
    key: tuple[Any, ...]

    @property
    def value(self) -> Fraction:
        return Fraction(self.p, self.q)

    describe: ClassVar[Callable[[Term], str]]  # the printer, which is built on terms, sets it

    def __repr__(self) -> str:
        return Term.describe(self)


# A table for each head, so that the arguments themselves are the key and no other tuple is kept.
_numbers: dict[Any, Term] = {}  # never dropped, because ZERO is held
_tables: dict[str, dict[Any, Term]] = {NUMBER: _numbers}
_NO_TERMS: dict[Any, Term] = {}
_count = 0
_lock = threading.RLock()
_caches: list[dict[Any, Any]] = []
_sweep_at = _SMALLEST_SWEEP
_bits: dict[str, int] = {}


def head_bit(head: str) -> int:
    """The mask of a head. Very late heads share one bit, so a set bit means "may occur"."""
    bit = _bits.get(head)
    if bit is None:
        with _lock:
            if len(_bits) >= _DISTINCT_BITS:
                return _bits.get(head, 1 << _DISTINCT_BITS)
            bit = _bits.setdefault(head, 1 << len(_bits))
    return bit


def head_mask(*heads: str) -> int:
    mask = 0
    for head in heads:
        mask |= head_bit(head)
    return mask


_EXPONENTIAL_BIT, _ROOT_BIT = head_bit(EXPONENTIAL), head_bit(ROOT)


def term_cache() -> dict[Any, Any]:
    """A module-level dict for results about terms. It is emptied whenever terms are swept."""
    cache: dict[Any, Any] = {}
    _caches.append(cache)
    return cache


def remembered(function: Callable[[Term], T]) -> Callable[[Term], T]:
    """Cache a pure function of one term."""
    cache: dict[Term, Any] = term_cache()

    @wraps(function)
    def cached(term: Term) -> T:
        found = cache.get(term, cache)
        if found is cache:
            found = cache[term] = function(term)
        return found  # type: ignore[no-any-return]

    return cached


def _sweep() -> None:
    """Forget the terms that nothing else holds. Other threads miss meanwhile, and wait."""
    global _count, _sweep_at
    for cache in _caches:
        cache.clear()
    references = [weakref.ref(term) for table in _tables.values() for term in table.values()]
    for table in _tables.values():
        table.clear()
    _count = 0
    for reference in references:
        term = reference()
        if term is not None:
            _tables[term.head][_identity(term)] = term
            _count += 1
    for head in [head for head, table in _tables.items() if not table]:
        del _tables[head]
    _sweep_at = max(_SMALLEST_SWEEP, 2 * _count)


def _identity(term: Term) -> Any:
    if term.q:
        return term.p if term.q == 1 else (term.p, term.q)
    return (term.name, term.facts) if term.head in (SYMBOL, CONSTANT) else term.args


def _intern(identity: Any, term: Term) -> Term:
    global _count
    with _lock:
        table = _tables.get(term.head)
        if table is None:
            table = _tables[term.head] = {}
        term = table.setdefault(identity, term)
        _count += 1
        if not _count & 255:
            if _count > _sweep_at:
                _sweep()
            check_deadline()
    return term


def _leaf(head: str, key: tuple[Any, ...]) -> Term:
    term = Term()
    term.head, term.args, term.key = head, (), key
    term.p = term.q = term.heads = term.x_heads = 0
    term.has_x = False
    term.size = term.depth = 1
    return term


def number(p: int, q: int = 1) -> Term:
    if q != 1:
        if not q:
            raise ZeroDivisionError("division by zero")
        common = gcd(p, q) if q > 0 else -gcd(p, q)
        p, q = p // common, q // common
    identity = p if q == 1 else (p, q)
    term = _numbers.get(identity)
    if term is None:
        term = _leaf(NUMBER, (0, p, q))
        term.p, term.q, term.size = p, q, 1 if q == 1 else 3
        term = _intern(identity, term)
    return term


def symbol(name: str, facts: frozenset[str] = frozenset(), head: str = SYMBOL) -> Term:
    """A name. `facts` are among real, positive, negative, nonnegative, nonzero, integer."""
    identity = (name, facts)
    term = _tables.get(head, _NO_TERMS).get(identity)
    if term is None:
        term = _leaf(head, (1, name, head, *sorted(facts)))
        term.name, term.facts, term.has_x = name, facts, "variable" in facts
        term = _intern(identity, term)
    return term


def node(head: str, args: tuple[Term, ...]) -> Term:
    term = _tables.get(head, _NO_TERMS).get(args)
    if term is not None:
        return term
    bit = _bits.get(head) or head_bit(head)
    has_x, heads, x_heads, size, depth = False, bit, 0, 1, 0
    key: list[Any] = [2, head]
    for arg in args:
        key.append(arg.key)
        size += arg.size
        heads |= arg.heads
        if arg.depth > depth:
            depth = arg.depth
        if arg.has_x:
            has_x = True
            x_heads |= arg.x_heads
    if has_x:
        x_heads |= bit
        if head == POW and args[1].q != 1:
            x_heads |= _EXPONENTIAL_BIT if args[1].has_x else 0
            heads |= _ROOT_BIT if args[0].has_x else 0
    term = Term()
    term.head = head
    term.args = args
    term.key = tuple(key)
    term.p = term.q = 0
    term.has_x = has_x
    term.heads = heads
    term.x_heads = x_heads
    term.size = size
    term.depth = depth + 1
    return _intern(args, term)


ZERO, ONE, TWO, MINUS_ONE, HALF = number(0), number(1), number(2), number(-1), number(1, 2)
_POSITIVE = frozenset({"real", "positive"})
PI, E = symbol("pi", _POSITIVE, CONSTANT), symbol("E", _POSITIVE, CONSTANT)
EULER_GAMMA = symbol("EulerGamma", _POSITIVE, CONSTANT)
I = symbol("I", frozenset({"nonzero"}), CONSTANT)  # noqa: E741
INFINITY = symbol("oo", frozenset(), CONSTANT)
CATALAN = symbol("Catalan", _POSITIVE, CONSTANT)
CONSTANTS = {constant.name: constant for constant in (PI, E, I, INFINITY, EULER_GAMMA, CATALAN)}

# The variable of every rule. The caller's variable is swapped with it for the length of a run.
# Nothing is assumed of it, because a substitution may give it any complex value.
X = symbol("x", frozenset({"variable"}))
