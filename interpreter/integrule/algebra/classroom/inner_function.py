"""The u of a u-substitution, as a teacher chooses it."""

from __future__ import annotations

from integrule.algebra.composites.inner_functions import simplifying_chains, weight
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.structure import algebraic
from integrule.algebra.vocabulary import function_giving
from integrule.terms.arithmetic import factors_of, split_constant
from integrule.terms.linear_form import is_linear
from integrule.terms.term import POW, Term, X
from integrule.terms.traversal import subterms

_MAX_SIZE = 150


@function_giving(2)
def inner_function(u: Term) -> tuple[Term, Term]:
    """The simplest `f`, and a nonlinear part `v` of `u`, with `u == at(f, v)*derivative(v)`.

    `v` is a function, a sum, a power of x or an exponential. It is never a root of a sum.
    """
    found = simplifying_chains(u, _candidates(u) if u.size <= _MAX_SIZE else ())
    return min(found, key=lambda pair: _cost(pair[0]))


def _cost(outer: Term) -> tuple[int, bool]:
    constant, rest = split_constant(outer)
    return weight(rest), has_minus_sign(constant)


def _candidates(term: Term) -> list[Term]:
    inside = [part for whole in subterms(term, only_with_x=True) for part in whole.args]
    parts = [split_constant(part)[1] for part in inside if part.has_x]
    return [part for part in dict.fromkeys(parts) if not is_linear(part) and _is_plain(part, term)]


def _is_plain(part: Term, whole: Term) -> bool:
    if part.head != POW or part.args[1].has_x:
        return True
    if part.args[0] is X:
        # In an algebraic integrand, other techniques come before a power of x.
        return not algebraic(whole) and part not in factors_of(whole)
    # A power of anything else is taken only where it is the argument of a function.
    return any(part in each.args[-1:] and not algebraic(each) for each in _functions_in(whole))


def _functions_in(term: Term) -> list[Term]:
    return [part for part in subterms(term) if part.head.isidentifier() or part.head == POW]
