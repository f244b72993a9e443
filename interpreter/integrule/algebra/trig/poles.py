"""Choosing the function in which a trigonometric fraction has the simplest denominator."""

from __future__ import annotations

from contextlib import suppress

from integrule.algebra.composites.change_of_variable import split_by_parity
from integrule.algebra.structure import is_rational_function
from integrule.algebra.trig.forms import sine_and_cosine, to_sine_and_cosine, trig_kernels
from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.functions import call
from integrule.terms.term import ADD, POW, ZERO, Term, remembered
from integrule.terms.traversal import subterms


@function
def pole_variable(u: Term) -> Term:
    """The sine, cosine or tangent of which the denominator of `u` is a polynomial.

    `u` must be a rational function of trigonometric or hyperbolic functions of one angle, and have
    a denominator. A tangent is chosen only if all of `u` is a function of it.
    """
    found = _pole_variable(u)
    if found is None:
        raise NotApplicable
    return found


@remembered
def _pole_variable(term: Term) -> Term | None:
    if len({sine_and_cosine(kernel)[0] for kernel in trig_kernels(term)}) != 1:
        return None
    sine, cosine = sine_and_cosine(trig_kernels(term)[0])
    tangent = call("tan" + sine.head[3:], *sine.args)
    parts = subterms(to_sine_and_cosine(term), only_with_x=True)
    poles = [part.args[0] for part in parts if part.head == POW and part.args[1].p < 0]
    sums = [pole for pole in poles if pole.head == ADD]
    if not poles:
        return None
    choices = [sine, cosine] if sine in poles else [cosine, sine]
    for variable in [*choices, tangent] if sums else [tangent, *choices]:
        with suppress(NotApplicable):
            if all(split_by_parity(total, variable)[1] is ZERO for total in sums):
                even, odd = split_by_parity(term, variable)
                fits = odd is ZERO if variable is tangent else is_rational_function(odd)
                if fits and is_rational_function(even):
                    return variable
    return None
