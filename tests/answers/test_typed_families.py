"""The families of the specification as people type them: most are solved, and none is wrong."""

from random import Random

import pytest

import integrule
from integrule.terms.term import X
from integrule.text.reading import read
from integrule_tools.bench.grading import verdicts

SEED = 3
EACH = 13
SHARE_SOLVED = 0.97

RESPELLINGS = {
    "tan": ["sin({0})/cos({0})", "1/cot({0})"],
    "cot": ["cos({0})/sin({0})", "1/tan({0})"],
    "sec": ["1/cos({0})"],
    "csc": ["1/sin({0})"],
}


class Typist:
    """The parts of one integrand: its variable, coefficients, argument and spelling."""

    def __init__(self, random):
        self.random, self.pick = random, random.choice
        self.x = self.pick(["x", "x", "t", "u", "theta", "y"])
        self.letters = random.sample(["a", "b", "k", "p", "q", "r", "w", "alpha", "omega"], 9)
        self.symbolic = random.random() < 0.35
        x = self.x
        arguments = [x, x, f"2*{x}", f"{x}/2", f"1-3*{x}", f"-{x}", f"pi*{x}", self.linear()]
        self.z = self.pick(arguments)
        self.sine, self.cosine = self.pick([("sin", "cos"), ("cos", "sin")])
        self.tangent = "tan" if self.sine == "sin" else "cot"
        self.cosecant = "csc" if self.sine == "sin" else "sec"

    def number(self):
        return self.pick([1, 1, 2, 2, 3, 4, 5]) * self.pick([1, 1, -1])

    def constant(self):
        if self.symbolic and self.letters and self.random.random() < 0.7:
            return self.letters.pop()
        return f"({self.number()})"

    def linear(self):
        return f"{self.constant()}+{self.constant()}*{self.x}"

    def f(self, name, argument=None):
        forms = [name + "({0})"] * 2 + RESPELLINGS.get(name, [])
        return "(" + self.pick(forms).format(argument or self.z) + ")"

    def power(self, exponents):
        return f"({self.pick(exponents.split())})"

    def binomial(self, name=None):
        return f"({self.constant()}+{self.constant()}*{self.f(name or self.sine)})"

    def touching(self, name=None):
        a = self.constant()
        return f"({a}{self.pick('+-')}{a}*{self.f(name or self.sine)})"

    def trinomial(self, n=1):
        s = self.f(self.sine)
        return f"({self.constant()}+{self.constant()}*{s}^{n}+{self.constant()}*{s}^{2 * n})"

    def expanded_square(self):
        a, b, s = self.number(), self.number(), self.f(self.sine)
        return f"({a * a}+({2 * a * b})*{s}+{b * b}*{s}^2)"

    def cofactor(self):
        name = self.pick(["sin", "cos", "tan", "cot", "sec", "csc"])
        return f"{self.f(name)}^{self.power('1 2 2 3')}"

    def wave(self, argument):
        return self.f(self.sine, argument)

    def monomial_argument(self, exponents):
        offset = self.pick(["", f"{self.constant()}+"])
        return f"{offset}{self.constant()}*{self.x}^{self.power(exponents)}"


def touching_power(t):
    return f"{t.touching()}^{t.power('-3 -2 -1 2 3 1/2 -1/2 3/2 -3/2')}"


def touching_power_times_sine(t):
    return f"{t.f(t.sine)}^{t.power('-2 -1 1 2 3 1/2 -1/2 -3/2')}*{touching_power(t)}"


def touching_cosecant(t):
    return f"{t.touching(t.cosecant)}^{t.power('-2 -1 2 1/2 -1/2 3/2 -3/2')}"


def touching_cosecant_times_cosecant(t):
    return f"{t.f(t.cosecant)}^{t.power('-1 1 2 3 1/2 -1/2')}*{touching_cosecant(t)}"


def tangent_times_touching_power(t):
    return f"{t.f(t.tangent)}^{t.power('-4 -3 -2 -1 1 2 3 4')}*{touching_power(t)}"


def tangent_times_binomial(t):
    return f"{t.f(t.tangent)}^{t.power('-4 -3 -2 -1 1 2 3')}*{t.binomial()}^{t.power('-2 -1 1 2')}"


def tangent_times_root_of_binomial(t):
    return f"{t.f(t.tangent)}^{t.power('-3 -2 -1 1 3')}*{t.binomial()}^{t.power('1/2 -1/2 3/2')}"


def reciprocal_trinomial(t):
    return f"1/{t.trinomial(t.pick([1, 1, 2]))}"


def function_over_trinomial(t):
    return f"{t.cofactor()}/{t.trinomial()}"


def binomial_times_trinomial(t):
    return f"{t.binomial()}*{t.trinomial()}^{t.power('-1 -1 2')}"


def odd_power_times_root_of_trinomial(t):
    return f"{t.f(t.cosine)}^{t.power('1 3')}*{t.trinomial()}^{t.power('1/2 -1/2')}"


def power_of_expanded_square(t):
    factor = t.pick(["1", t.cofactor(), t.binomial()])
    return f"{factor}*{t.expanded_square()}^{t.power('-1 2 1/2 -1/2 3/2')}"


def root_of_even_power(t):
    name = t.pick(["sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "coth"])
    return f"({t.constant()}*{t.f(name)}^{t.power('2 2 4')})^{t.power('1/2 -1/2 3/2 -3/2')}"


def function_of_sine_times_cosine(t):
    s = t.f(t.sine)
    outer = t.pick([f"exp({t.constant()}*{s})", f"log({s})", f"atan({s})", f"1/(3+{s}^2)"])
    return f"{outer}*{t.f(t.cosine)}"


def function_of_tangent(t):
    square = f"({t.constant()}+{t.constant()}*{t.f(t.tangent)}^2)"
    return t.pick([f"1/{square}", f"sqrt({square})", f"1/{t.binomial(t.tangent)}^{t.power('1 2')}"])


def function_of_tangent_times_its_derivative(t):
    secant = "sec" if t.tangent == "tan" else "csc"
    return f"{t.binomial(t.tangent)}^{t.power('n 1/2 -1 5 -2/3')}*{t.f(secant)}^{t.power('2 4')}"


def variable_times_touching_root(t):
    return f"{t.x}^{t.power('1 1 2')}*{t.touching()}^{t.power('1/2 3/2')}"


def sine_of_power(t):
    return f"{t.wave(t.monomial_argument('2 2 3 -1 -2 1/2 1/3'))}^{t.power('1 1 2 3')}"


def sine_of_power_of_linear(t):
    return t.wave(f"{t.constant()}*({t.linear()})^{t.power('2 3 -1 1/2')}")


def power_times_sine_of_power(t):
    wave = t.wave(t.monomial_argument("2 2 3 -1 1/2"))
    return f"{t.x}^{t.power('-3 -2 -1 1 2 3 5 1/2')}*{wave}^{t.power('1 1 2 3')}"


def power_times_binomial_in_sine_of_power(t):
    wave = t.wave(t.monomial_argument("2 2 3"))
    return f"{t.x}^{t.power('-1 1 2 3')}*({t.constant()}+{t.constant()}*{wave})^{t.power('1 2')}"


def linear_times_sine_of_power_of_linear(t):
    return f"({t.linear()})^{t.power('1 2')}*" + t.wave(f"({t.linear()})^{t.power('2 -1 1/2')}")


def power_times_sine_and_cosine(t):
    z = t.monomial_argument("2")
    return f"{t.x}^{t.power('1 3')}*{t.f(t.sine, z)}^{t.power('1 2 3 -2')}*{t.f(t.cosine, z)}"


FAMILIES = [
    touching_power,
    touching_power_times_sine,
    touching_cosecant,
    touching_cosecant_times_cosecant,
    tangent_times_touching_power,
    tangent_times_binomial,
    tangent_times_root_of_binomial,
    reciprocal_trinomial,
    function_over_trinomial,
    binomial_times_trinomial,
    odd_power_times_root_of_trinomial,
    power_of_expanded_square,
    root_of_even_power,
    function_of_sine_times_cosine,
    function_of_tangent,
    function_of_tangent_times_its_derivative,
    variable_times_touching_root,
    sine_of_power,
    sine_of_power_of_linear,
    power_times_sine_of_power,
    power_times_binomial_in_sine_of_power,
    linear_times_sine_of_power_of_linear,
    power_times_sine_and_cosine,
]


def typed_integrands(seed, each):
    """Pairs of an integrand and its variable."""
    random = Random(seed)
    for family in FAMILIES:
        for _ in range(each):
            typist = Typist(random)
            yield family(typist), typist.x


def outcome(integrand, variable):
    derivation = integrule.derive(integrand, variable, timeout=60)
    if not derivation.solved:
        return "unsolved"
    answer, wanted = (read(text, {variable: X}) for text in (derivation.format(), integrand))
    found = [verdict for _, verdict in verdicts(answer, wanted)]
    return "unchecked" if not found else "right" if all(found) else "wrong"


@pytest.fixture(scope="module")
def outcomes():
    return {pair: outcome(*pair) for pair in typed_integrands(SEED, EACH)}


def test_no_answer_is_wrong(outcomes):
    assert [pair for pair, result in outcomes.items() if result == "wrong"] == []


def test_nearly_all_are_solved_and_differentiate_back(outcomes):
    missed = [pair for pair, result in outcomes.items() if result != "right"]
    assert len(missed) <= (1 - SHARE_SOLVED) * len(outcomes), missed
