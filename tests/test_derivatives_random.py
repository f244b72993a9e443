"""Derivatives of random expressions, with parameters and symbolic exponents, integrated back.

SymPy differentiates and mpmath judges, so neither the product's derivatives nor its ball
arithmetic takes part. INTEGRULE_DERIVATIVE_CASES sets the number of cases, and
INTEGRULE_DERIVATIVE_SEED the seed.
"""

import os
import signal
from collections import Counter
from contextlib import contextmanager
from random import Random

import mpmath
import sympy
from sympy import Rational, acos, asin, asinh, atan, atanh, cos, erf, exp, log, sin, sinh, sqrt, tan
from sympy.printing.pycode import MpmathPrinter

import integrule

CASES = int(os.environ.get("INTEGRULE_DERIVATIVE_CASES", "60"))
SEED = int(os.environ.get("INTEGRULE_DERIVATIVE_SEED", "1"))
x, *PARAMETERS = sympy.symbols("x a b n")
FUNCTIONS = [
    exp,
    exp,
    log,
    log,
    sqrt,
    sqrt,
    sin,
    cos,
    tan,
    sinh,
    atan,
    asin,
    acos,
    asinh,
    atanh,
    erf,
]
# mpmath raises TypeError on some hypergeometric functions with complex parameters.
NO_VALUE = (ArithmeticError, ValueError, NameError, TypeError, TimeoutError)
NO_VALUE += (mpmath.libmp.NoConvergence,)
POINTS = (0.37, -0.59, 1.29, -1.73, 2.77)


class Printer(MpmathPrinter):
    def _print_acoth(self, call):
        """SymPy would write all within it as complex logarithms, whose rounding crosses the cut."""
        return f"acoth({self._print(call.args[0])})"

    def _print_RootSum(self, total):
        coefficients = ", ".join(map(self._print, total.poly.all_coeffs()))
        roots = f"polyroots([{coefficients}], 500, extraprec=600)"
        return f"fsum({self._print(total.fun.expr)} for {total.fun.variables[0]} in {roots})"


def constant(random):
    return random.choice([*PARAMETERS[:2], *map(sympy.Integer, (-2, -1, 1, 1, 2, 3))])


def expression(random, depth):
    if depth == 0:
        return constant(random) * x ** random.choice([1, 1, 1, 2, -1]) + random.choice(
            [0, 0, constant(random)]
        )
    u, kind = expression(random, depth - 1), random.random()
    if kind < 0.45:
        return random.choice(FUNCTIONS)(u)
    if kind < 0.6:
        n = PARAMETERS[2]
        return u ** random.choice([n, n - 1, 2 * n + 1, 2, -2, Rational(1, 3), Rational(-3, 2)])
    v = expression(random, random.randrange(depth))
    if kind < 0.65:
        return exp(u + random.choice(PARAMETERS) * log(v))
    return random.choice([u + v, u + v, u * v, u * v, u / v])


def integrand(random):
    """A derivative in one of several spellings; now and then one that is spoilt, as a trap."""
    while True:
        try:
            slope = expression(random, random.choice([2, 3, 3])).diff(x)
        except ZeroDivisionError:
            continue
        if slope.has(x) and not slope.has(sympy.zoo, sympy.nan, sympy.I):
            break
    kind = random.random()
    if kind < 0.1:
        return slope * random.choice([x, 1 / (x + 1), PARAMETERS[0] + x]), False
    return sympy.together(slope) if kind < 0.4 else sympy.expand_mul(
        slope
    ) if kind < 0.55 else slope, True


@contextmanager
def patience(seconds):
    """mpmath takes hours over some values. That is no fault of the product."""

    def expire(*_):
        raise TimeoutError

    if hasattr(signal, "SIGPROF"):
        signal.signal(signal.SIGPROF, expire)
        signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        if hasattr(signal, "SIGPROF"):
            signal.setitimer(signal.ITIMER_PROF, 0)


@patience(1)
def agrees(primitive, function, point, digits):
    # A huge constant of integration takes its digits from the difference.
    size = mpmath.mag(primitive(*map(mpmath.mpf, point)))
    with mpmath.workdps(digits + (size // 3 if 100 < size < 20_000 else 0)):
        at, *values = map(mpmath.mpf, point)
        step = mpmath.mpf(10) ** (-digits // 3)
        rise = primitive(at + step, *values) - primitive(at - step, *values)
        height = function(at, *values)
        return abs(rise / (2 * step) - height) <= 1e-7 * abs(height) + 1e-15


@patience(1)
def is_tame(parts, point):
    """Whether every part is of moderate size, and off the axes unless it is exactly on one."""
    with mpmath.workdps(30):
        for part in parts:
            value = mpmath.mpc(part(*map(mpmath.mpf, point)))
            small, large = sorted([abs(value.real), abs(value.imag)])
            if not 1e-12 < large < 1e3 or 0 < small < 1e-20 * large:
                return False
    return True


def verdict(given, timeout, random):
    derivation = integrule.derive(given, x, timeout=timeout)
    if not derivation.solved:
        return "given up" if derivation.stopped == "no-closed-form" else "unsolved"
    names = [x, *PARAMETERS]

    def compiled(term):
        printer = Printer({"fully_qualified_modules": False, "allow_unknown_functions": True})
        return sympy.lambdify(names, term, "mpmath", printer=printer, docstring_limit=0)

    primitive, function, checked = compiled(derivation.result), compiled(given), False
    for at in POINTS:
        point = [at, *[random.choice([-1, 1, 1]) * random.uniform(0.4, 1.9) for _ in PARAMETERS]]
        try:
            if agrees(primitive, function, point, 30) or agrees(primitive, function, point, 150):
                checked = True
            elif is_tame(map(compiled, inner_parts(given)), point):
                return "wrong"
        except NO_VALUE:
            continue
    return "right" if checked else "unchecked"


def inner_parts(given):
    return [part.args[0] for part in given.atoms(sympy.Function, sympy.Pow)]


def test_no_answer_is_wrong_and_most_are_found():
    counts, wrong = Counter(), []
    for index in range(CASES):
        random = Random(f"{SEED}/{index}")
        given, is_derivative = integrand(random)
        found = verdict(given, 3 if is_derivative else 0.5, random)
        if not is_derivative and found in ("unsolved", "given up"):
            found = "trap"
        counts[found] += 1
        wrong += [given] * (found in ("wrong", "given up"))
        if found not in ("right", "trap"):
            print(f"{found}: {given}")
    print(dict(counts))
    assert not wrong
    assert counts["right"] >= 0.9 * (CASES - counts["trap"])
