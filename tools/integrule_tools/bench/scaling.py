"""Start-up, and how time grows with the book and with the integrand. Run this module to see them.

Each figure is a ratio of two medians that are measured in turn, in the same run.
"""

from __future__ import annotations

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from time import perf_counter

from integrule import RuleBook
from integrule.book.library import Library

_ROUNDS = 7
_COMMAND = ["-m", "integrule_tools", "integrate", "tan(x)^3/(a+a*sin(x))"]
_PADDING = ("x^m*{f}(a + b*x)", "{f}(a*x)^m*sin(b*x)", "(a + b*{f}(x))^m", "exp(a*x)*{f}(b*x^m)")
_EXAMPLES = """
import sys, time, integrule
book = integrule.RuleBook.load(*sys.argv[1:])
start = time.perf_counter()
for line in sys.stdin:
    book.derive(line, "x")
print(time.perf_counter() - start)
"""
_GROWING: dict[str, Callable[[int], str]] = {
    "a sum of n terms": lambda n: " + ".join(f"sin({k}*x)" for k in range(1, n + 1)),
    "x^n*sin(x)": lambda n: f"x^{n}*sin(x)",
    "sin(x)^n": lambda n: f"sin(x)^{n}",
}


def _python(*args: str, text: str = "") -> str:
    command = [sys.executable, *args]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def _seconds(*args: str) -> float:
    start = perf_counter()
    _python(*args)
    return perf_counter() - start


def _ratio(label: str, first: Callable[[], float], second: Callable[[], float]) -> str:
    pairs = [(first(), second()) for _ in range(_ROUNDS)]
    top, bottom = map(median, zip(*pairs, strict=True))
    return f"{label}: {top / bottom:.2f} ({top:.3f} s / {bottom:.3f} s)"


def _write_rules(path: Path, count: int) -> str:
    rules = [
        f"- id: padding.{path.stem}-{index}\n  optional: [a, b, m]\n  result: x\n  basis: none\n"
        f"  pattern: Int({_PADDING[index % 4].format(f=f'f{index // 4}')}, x)\n  reference: none\n"
        for index in range(count)
    ]
    path.write_text("format: 1\nrules:\n" + "".join(rules))
    return str(path)


def _start_up(folder: Path) -> Iterator[str]:
    def usual() -> float:
        return _seconds(*_COMMAND)

    def after_an_edit() -> float:
        with Path(small).open("a") as file:
            file.write("# edited\n")
        return _seconds(*_COMMAND, "--rules", small)

    yield f"first run / later runs: {usual() / median(usual() for _ in range(_ROUNDS)):.2f}"
    yield _ratio("the command / importing SymPy", usual, lambda: _seconds("-c", "import sympy"))
    small = _write_rules(folder / "small.yaml", 10)
    yield _ratio("after editing a file / usual", after_an_edit, usual)

    rules = [rule for rule in Library([]).rules() if re.fullmatch(r"Int\(.*, x\)", rule.pattern)]
    examples = "\n".join(rule.examples[0] for rule in rules if rule.examples)
    padding = _write_rules(folder / "padding.yaml", 9 * len(rules))
    _python(*_COMMAND, "--rules", padding)
    yield _ratio("start-up, padded / usual", lambda: _seconds(*_COMMAND, "--rules", padding), usual)
    yield _ratio(
        "the book's examples, padded / usual",
        lambda: float(_python("-c", _EXAMPLES, padding, text=examples)),
        lambda: float(_python("-c", _EXAMPLES, text=examples)),
    )


def _growth() -> Iterator[str]:
    book = RuleBook.load()
    for label, integrand in _GROWING.items():
        book.integrate(integrand(12))
        found = []
        for n in (100, 1000):
            start = perf_counter()
            derivation = book.derive(integrand(n), "x", timeout=60)
            found.append((perf_counter() - start, len(derivation.format())))
        time, length = (large / small for small, large in zip(*found, strict=True))
        yield f"{label}, n = 1000 / n = 100: time {time:.0f}, length of the answer {length:.0f}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["INTEGRULE_CACHE"] = scratch
        for line in (*_start_up(Path(scratch)), *_growth()):
            print(line)
