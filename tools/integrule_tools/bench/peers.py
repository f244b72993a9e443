"""Other integrators, each kept running behind a pipe so that its start-up is not timed.

A problem is timed from sending the command to reading the line that marks its end, less the
time that the same command takes without the integration. The answer is fetched afterwards, and
only looked at for whether an integral is left in it.
"""

from __future__ import annotations

import os
import re
import select
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from statistics import median
from time import monotonic
from typing import NamedTuple

from integrule.terms.term import Term, X, symbol
from integrule.terms.traversal import replace, symbols_of
from integrule.text.reading import read
from integrule_tools.bench import python_peer

_SECONDS_TO_START = 120
_LEAST_SECONDS = 1e-5
_WARM_UP = ("x*sin(x)^2", "1/(2 + cos(x))", "exp(x)*x^2 + sqrt(1 + x^2)")
_MARK = b"finished-line"  # commands print it in two parts, so that their echo does not count
_UNSOLVED = re.compile(r"(integra(te|l)|limit)\(|failed|undef|error", re.IGNORECASE)

_MAXIMA_FUNCTIONS = {
    "Abs": "abs", "sign": "signum", "Heaviside": "unit_step", "Max": "max", "Min": "min",
    "uppergamma": "gamma_incomplete", "lowergamma": "gamma_incomplete_lower",
    "expint": "expintegral_e", "fresnels": "fresnel_s", "fresnelc": "fresnel_c",
    "elliptic_k": "elliptic_kc", "airyai": "airy_ai", "airybi": "airy_bi", "legendre": "legendre_p",
    **{name: f"expintegral_{name.lower()}" for name in ("Ei", "Si", "Ci", "Shi", "Chi", "li")},
    **{f"bessel{kind}": f"bessel_{kind}" for kind in "jyik"},
}  # fmt: skip


class Dialect(NamedTuple):
    """`prepare` and `solve` take the integrand `{f}`; only `solve` is timed.

    `between` is how `solve` writes limits, in place of the variable.
    """

    command: tuple[str, ...]
    setup: str
    prepare: str
    solve: str
    show: str
    mark: str
    names: Mapping[str, str]
    between: str = "x, {}, {}"
    functions: Mapping[str, str] = {}


def _python(module: str) -> Dialect:
    command = (sys.executable, "-m", "integrule_tools.bench.python_peer", module)
    return Dialect(command, "", "read {f}", "solve", "show", "say finished- line", {})


DIALECTS = {
    "integrule": _python("integrule"),
    "sympy": _python("sympy"),
    "maxima": Dialect(
        ("maxima", "--very-quiet"),
        # It would stop to ask about signs: it is told that they are positive, or else fails.
        "display2d: false$ assume_pos: true$ domain: complex$\n"
        ':lisp (defun retrieve (&rest question) (merror "question"))',
        "answer: failed$ integrand: {f}$",
        "answer: integrate(integrand, x)$",
        "print(answer)$",
        'print(concat("finished-", "line"))$ ?finish\\-output()$',
        {"I": "%i", "E": "%e", "pi": "%pi", "oo": "inf", "EulerGamma": "%gamma"},
        functions=_MAXIMA_FUNCTIONS,
    ),
    "giac": Dialect(
        ("giac",),
        "",
        "answer := failed:; integrand := {f}:;",
        "answer := integrate(integrand, x):;",
        "answer",
        '"finished-" + "line"',
        {"I": "i", "E": "exp(1)", "oo": "inf"},
    ),
    "fricas": Dialect(
        ("fricas", "-nosman"),
        ")set message type off\n)set message prompt none\n)set history off",
        ")clear value answer\nintegrand := {f};",
        "answer := integrate(integrand, x);",
        "PRINC(unparse(answer::InputForm))$Lisp;",
        'PRINC(concat("finished-", "line"))$Lisp; TERPRI()$Lisp; FINISH_-OUTPUT()$Lisp;',
        {"I": "%i", "E": "%e", "pi": "%pi", "oo": "%plusInfinity"},
        "x = ({})..({})",
    ),
}


def is_installed(name: str) -> bool:
    return os.name == "posix" and shutil.which(DIALECTS[name].command[0]) is not None


class Peer:
    def __init__(self, name: str, environment: Mapping[str, str]) -> None:
        self.name, self.dialect, self.environment = name, DIALECTS[name], environment
        self.process: subprocess.Popen[bytes] | None = None
        self.overhead = 0.0
        self.folder = tempfile.TemporaryDirectory()  # some write files where they run

    def seconds_to_solve(self, integrand: Term, timeout: float) -> float | None:
        """None if it leaves an integral, fails or runs out of time."""
        if self.process is None:
            self._start()
        solve = self.dialect.solve
        if integrand.head == "Integral" and self.dialect.command[0] != sys.executable:
            integrand, (variable, *limits) = integrand.args[0], integrand.args[1].args
            integrand = replace(integrand, {variable: X})
            solve = solve.replace(
                ", x)", f", {self.dialect.between.format(*map(self._spelt, limits))})"
            )
        try:
            self._exchange(self.dialect.prepare.format(f=self._spelt(integrand)), timeout)
            seconds = max(self._timed(solve, timeout) - self.overhead, _LEAST_SECONDS)
            answer = self._exchange(self.dialect.show, timeout)
        except (TimeoutError, BrokenPipeError):
            self.stop()
            return None
        answer = re.sub(r"\s|\\", "", answer)
        unset = self.name == "fricas" and "answer" in answer
        return None if unset or _UNSOLVED.search(answer) else seconds

    def _spelt(self, integrand: Term) -> str:
        """Parameters get a prefix, since `e`, `i` or `D` means something in some system."""
        if self.dialect.command[0] == sys.executable:
            return python_peer.encoded(integrand)
        names = {name: symbol("p_" + name.name) for name in symbols_of(integrand) if name is not X}
        text = str(replace(integrand, names))
        text = re.sub(r"\w+\b(?!\()", lambda name: self.dialect.names.get(name[0], name[0]), text)
        text = re.sub(r"\w+(?=\()", lambda name: self.dialect.functions.get(name[0], name[0]), text)
        return text.replace("**", "^").replace("p_", "pp")

    def _start(self) -> None:
        self.process = subprocess.Popen(
            self.dialect.command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            bufsize=0,
            cwd=self.folder.name,
            env={**os.environ, **self.environment},
            start_new_session=True,
        )
        self._exchange(self.dialect.setup, _SECONDS_TO_START)
        for text in _WARM_UP:
            prepare = self.dialect.prepare.format(f=self._spelt(read(text)))
            self._exchange(f"{prepare}\n{self.dialect.solve}", _SECONDS_TO_START)
        idle = re.sub(r"integrate\(.*\)|^solve$", "integrand", self.dialect.solve)
        self.overhead = median(self._timed(idle, _SECONDS_TO_START) for _ in range(9))

    def _timed(self, command: str, seconds: float) -> float:
        start = monotonic()
        self._exchange(command, seconds)
        return monotonic() - start

    def _exchange(self, command: str, seconds: float) -> str:
        assert self.process and self.process.stdin and self.process.stdout
        self.process.stdin.write(f"{command}\n{self.dialect.mark}\n".encode())
        deadline, received = monotonic() + seconds, bytearray()
        while _MARK not in received[-70_000:]:
            ready = select.select([self.process.stdout], [], [], max(deadline - monotonic(), 0))[0]
            chunk = self.process.stdout.read(65_536) if ready else b""
            if not chunk:
                raise TimeoutError(f"{self.name} does not answer")
            received += chunk
        return received.partition(_MARK)[0].decode(errors="replace")

    def stop(self) -> None:
        if self.process is not None:
            with self.process, suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process = None
