"""Syntax trees to terms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from integrule.errors import ExpressionError, TooLargeError
from integrule.terms.arithmetic import numeric_coefficient
from integrule.terms.conditions import FALSE, NO_VALUE, PIECEWISE, RELATIONS, TRUE, relation
from integrule.terms.functions import ARITIES, call
from integrule.terms.radicals import MAX_NUMBER_BITS
from integrule.terms.term import ADD, CONSTANTS, LIST, MUL, POW, SYMBOL, Term, X, number, symbol
from integrule.text.syntax import DECIMAL, QUOTED, Tree, parse_typed

RULE_NAMES: Mapping[str, Term] = {"x": X}

_MAX_ROOT_SUM_DEGREE = 250
_OF_NOTHING = {"And": TRUE, "Or": FALSE, PIECEWISE: NO_VALUE}


def build(tree: Tree, names: Mapping[str, Term] = RULE_NAMES) -> Term:
    """The canonical term of a tree. A name that is not in `names` is a plain symbol."""
    if isinstance(tree, int):
        return number(tree)
    if isinstance(tree, str):
        return names.get(tree) or CONSTANTS.get(tree) or symbol(tree)
    if tree[0] == DECIMAL:
        return number(tree[1], tree[2])
    if tree[0] == QUOTED:
        return names.get(tree[1]) or symbol(tree[1])
    return call(tree[0], *[build(arg, names) for arg in tree[1:]])


def read(text: str, names: Mapping[str, Term] = RULE_NAMES) -> Term:
    """The term for typed text. By default `x` is the variable of the rules."""
    return build_typed(parse_typed(text), names)


def build_typed(tree: Tree, names: Mapping[str, Term]) -> Term:
    """Like `build`, for text that nothing has checked. Its faults are `ExpressionError`s."""
    bits = 0

    def visit(part: Tree) -> Term:
        nonlocal bits
        if not isinstance(part, list) or part[0] in (DECIMAL, QUOTED):
            term = build(part, names)
        else:
            args = [visit(arg) for arg in part[1:]]
            _check_arguments(part[0], args)
            if part[0] in RELATIONS and len(args) == 2:
                return relation(part[0], *args)
            term = call(part[0], *args) if args else _OF_NOTHING.get(part[0]) or call(part[0])
        if isinstance(part, list) and part[0] in (POW, DECIMAL):
            size = numeric_coefficient(term)
            bits += size.p.bit_length() + size.q.bit_length()
            if bits > MAX_NUMBER_BITS:
                raise TooLargeError(f"the numbers have more than {MAX_NUMBER_BITS:,} bits")
        return term

    try:
        return visit(tree)
    except ZeroDivisionError as error:
        raise ExpressionError(f"the expression is undefined: {error}") from None
    except TooLargeError as error:
        raise ExpressionError(str(error)) from None
    except RecursionError:
        raise ExpressionError("the expression is nested too deeply") from None


def _check_arguments(head: str, args: list[Term]) -> None:
    lists = [arg.head == LIST for arg in args]
    if head == "hyper" and lists != [True, True, False]:
        raise ExpressionError("`hyper` takes two lists and a value: hyper((a, b), (c,), z)")
    if head == "RootSum" and not (
        len(args) == 3
        and args[1].head == "Lambda"
        and args[1].args[:-1] == (args[2],)
        and args[2].head == SYMBOL
    ):
        raise ExpressionError("write RootSum(polynomial in r, Lambda(r, term), r)")
    if head == "RootSum" and _degree(args[0]) > _MAX_ROOT_SUM_DEGREE:
        raise ExpressionError("the polynomial of a RootSum is too large to multiply out")
    if head in ("Int", "Integral"):
        lists = lists[:1]  # its limits are lists
    is_known = head in (ADD, MUL, POW, "Int", "Integral", "Subst") or head in ARITIES
    if any(lists) and head != "hyper" and is_known:
        raise ExpressionError("a list stands where one expression belongs")


def _degree(term: Term) -> int:
    """A power of a sum counts five times, because it grows so much faster."""
    if term.head == POW and term.args[1].q == 1:
        return _degree(term.args[0]) * abs(term.args[1].p) * (5 if term.args[0].head == ADD else 1)
    return max(map(_degree, term.args), default=int(not term.q))


def subtrees(tree: Tree) -> Iterator[Tree]:
    pending = [tree]
    for part in pending:
        yield part
        if isinstance(part, list):
            pending += part[1:]


def has_decimal(tree: Tree) -> bool:
    return any(isinstance(part, list) and part[0] == DECIMAL for part in subtrees(tree))
