"""Values of terms in mpmath, on SymPy's principal branches.

What rounding leaves of a cancellation is taken as zero. So a value that is real is exactly real,
and lies on the principal side of a branch cut.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from mpmath.libmp import NoConvergence, dps_to_prec

from integrule.algebra.numeric import FUNCTIONS as BALL_FUNCTIONS
from integrule.algebra.polynomials.division import coefficient, degree
from integrule.numerics.context import context
from integrule.numerics.elliptic import INCOMPLETE_ARITIES, elliptic_integral
from integrule.terms.clock import check_deadline
from integrule.terms.functions import CIRCULAR, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from integrule.terms.term import ADD, CONSTANT, HALF, LIST, MUL, POW, E, Term, X, number
from integrule.terms.traversal import replace

DIGITS = 50
_NOISE_BITS = 20
_POLYLOG_RADIUS = 0.75
# An argument with more bits before the point is too costly to reduce.
_MAX_MAGNITUDE, _MAX_SPECIAL_MAGNITUDE, _MAX_ORDER = 4000, 500, 2000
_MAX_SPECIAL_DIGITS = 400  # beyond them one value can take seconds, deaf to the deadline

_RENAMED = {
    "Abs": "fabs", "ceiling": "ceil", "conjugate": "conj", "Si": "si", "Ci": "ci", "Shi": "shi",
    "Chi": "chi", "Ei": "ei", "LambertW": "lambertw", "elliptic_k": "ellipk",
}  # fmt: skip


def _polygamma(mp: Any, order: Any, z: Any) -> Any:
    """mpmath's `psi` truncates its order. For others SymPy and Arb continue it in this way."""
    if mp.isint(order) and mp.re(order) >= 0:
        return mp.psi(int(mp.re(order)), z)
    if abs(z) > _MAX_ORDER:
        raise NoValue  # the Hurwitz zeta function would be summed term by term
    weight = mp.euler + mp.psi(0, -order)
    return (mp.zeta(order + 1, z, 1) + weight * mp.zeta(order + 1, z)) * mp.rgamma(-order)


_COMPOSED: dict[str, Callable[..., Any]] = {
    "polygamma": _polygamma,
    "uppergamma": lambda mp, s, z: mp.gammainc(s, z),
    "lowergamma": lambda mp, s, z: mp.gammainc(s, 0, z),
    "airyaiprime": lambda mp, z: mp.airyai(z, derivative=1),
    "airybiprime": lambda mp, z: mp.airybi(z, derivative=1),
    "Heaviside": lambda mp, z, *_: (mp.sign(z) + 1) / 2,
    "atan2": lambda mp, y, x: mp.atan2(mp.mpf(y), mp.mpf(x)),
    "acot": lambda mp, z: mp.acot(z) if z else mp.pi / 2,
    "acoth": lambda mp, z: mp.acoth(z) if z else mp.j * mp.pi / 2,
}
_CONSTANTS = {"pi": "pi", "E": "e", "I": "j", "EulerGamma": "euler", "Catalan": "catalan"}
_LOGARITHMIC = {"log", "Abs", "sign", "atan", "asinh", "acosh", "asin", "acos", "atanh"}
_QUICK = {*_LOGARITHMIC, *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "floor", "ceiling", "erf", "erfc"}
_WITH_ORDER = {"polylog", "polygamma", "zeta", "uppergamma", "lowergamma", "expint"}
_FAILURES = (ArithmeticError, ValueError, TypeError, NotImplementedError, NoConvergence)


class NoValue(Exception):
    """The term is infinite there, or has a part that cannot be evaluated."""


def is_known_function(head: str) -> bool:
    return head in BALL_FUNCTIONS or head in (ADD, MUL, POW, LIST, "appellf1", "RootSum")


class Point:
    """Values for symbols, which are terms themselves, so that any precision can be had."""

    def __init__(self, symbols: Mapping[Term, Term], digits: int = DIGITS) -> None:
        self.symbols, self.digits, self.bits = symbols, digits, dps_to_prec(digits)
        self._mp = context()
        self._fixed: dict[Term, Any] = {}
        self._moving: dict[Term, Any] = {}
        self._roots: dict[Term, list[Any]] = {}
        self._finer: dict[int, Point] = {}

    def to(self, digits: int) -> Point:
        """The same point at another precision."""
        if digits not in self._finer:
            self._finer[digits] = Point(self.symbols, digits)
        return self._finer[digits]

    def value(self, term: Term, x: Any = None) -> Any:
        """The finite value, with the number `x` for `X`."""
        check_deadline()
        mp, outer = self._mp, self._mp.prec
        self._moving = {} if x is None else {X: x}
        mp.prec = self.bits
        try:
            return self._value(term)
        except _FAILURES:
            raise NoValue from None
        finally:
            mp.prec = outer

    def _value(self, term: Term) -> Any:
        known = self._moving if term.has_x else self._fixed
        found = known.get(term)
        if found is None:
            found = known[term] = self._compute(term)
        return found

    def _compute(self, term: Term) -> Any:
        mp, head = self._mp, term.head
        if term.q:
            return mp.mpf(term.p) / term.q
        if head == CONSTANT and term.name in _CONSTANTS:
            return +getattr(mp, _CONSTANTS[term.name])
        if not term.args and head != LIST:
            if term not in self.symbols:
                raise NoValue
            return self._value(self.symbols[term])
        if head == "RootSum":
            return self._root_sum(*term.args)
        args = [self._value(arg) for arg in term.args]
        if head == LIST:
            return args
        if head == ADD:
            return self._cleaned(sum(args[1:], args[0]), max(map(mp.mag, args)))
        if head == MUL:
            value = args[0]
            for arg in args[1:]:
                value *= arg
        else:
            value = self._power(term, *args) if head == POW else self._function(head, args)
            if not mp.isfinite(value):
                raise NoValue
        return self._cleaned(value, mp.mag(value)) if isinstance(value, mp.mpc) else value

    def _root_sum(self, polynomial: Term, function: Term, name: Term) -> Any:
        mp, body = self._mp, function.args[1]
        if polynomial not in self._roots:
            in_x = replace(polynomial, {name: X})
            terms = [coefficient(in_x, number(k)) for k in range(degree(in_x).p, -1, -1)]
            values = [self._value(term) for term in terms]
            self._roots[polynomial] = mp.polyroots(values, maxsteps=200, extraprec=self.bits)
        parts = []
        for root in self._roots[polynomial]:
            inner = Point(self.symbols, self.digits)
            inner._fixed[name] = root
            parts.append(inner.value(body, self._moving.get(X)))
        return self._cleaned(mp.fsum(parts), max(map(mp.mag, parts)))

    def _cleaned(self, value: Any, magnitude: Any) -> Any:
        mp, noise = self._mp, magnitude - self.bits + _NOISE_BITS
        if not isinstance(value, mp.mpc):
            return mp.zero if mp.mag(value) < noise else value
        real = mp.zero if mp.mag(value.real) < noise else value.real
        return real if not value.imag or mp.mag(value.imag) < noise else mp.mpc(real, value.imag)

    def _power(self, term: Term, base: Any, exponent: Any) -> Any:
        mp, written = self._mp, term.args[1]
        if mp.mag(exponent) > _MAX_MAGNITUDE:
            if mp.re(exponent * mp.log(base)) < -(2**100):
                return mp.zero
            raise NoValue
        if term.args[0] is E:
            return mp.exp(exponent)
        if written.q == 1:
            return base**written.p
        return mp.sqrt(base) if written is HALF else mp.power(base, exponent)

    def _function(self, head: str, args: list[Any]) -> Any:
        mp = self._mp
        if not is_known_function(head):
            raise NoValue
        if self.digits > _MAX_SPECIAL_DIGITS and head not in _QUICK:
            raise NoValue
        if head not in _LOGARITHMIC:
            largest = _MAX_MAGNITUDE if head in TRIGONOMETRIC else _MAX_SPECIAL_MAGNITUDE
            if mp.mag(args[-1]) > largest or (head in _WITH_ORDER and abs(args[0]) > _MAX_ORDER):
                raise NoValue
        if head == "polylog" and not mp.isint(args[0]) and abs(args[1]) > _POLYLOG_RADIUS:
            raise NoValue  # mpmath would take seconds, deaf to the deadline
        if head in CIRCULAR:
            value = getattr(mp, head)(*args)
            if mp.mag(value) > self.bits - _NOISE_BITS and mp.mag(args[0]) > 0 == mp.im(args[0]):
                raise NoValue  # a pole
            return self._cleaned(value, min(mp.mag(args[0]), _NOISE_BITS))
        args = [self._snapped(arg) for arg in args]
        if head in INCOMPLETE_ARITIES:
            return elliptic_integral(head, args, self._cleaned)
        if head in _COMPOSED:
            return _COMPOSED[head](mp, *args)
        return mp.convert(getattr(mp, _RENAMED.get(head, head))(*args))

    def _snapped(self, value: Any) -> Any:
        """Branch points and steps lie at integers, where rounding must not pick a side."""
        mp = self._mp
        if isinstance(value, mp.mpf) and -1 < mp.mag(value) < _NOISE_BITS:
            nearest = mp.nint(value)
            if not self._cleaned(value - nearest, mp.mag(value)):
                return nearest
        return value
