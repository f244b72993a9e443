"""A formula as it would be printed once a variant has been put into it.

The entries of a variant leave `1*b`, `u^0` and `if(1 == 1, ...)` behind. Only such things are
worked out, so that the formula keeps the order and the shape that its writer gave it.
"""

from __future__ import annotations

import operator
from fractions import Fraction
from math import prod
from typing import Any

from integrule.text.syntax import DECIMAL, Tree

TRUE: Tree = ["==", 0, 0]
FALSE: Tree = ["==", 0, 1]

_RELATIONS = {
    "==": operator.eq, "same": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le,
    ">": operator.gt, ">=": operator.ge,
}  # fmt: skip
_TIDYING = ("simplify", "factor", "collect")
_LARGEST_EXPONENT = 4


def folded(tree: Any, *, keep_tidying: bool = False) -> Any:
    """Words that only tidy a value, such as `simplify`, are left out unless they are to be kept."""
    if not isinstance(tree, list) or tree[0] == DECIMAL:
        return tree
    head, args = tree[0], [folded(arg, keep_tidying=keep_tidying) for arg in tree[1:]]
    match head, args:
        case "+", _:
            return _sum(args)
        case "*", _:
            return _product(args)
        case "distribute", [_, _] if not keep_tidying:
            return _product(args)
        case _, [value] if head in _TIDYING and not keep_tidying:
            return value
        case "^", [base, exponent]:
            return _power(base, exponent)
        case "sqrt", [1 | -1 as sign]:
            return 1 if sign == 1 else "I"
        case "if", [test, yes, no] if test in (TRUE, FALSE) or yes == no:
            return yes if test == TRUE else no
    return _condition(head, args)


def _number(tree: Any) -> Fraction | None:
    match tree:
        case int():
            return Fraction(tree)
        case ["*", int(p), ["^", int(q), -1]] if q:
            return Fraction(p, q)
        case ["^", int(q), -1] if q:
            return Fraction(1, q)
    return None


def _written(value: Fraction) -> Tree:
    p, q = value.as_integer_ratio()
    return p if q == 1 else ["*", p, ["^", q, -1]]


def _operands(head: str, args: list[Any]) -> list[Any]:
    def is_nested(arg: Any) -> bool:
        return isinstance(arg, list) and arg[0] == head

    return [part for arg in args for part in (arg[1:] if is_nested(arg) else [arg])]


def _sum(args: list[Any]) -> Tree:
    terms = _operands("+", args)
    numbers = {k: value for k, term in enumerate(terms) if (value := _number(term)) is not None}
    if numbers:
        terms[max(numbers)] = _written(sum(numbers.values(), Fraction()))
    terms = [t for k, t in enumerate(terms) if t != 0 and (k not in numbers or k == max(numbers))]
    return ["+", *terms] if terms[1:] else terms[0] if terms else 0


def _product(args: list[Any]) -> Tree:
    factors = _operands("*", args)
    value = prod((n for f in factors if (n := _number(f)) is not None), start=Fraction(1))
    rest = [factor for factor in factors if _number(factor) is None]
    if not value or not rest:
        return _written(value)
    p, q = value.as_integer_ratio()
    factors = [p] * (p != 1) + [["^", q, -1]] * (q != 1) + rest
    return ["*", *factors] if factors[1:] else factors[0]


def _power(base: Any, exponent: Any) -> Tree:
    value = _number(base)
    if exponent == 1 or base == 1:
        return base  # type: ignore[no-any-return]
    if exponent == 0:
        return 1
    if value and isinstance(exponent, int) and abs(exponent) <= _LARGEST_EXPONENT:
        return _written(value**exponent)
    match base, exponent:
        case ["*", *factors], -1:
            return _product([_power(factor, -1) for factor in factors])
        case ["^", inner, -1], -1:
            return inner  # type: ignore[no-any-return]
        case ["*", -1, *factors], 2:
            return ["^", _product(factors), 2]
    return ["^", base, exponent]


def _condition(head: str, args: list[Any]) -> Tree:
    if head == "not" and args[0] in (TRUE, FALSE):
        return TRUE if args[0] == FALSE else FALSE
    if head in ("and", "or"):
        neutral, decisive = (TRUE, FALSE) if head == "and" else (FALSE, TRUE)
        rest = [arg for arg in args if arg != neutral]
        if decisive in rest:
            return decisive
        return [head, *rest] if rest[1:] else rest[0] if rest else neutral
    values = [value for arg in args if (value := _number(arg)) is not None]
    if head in _RELATIONS and len(values) == len(args) == 2:
        return TRUE if _RELATIONS[head](*values) else FALSE
    return [head, *args]
