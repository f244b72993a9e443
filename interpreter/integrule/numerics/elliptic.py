"""Elliptic integrals with mpmath's branches, but free of its rounding on cuts and its quadrature.

An amplitude whose real part is pi/2 or -pi/2 belongs to the strip between them.
"""

from __future__ import annotations

from typing import Any

from integrule.numerics.context import NOISE_BITS, context

INCOMPLETE_ARITIES = {"elliptic_f": 2, "elliptic_e": 2, "elliptic_pi": 3}


def elliptic_integral(head: str, args: list[Any]) -> Any:
    mp = context()
    if len(args) < INCOMPLETE_ARITIES[head]:
        return _in_strip(head, args[0], mp.zero, mp.one, args[-1])
    n, angle, m = args[0], args[-2], args[-1]
    turns = mp.nint(angle.real / mp.pi)
    if not _without_noise(abs(angle.real - turns * mp.pi) - mp.pi / 2, 0):
        turns = mp.sign(angle.real) * mp.floor(abs(angle.real) / mp.pi)
        if angle.real * angle.imag > 0:  # from within the strip, cos(angle)^2 is below its cut
            return mp.conj(elliptic_integral(head, list(map(mp.conj, args))))
    angle -= turns * mp.pi
    cosine, sine = (_without_noise(wave, max(0, mp.mag(wave))) for wave in mp.cos_sin(angle))
    value = _in_strip(head, n, cosine, sine if angle.imag else mp.sin(angle), m)
    return value + 2 * turns * _in_strip(head, n, mp.zero, mp.one, m) if turns else value


def _in_strip(head: str, n: Any, cosine: Any, sine: Any, m: Any) -> Any:
    mp = context()

    def one_minus(z: Any) -> Any:
        return _without_noise(1 - z, max(0, mp.mag(z)))

    x, y = cosine**2, one_minus(m * sine**2)
    if head == "elliptic_e" and m == 1:
        return sine
    value = sine * mp.elliprf(x, y, 1)
    if head == "elliptic_e":
        return value - m * sine**3 * _carlson_third(x, y, mp.one) / 3
    if head == "elliptic_pi":
        return value + n * sine**3 * _carlson_third(x, y, one_minus(n * sine**2)) / 3
    return value


def _carlson_third(x: Any, y: Any, p: Any) -> Any:
    """R_J(x, y, 1, p). Duplication is valid in the right half-plane, and R_J is homogeneous."""
    mp = context()
    angles = [mp.arg(each) for each in (x, y, 1, p)]
    if max(angles) - min(angles) > mp.pi:
        return mp.elliprj(x, y, 1, p)
    half = mp.expj(-(max(angles) + min(angles)) / 4)
    return half**3 * mp.elliprj(*[half**2 * each for each in (x, y, 1, p)], integration=0)


def _without_noise(value: Any, magnitude: Any) -> Any:
    """Without the parts that are only rounding beside a number with so many bits."""
    mp = context()
    noise = magnitude - mp.prec + NOISE_BITS
    real, imaginary = (mp.zero if mp.mag(p) < noise else p for p in (value.real, value.imag))
    return mp.mpc(real, imaginary) if imaginary else real
