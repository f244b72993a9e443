format: 1
title: sec(z)^m*(a + b*sec(z))^n, for whole exponents and a^2 != b^2
description: Algebra leads these to powers of the secant and to 1/(b + a*cos(z)).
definitions:
  W: a + b*K(z)
rules:
  - id: trig-table.sum-with-secant.expand
    variants: tangent-and-secant
    pattern: Int(K(z)^m*(a + b*K(z))^n, x)
    optional: [b, c, d, m]
    may_vanish: [m]
    conditions:
      - integer(m) and natural(n)
      - not a^2 == j*b^2
    result: Int(expand(K(z)^m*W^n), x)
    derivation: algebraic expansion
    basis: the binomial theorem
    reference: derived
    examples: [(a + b*csc(x))^3, cos(x)^2*(2 + sec(x))^3]

  - id: trig-table.sum-with-secant.by-cosine
    variants: tangent-and-secant
    pattern: Int(K(z)/(a + b*K(z)), x)
    optional: [b, c, d]
    conditions:
      - not a^2 == j*b^2
    result: Int(1/(b + a*C(z)), x)
    derivation: writing by the sine and the cosine
    basis: sec(z) = 1/cos(z)
    reference: derived
    examples: [sec(x)/(a + b*sec(x))]

  - id: trig-table.sum-with-secant.divide
    variants: tangent-and-secant
    pattern: Int(K(z)^m/(a + b*K(z)), x)
    optional: [b, c, d]
    conditions:
      - integer(m) and 1 < m < 100
      - not a^2 == j*b^2
    result: Int(K(z)^(m - 1), x)/b - a/b*Int(K(z)^(m - 1)/W, x)
    derivation: polynomial division
    basis: t/(a + b*t) = 1/b - a/(b*(a + b*t))
    reference: derived
    examples: [csc(x)^3/(a + b*csc(x))]

  - id: trig-table.sum-with-secant.partial-fractions
    variants: tangent-and-secant
    pattern: Int(K(z)^m/(a + b*K(z)), x)
    optional: [b, c, d]
    may_vanish: [m]
    conditions:
      - integer(m) and -100 < m <= 0
      - not a^2 == j*b^2
    result: Int(K(z)^m, x)/a - b/a*Int(K(z)^(m + 1)/W, x)
    derivation: partial fractions
    basis: 1/(t*(a + b*t)) = 1/(a*t) - b/(a*(a + b*t))
    reference: derived
    examples: [1/(3 + 5*csc(x)), cosh(x)/(a + b*sech(x))]
