format: 1
title: F^(a + b*x) times a power of a sine or a cosine
description: >
  S is sin, cos, sinh or cosh, C is its derivative, and k*S is that of C. Other products of
  exponentials and trigonometric functions go to the methods of a later chapter.
definitions:
  r: b*log(F)
  z: c + d*x
  # With commensurable rates, a hyperbolic function is better written in exponentials.
  keeps_its_form: k == -1 or not rational(r/d)
rules:
  - id: exponential-times-sine.first-power
    variants: sine
    pattern: Int(F^(a + b*x)*S(c + d*x), x)
    optional: [a, b, c, d]
    conditions:
      - keeps_its_form
      - r^2 != k*d^2
    result: F^(a + b*x)*(r*S(z) - d*C(z))/(r^2 - k*d^2)
    derivation: integration by parts, twice, and solving for the integral
    step: >
      Integrate by parts, with u = {S(z)} and dv = {F^(a + b*x)} dx, then once more, and solve for
      the integral
    basis: d/dx exp(r*x)*(r*sin(d*x) - d*cos(d*x)) = (r^2 + d^2)*exp(r*x)*sin(d*x), and its twins
    reference: derived
    examples: [exp(x)*sin(x), F^(a + b*x)*cos(c + d*x), exp(a*x)*sinh(b*x), exp(x)*cosh(b*x)]

  - id: exponential-times-sine.lower
    variants: sine
    pattern: Int(F^(a + b*x)*S(c + d*x)^n, x)
    optional: [a, b, c, d]
    conditions:
      - natural(n) and small(n)
      - keeps_its_form
      - r^2 != k*n^2*d^2
    result: >
      (F^(a + b*x)*S(z)^(n - 1)*(r*S(z) - n*d*C(z))
      + j*n*(n - 1)*d^2*Int(F^(a + b*x)*S(z)^(n - 2), x))/(r^2 - k*n^2*d^2)
    derivation: reduction formula, by parts twice
    step: >
      Integrate by parts, with u = {S(z)^n} and dv = {F^(a + b*x)} dx, then once more, and solve for
      the integral
    basis: d^2/dz^2 sin(z)^n = n*(n - 1)*sin(z)^(n - 2) - n^2*sin(z)^n, and its twins
    reference: derived
    examples: [exp(a*x)*sin(b*x)^2, exp(x)*cos(x)^3, exp(a*x)*sinh(x)^2, exp(a*x)*cosh(x)^3]

  - id: exponential-times-sine.times-power
    variants: sine
    pattern: Int(x^m*F^(a + b*x)*S(c + d*x), x)
    optional: [a, b, c, d, m]
    let:
      D: r^2 - k*d^2
      V: F^(a + b*x)*(r*S(z) - d*C(z))/D
    conditions:
      - one_of(m, 1, 2)
      - keeps_its_form
      - D != 0
    result: >
      x^m*V - m*r/D*Int(x^(m - 1)*F^(a + b*x)*S(z), x) + m*d/D*Int(x^(m - 1)*F^(a + b*x)*C(z), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {x^m} and dv = {F^(a + b*x)*S(z)} dx
    basis: d/dx exp(r*x)*(r*sin(d*x) - d*cos(d*x)) = (r^2 + d^2)*exp(r*x)*sin(d*x), and its twins
    reference: derived
    examples: [x*exp(x)*sin(x), x^2*exp(-x)*cos(2*x), x*exp(a*x)*sinh(x), x*exp(x)*cosh(b*x)]
