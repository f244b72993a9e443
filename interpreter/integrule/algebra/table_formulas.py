"""The cases and the series of the table of functions, and functions written out by its formulas."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from math import comb, factorial
from typing import Any

from flint import fmpq

from integrule.algebra.comparison import at_most, less
from integrule.algebra.ring import rational_term
from integrule.algebra.simplification import expand
from integrule.functions.entry import OTHERWISE, Function
from integrule.functions.table import function_of
from integrule.terms.arithmetic import add, div, mul, power
from integrule.terms.functions import call
from integrule.terms.term import ADD, HALF, MUL, ONE, SYMBOL, Term, X, node, number
from integrule.terms.traversal import replace
from integrule.text.function_formulas import names_of, tree_of
from integrule.text.reading import build
from integrule.text.syntax import DECIMAL, Tree

MAX_DEGREE = 200

_RELATIONS: dict[str, Callable[[Term, Term], bool]] = {
    "==": lambda left, right: left is right,
    "<": less,
    "<=": at_most,
    ">": lambda left, right: less(right, left),
    ">=": lambda left, right: at_most(right, left),
}


def is_integer(term: Term) -> bool:
    """It is one, or follows to be one from what is assumed of its symbols."""
    if term.head in (ADD, MUL):
        return all(map(is_integer, term.args))
    return term.q == 1 or (term.head == SYMBOL and "integer" in term.facts)


def rising(start: Term, count: int) -> Term:
    """gamma(start + count)/gamma(start)."""
    if count < 0:
        return div(ONE, rising(add(start, number(count)), -count))
    return mul(ONE, *[add(start, number(k)) for k in range(count)])


def holds(
    function: Function, condition: str, args: Sequence[Term], side: Callable[[], int] = int
) -> bool:
    """Whether a condition of the entry is proved. In it `re(z)` is the sign that `side` gives."""
    names = names_of(function, args)

    def value(tree: Tree) -> Term:
        return number(side()) if isinstance(tree, list) and tree[0] == "re" else build(tree, names)

    def test(tree: Any) -> bool:
        head, *parts = tree
        if head in ("and", "or"):
            return (all if head == "and" else any)(map(test, parts))
        if head == "not":
            return not test(parts[0])
        if head == "integer":
            return all(is_integer(value(part)) for part in parts)
        return _RELATIONS[head](*map(value, parts))

    return condition in ("", OTHERWISE) or test(tree_of(function, condition))


def first_case(
    function: Function,
    cases: Mapping[str, str],
    args: Sequence[Term],
    side: Callable[[], int] = int,
) -> str | None:
    return next((v for k, v in cases.items() if holds(function, k, args, side)), None)


def truncated(coefficients: Sequence[Term], z: Term, *, is_exact: bool = False) -> Term:
    """The start of a power series and, unless it ends there, its error."""
    powers = [power(z, number(k)) for k in range(len(coefficients) + 1)]
    error = () if is_exact else (node("O", (powers[-1],)),)
    return add(*map(mul, coefficients, powers), *error)


def hyper_coefficients(tops: Term, bottoms: Term, count: int) -> list[Term]:
    def product(parameters: Sequence[Term], k: int) -> Term:
        return mul(ONE, *[rising(parameter, k) for parameter in parameters])

    return [div(product(tops.args, k), product((ONE, *bottoms.args), k)) for k in range(count)]


def written_out(
    function: Function, text: str, args: Sequence[Term], length: int, *, is_exact: bool = False
) -> Term:
    """A formula of the entry, with `length` terms of each `series` and `hyper` in it."""

    def visit(tree: Tree, names: Mapping[str, Term]) -> Term:
        if not isinstance(tree, list) or tree[0] == DECIMAL:
            return build(tree, names)
        if tree[0] == "series":
            coefficients = [visit(tree[1], {**names, "k": number(k)}) for k in range(length)]
            return truncated(coefficients, visit(tree[2], names), is_exact=is_exact)
        parts = [visit(part, names) for part in tree[1:]]
        if tree[0] == "hyper":
            coefficients = hyper_coefficients(parts[0], parts[1], length)
            return truncated(coefficients, parts[2], is_exact=is_exact)
        return _counted(tree[0], parts) or call(tree[0], *parts)

    return visit(tree_of(function, text), names_of(function, args))


def _counted(head: str, args: list[Term]) -> Term | None:
    """The numbers of combinatorics that coefficients are made of."""
    if not args or args[-1].q != 1 or not 0 <= (k := args[-1].p) <= 2 * MAX_DEGREE:
        return None
    if head == "rising":
        return rising(args[0], k)
    if head == "factorial":
        return number(factorial(k))
    if head == "binomial" and args[0].q == 1 and args[0].p >= 0:
        return number(comb(args[0].p, k))
    if head == "bernoulli" and len(args) == 1:
        return HALF if k == 1 else rational_term(fmpq.bernoulli(k))
    return None


def polynomial_written_out(term: Term) -> Term | None:
    """A function that the table knows to be a polynomial at this degree, multiplied out."""
    function = function_of(term.head, len(term.args))
    if function is None or not function.polynomial:
        return None
    args, degree = list(term.args), term.args[0]
    z, args[function.place] = args[function.place], X
    if degree.q != 1 or not 0 <= degree.p <= MAX_DEGREE or sum(arg.has_x for arg in args) > 1:
        return None
    with suppress(ZeroDivisionError):
        whole = written_out(function, function.polynomial, args, degree.p + 1, is_exact=True)
        return replace(expand(whole), {X: z})
    return None
