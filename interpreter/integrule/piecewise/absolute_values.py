"""`Abs` and `sign` of real arguments in an indefinite integral.

`sign(u)` is constant between the zeros of `u`, so the rules see a symbol in its place.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from integrule.algebra.comparison import signs, vanishes
from integrule.algebra.simplification import multiplied_out, simplify, smallest
from integrule.algebra.tidying.tidy import flatten, tidy
from integrule.algebra.vocabulary import NotApplicable
from integrule.engine.provisos import assumed_nonzero
from integrule.engine.run import SOLVED, Outcome
from integrule.piecewise.continuity import Signs, without_jumps_at_zeros, without_squares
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
from integrule.terms.functions import call
from integrule.terms.signs import NEGATIVE, NONREAL, POSITIVE
from integrule.terms.term import (
    HALF,
    MINUS_ONE,
    MUL,
    ONE,
    ZERO,
    Term,
    X,
    head_mask,
    symbol,
)
from integrule.terms.traversal import replace, symbols_of, transform

ABSOLUTE_MASK = head_mask("Abs", "sign")
_MAX_SIGNS = 8


def with_signs_held(integrand: Term, variable: Term, all_real: bool) -> tuple[Term, Signs]:
    """The integrand with stand-ins for signs. `all_real` takes every plain symbol as real."""
    real = {
        name: symbol(name.name + " ", name.facts | {"real"})
        for name in symbols_of(integrand)
        if all_real and not name.facts
    }
    real[X] = symbol("x  ", variable.facts or frozenset({"real"} if all_real else ()))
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
    return without_squares(changed, arguments), arguments


def sign_names(held: Signs) -> dict[Term, Term]:
    names: dict[Term, Term] = {}
    for name, inner in held.items():
        names[name] = call("sign", replace(inner, names))
    return names


def antiderivative_with_signs(
    integrand: Term, held: Signs, solve: Callable[[Term], Outcome]
) -> tuple[Term | None, bool, list[Outcome]]:
    """An antiderivative in `Abs` and `sign`, whether its jumps were all found, and the runs."""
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
        value = None
    if value is None:
        return None, False, outcomes
    value = without_squares(tidy(without_squares(value, held)), held)
    is_continuous = False
    with suppress(ZeroDivisionError, NotApplicable):
        value, is_continuous = without_jumps_at_zeros(value, held)
    return _restored(_collected(value, held), held), is_continuous, outcomes


def _collected(term: Term, held: Signs) -> Term:
    """The terms that share a sign, factored, so that `(x - 1)^2*sign(x - 1)` can be seen."""
    groups: dict[Term, list[Term]] = {}
    for part, weight in flatten(without_squares(term, held)).items():
        for piece in terms_of(_linear_in_signs(weight, held)):
            shared = mul(ONE, *[each for each in factors_of(piece) if each in held])
            groups.setdefault(shared, []).append(mul(div(piece, shared), part))
    collected = add(ZERO, *[mul(shared, simplify(add(*parts))) for shared, parts in groups.items()])
    return smallest(collected, term)


def _linear_in_signs(term: Term, held: Signs) -> Term:
    if {*symbols_of(term)}.isdisjoint(held):
        return term
    return without_squares(multiplied_out(term), held)


def _holds_for_signs(integrand: Term, outcome: Outcome, names: list[Term]) -> bool:
    """A generic answer may divide by `s - 1`, which a sign makes zero."""
    needed = [t for t in assumed_nonzero(integrand, outcome) if {*symbols_of(t)} & {*names}]
    try:
        for name in names:
            needed = [*{replace(t, {name: sign}) for t in needed for sign in (ONE, MINUS_ONE)}]
    except ZeroDivisionError:
        return False
    return all(vanishes(term) is False for term in needed)


def _restored(term: Term, held: Signs) -> Term:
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
