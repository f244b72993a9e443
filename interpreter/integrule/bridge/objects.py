"""SymPy objects put together directly, with their arguments in SymPy's order and nothing asked."""

from __future__ import annotations

from functools import cache, cmp_to_key, partial
from pickle import HIGHEST_PROTOCOL
from typing import Any

import sympy
from sympy import Add, Basic, Pow
from sympy.functions.special.hyper import TupleArg

from integrule.bridge.cost import is_slow_function

_in_sympy_order = cmp_to_key(Basic.compare)


def collection(kind: Any, args: list[Any]) -> Any:
    """An `Add` or a `Mul`, with those of its kind among `args` spliced in."""
    number, others = kind.identity, []
    for arg in args:
        for part in arg.args if type(arg) is kind else (arg,):
            if not part.is_Number:
                others.append(part)
            elif number is kind.identity:
                number = part
            else:
                number = number + part if kind is Add else number * part
    others.sort(key=_in_sympy_order)
    return kind._from_args(others if number is kind.identity else [number, *others], True)


def raised(base: Any, exponent: Any) -> Any:
    if base is sympy.E:
        return applied("exp", exponent)
    made = Basic.__new__(Pow, base, exponent)
    made.is_commutative = True
    return made


def hypergeometric(tops: Any, bottoms: Any, argument: Any) -> Any:
    return applied("hyper", *(TupleArg(*sympy.ordered(each)) for each in (tops, bottoms)), argument)


def applied(name: str, *args: Any) -> Any:
    """Even unevaluated, SymPy's constructor spends most of its time on building `nargs` anew."""
    prototype = _prototype(name, len(args))
    made = Basic.__new__(type(prototype), *args, *prototype.args[len(args) :])
    vars(made).update(vars(prototype))
    if name != "hyper" and is_slow_function(name):
        _keep_unevaluated(made)
    return made


def _keep_unevaluated(call: Any) -> None:
    """Unpickling evaluates, which trades `uppergamma(-9/2, z)` for a formula four times as long.

    So the call carries its own recipe for each protocol, and hands it on to its copies. The
    recipe names nothing of integrule, so the pickle loads wherever SymPy does.
    """
    state: dict[str, Any] = {}
    recipe = (partial(call.func, evaluate=False), call.args, state)
    call.__reduce_ex__ = state["__reduce_ex__"] = dict.fromkeys(
        range(HIGHEST_PROTOCOL + 1), recipe
    ).get


@cache
def _prototype(name: str, count: int) -> Any:
    names = sympy.symbols(f"x:{count}")
    if name == "hyper":
        return sympy.hyper(names[:1], (), names[2])
    return getattr(sympy, name)(*names, evaluate=False)
