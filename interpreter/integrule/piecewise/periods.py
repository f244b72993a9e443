"""Steps that repeat along the whole line, as in `Max(sin(x), 0)`, written with `floor`."""

from __future__ import annotations

from math import lcm

from integrule.algebra.simplification import simplify
from integrule.errors import Undecided
from integrule.piecewise.stretches import Cutter
from integrule.terms.arithmetic import add, div, mul, neg, sub
from integrule.terms.conditions import NO_VALUE
from integrule.terms.functions import CIRCULAR, call
from integrule.terms.linear_form import is_linear, linear_form
from integrule.terms.term import ONE, PI, TWO, ZERO, Term, X, number, symbol
from integrule.terms.traversal import replace, subterms

_WAVES = (*CIRCULAR, "frac", "Mod")


def period_of(terms: list[Term]) -> Term | None:
    """A period, of either sign, that all the terms plainly have."""
    periods: list[Term] = []
    for term in terms:
        waves = [p for p in subterms(term, only_with_x=True) if p.head in _WAVES]
        waves = [wave for wave in waves if is_linear(wave.args[0])]
        for wave in waves:
            turn = mul(TWO, PI) if wave.head in CIRCULAR else (*wave.args, ONE)[1]
            periods.append(div(turn, linear_form(wave.args[0])[X]))
        if replace(term, dict.fromkeys(waves, symbol("wave"))).has_x:
            return None
    ratios = [simplify(div(period, periods[0])) for period in periods]
    if not ratios or not all(ratio.q for ratio in ratios) or periods[0].has_x:
        return None
    return mul(periods[0], number(lcm(*[ratio.p for ratio in ratios])))


def in_floors_of_period(integrand: Term, period: Term, cutter: Cutter) -> Term:
    """Between a and b in each period p, `floor((x - a)/p) - floor((x - b)/p)` is 1, else 0."""
    stretches = cutter.stretches(integrand, ZERO, period)
    if any(NO_VALUE in subterms(stretch.formula) for stretch in stretches):
        raise Undecided("the integrand has no value on a part of each period")
    parts = [stretches[-1].formula]
    for before, (formula, start, _) in zip([stretches[-1], *stretches], stretches, strict=False):
        count = call("floor", add(div(X, period), neg(div(start, period))))
        parts.append(mul(sub(formula, before.formula), count))
    return add(*parts)


def repeated(in_period: Term, gain: Term, period: Term) -> Term:
    """An antiderivative from one between 0 and the period, over which it gains so much."""
    waves = [part for part in subterms(in_period, only_with_x=True) if part.head in CIRCULAR]
    own = {wave: period_of([wave]) for wave in waves}
    kept = {wave: wave for wave, turn in own.items() if turn and simplify(div(period, turn)).q == 1}
    within = replace(in_period, {**kept, X: call("Mod", X, period)})
    return add(within, mul(gain, call("floor", div(X, period))))
