"""Rules that hold only for real values, such as `log(Abs(a + b*x))/b` for `1/(a + b*x)`.

A constant of the question or a substitution may bring complex values to such a rule. So an answer
that rests on one is tested at real x. It must be right wherever the integrand is real, or
everywhere if that is never real.
"""

from __future__ import annotations

from weakref import WeakKeyDictionary

from integrule.book.rule import Form
from integrule.numerics.balls import generic_point, generic_value
from integrule.numerics.precision import precision
from integrule.terms.term import LIST, Term
from integrule.terms.traversal import subterms
from integrule.text.reading import subtrees

_OF_REALS_ONLY = frozenset({
    "Heaviside", "DiracDelta", "SingularityFunction", "Max", "Min", "Mod", "atan2",
})  # fmt: skip
NOT_ANALYTIC = _OF_REALS_ONLY | {
    "Abs", "sign", "floor", "ceiling", "frac", "re", "im", "arg", "conjugate",
}  # fmt: skip

_BITS, _STEP, _TOLERANCE = 200, 2.0**-40, 1e-9
_SAMPLES = [
    k / 1024 for k in (281, 853, 1759, 3191, 9337, -421, -1405, -5003)
]  # x + _STEP is exact

_is_for_reals: WeakKeyDictionary[Form, bool] = WeakKeyDictionary()


def is_for_reals(form: Form) -> bool:
    """Whether its file says so, or its result calls a function that has no complex derivative.

    A rule whose pattern has a meaning only for real values is never given others.
    """
    if form.mentions.isdisjoint(NOT_ANALYTIC):
        return "is_real" in form.parsed
    if (found := _is_for_reals.get(form)) is None:
        trees = [form.parsed["result"], *[tree for _, tree in form.parsed["let"]]]
        calls = {part[0] for tree in trees for part in subtrees(tree) if isinstance(part, list)}
        matched = {part.head for part in subterms(form.pattern.term)}
        found = not NOT_ANALYTIC.isdisjoint(calls) and _OF_REALS_ONLY.isdisjoint(matched)
        _is_for_reals[form] = found = found or "is_real" in form.parsed
    return found


def holds_on_real_line(antiderivative: Term, integrand: Term) -> bool:
    """Where nothing can be evaluated, it is believed only if all its constants are real."""
    samples = [found for x in _SAMPLES if (found := _sample(antiderivative, integrand, x))]
    if not samples:
        return not (_has_complex_constant(antiderivative) or _has_complex_constant(integrand))
    on_reals = [is_right for is_right, is_real in samples if is_real]
    return all(on_reals) if on_reals else all(is_right for is_right, _ in samples)


@precision(_BITS)
def _sample(antiderivative: Term, integrand: Term, x: float) -> tuple[bool, bool] | None:
    """Whether it is right at `x` and whether the integrand is real there, if that can be told."""
    above, below = (generic_point(x + step).value(antiderivative) for step in (_STEP, -_STEP))
    found, wanted = (above - below) / (2 * _STEP), generic_point(x).value(integrand)
    error, allowed = abs(found - wanted), _TOLERANCE * abs(wanted) + 1e-18
    if not (error < allowed or error > allowed):
        return None
    return bool(error < allowed), bool(wanted.imag.contains(0))


def _has_complex_constant(term: Term) -> bool:
    constants = [part for part in subterms(term) if not part.has_x and part.head != LIST]
    return any(not generic_value(part).imag.contains(0) for part in constants)
