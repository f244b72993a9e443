"""Derivatives with respect to x."""

from __future__ import annotations

from functools import cache

from integrule.algebra.vocabulary import NotApplicable, function
from integrule.terms.arithmetic import add, div, factors_of, mul, power
from integrule.terms.functions import call
from integrule.terms.term import ADD, MINUS_ONE, MUL, ONE, POW, ZERO, Term, X, remembered
from integrule.text.reading import build
from integrule.text.syntax import Tree, parse_formula

# The derivative with respect to z. The forms hold on the principal branch, cuts included.
DERIVATIVES = {
    "log(z)": "1/z",
    "sin(z)": "cos(z)", "cos(z)": "-sin(z)", "tan(z)": "sec(z)^2", "cot(z)": "-csc(z)^2",
    "sec(z)": "sec(z)*tan(z)", "csc(z)": "-csc(z)*cot(z)",
    "sinh(z)": "cosh(z)", "cosh(z)": "sinh(z)", "tanh(z)": "sech(z)^2", "coth(z)": "-csch(z)^2",
    "sech(z)": "-sech(z)*tanh(z)", "csch(z)": "-csch(z)*coth(z)",
    "asin(z)": "1/sqrt(1 - z^2)", "acos(z)": "-1/sqrt(1 - z^2)",
    "atan(z)": "1/(1 + z^2)", "acot(z)": "-1/(1 + z^2)",
    "asec(z)": "1/(z^2*sqrt(1 - 1/z^2))", "acsc(z)": "-1/(z^2*sqrt(1 - 1/z^2))",
    "asinh(z)": "1/sqrt(1 + z^2)", "acosh(z)": "1/(sqrt(z - 1)*sqrt(z + 1))",
    "atanh(z)": "1/(1 - z^2)", "acoth(z)": "1/(1 - z^2)",
    "asech(z)": "-1/(z^2*sqrt(1/z - 1)*sqrt(1/z + 1))", "acsch(z)": "-1/(z^2*sqrt(1 + 1/z^2))",
    "erf(z)": "2*exp(-z^2)/sqrt(pi)", "erfc(z)": "-2*exp(-z^2)/sqrt(pi)",
    "erfi(z)": "2*exp(z^2)/sqrt(pi)",
    "fresnels(z)": "sin(pi*z^2/2)", "fresnelc(z)": "cos(pi*z^2/2)",
    "Si(z)": "sin(z)/z", "Ci(z)": "cos(z)/z", "Shi(z)": "sinh(z)/z", "Chi(z)": "cosh(z)/z",
    "Ei(z)": "exp(z)/z", "li(z)": "1/log(z)", "expint(n, z)": "-expint(n - 1, z)",
    "gamma(z)": "gamma(z)*polygamma(0, z)", "loggamma(z)": "polygamma(0, z)",
    "polygamma(n, z)": "polygamma(n + 1, z)", "zeta(n, z)": "-n*zeta(n + 1, z)",
    "uppergamma(n, z)": "-z^(n - 1)*exp(-z)", "lowergamma(n, z)": "z^(n - 1)*exp(-z)",
    "polylog(n, z)": "polylog(n - 1, z)/z", "LambertW(z)": "LambertW(z)/(z*(1 + LambertW(z)))",
    "elliptic_f(z, m)": "1/sqrt(1 - m*sin(z)^2)", "elliptic_e(z, m)": "sqrt(1 - m*sin(z)^2)",
    "elliptic_pi(n, z, m)": "1/((1 - n*sin(z)^2)*sqrt(1 - m*sin(z)^2))",
    "besselj(n, z)": "(besselj(n - 1, z) - besselj(n + 1, z))/2",
    "bessely(n, z)": "(bessely(n - 1, z) - bessely(n + 1, z))/2",
    "besseli(n, z)": "(besseli(n - 1, z) + besseli(n + 1, z))/2",
    "besselk(n, z)": "-(besselk(n - 1, z) + besselk(n + 1, z))/2",
    "airyai(z)": "airyaiprime(z)", "airybi(z)": "airybiprime(z)",
    "airyaiprime(z)": "z*airyai(z)", "airybiprime(z)": "z*airybi(z)",
}  # fmt: skip


@cache
def _formula(head: str, count: int) -> tuple[list[str], Tree] | None:
    for form, formula in DERIVATIVES.items():
        if form.startswith(head + "(") and form.count(",") == count - 1:
            return form[len(head) + 1 : -1].split(", "), parse_formula(formula)
    return None


@function
@remembered
def derivative(u: Term) -> Term:
    """The derivative of `u`. It does not apply to an unknown function of x."""
    if not u.has_x or u is X:
        return ONE if u is X else ZERO
    if u.head == ADD:
        return add(*map(derivative, u.args))
    if u.head == MUL:
        return add(*[mul(div(u, part), derivative(part)) for part in u.args if part.has_x])
    if u.head == POW:
        base, exponent = u.args
        from_base = mul(exponent, power(base, add(exponent, MINUS_ONE)), derivative(base))
        if not exponent.has_x:
            return from_base
        return add(from_base, mul(u, call("log", base), derivative(exponent)))
    names, formula = _formula(u.head, len(u.args)) or ([], 0)
    args = dict(zip(names, u.args, strict=False))
    if not args or any(arg.has_x for name, arg in args.items() if name != "z"):
        raise NotApplicable
    return mul(build(formula, args), derivative(args["z"]))


@function
@remembered
def log_derivative(u: Term) -> Term:
    """`derivative(u)/u`, taken factor by factor, so that roots and exponentials cancel."""
    if not u.has_x:
        return ZERO
    if u.head == MUL:
        return add(*map(log_derivative, factors_of(u)))
    if u.head == POW and not u.args[1].has_x:
        return mul(u.args[1], log_derivative(u.args[0]))
    return div(derivative(u), u)
