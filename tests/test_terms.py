import os
import subprocess
import sys
import threading

import pytest
import sympy
from hypothesis import assume, given, settings

from integrule.algebra.tidying.tidy import tidy
from integrule.bridge import conversion
from integrule.bridge.conversion import Bridge
from integrule.bridge.cost import is_cheap_to_evaluate
from integrule.errors import TooLargeError
from integrule.terms import term as term_module
from integrule.terms.arithmetic import add, mul, sub
from integrule.terms.functions import call
from integrule.terms.term import CONSTANTS, ZERO, X, node, number, symbol
from integrule.terms.traversal import subterms, symbols_of
from integrule.text.printing import to_mathematica
from integrule.text.reading import build, read
from integrule_tools.verification import agrees, value_at
from strategies import built, terms, trees

POINTS = [
    {X: -1.7, symbol("a"): -0.6, symbol("b"): 1.3, symbol("c"): -2.1},
    {X: -0.8 + 2.9j, symbol("a"): 0.4 - 1j, symbol("b"): -1.3 + 0.2j, symbol("c"): -1j + 0.1},
]


def raw(tree):
    """The term for a tree with nothing simplified."""
    if not isinstance(tree, list) or tree[0] == ".":
        return build(tree)
    args = tuple(map(raw, tree[1:]))
    return node("^", (CONSTANTS["E"], *args)) if tree[0] == "exp" else node(tree[0], args)


def assert_same_value(changed, original):
    for point in POINTS:
        heights = [value_at(part, point, {}) for part in subterms(original)]
        if all(h is not None and abs(h) < 1e6 for h in heights):
            assert agrees(changed, original, point, {}, derivative=False) is not False


@settings(max_examples=400)
@given(trees)
def test_canonical_forms_keep_the_value(tree):
    assert_same_value(built(tree), raw(tree))


@settings(max_examples=300)
@given(terms)
def test_tidying_keeps_the_value(term):
    try:
        tidied = tidy(term)
    except (ZeroDivisionError, TooLargeError):
        assume(False)
    assert_same_value(tidied, term)


@given(terms, terms, terms)
def test_sums_do_not_depend_on_order(u, v, w):
    assert add(u, add(v, w)) is add(add(w, u), v)
    assert mul(u, v) is mul(v, u)
    assert sub(u, u) is ZERO


@given(terms)
def test_canonical_terms_are_fixed_points(term):
    assert not term.args or call(term.head, *term.args) is term


@settings(max_examples=400)
@given(terms)
def test_shortcuts_build_what_sympy_would(term):
    assume(is_cheap_to_evaluate(term))
    quick = Bridge().to_sympy(term)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(conversion, "is_settled", lambda *_: False)
        patch.setattr(conversion, "is_cheap_to_evaluate", lambda _: True)
        assert quick == Bridge().to_sympy(term)


@pytest.mark.parametrize(
    ("text", "canonical"),
    [
        ("x*x^a/x^3", "x**(a - 2)"),
        ("sqrt(8)*sqrt(2)", "4"),
        ("sqrt(-4)", "2*I"),
        ("sqrt(4*x)", "2*sqrt(x)"),
        ("exp(2*log(x))", "x**2"),
        ("sqrt(x^2)", "sqrt(x**2)"),
        ("sqrt(a*x)", "sqrt(a*x)"),
        ("sqrt(1/x)", "sqrt(1/x)"),
        ("log(exp(x))", "log(exp(x))"),
        ("2*(a + b*x)", "2*(a + b*x)"),
        ("sin(I*x)", "sin(I*x)"),
    ],
)
def test_what_is_simplified_and_what_is_kept(text, canonical):
    assert str(read(text)) == canonical


def test_mathematica_spelling():
    term = read("atan(x)^2*exp(pi*x) + hyp2f1(1, a, 2, x)")
    assert "ArcTan[x]^2" in to_mathematica(term)
    assert read(to_mathematica(term)) is term


@pytest.mark.parametrize(
    ("text", "spelt"),
    [
        ("lowergamma(a, x)", "Gamma[a, 0, x]"),
        ("Heaviside(re(x))", "HeavisideTheta[Re[x]]"),
        ("RootSum(r^5 - r, Lambda(r, r*log(x - r)), r)", "RootSum[#1^5 - #1 &, #1*Log[x - #1] &]"),
    ],
)
def test_functions_that_mathematica_writes_in_another_way(text, spelt):
    assert to_mathematica(read(text)) == spelt


@pytest.mark.parametrize(
    "text",
    [
        "im(x^1000)",
        "sqrt(besselk(I, -7/3)^99)",
        "Abs(elliptic_pi(1/2, 2, 3))",
        "floor(1 + erfi(99))",
        "legendre(3000, x)",
        "log(sin(exp(exp(exp(9)))))",
        "(-conjugate(12))^(1/886384871716129280658801)",
        "^".join(["(x - a)"] * 30),
    ],
)
def test_what_could_stall_sympy_is_built_as_it_stands(text):
    term, bridge = read(text), Bridge()
    assert not is_cheap_to_evaluate(term)
    assert bridge.to_sympy(term).free_symbols == set(map(bridge.to_sympy, symbols_of(term)))


def test_a_root_of_minus_one_takes_in_the_imaginary_unit():
    converted = Bridge().to_sympy(read("I*(-1)^(3/4)*a"))
    assert converted == -sympy.root(-1, 4) * sympy.Symbol("a")


def test_the_callers_symbols_come_back():
    t, twin = sympy.Symbol("t", positive=True), sympy.Dummy("t")
    bridge, expr = Bridge(), sympy.sin(t) * twin + sympy.Function("g")(t)
    assert bridge.to_sympy(bridge.to_term(expr)) == expr


def test_order_does_not_depend_on_hashing():
    script = "import integrule; print(integrule.derive('(a+b*x)^2/(c+d*x+e*x^2)').format())"
    runs = [
        subprocess.run(
            [sys.executable, "-c", script],
            env={**os.environ, "PYTHONHASHSEED": seed},
            capture_output=True,
            check=True,
        ).stdout
        for seed in "12"
    ]
    assert runs[0] == runs[1]


def test_sweeping_keeps_live_terms_unique_across_threads(monkeypatch):
    monkeypatch.setattr(term_module, "_SMALLEST_SWEEP", 1000)
    monkeypatch.setattr(term_module, "_sweep_at", 0)
    held = read("sin(a + b*x)^7/(1 + x)")
    mismatches = []

    def churn(start):
        for k in range(start, start + 8000):
            first = add(held, mul(number(k, 7), X))
            if add(mul(X, number(k, 7)), held) is not first:
                mismatches.append(k)

    threads = [threading.Thread(target=churn, args=(k * 4000,)) for k in range(3)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert not mismatches
    assert read("sin(a + b*x)^7/(1 + x)") is held
