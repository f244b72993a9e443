format: 1
title: sin(z)^m*cos(z)^n
description: >
  Each rule also stands with the sine and the cosine exchanged. An odd positive exponent allows a
  substitution. The reduction formulas take what is left.
rules:
  - id: trig-table.sine-times-cosine.one-term
    variants: sine-and-cosine
    pattern: Int(S(z)^m*C(z)^n, x)
    optional: [c, d, m, n]
    conditions:
      - m + n + 2 == 0 and not m < n
      - m != -1
    result: g*j*S(z)^(m + 1)*C(z)^(n + 1)/(d*(m + 1))
    derivation: the derivative of a power of the tangent
    basis: d/dz tan(z)^(m + 1) = (m + 1)*sin(z)^m/cos(z)^(m + 2)
    reference: derived
    examples: [sin(x)^2/cos(x)^4, sqrt(sin(x))/cos(x)^(5/2)]

  - id: trig-table.sine-times-cosine.tangent
    variants: tangent-and-secant
    pattern: Int(S(z)^m*C(z)^n, x)
    optional: [c, d, m, n]
    conditions:
      - natural(m) and m + n == 0
    result: Int(T(z)^m, x)
    derivation: the definition of the tangent
    basis: tan(z) = sin(z)/cos(z)
    reference: derived
    examples: [sin(x)/cos(x), cosh(x)^2/sinh(x)^2]

  # If m is odd too, another substitution may give fewer terms.
  - id: trig-table.sine-times-cosine.odd
    variants: sine-and-cosine
    pattern: Int(S(z)^m*C(z)^n, x)
    optional: [c, d, m, n]
    conditions:
      - odd(n) and n > 0
      - not (odd(m) and (0 < m < n or -n <= m + n < 0))
    result: g*Subst(Int(t^m*(j + k*t^2)^((n - 1)/2), t), t, S(z))/d
    derivation: substitution, with one factor kept for the differential
    basis: t = sin(z) gives dt = cos(z)*dz and cos(z)^2 = 1 - t^2
    reference: derived
    examples: [sin(x)^3*cos(x)^4, cos(x)^3*sqrt(sin(x)), sinh(x)*cosh(x)]

  - id: trig-table.sine-times-cosine.even-negative
    variants: tangent-and-secant
    pattern: Int(S(z)^m*C(z)^n, x)
    optional: [c, d, m, n]
    conditions:
      - integer(m) and even(m + n) and m + n < 0 and m >= n
    result: g*Subst(Int(t^m*(j + k*t^2)^(-(m + n)/2 - 1), t), t, T(z))/d
    derivation: substitution of the tangent
    basis: t = tan(z) gives dt = dz/cos(z)^2 and 1/cos(z)^2 = 1 + t^2
    reference: derived
    examples: [1/(sin(x)*cos(x)), sinh(x)^2/cosh(x)^6]

  - id: trig-table.sine-times-cosine.lower-and-raise
    variants: sine-and-cosine
    pattern: Int(S(z)^m*C(z)^n, x)
    optional: [c, d]
    conditions:
      - 1 < m < 100 and n < -1 and integer(2*m, 2*n)
    result: >
      g*k*S(z)^(m - 1)*C(z)^(n + 1)/(d*(n + 1))
      - k*(m - 1)/(n + 1)*Int(S(z)^(m - 2)*C(z)^(n + 2), x)
    derivation: a reduction formula
    basis: >
      d/dz sin(z)^(m - 1)*cos(z)^(n + 1)
      = (m - 1)*sin(z)^(m - 2)*cos(z)^(n + 2) - (n + 1)*sin(z)^m*cos(z)^n
    reference: derived
    examples: [sin(x)^2/cos(x)^3, cosh(x)^4/sinh(x)^2]

  - id: trig-table.sine-times-cosine.lower
    variants: sine-and-cosine
    pattern: Int(S(z)^m*C(z)^n, x)
    optional: [c, d, n]
    conditions:
      - 1 < m < 100 and integer(2*m, 2*n)
      - not (1 < n < m or m + n == 0)
    result: >
      g*k*S(z)^(m - 1)*C(z)^(n + 1)/(d*(m + n)) - j*k*(m - 1)/(m + n)*Int(S(z)^(m - 2)*C(z)^n, x)
    derivation: a reduction formula
    basis: >
      d/dz sin(z)^(m - 1)*cos(z)^(n + 1) = ((m - 1)*sin(z)^(m - 2) - (m + n)*sin(z)^m)*cos(z)^n
    reference: derived
    examples: [sin(x)^4*cos(x)^2, sinh(x)^2/cosh(x)]

  - id: trig-table.sine-times-cosine.raise
    variants: sine-and-cosine
    pattern: Int(S(z)^m*C(z)^n, x)
    optional: [c, d, n]
    conditions:
      - -100 < m < -1 and integer(2*m, 2*n)
      - even(m) or not (even(n) and n < 0)
    result: >
      g*j*S(z)^(m + 1)*C(z)^(n + 1)/(d*(m + 1))
      - j*k*(m + n + 2)/(m + 1)*Int(S(z)^(m + 2)*C(z)^n, x)
    derivation: a reduction formula
    basis: >
      d/dz sin(z)^(m + 1)*cos(z)^(n + 1) = ((m + 1)*sin(z)^m - (m + n + 2)*sin(z)^(m + 2))*cos(z)^n
    reference: derived
    examples: [1/(sin(x)^2*cos(x)), sech(x)^2*csch(x)^3]
