"""Telling an expression that looks like a worked-out derivative from a form of a table."""

from __future__ import annotations

from integrule.algebra.structure import algebraic
from integrule.algebra.vocabulary import condition
from integrule.terms.arithmetic import base_and_exponent, factors_of, power, split_constant
from integrule.terms.functions import TRIGONOMETRIC
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ADD, MUL, ONE, POW, TWO, Term, X, remembered
from integrule.terms.traversal import subterms

_SHORT = 24


@condition
def tangled(u: Term) -> bool:
    """`u` is long, has no constant factor, and has a sum that no table is likely to hold.

    That is an inner sum of unrelated functions, or a sum beside a function of a function or of
    a sum that is more than a quadratic.
    """
    if u.size <= _SHORT or algebraic(u) or split_constant(u)[0] is not ONE:
        return False
    parts = list(subterms(u, only_with_x=True))
    sums = [part for part in parts if part.head == ADD]
    if any(len(_families(part)) > 1 for part in sums if part is not u):
        return True
    arguments = [arg for part in parts if _is_function(part) for arg in part.args]
    long_sums = [part for part in sums if sum(arg.has_x for arg in part.args) > 1]
    if not all(map(algebraic, arguments)):
        return bool(long_sums)
    within = {part for argument in arguments for part in subterms(argument, only_with_x=True)}
    inner = [part for part in long_sums if part in within]
    return len(inner) < len(long_sums) and not all(map(_is_quadratic, inner))


def _is_quadratic(term: Term) -> bool:
    return linear_form(term).keys() <= {ONE, X, power(X, TWO)}


def looks_hard(term: Term) -> bool:
    """Whether it has a function of a function or of a power, or two families and a denominator."""
    functions = [part for part in subterms(term, only_with_x=True) if _is_function(part)]
    if any(arg.has_x and not is_linear(arg) for part in functions for arg in part.args):
        return True
    divisors = [base for base, k in map(base_and_exponent, factors_of(term)) if k.q and k.p < 0]
    if any(base in functions and base.head not in TRIGONOMETRIC for base in divisors):
        return True
    return len(_families(term)) > 1 and any(base.has_x for base in divisors)


def _is_function(term: Term) -> bool:
    return term.args[1].has_x if term.head == POW else term is not X and term.head not in (ADD, MUL)


@remembered
def _families(term: Term) -> frozenset[Term | str]:
    """Its outermost functions, and x. Those of linear angles are one, as are such exponentials."""
    if term is X:
        return frozenset([X])
    if not _is_function(term):
        return frozenset().union(*[_families(arg) for arg in term.args if arg.has_x])
    if term.head in TRIGONOMETRIC:
        return frozenset(["wave" if is_linear(term.args[0]) else term.args[0]])
    is_plain = term.head == POW and not term.args[0].has_x and is_linear(term.args[1])
    return frozenset(["exponential" if is_plain else term])
