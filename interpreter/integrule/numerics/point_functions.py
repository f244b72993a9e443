"""A function of the table at exact arguments, to FLINT's working precision.

Arb is asked first. Where it lacks the function, or cannot tell a value, as on some branch cuts,
there come the table's own values, its formula, mpmath, and quadrature of its defining integral.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

from flint import acb, arb, ctx
from mpmath.libmp import NoConvergence

from integrule.functions.entry import INFINITE, Function, split_case
from integrule.numerics.ball_limits import flat_balls, is_within_reach
from integrule.numerics.balls import UNKNOWN, Evaluator, arb_value
from integrule.numerics.context import NOISE_BITS, context
from integrule.numerics.elliptic import INCOMPLETE_ARITIES, elliptic_integral
from integrule.numerics.library_calls import by_mpmath
from integrule.numerics.precision import precision
from integrule.numerics.unit_argument import sum_at_one
from integrule.terms.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import INFINITY, Term, X, symbol
from integrule.text.function_formulas import instance, tree_of

_GUARD_BITS = 16
# Beyond these one value can take seconds, deaf to the deadline.
_MAX_SPECIAL_BITS, _MAX_MAGNITUDE, _MAX_SPECIAL_MAGNITUDE, _MAX_ORDER = 1340, 4000, 500, 2000
_POLYLOG_RADIUS = 0.75
_LOGARITHMIC = {"log", "Abs", "sign", *INVERSE_TRIGONOMETRIC}
_QUICK = {*_LOGARITHMIC, *TRIGONOMETRIC, "floor", "ceiling", "erf", "erfc"}
_FAILURES = (ArithmeticError, ValueError, TypeError, NotImplementedError, NoConvergence)


@cache
def _noise(bits: int) -> Any:
    return arb((1, NOISE_BITS - bits))


def cleaned(value: Any, size: Any) -> Any:
    """Without the parts that are only rounding beside a number of this size."""
    noise, real, imaginary = size * _noise(ctx.prec), value.real, value.imag
    return acb(0 if abs(real) < noise else real, 0 if abs(imaginary) < noise else imaginary)


def accurately(compute: Callable[[], Any]) -> Any:
    """Its ball, in as many more bits as it takes to be sharp; `UNKNOWN` if these do not do."""
    bits = ctx.prec
    for working in (bits + _GUARD_BITS, 2 * bits + 100, 3 * bits + 1000):
        with precision(working):
            value = compute()
        if value.is_finite() and value.rel_accuracy_bits() >= bits - 2:
            return value
    return UNKNOWN


def point_value(function: Function, args: list[Any], evaluator: Evaluator) -> Any:
    """`UNKNOWN` if it is infinite or cannot be had. `evaluator` works out the table's formulas."""
    if _is_too_costly(function, args):
        return UNKNOWN
    for source in _sources(function, args, evaluator):
        if (value := source()).is_finite():
            return value
    return UNKNOWN


def _sources(
    function: Function, args: list[Any], evaluator: Evaluator
) -> Iterator[Callable[[], Any]]:
    if (
        function.head in INCOMPLETE_ARITIES and function.mpmath
    ):  # Arb has no value where an amplitude is on a cut
        yield partial(mpmath_value, partial(elliptic_integral, function.head), args)
        return
    if function.head == "hyper" and len(args[0]) == len(args[1]) + 1 > 2 and args[2] == 1:
        yield partial(sum_at_one, args[0], args[1])
    if function.arb:
        yield partial(accurately, partial(arb_value, function, args))
    for form, text in function.values.items():
        if not split_case(form)[1] and _is_at(function, tree_of(function, form), args):
            if text != INFINITE:
                yield partial(evaluator.formula, function, text, args)
            return
    if function.formula and not function.arb:
        yield partial(evaluator.formula, function, function.formula, args)
    if function.mpmath and _is_safe_for_mpmath(function, args):
        yield partial(
            mpmath_value, by_mpmath(function.mpmath, function.parameters, context()), args
        )
    if function.integral:
        yield partial(integral_value, function, args, evaluator)


def _is_at(function: Function, form: Any, args: list[Any]) -> bool:
    pairs = zip(form[1:], function.parameters, args, strict=True)
    return all(slot == name or (isinstance(slot, int) and arg == slot) for slot, name, arg in pairs)


def _is_too_costly(function: Function, args: list[Any]) -> bool:
    head = function.head
    if ctx.prec > _MAX_SPECIAL_BITS and head not in _QUICK:
        return True
    largest = _MAX_MAGNITUDE if head in TRIGONOMETRIC else _MAX_SPECIAL_MAGNITUDE
    return head not in _LOGARITHMIC and bool(args[function.place].abs_upper() > arb((1, largest)))


def _is_safe_for_mpmath(function: Function, args: list[Any]) -> bool:
    if function.head == "polylog" and not args[0].contains_integer():
        return bool(abs(args[1]) <= _POLYLOG_RADIUS)
    orders = [args[function.parameters.index(name)] for name in function.orders]
    is_small = all(abs(order) <= _MAX_ORDER for order in flat_balls(orders))
    is_summed = function.head in ("zeta", "polygamma")  # term by term, from far on the left
    return is_small and (not is_summed or is_within_reach(function, args))


def as_mpmath(z: Any) -> Any:
    """The midpoint, or those of a list. A real one is real, as mpmath needs of an order."""
    if isinstance(z, list):
        return list(map(as_mpmath, z))
    z = z.mid()
    return context().make_mpf(z.real._mpf_) if z.imag.is_zero() else context().make_mpc(z._mpc_)


def mpmath_value(routine: Callable[[list[Any]], Any], args: list[Any]) -> Any:
    mp = context()
    with mp.workprec(ctx.prec):
        try:
            value = mp.convert(routine(as_mpmath(args)))
        except _FAILURES:
            return UNKNOWN
        return acb(value) if mp.isfinite(value) else UNKNOWN


def integral_value(function: Function, args: list[Any], evaluator: Evaluator) -> Any:
    """By quadrature along the straight line between the limits."""
    names = [symbol(name) for name in function.parameters]
    point = dict(zip(names, args, strict=True))
    integrand = instance(function, function.integral, names)
    mp, bits = context(), ctx.prec

    def end(term: Term) -> Any:
        if INFINITY in (term, *term.args):
            return mp.inf if term is INFINITY else -mp.inf
        return _at(term, point, evaluator)

    def quadrature(_: list[Any]) -> Any:
        ends = [end(instance(function, text, names)) for text in function.limits]
        value, error = mp.quad(
            lambda x: _at(integrand, {**point, X: acb(x)}, evaluator), ends, error=True
        )
        return value if error <= abs(value) * mp.ldexp(1, -3 * bits // 4) else mp.nan

    with precision(bits + NOISE_BITS):
        return mpmath_value(quadrature, [])


def _at(term: Term, point: dict[Term, Any], evaluator: Evaluator) -> Any:
    value = evaluator.at(point).value(term)
    if not value.is_finite():
        raise ArithmeticError
    return as_mpmath(value)
