"""Typed calls of SymPy's constructors, such as `Rational(1, 2)` and `Sum(...)`."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, NoReturn

from integrule.algebra.composites.undefined_functions import total_derivative, with_parts_replaced
from integrule.algebra.vocabulary import NotApplicable
from integrule.errors import ExpressionError, TooLargeError
from integrule.functions.table import function_of
from integrule.terms.arithmetic import add, div, mul, power
from integrule.terms.clock import check_deadline
from integrule.terms.conditions import PIECEWISE
from integrule.terms.functions import call
from integrule.terms.term import LIST, ONE, SYMBOL, ZERO, Term, X, number
from integrule.terms.traversal import replace, subterms, symbols_of, transform

if TYPE_CHECKING:
    from integrule.bridge.conversion import Bridge

_MOST_TERMS = 1000
_HIGHEST_ORDER = 100
_LARGEST_RESULT = 100_000
_FORMS = {
    "Sum": "Sum(term, (k, lower, upper))",
    "Product": "Product(factor, (k, lower, upper))",
    "Derivative": "Derivative(expression, x), or Derivative(expression, (x, order))",
}
_SAME = {"summation": "Sum", "diff": "Derivative", "Fraction": "Rational", "pow": "Pow"}


def real_root(radicand: Term, exponent: Term) -> Term:
    """The real power of a real radicand, for an exponent with an odd denominator."""
    sign = number(-1 if radicand.p < 0 else 1) if radicand.q else call("sign", radicand)
    return mul(sign if exponent.p % 2 else ONE, power(call("Abs", radicand), exponent))


def with_python_calls(term: Term, heads: Collection[str], bridge: Callable[[], Bridge]) -> Term:
    """Calls with these heads are carried out, or become SymPy's objects."""
    if any(part.head == "S" and not _is_number(part.args) for part in subterms(term)):
        heads = {*heads} - {"S"}  # beside S(x), S(1) is a value of that function

    def change(part: Term) -> Term:
        check_deadline()
        if part.head not in heads:
            return part
        head = _SAME.get(part.head, part.head)
        if head == "Derivative":
            return _differentiated(part.args, bridge)
        return _series(head, part.args, bridge) if head in _FORMS else _built(head, part)

    try:
        return transform(term, change, only_with_x=False)
    except ZeroDivisionError as error:
        raise ExpressionError(f"the expression is undefined: {error}") from None
    except TooLargeError as error:
        raise ExpressionError(str(error)) from None


def _is_number(args: tuple[Term, ...]) -> bool:
    return len(args) == 1 and bool(args[0].q)


def _binds(term: Term) -> bool:
    return any(part.head in ("Integral", "Int", "Lambda") for part in subterms(term))


def _built(head: str, part: Term) -> Term:
    args = part.args
    if all(arg.head != LIST for arg in args):
        if head in ("S", "Integer", "Float", "Rational") and _is_number(args):
            return number(int(args[0].value)) if head == "Integer" else args[0]
        if head in ("Add", "Mul"):
            return add(ZERO, *args) if head == "Add" else mul(ONE, *args)
        if head in ("max", "min") and len(args) > 1:
            return call(head.title(), *args)
        if head == "Rational" and len(args) == 2:
            return div(*args)
        if head == "Subs" and len(args) == 3 and args[1].head == SYMBOL and not _binds(args[0]):
            return replace(args[0], {args[1]: args[2]})
        if head == "Pow" and len(args) == 2:
            return power(*args)
        if head == "root" and len(args) == 2:
            return power(args[0], div(ONE, args[1]))
        if head == "real_root" and len(args) == 2 and args[1].q == 1:
            return (real_root if args[1].p % 2 else power)(args[0], div(ONE, args[1]))
    raise ExpressionError(
        f"`{part.head}(...)` is not read in this form: pass the SymPy object,"
        f" or write Function('{part.head}') for a function of yours"
    )


def _malformed(head: str) -> NoReturn:
    raise ExpressionError(f"write {_FORMS[head]}")


def _series(head: str, args: tuple[Term, ...], bridge: Callable[[], Bridge]) -> Term:
    body, *ranges = args
    if not ranges or body.head == LIST:
        _malformed(head)
    for each in ranges:
        is_range = each.head == LIST and len(each.args) == 3 and each.args[0].head == SYMBOL
        if not is_range or any(end.head == LIST for end in each.args):
            _malformed(head)
        index, lower, upper = each.args
        count = upper.p - lower.p + 1 if lower.q == upper.q == 1 else -1
        is_small = 0 <= count <= min(_MOST_TERMS, _LARGEST_RESULT // body.size)
        if is_small and not _binds(body):
            terms = [replace(body, {index: number(lower.p + k)}) for k in range(count)]
            body = add(ZERO, *terms) if head == "Sum" else mul(ONE, *terms)
        else:
            body = _in_sympy(head, body, each, bridge())
    return body


def _differentiated(args: tuple[Term, ...], bridge: Callable[[], Bridge]) -> Term:
    body, *rest = args
    pairs: list[tuple[Term, ...]] = []
    for arg in rest or symbols_of(body) * (len(symbols_of(body)) == 1):
        if arg.q and pairs:
            pairs[-1] = (*pairs[-1][:1], arg)
        else:
            pairs.append(arg.args if arg.head == LIST else (arg, ONE))
    if not pairs or body.head == LIST:
        _malformed("Derivative")
    for pair in pairs:
        if len(pair) != 2 or pair[0].head != SYMBOL or pair[1].head == LIST or pair[1].p < 0:
            _malformed("Derivative")
        try:
            body = _derivative(body, *pair)
        except NotApplicable:
            body = _in_sympy("Derivative", body, call(LIST, *pair), bridge())
    return body


def _derivative(body: Term, variable: Term, order: Term) -> Term:
    body = with_parts_replaced(body, {variable: X})
    is_smooth = all(map(_is_smooth, subterms(body, only_with_x=True))) and not _binds(body)
    if not is_smooth or order.q != 1 or order.p > _HIGHEST_ORDER:
        raise NotApplicable
    for _ in range(order.p):
        check_deadline()
        body = total_derivative(body)
        if body.size > _LARGEST_RESULT:
            raise TooLargeError("a derivative is too large")
    return replace(body, {X: variable})


def _is_smooth(part: Term) -> bool:
    """The derivative of a step would lose its impulse."""
    known = function_of(part.head, len(part.args))
    return known.analytic if known else part.head[0] != "?" and part.head != PIECEWISE


def _in_sympy(head: str, body: Term, limits: Term, bridge: Bridge) -> Term:
    import sympy

    try:
        whole = getattr(sympy, head)(bridge.to_sympy(body), bridge.to_sympy(limits))
    except (TypeError, ValueError) as error:
        raise ExpressionError(f"SymPy cannot represent this `{head}`: {error}") from None
    return bridge.to_term(whole)
