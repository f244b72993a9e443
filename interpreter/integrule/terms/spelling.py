"""Other spellings of functions and signs: Mathematica's, and those of textbooks."""

from __future__ import annotations

from typing import Any

from integrule.terms.functions import TRIGONOMETRIC

SIGNS = {"**": "^", "−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "÷": "/", "∕": "/"}  # noqa: RUF001
SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))

MATHEMATICA_NAMES = {
    **{name: name.capitalize() for name in (*TRIGONOMETRIC, "exp", "log", "sqrt", "sign", "floor")},
    **{name: name.capitalize() for name in ("erf", "erfc", "erfi", "zeta", "gamma", "ceiling")},
    **{"a" + name: "Arc" + name.capitalize() for name in TRIGONOMETRIC},
    **{"bessel" + kind: "Bessel" + kind.upper() for kind in "jyik"},
    "fresnels": "FresnelS", "fresnelc": "FresnelC", "Si": "SinIntegral", "Ci": "CosIntegral",
    "Shi": "SinhIntegral", "Chi": "CoshIntegral", "Ei": "ExpIntegralEi", "expint": "ExpIntegralE",
    "li": "LogIntegral", "loggamma": "LogGamma", "polygamma": "PolyGamma", "polylog": "PolyLog",
    "LambertW": "ProductLog", "elliptic_f": "EllipticF", "elliptic_e": "EllipticE",
    "elliptic_pi": "EllipticPi", "elliptic_k": "EllipticK", "appellf1": "AppellF1",
    "hyp2f1": "Hypergeometric2F1", "hyper": "HypergeometricPFQ", "airyai": "AiryAi",
    "airybi": "AiryBi", "factorial": "Factorial", "binomial": "Binomial", "pi": "Pi",
    "oo": "Infinity",
}  # fmt: skip

_STANDARD_NAMES = {
    **{theirs: ours for ours, theirs in MATHEMATICA_NAMES.items()},
    **{"arc" + name: "a" + name for name in TRIGONOMETRIC},
    **{"ar" + name: "a" + name for name in TRIGONOMETRIC if name.endswith("h")},
    "ln": "log", "abs": "Abs", "sgn": "sign", "cosec": "csc", "π": "pi", "inf": "oo",
}  # fmt: skip


def standard_name(name: str) -> str:
    return _STANDARD_NAMES.get(name, name)


def standard_call(name: str, args: list[Any]) -> tuple[str, list[Any]]:
    """SymPy's name and order of arguments."""
    if len(args) == 2:
        if name == "Gamma":
            return "uppergamma", args
        if name in ("Log", "ProductLog"):
            return standard_name(name), args[::-1]
        if name == "ArcTan":
            return "atan2", args[::-1]
    return standard_name(name), args
