"""Numerical values of terms, in FLINT's ball arithmetic and on SymPy's principal branches."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from copy import copy
from math import prod
from typing import Any
from zlib import crc32

from flint import acb, acb_poly, arb, ctx, fmpq

from integrule.algebra.ball_limits import is_within_reach
from integrule.algebra.precision import is_precision_set, precision
from integrule.terms.clock import check_deadline
from integrule.terms.term import ADD, CONSTANT, LIST, MUL, POW, E, Term, X, term_cache
from integrule.terms.traversal import symbols_of

UNKNOWN = acb("nan")


def _hypergeometric(tops: list[Any], bottoms: list[Any], z: Any) -> Any:
    if (len(tops), len(bottoms)) == (2, 1):
        return z.hypgeom_2f1(*tops, *bottoms)
    return z.hypgeom(tops, bottoms)


def _of_reciprocal(name: str) -> Callable[[Any], Any]:
    return lambda z: getattr(1 / z, name)()


_SAME_NAME = (
    "sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan asinh acosh atanh log "
    "erf erfc erfi gamma li elliptic_k conjugate"
)
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(acb, name) for name in _SAME_NAME.split()},
    **{name: getattr(acb, name.lower()) for name in ("Si", "Ci", "Shi", "Chi", "Ei")},
    "acot": _of_reciprocal("atan"), "asec": _of_reciprocal("acos"), "acsc": _of_reciprocal("asin"),
    "acoth": _of_reciprocal("atanh"), "asech": _of_reciprocal("acosh"),
    "acsch": _of_reciprocal("asinh"),
    "fresnels": acb.fresnel_s, "fresnelc": acb.fresnel_c, "loggamma": acb.lgamma,
    "airyai": acb.airy_ai, "airybi": acb.airy_bi,
    "airyaiprime": lambda z: z.airy_ai(derivative=1),
    "airybiprime": lambda z: z.airy_bi(derivative=1),
    "Abs": lambda z: acb(abs(z)), "sign": acb.sgn, "arg": lambda z: acb(z.arg()),
    "re": lambda z: acb(z.real), "im": lambda z: acb(z.imag),
    "floor": lambda z: acb(z.real.floor(), z.imag.floor()),
    "ceiling": lambda z: acb(z.real.ceil(), z.imag.ceil()),
    "Heaviside": lambda z: (z.sgn() + 1) / 2,
    "atan2": lambda y, x: acb(arb.atan2(y.real, x.real)),
    "factorial": lambda z: (z + 1).gamma(),
    "binomial": lambda n, k: (n + 1).gamma() * (k + 1).rgamma() * (n - k + 1).rgamma(),
    "uppergamma": lambda s, z: z.gamma_upper(s), "lowergamma": lambda s, z: z.gamma_lower(s),
    "expint": lambda s, z: z.expint(s), "polylog": lambda s, z: z.polylog(s),
    "polygamma": lambda s, z: z.polygamma(s), "zeta": acb.zeta,
    "LambertW": lambda z, k=None: z.lambertw(0 if k is None else round(float(k.real))),
    "elliptic_f": acb.elliptic_f,
    "elliptic_e": lambda *a: acb.elliptic_e_inc(*a) if len(a) == 2 else acb.elliptic_e(*a),
    "elliptic_pi": lambda *a: acb.elliptic_pi_inc(*a) if len(a) == 3 else acb.elliptic_pi(*a),
    "besselj": lambda n, z: z.bessel_j(n), "bessely": lambda n, z: z.bessel_y(n),
    "besseli": lambda n, z: z.bessel_i(n), "besselk": lambda n, z: z.bessel_k(n),
    "hyper": _hypergeometric,
}  # fmt: skip
_CONSTANTS: dict[str, Callable[[], Any]] = {
    "pi": acb.pi,
    "E": lambda: acb(1).exp(),
    "I": lambda: acb(0, 1),
    "Catalan": lambda: acb(arb.const_catalan()),
    "EulerGamma": lambda: acb(arb.const_euler()),
}


class Evaluator:
    """Values at one point. Each is a ball that holds the true value; `UNKNOWN` holds them all.

    It works in 53 bits, or in those of the `precision` block that it is called in.
    """

    def __init__(self, point: Mapping[Term, Any]) -> None:
        self.values: dict[Term, Any] = dict(point)

    def value(self, term: Term) -> Any:
        found = self.values.get(term)
        if found is None:
            if not is_precision_set():
                with precision():
                    return self.value(term)
            found = self.values[term] = self.compute(term)
        return found

    def compute(self, term: Term) -> Any:
        head = term.head
        if term.q:
            return acb(term.p if term.q == 1 else fmpq(term.p, term.q))
        if head == POW:
            return self.power(*term.args)
        if not term.args and head != LIST:
            known = head == CONSTANT and term.name in _CONSTANTS
            return _CONSTANTS[term.name]() if known else self.symbol(term)
        if head == "RootSum":
            return self.root_sum(term)
        args = [self.value(arg) for arg in term.args]
        if head == LIST:
            return args
        try:
            if head == ADD:
                return sum(args[1:], args[0])
            if head == MUL:
                return prod(args[1:], start=args[0])
            return self.function(head, args)
        except (TypeError, AttributeError, ValueError):  # a list where a number belongs
            return UNKNOWN

    def power(self, base: Term, exponent: Term) -> Any:
        if LIST in (base.head, exponent.head):
            return UNKNOWN
        if base is E:
            return self.value(exponent).exp()
        if exponent.q == 1:
            return self.value(base) ** exponent.p
        if exponent.q == 2:
            return self.value(base).sqrt() ** exponent.p
        return self.value(base) ** self.value(exponent)

    def root_sum(self, term: Term) -> Any:
        """The roots are those of the midpoints of the coefficients, so the ball is not rigorous."""
        if len(term.args) != 3 or term.args[1].head != "Lambda" or len(term.args[1].args) != 2:
            return UNKNOWN
        polynomial, function, variable = term.args
        names = {name: self.value(name) for name in symbols_of(term) if name is not variable}

        def value_with(part: Term, root: Any) -> Any:
            inner = copy(self)
            inner.values = {**names, variable: root}
            return inner.value(part)

        try:
            coefficients = value_with(polynomial, acb_poly([0, 1])).coeffs()
            exact = acb_poly([coefficient.mid() for coefficient in coefficients])
            roots = exact.roots(tol=arb(2) ** -ctx.prec, maxprec=8 * ctx.prec)
        except (TypeError, AttributeError, ValueError):  # no polynomial, or repeated roots
            return UNKNOWN
        return sum((value_with(function.args[1], root) for root in roots), acb(0))

    def symbol(self, term: Term) -> Any:
        return UNKNOWN

    def function(self, head: str, args: list[Any]) -> Any:
        check_deadline()
        known = FUNCTIONS.get(head)
        return known(*args) if known and is_within_reach(head, args) else UNKNOWN


def arbitrary_number(name: str) -> float:
    """A number between 0.3 and 1.8 that depends on the name alone."""
    return 0.3 + 1.5 * (crc32(name.encode()) * 0.6180339887498949 % 1)


class _GenericEvaluator(Evaluator):
    """Gives each symbol a value that is unrelated to any other and fits what is assumed of it."""

    def __init__(self, salt: str, values: dict[Term, Any]) -> None:
        self.values, self.salt = values, salt

    def symbol(self, term: Term) -> Any:
        size = arbitrary_number(self.salt + term.name + term.head * term.has_x)
        if "integer" in term.facts:
            size = round(97 * size)
        return acb(-size if term.facts & {"negative", "nonpositive"} else size)


generic_value = _GenericEvaluator("", term_cache()).value
second_generic_value = _GenericEvaluator("'", term_cache()).value


def generic_point(x: float) -> Evaluator:
    """The parameters as `generic_value` has them, and a chosen x."""
    return _GenericEvaluator("", {X: acb(x)})
