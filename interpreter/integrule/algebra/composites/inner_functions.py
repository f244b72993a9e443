"""Finding the part of an expression that could serve as a new variable."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

from integrule.algebra.composites.hidden_constants import as_constant
from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import factor, simplify
from integrule.algebra.structure import algebraic, split_rational
from integrule.algebra.substitution import in_terms_of
from integrule.algebra.trig.forms import TRIG_MASK, trig_simplify
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    power,
    split_constant,
    sub,
)
from integrule.terms.functions import with_args
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import (
    ADD,
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    POW,
    ZERO,
    Term,
    X,
    head_mask,
    number,
    remembered,
)
from integrule.terms.traversal import subterms

_ARITHMETIC = head_mask(ADD, MUL, POW)
_MAX_SIZE = 250
_MAX_CANDIDATES = 16


@function_giving(2)
def split_chain(u: Term) -> tuple[Term, Term]:
    """The smallest `f`, and a nonlinear part `v` of `u`, with `u == at(f, v)*derivative(v)`."""
    found = simplifying_chains(u, _candidates(u) if u.size <= _MAX_SIZE else ())
    return min(found, key=lambda pair: weight(pair[0]))


def simplifying_chains(u: Term, candidates: Iterable[Term]) -> list[tuple[Term, Term]]:
    """Each `f, v` of the chain rule in which `f` is simpler than `u`. There must be one."""
    found = []
    for inner in candidates:
        with suppress(NotApplicable, ZeroDivisionError):
            outer = _outer_function(u, inner)
            if weight(outer) < weight(u):
                found.append((outer, inner))
    if not found:
        raise NotApplicable
    return found


@remembered
def weight(term: Term) -> int:
    """The number of nodes that depend on x."""
    return 1 + sum(weight(arg) for arg in term.args if arg.has_x)


def _candidates(term: Term) -> list[Term]:
    parts = [split_constant(part)[1] for part in subterms(term, only_with_x=True)]
    parts += [base_and_exponent(part)[1] for part in parts]
    parts += [_square_root(part) for part in parts if part.head == MUL and part is not term]
    whole_powers = {part for part in parts if part.head == POW and part.args[1].q == 1}
    return [
        part
        for part in dict.fromkeys(parts)
        if part.has_x and part is not term and not is_linear(part)
        if part not in whole_powers or part not in factors_of(term)
    ][:_MAX_CANDIDATES]


def _square_root(product: Term) -> Term:
    """`x*exp(x)` for `x^2*exp(2*x)`, or the product itself if it is no square apart from x."""
    pairs = list(map(base_and_exponent, product.args))
    if all(base is X or exponent.q != 1 or exponent.p % 2 == 0 for base, exponent in pairs):
        return mul(*[power(base, mul(HALF, exponent)) for base, exponent in pairs])
    return product


def _outer_function(term: Term, inner: Term) -> Term:
    """The `f` with `term == at(f, inner)*derivative(inner)`. There may be none."""
    done, rest = [ONE], [ONE]
    for part in factors_of(term):
        try:
            done.append(_rewritten(part, inner))
        except NotApplicable:
            rest.append(part)
    slope, others = derivative(inner), mul(*rest)
    known = inner.x_heads | slope.x_heads | _ARITHMETIC
    if len(done) == 1 or others.x_heads & ~(known | TRIG_MASK if known & TRIG_MASK else known):
        raise NotApplicable
    for quotient in _forms(div(others, slope)):
        with suppress(NotApplicable):
            return mul(_rewritten(quotient, inner), *done)
    # What is left may be a power of the new variable in disguise.
    for count in (MINUS_ONE, ONE) if algebraic(inner) and algebraic(others) else ():
        with suppress(NotApplicable):
            constant = as_constant(div(others, mul(slope, power(inner, count))))
            return mul(constant, power(X, count), *done)
    raise NotApplicable


def _forms(term: Term) -> Iterator[Term]:
    yield term
    yield trig_simplify(term) if term.x_heads & TRIG_MASK else factor(term)


def _rewritten(term: Term, inner: Term) -> Term:
    """Like `in_terms_of`, but it also sees a sum or a product beside other constants."""
    if inner.head not in (ADD, MUL):
        return in_terms_of(term, inner)
    form = linear_form(inner)
    parts = [part for part in form if part is not ONE]
    powers = {power(inner, k): k for k in map(number, (-1, 2, 3, 4)) if inner.head == MUL}

    def visit(part: Term) -> Term:
        if not part.has_x:
            return part
        if part.head == MUL and (count := powers.get(split_constant(part)[1])):
            return mul(split_constant(part)[0], power(X, count))
        other = linear_form(part)
        if parts and other.keys() - {ONE} == set(parts):
            scale = simplify(div(other[parts[0]], form[parts[0]]))
            if all(simplify(div(other[p], form[p])) is scale for p in parts[1:]):
                shift = sub(other.get(ONE, ZERO), mul(scale, form.get(ONE, ZERO)))
                return add(simplify(shift), mul(scale, X))
        if part is X:
            raise NotApplicable
        return with_args(part, [visit(arg) for arg in part.args])

    return visit(term)


@function
def linear_argument(u: Term) -> Term:
    """The `a + b*x`, with `a` not 0, in which alone `u` is irrational.

    Beside a transcendental factor, roots of other linear terms do not count.
    """
    irrational = split_rational(u)[1]
    if not algebraic(u):
        parts = factors_of(irrational)
        irrational = mul(*[p for p in parts if not (algebraic(p) and is_linear(p.args[0]))])
    for part in subterms(irrational, only_with_x=True):
        if is_linear(part) and ONE in linear_form(part):
            if _is_made_of(irrational, part):
                return part
            break
    raise NotApplicable


def _is_made_of(term: Term, line: Term) -> bool:
    """Whether x occurs only in multiples of the linear term."""
    if is_linear(term):
        return term is line or not factor(div(term, line)).has_x
    return all(_is_made_of(arg, line) for arg in term.args if arg.has_x)
