"""Names as Python code has them: `np.sin`, `S.Half`, and SymPy's constructors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from integrule.errors import ExpressionError
from integrule.functions.table import NAMES
from integrule.text.spelling import EVERYDAY

if TYPE_CHECKING:
    from integrule.text.tokens import Token

# Calls that are no functions of the table. `integration.python_calls` gives them their meanings.
PYTHON_CALLS = frozenset({
    "Rational", "Fraction", "Integer", "Float", "S", "Add", "Mul", "Pow", "pow", "root",
    "real_root", "max", "min", "Sum", "summation", "Product", "Derivative", "diff", "Subs",
    "Limit", "limit", "Matrix",
})  # fmt: skip

_SYMPY = {name: name for name in (*NAMES, *PYTHON_CALLS, "pi", "E", "I", "oo", "ln")}
_SYMPY |= {"Piecewise": "Piecewise", "Integral": "Integral", "integrate": "Integral"}
_SYMPY |= {name: name for name in ("Eq", "Ne", "Lt", "Le", "Gt", "Ge", "And", "Or", "Not")}
# Only what means the same in all of them: NumPy's sinc and SciPy's jn are not SymPy's.
_NUMERIC = {name: name for name in (*EVERYDAY, "pi", "inf", "log10", "log2", "sign", "floor")}
_NUMERIC |= {name: name for name in ("ceil", "erf", "erfc", "erfi", "gamma", "atan2", "pow")}
_NUMERIC |= {"e": "E", "power": "pow", "fabs": "abs", "absolute": "abs", "arctan2": "atan2"}
_NUMERIC |= {"maximum": "max", "minimum": "min"}
_MODULES = dict.fromkeys(("sympy", "sp", "sym", "smp", "sy"), _SYMPY)
_MODULES |= dict.fromkeys(("numpy", "np", "jnp", "math", "cmath", "mpmath", "mp"), _NUMERIC)
_MODULES["S"] = {"Half": "½", "One": "1", "Zero": "0", "Pi": "pi", "Exp1": "E", "Infinity": "oo"}
_KINDS = {"½": "fraction", "1": "number", "0": "number"}


def without_modules(text: str, tokens: Sequence[Token]) -> list[Token]:
    kept: list[Token] = []
    for token in tokens:
        if token.kind == "name" and len(kept) > 1 and kept[-1].text == ".":
            module = kept[-2]
            if module.kind == "name" and module.text in _MODULES:
                name = _MODULES[module.text].get(token.text)
                if name is None:
                    reason = (
                        f"`{module.text}.{token.text}` is not read: write it as SymPy prints it"
                    )
                    raise ExpressionError(reason, text, module.position)
                del kept[-2:]
                token = token._replace(kind=_KINDS.get(name, "name"), text=name)
        kept.append(token)
    return kept
