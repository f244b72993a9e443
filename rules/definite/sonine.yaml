format: 1
title: The integrals of Sonine and Gegenbauer
description: Functions of sqrt(c + x^2) or sqrt(c - x^2), times a Bessel function, a wave or a power.

variants:
  # x^j*W(b*x) is g*x^(n + 1)*besselj(n, b*x)/b^n.
  hankel-kernel:
    - {W(z): "besselj(n, z)", j: n + 1, g: b^n}
    - {W: cos, n: -1/2, j: 0, g: sqrt(pi/2)}
    - {W: sin, n: 1/2, j: 1, g: b*sqrt(pi/2)}
  # The last row is the limit at b = 0.
  kernel-or-power:
    - {W(z): "besselj(n, z)", j: n + 1, g: b^n}
    - {W: cos, n: -1/2, j: 0, g: sqrt(pi/2)}
    - {W: sin, n: 1/2, j: 1, g: b*sqrt(pi/2)}
    - {W(z): 1, b: 0, n: (m - 1)/2, j: m, g: 2^((m - 1)/2)*gamma((m + 1)/2)}

rules:
  - id: definite.sonine.besselk
    pattern: Int(x^m*W(b*x)*(c + x^2)^p*besselk(k, a*sqrt(c + x^2)), x, 0, oo)
    variants: kernel-or-power
    optional: [a, b, m, p]
    may_vanish: [m, p]
    let:
      r: sqrt(a^2 + b^2)
      q: n + 2*p + 1
    conditions: [m == j, k == -2*p or k == 2*p, a > 0, b >= 0, c > 0, n > -1]
    result: g*a^(2*p)*(sqrt(c)/r)^q*besselk(q, r*sqrt(c))
    derivation: the integral of Sonine and Gegenbauer
    basis: write K as the integral of t^(k - 1)*exp(-t - z^2/(4*t)), and do Weber's integral first
    reference: derived
    examples:
      - Int(besselk(0, sqrt(1 + x^2))*cos(x), x, 0, oo)
      - Int(x*besselk(1, 2*sqrt(1 + x^2))*besselj(0, x)/sqrt(1 + x^2), x, 0, oo)

  - id: definite.sonine.exponential
    pattern: Int(x^m*W(b*x)*(c + x^2)^p*exp(-a*sqrt(c + x^2)), x, 0, oo)
    variants: kernel-or-power
    optional: [b, m, p]
    may_vanish: [m, p]
    let:
      r: sqrt(a^2 + b^2)
      q: n + 2*p + 3/2
    conditions: [m == j, p == 0 or p == -1/2, a > 0, b >= 0, c > 0, n > -1]
    result: g*sqrt(2/pi)*a^(2*p + 1)*(sqrt(c)/r)^q*besselk(q, r*sqrt(c))
    derivation: the integral of Sonine and Gegenbauer
    basis: exp(-z) is sqrt(2*z/pi)*besselk(1/2, z)
    reference: derived
    examples:
      - Int(exp(-sqrt(1 + x^2)), x, 0, oo)
      - Int(x*exp(-2*sqrt(1 + x^2))*besselj(0, x), x, 0, oo)

  - id: definite.sonine.besselj
    pattern: Int(x^m*W(b*x)*(c + x^2)^p*besselj(k, a*sqrt(c + x^2)), x, 0, oo)
    variants: kernel-or-power
    optional: [a, b, m, p]
    may_vanish: [m, p]
    let:
      r: sqrt(a^2 - b^2)
      q: k - n - 1
    conditions: [m == j, k == -2*p, a > 0, b >= 0, c > 0, -1 < n < k, a != b]
    result: if(a > b, g*(r/sqrt(c))^q*besselj(q, r*sqrt(c))/a^k, 0)
    derivation: Sonine's discontinuous integral
    basis: it is the inverse Hankel transform of Sonine's second finite integral
    reference: derived
    examples:
      - Int(besselj(1, 2*sqrt(1 + x^2))*cos(x)/sqrt(1 + x^2), x, 0, oo)

  - id: definite.sonine.wave
    pattern: Int(S(a*sqrt(c + x^2))*cos(b*x)/sqrt(c + x^2), x, 0, oo)
    variants:
      - {S: sin, g: "pi*besselj(0, sqrt(c*(a^2 - b^2)))/2", h: 0}
      - {S: cos, g: "-pi*bessely(0, sqrt(c*(a^2 - b^2)))/2", h: "besselk(0, sqrt(c*(b^2 - a^2)))"}
    optional: [a, b]
    conditions: [a > 0, b >= 0, c > 0, a != b]
    result: if(a > b, g, h)
    derivation: the integrals of Mehler and Sonine
    basis: x = sqrt(c)*sinh(t) gives waves in cosh(t) if a > b, and in sinh(t) if a < b
    reference: derived
    examples:
      - Int(sin(2*sqrt(1 + x^2))*cos(x)/sqrt(1 + x^2), x, 0, oo)

  - id: definite.sonine.any-order
    pattern: Int(besselj(n, b*x)*exp(-a*sqrt(c + x^2))/sqrt(c + x^2), x, 0, oo)
    optional: [b]
    let:
      r: sqrt(a^2 + b^2)
    conditions: [a > 0, b > 0, c > 0, n > -1]
    result: besseli(n/2, sqrt(c)*(r - a)/2)*besselk(n/2, sqrt(c)*(r + a)/2)
    derivation: a product of Bessel functions
    basis: both sides solve Helmholtz's equation in a and b, and agree at a = 0
    reference: derived
    examples:
      - Int(besselj(1, x)*exp(-sqrt(1 + x^2))/sqrt(1 + x^2), x, 0, oo)

  - id: definite.sonine.finite
    pattern: Int(x^m*W(b*x)*(c - x^2)^p*besselj(k, a*sqrt(c - x^2)), x, 0, d)
    variants: hankel-kernel
    optional: [a, b, m, p]
    may_vanish: [m, p]
    let:
      r: sqrt(a^2 + b^2)
      q: n + k + 1
    conditions: [m == j, k == 2*p, c == d^2, a > 0, b > 0, d > 0, n > -1, k > -1]
    result: g*a^k*(d/r)^q*besselj(q, d*r)
    derivation: Sonine's second finite integral
    basis: each term of the two power series gives a beta integral, and their sum is binomial
    reference: derived
    examples:
      - Int(besselj(0, 2*sqrt(1 - x^2))*cos(x), x, 0, 1)

  - id: definite.sonine.finite-cosine
    pattern: Int(x^m*W(b*x)*cos(a*sqrt(c - x^2))/sqrt(c - x^2), x, 0, d)
    variants: hankel-kernel
    optional: [a, b, m]
    may_vanish: [m]
    let:
      r: sqrt(a^2 + b^2)
    conditions: [m == j, c == d^2, b > 0, d > 0, n > -1]
    result: g*sqrt(pi/2)*(d/r)^(n + 1/2)*besselj(n + 1/2, d*r)
    derivation: Sonine's second finite integral
    basis: cos(z) is sqrt(pi*z/2)*besselj(-1/2, z)
    reference: derived
    examples:
      - Int(cos(2*sqrt(1 - x^2))*cos(x)/sqrt(1 - x^2), x, 0, 1)

  - id: definite.sonine.finite-sine
    pattern: Int(x^m*W(b*x)*sin(a*sqrt(c - x^2)), x, 0, d)
    variants: hankel-kernel
    optional: [a, b, m]
    may_vanish: [m]
    let:
      r: sqrt(a^2 + b^2)
    conditions: [m == j, c == d^2, b > 0, d > 0, n > -1]
    result: g*a*sqrt(pi/2)*(d/r)^(n + 3/2)*besselj(n + 3/2, d*r)
    derivation: Sonine's second finite integral
    basis: sin(z) is sqrt(pi*z/2)*besselj(1/2, z)
    reference: derived
    examples:
      - Int(sin(2*sqrt(1 - x^2))*cos(x), x, 0, 1)

  - id: definite.sonine.finite-cosh
    pattern: Int(cosh(a*sqrt(c - x^2))*cos(b*x)/sqrt(c - x^2), x, 0, d)
    optional: [a, b]
    conditions: [c == d^2, d > 0]
    result: pi*if(a^2 > b^2, besseli(0, d*sqrt(a^2 - b^2)), besselj(0, d*sqrt(b^2 - a^2)))/2
    derivation: Sonine's second finite integral
    basis: cosh(z) is cos(I*z)
    reference: derived
    examples:
      - Int(cosh(2*sqrt(1 - x^2))*cos(x)/sqrt(1 - x^2), x, 0, 1)
