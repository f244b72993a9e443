"""SymPy or integrule behind the same kind of pipe as the other peers, on SymPy objects."""

from __future__ import annotations

import sys
from typing import Any

import sympy

from integrule.terms.reading import read
from integrule.terms.sympy_bridge import Bridge
from integrule_tools.options import load_book


def serve(name: str) -> None:
    integrate = sympy.integrate if name == "sympy" else load_book(()).integrate
    x = sympy.Symbol("x")
    integrand: Any = None
    answer: Any = None
    for line in sys.stdin:
        verb, _, rest = line.strip().partition(" ")
        if verb == "read":
            integrand = Bridge().to_sympy(read(rest))
        elif verb == "solve":
            try:
                answer = integrate(integrand, x)
            except Exception:  # whatever a peer raises, it has not solved the problem
                answer = sympy.Integral(integrand, x)
        elif verb == "show":
            print("failed" if answer.has(sympy.Integral) else "solved")
        elif verb == "say":
            print(rest.replace(" ", ""), flush=True)


if __name__ == "__main__":
    serve(sys.argv[1])
