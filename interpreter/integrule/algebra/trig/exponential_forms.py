"""Trigonometric functions as exponentials, and exponentials as powers of one of them."""

from __future__ import annotations

from collections.abc import Callable
from math import gcd, lcm

from flint import fmpz

from integrule.algebra.comparison import as_number
from integrule.algebra.ring import Ring
from integrule.algebra.roots import has_minus_sign
from integrule.algebra.simplification import simplify
from integrule.algebra.structure import is_rational_function
from integrule.algebra.trig.forms import TRIG_MASK
from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import add, div, factors_of, mul, power, sub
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
from integrule.terms.traversal import subterms

EXPONENTIAL_BIT = head_bit(EXPONENTIAL)
_MAX_MULTIPLE = 1000


@function
def to_exponentials(u: Term) -> Term:
    """`u` with its trigonometric and hyperbolic functions of x written by `exp`.

    The arguments of functions and the exponents are left as they are.
    """
    return _in_exponentials(u)


@remembered
def _in_exponentials(term: Term) -> Term:
    if not term.x_heads & TRIG_MASK:
        return term
    if term.head in (ADD, MUL):
        return with_args(term, list(map(_in_exponentials, term.args)))
    if term.head == POW:
        return power(_in_exponentials(term.args[0]), term.args[1])
    if term.head not in TRIGONOMETRIC:
        return term
    unit = ONE if term.head.endswith("h") else I
    t = power(E, mul(unit, term.args[0]))
    plus, minus = (add(power(t, TWO), sign) for sign in (ONE, MINUS_ONE))
    match term.head[:3]:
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
def exponential(u: Term) -> bool:
    """`u` is a product of powers like `F^v` and `(a*F^v)^n`, where x is in the exponents alone."""
    return is_exponential(u)


@remembered
def is_exponential(term: Term) -> bool:
    if term.head == MUL:
        return term.has_x and all(is_exponential(part) for part in term.args if part.has_x)
    if term.head != POW:
        return False
    base, exponent = term.args
    return not base.has_x if exponent.has_x else is_exponential(base)


@function_giving(2)
def split_exponential(u: Term) -> tuple[Term, Term]:
    """The factors of `u` that are `exponential`, and the others."""
    parts = factors_of(u)
    others = [part for part in parts if not is_exponential(part)]
    return mul(ONE, *filter(is_exponential, parts)), mul(ONE, *others)


def exponent_of(u: Term) -> Term:
    """A `v` for which `u/exp(v)` is piecewise constant, where `u` is `exponential`.

    It is `v*log(F)` for `F^v`, so the quotient is 1 for a product of such powers.
    """
    if not is_exponential(u):
        raise NotApplicable
    return _exponent(u)


@remembered
def _exponent(term: Term) -> Term:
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
    form = linear_form(exponent_of(u))
    if form.keys() - {ONE} != {X}:
        raise NotApplicable
    return form[X]


@function_giving(2)
def function_of_exponential(u: Term) -> tuple[Term, Term]:
    """`f, t` with `u == at(f, t)`, where `t` is an exponential with a linear exponent.

    `exp(x)/(1 + exp(2*x + 1))` gives `x/(1 + E*x^2)` and `exp(x)`. `t` grows as fast as it can.
    """
    found = _function_of_exponential(u)
    if found is None:
        raise NotApplicable
    return found


@remembered
def _function_of_exponential(term: Term) -> tuple[Term, Term] | None:
    parts: dict[Term, None] = {}

    def gathered(part: Term) -> Term:
        parts[part] = None
        return part

    try:
        _with_exponentials(term, gathered)
        unit, counts = _common_unit(list(parts))
        powers = {part: _as_power_of(part, unit, k) for part, k in zip(parts, counts, strict=True)}
    except NotApplicable:
        return None
    return _deflated(_with_exponentials(term, powers.__getitem__), unit)


def _with_exponentials(term: Term, change: Callable[[Term], Term]) -> Term:
    """Change each exponential with a linear exponent. x must not occur outside them."""
    if not term.has_x:
        return term
    if not term.x_heads & EXPONENTIAL_BIT:
        raise NotApplicable
    if term.head == POW and is_exponential(term):
        if linear_form(_exponent(term)).keys() <= {ONE, X}:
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
    form = linear_form(add(*map(_exponent, merged)))
    exponent = from_linear_form({part: simplify(c) for part, c in form.items()})
    return mul(power(E, exponent), *[part for part in parts if part not in merged])
