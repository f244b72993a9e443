format: 1
title: Splitting a rational function times powers
rules:
  - id: splitting.to-linear-factors
    pattern: Int(x^m*(a + b*x^n)^p*(c + d*x^n)^q, x)
    optional: [b, d, m]
    may_vanish: [m]
    let:
      s: (m + 1)/n
    conditions:
      - fraction(s) and natural(-s - p - q)
    result: x^(m + 1)/(n*(x^n)^s)*Subst(Int(x^(s - 1)*(a + b*x)^p*(c + d*x)^q, x), x, x^n)
    derivation: substitution, with a piecewise constant factor
    basis: with t = x^n, x^(m + 1)/t^((m + 1)/n) has derivative 0
    reference: derived
    examples: [(a + b*x^2)^p*(c + d*x^2)^(-p - 3/2)]
