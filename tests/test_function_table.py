"""The shipped table of functions. `integrule check` tests the mathematics of every entry."""

import os
import shutil
import subprocess
import sys

import pytest
import sympy
import yaml

from integrule.book.building.function_lint import entry_complaints
from integrule.functions.table import SHIPPED
from integrule.numerics.values import Point
from integrule.sources.locations import DATA
from integrule.terms.functions import ARITIES, call
from integrule.terms.term import symbol
from integrule.text.printing import to_mathematica, to_text
from integrule.text.reading import read

STRUVE = """
format: 1
functions:
  struveh(n, z):
    mathematica: StruveH
    written: H_n(z)
    derivative: struveh(n - 1, z) - n*struveh(n, z)/z
    mpmath: struveh(n, z)
    cuts: [z]
"""
SESSION = """
import sys, integrule
from integrule_tools.check.report import check
found = integrule.derive("cos(StruveH[0, x])*struveh(-1, x)", "x")
print(found.format(), found.format("mathematica"), found.format("latex"), sep="\\n")
print(integrule.integrate("struveh(0, x)*struveh(-1, x)", ("x", 1, 2)))
report = check(only=["struveh"])
print(report.functions_passed, report.faults)
"""
PLAIN = [each for each in SHIPPED if each.sources and not each.lists]


def python(program, **environment):
    command = [sys.executable, "-c", program]
    found = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)
    assert not found.returncode, found.stderr
    return found.stdout.splitlines()


def test_adding_a_function_touches_yaml_alone(tmp_path):
    shutil.copytree(DATA / "interpreter", tmp_path / "interpreter")
    for name in ("functions", "schema"):
        shutil.copytree(DATA / name, tmp_path / name)
    # The rules that this takes, so that the copy need not compile the whole book.
    (tmp_path / "rules.yaml").write_text(
        (DATA / "rules.yaml").read_text().partition("\nchapters:")[0]
        + "\nchapters: [linearity.yaml, substitution.yaml, table.yaml, definite.yaml]"
    )
    shutil.copy(DATA / "rules" / "linearity.yaml", tmp_path)
    shutil.copy(DATA / "rules" / "general" / "substitution.yaml", tmp_path)
    operators = yaml.safe_load((DATA / "rules/definite.yaml").read_text())["operators"]
    (tmp_path / "definite.yaml").write_text(yaml.safe_dump({"format": 1, "operators": operators}))
    (tmp_path / "table.yaml").write_text(
        "format: 1\nrules:\n"
        "- {id: a, pattern: 'Int(cos(x), x)', result: sin(x), basis: b, reference: derived}\n"
        "- {id: b, pattern: 'Int(x, x)', result: x^2/2, basis: b, reference: derived}\n"
    )
    (tmp_path / "functions" / "struve.yaml").write_text(STRUVE)
    path = os.pathsep.join([str(tmp_path / "interpreter"), str(DATA / "tools")])
    assert python(SESSION, PYTHONPATH=path) == [
        "sin(struveh(0, x))",
        "Sin[StruveH[0, x]]",
        r"\sin{\left(H_{0}\left(x\right) \right)}",
        "-struveh(0, 1)**2/2 + struveh(0, 2)**2/2",
        "1 []",
    ]


def test_a_start_with_a_warm_cache_reads_no_yaml():
    program = "import sys, integrule.functions.table; print('yaml' in sys.modules)"
    python(program)
    assert python(program) == ["False"]


def test_every_entry_is_sound_text():
    assert not [(each.form, found) for each in SHIPPED for found in entry_complaints(each)]


def test_no_more_names_are_reserved_than_in_format_1():
    assert len(ARITIES) == 75


@pytest.mark.parametrize("function", PLAIN, ids=lambda each: each.form)
def test_a_function_is_read_back_and_has_sympy_s_value(function):
    term = call(function.head, *[symbol(f"a{k}") for k in range(len(function.parameters))])
    assert read(to_text(term)) is term
    if function.mathematica:
        assert read(to_mathematica(term)) is term
    numbers = ["3", "1/4", "1/5", "2", "1/7", "1/3"][: len(function.parameters)]
    numbers[function.place] = "2/7"
    if function.form in ("assoc_legendre(n, m, z)", "DiracDelta(z, n)", "LambertW(z, k)"):
        numbers[1] = "1"
    text = f"{function.name}({', '.join(numbers)})"
    known = sympy.sympify(text.replace("hyp2f1(3, 1/4, 1/5,", "hyper((3, 1/4), (1/5,),"))
    wanted = known.rewrite(sympy.besselj).evalf(20) if "hn" in text else known.evalf(20)
    if not wanted.is_number or wanted.atoms(sympy.Function):
        wanted = known.rewrite(sympy.erfinv).evalf(20)
    assert abs(Point({}).value(read(text)) - complex(wanted)) < 1e-12 * (1 + abs(complex(wanted)))
