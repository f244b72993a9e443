"""What the page offers to click."""

from __future__ import annotations

from typing import NamedTuple


class Example(NamedTuple):
    integrand: str
    lower: str = ""
    upper: str = ""

    @property
    def integral(self) -> str:
        over = f"(x, {self.lower}, {self.upper})" if self.lower else "x"
        return f"Integral({self.integrand}, {over})"


INTEGRALS = (
    Example("x^2*sin(x)"),
    Example("x*exp(-x^2)"),
    Example("1/(x^2 - 1)"),
    Example("sqrt(4 - x^2)"),
    Example("exp(a*x)*cos(b*x)"),
    Example("sin(x)^2", "0", "pi"),
    Example("1/(1 + x^2)", "0", "oo"),
)
FORMS = (Example("sin(x)^m*cos(x)^n"), Example("x^m*(a + b*x)^n"), Example("x^m*log(x)^n"))
