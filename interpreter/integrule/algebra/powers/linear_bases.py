"""Products of powers of linear polynomials."""

from __future__ import annotations

from integrule.algebra.comparison import as_number, signs
from integrule.algebra.polynomials.linear import slope
from integrule.algebra.roots import looks_negative
from integrule.algebra.simplification import simplify
from integrule.algebra.structure import split_rational
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import base_and_exponent, div, factors_of, mul, neg, power
from integrule.terms.linear_form import is_linear
from integrule.terms.signs import NEGATIVE, POSITIVE
from integrule.terms.term import ZERO, Term, X, number, remembered
from integrule.terms.traversal import replace


@function
@remembered
def best_origin(u: Term) -> Term:
    """Of the linear bases in `u` whose exponent is not an integer, the best to expand about.

    Where it vanishes the others are positive, if that can be had, so that a series in it is real.
    """
    powers = [base_and_exponent(part) for part in factors_of(u) if part.has_x]
    bases = [b for b, exponent in powers if not (exact := as_number(exponent)) or exact.q != 1]

    def merit(base: Term) -> tuple[int, bool, bool]:
        zero = neg(div(replace(base, {X: ZERO}), slope(base)))
        values = {other: simplify(replace(other, {X: zero})) for other in bases if other != base}
        proved = [signs(value) for value in values.values()]
        bounded = any(looks_negative(mul(v, slope(o), slope(base))) for o, v in values.items())
        return proved.count(POSITIVE) - proved.count(NEGATIVE), zero is ZERO, bounded

    return max(bases, key=merit, default=ZERO)


@function_giving(2)
def split_linear_roots(u: Term) -> tuple[Term, Term]:
    """A rational `r` and a product `h` of powers of linear polynomials, with `u == r*h`.

    If the exponents of `h` are numbers, they lie between -1 and 0.
    """
    pairs = [base_and_exponent(part) for part in factors_of(split_rational(u)[1])]
    if any(k.has_x or not is_linear(base) for base, k in pairs):
        raise NotApplicable
    if all(k.q for _, k in pairs):
        pairs = [(base, number(k.p % k.q - k.q, k.q)) for base, k in pairs]
    roots = mul(*[power(*pair) for pair in pairs])
    return div(u, roots), roots
