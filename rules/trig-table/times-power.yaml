format: 1
title: (a + b*x)^m times a power of a trigonometric function
description: >
  Integration by parts lowers m. For the first power of a sine see the chapter on trigonometric
  functions with powers of x.
definitions:
  L: a + b*x
rules:
  - id: trig-table.power-times-sine-squared
    variants:
      - {S: sin, C: cos, j: 1, k: -1}
      - {S: cos, C: cos, j: 1, k: 1}
      - {S: sinh, C: cosh, j: -1, k: 1}
      - {S: cosh, C: cosh, j: 1, k: 1}
    pattern: Int(L^m*S(z)^2, x)
    optional: [a, b, c, d, m]
    result: j*Int(L^m, x)/2 + k*Int(L^m*C(2*c + 2*d*x), x)/2
    derivation: the half-angle formula
    basis: 2*sin(z)^2 = 1 - cos(2*z)
    reference: derived
    examples: [x*sin(x)^2, cosh(a + b*x)^2/x]

  - id: trig-table.power-times-power-of-sine
    variants: sine-and-cosine
    pattern: Int(L^m*S(z)^n, x)
    optional: [a, b, c, d, m]
    conditions:
      - one_of(m, 1, 2) and natural(n - 2)
    result: >
      g*k*L^m*C(z)*S(z)^(n - 1)/(d*n) - k*b*m*L^(m - 1)*S(z)^n/(d*n)^2
      - j*k*(n - 1)/n*Int(L^m*S(z)^(n - 2), x) + k*b^2*m*(m - 1)/(d*n)^2*Int(L^(m - 2)*S(z)^n, x)
    derivation: a reduction formula, from integrating by parts twice
    step: >
      Integrate by parts, with u = {L^m*S(z)^(n - 1)} and dv = {S(z)} dx, then once more, and solve
      for the integral
    basis: d^2/dz^2 sin(z)^n = n*(n - 1)*sin(z)^(n - 2) - n^2*sin(z)^n
    reference: derived
    examples: [x*sin(x)^3, x^2*cosh(a + b*x)^4]

  - id: trig-table.power-times-secant-squared
    variants: tangent-and-secant
    pattern: Int(L^m*K(z)^2, x)
    optional: [a, b, c, d, m]
    conditions:
      - natural(m)
    result: g*L^m*T(z)/d - g*b*m/d*Int(L^(m - 1)*T(z), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {L^m} and dv = {K(z)^2} dx
    basis: d/dz tan(z) = sec(z)^2
    reference: derived
    examples: [x*sec(x)^2, x/sinh(a + b*x)^2]

  - id: trig-table.power-times-power-of-secant
    variants: tangent-and-secant
    pattern: Int(L^m*K(z)^n, x)
    optional: [a, b, c, d, m]
    conditions:
      - natural(m) and natural(n - 2)
    let:
      D: d^2*(n - 1)*(n - 2)
    result: >
      g*L^m*T(z)*K(z)^(n - 2)/(d*(n - 1)) - k*b*m*L^(m - 1)*K(z)^(n - 2)/D
      + j*(n - 2)/(n - 1)*Int(L^m*K(z)^(n - 2), x)
      + k*b^2*m*(m - 1)/D*Int(L^(m - 2)*K(z)^(n - 2), x)
    derivation: a reduction formula, from integrating by parts twice
    step: >
      Integrate by parts, with u = {L^m*K(z)^(n - 2)} and dv = {K(z)^2} dx, then once more, and
      solve for the integral
    basis: d^2/dz^2 sec(z)^(n - 2) = (n - 1)*(n - 2)*sec(z)^n - (n - 2)^2*sec(z)^(n - 2)
    reference: derived
    examples: [x*sec(x)^4]

  - id: trig-table.power-times-power-of-tangent
    variants: tangent-and-secant
    pattern: Int(L^m*T(z)^n, x)
    optional: [a, b, c, d, m]
    conditions:
      - natural(m) and natural(n - 1)
    result: >
      g*k*L^m*T(z)^(n - 1)/(d*(n - 1)) - g*k*b*m/(d*(n - 1))*Int(L^(m - 1)*T(z)^(n - 1), x)
      - j*k*Int(L^m*T(z)^(n - 2), x)
    derivation: a reduction formula, from integrating by parts
    step: >
      Write {T(z)^2} as {k*(K(z)^2 - j)}, and integrate by parts, with u = {L^m} and dv = {T(z)^(n -
      2)*K(z)^2} dx
    basis: tan(z)^2 = sec(z)^2 - 1, and d/dz tan(z) = sec(z)^2
    reference: derived
    examples: [x*tan(x)^2, x*coth(a + b*x)^4]

  - id: trig-table.power-times-derivative-of-sine
    variants: sine-and-cosine
    pattern: Int(L^m*S(z)^n*C(z), x)
    optional: [a, b, c, d, m, n]
    conditions:
      - natural(m)
      - n != -1
    result: g*L^m*S(z)^(n + 1)/(d*(n + 1)) - g*b*m/(d*(n + 1))*Int(L^(m - 1)*S(z)^(n + 1), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {L^m} and dv = {S(z)^n*C(z)} dx
    basis: d/dz sin(z)^(n + 1) = (n + 1)*sin(z)^n*cos(z)
    reference: derived
    examples: [x*sin(x)^2*cos(x), x*sinh(x)/cosh(x)^2]

  - id: trig-table.power-times-derivative-of-secant
    variants: tangent-and-secant
    pattern: Int(L^m*K(z)^n*T(z), x)
    optional: [a, b, c, d, m, n]
    conditions:
      - natural(m)
      - n != 0
    result: g*k*L^m*K(z)^n/(d*n) - g*k*b*m/(d*n)*Int(L^(m - 1)*K(z)^n, x)
    derivation: integration by parts
    step: Integrate by parts, with u = {L^m} and dv = {K(z)^n*T(z)} dx
    basis: d/dz sec(z)^n = n*sec(z)^n*tan(z)
    reference: derived
    examples: [x*sec(x)*tan(x)]
