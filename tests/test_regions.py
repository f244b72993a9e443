"""Definite integrals in every region of their parameters: parities, boundaries, complex values."""

from itertools import product

import pytest
import sympy
from sympy import I, Rational, oo

import integrule

x = sympy.Symbol("x")
REALS = [Rational(k, 2) for k in (-5, -2, -1, 0, 1, 2, 3, 4, 6)]
POOL = [*REALS, -2, -3, I, -2 * I, Rational(1, 2) - I, I - 2]


def rows(table):
    return [[cell.strip() for cell in line.split(";")] for line in table.strip().splitlines()]


def asked(call, assumptions):
    """The derivation, and the symbols for `n positive integer, a real`."""
    declared = [part.split() for part in assumptions.split(",") if part]
    names = {name: sympy.Symbol(name, **dict.fromkeys(facts, True)) for name, *facts in declared}
    return integrule.derive(*sympy.sympify(f"[{call}]", names), timeout=120), names


def points(names):
    def fits(symbol, value):
        facts = symbol.assumptions0 if len(symbol.assumptions0) > 1 else {"real": True}
        return all(getattr(value, f"is_{fact}") == holds for fact, holds in facts.items())

    pools = [[v for v in map(sympy.S, POOL) if fits(symbol, v)] for symbol in names.values()]
    return [dict(zip(names.values(), values, strict=True)) for values in product(*pools)]


# Wherever the right value is finite, the provisos must hold and the answer must be that value.
EVERYWHERE = """
Abs(sin(x)**n), (x, 0, 2*pi); n positive integer; 2*sqrt(pi)*gamma((n + 1)/2)/gamma(n/2 + 1)
Abs(x**n), (x, -1, 0); n positive integer; 1/(n + 1)
Abs(x - (-1)**n/2), (x, 0, 1); n integer; 5/S(8) - 3*(-1)**n/8
Heaviside((-1)**n*x), (x, -1, 2); n integer; (3 + (-1)**n)/2
(x - n)/(x - 1), (x, 0, 2); n integer; Piecewise((2, Eq(n, 1)), (nan, True))
x**m/(1 + x**n), (x, 0, oo); m positive integer, n positive integer; Piecewise((pi/(n*sin(pi*(m + 1)/n)), n > m + 1), (oo, True))
exp(a**2*x**2), (x, -oo, oo); a imaginary; sqrt(pi)/Abs(a)
1/(x - z)**2, (x, -oo, oo); z complex; Piecewise((oo, Eq(im(z), 0)), (0, True))
exp(-z*x), (x, 0, oo); z complex; Piecewise((1/z, re(z) > 0), (nan, True))
exp(-im(z)*x), (x, 0, oo); z complex; Piecewise((1/im(z), im(z) > 0), (oo, True))
Abs(c*sin(x))**2, (x, 0, pi); c complex; pi*Abs(c)**2/2
Abs(x + c)**2, (x, 0, 1); c complex; Abs(c)**2 + re(c) + 1/S(3)
x**2, (x, 0, z); z complex; z**3/3
Abs(x - a), (x, 0, 1); a; ((1 - a)*Abs(1 - a) + a*Abs(a))/2
Heaviside(x - a)*Heaviside(b - x), (x, 0, 1); a, b; Max(0, Min(b, 1) - Max(a, 0))
Heaviside(a*x), (x, -1, 2); a; (3 + sign(a))/2
sin(x)*cos(k*x)/x, (x, 0, oo); k; pi*Heaviside(1 - Abs(k))/2
sin(n*x)*sin(m*x), (x, 0, pi); n integer, m integer; pi*(KroneckerDelta(n, m) - KroneckerDelta(n, -m))/2
x*sin(n*x)*sin(m*x), (x, 0, pi); n positive integer, m positive integer; Piecewise((pi**2/4, Eq(n, m)), (2*n*m*((-1)**(n + m) - 1)/(n**2 - m**2)**2, True))
Abs(x - a**2 - a - 1), (x, -1, 0); a; a**2 + a + 3/S(2)
x**n, (x, 1, 2); n integer; Piecewise((log(2), Eq(n, -1)), ((2**(n + 1) - 1)/(n + 1), True))
log(1 - 2*a*cos(x) + a**2), (x, 0, pi); a; 2*pi*log(Max(1, Abs(a)))
1/(2 - x), (x, 0, Min(a, 1)); a; log(2/(2 - Min(a, 1)))
Piecewise((0, Eq(a, 0)), (x + 1, True)), (x, 1, 3); a; 6*Abs(sign(a))
Piecewise((1, Abs(y - x) < 1), (0, True))*Heaviside(1 - x**2), (x, -oo, oo); y; Max(0, 2 - Abs(y))
r**2*sin(t)/sqrt(r**2 + z**2 - 2*r*z*cos(t)), (t, 0, pi), (r, 0, 1); z positive; Piecewise((1 - z**2/3, z < 1), (2/(3*z), True))
Abs(x - 2*y), (x, 0, 1), (y, 0, 1); ; 2/S(3)
Max(x, y, z), (x, 0, 1), (y, 0, 1), (z, 0, 1); ; 3/S(4)
1, (x, 0, Min(y, 1)), (y, 0, 2); ; 3/S(2)
"""  # noqa: E501


@pytest.mark.parametrize(("call", "assumptions", "right"), rows(EVERYWHERE))
def test_the_answer_holds_wherever_the_integral_is_finite(call, assumptions, right):
    derivation, names = asked(call, assumptions)
    assert derivation.solved, derivation.explanation
    right = sympy.sympify(right, names)
    for point in points(names):
        wanted, claim = right.subs(point), derivation.result.subs(point)
        is_claimed = all(proviso.subs(point) for proviso in derivation.provisos)
        if wanted.is_finite:
            assert is_claimed, point
            assert complex(claim) == pytest.approx(complex(wanted), abs=1e-12), point
        else:
            assert not is_claimed or claim in (wanted, sympy.nan), point


@pytest.mark.parametrize(
    ("call", "assumptions", "value", "provisos"),
    [
        ("(x - a)/(x - 1), (x, 0, 2)", "", "nan", ["a != 1"]),
        ("a**2/x, (x, 0, 1)", "", "oo", ["a != 0"]),
        ("x**n, (x, -oo, 0)", "n positive even", "oo", []),
        ("x**n, (x, -oo, 0)", "n positive odd", "-oo", []),
        ("(x - y)/(x - 1), (x, 0, 2), (y, 0, 3)", "", "nan", []),
    ],
)
def test_a_claim_of_divergence_has_provisos(call, assumptions, value, provisos):
    data = asked(call, assumptions)[0].to_dict()
    assert (data["stopped"], data["result"], data["provisos"]) == ("divergent", value, provisos)


def test_a_divergence_that_depends_on_parity_says_so():
    derivation, names = asked("x**n, (x, -oo, 0)", "n positive integer")
    [proviso] = derivation.provisos
    claimed = [k for k in range(1, 7) if proviso.subs(names["n"], k)]
    assert len(claimed) == 3
    assert {(-1) ** k * oo for k in claimed} == {derivation.result}


def test_a_number_is_no_parameter():
    real, nonreal = (sympy.CRootOf(x**3 + x + 1, k) for k in (0, 1))
    mathieu, tribonacci = sympy.mathieuc(1, 2, Rational(1, 2)), sympy.TribonacciConstant
    half = sympy.erfinv(Rational(1, 2))
    for integrand, limits, value in [
        (abs(x - half), (0, 1), half**2 - half + Rational(1, 2)),
        (sympy.exp(-real * x), (0, oo), oo),
        (1 / (x - nonreal) ** 2, (-oo, oo), 0),
        (sympy.exp(-tribonacci * x), (0, oo), 1 / tribonacci),
        (x + mathieu, (0, 2), 2 + 2 * mathieu),
        (sympy.exp(-mathieu * x), (0, oo), sympy.Integral(sympy.exp(-mathieu * x), (x, 0, oo))),
    ]:
        derivation = integrule.derive(integrand, (x, *limits), timeout=120)
        assert (derivation.result, derivation.provisos) == (value, [])


def test_a_plain_symbol_under_re_or_im_is_complex():
    z = sympy.Symbol("z")
    assert integrule.derive("exp(-im(z)*x)", ("x", 0, "oo")).to_dict()["provisos"] == ["im(z) > 0"]
    value = integrule.integrate(z * sympy.conjugate(z + I * x), (x, 0, 2))
    assert sympy.expand(value.subs(z, 1 + I)) == 6 - 2 * I
    assert integrule.integrate(x ** (sympy.im(z) - 1), x) == x ** sympy.im(z) / sympy.im(z)
    assert integrule.derive("Abs(x + re(z))").solved
    assert not integrule.derive("Abs(x + z)*re(z)").solved


def test_a_declared_complex_symbol_is_not_real_in_text():
    c = sympy.Symbol("c", complex=True)
    assert not integrule.derive("Abs(x + c)", x, c).solved
    assert not integrule.derive("Abs(c)", c).solved


@pytest.mark.filterwarnings("error")
def test_conds_is_taken_as_sympy_takes_it():
    a, n = sympy.symbols("a n")
    decay, half_line = sympy.exp(-a * x), (x, 0, oo)
    assert integrule.integrate(decay, half_line, conds="none") == 1 / a
    assert integrule.integrate(decay, half_line, conds="separate") == (1 / a, a > 0)
    assert integrule.integrate(decay, half_line, conds="piecewise") == sympy.Piecewise(
        (1 / a, a > 0), (sympy.Integral(decay, half_line), True)
    )
    assert integrule.integrate(sympy.cos(a * x), (x, 0, 1), conds="piecewise") == sympy.Piecewise(
        (sympy.sin(a) / a, sympy.Ne(a, 0)), (1, True)
    )
    assert integrule.integrate(x**n, x, conds="piecewise") == sympy.Piecewise(
        (x ** (n + 1) / (n + 1), sympy.Ne(n, -1)), (sympy.log(x), True)
    )
    assert integrule.integrate(x**n, x, conds="separate") == x ** (n + 1) / (n + 1)
    with pytest.raises(ValueError, match="conds must be"):
        integrule.integrate(x, x, conds="all")


def test_every_special_case_of_an_antiderivative_is_right():
    a, b = sympy.symbols("a b")
    integrand = sympy.sin(a * x) * sympy.cos(b * x)
    answer = integrule.integrate(integrand, x, conds="piecewise", timeout=120)
    for point in product((-1, 0, 1), repeat=2):
        values = dict(zip((a, b), point, strict=True))
        gap = answer.subs(values).diff(x) - integrand.subs(values)
        assert abs(gap.subs(x, 0.7)) < 1e-12
