"""A question in LaTeX, whose integral signs are the question and not part of an integrand."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice, product

from integrule.algebra.comparison import signs
from integrule.errors import ExpressionError, TooLargeError
from integrule.integration.python_calls import real_root
from integrule.terms.arithmetic import add, div, mul, neg, sub
from integrule.terms.signs import NEGATIVE
from integrule.terms.term import INFINITY, LIST, ONE, POW, Term, number
from integrule.terms.traversal import replace, subterms, transform

_SHARES = [number(k, 1009) for k in (505, 1, 1008, *range(31, 1009, 63))]
_MOST_SAMPLES = 400


def stated_goal(text: str, goal: Term, is_variable_given: bool) -> Term:
    """`goal` is the `Integral` of the text, over what was given beside it.

    If the text has integrals of its own, a variable beside it only repeats one of theirs.
    """
    term, *limits = goal.args
    if bound := {variable for part in subterms(term) for variable, _ in _ranges(part)}:
        if len(limits) > 1 or limits[0].head == LIST:
            raise ExpressionError("the formula is a whole integral: write all its limits in it")
        if is_variable_given and limits[0] not in bound:
            names = ", ".join(sorted(variable.name for variable in bound))
            raise ExpressionError(f"the formula is an integral over {names}, not {limits[0].name}")
        goal = term
    return _with_real_roots(goal) if re.search(r"sqrt\s*\[", text) else goal


def _ranges(term: Term) -> list[tuple[Term, tuple[Term, ...]]]:
    limits = term.args[1:] if term.head == "Integral" else ()
    return [(each.args[0], each.args[1:]) if each.head == LIST else (each, ()) for each in limits]


def _with_real_roots(goal: Term) -> Term:
    """On paper the cube root of -8 is -2. So is each odd root whose radicand is seen negative."""

    def in_integral(integral: Term) -> Term:
        if integral.head != "Integral":
            return integral
        ranges = [(variable, ends) for variable, ends in _ranges(integral) if ends]
        return transform(integral, lambda part: _as_real(part, ranges), only_with_x=False)

    goal = transform(goal, lambda part: _as_real(part, ()), only_with_x=False)
    return transform(goal, in_integral, only_with_x=False)


def _as_real(part: Term, ranges: Sequence[tuple[Term, tuple[Term, ...]]]) -> Term:
    if part.head != POW or part.args[1].q < 3 or part.args[1].q % 2 == 0:
        return part
    for sample in _samples(part.args[0], ranges):
        if signs(sample) == NEGATIVE:
            return real_root(*part.args)
    return part


def _samples(term: Term, ranges: Sequence[tuple[Term, tuple[Term, ...]]]) -> Iterator[Term]:
    shares = _SHARES if len(ranges) < 3 else _SHARES[:3]
    for choice in islice(product(shares, repeat=len(ranges)), _MOST_SAMPLES):
        with suppress(ZeroDivisionError, TooLargeError):
            value = term
            for (variable, ends), share in zip(ranges, choice, strict=True):
                value = replace(value, {variable: _between(ends, share)})
            yield value


def _between(ends: tuple[Term, ...], share: Term) -> Term:
    finite = [end for end in ends if end not in (INFINITY, neg(INFINITY))]
    if len(finite) == 2:
        return add(ends[0], mul(share, sub(ends[1], ends[0])))
    far = div(share, sub(ONE, share))
    if not finite:
        return sub(far, div(ONE, far))
    return add(finite[0], far if INFINITY in ends else neg(far))
