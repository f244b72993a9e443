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
_LARGEST = 400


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


def shifted(known: Known, fit: Fit, count: int) -> Known:
    """The first `count` of the parameters are at the top."""
    path = _path(fit.parameters, fit.shifts, count, set())
    if path is None:
        raise NotApplicable
    for start, after in path:
        known = known.lowered(start, after[:count], after[count:]) if after else known.raised(start)
    return known


def _path(
    parameters: list[Term], shifts: list[int], count: int, tried: set[tuple[int, ...]]
) -> list[tuple[Term, list[Term]]] | None:
    """Unit steps that divide by no zero. One by the inverse has the parameters that it reaches."""
    if not any(shifts):
        return []
    if tuple(shifts) in tried:
        return None
    tried.add(tuple(shifts))
    for index in [k for k, shift in enumerate(shifts) if shift]:
        unit = 1 if shifts[index] > 0 else -1
        after, left = [*parameters], [*shifts]
        after[index], left[index] = plain(add(after[index], number(unit))), left[index] - unit
        start = parameters[index] if unit > 0 else after[index]
        is_inverse = (unit > 0) != (index < count)
        is_singular = start in after[:count] and plain(add(start, ONE)) in after[count:]
        if start is ZERO or (is_inverse and is_singular):
            continue
        if (rest := _path(after, left, count, tried)) is not None:
            return [(start, after if is_inverse else []), *rest]
    return None
