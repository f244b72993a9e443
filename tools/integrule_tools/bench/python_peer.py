"""SymPy or integrule behind the same kind of pipe as the other peers, on SymPy objects."""

from __future__ import annotations

import pickle
import sys
from typing import Any

from integrule.terms.term import Term
from integrule_tools.options import load_book


def encoded(integrand: Term) -> str:
    """A SymPy object, so that no term of ours has been built before the clock starts."""
    from integrule.bridge.conversion import Bridge  # it imports SymPy

    return pickle.dumps(Bridge().to_sympy(integrand)).hex()


def serve(name: str) -> None:
    import sympy

    integrate = sympy.integrate if name == "sympy" else load_book(()).integrate
    x = sympy.Symbol("x")
    integrand: Any = None
    over: Any = x
    answer: Any = None
    for line in sys.stdin:
        verb, _, rest = line.strip().partition(" ")
        if verb == "read":
            integrand, over = pickle.loads(bytes.fromhex(rest)), x
            if isinstance(integrand, sympy.Integral):
                integrand, over = integrand.function, tuple(integrand.limits[0])
        elif verb == "solve":
            try:
                answer = integrate(integrand, over)
            except Exception:  # whatever a peer raises, it has not solved the problem
                answer = sympy.Integral(integrand, x)
        elif verb == "show":
            print("failed" if answer.has(sympy.Integral) else "solved")
        elif verb == "say":
            print(rest.replace(" ", ""), flush=True)


if __name__ == "__main__":
    serve(sys.argv[1])
