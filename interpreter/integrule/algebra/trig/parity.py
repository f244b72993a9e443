"""What changing the sign of a sine or a cosine does, and the even and odd parts that follow."""

from __future__ import annotations

from integrule.algebra.simplification import simplify
from integrule.algebra.trig.angles import angles, only_sine
from integrule.algebra.trig.forms import EXPONENTS, sine_and_cosine
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import add, div, factors_of, mul, power, sub, terms_of
from integrule.terms.functions import TRIGONOMETRIC, with_args
from integrule.terms.term import ADD, MUL, ONE, POW, TWO, ZERO, Term, X, number, remembered

_MAX_MIXED_POWER = 20

# What happens to a term when the sine changes its sign, the cosine does, and both do:
# 1 if it stays, -1 if it changes its sign, 0 if neither.
Parity = tuple[int, ...]
_UNCHANGED = (1, 1, 1)


@remembered
def parity(term: Term) -> Parity:
    if not term.has_x:
        return _UNCHANGED
    if term.head in TRIGONOMETRIC and not angles(term.args[0])[0].args:
        sines, cosines = EXPONENTS[term.head[:3]]
        return tuple(-1 if count % 2 else 1 for count in (sines, cosines, sines + cosines))
    columns = zip(*map(parity, term.args), strict=True)
    if term.head == ADD:
        return tuple(signs[0] if len(set(signs)) == 1 else 0 for signs in columns)
    if term.head == MUL:
        return tuple(0 if 0 in signs else (-1) ** signs.count(-1) for signs in columns)
    if term.head == POW and term.args[1].q == 1:
        return tuple(sign if term.args[1].p % 2 else abs(sign) for sign in parity(term.args[0]))
    return tuple(int(set(signs) == {1}) for signs in columns)


@condition
def even_in_sine(u: Term) -> bool:
    """`u` is written so that it stays the same when the sine of `angle(u)` changes its sign."""
    only_sine(u)
    return parity(u)[0] > 0


@condition
def even_in_cosine(u: Term) -> bool:
    """`u` is written so that it stays the same when the cosine of `angle(u)` changes its sign."""
    only_sine(u)
    return parity(u)[1] > 0


@function
def in_terms_of_trig(u: Term, v: Term) -> Term:
    """The `f` for which `at(f, v)` is `u`, where `v` is a trigonometric or hyperbolic function.

    It uses `sin^2 + cos^2 == 1` and the definitions of the other four, and never takes a root:
    with `v = sin(z)` it turns `tan(z)^2` into `x^2/(1 - x^2)`, and does not apply to `cos(z)`.
    """
    even, odd = split_by_parity(u, v)
    if odd is not ZERO:
        raise NotApplicable
    return even


@function_giving(2)
def split_by_parity(u: Term, v: Term) -> tuple[Term, Term]:
    """`f, g` with `u == at(f, v) + at(g, v)*w`, for a trigonometric or hyperbolic `v`.

    `w` is the cosine if `v` is a sine, cosecant or tangent, and otherwise the sine. A function or
    a fractional power in `u` must have arguments without such a `w`.
    """
    if v.head not in TRIGONOMETRIC:
        raise NotApplicable
    return _Splitter(v).split(u)


def companion(t: Term) -> Term:
    """The `w` of `split_by_parity`."""
    return sine_and_cosine(t)[t.head[:3] in ("sin", "csc", "tan")]


class _Splitter:
    """Arithmetic on pairs `(f, g)` that stand for `f + g*w`, where `w^2` is a function of x."""

    def __init__(self, variable: Term) -> None:
        self.sine = sine_and_cosine(variable)[0]
        self.done: dict[Term, tuple[Term, Term]] = {}
        name, sign = variable.head[:3], number(1 if variable.head.endswith("h") else -1)
        # The sine and the cosine, each as (power of x, power of w). cos^2 == 1 + sign*sin^2.
        turn = 1 if name in ("sin", "cos", "tan", "cot") else -1
        square = power(X, number(2 * turn))
        if name in ("sin", "csc"):
            self.units, self.square = ((turn, 0), (0, 1)), add(ONE, mul(sign, square))
        elif name in ("cos", "sec"):
            self.units, self.square = ((0, 1), (turn, 0)), sub(mul(sign, square), sign)
        elif name == "tan":
            self.units, self.square = ((1, 1), (0, 1)), div(ONE, sub(ONE, mul(sign, square)))
        else:
            self.units, self.square = ((0, 1), (1, 1)), div(ONE, sub(square, sign))

    def split(self, term: Term) -> tuple[Term, Term]:
        if not term.has_x:
            return term, ZERO
        if term not in self.done:
            self.done[term] = self.split_compound(term)
        return self.done[term]

    def split_compound(self, term: Term) -> tuple[Term, Term]:
        if term is X:
            raise NotApplicable
        if term.head in TRIGONOMETRIC and sine_and_cosine(term)[0] is self.sine:
            sines, cosines = EXPONENTS[term.head[:3]]
            xs, ws = (sines * s + cosines * c for s, c in zip(*self.units, strict=True))
            return self.times_w(power(X, number(xs)), ws)
        if term.head == ADD:
            evens, odds = zip(*map(self.split, terms_of(term)), strict=True)
            return add(*evens), add(*odds)
        if term.head == MUL:
            product = (ONE, ZERO)
            for part in factors_of(term):
                product = self.times(product, self.split(part))
            return product
        if term.head == POW and term.args[1].q == 1:
            return self.raised(self.split(term.args[0]), term.args[1].p)
        pairs = [self.split(arg) for arg in term.args]
        if any(odd is not ZERO for _, odd in pairs):
            raise NotApplicable
        return with_args(term, [even for even, _ in pairs]), ZERO

    def times_w(self, term: Term, count: int) -> tuple[Term, Term]:
        scaled = mul(term, power(self.square, number(count // 2)))
        return (ZERO, scaled) if count % 2 else (scaled, ZERO)

    def times(self, left: tuple[Term, Term], right: tuple[Term, Term]) -> tuple[Term, Term]:
        (a, b), (c, d) = left, right
        return add(mul(a, c), mul(b, d, self.square)), add(mul(a, d), mul(b, c))

    def raised(self, pair: tuple[Term, Term], exponent: int) -> tuple[Term, Term]:
        even, odd = pair
        if odd is ZERO:
            return power(even, number(exponent)), ZERO
        if even is ZERO:
            return self.times_w(power(odd, number(exponent)), exponent)
        scale = ONE
        if exponent < 0:
            norm = simplify(sub(power(even, TWO), mul(power(odd, TWO), self.square)))
            scale, pair = power(norm, number(exponent)), (even, sub(ZERO, odd))
        if abs(exponent) > _MAX_MIXED_POWER:
            raise NotApplicable
        product = pair
        for _ in range(abs(exponent) - 1):
            product = tuple(map(simplify, self.times(product, pair)))  # type: ignore[assignment]
        return mul(scale, product[0]), mul(scale, product[1])
