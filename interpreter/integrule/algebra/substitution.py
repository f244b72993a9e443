"""Writing an expression in terms of one of its parts."""

from __future__ import annotations

from integrule.algebra.comparison import as_number
from integrule.algebra.simplification import simplify
from integrule.algebra.structure import is_rational_function
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import base_and_exponent, div, mul, power, sub
from integrule.terms.functions import with_args
from integrule.terms.linear_form import linear_form
from integrule.terms.term import ADD, ONE, ZERO, Term, X, number
from integrule.terms.traversal import replace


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
    if exponent.q and unit.q:
        whole, left = divmod(exponent.p * unit.q, exponent.q * unit.p)
        return None if left else (number(whole), ZERO)
    form, unit_form = linear_form(exponent), linear_form(unit)
    part = next((part for part in unit_form if part is not ONE), ONE)
    count = as_number(div(form.get(part, ZERO), unit_form[part]))
    if count is None or count.q != 1 or count is ZERO:
        return None
    rest = simplify(sub(exponent, mul(count, unit)))
    return None if rest.has_x else (count, rest)


def with_new_variable(term: Term, known: dict[Term, Term], old_variable: Term) -> Term:
    """Put `old_variable` for x outside the known parts, and simplify the rational parts."""

    def visit(part: Term) -> Term:
        if part in known or not part.has_x:
            return known.get(part, part)
        if part is X or (part.head == ADD and is_rational_function(part)):
            return simplify(replace(part, {**known, X: old_variable}))
        return with_args(part, [visit(arg) for arg in part.args])

    return visit(term)
