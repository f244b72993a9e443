"""The arguments that Arb may be given. No deadline can stop it, and on some it aborts the process.

Its time grows with the size of an order or a parameter, not with the number of its digits.
"""

from __future__ import annotations

from math import pi
from typing import Any

from flint import arb, ctx

from integrule.functions.entry import Function

_LARGEST_PARAMETER = 1000
_LARGEST_PARAMETERS = {"polylog": 200, "hyper": 250}
_FARTHEST_LEFT = {"polygamma": -(10**4), "lowergamma": -(10**6), "besseli": -(10**6)}
_LOWEST_POLYGAMMA_ORDER, _LARGEST_POLYGAMMA_ARGUMENT = -50, 1e150
_MOST_QUADRATURE_BITS = 200
_MOST_ROOT_BITS = 150_000  # of all the roots of a polynomial together
_LERCH_RADIUS = 0.75  # beyond it Arb integrates numerically


def is_within_reach(function: Function, args: list[Any]) -> bool:
    """Whether the function has a value in a fraction of a second. An argument may be a list."""
    head, balls = function.head, flat_balls(args)
    if not all(ball.is_finite() for ball in balls):
        return False
    if head in _FARTHEST_LEFT and not balls[-1].real > _FARTHEST_LEFT[head]:
        return False
    if head == "polygamma" and not (
        balls[0].real > _LOWEST_POLYGAMMA_ORDER and abs(balls[-1]) < _LARGEST_POLYGAMMA_ARGUMENT
    ):
        return False
    if head == "elliptic_pi" and ctx.prec > _MOST_QUADRATURE_BITS and _needs_quadrature(*balls):
        return False
    if (
        head == "lerchphi"
        and ctx.prec > _MOST_QUADRATURE_BITS
        and not abs(balls[0]) < _LERCH_RADIUS
    ):
        return False
    orders = flat_balls([args[function.parameters.index(name)] for name in function.orders])
    largest = _LARGEST_PARAMETERS.get(head, _LARGEST_PARAMETER)
    return all(abs(order) < largest for order in orders)


def roots_within_reach(polynomial: Any) -> list[Any]:
    """Raises `ValueError` for roots that cannot be told apart within about a second."""
    most = min(8 * ctx.prec, _MOST_ROOT_BITS // max(1, polynomial.degree()))
    if most < 2 * ctx.prec:
        raise ValueError("too many roots for this precision")
    return list(polynomial.roots(tol=arb(2) ** -ctx.prec, maxprec=most))


def flat_balls(args: list[Any]) -> list[Any]:
    return [ball for arg in args for ball in (flat_balls(arg) if isinstance(arg, list) else (arg,))]


def _needs_quadrature(n: Any, *others: Any) -> bool:
    """Arb integrates numerically unless the arguments of Carlson's R_J lie to the right of 0."""
    *angle, m = others
    is_in_strip = angle and abs(angle[0].real) < pi / 2  # beyond it the complete one is needed
    square = angle[0].sin() ** 2 if is_in_strip else 1
    return not all((each * square).real < 1 for each in (n, m))
