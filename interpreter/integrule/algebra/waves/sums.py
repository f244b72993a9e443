"""Products of sines and cosines, circular or hyperbolic, as sums of single ones."""

from __future__ import annotations

from flint import fmpz_poly

from integrule.algebra.ring import Ring
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import (
    distribute,
    expand,
    factor,
    simplify,
    simplify_coefficients,
    smallest,
)
from integrule.algebra.structure import is_rational_function, split_rational
from integrule.algebra.trig.forms import TRIG_MASK, to_sine_and_cosine, trig_kernels
from integrule.algebra.vocabulary import NotApplicable, function, function_giving
from integrule.algebra.waves.exponentials import (
    EXPONENTIAL_BIT,
    function_of_exponential,
    to_exponentials,
)
from integrule.errors import TooLargeError
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    split_constant,
    sub,
    terms_of,
)
from integrule.terms.functions import call
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import ADD, HALF, MUL, ONE, POW, ZERO, E, I, Term, number, remembered

_SINES_AND_COSINES = ("sin", "cos", "sinh", "cosh")
WAVE_MASK = TRIG_MASK | EXPONENTIAL_BIT
_MAX_POWER = 2000


@function_giving(2)
def split_trigonometric(u: Term) -> tuple[Term, Term]:
    """The factors of `u` that hold a trigonometric or hyperbolic function of x, and the others."""
    parts = factors_of(u)
    others = [part for part in parts if not part.x_heads & TRIG_MASK]
    return mul(ONE, *[part for part in parts if part.x_heads & TRIG_MASK]), mul(ONE, *others)


@function
def expand_waves(u: Term) -> Term:
    """Like `expand`, but only for sums that hold an exponential or a trigonometric function."""
    if not u.x_heads & WAVE_MASK:
        return u
    if u.head == ADD:
        return add(*map(expand_waves, u.args))
    if u.head == MUL:
        total = ONE
        for part in u.args:
            if part.x_heads & WAVE_MASK:
                total = distribute(expand_waves(part), total)
        others = mul(ONE, *[part for part in u.args if not part.x_heads & WAVE_MASK])
        return add(*[mul(term, others) for term in terms_of(total)])
    return expand(u)


@function
def product_to_sum(u: Term) -> Term:
    """`u` multiplied out, with one sine or cosine, and one sinh or cosh, at most in each term.

    It also takes a quotient that is such a sum in disguise, as `sin(3*x)/sin(x)` is. The factors of
    `u` without trigonometric functions stand in each term. It does not apply to anything else.
    """
    trigonometric, others = split_trigonometric(u)
    total = _wave_sum(trigonometric)
    if total is None:
        raise NotApplicable
    return add(*[mul(term, others) for term in terms_of(total)])


@remembered
def _wave_sum(term: Term) -> Term | None:
    plain = to_sine_and_cosine(term)
    if not _multiplies_out_to_waves(plain):
        try:
            return _exact_quotient(term)
        except NotApplicable:
            return None
    total = add(*map(_monomial_as_sum, terms_of(expand_waves(plain))))
    return simplify_coefficients(total)


def _multiplies_out_to_waves(term: Term) -> bool:
    if not term.x_heads & TRIG_MASK:
        return True
    if term.head == POW:
        return term.args[1].q == 1 and term.args[1].p > 0 and _multiplies_out_to_waves(term.args[0])
    if term.head in _SINES_AND_COSINES:
        return not term.args[0].x_heads & TRIG_MASK
    return term.head in (ADD, MUL) and all(map(_multiplies_out_to_waves, term.args))


def _monomial_as_sum(term: Term) -> Term:
    counts: dict[tuple[str, Term], list[int]] = {}
    others = [ONE]
    for part in factors_of(term):
        base, exponent = base_and_exponent(part)
        if base.head in _SINES_AND_COSINES and base.has_x:
            pair = counts.setdefault((base.head[3:], base.args[0]), [0, 0])
            pair[base.head.startswith("cos")] += exponent.p
        else:
            others.append(part)
    totals = {"": ONE, "h": ONE}
    for (suffix, argument), (sines, cosines) in counts.items():
        new = _powers_as_sum(suffix, argument, sines, cosines)
        totals[suffix] = add(
            *[_times(a, b) for a in terms_of(totals[suffix]) for b in terms_of(new)]
        )
    return add(*[mul(part, *others) for part in terms_of(distribute(*totals.values()))])


def _powers_as_sum(suffix: str, argument: Term, sines: int, cosines: int) -> Term:
    degree = sines + cosines
    if degree > _MAX_POWER:
        raise TooLargeError("a power is too large to expand")
    counts = (fmpz_poly([-1, 1]) ** sines * fmpz_poly([1, 1]) ** cosines).coeffs()
    head = ("sin" if sines % 2 else "cos") + suffix
    sign = 1 if suffix else (-1) ** (sines // 2)
    parts = [ZERO]
    for index in range((degree + 1) // 2, degree + 1):
        multiple = 2 * index - degree
        weight = number(sign * int(counts[index]) * (2 if multiple else 1), 2**degree)
        angle = argument if multiple == 1 else _collected(mul(number(multiple), argument))
        parts.append(mul(weight, call(head, angle)))
    return add(*parts)


def _times(left: Term, right: Term) -> Term:
    """The product of two waves of one family, with their coefficients."""
    (a, first), (b, second) = split_constant(left), split_constant(right)
    if first is ONE or second is ONE:
        return mul(left, right)
    if first.head.startswith("cos"):
        first, second = second, first
    suffix, v, w = first.head[3:], first.args[0], second.args[0]
    head, signs = "cos", (1, 1)
    if first.head != second.head:
        head = "sin"
    elif first.head.startswith("sin"):
        signs = (1, -1) if suffix else (-1, 1)
    waves = (_wave(head + suffix, angle) for angle in (add(v, w), sub(v, w)))
    return add(*[mul(HALF, number(s), a, b, wave) for s, wave in zip(signs, waves, strict=True)])


def _wave(head: str, argument: Term) -> Term:
    """Of an angle and its negative, always the same one is used, so that like terms meet."""
    form = linear_form(argument)
    leading = max(form, key=lambda part: (part.size, part.has_x, part.key), default=None)
    if leading is None or not has_minus_sign(simplify(form[leading])):
        return call(head, _collected(argument))
    mirrored = call(head, _collected(neg(argument)))
    return neg(mirrored) if head.startswith("sin") else mirrored


def _collected(argument: Term) -> Term:
    form = linear_form(argument)
    return from_linear_form({part: smallest(c, simplify(c)) for part, c in form.items()})


def _exact_quotient(term: Term) -> Term | None:
    """In exponentials, the denominator of a sum of waves is a single power."""
    kernels = trig_kernels(term)
    suffixes = {kernel.head[3:] for kernel in kernels}
    if len(suffixes) != 1 or term.x_heads & EXPONENTIAL_BIT:
        return None
    if not any(part.head == ADD for part in _bases(term)) and len({k.args for k in kernels}) == 1:
        return None
    f, unit = function_of_exponential(to_exponentials(term))
    if unit.args[0] is not E:
        return None
    ring = Ring.in_x(f)
    ratio = ring.of(f)
    shift = min(int(monomial[0]) for monomial in ratio.bottom.monoms())
    top, bottom = ratio.numerator, ratio.denominator / ring.x**shift
    if top % bottom:
        return None
    quotient, [suffix] = top // bottom, suffixes
    turn = ONE if suffix else I
    parts = [ZERO]
    for degree in range(quotient.degree + 1):
        weight = ring.factored(quotient.coefficient(degree))
        angle = mul(number(degree - shift), div(unit.args[1], turn))
        parts.append(mul(weight, _wave("cos" + suffix, angle)))
        parts.append(mul(weight, turn, _wave("sin" + suffix, angle)))
    return simplify_coefficients(add(*parts))


def _bases(term: Term) -> list[Term]:
    return [base_and_exponent(part)[0] for part in factors_of(term)]


@function_giving(3)
def sine_and_cosine_coefficients(u: Term, s: Term, c: Term) -> tuple[Term, Term, Term]:
    """Rational functions `A` and `B`, neither 0, and `h`, with `u == h*(A*s + B*c)`."""
    trigonometric, others = split_trigonometric(u)
    if trigonometric.head != ADD:
        raise NotApplicable
    coefficients: dict[Term, list[Term]] = {s: [], c: []}
    for wave, coefficient in map(split_trigonometric, terms_of(expand_waves(trigonometric))):
        if wave not in coefficients:
            raise NotApplicable
        coefficients[wave].append(coefficient)
    first, second = (factor(mul(others, add(ZERO, *parts))) for parts in coefficients.values())
    (a, shared), (b, other) = split_rational(first), split_rational(second)
    quotient = factor(div(other, shared))
    if ZERO in (a, b) or not is_rational_function(quotient):
        raise NotApplicable
    return a, mul(b, quotient), shared
