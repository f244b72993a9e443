"""A seeded generator of the sine and secant families, written as users type them."""

from random import Random

ARGUMENTS = ("x", "x", "2*x", "1 - 3*x", "x/2 + 1", "-x", "k*x + r")
NUMBERS = (1, 2, 3, 5, -1, -2, -3, -4)
WHOLE = ("-3", "-2", "-1", "-1", "1", "2", "3")
HALVES = ("(-3/2)", "(-1/2)", "(1/2)", "(1/2)", "(3/2)", "(5/2)")
OTHERS = ("(1/3)", "(-2/3)", "(4/3)", "n")
SPELLINGS = {
    "sin": ("sin({z})",),
    "cos": ("cos({z})",),
    "sec": ("sec({z})", "(1/cos({z}))"),
    "csc": ("csc({z})", "(1/sin({z}))"),
    "tan": ("tan({z})", "(sin({z})/cos({z}))"),
    "cot": ("cot({z})", "(cos({z})/sin({z}))"),
}
TANGENT = {"sin": "tan", "cos": "cot", "sec": "tan", "csc": "cot"}
COFUNCTION = {"sin": "cos", "cos": "sin", "sec": "sin", "csc": "cos"}


def sine_integrands(count, seed, hyperbolic=False):
    """Each has a closed form."""
    random = Random(seed)
    return [_integrand(random, hyperbolic) for _ in range(count)]


def _integrand(random, hyperbolic):
    z, name = random.choice(ARGUMENTS), random.choice(list(TANGENT))

    def spelt(function):
        text = random.choice(SPELLINGS[function]).format(z=z)
        for circular in SPELLINGS if hyperbolic else ():
            text = text.replace(circular + "(", circular + "h(")
        return text

    t, pick = spelt(name), random.choice

    def linear():
        a, b = pick((*NUMBERS, "p")), pick((*NUMBERS, "q"))
        return f"(({a}) + ({b})*{t})"

    def degenerate():
        a = pick((*NUMBERS, "p"))
        return f"(({a}) {pick('+-')} ({a})*{t})"

    def expanded_square():
        a, b = pick(NUMBERS), pick(NUMBERS)
        return f"(({a * a}) + ({2 * a * b})*{t} + {b * b}*{t}^2)"

    any_exponent = pick((*WHOLE, *HALVES))
    return pick(
        (
            f"{t}^{pick(WHOLE + HALVES)}*{degenerate()}^{any_exponent}",
            f"{t}^{pick(WHOLE + HALVES)}*{linear()}^{any_exponent}",
            f"{linear()}*{degenerate()}^{pick(HALVES)}*{linear()}^{any_exponent}",
            f"{linear()}^{pick(HALVES)}*{linear()}^{any_exponent}",
            f"{spelt(TANGENT[name])}^{pick((-4, -2, -1, 1, 2, 3))}*{linear()}^{any_exponent}",
            f"{spelt(TANGENT[name])}^{pick(HALVES)}*{linear()}^{pick((-1, 1, 2))}",
            f"{spelt(COFUNCTION[name])}^{pick(HALVES)}*{degenerate()}^{pick(WHOLE)}",
            f"({pick(NUMBERS)}*{t})^{pick((*HALVES, *OTHERS))}*{linear()}^{pick((-1, 1, 2))}",
            f"{degenerate()}^{pick(OTHERS)}*{t}^{pick((1, 2))}",
            f"{expanded_square()}^{any_exponent}*{t}^{pick((0, 1, 2))}",
        )
    )
