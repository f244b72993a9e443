format: 1
title: Powers of one function, such as sin(z)^n, tan(z)^n and sec(z)^n
description: >
  The reduction formulas change the exponent by 2. A whole exponent ends at 0 or 1, and half of an
  odd one in an elliptic integral. Any other power of a sine is a hypergeometric function.
  Exponents beyond 100 are left to a method that takes all the steps at once.
rules:
  - id: trig-table.odd-power-of-sine
    variants: sine-and-cosine
    pattern: Int(S(z)^n, x)
    optional: [c, d]
    conditions:
      - odd(n) and n > 1
    result: g*k*Subst(Int((k*(t^2 - j))^((n - 1)/2), t), t, C(z))/d
    derivation: substitution, with one factor kept for the differential
    basis: t = cos(z) gives dt = -sin(z)*dz and sin(z)^2 = 1 - t^2
    reference: derived
    examples: [sin(x)^3, cosh(a + b*x)^5]

  - id: trig-table.even-power-of-secant
    variants: tangent-and-secant
    pattern: Int(K(z)^n, x)
    optional: [c, d]
    conditions:
      - even(n) and n > 2
    result: g*Subst(Int((j + k*t^2)^(n/2 - 1), t), t, T(z))/d
    derivation: substitution, with a square kept for the differential
    basis: t = tan(z) gives dt = sec(z)^2*dz and sec(z)^2 = 1 + t^2
    reference: derived
    examples: [sec(x)^4, 1/sinh(a + b*x)^6]

  - id: trig-table.lower-sine
    variants: sine-and-cosine
    pattern: Int((b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - integer(2*n) and 1 < n < 100
    result: g*k*b*C(z)*(b*S(z))^(n - 1)/(d*n) - j*k*b^2*(n - 1)/n*Int((b*S(z))^(n - 2), x)
    derivation: a reduction formula
    basis: d/dz cos(z)*sin(z)^(n - 1) = (n - 1)*sin(z)^(n - 2) - n*sin(z)^n
    reference: derived
    examples: [sin(x)^2, cosh(a + b*x)^4, (b*cos(x))^(5/2)]

  - id: trig-table.lower-secant
    variants: tangent-and-secant
    pattern: Int((b*K(z))^n, x)
    optional: [b, c, d]
    conditions:
      - integer(2*n) and 1 < n < 100
    result: >
      g*b*S(z)*(b*K(z))^(n - 1)/(d*(n - 1)) + j*b^2*(n - 2)/(n - 1)*Int((b*K(z))^(n - 2), x)
    derivation: a reduction formula
    basis: d/dz sin(z)*sec(z)^(n - 1) = (n - 1)*sec(z)^n - (n - 2)*sec(z)^(n - 2)
    reference: derived
    examples: [sec(x)^3, 1/sinh(a + b*x)^5, csc(x)^(3/2)]

  - id: trig-table.lower-tangent
    variants: tangent-and-secant
    pattern: Int((b*T(z))^n, x)
    optional: [b, c, d]
    conditions:
      - n > 1 and rational(n)
    result: g*k*b*(b*T(z))^(n - 1)/(d*(n - 1)) - j*k*b^2*Int((b*T(z))^(n - 2), x)
    derivation: a reduction formula
    basis: tan(z)^2 = sec(z)^2 - 1, and d/dz tan(z) = sec(z)^2
    reference: derived
    examples: [tan(x)^2, coth(a + b*x)^5, cot(x)^(3/2)]

  - id: trig-table.raise-sine
    variants: sine-and-cosine
    pattern: Int((b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - half_integer(n) and n < -1
    result: >
      g*j*C(z)*(b*S(z))^(n + 1)/(b*d*(n + 1))
      - j*k*(n + 2)/(b^2*(n + 1))*Int((b*S(z))^(n + 2), x)
    derivation: a reduction formula
    basis: d/dz cos(z)*sin(z)^(n + 1) = (n + 1)*sin(z)^n - (n + 2)*sin(z)^(n + 2)
    reference: derived
    examples: [1/cos(x)^(3/2)]

  - id: trig-table.raise-secant
    variants: tangent-and-secant
    pattern: Int((b*K(z))^n, x)
    optional: [b, c, d]
    conditions:
      - half_integer(n) and n < -1
    result: -g*j*S(z)*(b*K(z))^(n + 1)/(b*d*n) + j*(n + 1)/(b^2*n)*Int((b*K(z))^(n + 2), x)
    derivation: a reduction formula
    basis: d/dz sin(z)*sec(z)^(n + 1) = (n + 1)*sec(z)^(n + 2) - n*sec(z)^n
    reference: derived
    examples: [1/sec(x)^(3/2)]

  - id: trig-table.raise-tangent
    variants: tangent-and-secant
    pattern: Int((b*T(z))^n, x)
    optional: [b, c, d]
    conditions:
      - fraction(n) and n < -1
    result: g*j*(b*T(z))^(n + 1)/(b*d*(n + 1)) - j*k/b^2*Int((b*T(z))^(n + 2), x)
    derivation: a reduction formula
    basis: 1 = sec(z)^2 - tan(z)^2, and d/dz tan(z) = sec(z)^2
    reference: derived
    examples: [1/tan(x)^(3/2)]

  - id: trig-table.root-of-sine
    variants:
      - {S: sin, phi(z): z/2 - pi/4, i: 1}
      - {S: cos, phi(z): z/2, i: 1}
      - {S: cosh, phi(z): I*z/2, i: I}
    pattern: Int(S(z)^n, x)
    optional: [c, d]
    conditions:
      - one_of(n, 1/2, -1/2)
    result: 2*if(n > 0, elliptic_e(phi(z), 2), elliptic_f(phi(z), 2))/(i*d)
    derivation: the definition of the elliptic integrals
    basis: cos(z) = 1 - 2*sin(z/2)^2
    reference: derived
    examples: [sqrt(cos(x)), 1/sqrt(sin(a + b*x))]

  - id: trig-table.any-power-of-secant
    variants: tangent-and-secant
    pattern: Int((b*K(z))^n, x)
    optional: [b, c, d]
    conditions:
      - not integer(n)
    let:
      r: if(half_integer(n), 1/2, n)
    result: b^(n - r)*(b*K(z))^r*C(z)^r*Int(C(z)^(-n), x)
    derivation: a piecewise constant factor
    basis: d/dz sec(z)^n*cos(z)^n = 0
    reference: derived
    examples: [sqrt(sec(x)), csch(x)^n]

  - id: trig-table.any-power-of-sine
    variants: sine-and-cosine
    pattern: Int((b*S(z))^n, x)
    optional: [b, c, d]
    conditions:
      - not integer(2*n)
      - n != -1
    result: >
      g*(b*S(z))^(n + 1)*sqrt(j*C(z)^2)*hyp2f1(1/2, (n + 1)/2, (n + 3)/2, -j*k*S(z)^2)
      /(b*d*(n + 1)*C(z))
    derivation: Euler's integral for the hypergeometric function
    basis: t = sin(z) gives sin(z)^n*dz = t^n*dt/sqrt(1 - t^2), up to a sign
    reference: derived
    examples: [sin(x)^n, (b*cos(x))^(1/3)]
