"""Whatever is typed, the library answers or raises an error of its own."""

import pytest

import integrule
from fuzzing import mutated, rounds
from integrule.terms.functions import ARITIES
from integrule.text.python_names import PYTHON_CALLS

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
LATEX_SEEDS = [
    r"\int x \ln x \, dx",
    r"\int_0^1 \frac{\mathrm{d}x}{1+x^2}",
    r"I_n = 2\int\limits_{0}^{\pi} \sin^2 x \cos 2\theta_0 \, dx.",
    r"\int_0^1 dy \int_{x=0}^{y} \sqrt[3]{x} \left| x - 1 \right| dx",
    r"$\log_2 x + J_{0}\left(ax\right) e^{-x} + {}_2F_1(a, b; c; x)$",
    r"\sum_{k=1}^{3} \binom{3}{k} x^k + \frac{d}{dx}(\bar{x} f(x)) + {1 \over x}",
    r"\begin{cases} x & x \le 1 \\ H^{(1)}_n(x) & \text{otherwise} \end{cases}",
]
LATEX_PIECES = [
    *"{}()[]^_|&$'!,dex1 ",
    *("\\", "\\\\", r"\int", r"\iint", r"\frac", r"\sqrt", r"\left(", r"\right)"),
    *(r"\left|", r"\right.", r"\sin", r"\mathrm{d}", r"\,", r"\infty"),
    *("dx", "_0", "^2", "^{-1}", "{}", r"\sum", r"\over", r"\cdot"),
    *(r"\circ", r"\hat", r"\operatorname{f}", r"\end{cases}", r"\Gamma", "="),
]
ENDS = ["0", "1", "-1", "oo", "-oo", "pi", "a", "x", "1/2", "2.5", "I", "e"]


def random_call(random):
    def argument():
        return random.choice(
            ["x", "x", "0", "1", "-1", "a", "I", "2*x", "1/x", "(x, 1)", "x^2 - 1"]
        )

    name = random.choice([*ARITIES, "Int", "Subst", "Integral", "RootSum", "Lambda", "Max", "f"])
    name = random.choice(sorted(PYTHON_CALLS)) if random.random() < 0.15 else name
    count = random.choice(ARITIES.get(name, (1, 2, 3)))
    return f"{name}({', '.join(argument() for _ in range(count))})"


@pytest.mark.parametrize(
    ("seeds", "pieces", "count"),
    [(SEEDS, PIECES, 600), (LATEX_SEEDS, LATEX_PIECES, 1500)],
    ids=["typed", "latex"],
)
def test_only_our_own_errors_are_raised(seeds, pieces, count):
    answered = refused = 0
    for random in rounds(count):
        text = mutated(random, random.choice(seeds), pieces)
        if seeds is SEEDS and random.random() < 0.25:
            text = random.choice("+*/^").join([random_call(random), random_call(random)])
        over = random.choice([None, None, "x", ("x", random.choice(ENDS), random.choice(ENDS))])
        over = None if r"\int" in text else over  # it has its own limits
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
