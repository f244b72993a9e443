format: 1
title: F^(a + b*x) times a power of a sine or a cosine
description: >
  S is the sine or the cosine, and C its derivative. Other products of exponentials and trigonometric
  functions go to the methods of a later chapter.
variants:
  circular:
    - {S: sin, C(z): cos(z)}
    - {S: cos, C(z): -sin(z)}
definitions:
  r: b*log(F)
  z: c + d*x
rules:
  - id: exponential-times-sine.first-power
    variants: circular
    pattern: Int(F^(a + b*x)*S(c + d*x), x)
    optional: [a, b, c, d]
    conditions:
      - r^2 + d^2 != 0
    result: F^(a + b*x)*(r*S(z) - d*C(z))/(r^2 + d^2)
    derivation: integration by parts, twice, and solving for the integral
    basis: d/dx exp(r*x)*(r*sin(d*x) - d*cos(d*x)) = (r^2 + d^2)*exp(r*x)*sin(d*x), and its twin
    reference: derived
    examples: [exp(x)*sin(x), F^(a + b*x)*cos(c + d*x)]

  - id: exponential-times-sine.lower
    variants: circular
    pattern: Int(F^(a + b*x)*S(c + d*x)^n, x)
    optional: [a, b, c, d]
    conditions:
      - natural(n) and small(n)
      - r^2 + n^2*d^2 != 0
    result: >
      (F^(a + b*x)*S(z)^(n - 1)*(r*S(z) - n*d*C(z))
      + n*(n - 1)*d^2*Int(F^(a + b*x)*S(z)^(n - 2), x))/(r^2 + n^2*d^2)
    derivation: reduction formula, by parts twice
    basis: d^2/dz^2 sin(z)^n = n*(n - 1)*sin(z)^(n - 2) - n^2*sin(z)^n, and its twin
    reference: derived
    examples: [exp(a*x)*sin(b*x)^2, exp(x)*cos(x)^3]
