"""Random definite integrals, over several periods and across singular points.

Each family knows where its members have poles and corners, so the reference needs nothing of the
product. INTEGRULE_DEFINITE_CASES sets the number of cases, and INTEGRULE_DEFINITE_SEED the seed.
"""

import os
from collections import Counter
from itertools import pairwise
from math import acos, ceil, floor, pi, sqrt
from random import Random

import mpmath
import sympy

import integrule

CASES = int(os.environ.get("INTEGRULE_DEFINITE_CASES", "100"))
SEED = int(os.environ.get("INTEGRULE_DEFINITE_SEED", "1"))
x = sympy.Symbol("x")


def every(step, start=0.0):
    return [start + k * step for k in range(floor(-30 / step), ceil(30 / step))]


def periodic(random):
    """An integrand, the points where it is not smooth, and those where its integral diverges."""
    a, b, c = random.randint(4, 7), random.choice([-3, -2, -1, 1, 2, 3]), random.randint(1, 2)
    k, n = random.choice([1, 1, 2, 3]), random.randint(1, 3)
    s, t = random.sample([f"sin({k}*x)", f"cos({k}*x)"], 2)
    quarter, zero_of_s = every(pi / (2 * k)), every(pi / k, 0 if "sin" in s else pi / (2 * k))
    crossing = [p for sign in (1, -1) for p in every(2 * pi / k, sign * acos(-b / a) / k)]
    return random.choice([
        (f"1/({a} + {b}*{s})", [], []),
        (f"1/({a} + {b}*{s} + {c}*{t})", [], []),
        (f"{t}**{n}/({a} + {b}*{s})", [], []),
        (f"({c} + {s})/({a} + {b}*{s})**2", [], []),
        (f"1/({a} + {b}*{s}**2)", [], []),
        (f"1/({a}*{s}**2 + {c}*{t}**2)**{c}", [], []),
        (f"1/({s}**4 + {t}**4)", [], []),
        (f"1/({c} + {a}*tan({k}*x)**2)", quarter, []),
        (f"sqrt({a} + {random.choice([a, -a])}*{s})**{2 * c - 1}", quarter, []),
        (f"x*sqrt(1 - {s})", quarter, []),
        (f"sqrt({s}**2)*{t}**{n}", quarter, []),
        (f"sqrt({a} + {b}*{s}**2)", [], []),
        (f"x**{n - 1}*Abs({s})", quarter, []),
        (f"Abs({b} + {a}*cos({k}*x))", crossing, []),
        (f"exp(x/{a})*sign({s})", quarter, []),
        (f"{t}*log({s}**2)", quarter, []),
        (f"log(Abs({s}))", quarter, []),
        (f"{t}/Abs({s})**(1/3)", quarter, []),
        (f"atan({c}*tan({k}*x))*{s}", quarter, []),
        (f"x**{n}*{s}**{c}*{t}", [], []),
        (f"{t}**{c - 1}/{s}**{n}", [], zero_of_s),
        (f"1/({b} + {a}*cos({k}*x))**{c}", [], crossing),
    ])  # fmt: skip


def aperiodic(random):
    r, a, n = random.randint(-3, 3), random.randint(2, 5), random.randint(1, 3)
    u, root = f"(x - {r})", sqrt(a)
    return random.choice([
        (f"x**{n - 1}/({u}**2 + {a})**{n}", [], []),
        (f"(x**2 + {n})/(x**4 + {r}*x**2 + {a + 2})", [], []),
        (f"(x**4 - 3*x**2 + 6)/(x**6 - 5*x**4 + 5*x**2 + 4) + {r}", [], []),
        (f"1/({u}**{n}*(x**2 + {a}))", [], [r]),
        (f"x**{n - 1}/(x**2 - {a})", [], [root, -root]),
        (f"x/(x**3 + {a})", [], [-(a ** (1 / 3))]),
        (f"x**{n}*log({u}**2)", [r], []),
        (f"x**{n - 1}*log(Abs(x**2 - {a}))", [root, -root], []),
        (f"x**{n - 1}*atan({a}/{u})", [r], []),
        (f"atan(2*x/(1 - x**2))*x**{n - 1}", [1, -1], []),
        (f"x**{n}/Abs{u}**(1/{n + 1})", [r], []),
        (f"x**{n - 1}*sqrt({a} - x**2)", [root, -root], []),
        (f"x**{n - 1}/sqrt(x**2 - {a})", [root, -root], []),
        (f"sqrt(x**4 + {a}*x**2)", [0], []),
        (f"sqrt({u}/(x + 4))", [r, -4], []),
        (f"x*{u}**(1/3)", [r], []),
        (f"Abs(x**2 - {a})*exp(-Abs{u})", [r, root, -root], []),
        (f"sin({n}*{u})/{u}", [r], []),
        (f"exp(-1/{u}**2)/{u}**2", [r], []),
        (f"1/(exp({n}*x) - {a})", [], [mpmath.log(a) / n]),
        (f"1/({a} + cosh({u}))", [], []),
        (f"asin(x/{a})*x**{n - 1}", [a, -a], []),
    ])  # fmt: skip


def limit(random):
    if random.random() < 0.4:
        return sympy.pi * sympy.Rational(random.randint(-8, 12), random.choice([3, 4, 4]))
    return sympy.Rational(random.randint(-16, 20), random.choice([2, 2, 3, 7]))


def reference(integrand, lower, upper, corners):
    """Quadrature between the corners. The nodes are kept just off them, where values are finite."""
    f = sympy.lambdify(x, integrand, "mpmath")
    steps = [k / 2 + 0.123 for k in range(-60, 60)]
    inner = sorted(p for p in (*corners, *steps) if lower + 1e-9 < p < upper - 1e-9)
    total = size = 0
    for a, b in pairwise([lower, *inner, upper]):
        # x = a + (b - a)*(3*t^2 - 2*t^3) takes the edge off a singularity at either end.
        def smoothed(t, a=a, b=b):
            if not 1e-7 < t < 1 - 1e-7:
                return 0
            return f(mpmath.mpf(a) + (b - a) * t * t * (3 - 2 * t)) * (b - a) * 6 * t * (1 - t)

        with mpmath.workdps(30):
            part = complex(mpmath.fp.quad(lambda t: complex(smoothed(mpmath.mpf(t))), [0, 1]))
        total, size = total + part, size + abs(part)
    return total, size


def verdict(text, corners, poles, a, b):
    integrand = sympy.sympify(text)
    derivation = integrule.derive(integrand, (x, a, b), timeout=120)
    low, high = sorted([float(a), float(b)])
    if any(low - 1e-9 < pole < high + 1e-9 for pole in poles):
        if derivation.stopped == "divergent":
            return "divergent"
        return "wrong" if derivation.solved else "divergence not shown"
    if not derivation.solved:
        has_antiderivative = integrule.derive(text, "x").solved
        return "not evaluated" if has_antiderivative else "no antiderivative"
    expected, size = reference(integrand, low, high, corners)
    if derivation.stopped == "divergent":
        return "wrong"
    value = complex(derivation.result.evalf(20)) * (1 if a < b else -1)
    return "right" if abs(value - expected) <= 1e-5 * size + 1e-12 else "wrong"


def test_no_value_is_wrong_and_most_are_found():
    random, counts, wrong = Random(SEED), Counter(), []
    while counts.total() < CASES:
        text, corners, poles = random.choice([periodic, aperiodic])(random)
        a, b = limit(random), limit(random)
        if a != b:
            found = verdict(text, corners, poles, a, b)
            counts[found] += 1
            wrong += [(text, a, b)] * (found == "wrong")
            if found not in ("right", "divergent"):
                print(f"{found}: {text};{a},{b}")
    print(dict(counts))
    assert not wrong
    assert counts["right"] >= 0.9 * (counts["right"] + counts["not evaluated"])
    assert counts["right"] >= 0.6 * CASES
    assert counts["divergent"] > 4 * counts["divergence not shown"]
