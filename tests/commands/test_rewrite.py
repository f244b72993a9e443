from pathlib import Path

import pytest
import sympy

from helpers import cli
from integrule import ExpressionError, RuleBook

LAPLACE = Path(__file__).parents[2] / "examples" / "laplace.yaml"
a, s, t, x = sympy.symbols("a s t x")


@pytest.fixture(scope="module")
def book():
    return RuleBook.load(LAPLACE)


@pytest.mark.parametrize(
    ("original", "transform"),
    [
        ("t*exp(-2*t)", 1 / (s + 2) ** 2),
        ("exp(-t)*cos(3*t)", (s + 1) / ((s + 1) ** 2 + 9)),
        ("t*sin(a*t)", 2 * a * s / (s**2 + a**2) ** 2),
        ("sin(t)^2", 2 / (s * (s**2 + 4))),
        ("sin(t)*cosh(t)", (s**2 + 2) / (s**4 + 4)),
        ("t*Heaviside(t - 2)", (2 * s + 1) * sympy.exp(-2 * s) / s**2),
        ("Heaviside(t + 2)", 1 / s),
        ("sqrt(t)", sympy.sqrt(sympy.pi) / (2 * s ** sympy.Rational(3, 2))),
        ("x*t", x / s**2),
    ],
)
def test_the_laplace_book(book, original, transform):
    assert sympy.simplify(book.rewrite(f"Laplace({original}, t, s)") - transform) == 0


def test_it_needs_no_shipped_rule():
    alone = RuleBook.load(LAPLACE, shipped=False)
    assert alone.rewrite(sympy.Function("Laplace")(t**2, t, s)) == 2 / s**3
    assert not alone.derive("x").solved


def test_operators_nest_and_mix(book):
    assert book.rewrite("s*Laplace(Int(t, t), t, s)") == 1 / s**2
    assert book.rewrite(sympy.Integral(t * x, t, x) + 1) == t**2 * x**2 / 4 + 1


def test_what_has_no_transform_stays(book):
    derivation = book.trace("Laplace(1/t + 1, t, s)")
    assert not derivation.solved
    assert derivation.result == sympy.Function("Laplace")(1 / t, t, s) + 1 / s


@pytest.mark.parametrize("text", ["Laplace(t, t)", "Laplace(t, 2*t, s)"])
def test_a_malformed_operator_is_bad_input(book, text):
    with pytest.raises(ExpressionError, match="must"):
        book.rewrite(text)


def test_the_command():
    assert cli("rewrite", "Laplace(t, t, s)", "--rules", LAPLACE).stdout == "1/s**2\n"
    forgotten = cli("rewrite", "Laplace(t, t, s)")
    assert forgotten.exit_code == 2
    assert "--rules" in forgotten.stderr
