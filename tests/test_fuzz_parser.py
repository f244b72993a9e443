"""Whatever is typed, the library answers or raises an error of its own."""

import pytest

import integrule
from fuzzing import mutated, rounds
from integrule.terms.functions import ARITIES

SEEDS = [
    "2x sin x + xe^(-x²) dx",
    "Sin[a + b*x]^2/Sqrt[1 - x^2]",
    "|x - 1|*log(x, 2)/(1.5e-3 + π·x)",
    "hyper((1, 1/2), (3/2,), -x**2)*Symbol('N')",
    "Integral(x*g(y), (y, 0, oo)) + √x + 3!",
    "(a*x^2 + b*x + c)^(-1/2) - atan2(x, 1)",
    "1/(2 + cos(x))",
    "x",
]
PIECES = [
    *"()[]{}|,.+-*/^!'\"\\ xyeIE0129²⁻½∞√∫−_=<",  # noqa: RUF001
    *("**", "1e", "oo", "-oo", "pi", "dx", "(x)", "(0)", "(1, 2)", "^-1", "^(1/2)", "^99", "0.5"),
    *("Int(", "Subst(", "Integral(", "RootSum(", "Lambda(", "O(", "Function('f')", "and", "not"),
]
ENDS = ["0", "1", "-1", "oo", "-oo", "pi", "a", "x", "1/2", "2.5", "I", "e"]


def random_call(random):
    def argument():
        return random.choice(
            ["x", "x", "0", "1", "-1", "a", "I", "2*x", "1/x", "(x, 1)", "x^2 - 1"]
        )

    name = random.choice([*ARITIES, "Int", "Subst", "Integral", "RootSum", "Lambda", "Max", "f"])
    count = random.choice(ARITIES.get(name, (1, 2, 3)))
    return f"{name}({', '.join(argument() for _ in range(count))})"


def test_only_our_own_errors_are_raised():
    answered = refused = 0
    for random in rounds(600):
        text = mutated(random, random.choice(SEEDS), PIECES)
        if random.random() < 0.25:
            text = random.choice("+*/^").join([random_call(random), random_call(random)])
        over = random.choice([None, None, "x", ("x", random.choice(ENDS), random.choice(ENDS))])
        try:
            derivation = integrule.derive(text, over, timeout=0.2)
            derivation.to_dict()
            derivation.format("mathematica")
            assert derivation.result is not None
            answered += 1
        except integrule.IntegruleError as error:
            assert str(error)
            refused += 1
        except Exception as error:
            pytest.fail(f"{text!r} over {over}: {error!r}")
    assert min(answered, refused) > 100
