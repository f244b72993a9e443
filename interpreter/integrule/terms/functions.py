"""Applying a head to arguments. Only exact special values are simplified, so forms survive."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from math import factorial

from integrule.functions.entry import INFINITE
from integrule.functions.table import NAMES, SHIPPED, function_of
from integrule.terms.arithmetic import add, div, mul, neg, power, sqrt, sub
from integrule.terms.signs import NEGATIVE, NONREAL, POSITIVE, is_real, possible_signs
from integrule.terms.term import (
    ADD,
    HALF,
    LIST,
    MUL,
    ONE,
    POW,
    ZERO,
    E,
    Term,
    head_mask,
    node,
    number,
)

CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
HYPERBOLIC = tuple(name + "h" for name in CIRCULAR)
TRIGONOMETRIC = CIRCULAR + HYPERBOLIC
INVERSE_TRIGONOMETRIC = tuple("a" + name for name in TRIGONOMETRIC)

# The reserved names, with the numbers of arguments that they take. Any other name of the table is
# free for a symbol, and for an unknown function with another number of arguments.
ARITIES: dict[str, tuple[int, ...]] = {}
for _function in SHIPPED:
    if _function.reserved:
        ARITIES[_function.name] = (*ARITIES.get(_function.name, ()), len(_function.parameters))

# Asked for now, so that each has a bit of its own however many heads users bring. The index takes
# a higher bit for a rarer head.
head_mask(ADD, MUL, POW, LIST, *TRIGONOMETRIC, "log", *INVERSE_TRIGONOMETRIC, *sorted(NAMES))

# Those of the table's values that are too plain to be worth keeping as a form. A pole has None.
_PLAIN_ARGUMENTS = {"0": ZERO, "1": ONE, "E": E}
_PLAIN_RESULTS = {"0": ZERO, "1": ONE, INFINITE: None}
_PLAIN_VALUES = {
    (function.head, argument): _PLAIN_RESULTS[value]
    for function in SHIPPED
    if function.reserved and function.values and len(function.parameters) == 1
    for text, argument in _PLAIN_ARGUMENTS.items()
    if (value := function.values.get(f"{function.name}({text})", "")) in _PLAIN_RESULTS
}
_LARGEST_FACTORIAL = 20  # a larger one reads better as it stands


def _logarithm(argument: Term, base: Term | None = None) -> Term:
    if base is not None:
        return div(call("log", argument), call("log", base))
    if argument.head == POW and argument.args[0] is E and is_real(argument.args[1]):
        return argument.args[1]
    return node("log", (argument,))


def _absolute_value(argument: Term) -> Term:
    signs = possible_signs(argument)
    if not signs & (NEGATIVE | NONREAL):
        return argument
    return node("Abs", (argument,)) if signs & (POSITIVE | NONREAL) else neg(argument)


def _factorial_if_small(head: str, shift: int, argument: Term) -> Term:
    if argument.q == 1 and 0 <= argument.p - shift <= _LARGEST_FACTORIAL:
        return number(factorial(argument.p - shift))
    return node(head, (argument,))


_BUILDERS: dict[str, Callable[..., Term]] = {
    ADD: add,
    MUL: mul,
    POW: power,
    "sqrt": sqrt,
    "cbrt": lambda u: power(u, div(ONE, add(ONE, ONE, ONE))),
    "exp": lambda u: power(E, u),
    "log": _logarithm,
    "gamma": partial(_factorial_if_small, "gamma", 1),
    "factorial": partial(_factorial_if_small, "factorial", 0),
    "Abs": _absolute_value,
    # At this order the derivative in the table would be 0 times a pole.
    "zeta": lambda s, *z: sub(HALF, *z) if z and s is ZERO else node("zeta", (s, *z)),
    "hyp2f1": lambda a, b, c, z: node("hyper", (node(LIST, (a, b)), node(LIST, (c,)), z)),
}
REWRITTEN = ("sqrt", "cbrt", "exp", "hyp2f1")  # no term has one of these as its head


def call(head: str, *args: Term) -> Term:
    """The canonical term for `head(*args)`. Any head will do, sums and products included."""
    if len(args) == 1 and (head, args[0]) in _PLAIN_VALUES:
        value = _PLAIN_VALUES[head, args[0]]
        if value is None:
            raise ZeroDivisionError(f"{head}({args[0]}) is infinite")
        return value
    builder = _BUILDERS.get(head)
    return builder(*args) if builder else node(head, args)


def with_args(term: Term, args: Sequence[Term]) -> Term:
    """The same head on other arguments."""
    return term if tuple(args) == term.args else call(term.head, *args)


@lru_cache(maxsize=1024)
def mirror_sign(head: str, count: int) -> int:
    """1 for a function that the table calls even, -1 for an odd one, and otherwise 0."""
    function = function_of(head, count)
    if function is None:
        return 0
    mirrored, form = (
        text.replace(" ", "") for text in (function.symmetry("-{}") or "", function.form)
    )
    return {form: 1, "-" + form: -1}.get(mirrored, 0)
