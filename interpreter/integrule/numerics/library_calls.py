"""The fields `arb` and `mpmath` of the table, as functions of numbers.

Each is arithmetic on the arguments and on routines of the library. Only those listed here can be
named, so a file can reach nothing but mathematics.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, reduce
from operator import add, itemgetter, mul
from typing import Any, TypeAlias

from flint import acb, arb

from integrule.text.syntax import Tree, parse_formula

Routine: TypeAlias = Callable[..., Any]

_ARB_METHODS = """
    acos acosh agm airy_ai airy_bi asin asinh atan atanh barnes_g bernoulli_poly bessel_i bessel_j
    bessel_k bessel_y beta_lower chebyshev_t chebyshev_u chi ci conjugate cos cos_pi cosh cot cot_pi
    coth coulomb_f coulomb_g csc csch csgn digamma dirichlet_eta ei elliptic_e elliptic_e_inc
    elliptic_f elliptic_inv_p elliptic_k elliptic_p elliptic_pi elliptic_pi_inc elliptic_rc
    elliptic_rd elliptic_rf elliptic_rg elliptic_rj elliptic_sigma elliptic_zeta erf erfc erfi exp
    exp_pi_i expint expm1 fresnel_c fresnel_s gamma gamma_lower gamma_upper gegenbauer_c hermite_h
    hypgeom_0f1 hypgeom_1f1 hypgeom_2f1 hypgeom_u jacobi_p laguerre_l lambertw legendre_p legendre_q
    lerch_phi lgamma li log log1p log_barnes_g modular_delta modular_eta modular_j modular_lambda
    polygamma polylog rgamma rising rsqrt sec sech sgn shi si sin sin_pi sinc sinc_pi sinh sqrt tan
    tan_pi tanh zeta
"""
_MPMATH_METHODS = """
    acos acosh acot acoth acsc acsch agm airyai airybi altzeta angerj appellf1 appellf2 appellf3
    appellf4 arg asec asech asin asinh atan atan2 atanh barnesg bei bell ber bernpoly besseli
    besselj besselk bessely beta betainc binomial ceil chebyt chebyu chi ci clcos clsin conj cos
    cosh cot coth coulombc coulombf coulombg csc csch digamma e1 ei ellipe ellipf ellipk ellippi
    elliprc elliprd elliprf elliprg elliprj erf erfc erfi erfinv eta eulerpoly exp expint expm1 fabs
    fac2 factorial ff floor fresnelc fresnels gamma gammainc gegenbauer hankel1 hankel2 harmonic
    hermite hyp0f1 hyp1f1 hyp1f2 hyp2f0 hyp2f1 hyp2f2 hyp2f3 hyp3f2 hyper hyperfac hyperu im jacobi
    jtheta kei ker kleinj laguerre lambertw legendre legenp legenq lerchphi li log log1p loggamma
    lommels1 lommels2 ncdf npdf pcfd pcfu pcfv pcfw polyexp polylog primezeta psi qgamma qp re rf
    rgamma riemannr scorergi scorerhi sec sech shi si siegeltheta siegelz sign sin sinc sinh
    spherharm sqrt struveh struvel superfac tan tanh webere whitm whitw zeta meijerg
"""


def _hypergeometric(z: Any, tops: list[Any], bottoms: list[Any]) -> Any:
    if (len(tops), len(bottoms)) == (2, 1):
        return z.hypgeom_2f1(*tops, *bottoms)
    return z.hypgeom(tops, bottoms)


def _real(z: Any) -> Any:
    if not z.imag.contains(0):
        raise ValueError("the argument is not real")
    return z.real


def _whole(value: Any) -> int:
    """Libraries take some orders as `int`, and would cut off what is not one."""
    nearest = round(complex(value).real)
    if not value == nearest:  # of a ball, `!=` asks whether it is provably different
        raise ValueError("the order is not an integer")
    return nearest


ARB_ROUTINES: dict[str, Routine] = {
    **{name: getattr(acb, name) for name in _ARB_METHODS.split() if hasattr(acb, name)},
    "abs": lambda z: acb(abs(z)),
    "arg": lambda z: acb(z.arg()),
    "real": lambda z: acb(z.real),
    "imag": lambda z: acb(z.imag),
    "floor": lambda z: acb(z.real.floor(), z.imag.floor()),
    "atan2": lambda y, x: acb(arb.atan2(y.real, x.real)),
    "erfinv": lambda z: acb(_real(z).erfinv()),
    "hypgeom": _hypergeometric,
    "whole": _whole,
}
MPMATH_ROUTINES = frozenset({*_MPMATH_METHODS.split(), "whole"})


def parse_calls(text: str) -> Tree:
    """A routine may have the name of a function of ours, and other arguments."""

    def unmarked(tree: Tree) -> Tree:
        if not isinstance(tree, list):
            return tree
        return [tree[0].removeprefix("_"), *map(unmarked, tree[1:])]

    return unmarked(parse_formula(re.sub(r"\w+ *\(", r"_\g<0>", text)))


@lru_cache(maxsize=1024)
def by_arb(text: str, *parameters: str) -> Routine:
    """It takes a sequence of balls."""
    return _compiled(parse_calls(text), parameters, ARB_ROUTINES, acb)


def by_mpmath(text: str, parameters: Sequence[str], mp: Any) -> Routine:
    """It takes a sequence of the numbers of the context `mp`."""
    tree = parse_calls(text)
    routines = {name: getattr(mp, name, _whole) for name in MPMATH_ROUTINES if name in text}
    return _compiled(tree, parameters, routines, mp.mpf)


def _compiled(
    tree: Tree, parameters: Sequence[str], routines: Mapping[str, Routine], number: Routine
) -> Routine:
    def visit(part: Tree) -> Routine:
        if isinstance(part, str):
            return itemgetter(parameters.index(part))
        if isinstance(part, int):
            return lambda _: part
        head, (first, *others) = part[0], map(visit, part[1:])
        if head in ("+", "*"):
            combine = add if head == "+" else mul
            return lambda args: reduce(combine, [each(args) for each in others], first(args))
        if head == "^":
            return lambda args: _raised(first(args), others[0](args), number)
        routine = routines[head]
        if not others:
            return lambda args: routine(first(args))
        return lambda args: routine(first(args), *[each(args) for each in others])

    return visit(tree)


def _raised(base: Any, exponent: Any, number: Routine) -> Any:
    """Python would make a float of `2^-1`."""
    return (number(base) if isinstance(base, int) else base) ** exponent
