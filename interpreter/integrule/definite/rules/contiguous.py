"""A hypergeometric function from a known one whose parameters differ from its own by integers.

With `theta = z*d/dz`, the operator `theta + a` raises a top parameter or lowers a bottom one. The
differential equation gives its inverse.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from integrule.algebra.comparison import as_number, vanishes
from integrule.algebra.differentiation import derivative
from integrule.algebra.simplification import factor
from integrule.algebra.vocabulary import NotApplicable
from integrule.definite.rules.gamma_products import Series, line_of, plain
from integrule.terms.arithmetic import add, div, mul, neg, power, sub
from integrule.terms.term import MINUS_ONE, ONE, ZERO, Term, X, number
from integrule.terms.traversal import replace, symbols_of

_MOST_SHIFTS = 14
_LARGEST = 1500


class Fit(NamedTuple):
    """With these `names`, the pattern has `parameters`, which `shifts` make those asked for."""

    names: dict[str, Term]
    parameters: list[Term]
    shifts: list[int]


def fits(tops: Term, bottoms: Term, series: Series) -> list[Fit]:
    """The ways in which the lists of a pattern fit up to integers, the nearest first."""
    slots = [*tops.args, *bottoms.args]
    found = [
        fit
        for above in dict.fromkeys(permutations(series.tops))
        for below in dict.fromkeys(permutations(series.bottoms))
        for fit in _fit(slots, [*above, *below])
    ]
    return sorted(found, key=lambda fit: sum(map(abs, fit.shifts)))


def _fit(slots: list[Term], values: list[Term]) -> Iterator[Fit]:
    known: dict[Term, Term] = {}
    parameters, shifts = [*values], [0] * len(slots)
    for index in sorted(range(len(slots)), key=lambda k: (not slots[k].q, slots[k].size)):
        slot, value = slots[index], values[index]
        if unknown := [name for name in symbols_of(slot) if name not in known]:
            start, slope = line_of(replace(slot, {**known, unknown[0]: X}))
            known[unknown[0]] = plain(div(sub(value, start), slope))
            continue
        parameters[index] = plain(replace(slot, known))
        shift = as_number(sub(value, parameters[index]))
        if shift is None or shift.q != 1:
            return
        shifts[index] = shift.p
    if sum(map(abs, shifts)) <= _MOST_SHIFTS:
        yield Fit({name.name: value for name, value in known.items()}, parameters, shifts)


class Known(NamedTuple):
    """`value` is the function of the argument `scale*x^degree`."""

    value: Term
    scale: Term
    degree: Term

    def theta(self, term: Term) -> Term:
        return div(mul(X, derivative(term)), self.degree)

    def raised(self, start: Term) -> Known:
        """After `(theta + start)/start`."""
        return self._with(add(self.value, div(self.theta(self.value), start)))

    def lowered(self, start: Term, tops: list[Term], bottoms: list[Term]) -> Known:
        """The function with these parameters, of which `raised` would make this one."""
        z = mul(self.scale, power(X, self.degree))
        left, left_rest = _divided([ZERO, *[add(b, MINUS_ONE) for b in bottoms]], start)
        right, right_rest = _divided(tops, start)
        rest = sub(left_rest, mul(z, right_rest))
        if vanishes(rest) is not False:
            raise ZeroDivisionError
        parts, rate = [ZERO], self.value
        for k in range(max(len(left), len(right))):
            rate = self.theta(rate) if k else rate
            a, b = (each[k] if k < len(each) else ZERO for each in (left, right))
            parts.append(mul(sub(a, mul(z, b)), rate))
        return self._with(div(mul(neg(start), add(*parts)), rest))

    def _with(self, value: Term) -> Known:
        if (value := factor(value)).size > _LARGEST:
            raise NotApplicable
        return self._replace(value=value)


def _divided(starts: list[Term], divisor: Term) -> tuple[list[Term], Term]:
    """Divide the product of each `t + start` by `t + divisor`. The quotient is from t^0 up."""
    coefficients = [ONE]
    for start in starts:
        pairs = zip([*coefficients, ZERO], [ZERO, *coefficients], strict=True)
        coefficients = [add(a, mul(start, b)) for a, b in pairs]
    quotient = [coefficients[0]]
    for each in coefficients[1:]:
        quotient.append(plain(sub(each, mul(divisor, quotient[-1]))))
    return quotient[-2::-1], quotient[-1]


def shifted(known: Known, fit: Fit, count_of_tops: int) -> Known:
    """One unit at a time, in any order that divides by no zero."""
    parameters, shifts = [*fit.parameters], [*fit.shifts]
    while any(shifts):
        for index in [k for k, shift in enumerate(shifts) if shift]:
            unit = 1 if shifts[index] > 0 else -1
            moved = [*parameters]
            moved[index] = plain(add(parameters[index], number(unit)))
            start = parameters[index] if unit > 0 else moved[index]
            try:
                if start is ZERO:
                    continue
                if (unit > 0) == (index < count_of_tops):
                    known = known.raised(start)
                else:
                    known = known.lowered(start, moved[:count_of_tops], moved[count_of_tops:])
            except ZeroDivisionError:
                continue
            parameters, shifts[index] = moved, shifts[index] - unit
            break
        else:
            raise NotApplicable
    return known
