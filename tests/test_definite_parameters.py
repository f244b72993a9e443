"""Random definite integrals with symbolic parameters, tested at values of the test's own.

The product samples positive integers from 1 and fractions over a large prime. The values here are
small fractions, zero, and equal pairs, so they lie on the boundaries of regions too. Each family
says where it diverges, and a quadrature that needs nothing of the product gives the rest.
INTEGRULE_DEFINITE_CASES and INTEGRULE_DEFINITE_SEED set the number of cases and the seed.
"""

import cmath
import os
import re
from collections import Counter
from itertools import pairwise
from math import inf, pi
from random import Random

import mpmath
import sympy
from sympy import I, Rational

import integrule

CASES = int(os.environ.get("INTEGRULE_DEFINITE_CASES", "25"))
SEED = int(os.environ.get("INTEGRULE_DEFINITE_SEED", "1"))
POINTS = 5
x = sympy.Symbol("x")

REALS = [Rational(k, 4) for k in (-13, -8, -5, -4, -2, -1, 0, 1, 2, 3, 4, 6, 8, 11)]
VALUES = [*REALS, *map(sympy.Integer, (-3, 3, 4, 5, 11, 12))]
NONREAL = [a + I * b for a in REALS[1:12:2] for b in (Rational(-3, 2), Rational(1, 2), 2)]
NONREAL += [I * b for b in (-2, Rational(-1, 2), 1, Rational(3, 2))]
KINDS = {
    "a": ["", "", "real", "positive", "negative", "nonnegative", "integer"],
    "p": ["", "real", "positive", "integer", "positive integer", "nonnegative integer"],
    "n": ["integer", "integer", "positive integer", "nonnegative integer", "odd", "even"],
    "z": ["complex", "complex", "imaginary"],
}
KINDS |= {"b": KINDS["a"], "q": KINDS["p"], "m": KINDS["n"]}


def families(k, c):
    """An integrand, its limits, its corners, and when it diverges.

    `k` is 1, 2 or 3 and `c` is a small fraction.
    """
    return [
        (f"Abs(x - a)*x**{k - 1}", "0", f"{k}", "a", "False"),
        (f"Abs(x**2 - a)*x**{k - 1}", "-1", f"{k}", "sqrt(a), -sqrt(a)", "False"),
        (f"Heaviside(x - a)*Heaviside(b - x)*x**{k}", "-1", "2", "a, b", "False"),
        (f"Heaviside(a*x - {c})*exp(-x)", "0", "oo", f"{c}/a", "False"),
        (f"Max(a*x, {c})", "-1", f"{k}", f"{c}/a", "False"),
        (f"Min(x, a)*sign(x - {c})", "0", "b", f"a, {c}", "False"),
        (f"Piecewise((x, x < a), ({k}, x < b), (x**2, True))", "-2", "2", "a, b", "False"),
        (f"exp(-{k}*Abs(x - a))", "0", "oo", "a", "False"),
        (f"Abs(x - (-1)**n*{c})", "-1", f"{k}", f"{c}, -{c}", "False"),
        (f"Heaviside((-1)**n*x + {c})", "-3", f"{k}", f"{c}, -{c}", "False"),
        ("Abs(x**n)", f"-{k}", "0", "", "n <= -1"),
        ("x**n", f"-{k}", "2", "0", "n <= -1"),
        ("x**n", "-oo", f"-{k}", "", "n >= -1"),
        ("Abs(cos(x)**n)", "0", "pi", "pi/2", "n <= -1"),
        (f"sin(n*x)*{'sin' if k > 1 else 'cos'}(m*x)", "0", f"{k}*pi", "", "False"),
        (f"x**{k - 1}*cos(n*x)*cos({k}*x)", "-pi", "pi", "", "False"),
        (f"exp(I*(n - m)*x)*x**{k - 1}", "0", "2*pi", "", "False"),
        ("sign(x - pi/2)*sin(n*x)", "0", f"{k}*pi", "pi/2", "False"),
        (f"(x - a)/(x - {k})", "0", "4", f"{k}", f"a != {k}"),
        (f"(x**2 - a*b)/(x - 1)**{k % 2 + 1}", "0", "2", "1", f"a*b != 1 or {k % 2}"),
        (f"(a + x)/x**(1 + 1/{k + 1})", "0", "1", "", "a != 0"),
        ("(1 + (-1)**n + x)/x", "0", f"{k}", "", "n % 2 == 0"),
        (f"1/(x - a)**{k}", "0", "1", "", "0 <= a <= 1"),
        (f"1/x**{k}", "a", "b", "", "a*b <= 0 and a != b"),
        (f"1/(x**2 + a)**{k % 2 + 1}", "0", "oo", "", "a <= 0"),
        (f"x**{k - 1}/((x**2 + a**2)*(x**2 + b**2))", "1", "oo", "", "False"),
        ("a/(x**2 + a**2)", f"-{k}", "oo", "0", "False"),
        (f"1/(a + {k}*cos(x))", "0", "2*pi", "pi", f"abs(a) <= {k}"),
        ("log(1 - 2*a*cos(x) + a**2)", "0", "pi", "", "False"),
        (f"x**{k - 1}*sqrt(a - x)", "0", "1", "a", "False"),
        (f"x**{k - 1}*log(Abs(x - a))", "-1", "1", "a", "False"),
        (f"x**{k - 1}*exp(-a*x**{k % 2 + 1})", "0", "oo", "", "a <= 0"),
        (f"x**p*log(x)**{k - 1}", "0", "1", "", "p <= -1"),
        ("x**p", "1", f"{k + 1}", "", "False"),
        (f"x**p*exp(-{k}*x)", "0", "oo", "", "p <= -1"),
        ("x**p*(1 - x)**q", "0", "1", "", "p <= -1 or q <= -1"),
        (f"x**p/({k} + x)**q", "0", "oo", "", "p <= -1 or q <= p + 1"),
        (f"x**p/({k} + x**q)", "0", "oo", "", "not min(q, 0) < p + 1 < max(q, 0)"),
        (f"(x**p - x**q)/x**{k}", "0", "1", "", f"p != q and min(p, q) <= {k - 1}"),
        (f"x**{k - 1}*exp(-z*x)", "0", "oo", "", "z.real <= 0"),
        (f"exp(-(z + {k})*x)*cos(x)", "0", "oo", "", f"z.real <= -{k}"),
        (f"x**z*log(x)**{k - 1}", "0", "1", "", "z.real <= -1"),
        (f"1/(x - z)**{k + 1}", "-oo", "oo", "re(z)", "z.imag == 0"),
        (f"1/(x + z)**{k}", "0", "1", "-re(z)", "z.imag == 0 and -1 <= z.real <= 0"),
        (f"Abs(z*x + {c})**2", "0", f"{k}", "", "False"),
        (f"Abs(z*sin({k}*x))", "0", f"pi/{k}", "", "False"),
        (f"exp(-im(z)*x)*conjugate(z + I*x**{k})", "0", "oo", "", "z.imag <= 0"),
        (f"Abs(x - re(z))*z**{k}", "0", "1", "re(z)", "False"),
    ]


def drawn_symbol(name, random):
    return sympy.Symbol(name, **dict.fromkeys(random.choice(KINDS[name]).split(), True))


def values_of(symbol):
    pool = VALUES + NONREAL * (symbol.name == "z")
    facts = symbol.assumptions0.items()
    return [v for v in pool if all(getattr(v, f"is_{fact}") == holds for fact, holds in facts)]


def quadrature(integrand, lower, upper, corners):
    """The value and the size of its parts, or None if the rule does not settle."""
    f = sympy.lambdify(x, integrand, "mpmath")
    low, high = sorted([float(lower), float(upper)])
    marks = {*corners, *[k * 0.71 for k in range(-6, 14)], 20, 50}
    points = [low, *sorted(p for p in marks if low + 1e-9 < p < high - 1e-9), high]
    total = size = error = 0
    for a, b in pairwise(points):
        middle = a + 1 if b == inf else b - 1 if a == -inf else (a + b) / 2
        for end in (a, b):
            # A high power of t takes the edge off a singularity at the end.
            def smoothed(t, end=end, middle=middle):
                with mpmath.workdps(30 + (0 if end == 0 or t > 0.3 else 60)):
                    s, slope = mpmath.mpf(t) ** 8, 8 * mpmath.mpf(t) ** 7
                    if abs(end) == inf:
                        side = 1 if end > 0 else -1
                        return complex(f(middle + side * (1 / s - 1)) * slope / s**2)
                    return complex(f(end + (middle - end) * s) * slope * abs(middle - end))

            fine, rough = (gauss(smoothed, nodes) for nodes in (FINE, ROUGH))
            total, size, error = total + fine, size + abs(fine), error + abs(fine - rough)
    return (total if lower <= upper else -total, size) if error <= 1e-5 * size else None


def gauss_rule(degree):
    rule = mpmath.calculus.quadrature.GaussLegendre(mpmath.mp)
    return [(float(t + 1) / 2, float(weight) / 2) for t, weight in rule.calc_nodes(degree, 60)]


FINE, ROUGH = gauss_rule(5), gauss_rule(4)


def gauss(f, nodes):
    return sum(weight * f(t) for t, weight in nodes)


def has_direction(integrand, lower, upper, corners, sign):
    """Whether the integrand has this sign wherever it is large, far out, or near a corner."""
    low, high = sorted([float(lower), float(upper)])
    near = [p + d for p in (low, high, *corners) for d in (-1e-9, 1e-9)] + [-1e9, 1e9]
    grid = [k * pi / 500 + 1e-4 for k in range(-1000, 1000)]
    f = sympy.lambdify(x, integrand, "mpmath")
    heights = [f(mpmath.mpf(p)) * (1 + abs(p)) for p in (*near, *grid) if low < p < high]
    tallest = max(heights, key=abs)
    return mpmath.sign(mpmath.re(tallest)) == (sign if lower < upper else -sign)


def verdict(derivation, question, diverges, point):
    numbers = {name.name: complex(v) if name.name == "z" else v for name, v in point.items()}
    is_divergent = eval(diverges, numbers)
    if not all(proviso.subs(point) for proviso in derivation.provisos):
        return f"{'divergent' if is_divergent else 'finite'}, and outside the provisos"
    integrand, lower, upper, *corners = (part.subs(point) for part in question)
    corners = [float(corner) for corner in corners if corner.is_real]
    claim = derivation.result.subs(point)
    if is_divergent:
        if claim in (sympy.oo, -sympy.oo):
            is_right = has_direction(integrand, lower, upper, corners, 1 if claim > 0 else -1)
            return "divergent" if is_right else "wrong"
        return "divergent" if claim is sympy.nan else "wrong"
    if (wanted := quadrature(integrand, lower, upper, corners)) is None:
        return "not judged"
    value = claim.evalf(20)
    if not value.is_finite:
        return "wrong"
    return "right" if cmath.isclose(value, wanted[0], abs_tol=1e-4 * wanted[1] + 1e-12) else "wrong"


def test_no_value_and_no_claim_of_divergence_is_wrong():
    random, counts, wrong, solved = Random(SEED), Counter(), [], 0
    for _ in range(CASES):
        c = f"({Rational(random.choice([-3, -1, 1, 2, 3]), 2)})"
        *texts, diverges = random.choice(families(random.randint(1, 3), c))
        names = {name: drawn_symbol(name, random) for name in KINDS}
        question = sympy.sympify(f"[{', '.join(texts)}]", names)
        derivation = integrule.derive(question[0], (x, *question[1:3]), timeout=60)
        used = [names[name] for name in KINDS if re.search(rf"\b{name}\b", " ".join(texts))]
        shown = f"{question[:3]}, {list(map(sympy.srepr, used))}"
        solved += derivation.solved
        if not derivation.solved:
            print(f"{derivation.explanation}: {shown}")
            continue
        for _ in range(POINTS):
            point = {name: random.choice(values_of(name)) for name in used}
            found = verdict(derivation, question, diverges, point)
            counts[found] += 1
            wrong += [(shown, point, derivation)] * (found == "wrong")
    print(f"{solved} of {CASES} solved; at their points: {dict(counts)}", *wrong, sep="\n")
    assert not wrong
    assert solved >= 0.85 * CASES
    assert counts["right"] >= 0.5 * POINTS * CASES
