format: 1
title: A power times a Bessel function
description: There is a closed form when m + n or m - n is odd and positive.
rules:
  - id: bessel.power-raising-order
    variants: bessel
    pattern: Int(x^m*B(n, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - m == n + 1
      - not n < 0 or not integer(n)
    result: j*x^m*B(n + 1, a*x)/a
    derivation: a derivative of the Bessel function
    basis: (z^(n + 1)*B(n + 1, z))' = j*z^(n + 1)*B(n, z)
    reference: derived
    examples: ["x*besselj(0, x)", "x^(n + 1)*besselk(n, a*x)"]

  - id: bessel.power-lowering-order
    variants: bessel
    pattern: Int(x^m*B(n, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - m == 1 - n
      - not n < 0 or not integer(n)
    result: k*x^m*B(n - 1, a*x)/a
    derivation: a derivative of the Bessel function
    basis: (z^(1 - n)*B(n - 1, z))' = k*z^(1 - n)*B(n, z)
    reference: derived
    examples: ["besselj(1, x)", "x^(1 - n)*besseli(n, a*x)"]

  - id: bessel.by-parts-raising-order
    variants: bessel
    pattern: Int(x^m*B(n, a*x), x)
    optional: [a, m]
    conditions:
      - natural((m - n - 1)/2) and within_reach((m - n)/2)
      - not n < 0 or not integer(n)
    result: j*x^m*B(n + 1, a*x)/a - j*(m - n - 1)/a*Int(x^(m - 1)*B(n + 1, a*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {x^(m - n - 1)} and dv = {x^(n + 1)*B(n, a*x)} dx
    basis: (z^(n + 1)*B(n + 1, z))' = j*z^(n + 1)*B(n, z)
    reference: derived
    examples: ["x^3*besselj(0, x)"]

  - id: bessel.by-parts-lowering-order
    variants: bessel
    pattern: Int(x^m*B(n, a*x), x)
    optional: [a, m]
    may_vanish: [m]
    conditions:
      - natural((m + n - 1)/2) and within_reach((m + n)/2)
      - not n < 0 or not integer(n)
    result: k*x^m*B(n - 1, a*x)/a - k*(m + n - 1)/a*Int(x^(m - 1)*B(n - 1, a*x), x)
    derivation: integration by parts
    step: Integrate by parts, with u = {x^(m + n - 1)} and dv = {x^(1 - n)*B(n, a*x)} dx
    basis: (z^(1 - n)*B(n - 1, z))' = k*z^(1 - n)*B(n, z)
    reference: derived
    examples: ["bessely(3, x)", "x*besselk(4, 2*x)"]

  - id: bessel.power-argument
    variants: bessel
    pattern: Int(x^m*B(n, a*x^p)^q, x)
    optional: [a, m, q]
    may_vanish: [m]
    let:
      s: simplify((m + 1)/p)
    conditions:
      - p != 0
    result: x^(m + 1)/(p*(x^p)^s)*Subst(Int(t^(s - 1)*B(n, a*t)^q, t), t, x^p)
    derivation: substitution of a power
    basis: with t = x^p, x^(m + 1)/t^s has derivative 0
    reference: derived
    examples: ["besselj(0, sqrt(x))", "x*besselj(1, x^2)"]
