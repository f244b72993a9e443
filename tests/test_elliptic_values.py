"""The elliptic integrals of the definite integrator, on and off their cuts."""

import mpmath
import pytest

from integrule.analysis.amplitudes import has_amplitude_on_cut, off_the_cut
from integrule.analysis.region import Region
from integrule.text.reading import read

# At 15 digits mpmath rounds pi/2 down, which puts an amplitude on the edge in the principal strip.
AMPLITUDES = {
    "-7/5": -1.4,
    "5": 5,
    "2*I": 2j,
    "2 + I": 2 + 1j,
    "asin(5/2)": mpmath.asin(2.5),
    "asin(-6/5)": mpmath.asin(-1.2),
    "atan(2*I)": mpmath.atan(2j),
    "atan(-5*I/4)": mpmath.atan(-1.25j),
}


def value(text):
    return complex(Region({}).value(read(text)))


@pytest.mark.parametrize("amplitude", AMPLITUDES)
@pytest.mark.parametrize("m", [0.25, 2.5, -2])
def test_the_first_two_kinds_are_those_of_mpmath(amplitude, m):
    for head, function in (("elliptic_f", mpmath.ellipf), ("elliptic_e", mpmath.ellipe)):
        wanted = complex(function(AMPLITUDES[amplitude], m))
        assert value(f"{head}({amplitude}, {m})") == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("n", "amplitude", "m"),
    [(3, "-7/5", 0.25), (-2, "5", 0.25), (0.5, "asin(5/2)", 2.5), (-2, "atan(2*I)", -2)],
)
def test_the_third_kind_is_that_of_mpmath(n, amplitude, m):
    wanted = complex(mpmath.ellippi(n, AMPLITUDES[amplitude], m))
    assert value(f"elliptic_pi({n}, {amplitude}, {m})") == pytest.approx(wanted)


@pytest.mark.parametrize("start", ["f(", "e(", "pi(3/5, ", "pi(3, ", "pi(-2, "])
@pytest.mark.parametrize("rest", ["asin(5/2), 1/3)", "asin(-3/2), 7/3)"])
def test_an_amplitude_on_a_cut_is_traded_for_a_real_one(start, rest):
    term, region = read(f"elliptic_{start}{rest}"), Region({})
    other = off_the_cut(term, region)
    assert has_amplitude_on_cut(term, region)
    assert not has_amplitude_on_cut(other, region)
    assert complex(region.value(other)) == pytest.approx(complex(region.value(term)))
