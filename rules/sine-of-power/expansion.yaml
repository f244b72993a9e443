format: 1
title: (e*x)^m*(a + b*sin(c + d*x^n))^p, by expansion
definitions:
  z: c + d*x^n
rules:
  - id: sine-of-power.exponentials
    variants: euler
    pattern: Int((e*x)^m*S(c + d*x^n), x)
    optional: [c, d, e, m]
    conditions:
      - natural(n)
    result: A*Int((e*x)^m*exp(i*c + i*d*x^n), x) + B*Int((e*x)^m*exp(-i*c - i*d*x^n), x)
    derivation: Euler's formula
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and its twins
    reference:
      - Rubi 4.1.12 B§2.1.1.4
      - Rubi 4.1.12 B§N
    examples: [x*sin(x^3), (e*x)^m*sin(b*(c + d*x^2))]

  - id: sine-of-power.double-angle
    variants:
      - {S: sin, T: cos, A: 1/2, B: -1/2}
      - {S: cos, T: cos, A: 1/2, B: 1/2}
      - {S: sinh, T: cosh, A: -1/2, B: 1/2}
      - {S: cosh, T: cosh, A: 1/2, B: 1/2}
    pattern: Int(x^m*S(a + b*x^n)^2, x)
    optional: [a, b, m]
    result: A*Int(x^m, x) + B*Int(x^m*T(2*a + 2*b*x^n), x)
    derivation: the double angle
    basis: 2*sin(z)^2 = 1 - cos(2*z), and its twins
    reference: Rubi 4.1.12 B§2.1.2.0
    examples: [x^2*sin(x^2/2)^2]

  - id: sine-of-power.times-multiple-angles
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, e, m]
    conditions:
      - natural(p - 1) and natural(n)
    result: Int(product_to_sum((e*x)^m*(a + b*S(z))^p), x)
    derivation: expansion in multiple angles
    basis: 2*sin(z)^2 = 1 - cos(2*z), and likewise for higher powers
    reference: Rubi 4.1.12 B§2.1.2.6
    examples: [x^2*sin(x^2)^3]

  - id: sine-of-power.exponentials-of-any-power
    variants: euler
    pattern: Int((e*x)^m*S(c + d*x^n), x)
    optional: [c, d, e, m]
    result: A*Int((e*x)^m*exp(i*c + i*d*x^n), x) + B*Int((e*x)^m*exp(-i*c - i*d*x^n), x)
    derivation: Euler's formula
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and its twins
    reference: Rubi 4.1.12 B§5.1
    examples: [x^m*cos(c + d*x^n)]

  - id: sine-of-power.times-multiple-angles-of-any-power
    variants: sine
    pattern: Int((e*x)^m*(a + b*S(c + d*x^n))^p, x)
    optional: [a, b, c, d, e, m, p]
    conditions:
      - natural(p)
    result: Int(product_to_sum((e*x)^m*(a + b*S(z))^p), x)
    derivation: expansion in multiple angles
    basis: 2*sin(z)^2 = 1 - cos(2*z), and likewise for higher powers
    reference: Rubi 4.1.12 B§5.2
    examples: [x*sin(x^n)^3, x^2*(a + b*sin(x^2))]

  # A linear angle under an even power has rules of its own, among the trigonometric substitutions.
  - id: sine-of-power.nested-power
    variants: sine
    pattern: Int((e*x)^m*(b*S(c + d*x^n)^q)^p, x)
    optional: [b, c, d, e, m, n]
    may_vanish: [m]
    conditions:
      - not integer(p) and natural(p*q)
      - not (n == 1 and even(q))
    result: (b*S(z)^q)^p/S(z)^(p*q)*Int((e*x)^m*S(z)^(p*q), x)
    derivation: a piecewise constant factor
    basis: (b*sin(z)^q)^p/sin(z)^(p*q) has the derivative 0
    reference: derived
    examples: [x*(c*sin(a + b*x^2)^3)^(1/3), sqrt(cos(x^2)^2)/x]
