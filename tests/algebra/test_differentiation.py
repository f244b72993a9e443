import pytest

from integrule.algebra.differentiation import derivative
from integrule.terms.term import X, number
from integrule.text.reading import read
from integrule_tools.verification import agrees


@pytest.mark.parametrize(
    "form",
    [
        "z^z",
        "sqrt(z)*exp(z^2)/(1 + z)",
        "beta(z, z^2 + m)",
        "factorial(z)",
        "hyper((m, n), (n + m, 2), z^2)",
    ],
)
def test_derivatives_hold_on_and_off_the_cuts(form):
    term = read(form, {"z": X, "n": number(3), "m": number(1, 3)})
    points = [{X: z} for z in (0.4, -0.6, 2.3, -1.7, 0.3 + 1.2j, -0.8 - 0.5j)]
    verdicts = [agrees(term, derivative(term), point, {}, derivative=True) for point in points]
    assert False not in verdicts
    assert True in verdicts
