"""What SymPy is told when it asks for an integral: a value with all its conditions, or nothing."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy

from integrule.book.library import Library
from integrule.errors import IntegruleError
from integrule.integration.calls import answered
from integrule.integration.derivation import Derivation
from integrule.objects.real_parameters import holds_for_complex, only_for_reals, plain_parameters


def value_for_sympy(library: Library, timeout: float, integral: Any, hints: dict[str, Any]) -> Any:
    """None leaves the whole integral to SymPy, which also reports what is wrong with it."""
    conds = hints.get("conds", "piecewise")
    is_separate = conds == "separate" and [len(limit) for limit in integral.limits] == [3]
    if conds not in ("piecewise", "separate", "none") or integral.function.is_Poly:
        return None

    def ask(asked: Any) -> Derivation:
        style = "none" if is_separate or conds == "none" else "piecewise"
        return answered(library, asked.function, asked.limits, timeout, style)

    try:
        found = _for_complex_parameters(integral, ask)
    except IntegruleError:
        return None
    if found is None:
        return None
    value, condition = found
    if conds == "none" or condition is sympy.true:
        return value
    if is_separate:
        return value, condition
    if not isinstance(value, sympy.Expr) or not value.is_commutative:
        return None
    return sympy.Piecewise((value, condition), (integral, True))


def _for_complex_parameters(
    integral: Any, ask: Callable[[Any], Derivation]
) -> tuple[Any, Any] | None:
    """The value and its condition. What is shown only for real parameters says so."""
    found = ask(integral)
    if not _is_usable(found, integral):
        return None
    condition = sympy.And(*found.provisos)
    whole = sympy.Tuple(found.result, condition)
    names = [n for n in plain_parameters(integral) if not holds_for_complex(whole, integral, n)]
    if not names:
        return found.result, condition
    (value, condition), is_real = only_for_reals(whole, names)
    twins = {name: sympy.Dummy(name.name, complex=True) for name in names}
    wider = ask(integral.xreplace(twins))
    if not (wider.solved and _is_usable(wider, integral)):
        return value, sympy.And(condition, is_real)
    back = {twin: name for name, twin in twins.items()}
    general, needed = sympy.Tuple(wider.result, sympy.And(*wider.provisos)).xreplace(back)
    is_off_axis = any(general.has(sympy.Ne(sympy.im(name), 0)) for name in names)
    has_gap = general.has(sympy.Integral) and (is_off_axis or not value.has(sympy.Integral))
    if has_gap and isinstance(value, sympy.Expr) and value.is_commutative:
        general = sympy.Piecewise((value, is_real), (general, True))
    return general, needed


def _is_usable(found: Derivation, integral: Any) -> bool:
    """Where we find no value at all, SymPy may know a distribution or a range of values."""
    if found.result.has(sympy.nan) and not found.result.has(sympy.Piecewise):
        return False
    is_indefinite = all(len(limit) == 1 for limit in integral.limits)
    return found.solved or (is_indefinite and not isinstance(found.result, sympy.Integral))
