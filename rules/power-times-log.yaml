format: 1
title: A power of x times a power of a logarithm
description: >
  Integration by parts moves the power of the logarithm by 1. What these formulas leave goes to the
  methods of the chapter on logarithms.
definitions:
  L: a + b*log(c*x^n)
rules:
  - id: power-times-log.over-x
    pattern: Int((a + b*log(c*x^n))^p/x, x)
    optional: [a, b, c, n, p]
    result: Subst(Int(t^p, t), t, L)/(b*n)
    derivation: substitution of the logarithm
    basis: t = a + b*log(c*x^n) gives dt = b*n*dx/x
    reference: derived
    examples: [log(x)/x, 1/(x*log(x)), (a + b*log(c*x^n))^p/x]

  - id: power-times-log.lower
    pattern: Int(x^m*(a + b*log(c*x^n))^p, x)
    optional: [a, b, c, m, n, p]
    may_vanish: [m]
    conditions:
      - p > 0 and integer(2*p) and small(p)
      - m != -1
    result: x^(m + 1)*L^p/(m + 1) - b*n*p/(m + 1)*Int(x^m*L^(p - 1), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {L^p} and dv = {x^m} dx
    basis: d/dx log(c*x^n) = n/x
    reference: derived
    examples: [log(x), x*log(x), x^m*log(x)^3, sqrt(log(x))]

  - id: power-times-log.raise
    pattern: Int(x^m*(a + b*log(c*x^n))^p, x)
    optional: [a, b, c, m, n]
    may_vanish: [m]
    conditions:
      - p < -1 and integer(2*p) and small(p)
    result: x^(m + 1)*L^(p + 1)/(b*n*(p + 1)) - (m + 1)/(b*n*(p + 1))*Int(x^m*L^(p + 1), x)
    derivation: reduction formula, by parts
    step: Integrate by parts, with u = {x^(m + 1)} and dv = {L^p/x} dx
    basis: d/dx log(c*x^n)^(p + 1) = n*(p + 1)*log(c*x^n)^p/x
    reference: derived
    examples: [1/log(x)^2, x^m/log(x)^3]

  - id: log.integral
    pattern: Int(1/log(a + b*x), x)
    optional: [a, b]
    result: li(a + b*x)/b
    derivation: the logarithmic integral
    basis: d/dz li(z) = 1/log(z)
    reference: derived
    examples: [1/log(x)]

  - id: power-times-log.to-exponential
    pattern: Int(x^m*(a + b*log(c*x^n))^p, x)
    optional: [a, b, c, m, n]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/n)
    conditions:
      - not natural(p)
    result: x^(m + 1)/(n*(c*x^n)^s)*Subst(Int(exp(s*t)*(a + b*t)^p, t), t, log(c*x^n))
    derivation: substitution of the logarithm
    basis: t = log(c*x^n) gives dt = n*dx/x, and x^(m + 1)/exp((m + 1)*t/n) is piecewise constant
    reference: derived
    examples: [x/log(x), x^m*(a + b*log(c*x^n))^p]

  - id: power-times-log.dilogarithm
    pattern: Int(log(1 + b*x^n)/x, x)
    optional: [b, n]
    result: -polylog(2, -b*x^n)/n
    derivation: the dilogarithm
    basis: d/dz polylog(2, z) = -log(1 - z)/z
    reference: derived
    examples: [log(1 + x)/x, log(1 - x^2)/x]

  - id: power-times-log.of-linear
    pattern: Int((a + b*log(c*(d + e*x)^n))^p, x)
    optional: [a, b, c, e, n, p]
    result: Subst(Int((a + b*log(c*t^n))^p, t), t, d + e*x)/e
    derivation: linear substitution
    basis: t = d + e*x gives dt = e*dx
    reference: derived
    examples: [log(1 + 2*x), log(a + b*x)^2]

  - id: power-times-log.of-polynomial
    pattern: Int((d + e*x)^m*(a + b*log(c*P^n)), x)
    optional: [a, b, c, d, e, m, n]
    may_vanish: [m]
    conditions:
      - m != -1
    result: >
      (d + e*x)^(m + 1)*(a + b*log(c*P^n))/(e*(m + 1))
      - b*n/(e*(m + 1))*Int((d + e*x)^(m + 1)*factor(derivative(P))/P, x)
    derivation: integration by parts
    step: Integrate by parts, with u = {a + b*log(c*P^n)} and dv = {(d + e*x)^m} dx
    basis: d/dx log(c*P^n) = n*P'/P
    reference: derived
    examples: [x^2*log(1 + x), log(a^2 + x^2), log(1 + x + x^2)/x^2, log(x)/(a + b*x)^2]
