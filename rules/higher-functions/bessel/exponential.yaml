format: 1
title: An exponential times a Bessel function
description: >
  The rate c is a or -a for I and K, and I*a or -I*a for the others. Each rule ends when its
  integral has the factor 0.
rules:
  - id: bessel.exponential-raising-order
    variants: bessel
    pattern: Int(x^m*exp(b + c*x)*B(n, a*x), x)
    optional: [a, b, c, m]
    may_vanish: [m]
    let:
      r: simplify(m - n)
    conditions:
      - c^2 == j*k*a^2
      - natural(r + 1)
      - not m + n < 0
      - m + n + 1 != 0
    result: >
      x^(m + 1)*exp(b + c*x)*(B(n, a*x) - k*a*B(n + 1, a*x)/c)/(m + n + 1)
      + if(r == 0, 0, k*a*r/(c*(m + n + 1))*Int(x^m*exp(b + c*x)*B(n + 1, a*x), x))
    derivation: a reduction formula
    basis: differentiate x^(m + 1)*exp(c*x)*(B(n, a*x) - k*a*B(n + 1, a*x)/c)
    reference: derived
    examples: ["exp(-x)*besseli(0, x)", "x^n*exp(x)*besselk(n, x)", "x*exp(I*x)*besselj(0, x)"]

  - id: bessel.exponential-lowering-order
    variants: bessel
    pattern: Int(x^m*exp(b + c*x)*B(n, a*x), x)
    optional: [a, b, c, m]
    may_vanish: [m]
    let:
      r: simplify(m + n)
    conditions:
      - c^2 == j*k*a^2
      - natural(r + 1)
      - not natural(n - m) or n - m > r + 1
      - m - n + 1 != 0
    result: >
      x^(m + 1)*exp(b + c*x)*(B(n, a*x) - j*a*B(n - 1, a*x)/c)/(m - n + 1)
      + if(r == 0, 0, j*a*r/(c*(m - n + 1))*Int(x^m*exp(b + c*x)*B(n - 1, a*x), x))
    derivation: a reduction formula
    basis: differentiate x^(m + 1)*exp(c*x)*(B(n, a*x) - j*a*B(n - 1, a*x)/c)
    reference: derived
    examples: ["exp(-x)*besseli(1, x)/x", "x^(-n)*exp(x)*besseli(n, x)"]
