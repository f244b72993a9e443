"""The words of rules for definite integrals.

They need an interval of real x and a region of the parameters, which algebra does not know. So each
is carried out by the setting in force, in `definite/rules/`. Without one, none applies.
"""

from __future__ import annotations

from contextvars import ContextVar
from typing import Any, Protocol

from integrule.algebra.vocabulary import NotApplicable, condition, function, function_giving
from integrule.terms.arithmetic import split_constant
from integrule.terms.term import Term


class Setting(Protocol):
    def decides(self, head: str, *terms: Term) -> bool:
        """A comparison, or one of `DECIDED_WORDS`. What it takes for granted becomes a proviso."""

    def word(self, name: str, *terms: Term) -> Any: ...


DECIDED_WORDS = ("real", "integer", "even", "odd")
in_force: ContextVar[Setting | None] = ContextVar("setting", default=None)


def _value(name: str, *terms: Term) -> Term:
    value: Term = _asked(name, *terms)
    return value


def _asked(name: str, *terms: Term) -> Any:
    if (setting := in_force.get()) is None:
        raise NotApplicable
    return setting.word(name, *terms)


@function
def plain_on(u: Term, a: Term, b: Term) -> Term:
    """`u` in the spelling of the tables, by identities that hold for `a < x < b`.

    Powers and logarithms of positive products are spread, arguments are collected, and all
    trigonometric functions become sines and cosines.
    """
    return _value("plain_on", u, a, b)


@condition
def positive_on(u: Term, a: Term, b: Term) -> bool:
    """`u` is shown to be positive for `a < x < b`."""
    return bool(_asked("positive_on", u, a, b))


@function_giving(2)
def first_stretch(u: Term, a: Term, b: Term) -> tuple[Term, Term]:
    """`c, v`: from `a` to `c`, `u` equals `v`, which has no absolute value or step."""
    end, formula = _asked("first_stretch", u, a, b)
    return end, formula


@condition
def converges(u: Term, a: Term, b: Term) -> bool:
    """The series of `u` at the ends and at its singular points show that its integral converges."""
    return bool(_asked("converges", u, a, b))


@condition
def diverges(u: Term, a: Term, b: Term) -> bool:
    """The series of `u` at `a` or at `b` shows that its integral diverges."""
    return bool(_asked("diverges", u, a, b))


@function
def by_antiderivative(u: Term, a: Term, b: Term) -> Term:
    """The integral of `u` from the book's antiderivative, if that gives a plain finite value."""
    return _value("by_antiderivative", u, a, b)


@function
def between(u: Term, a: Term, b: Term) -> Term:
    """The limit of `u` at `b`, less that at `a`. Both must be finite, and `u` smooth between."""
    return _value("between", u, a, b)


@function
def small_name(u: Term) -> Term:
    """A new name for a number near 0. A comparison that holds it is decided at 0."""
    return _value("small_name", u)


@function
def free_name(u: Term) -> Term:
    """A new name for an exponent. A comparison that holds it is granted, for `finite_part`."""
    return _value("free_name", u)


@function
def mellin_name(u: Term) -> Term:
    """Like `free_name`, for the variable of a Mellin transform, which only tables may give."""
    return _value("mellin_name", u)


@function
def taylor_coefficient(u: Term, e: Term, n: Term) -> Term:
    """The coefficient of `e^n` in the series of `u` in the name `e`. It must have no pole."""
    return _value("taylor_coefficient", u, e, n)


@function
def finite_part(F: Term, e: Term, u: Term, a: Term, b: Term) -> Term:
    """The limit of `F` at `e = 0`, if the integral of `u` from `a` to `b` converges."""
    return _value("finite_part", F, e, u, a, b)


@function
def barnes_integral(F: Term, s: Term) -> Term:
    """The integral of `F/(2*pi*I)` up a line of `s` on which the transforms in `F` converge.

    `F` is a product of gamma functions, and its residues are summed to hypergeometric series.
    """
    return _value("barnes_integral", F, s)


@function
def termwise(w: Term, F: Term, s: Term, m: Term) -> Term:
    """The sum of `c*F`, with `m + k` for `s`, over the terms `c*x^k` of a hypergeometric `w`."""
    return _value("termwise", w, F, s, m)


@function
def residues_above(R: Term, u: Term) -> Term:
    """The sum of the residues of `R*u` at the poles of `R` above the real line. None is on it."""
    return _value("residues_above", R, u)


@function
def period(u: Term) -> Term:
    """The least common period of the sines, cosines and steps of `floor` in `u`, or half of it."""
    return _value("period", u)


@function
def without_phases(u: Term) -> Term:
    """`u` with sines and cosines of sums taken apart, and `exp(I*v)` as `cos(v) + I*sin(v)`."""
    return _value("without_phases", u)


@function
def exponential_fractions(u: Term) -> Term:
    """`u` with hyperbolic functions as exponentials, over powers of binomials `exp(b*x) + c`."""
    return _value("exponential_fractions", u)


@function
def frequency(u: Term) -> Term:
    """The greatest `k` for which the sines and cosines within sums and functions are of `j*k*x`."""
    return _value("frequency", u)


@function
def growth(u: Term) -> Term:
    """Like `frequency`, for exponentials and hyperbolic functions."""
    return _value("growth", u)


@condition
def continued(u: Term) -> bool:
    """`u` holds a `free_name`."""
    return bool(_asked("continued", u))


@condition
def simpler(u: Term, v: Term) -> bool:
    """Apart from their constant factors, `u` is shorter than `v`."""
    return not u.has_x or split_constant(u)[1].size < split_constant(v)[1].size


@condition
def has_steps(u: Term) -> bool:
    """`u` has an absolute value, a step or a choice of something that depends on x."""
    return bool(_asked("has_steps", u))
