"""Applying a head to arguments. Only exact special values are simplified, so forms survive."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from integrule.terms.arithmetic import add, div, mul, neg, power, sqrt
from integrule.terms.signs import NEGATIVE, NONREAL, POSITIVE, is_real, possible_signs
from integrule.terms.term import ADD, LIST, MUL, ONE, POW, ZERO, E, Term, head_mask, node

CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
HYPERBOLIC = tuple(name + "h" for name in CIRCULAR)
TRIGONOMETRIC = CIRCULAR + HYPERBOLIC
INVERSE_TRIGONOMETRIC = tuple("a" + name for name in TRIGONOMETRIC)
EVEN = {"cos", "sec", "cosh", "sech"}
ODD = {
    "sin", "tan", "cot", "csc", "sinh", "tanh", "coth", "csch", "asin", "atan", "acot", "acsc",
    "asinh", "atanh", "acoth", "acsch", "erf", "erfi", "Si", "Shi", "fresnels", "fresnelc",
    "elliptic_f", "elliptic_e",
}  # fmt: skip

_UNARY = (
    *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "exp", "sqrt", "cbrt", "Abs", "sign", "floor",
    "ceiling", "erf", "erfc", "erfi", "fresnels", "fresnelc", "Si", "Ci", "Shi", "Chi", "Ei", "li",
    "gamma", "loggamma", "elliptic_k", "airyai", "airybi", "airyaiprime", "airybiprime",
    "re", "im", "arg", "conjugate", "factorial", "Heaviside",
)  # fmt: skip
_BINARY = (
    "uppergamma", "lowergamma", "expint", "polylog", "polygamma", "elliptic_f", "atan2",
    "besselj", "bessely", "besseli", "besselk", "binomial",
)  # fmt: skip

# The functions that the library knows, by SymPy's names, with the numbers of arguments they take.
ARITIES: dict[str, tuple[int, ...]] = {
    **dict.fromkeys(_UNARY, (1,)),
    **dict.fromkeys(_BINARY, (2,)),
    **dict.fromkeys(("log", "elliptic_e", "zeta", "LambertW"), (1, 2)),
    "elliptic_pi": (2, 3), "hyper": (3,), "hyp2f1": (4,), "appellf1": (6,),
}  # fmt: skip

# Asked for now, so that each has a bit of its own however many heads users bring.
head_mask(ADD, MUL, POW, LIST, *ARITIES)

_ZERO_AT_ZERO = (
    "sin", "tan", "sinh", "tanh", "asin", "atan", "asinh", "atanh", "erf", "erfi", "Si", "Shi",
    "fresnels", "fresnelc", "sign", "LambertW",
)  # fmt: skip
_SPECIAL_VALUES: dict[tuple[str, Term], Term] = {
    **{(name, ZERO): ZERO for name in _ZERO_AT_ZERO},
    **{(name, ZERO): ONE for name in ("cos", "sec", "cosh", "sech", "erfc")},
    **{(name, ONE): ZERO for name in ("log", "acos", "acosh", "asec", "asech")},
    ("log", E): ONE,
}
_POLES_AT_ZERO = {"log", "cot", "csc", "coth", "csch", "Ci", "Chi", "Ei", "gamma"}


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


_BUILDERS: dict[str, Callable[..., Term]] = {
    ADD: add,
    MUL: mul,
    POW: power,
    "sqrt": sqrt,
    "cbrt": lambda u: power(u, div(ONE, add(ONE, ONE, ONE))),
    "exp": lambda u: power(E, u),
    "log": _logarithm,
    "Abs": _absolute_value,
    "hyp2f1": lambda a, b, c, z: node("hyper", (node(LIST, (a, b)), node(LIST, (c,)), z)),
}


def call(head: str, *args: Term) -> Term:
    """The canonical term for `head(*args)`. Any head will do, sums and products included."""
    if len(args) == 1:
        special = _SPECIAL_VALUES.get((head, args[0]))
        if special is not None:
            return special
        if args[0] is ZERO and head in _POLES_AT_ZERO:
            raise ZeroDivisionError(f"{head}(0) is infinite")
    builder = _BUILDERS.get(head)
    return builder(*args) if builder else node(head, args)


def with_args(term: Term, args: Sequence[Term]) -> Term:
    """The same head on other arguments."""
    return term if tuple(args) == term.args else call(term.head, *args)
