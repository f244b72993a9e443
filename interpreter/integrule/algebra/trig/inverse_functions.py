"""Trigonometric and hyperbolic functions of their inverses, in both directions."""

from __future__ import annotations

from integrule.algebra.polynomials.linear import invert
from integrule.algebra.powers.nested_powers import fewest_roots, root_ratio
from integrule.algebra.simplification import expand, simplify
from integrule.algebra.structure import algebraic, at, is_rational_function
from integrule.algebra.substitution import with_new_variable
from integrule.algebra.trig.forms import EXPONENTS, trig_simplify
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.functions.table import function_of
from integrule.terms.arithmetic import (
    add,
    div,
    factors_of,
    mul,
    numeric_coefficient,
    power,
    sub,
    without_coefficient,
)
from integrule.terms.functions import TRIGONOMETRIC, call
from integrule.terms.term import ONE, POW, TWO, Term, X, number
from integrule.terms.traversal import subterms, transform
from integrule.text.function_formulas import instance

# For each inverse function, the function of it that is a root: cos(asin(z)) is sqrt(1 - z^2).
_GIVES_ROOT = {
    "asin": "cos", "acos": "sin", "atan": "sec", "acot": "csc", "asec": "sin", "acsc": "cos",
    "asinh": "cosh", "acosh": "sinh", "atanh": "sech", "acoth": "csch", "asech": "sinh",
    "acsch": "cosh",
}  # fmt: skip
_MAX_MULTIPLE = 12


def sine_and_cosine_of(inverse: Term, suffix: str) -> tuple[Term, Term] | None:
    """As the table has them. With the suffix `h` they are the hyperbolic ones."""
    known = function_of(inverse.head, len(inverse.args))
    if known is None or f"sin{suffix}({known.form})" not in known.compositions:
        return None
    sine, cosine = (known.compositions[f"{wave}{suffix}({known.form})"] for wave in ("sin", "cos"))
    return instance(known, sine, inverse.args), instance(known, cosine, inverse.args)


def _root_of(inverse: Term) -> Term:
    wave = _GIVES_ROOT[inverse.head]
    pair = sine_and_cosine_of(inverse, wave[3:]) or ()
    return mul(*[power(b, number(k)) for b, k in zip(pair, EXPONENTS[wave[:3]], strict=True) if k])


@function_giving(3)
def in_terms_of_inverse(u: Term, t: Term) -> tuple[Term, Term, Term]:
    """`k, f, g` with `u == k*at(f, t)` and `x == at(g, t)`, where `k` is piecewise constant.

    `t` is an inverse function of a linear term or of a quotient of two. The only roots in `u` must
    be those that the substitution removes, such as `sqrt(1 - x^2)` for `asin(x)`.
    """
    if t.head not in _GIVES_ROOT:
        raise NotApplicable
    old_variable = at(invert(t.args[0]), call(t.head[1:], X))
    root, new_root = _root_of(t), call(_GIVES_ROOT[t.head], X)
    plain = mul(ONE, *filter(algebraic, factors_of(u)))
    known = {t: X}
    if root.head == POW:
        powers = [p for p in subterms(u) if p.head == POW and p.args[0] is root.args[0]]
        known |= {p: power(new_root, mul(TWO, p.args[1])) for p in powers if p.args[1].q == 2}
    rest = div(u, plain)
    if _has_root_outside(rest, known):
        raise NotApplicable
    for count in (0, 1):
        quotient = div(plain, power(root, number(count)))
        if not _has_root_outside(fewest_roots(quotient), known):
            cofactor = with_new_variable(fewest_roots(quotient), known, old_variable)
            cofactor = trig_simplify(mul(cofactor, power(new_root, number(count))))
            outer = mul(cofactor, with_new_variable(rest, known, old_variable))
            return root_ratio(quotient), outer, old_variable
    raise NotApplicable


def _has_root_outside(term: Term, known: dict[Term, Term]) -> bool:
    if term in known or is_rational_function(term):
        return False
    if term.head == "log":  # the exponent in log(c*x^n) does no harm
        parts = subterms(term, only_with_x=True)
        return any(part.head == POW and part.args[1].q > 1 and part not in known for part in parts)
    if term.head == POW and term.args[1].q != 1 and term.args[0].has_x and algebraic(term):
        return True
    return any(_has_root_outside(arg, known) for arg in term.args)


@function
def cancel_inverses(u: Term) -> Term:
    """`u` with `cos(asin(z))`, `sin(2*atan(z))` and the like written as algebraic functions."""
    return transform(u, _composed)


def _composed(term: Term) -> Term:
    if term.head not in TRIGONOMETRIC:
        return term
    count, inverse = numeric_coefficient(term.args[0]), without_coefficient(term.args[0])
    hyperbolic = term.head.endswith("h")
    first = sine_and_cosine_of(inverse, term.head[3:]) if inverse.head in _GIVES_ROOT else None
    if first is None or count.q != 1 or not 0 < count.p <= _MAX_MULTIPLE:
        return term
    sine, cosine = first
    for _ in range(count.p - 1):
        turned = (add if hyperbolic else sub)(mul(cosine, first[1]), mul(sine, first[0]))
        sine, cosine = expand(add(mul(sine, first[1]), mul(cosine, first[0]))), expand(turned)
    sines, cosines = map(number, EXPONENTS[term.head[:3]])
    return mul(power(simplify(sine), sines), power(simplify(cosine), cosines))
