"""Factors that differentiation makes simpler: logarithms, inverse functions, erf and the like."""

from __future__ import annotations

from integrule.algebra.differentiation import derivative
from integrule.algebra.structure import algebraic
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import add, base_and_exponent, factors_of, mul, terms_of
from integrule.terms.functions import INVERSE_TRIGONOMETRIC
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ONE, ZERO, Term, head_mask, remembered
from integrule.terms.traversal import subterms

_LOGARITHMIC = ("log", *INVERSE_TRIGONOMETRIC)
_PRIMITIVE = (
    *_LOGARITHMIC, "erf", "erfc", "erfi", "fresnels", "fresnelc", "Si", "Ci", "Shi", "Chi", "Ei",
    "li", "uppergamma", "lowergamma", "polylog",
)  # fmt: skip
_PRIMITIVE_MASK = head_mask(*_PRIMITIVE)


@condition
def logarithmic(u: Term) -> bool:
    """`u` is `a + b*F(v)`, or a sum of such, where `F` is a logarithm or an inverse function."""
    return _is_primitive(u) and all(p is ONE or p.head in _LOGARITHMIC for p in linear_form(u))


@remembered
def _is_primitive(term: Term) -> bool:
    parts = [part for part in linear_form(term) if part is not ONE]
    return bool(parts) and all(map(_is_primitive_function, parts))


def _is_primitive_function(term: Term) -> bool:
    if term.head == "polylog":  # only a natural order comes down to a logarithm
        return term.args[0].q == 1 and term.args[0].p > 0
    return term.head in _PRIMITIVE


@function_giving(2)
def split_primitives(u: Term) -> tuple[Term, Term]:
    """`v, w` with `u == v*w`, where `w` is made of the factors that differentiation simplifies.

    Those are the natural powers of `a + b*F(z)` for a logarithm, an inverse function, a
    polylogarithm, or a named integral such as `erf`. It does not apply if there is none.
    """
    found = _split_primitives(u) if u.x_heads & _PRIMITIVE_MASK else None
    if found is None:
        raise NotApplicable
    return found


@remembered
def _split_primitives(term: Term) -> tuple[Term, Term] | None:
    others, primitives = [], []
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        natural = exponent.q == 1 and exponent.p > 0
        (primitives if natural and _is_primitive(base) else others).append(part)
    return (mul(ONE, *others), mul(*primitives)) if primitives else None


@function
def terms_without_new_primitives(u: Term, v: Term) -> Term:
    """The terms of `u` without a logarithm, inverse function or special function that `v` lacks."""
    known = set(_function_calls(v))
    return add(ZERO, *[term for term in terms_of(u) if known.issuperset(_function_calls(term))])


@remembered
def _function_calls(term: Term) -> list[Term]:
    elementary = ("sin", "cos", "tan", "cot", "sec", "csc")
    return [
        part
        for part in subterms(term, only_with_x=True)
        if part.head.isidentifier() and part.head.removesuffix("h") not in elementary
    ]


@function
def algebraic_derivative(u: Term) -> Term:
    """The derivative of a logarithmic `u`. It applies only if that is algebraic."""
    if not logarithmic(u) or not algebraic(slope := derivative(u)):
        raise NotApplicable
    return slope
