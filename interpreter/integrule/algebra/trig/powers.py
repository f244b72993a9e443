"""Products of powers of trigonometric expressions, taken apart up to piecewise constant factors."""

from __future__ import annotations

from integrule.algebra.powers.power_bases import pieces_of, separate_powers
from integrule.algebra.simplification import factor
from integrule.algebra.structure import at
from integrule.algebra.trig.angles import only_sine, trig_rational, wave_polynomial
from integrule.algebra.trig.forms import sibling, sine_and_cosine, to_sine_and_cosine, trig_kernels
from integrule.algebra.trig.parity import parity, split_by_parity
from integrule.algebra.trig.variables import spread_cost, trig_derivative
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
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
from integrule.terms.term import ADD, HALF, ONE, TWO, ZERO, I, Term, X, head_bit, number
from integrule.terms.traversal import subterms

# Each factor that is not a polynomial adds a variable to the hypergeometric function.
_COST_OF_SINGULAR_FACTOR = 100


def _powers(term: Term) -> list[tuple[Term, Term]]:
    """The bases, which must be rational in the trigonometric functions, and their exponents."""
    pairs = [base_and_exponent(part) for part in factors_of(term)]
    if any(exponent.has_x or not trig_rational(base) for base, exponent in pairs):
        raise NotApplicable
    return pairs


@condition
def trig_monomial(u: Term) -> bool:
    """`u` is a product of constant powers of trigonometric functions, or of products of them."""
    return not any(_holds_sum(base) for base, _ in _powers(u))


def _holds_sum(base: Term) -> bool:
    inner = [base_and_exponent(part)[0] for part in factors_of(base)]
    return any(part.head == ADD and part.has_x for part in inner)


@condition
def symmetric_denominators(u: Term) -> bool:
    """Each root and denominator in `u` is even or odd in the sine, or else in the cosine."""
    only_sine(u)
    inner = [base for base, exponent in _powers(u) if exponent.q != 1 or exponent.p < 0]
    return any(all(parity(base)[index] for base in inner) for index in (0, 1))


@condition
def has_tangent_binomial(u: Term) -> bool:
    """A root or denominator of `u` is like `a + b*tan(z)`, or any factor is like `1 + I*tan(z)`.

    Such a sum keeps its size when the sine and the cosine both change their signs, but not when
    one does. A whole power of `a*cos(z) + b*sin(z)` counts too.
    """
    only_sine(u)
    for base, exponent in _powers(u):
        if parity(base) == (0, 0, 1) or (parity(base) == (0, 0, -1) and exponent.q == 1):
            inner = exponent.q != 1 or exponent.p < 0
            if inner or I in subterms(base) or not trig_rational(u):
                return not (wave_polynomial(base) and exponent.q != 1)
    return False


@function_giving(2)
def split_tangent(u: Term) -> tuple[Term, Term]:
    """`r, h` with `u == r*h`, where `r` is rational in the tangent of `angle(u)`.

    `h` holds the fractional powers, and a secant if the other factors need one.
    """
    whole = mul(ONE, *[power(base, k) for base, k in _powers(u) if k.q == 1])
    sign = parity(whole)[2]
    if not sign:
        raise NotApplicable
    sine = only_sine(u)
    name = "csc" if _prefers_cotangent(u) else "sec"
    secant = sibling(name, sine) if sign < 0 else ONE
    return div(whole, secant), mul(div(u, whole), secant)


def _prefers_cotangent(term: Term) -> bool:
    inner = 0
    for base, _ in map(base_and_exponent, factors_of(term)):
        inner |= base.x_heads if base.head == ADD else 0
    return bool(inner & (head_bit("cot") | head_bit("coth")))


@function
def tangent_in(u: Term) -> Term:
    """The tangent of `angle(u)`, or the cotangent if the sums in `u` are written with that."""
    sine = only_sine(u)
    return sibling("cot" if _prefers_cotangent(u) else "tan", sine)


@function
def sine_cosine_powers(u: Term) -> Term:
    """A product of powers of polynomials in the sine and cosine of `angle(u)`, without squares.

    It equals `u` up to a piecewise constant factor, which is 1 if the exponents are whole.
    A root of a sum that depends on the tangent alone stays as it is.
    """
    sine, parts = only_sine(u), [ONE]
    for base, exponent in _powers(u):
        constant, pieces = _trig_pieces(base, sine)
        if exponent.q == 1:
            parts.append(power(constant, exponent))
        elif _stays_whole(base, pieces):
            pieces = [(base, 1)]
        parts += [power(piece, mul(number(count), exponent)) for piece, count in pieces]
    return mul(*parts)


def _stays_whole(base: Term, pieces: list[tuple[Term, int]]) -> bool:
    if parity(base) == (0, 0, 1):
        return not any(piece.head == ADD and count > 1 for piece, count in pieces)
    simple = [count for _, count in pieces] == [1] and wave_polynomial(base)
    return simple and len(trig_kernels(base)) == len(trig_kernels(pieces[0][0]))


def _trig_pieces(base: Term, sine: Term) -> tuple[Term, list[tuple[Term, int]]]:
    if not base.has_x:
        return base, []
    (s, c), (in_sine, in_cosine, _) = sine_and_cosine(sine), parity(base)
    if _holds_sum(base) and (in_sine or in_cosine):
        return _pieces_in(base, s, c) if in_cosine else _pieces_in(base, c, s)
    plain = to_sine_and_cosine(base)
    if plain is base and base.head == ADD and parity(base)[2] != 1:
        return ONE, [(base, 1)]
    constant, rest = split_constant(factor(_homogeneous(plain, s, c)))
    return constant, [(b, k.p) for b, k in map(base_and_exponent, factors_of(rest)) if b.has_x]


def _homogeneous(term: Term, s: Term, c: Term) -> Term:
    """As a form in the sine and cosine, `1 + 2*sin*cos` shows that it is a square."""
    if term.head != ADD or parity(term)[2] != 1:
        return term
    constant, pieces = pieces_of(split_by_parity(term, sibling("tan", s))[0])
    unit = (add if s.head == "sin" else sub)(ONE, power(X, TWO))
    if not any(count > 1 and piece not in (X, unit) for piece, count in pieces):
        return term
    values = [(power(c, number(-2)) if p is unit else at(p, div(s, c)), k) for p, k in pieces]
    return mul(constant, *[power(value, number(count)) for value, count in values])


def _pieces_in(base: Term, variable: Term, other: Term) -> tuple[Term, list[tuple[Term, int]]]:
    even, odd = split_by_parity(base, variable)
    square = split_by_parity(power(other, TWO), variable)[0]
    sign, [(unit, _)] = pieces_of(square)
    constant, pieces = pieces_of(add(even, odd))
    others = int(even is ZERO) + sum(2 * count for piece, count in pieces if piece is unit)
    found = [(at(piece, variable), count) for piece, count in pieces if piece is not unit]
    return mul(constant, power(sign, number(others // 2))), found + [(other, others)] * bool(others)


@function_giving(2)
def trig_root_variable(u: Term) -> tuple[Term, Term]:
    """Like `trig_variable`, but `f` may hold a root such as `sqrt(1 - x^2)` for the cosine.

    So `u` equals `at(f, t)*dt/dz` only up to a piecewise constant factor.
    """
    sine, pairs, choices = only_sine(u), _powers(u), []
    for name in ("sin", "tan", "cos", "cot", "sec", "csc"):
        variable = sibling(name, sine)
        index = {"sin": 1, "csc": 1, "cos": 0, "sec": 0}.get(name, 2)
        if all(parity(base)[index] for base, _ in pairs):
            rate = _loose_power(trig_derivative(variable), number(-1), variable)
            form = separate_powers(mul(rate, *[_loose_power(*pair, variable) for pair in pairs]))
            choices.append((_hypergeometric_cost(form), variable, form))
    if not choices:
        raise NotApplicable
    return min(choices, key=lambda choice: choice[0])[1:]


def _loose_power(base: Term, exponent: Term, variable: Term) -> Term:
    even, odd = split_by_parity(base, variable)
    if odd is ZERO:
        return power(even, exponent)
    pieces = pieces_of(split_by_parity(power(base, TWO), variable)[0])[1]
    return mul(ONE, *[power(p, mul(number(count), HALF, exponent)) for p, count in pieces])


def _hypergeometric_cost(form: Term) -> float:
    pairs = [base_and_exponent(part) for part in factors_of(form) if part.has_x]
    singular = [base for base, k in pairs if _holds_sum(base) and (k.q != 1 or k.p < 0)]
    return _COST_OF_SINGULAR_FACTOR * len(singular) + spread_cost(form) + form.size / 10


@condition
def has_sine_cosine_root(u: Term) -> bool:
    """`u` has a fractional power of a polynomial like `a + b*sin(z)*cos(z)`."""
    pairs = map(base_and_exponent, factors_of(u))
    return any(k.q != 1 and wave_polynomial(b) and parity(b) == (0, 0, 1) for b, k in pairs)
