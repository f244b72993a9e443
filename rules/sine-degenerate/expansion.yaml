format: 1
title: Whole powers of a + b*sin(z) that are multiplied out or divided, where a^2 = b^2
description: >
  The document leaves the first and second power to expansion. For the other cases on this page
  algebra gives a shorter answer than the recurrences do.
rules:
  - id: sine-degenerate.square
    variants: sine-or-cosecant
    pattern: Int((e*S(z))^m*(a + b*S(z))^2, x)
    optional: [b, c, d, e, m]
    may_vanish: [m]
    conditions:
      - rational(m)
      - a^2 == b^2
    result: a^2*Int(U^m, x) + 2*a*b/e*Int(U^(m + 1), x) + b^2/e^2*Int(U^(m + 2), x)
    derivation: algebraic expansion
    basis: (a + b*t)^2 = a^2 + 2*a*b*t + b^2*t^2
    reference: derived
    examples: [(1 + sin(x))^2, cos(x)^3*(a + a*sec(x))^2]

  - id: sine-degenerate.whole-powers
    variants: sine-or-cosecant
    pattern: Int(S(z)^m*(a + b*S(z))^n, x)
    optional: [b, c, d, m]
    conditions:
      - integer(m) and natural(n)
      - a^2 == b^2
    result: Int(expand(S(z)^m*W^n), x)
    derivation: algebraic expansion
    basis: the binomial theorem
    reference: derived
    examples: [(a + a*cos(x))^4*sec(x)^2]

  - id: sine-degenerate.whole-powers-and-linear-factor
    variants: sine-or-cosecant
    pattern: Int(S(z)^m*(a + b*S(z))^n*(A + B*S(z)), x)
    optional: [b, c, d, m, n, B]
    conditions:
      - integer(m) and natural(n)
      - a^2 == b^2
    result: Int(expand(S(z)^m*W^n*(A + B*S(z))), x)
    derivation: algebraic expansion
    basis: the binomial theorem
    reference: derived
    examples: [sec(x)^3*(1 + cos(x))^3*(A + B*cos(x))]

  - id: sine-degenerate.divide
    variants: sine-or-cosecant
    pattern: Int(S(z)^m/(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - natural(p)
      - a^2 == b^2
    result: Int(S(z)^(m - 1), x)/b - s*Int(S(z)^(m - 1)/W, x)
    derivation: polynomial division
    basis: t/(a + b*t) = 1/b - a/(b*(a + b*t))
    reference: derived
    examples: [sin(x)^2/(1 + sin(x)), sec(x)^4/(a + a*sec(x))]

  - id: sine-degenerate.partial-fractions
    variants: sine-or-cosecant
    pattern: Int(S(z)^m/(a + b*S(z)), x)
    optional: [b, c, d]
    conditions:
      - natural(-m)
      - a^2 == b^2
    result: Int(S(z)^m, x)/a - s*Int(S(z)^(m + 1)/W, x)
    derivation: partial fractions
    basis: 1/(t*(a + b*t)) = 1/(a*t) - b/(a*(a + b*t))
    reference: derived
    examples: [csc(x)/(1 + sin(x)), cos(x)^3/(a + a*sec(x))]
