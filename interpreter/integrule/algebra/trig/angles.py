"""The angles of the trigonometric functions in an expression, and how it is made of those."""

from __future__ import annotations

from integrule.algebra.polynomials.linear import at_most_linear
from integrule.algebra.trig.forms import EXPONENTS, sibling, sine_and_cosine, trig_kernels
from integrule.algebra.vocabulary import NotApplicable, condition, function
from integrule.terms.arithmetic import mul, power
from integrule.terms.functions import TRIGONOMETRIC
from integrule.terms.term import ADD, MUL, POW, Term, X, number, remembered
from integrule.terms.traversal import replace


@remembered
def angles(term: Term) -> tuple[Term, ...]:
    """The sine of each linear argument in a term, and x itself if it stands outside them."""
    if not term.has_x or term is X:
        return (X,) if term is X else ()
    if term.head in TRIGONOMETRIC and at_most_linear(term.args[0]):
        return (sine_and_cosine(term)[0],)
    return tuple(dict.fromkeys(sine for arg in term.args for sine in angles(arg)))


def only_sine(term: Term) -> Term:
    found = angles(term)
    if len(found) != 1 or found[0] is X:
        raise NotApplicable
    return found[0]


@function
def angle(u: Term) -> Term:
    """The linear `z`, where `u` has x only in circular, or only in hyperbolic, functions of z."""
    return only_sine(u).args[0]


@function
def trig_argument(u: Term) -> Term:
    """The one argument that all the trigonometric or hyperbolic functions of x in `u` have."""
    kernels = _kernel_sines(u)
    if len(kernels) != 1:
        raise NotApplicable
    return kernels[0].args[0]


@remembered
def _kernel_sines(term: Term) -> list[Term]:
    return list(dict.fromkeys(sine_and_cosine(kernel)[0] for kernel in trig_kernels(term)))


@condition
def several_angles(u: Term) -> bool:
    """`u` has x only in trigonometric or hyperbolic functions, of several linear arguments."""
    return len(angles(u)) > 1 and X not in angles(u)


@function
def trig_of(name: Term, u: Term) -> Term:
    """The named circular function of `angle(u)`, or its twin if those in `u` are hyperbolic."""
    sine = only_sine(u)
    return sibling(name.name, sine)


@condition
@remembered
def trig_rational(u: Term) -> bool:
    """`u` is a rational function of trigonometric or hyperbolic functions of linear arguments."""
    if not u.has_x:
        return True
    if u.head == POW:
        return u.args[1].q == 1 and trig_rational(u.args[0])
    if u.head in (ADD, MUL):
        return all(map(trig_rational, u.args))
    return u.head in TRIGONOMETRIC and angles(u.args[0]) == (X,) and angles(u) != (X,)


@condition
@remembered
def wave_polynomial(u: Term) -> bool:
    """`u` is a polynomial in sines and cosines of linear arguments, or in their twins."""
    if not u.has_x or u.head in ("sin", "cos", "sinh", "cosh"):
        return trig_rational(u)
    if u.head == POW:
        return u.args[1].q == 1 and u.args[1].p > 0 and wave_polynomial(u.args[0])
    return u.head in (ADD, MUL) and all(map(wave_polynomial, u.args))


@function
def with_sine_and_cosine(u: Term, s: Term, c: Term) -> Term:
    """`u` with `s` for the sine of `angle(u)` and `c` for its cosine, in all six functions."""
    return replace(u, functions_of(only_sine(u), s, c))


def functions_of(sine: Term, s: Term, c: Term) -> dict[Term, Term]:
    """The six functions with the argument of this sine, given the values of it and its cosine."""
    return {
        sibling(name, sine): mul(power(s, number(i)), power(c, number(j)))
        for name, (i, j) in EXPONENTS.items()
    }
