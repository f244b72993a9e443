"""`Abs` and `sign` of real arguments in an indefinite integral.

`sign(u)` is constant between the zeros of `u`, so the rules see a symbol in its place.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from math import floor

from integrule.algebra.comparison import signs, vanishes
from integrule.algebra.differentiation import derivative
from integrule.algebra.numeric import FUNCTIONS, generic_value
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.algebra.ring import Ring
from integrule.algebra.simplification import factor, simplify, smallest
from integrule.algebra.structure import is_polynomial
from integrule.algebra.tidying.tidy import flatten, tidy
from integrule.algebra.vocabulary import NotApplicable
from integrule.engine.provisos import assumed_nonzero
from integrule.engine.run import SOLVED, Outcome
from integrule.terms.arithmetic import (
    add,
    base_and_exponent,
    div,
    factors_of,
    mul,
    neg,
    power,
    sqrt,
    sub,
    terms_of,
)
from integrule.terms.functions import call
from integrule.terms.linear_form import linear_form
from integrule.terms.signs import NEGATIVE, NONREAL, POSITIVE
from integrule.terms.term import (
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    PI,
    POW,
    TWO,
    ZERO,
    Term,
    X,
    head_mask,
    number,
    symbol,
)
from integrule.terms.traversal import replace, subterms, symbols_of, transform

ABSOLUTE_MASK = head_mask("Abs", "sign")
_MAX_SIGNS = 8
_Signs = Mapping[Term, Term]  # each stand-in, with the argument whose sign it is


def with_signs_held(integrand: Term, variable: Term, all_real: bool) -> tuple[Term, _Signs]:
    """The integrand with stand-ins for signs. `all_real` takes every symbol as real."""
    real = {
        name: symbol(name.name + " ", name.facts | {"real"})
        for name in symbols_of(integrand)
        if all_real
    }
    real[X] = symbol("x  ", variable.facts | ({"real"} if all_real else set()))
    held: dict[Term, Term] = {}

    def hold(part: Term) -> Term:
        if part.head not in ("Abs", "sign") or len(held) > _MAX_SIGNS:
            return part
        [inner] = part.args
        possible = signs(replace(inner, real))
        if possible & NONREAL:
            return part
        if possible & POSITIVE and possible & NEGATIVE:
            name = symbol(f"sign {len(held)}", frozenset({"real", "nonzero"}))
            sign = held.setdefault(inner, name)
        else:
            sign = MINUS_ONE if possible & NEGATIVE else ONE
        return mul(sign, inner) if part.head == "Abs" else sign

    changed = transform(integrand, hold)
    arguments = {name: inner for inner, name in held.items()}
    return _without_squares(changed, arguments), arguments


def sign_names(held: _Signs) -> dict[Term, Term]:
    names: dict[Term, Term] = {}
    for name, inner in held.items():
        names[name] = call("sign", replace(inner, names))
    return names


def antiderivative_with_signs(
    integrand: Term, held: _Signs, solve: Callable[[Term], Outcome]
) -> tuple[Term | None, list[Outcome]]:
    """An antiderivative in `Abs` and `sign`, and the runs that it took."""
    outcomes: list[Outcome] = []

    def by_cases(term: Term) -> Term | None:
        outcome = solve(term)
        present = [name for name in held if name in symbols_of(term)]
        if outcome.stopped == SOLVED and _holds_for_signs(term, outcome, present):
            outcomes.append(outcome)
            return outcome.value
        if not present:
            outcomes.append(outcome)
            return None
        above = by_cases(replace(term, {present[0]: ONE}))
        below = above and by_cases(replace(term, {present[0]: MINUS_ONE}))
        if above is None or below is None:
            return None
        return mul(HALF, add(above, below, mul(present[0], sub(above, below))))

    try:
        value = by_cases(integrand)
    except ZeroDivisionError:  # the integrand is undefined for one of the signs
        return None, outcomes
    if value is None:
        return None, outcomes
    value = _without_squares(tidy(_without_squares(value, held)), held)
    with suppress(ZeroDivisionError, NotApplicable):
        value = add(value, *[part for name in held for part in _steps(value, name, held)])
    return _restored(_collected(value, held), held), outcomes


def _collected(term: Term, held: _Signs) -> Term:
    """The terms that share a sign, factored, so that `(x - 1)^2*sign(x - 1)` can be seen."""
    groups: dict[Term, list[Term]] = {}
    for part, weight in flatten(_without_squares(term, held)).items():
        for piece in terms_of(_multiplied_out(weight, held)):
            shared = mul(ONE, *[each for each in factors_of(piece) if each in held])
            groups.setdefault(shared, []).append(mul(div(piece, shared), part))
    collected = add(ZERO, *[mul(shared, simplify(add(*parts))) for shared, parts in groups.items()])
    return smallest(collected, term)


def _multiplied_out(term: Term, held: _Signs) -> Term:
    if {*symbols_of(term)}.isdisjoint(held):
        return term
    ring = Ring(term)
    ratio = ring.of(term)
    bottom = ring.factored_polynomial(ratio.bottom)
    parts = [div(part, bottom) for part in terms_of(ring.expanded(ratio.top))]
    return _without_squares(add(*parts), held)


def _holds_for_signs(integrand: Term, outcome: Outcome, names: list[Term]) -> bool:
    """A generic answer may divide by `s - 1`, which a sign makes zero."""
    needed = [t for t in assumed_nonzero(integrand, outcome) if {*symbols_of(t)} & {*names}]
    try:
        for name in names:
            needed = [*{replace(t, {name: sign}) for t in needed for sign in (ONE, MINUS_ONE)}]
    except ZeroDivisionError:
        return False
    return all(vanishes(term) is False for term in needed)


def _without_squares(term: Term, held: _Signs) -> Term:
    def reduce(part: Term) -> Term:
        if (
            part.head == POW
            and part.args[1].q
            and (part.args[0] in held or part.args[0].head == "sign")
        ):
            base, exponent = part.args
            return power(base, sub(exponent, number(2 * floor(exponent.value / 2))))
        return part

    return transform(term, reduce, only_with_x=False)


def _steps(value: Term, name: Term, held: _Signs) -> list[Term]:
    """Step functions that cancel the jumps of the value where one sign changes."""
    inner = held[name]
    if inner.head in ("sin", "cos") and len(held) == 1:
        return _periodic_steps(value, name, inner)
    steps = []
    for root, rising in _sign_changes(inner) if {*symbols_of(inner)}.isdisjoint(held) else ():
        sides = []
        with suppress(ZeroDivisionError, NotApplicable):
            for side in (ONE, MINUS_ONE):
                here = {X: root}
                for other, argument in held.items():
                    here[other] = _sign_beside(replace(argument, {**here, X: X}), root, side)
                sides.append(replace(value, here))
            jump = simplify(_without_squares(sub(*sides), held))
            is_only = is_polynomial(inner) and degree(inner) is ONE
            step = mul(rising, name) if is_only else call("sign", sub(X, root))
            if vanishes(jump) is False and not _has_pole(jump):
                steps.append(mul(number(-1, 2), jump, step))
    return steps


def _has_pole(jump: Term) -> bool:
    """No step cancels an infinite jump, such as atanh(1)."""
    calls = [part for part in subterms(jump) if part.head in FUNCTIONS and not symbols_of(part)]
    return not all(generic_value(part).is_finite() for part in calls)


def _sign(term: Term) -> Term:
    known = signs(term)
    return ONE if known == POSITIVE else MINUS_ONE if known == NEGATIVE else call("sign", term)


def _sign_beside(term: Term, root: Term, side: Term) -> Term:
    for order in range(_MAX_SIGNS):
        value = simplify(replace(term, {X: root}))
        if vanishes(value) is False:
            return mul(_sign(value), power(side, number(order)))
        term = derivative(term)
    raise NotApplicable


def _sign_changes(term: Term) -> list[tuple[Term, Term]]:
    """The real zeros of linear and quadratic factors, each with the sign of the leading term."""
    roots: list[tuple[Term, Term]] = []
    for base, exponent in map(base_and_exponent, factors_of(factor(term))):
        if not (base.has_x and is_polynomial(base) and exponent.q == 1 and exponent.p % 2):
            continue
        c, b, a = (coefficient(base, number(k)) for k in range(3))
        if degree(base) is ONE:
            slope = coefficient(term, ONE) if is_polynomial(term) else b
            roots.append((neg(div(c, b)), _sign(slope)))
        elif degree(base) is TWO and signs(d := sub(mul(b, b), mul(number(4), a, c))) == POSITIVE:
            roots += [(div(sub(r, b), mul(TWO, a)), ONE) for r in (sqrt(d), neg(sqrt(d)))]
    return roots


def _periodic_steps(value: Term, name: Term, wave: Term) -> list[Term]:
    """The jumps at the zeros of a sine or a cosine, if they are the same in each period."""
    [angle] = wave.args
    other = call("cos" if wave.head == "sin" else "sin", angle)
    if not {*linear_form(angle)} <= {ONE, X}:
        return []
    jumps = []
    for turn in (ONE, MINUS_ONE):  # the slope of the wave at a zero
        here = {wave: ZERO, other: turn if wave.head == "sin" else neg(turn)}
        after, before = (replace(value, {**here, name: sign}) for sign in (turn, neg(turn)))
        jumps.append(simplify(sub(after, before)))
    if any(jump.has_x or _has_pole(jump) for jump in jumps):
        return []
    count = call("floor", add(div(angle, PI), ZERO if wave.head == "sin" else HALF))
    return [mul(number(-1, 2), add(*jumps), count), mul(number(-1, 4), sub(*jumps), name)]


def _restored(term: Term, held: _Signs) -> Term:
    names = sign_names(held)

    def restore(part: Term) -> Term:
        for sign in names.values() if part.head == MUL else ():
            if sign in part.args:
                inner, whole = sign.args[0], call("Abs", *sign.args)
                exponents = dict(map(base_and_exponent, part.args))
                if inner in exponents and exponents[inner].q == 1:
                    sense = ONE if exponents[inner].p > 0 else MINUS_ONE
                    part = mul(div(div(part, sign), power(inner, sense)), power(whole, sense))
        return part

    return transform(replace(term, names), restore)
