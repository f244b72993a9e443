"""The forms of a trigonometric integrand that the techniques of a first course start from."""

from __future__ import annotations

from integrule.algebra.classroom.forms import has_sum_below
from integrule.algebra.composites.inner_functions import weight
from integrule.algebra.simplification import expand, factor, merge_powers, smallest
from integrule.algebra.structure import is_polynomial
from integrule.algebra.trig.forms import (
    EXPONENTS,
    TRIG_MASK,
    to_sine_and_cosine,
    trig_product,
    trig_simplify,
)
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    factors_of,
    mul,
    power,
    split_constant,
    terms_of,
)
from integrule.terms.functions import CIRCULAR, call
from integrule.terms.term import ADD, Term, X, number
from integrule.terms.traversal import transform

_MAX_SIZE = 100
_STANDARD_PRODUCTS = ({"sec", "tan"}, {"csc", "cot"})


@function
def plainly_simpler(u: Term) -> Term:
    """`u` simplified, if that leaves a polynomial, one power, or a product like `sec(x)*tan(x)`."""
    if u.size > _MAX_SIZE or is_polynomial(u) or u.head == ADD:
        raise NotApplicable
    simpler = trig_simplify(u) if u.x_heads & TRIG_MASK else merge_powers(factor(u))
    parts = factors_of(split_constant(simpler)[1])
    is_standard = {part.head for part in parts} in _STANDARD_PRODUCTS
    is_plain = len(parts) == 1 or is_standard or is_polynomial(simpler)
    if u.x_heads & TRIG_MASK and (has_sum_below(simpler) or _is_respelled(u, simpler)):
        raise NotApplicable
    if not is_plain or len(factors_of(u)) + has_sum_below(u) < 2 or weight(simpler) >= weight(u):
        raise NotApplicable
    return simpler


def _is_respelled(term: Term, simpler: Term) -> bool:
    """`sin(x)/cos(x)` is ready for a substitution as it stands."""
    return to_sine_and_cosine(simpler) is term


@function
def for_power_rules(u: Term) -> Term:
    """A product of whole powers of the six functions of one angle, in the two that suit it.

    They are the tangent and the secant or their twins, if both then have natural exponents, and
    otherwise the sine and the cosine. It does not apply if `u` is already written so.
    """
    written = _in_two_functions(u)
    if written is None or written is u:
        raise NotApplicable
    return written


def _in_two_functions(product: Term) -> Term | None:
    constant, rest = split_constant(product)
    powers = [base_and_exponent(part) for part in factors_of(rest)]
    if any(base.head not in CIRCULAR or exponent.q != 1 for base, exponent in powers):
        return None
    if len(angles := {base.args[0] for base, _ in powers}) != 1:
        return None
    m, n = (sum(EXPONENTS[base.head][i] * k.p for base, k in powers) for i in (0, 1))
    exponents = {"sin": m, "cos": n}
    if m + n <= 0 <= m:
        exponents = {"tan": m, "sec": -m - n}
    elif m + n <= 0 <= n:
        exponents = {"cot": n, "csc": -m - n}
    return mul(constant, *[power(call(f, *angles), number(k)) for f, k in exponents.items()])


@function
def trig_form(u: Term) -> Term:
    """`u` as a trigonometric substitution leaves it, simplified. `asin(sin(x))` becomes x.

    So the angle must be the principal one.
    """
    u = transform(u, _without_inverse)
    if has_sum_below(u):
        return smallest(trig_simplify(u), factor(to_sine_and_cosine(u)))
    return add(*[_in_two_functions(term) or trig_product(term) for term in terms_of(expand(u))])


def _without_inverse(term: Term) -> Term:
    is_inverse = term.head in ("asin", "atan") and term.args[0] is call(term.head[1:], X)
    return X if is_inverse else term
