"""Trigonometric functions as exponentials, and exponentials as powers of one of them."""

from __future__ import annotations

from collections.abc import Callable
from math import gcd, lcm

from flint import fmpz

from integrule.algebra.comparison import as_number
from integrule.algebra.polynomials.linear import at_most_linear, slope
from integrule.algebra.ring import Ring
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify, simplify_coefficients
from integrule.algebra.structure import is_rational_function, split_factors
from integrule.algebra.trig.forms import TRIG_MASK
from integrule.algebra.vocabulary import (
    NotApplicable,
    condition,
    function,
    function_giving,
    remembered_if_applicable,
)
from integrule.terms.arithmetic import add, base_and_exponent, div, factors_of, mul, power, sub
from integrule.terms.functions import TRIGONOMETRIC, call, with_args
from integrule.terms.linear_form import from_linear_form, linear_form
from integrule.terms.term import (
    ADD,
    EXPONENTIAL,
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    POW,
    TWO,
    ZERO,
    E,
    I,
    Term,
    X,
    head_bit,
    number,
    remembered,
)
from integrule.terms.traversal import subterms, transform

_MAX_FACTORED_BASE = 10**6

EXPONENTIAL_BIT = head_bit(EXPONENTIAL)
_MAX_MULTIPLE = 1000


@function
@remembered
def to_exponentials(u: Term) -> Term:
    """`u` with its trigonometric and hyperbolic functions of x written by `exp`.

    The arguments of functions and the exponents are left as they are.
    """
    if not u.x_heads & TRIG_MASK:
        return u
    if u.head in (ADD, MUL):
        return with_args(u, list(map(to_exponentials, u.args)))
    if u.head == POW:
        return power(to_exponentials(u.args[0]), u.args[1])
    if u.head not in TRIGONOMETRIC:
        return u
    unit = ONE if u.head.endswith("h") else I
    t = power(E, mul(unit, u.args[0]))
    plus, minus = (add(power(t, TWO), sign) for sign in (ONE, MINUS_ONE))
    match u.head[:3]:
        case "sin":
            return div(sub(t, div(ONE, t)), mul(TWO, unit))
        case "cos":
            return mul(HALF, add(t, div(ONE, t)))
        case "tan":
            return div(minus, mul(unit, plus))
        case "cot":
            return div(mul(unit, plus), minus)
        case "sec":
            return div(mul(TWO, t), plus)
    return div(mul(TWO, unit, t), minus)


@condition
@remembered
def exponential(u: Term) -> bool:
    """`u` is a product of powers like `F^v` and `(a*F^v)^n`, where x is in the exponents alone."""
    if u.head == MUL:
        return u.has_x and all(exponential(part) for part in u.args if part.has_x)
    if u.head != POW:
        return False
    base, exponent = u.args
    return not base.has_x if exponent.has_x else exponential(base)


@function_giving(2)
def split_exponential(u: Term) -> tuple[Term, Term]:
    """The factors of `u` that are `exponential`, and the others."""
    return split_factors(u, exponential)


@remembered
def _exponent(term: Term) -> Term:
    """The `v` for which an `exponential` over `exp(v)` is piecewise constant, and 1 for `F^w`."""
    if term.head == MUL:
        return add(*[_exponent(part) for part in term.args if part.has_x])
    base, exponent = term.args
    return mul(exponent, _exponent(base) if base.has_x else _logarithm(base))


def _logarithm(base: Term) -> Term:
    """log(4) is 2*log(2), so that the rates of 4^x and 2^x are seen to be in proportion."""
    if base.p <= 0 or max(base.p, base.q) > 10**12:
        return call("log", base)
    primes = [(p, int(k)) for p, k in fmpz(base.p).factor()]
    primes += [(p, -int(k)) for p, k in fmpz(base.q).factor()]
    count = gcd(*[k for _, k in primes]) * (1 if base.p > base.q else -1)
    least = mul(*[power(number(int(p)), number(k // count)) for p, k in primes])
    return mul(number(count), call("log", least))


@function
def growth_rate(u: Term) -> Term:
    """The constant `u'/u` of an `exponential` with linear exponents."""
    if not exponential(u):
        raise NotApplicable
    return slope(_exponent(u))


@function_giving(2)
@remembered_if_applicable
def function_of_exponential(u: Term) -> tuple[Term, Term] | None:
    """`f, t` with `u == at(f, t)`, where `t` is an exponential with a linear exponent.

    `exp(x)/(1 + exp(2*x + 1))` gives `x/(1 + E*x^2)` and `exp(x)`. `t` grows as fast as it can.
    """
    parts: dict[Term, None] = {}

    def gathered(part: Term) -> Term:
        parts[part] = None
        return part

    try:
        _with_exponentials(u, gathered)
        unit, counts = _common_unit(list(parts))
        powers = {part: _as_power_of(part, unit, k) for part, k in zip(parts, counts, strict=True)}
    except NotApplicable:
        return None
    return _deflated(_with_exponentials(u, powers.__getitem__), unit)


def _with_exponentials(term: Term, change: Callable[[Term], Term]) -> Term:
    """Change each exponential with a linear exponent. x must not occur outside them."""
    if not term.has_x:
        return term
    if not term.x_heads & EXPONENTIAL_BIT:
        raise NotApplicable
    if term.head == POW and exponential(term):
        if at_most_linear(_exponent(term)):
            return change(term)
        base, exponent = term.args
        form = linear_form(exponent)
        if X in form:  # exp(x + exp(x)) is a product
            rest = from_linear_form({part: c for part, c in form.items() if part is not X})
            linear = power(base, mul(form[X], X))
            return mul(change(linear), power(base, _with_exponentials(rest, change)))
    return with_args(term, [_with_exponentials(arg, change) for arg in term.args])


def _common_unit(parts: list[Term]) -> tuple[Term, list[int]]:
    """An exponential of whose rate each of theirs is a whole multiple, and the multiples."""
    if not parts:
        raise NotApplicable
    rates = list(map(growth_rate, parts))
    ratios = [as_number(div(rate, rates[0])) for rate in rates]
    exact = [ratio for ratio in ratios if ratio is not None and ratio is not ZERO]
    if len(exact) < len(ratios):
        raise NotApplicable
    step = number(gcd(*[r.p for r in exact]), lcm(*[r.q for r in exact]))
    counts = [div(ratio, step).p for ratio in exact]
    if max(map(abs, counts)) > _MAX_MULTIPLE:
        raise NotApplicable
    best = min(
        range(len(parts)),
        key=lambda i: (abs(counts[i]), has_minus_sign(rates[i]), parts[i].size),
    )
    base, exponent = parts[best].args
    if counts[best] < 0:
        counts = [-count for count in counts]
    return power(base, div(exponent, number(counts[best]))), counts


def _as_power_of(part: Term, unit: Term, count: int) -> Term:
    """`part` as a constant times a power of x, which stands for `unit`."""
    raised = power(unit, number(count))
    if part is raised:
        return power(X, number(count))
    if part.args[0].has_x or unit.args[0].has_x or unit.head != POW:
        raise NotApplicable
    (base, exponent), (unit_base, unit_exponent) = part.args, unit.args
    offset, unit_offset = (linear_form(e).get(ONE, ZERO) for e in (exponent, unit_exponent))
    unit_offset = mul(number(-count), unit_offset)
    if base is unit_base:
        return mul(power(base, simplify(add(offset, unit_offset))), power(X, number(count)))
    return mul(power(base, offset), power(unit_base, unit_offset), power(X, number(count)))


def _deflated(term: Term, unit: Term) -> tuple[Term, Term]:
    """1/(x + 1/x)^2 is a function of x^2, though it is not written as one."""
    if not is_rational_function(term) or not term.heads & head_bit(ADD):
        return term, unit
    if not any(
        part.head == POW and part.args[1].p < 0 for part in subterms(term, only_with_x=True)
    ):
        return term, unit
    ring = Ring.in_x(term)
    ratio = ring.of(term)
    sides = (ratio.top, ratio.bottom)
    step = gcd(*[int(monomial[0]) for side in sides for monomial in side.monoms()])
    if step < 2:
        return term, unit
    steps = [step] + [1] * (len(ring.symbols) - 1)
    deflated = ring.ratio(*[side.deflate(steps) for side in sides])
    return ring.factored(deflated), power(unit, number(step))


@function
def merge_exponentials(u: Term) -> Term:
    """`u` with its factors `F^v` and `G^w` as one power of E, its exponent collected."""
    parts = factors_of(u)
    merged = [part for part in parts if part.head == POW and part.has_x and not part.args[0].has_x]
    if len(merged) < 2:
        return u
    exponent = simplify_coefficients(add(*map(_exponent, merged)))
    return mul(power(E, exponent), *[part for part in parts if part not in merged])


@function
def with_prime_bases(u: Term) -> Term:
    """`u` with `6^x`, `9^x` and the like written as powers of primes."""
    return transform(u, _in_primes)


def _in_primes(term: Term) -> Term:
    base, exponent = base_and_exponent(term)
    if not (base.q == 1 and 1 < base.p < _MAX_FACTORED_BASE):
        return term
    primes = fmpz(base.p).factor()
    return mul(*[power(number(int(p)), mul(number(int(k)), exponent)) for p, k in primes])
