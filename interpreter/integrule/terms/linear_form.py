"""A term seen as a combination of its parts that depend on x, with coefficients that do not."""

from __future__ import annotations

from integrule.terms.arithmetic import add, mul, split_constant
from integrule.terms.term import ADD, ONE, ZERO, Term, X, remembered


@remembered
def linear_form(term: Term) -> dict[Term, Term]:
    """Map each part to its coefficient, `ONE` to the constant. Callers must not change the map.

    Constant factors are distributed over sums, and nothing else is expanded:
    `c*(a + b*x) + x` gives `{1: a*c, x: b*c + 1}`.
    """
    if term.head != ADD:
        constant, rest = split_constant(term)
        if rest.head != ADD and constant is not ZERO:
            return {rest: constant}
    coefficients: dict[Term, list[Term]] = {}
    pending = [(ONE, term)]
    for scale, part in pending:
        constant, rest = split_constant(part)
        if scale is not ONE:
            constant = mul(scale, constant)
        if rest.head == ADD:
            pending += [(constant, inner) for inner in rest.args]
        else:
            coefficients.setdefault(rest, []).append(constant)
    totals = {rest: add(*parts) for rest, parts in coefficients.items()}
    return {rest: total for rest, total in totals.items() if total is not ZERO}


def is_linear(term: Term) -> bool:
    return linear_form(term).keys() - {ONE} == {X}


def from_linear_form(form: dict[Term, Term]) -> Term:
    return add(ZERO, *[mul(coefficient, part) for part, coefficient in form.items()])
