"""Conditions and functions about the shape of an expression."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import factors_of, mul
from integrule.terms.term import (
    ADD,
    EXPONENTIAL,
    MUL,
    ONE,
    POW,
    SYMBOL,
    Term,
    X,
    head_mask,
    number,
    remembered,
)
from integrule.terms.traversal import replace, subterms, symbols_of

_NOT_ARITHMETIC = ~head_mask(ADD, MUL, POW)


@condition
def free(u: Term) -> bool:
    """`u` does not depend on x."""
    return not u.has_x


@condition
def is_sum(u: Term) -> bool:
    """`u` is written as a sum."""
    return u.head == ADD


@condition
def same(u: Term, v: Term) -> bool:
    """They are written alike. It is stricter than `==`, and cheaper."""
    return u is v


@condition
def one_of(u: Term, *choices: Term) -> bool:
    """`u` is written like one of the choices, as in `one_of(F, sin, cos)`."""
    return u in choices


@condition
def has(u: Term, *names: Term) -> bool:
    """`u` applies one of the named functions to something that depends on x.

    `has(u, exp)` asks for any power with x in its exponent.
    """
    return bool(u.x_heads & _named_heads(names))


@lru_cache(maxsize=256)
def _named_heads(names: tuple[Term, ...]) -> int:
    if any(name.head != SYMBOL for name in names):
        raise NotApplicable
    return head_mask(*[EXPONENTIAL if name.name == "exp" else name.name for name in names])


@condition
def contains(u: Term, v: Term) -> bool:
    """`v` is a whole part of `u`."""
    return v in subterms(u)


@condition
def algebraic(u: Term) -> bool:
    """`u` is built from x by sums, products and powers with constant exponents."""
    return not u.x_heads & _NOT_ARITHMETIC


@condition
def polynomial(u: Term) -> bool:
    """`u` is a polynomial in x, expanded or not. A constant is one."""
    return is_polynomial(u)


@condition
def rational_function(u: Term) -> bool:
    """`u` is a rational function of x."""
    return is_rational_function(u)


@remembered
def is_polynomial(term: Term) -> bool:
    if not term.has_x or term is X:
        return True
    if term.head == POW:
        return term.args[1].q == 1 and term.args[1].p > 0 and is_polynomial(term.args[0])
    return term.head in (ADD, MUL) and all(map(is_polynomial, term.args))


@remembered
def is_rational_function(term: Term) -> bool:
    if not term.has_x or term is X:
        return True
    if term.head == POW:
        return term.args[1].q == 1 and is_rational_function(term.args[0])
    return term.head in (ADD, MUL) and all(map(is_rational_function, term.args))


@function_giving(2)
def split_rational(u: Term) -> tuple[Term, Term]:
    """The factors of `u` that are rational functions of x, and the others."""
    return split_factors(u, is_rational_function)


def split_factors(term: Term, is_wanted: Callable[[Term], bool]) -> tuple[Term, Term]:
    parts = factors_of(term)
    others = [part for part in parts if not is_wanted(part)]
    return mul(ONE, *filter(is_wanted, parts)), mul(ONE, *others)


@function
def size(u: Term) -> Term:
    """The number of nodes in `u`."""
    return number(u.size)


@function
def at(u: Term, v: Term) -> Term:
    """`u` with `v` in the place of x."""
    return replace(u, {X: v})


@function
def replace_(u: Term, old: Term, new: Term) -> Term:
    """`u` with `new` in the place of each whole part `old`."""
    return replace(u, {old: new})


@condition
def has_parameters(u: Term) -> bool:
    """`u` holds a name other than x."""
    return any(name is not X for name in symbols_of(u))


@condition
def precedes(u: Term, v: Term) -> bool:
    """`u` comes before `v` in a fixed order of all expressions. It breaks a tie between twins."""
    return bool(u.key < v.key)
