format: 1
title: Sums whose terms have no closed form on their own
description: A recurrence turns one term into a multiple of another, and they cancel.
rules:
  - id: cancelling-sum.lower-power-of-sine
    variants: power-of-wave
    pattern: Int(u + b*x^m*T(c + d*x)^p, x)
    optional: [b, c, d, m]
    let:
      z: c + d*x
      n: g*p
    conditions:
      - natural(m) and fraction(n) and n > 1
    result: >
      k*b*x^m*C(z)*T(z)^(p - g)/(d*n) - k*b*m*x^(m - 1)*T(z)^p/(d*n)^2
      + Int(u - k*l*b*(n - 1)/n*x^m*T(z)^(p - 2*g) + k*b*m*(m - 1)/(d*n)^2*x^(m - 2)*T(z)^p, x)
    derivation: integration by parts, twice, on one term
    basis: d^2/dz^2 sin(z)^n = n*(n - 1)*sin(z)^(n - 2) - n^2*sin(z)^n, and its twins
    reference: derived
    examples: [x*cos(x)^(3/2) - x/(3*sqrt(cos(x)))]

  - id: cancelling-sum.raise-power-of-sine
    variants: power-of-wave
    pattern: Int(u + b*x^m*T(c + d*x)^p, x)
    optional: [b, c, d, m]
    let:
      z: c + d*x
      n: g*p
      D: l*d^2*(n + 1)*(n + 2)
      w: T(z)^(p + 2*g)
    conditions:
      - natural(m) and fraction(n) and n < -1
    result: >
      l*b*x^m*C(z)*T(z)^(p + g)/(d*(n + 1)) - b*m*x^(m - 1)*w/D
      + Int(u - k*l*b*(n + 2)/(n + 1)*x^m*w + b*m*(m - 1)/D*x^(m - 2)*w, x)
    derivation: integration by parts, twice, on one term
    basis: d^2/dz^2 sin(z)^(n + 2) = (n + 1)*(n + 2)*sin(z)^n - (n + 2)^2*sin(z)^(n + 2), and its twins
    reference: derived
    examples: [x/sin(x)^(3/2) + x*sqrt(sin(x))]

  - id: cancelling-sum.raise-power-of-tangent
    variants:
      - {T: tan, j: 1, k: 1}
      - {T: cot, j: -1, k: 1}
      - {T: tanh, j: 1, k: -1}
      - {T: coth, j: 1, k: -1}
    pattern: Int(u + b*x^m*T(c + d*x)^p, x)
    optional: [b, c, d, m]
    let:
      w: j*b*T(c + d*x)^(p + 1)/(d*(p + 1))
    conditions:
      - natural(m) and fraction(p) and p < -1
    result: x^m*w + Int(u - m*x^(m - 1)*w - k*b*x^m*T(c + d*x)^(p + 2), x)
    derivation: integration by parts on one term
    step: Integrate one term by parts, with u = {x^m} and v = {w}
    basis: d/dz tan(z)^(p + 1) = (p + 1)*(tan(z)^p + tan(z)^(p + 2)), and its twins
    reference: derived
    examples: [x^2/tan(x)^(3/2) + x^2*sqrt(tan(x)) - 4*x/sqrt(tan(x))]
