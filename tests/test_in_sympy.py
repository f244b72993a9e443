"""`in_sympy`, and four parts of SymPy that integrate."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
import sympy
from sympy import Integral, Ne, Piecewise, Rational, cos, exp, log, oo, pi, re, sin, sqrt, tan

import integrule
from helpers import rule_file

x, a, n = sympy.symbols("x a n")
f = sympy.Function("f")
SYMPYS_OWN = Integral.doit


@pytest.fixture
def ours_alone(monkeypatch):
    """Within a block, where SymPy's own methods must not be needed."""
    monkeypatch.setattr(Integral, "_eval_integral", lambda *_, **__: pytest.fail("SymPy's own"))
    with integrule.in_sympy():
        yield


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """It alone knows the integral of f."""
    rule = {"pattern": "Int(f(x), x)", "result": "g(x)"}
    return integrule.RuleBook.load(rule_file(tmp_path_factory.mktemp("rules"), [rule]))


def knows_f():
    return not sympy.integrate(f(x), x).has(Integral)


@pytest.mark.usefixtures("ours_alone")
def test_dsolve():
    solution = sympy.dsolve(f(x).diff(x) - sqrt(tan(x)), hint="nth_algebraic").rhs
    assert abs((solution.diff(x) - sqrt(tan(x))).subs(x, 0.7)) < 1e-12
    solution = sympy.dsolve(f(x).diff(x) + 2 * x * f(x) - 1, hint="1st_linear").rhs
    assert sympy.expand(solution.diff(x) + 2 * x * solution) == 1


@pytest.mark.usefixtures("ours_alone")
def test_stats():
    from sympy import stats

    assert stats.variance(stats.ContinuousRV(x, sympy.sech(x) ** 2 / 2)) == pi**2 / 12
    total = stats.Uniform("X", 0, 1) + stats.Uniform("Y", 0, 1)
    assert stats.P(total < Rational(1, 2)) == Rational(1, 8)


@pytest.mark.usefixtures("ours_alone")
def test_fourier_series_with_a_coefficient_that_is_a_special_case():
    series = sympy.fourier_series(x * cos(x), (x, -pi, pi))
    assert series.truncate(2) == -sin(x) / 2 + 4 * sin(2 * x) / 3
    ramp = sympy.fourier_series(Piecewise((0, x < 0), (a * x, True)), (x, -1, 1))
    assert ramp.a0 == a / 4


@pytest.mark.usefixtures("ours_alone")
def test_physics():
    from sympy.physics.continuum_mechanics.beam import Beam
    from sympy.physics.quantum import Wavefunction

    assert Wavefunction(sympy.sech(x) ** 2, (x, -oo, oo)).norm == 2 / sqrt(3)
    beam, (force, moment) = Beam(2, 1, 1), sympy.symbols("R M")
    for load in ((force, 0, -1), (moment, 0, -2), (3, 2, -1)):
        beam.apply_load(*load)
    beam.bc_slope, beam.bc_deflection = [(0, 0)], [(0, 0)]
    beam.solve_for_reaction_loads(force, moment)
    assert beam.deflection().subs(beam.variable, 2) == 8  # F*L^3/(3*E*I)


@pytest.mark.usefixtures("ours_alone")
def test_a_value_comes_with_its_conditions():
    assert sympy.integrate(x**n, x) == Piecewise(
        (x ** (n + 1) / (n + 1), Ne(n, -1)), (log(x), True)
    )
    decay = Integral(exp(-a * x), (x, 0, oo))
    assert decay.doit() == Piecewise((1 / a, re(a) > 0), (decay, True))
    assert decay.doit(conds="separate") == (1 / a, re(a) > 0)
    assert decay.doit(conds="none") == 1 / a
    assert sympy.integrate(a * x, (x, 0, 2)) == 2 * a


@pytest.mark.usefixtures("ours_alone")
@pytest.mark.parametrize("point", [2, -3, 1 + sympy.I, -1 + 2 * sympy.I])
def test_a_plain_symbol_may_be_complex(point):
    lorentzian = sympy.integrate(1 / (x**2 + a**2), (x, -oo, oo)).subs(a, point)
    assert sympy.simplify(lorentzian - pi * sympy.sign(re(point)) / point) == 0
    pole = sympy.integrate(1 / (x + a), (x, 0, 1)).subs(a, point)
    assert abs(sympy.N(pole - log(1 + sympy.S.One / point))) < 1e-12


def test_sympy_gets_what_is_left(tmp_path):
    first = {"pattern": "Int(h(x), x)", "result": "k(x)"}
    both = {"pattern": "Int(h(x) + u, x)", "result": "Int(h(x), x) + Int(u, x)", "partial": "true"}
    small = integrule.RuleBook.load(rule_file(tmp_path, [first, both]), shipped=False)
    h, k = sympy.symbols("h k", cls=sympy.Function)
    with small.in_sympy():
        assert sympy.integrate(h(x) + cos(x), x) == k(x) + sin(x)
        assert sympy.integrate(cos(x), (x, 0, pi / 2)) == 1
        assert sympy.integrate(oo, x) == oo * x


def test_a_method_that_is_asked_for_by_name_is_sympys(book):
    with book.in_sympy():
        assert sympy.integrate(f(x), x, manual=True) == Integral(f(x), x)
        assert Integral(f(x), x).doit(integrals=False) == Integral(f(x), x)


def test_blocks_nest_and_leave_nothing_behind(book):
    remembered = sympy.cacheit(knows_f)
    assert not remembered()
    with book.in_sympy():
        with integrule.in_sympy():
            assert not knows_f()
        assert remembered()
    with pytest.raises(KeyError), book.in_sympy():
        raise KeyError
    assert Integral.doit is SYMPYS_OWN
    assert not remembered()


def test_each_thread_has_its_own_block(book):
    entered, may_leave = Event(), Event()

    def long_block():
        with book.in_sympy():
            entered.set()
            may_leave.wait(30)
            return knows_f()

    with ThreadPoolExecutor(1) as pool:
        inside = pool.submit(long_block)
        entered.wait(30)
        outside = knows_f()
        with book.in_sympy():
            pass
        may_leave.set()
    assert (inside.result(), outside) == (True, False)
    assert Integral.doit is SYMPYS_OWN
