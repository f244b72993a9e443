format: 1
title: sin(z)^m*(a + b*sin(z))^n and csc(z)^m*(a + b*csc(z))^n, where a^2 = b^2
description: >
  The rules of "Rubi 2 sine-degenerate", in its order. Special exponents come first, and recurrences
  lead all others to them. Here k is 1 for a sine and -1 for a cosecant, and p is m for a sine and
  m - 1 for a cosecant. Every recurrence subtracts a multiple of one derivative. With t = sin(z) and
  s = b/a, which is 1 or -1, it is
  d/dz cos(z)*t^p*(a + b*t)^n = t^(p - 1)*(a + b*t)^n*(p + s*n*t - (p + n + 1)*t^2).

definitions:
  z: c + d*x
  U: e*S(z)
  W: a + b*S(z)
  s: simplify(b/a)
  p: m + (k - 1)/2
  # For other exponents one hypergeometric function is shorter than what a recurrence leaves.
  reducible: integer(2*m, 2*n) or natural(p) or integer(n) or natural(n - 1/2)

variants:
  # C(z) stands where a rule for the sine or the cosecant has cos(z). h is -1 for a hyperbolic twin.
  sine-twins:
    - {S: sin, C(z): cos(z), k: 1, h: 1}
    - {S: cos, C(z): -sin(z), k: 1, h: 1}
    - {S: cosh, C(z): -sinh(z), k: 1, h: -1}
  cosecant-twins:
    - {S: csc, C(z): cos(z), k: -1, h: 1}
    - {S: sec, C(z): -sin(z), k: -1, h: 1}
    - {S: sech, C(z): -sinh(z), k: -1, h: -1}
  sine-or-cosecant:
    - {S: sin, C(z): cos(z), k: 1, h: 1}
    - {S: cos, C(z): -sin(z), k: 1, h: 1}
    - {S: cosh, C(z): -sinh(z), k: 1, h: -1}
    - {S: csc, C(z): cos(z), k: -1, h: 1}
    - {S: sec, C(z): -sin(z), k: -1, h: 1}
    - {S: sech, C(z): -sinh(z), k: -1, h: -1}
  # The same, with the reciprocal K of S.
  reciprocals:
    - {S: sin, K: csc, C(z): cos(z), k: 1, h: 1}
    - {S: cos, K: sec, C(z): -sin(z), k: 1, h: 1}
    - {S: cosh, K: sech, C(z): -sinh(z), k: 1, h: -1}
    - {S: csc, K: sin, C(z): cos(z), k: -1, h: 1}
    - {S: sec, K: cos, C(z): -sin(z), k: -1, h: 1}
    - {S: sech, K: cosh, C(z): -sinh(z), k: -1, h: -1}
  # For rules that need the cotangent, T(z) == C(z)*S(z).
  cosecant-and-cotangent:
    - {S: csc, T(z): cot(z), h: 1}
    - {S: sec, T(z): -tan(z), h: 1}
    - {S: sech, T(z): -tanh(z), h: -1}

chapters:
  - sine-degenerate/sum.yaml
  - sine-degenerate/roots.yaml
  - sine-degenerate/cosecant.yaml
  - sine-degenerate/special-exponents.yaml
  - sine-degenerate/expansion.yaml
  - sine-degenerate/recurrences.yaml
  - sine-degenerate/linear-factor.yaml
  - sine-degenerate/hypergeometric.yaml
