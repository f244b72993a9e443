"""The library neither disturbs the program that embeds it nor depends on its settings."""

from concurrent.futures import ThreadPoolExecutor
from time import sleep

import flint
import mpmath
import pytest
import sympy

import integrule
from integrule.errors import OutOfTime
from integrule.numerics.balls import Evaluator
from integrule.numerics.precision import precision
from integrule.numerics.values import NoValue, Point
from integrule.terms.clock import time_limit
from integrule.text.reading import read


def test_threads_keep_their_own_precision_and_leave_that_of_the_host():
    def seen(bits):
        with precision(bits):
            sleep(0.002)
            return flint.ctx.prec

    wanted = [100, 200, 300, 600] * 5
    with flint.ctx.workprec(77), ThreadPoolExecutor(4) as pool:
        assert list(pool.map(seen, wanted)) == wanted
        assert flint.ctx.prec == 77


@pytest.mark.parametrize("bits", [2, 900])
def test_the_precision_of_the_host_changes_no_answer(bits):
    k = bits + 1  # new terms, of which nothing is remembered
    with flint.ctx.workprec(bits), mpmath.workprec(bits):
        assert 50 <= Evaluator({}).value(read("exp(1/3)")).rel_accuracy_bits() <= 53
        root = integrule.derive(f"1/(x^2 + sqrt({k}) - sqrt({k}.01))", "x")
        value = integrule.derive(f"exp(-x^2) + {k}.5", ("x", 0, 1))
        assert (flint.ctx.prec, mpmath.mp.prec) == (bits, bits)
    assert "acoth" in root.format()  # the constant was seen to be negative
    assert value.solved
    assert float(value.result) == pytest.approx(k + 0.5 + 0.746824132812, abs=1e-9)


@pytest.mark.parametrize(
    "coefficient",
    [
        "hyper((10^18, 1), (3,), 1/2)", "hyper((1, 1), (-10^18 + 1/2,), 1/2)", "polylog(5000, 3)",
        "expint(10^18, 1/2)", "uppergamma(-10^18, 1/2)", "lowergamma(3, -10^18)",
        "besseli(3, -10^18)", "bessely(10^18, 3)", "polygamma(1/2, -10^9)", "zeta(1/2, -10^18)",
        "polygamma(-999, 3)",
    ],
)  # fmt: skip
def test_arb_is_not_given_what_it_would_not_finish(coefficient):
    assert not Evaluator({}).value(read(coefficient)).is_finite()
    assert "log" in integrule.derive(f"1/(1 + {coefficient}*x)", "x").format()


@pytest.mark.parametrize("text", ["trigamma(-10^18 + 1/2)", "hyp2f1(10^18*I, 3, 1/3, 5/2)"])
def test_nor_is_mpmath(text):
    with pytest.raises(NoValue):
        Point({}).value(read(text))


def test_nor_are_many_crowded_roots_sought():
    with precision(600):
        crowded = read("RootSum(r^200 - 2*(10^9*r - 1)^2, Lambda(r, r^2), r)")
        assert not Evaluator({}).value(crowded).is_finite()
        assert Evaluator({}).value(read("RootSum(r^5 - r^4 - 3, Lambda(r, r), r)")).contains(1)


def test_ball_arithmetic_hears_the_deadline():
    with pytest.raises(OutOfTime), time_limit(-1):
        Evaluator({}).value(read("besselj(2, 3)"))


@pytest.mark.parametrize("text", ["polygamma(1/2, 3)", "polygamma(-2, 3/2)", "polygamma(2, 1/3)"])
def test_polygamma_of_any_order_has_sympys_value(text):
    wanted = pytest.approx(complex(sympy.N(text)), rel=1e-12)
    assert complex(Point({}).value(read(text))) == wanted
    assert complex(Evaluator({}).value(read(text))) == wanted
