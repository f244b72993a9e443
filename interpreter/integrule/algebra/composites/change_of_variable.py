"""Writing an expression in terms of one of its parts."""

from __future__ import annotations

from integrule.algebra.comparison import as_number
from integrule.algebra.simplification import simplify
from integrule.algebra.trig.forms import EXPONENTS, sine_and_cosine, trig_kernels
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    power,
    sub,
    terms_of,
)
from integrule.terms.functions import TRIGONOMETRIC, with_args
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ADD, MUL, ONE, POW, TWO, ZERO, Term, X, number, remembered

_MAX_MIXED_POWER = 20


@function
def slope(u: Term) -> Term:
    """`b`, where `u` is `a + b*x`. It does not apply to anything else."""
    form = linear_form(u)
    if X not in form or len(form) > 1 + (ONE in form):
        raise NotApplicable
    return form[X]


@function
def in_terms_of(u: Term, v: Term) -> Term:
    """The `f` for which `at(f, v)` is `u`. Whole powers of `v` count as made of `v`.

    For `v = x^2` it turns `x^4 + 1` into `x^2 + 1`, and for `v = exp(x)` it turns `exp(2*x + 1)`
    into `E*x^2`. It does not apply if x is left over.
    """
    base, exponent = base_and_exponent(v)

    def visit(part: Term) -> Term:
        if part is v or not part.has_x:
            return X if part is v else part
        part_base, part_exponent = base_and_exponent(part)
        if part_base is base and (found := _whole_multiple(part_exponent, exponent)):
            return mul(power(X, found[0]), power(base, found[1]))
        if part is X:
            raise NotApplicable
        return with_args(part, [visit(arg) for arg in part.args])

    if not v.has_x:
        raise NotApplicable
    return visit(u)


def _whole_multiple(exponent: Term, unit: Term) -> tuple[Term, Term] | None:
    """An integer k and a constant c with `exponent == k*unit + c`. c is 0 unless they hold x."""
    form, unit_form = linear_form(exponent), linear_form(unit)
    part = next((part for part in unit_form if part is not ONE), ONE)
    count = as_number(div(form.get(part, ZERO), unit_form[part]))
    if count is None or count.q != 1 or count is ZERO:
        return None
    rest = simplify(sub(exponent, mul(count, unit)))
    return None if rest.has_x else (count, rest)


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
