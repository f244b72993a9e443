"""Hard limits: large input is refused, every run ends, and the cache survives what befalls it."""

import gc
import math
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import integrule
from helpers import rule_file
from integrule.terms import term

COMMAND = [sys.executable, "-m", "integrule_tools"]
WAVE = {"pattern": "Int(wave(x), x)", "result": "crest(x)"}
ENDLESS = {"pattern": "Int(wave(u), x)", "result": "Int(wave(u + 1), x) + Int(wave(2*u), x)"}
# A run that ignores its limit fails here, and does not hold up the tests for ever.
PATIENCE = 300


def python(code, **options):
    done = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, timeout=PATIENCE, **options
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("9^9^9^9", "bits"),
        ("*".join(f"{k}^99999" for k in range(3, 3000)), "bits"),
        ("(9^99999)^(1/2)", "under a root"),
        ("1" * 5000, "digits"),
        ("1e99999999", "digits"),
        ("x+" * 150_000 + "x", "longer than"),
        ("(" * 5000 + "x" + ")" * 5000, "nested"),
        ("x^" * 5000 + "x", "nested"),
        ("√" * 5000 + "x", "nested"),
    ],
    ids=range(9),
)
def test_input_past_a_limit_is_refused(text, cause):
    with pytest.raises(integrule.ExpressionError, match=cause):
        integrule.integrate(text)


@pytest.mark.parametrize("timeout", [0, -1, float("nan"), None, "5", True, 1j])
def test_a_timeout_must_be_a_positive_number(timeout):
    with pytest.raises(integrule.IntegruleError, match="positive number of seconds"):
        integrule.integrate("x", timeout=timeout)


def test_a_timeout_may_be_infinite():
    assert integrule.derive("x", ("x", 0, 2), timeout=float("inf")).result == 2


@pytest.mark.skipif(sys.platform != "linux", reason="it limits the address space")
def test_huge_work_ends_within_two_gigabytes_from_a_thread():
    code = """
import resource, threading, integrule
resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
def work():
    for question in [
        ("sin(x)^1000001",), ("(1+x+x^2)^90000*sin(x)",), ("(a+b+c+d+f+x^2)^200*exp(x^3)",),
        ("*".join(f"(x+{k})" for k in range(3000)) + "*g(x)",), ("log(x)^100000*g(x)",),
        ("1/(x^2 + 10^3999 + 7)",), ("1/(x^2 + polygamma(10^9, 1/3))",), ("floor(exp(10^7))",),
        ("x" + "^(1/2)" * 40,), ("sin(x)", ("x", 0, "10^100")), ("abs(sin(x))", ("x", 0, 10**9)),
    ]:
        derivation = integrule.derive(*question, timeout=0.5)
        print(derivation.result is not None)
threading.Thread(target=work).start()
"""
    assert python(code) == ["True"] * 11


def test_a_rule_that_loops_ends_in_any_thread(tmp_path):
    book = integrule.RuleBook.load(rule_file(tmp_path, [ENDLESS]), shipped=False)
    with ThreadPoolExecutor(2) as pool:
        runs = [pool.submit(book.derive, "wave(x)", x, timeout=0.1) for x in ("x", ("x", 0, 1))]
        stops = {run.result(PATIENCE).stopped for run in runs}
    assert stops <= {"time-limit", "step-limit"}


def test_an_unknown_or_huge_order_does_not_abort_the_process():
    code = """
from integrule import derive
print(derive("polylog(x, 0)^a", ("x", 1, 3)).solved)
print(derive("1/(x^2 + polylog(-10^30, a) + zeta(10^30*I))").solved)
"""
    assert python(code) == ["False", "True"]


def test_a_long_chain_succeeds():
    derivation = integrule.derive("x^500*sin(x)", timeout=PATIENCE)
    assert derivation.solved
    assert derivation.result.subs("x", 0) == -math.factorial(500)


def test_an_indefinite_integral_needs_neither_sympy_nor_mpmath():
    code = """
import sys, integrule
for text in ["mass*x*sin(x)", "|x - 1|", "1/(x^2 + 2.5)"]:
    integrule.derive(text).to_dict()
print("sympy" in sys.modules, "mpmath" in sys.modules)
"""
    assert python(code) == ["False", "False"]


def test_terms_of_old_integrals_are_forgotten(monkeypatch):
    monkeypatch.setattr(term, "_SMALLEST_SWEEP", 1000)
    sizes = []
    for batch in range(3):
        for k in range(100 * batch, 100 * batch + 100):
            assert integrule.derive(f"x*sin({k + 2}*x + p{k})").solved
        gc.collect()
        term._sweep()
        sizes.append(sum(map(len, term._tables.values())))
    assert sizes[2] - sizes[1] < 100


@pytest.mark.skipif(os.name != "posix", reason="it sends a signal")
def test_ctrl_c_ends_cleanly():
    code = """
import os, signal, threading
from integrule_tools.cli import main
from integrule_tools.commands import integrate
signal.signal(signal.SIGINT, signal.default_int_handler)
derived = integrate.derived
def interrupted(*args, **options):
    threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    while True:
        derived(*args, **options)
integrate.derived = interrupted
main(["integrate", "sin(x)", "--from", "0", "--to", "10^100", "--timeout", "200"])
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=PATIENCE)
    assert (done.returncode, done.stdout) == (128 + signal.SIGINT, b"")
    assert done.stderr.strip() == b"interrupted"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("#" * 10_000_001, "larger than"),
        ("rules: " + "[" * 1000 + "]" * 1000, "nest"),
        (
            "a0: &a0 [x, x]\n"
            + "".join(f"a{k + 1}: &a{k + 1} [*a{k}, *a{k}]\n" for k in range(40)),
            "aliases",
        ),
        ("a: &a " + "x+" * 50_000 + "x\nb: [" + "*a, " * 20 + "]", "aliases"),
        ("rules: [" + "a," * 250_000 + "]", "more than 250,000 parts"),
        ("format: 1\nrules: [" + "{}," * 50_000 + "]", "over 100 faults"),
    ],
    ids=range(6),
)
def test_a_rule_file_past_a_limit_is_refused(tmp_path, content, cause):
    (tmp_path / "mine.yaml").write_text(content)
    with pytest.raises(integrule.RuleError, match=cause):
        integrule.RuleBook.load(tmp_path / "mine.yaml")


def answer(path):
    return integrule.RuleBook.load(path).derive("wave(x)").format()


def cached_database(path):
    """Load a new file, and find the database that this leaves."""
    integrule.RuleBook.load()
    folder = Path(os.environ["INTEGRULE_CACHE"])
    before = set(folder.iterdir())
    assert answer(path) == "crest(x)"
    [database] = set(folder.iterdir()) - before
    return database


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:5000], lambda data: data.replace(b"crest", b"trost")],
)
def test_a_damaged_cache_is_rebuilt(tmp_path, damage):
    database = cached_database(path := rule_file(tmp_path, [WAVE]))
    database.write_bytes(damage(database.read_bytes()))
    assert answer(path) == "crest(x)"
    assert b"crest" in database.read_bytes()


def test_a_cache_that_cannot_be_written_costs_only_time(tmp_path):
    database = cached_database(path := rule_file(tmp_path, [WAVE]))
    database.unlink()
    database.mkdir()  # unlike a mode, this stops the superuser too
    assert answer(path) == "crest(x)"
    assert not list(database.parent.glob("*.draft"))
    database.rmdir()


def test_a_broken_edit_or_a_killed_build_leaves_the_last_good_database(tmp_path):
    database = cached_database(path := rule_file(tmp_path, [WAVE]))
    good = database.read_bytes()
    rule_file(tmp_path, [{**WAVE, "result": "crest(x"}])
    with pytest.raises(integrule.RuleError):
        answer(path)
    rule_file(tmp_path, [{**WAVE, "result": "trough(x)"}])
    python(f"""
import os, pathlib, integrule
def die_halfway(path, content):
    path.open("wb", buffering=0).write(content[:3000])
    os._exit(0)
pathlib.Path.write_bytes = die_halfway
integrule.RuleBook.load({str(path)!r})
raise SystemExit("nothing was written")
""")
    assert database.read_bytes() == good
    assert answer(path) == "trough(x)"


def test_many_processes_may_start_together(tmp_path):
    integrule.RuleBook.load()
    command = [*COMMAND, "integrate", "wave(x)", "--rules", rule_file(tmp_path, [WAVE])]
    processes = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(5)]
    assert [process.communicate(timeout=PATIENCE)[0] for process in processes] == ["crest(x)\n"] * 5


@pytest.mark.parametrize(
    "constant", ["3^99!", "3^(99!/2)", "gamma(gamma(50))", "(30!)!", "(1 + I)^binomial(90, 45)"]
)
def test_a_constant_that_sympy_would_blow_up_is_left_as_it_stands(constant):
    code = f"import integrule; print(integrule.integrate('{constant} + x', 'x').is_Add)"
    assert python(code) == ["True"]
