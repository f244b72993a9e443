import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import sympy

import integrule
from helpers import cli, rule_file
from integrule import RuleBook, RuleError

RULE = {"pattern": "Int(f(u), x)", "result": "g(u)"}


def test_books_are_independent_and_threads_share_them(tmp_path):
    path = rule_file(
        tmp_path,
        [{**RULE, "pattern": "Int(f(x + n), x)", "conditions": ["ours(n)"], "result": "n"}],
    )
    books = [RuleBook.load(path, conditions={"ours": lambda n, r=r: n % 2 == r}) for r in (0, 1)]

    def solved(n):
        return [book.derive(f"f(x + {n}) + x^{n}", timeout=60).solved for book in books]

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(solved, range(1, 41))) == [[False, True], [True, False]] * 20
    assert not integrule.derive("f(x + 1)").solved
    with pytest.raises(RuleError, match="`ours` is not a known condition"):
        RuleBook.load(path)


def test_a_condition_gets_sympy_with_x_as_the_variable(tmp_path):
    seen = []
    path = rule_file(tmp_path, [{**RULE, "conditions": ["look(u)"]}])
    RuleBook.load(path, shipped=False, conditions={"look": seen.append}).derive("f(t^2 + x)", "t")
    assert set(seen) == {sympy.Symbol("x") ** 2 + sympy.Symbol("x_")}
    with pytest.raises(RuleError, match="takes 2 argument"):
        RuleBook.load(path, conditions={"look": lambda u, v: True})
    with pytest.raises(ValueError, match="cannot be called"):
        RuleBook.load(path, conditions={"not": bool})
    with pytest.raises(LookupError):
        RuleBook.load(path, conditions={"look": lambda u: {}[u]}).derive("f(x)")


def test_a_hosts_name_does_not_change_shipped_rules(tmp_path):
    path = rule_file(tmp_path, [{**RULE, "conditions": ["is_sum(u)"]}])
    book = RuleBook.load(path, conditions={"is_sum": lambda u: not u.is_Add})
    assert book.derive("f(x) + 1").format() == "x + g(x)"


def test_exports(tmp_path):
    words = r"50% of $x_1$ & \input{y} #1"
    derivation = RuleBook.load(rule_file(tmp_path, [{**RULE, "derivation": words}])).derive("f(x)")
    assert json.loads(derivation.to_json())["steps"][0]["derivation"] == words
    latex = derivation.to_latex()
    assert (
        r"\text{50}\%\text{ of }\$\text{x}\_\text{1}\$\text{ }\&\text{ }\backslash \text{input}\{"
        in latex
    )
    assert derivation._repr_latex_() == f"$$\n{latex}\n$$"
    assert "not solved" in integrule.derive("f(x)").to_latex()
    shown = cli("integrate", "3*x", "--steps", "--format", "latex").stdout
    assert shown == integrule.derive("3*x").to_latex() + "\n"


def test_a_notebook_gets_only_the_first_steps():
    derivation = integrule.derive(" + ".join(f"x^{k}" for k in range(1, 41)))
    assert derivation.to_latex().count(r"\\") == len(derivation.steps) > 30
    assert f"{len(derivation.steps) - 30} more steps" in derivation._repr_latex_()


def test_integrating_loads_nothing_slow_and_changes_no_global_state():
    integrule.derive("x")  # so that the cache is filled
    script = """
import gc, signal, sys, warnings, flint
def state():
    return (sys.getrecursionlimit(), sys.get_int_max_str_digits(), gc.get_threshold(),
            flint.ctx.prec, signal.getsignal(signal.SIGINT), warnings.filters[:], sys.path[:])
before = state()
from integrule_tools.cli import main
try:
    main(["integrate", "x*sin(x)"])
except SystemExit:
    assert state() == before
    slow = "sympy yaml jinja2 rich jsonschema sqlite_utils integrule.coverage.records".split()
    print([name for name in slow if name in sys.modules])
"""
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert output.stdout.splitlines()[-1:] == ["[]"], output.stderr


def test_sympys_choice_of_method_is_accepted_and_a_misspelt_keyword_is_not():
    assert integrule.integrate("exp(-x)", ("x", 0, "oo"), meijerg=True, risch=None) == 1
    with pytest.raises(TypeError, match="timout"):
        integrule.integrate("x", "x", timout=1)
