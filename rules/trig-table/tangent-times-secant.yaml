format: 1
title: tan(z)^m*sec(z)^n
description: >
  With negative whole exponents these rules and their twins take a tangent or a cotangent beside any
  other of the six functions.
rules:
  - id: trig-table.tangent-times-secant.even-secant
    variants: tangent-and-secant
    pattern: Int(T(z)^m*K(z)^n, x)
    optional: [c, d, m]
    conditions:
      - even(n) and n > 0
      - not (odd(m) and 0 < m < n - 1)
    result: g*Subst(Int(t^m*(j + k*t^2)^(n/2 - 1), t), t, T(z))/d
    derivation: substitution, with a square kept for the differential
    basis: t = tan(z) gives dt = sec(z)^2*dz and sec(z)^2 = 1 + t^2
    reference: derived
    examples: [tan(x)^2*sec(x)^4, csch(x)^2*sqrt(coth(x))]

  - id: trig-table.tangent-times-secant.odd-tangent
    variants: tangent-and-secant
    pattern: Int(T(z)^m*K(z)^n, x)
    optional: [c, d, m, n]
    conditions:
      - odd(m) and m > 0
      - not (integer(n) and n < 0)
    result: g*k*Subst(Int(t^(n - 1)*(k*(t^2 - j))^((m - 1)/2), t), t, K(z))/d
    derivation: substitution, with one factor of each kept for the differential
    basis: t = sec(z) gives dt = sec(z)*tan(z)*dz and tan(z)^2 = t^2 - 1
    reference: derived
    examples: [tan(x)*sec(x), coth(x)^3*csch(x)^3]

  - id: trig-table.tangent-times-secant.lower
    variants: tangent-and-secant
    pattern: Int(T(z)^m*K(z)^n, x)
    optional: [c, d, n]
    conditions:
      - natural(m/2) and n > 0 and integer(2*n)
    result: >
      g*k*T(z)^(m - 1)*K(z)^n/(d*(m + n - 1)) - j*k*(m - 1)/(m + n - 1)*Int(T(z)^(m - 2)*K(z)^n, x)
    derivation: a reduction formula
    basis: >
      d/dz tan(z)^(m - 1)*sec(z)^n = ((m + n - 1)*tan(z)^m + (m - 1)*tan(z)^(m - 2))*sec(z)^n
    reference: derived
    examples: [tan(x)^2*sec(x), coth(x)^4*csch(x)^3]

  - id: trig-table.tangent-times-secant.by-sine-and-cosine
    variants: tangent-and-secant
    pattern: Int(T(z)^m*K(z)^n, x)
    optional: [c, d, m, n]
    conditions:
      - integer(m, n)
    result: Int(S(z)^m/C(z)^(m + n), x)
    derivation: writing by the sine and the cosine
    basis: tan(z) = sin(z)/cos(z), and sec(z) = 1/cos(z)
    reference: derived
    examples: [sin(x)^2*tan(x), cosh(x)*coth(x)^2]
